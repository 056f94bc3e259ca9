// The controls for a job's settings. Each shows what the state holds, or what is being typed into it.
import { STEPS, sized, step } from './actions.js';
import { referenceTo, sourceOf } from './columns.js';
import { fold, tags } from './dom.js';
import { TIMES } from './fields.js';
import { JOBS, fieldsOf, withSetting } from './jobs.js';
import { attempt, current, store, update } from './store.js';

const { button, div, input, kbd, label, option, p, section, select, small, span } = tags;
const GROUPS = { shape: 'Shape and bounds', cycles: 'Cycles and angles', more: 'More' };

export function menu(name, words, value, onChoice) {
  const all = value in words ? words : { ...words, [value]: value };
  return select({ name, value, onChange: ({ target }) => onChoice(target.value) },
    ...Object.entries(all).filter(([, text]) => text !== undefined).sort(([a], [b]) => (b === '') - (a === ''))
      .map(([word, text]) => option({ key: word, value: word }, text)));
}

export const box = (name, text, checked, onChoice, hint) => label({ key: name, class: 'box' },
  input({ type: 'checkbox', name, checked, onChange: ({ target }) => onChoice(target.checked) }), span({}, text, hint && small({}, hint)));

export const labelled = (key, { label: text, unit, hint }, control) => label({ key, class: 'field' },
  span({}, text, unit && span({ class: 'unit' }, unit)), control, hint && small({}, hint));

export function wordsOf(field, state) {
  if (field.flag !== '--time') return field.words;
  const columns = sourceOf(state).columns ?? [];
  return { '': 'the column that the file suggests', ...TIMES, ...Object.fromEntries(columns.map(({ name }, c) => [referenceTo(columns, c), name])) };
}

// Returns a field's control. A text is applied by Enter, and with eager also by leaving the field.
export function control(field, state, { place, eager, apply }) {
  const { key, flag = key, label: text, hint, empty, mode } = field, value = state.settings[key], draft = `${place} ${key}`, words = wordsOf(field, state);
  if (field.box) return box(flag, text, value !== undefined, ticked => apply(field, ticked ? '' : undefined), hint);
  if (words) return labelled(key, field, menu(flag, words, value ?? '', word => apply(field, word || undefined)));
  const commit = () => {
    const { [draft]: typed, ...drafts } = store.drafts;
    if (typed === undefined) return;
    store.drafts = drafts;
    apply(field, typed.trim() || undefined);
  };
  return labelled(key, field, input({
    name: flag,
    value: store.drafts[draft] ?? value ?? '',
    placeholder: empty ?? chosen(state, flag),
    inputMode: mode,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: false,
    onInput: ({ target }) => update({ drafts: { ...store.drafts, [draft]: target.value } }),
    onBlur: eager && (() => queueMicrotask(commit)), // A field also loses the focus while it is being removed.
    onKeyDown: event => {
      if (event.key !== 'Enter') return;
      commit();
      event.target.blur();
    },
  }));
}

// Returns the text that the viewer gave an option that the user left empty.
function chosen({ job }, flag) {
  const word = store.shown?.state.job === job ? store.shown.answer.options.find(each => each.startsWith(`${flag}=`)) : undefined;
  return word && `${word.slice(flag.length + 1)}, from its size`;
}

export function group(state, job, name) {
  const apply = (field, text) => attempt(field.flag ? withSetting(current(), job, field, text) : sized(current(), field.key, text));
  const fields = fieldsOf(job, state.settings).filter(field => field.group === name && !field.implied);
  const set = fields.filter(({ key }) => key in state.settings).length;
  const controls = fields.flatMap(field => [control(field, state, { place: 'panel', eager: true, apply }), steps(field)]);
  return { controls, badge: set > 0 && span({ class: 'badge' }, `${set} set`) };
}

function steps({ flag }) {
  const keys = { '--controls': STEPS, '--degree': { d: -1, D: 1 } }[flag];
  return keys && div({ key: `${flag} steps`, class: 'steps' }, ...Object.entries(keys).map(([key, by]) =>
    button({ 'data-key': key, title: `Key: ${key}`, onClick: () => step(key) }, `${by > 0 ? '+' : '−'}${Math.abs(by)}`, kbd({}, key))));
}

export function jobPanel(state) {
  const job = state.timed ? 'retime' : state.job;
  const folded = Object.entries(GROUPS).map(([name, title]) => [name, title, group(state, job, name)]).filter(([, , { controls }]) => controls.length);
  return section({ id: 'options', key: job },
    p({ class: 'about' }, JOBS[job].about, state.timed && ` The curve is the one under ${JOBS[state.job].label}.`),
    ...group(state, job, 'common').controls,
    ...folded.map(([name, title, { controls, badge }]) => fold(name, [title, badge], Boolean(badge), ...controls)));
}
