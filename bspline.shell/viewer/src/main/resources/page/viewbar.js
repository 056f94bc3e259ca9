// The controls above the picture, which say how it shows the result.
import { box, labelled, menu } from './controls.js';
import { count, tags } from './dom.js';
import { curveOf, movesOf } from './jobs.js';
import { attempt, current, store } from './store.js';

const { button, div, input, small } = tags;

const see = changes => attempt({ ...current(), view: { ...current().view, ...changes } });

export function viewBar({ state: shown, answer }) {
  const state = current().file.id === shown.file.id ? current() : shown, { view } = state;
  if (answer.furtherAxes) return answer.furtherAxes.length > 0 && div({ id: 'view' }, 'Plane', ...answer.furtherAxes.map((axis, a) => plane(axis, a, view, answer)));
  const layouts = { '': 'as suits the data', time: 'against the time', path: answer.hasPath ? 'against each other' : undefined };
  return div({ id: 'view' },
    box('polygon', answer.editable ? 'Control points, to drag' : 'Control points', Boolean(view.polygon), polygon => see({ polygon })),
    box('knots', 'Knots', Boolean(view.knots), knots => see({ knots })),
    labelled('layout', { label: 'Columns' }, menu('layout', layouts, layouts[view.layout] ? view.layout : '', layout => see({ layout }))),
    labelled('derivative', { label: 'Derivative' }, menu('derivative', { '': 'none', 1: 'first', 2: 'second', 3: 'third' }, view.derivative ?? '', derivative => see({ derivative }))));
}

// Says what has become of the control points that were moved.
export function moved(state) {
  const own = movesOf(state).length, { [curveOf(state)]: _, ...others } = state.moves;
  if (own) return div({ id: 'moved' }, `You have moved ${count(own, 'control point')}. `, button({ onClick: () => attempt({ ...state, moves: others }) }, 'Put back'));
  return Object.keys(others).length > 0 && div({ id: 'moved' }, small({}, 'The control points that you moved belong to other settings, and come back with them.'));
}

function plane({ label, range: [min, max] }, axis, view, answer) {
  const at = store.attempt && view.at?.length === answer.at.length ? view.at : answer.at;
  const move = ({ target }) => {
    const wanted = Number(parseFloat(target.value.replace(',', '.')).toPrecision(12));
    target.value = Number.isNaN(wanted) ? at[axis] : Math.min(max, Math.max(min, wanted));
    see({ at: at.with(axis, Number(target.value)) });
  };
  return labelled(label, { label }, [
    input({ type: 'range', name: 'at', 'aria-label': label, min, max, step: (max - min) / 200, value: at[axis], onInput: move }),
    input({ key: at[axis], name: 'exactly', 'aria-label': label, inputMode: 'decimal', defaultValue: at[axis], onChange: move }),
  ]);
}
