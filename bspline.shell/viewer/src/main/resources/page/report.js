// What is said of the result that is shown: its headline figures, its whole report, and the commands that give it.
import { copyCommand, download, hasNotes, notesOf } from './actions.js';
import { count, fold, tags } from './dom.js';
import { sentence } from './messages.js';
import { store, update } from './store.js';

const { button, dd, div, dl, dt, footer, p, pre, table, tbody, td, th, tr } = tags;
const FIGURES = {
  samples: 'samples', degree: 'degree', degrees: 'degree', controls: 'control points', segments: 'segments', corners: 'corners', duration: 'duration, s',
  stops: 'stops on the way', rmsError: 'RMS error', maxError: 'largest error', maxAngle: 'largest angle, rad', outliers: 'set aside',
};

// Leaves out what would mislead: the errors of a baseline, which is not meant to be near its samples, and the distances of a rotation.
function labelsFor({ job, settings }, figures) {
  if (job === 'baseline') return { ...FIGURES, rmsError: null, maxError: null };
  if (job === 'trace') return { ...FIGURES, samples: 'points', degree: null, maxError: 'largest distance' };
  if (!figures.maxAngle) return FIGURES;
  const moves = ['pose', 'se3'].includes(settings['--kind']);
  return { ...FIGURES, rmsError: moves && 'RMS distance', maxError: moves && 'largest distance' };
}

export function headline({ state, answer: { figures, series, messages } }) {
  const shown = Object.entries(labelsFor(state, figures)).filter(([key, text]) => text && key in figures);
  return dl({ id: 'figures' },
    series > 0 && div({ key: 'series' }, dt({}, 'curves'), dd({ id: 'shown-series' }, series.toLocaleString('en'))),
    ...shown.map(([key, text]) => div({ key }, dt({}, text), dd({ id: `shown-${key}` }, figures[key]))),
    hasNotes() && store.dismissed === notesOf() && button({ key: 'notes', id: 'notes', onClick: () => update({ dismissed: '' }) }, count(Math.max(1, messages.length), 'note')));
}

// Returns each figure of a JSON report with its key. The warnings are messages already.
function flat({ warnings, diagnostics, ...keys }) {
  const text = value => Array.isArray(value) ? value.map(text).join(Array.isArray(value[0]) ? '; ' : ', ') : typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(6)) : String(value);
  return Object.entries(keys).flatMap(([key, value]) => key === 'perColumn'
    ? value.flatMap(({ name, ...figures }) => Object.entries(figures).map(([figure, each]) => [`${name}: ${figure}`, text(each)]))
    : [[key, text(value)]]);
}

export function reportPanel({ answer: { report, series, summary, keys } }) {
  const rows = series ? report.map((cells, r) => tr({}, ...cells.map(cell => (r ? td : th)({}, cell)))) : report.map(([name, text]) => tr({}, th({}, name), td({}, text)));
  return fold('report', 'Report', true, div({ id: 'report', class: series ? 'set' : '' },
    series > 0 && p({ class: 'about' }, summary, series >= report.length && `; the first ${report.length - 1} are listed`),
    table({}, tbody({}, ...rows)),
    keys && fold('keys', 'Every figure, as in the JSON', false, table({}, tbody({}, ...flat(keys).map(([key, text]) => tr({}, th({}, key), td({}, text))))))));
}

export function commandPanel({ state, answer: { command, figure } }) {
  const shapes = new Set(figure.panels.map(({ shape }) => shape));
  return footer({},
    ...figure.notes.map(note => p({ class: 'caption' }, ...sentence(state, note))),
    div({ class: 'bar' },
      p({ id: 'hint' }, `Drag to ${shapes.has('space') ? 'turn' : 'move'}, scroll or pinch to zoom, double-click to see all.`),
      state.file.madeHere && button({ id: 'save-data', onClick: () => download('data') }, `Save ${state.file.name} for it`),
      button({ id: 'copy', onClick: copyCommand }, 'Copy')),
    pre({ id: 'command', tabIndex: 0, 'aria-label': 'The commands that give this result and picture' }, command));
}
