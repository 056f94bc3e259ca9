// What the user can do. Each makes a new state of the one that the controls show, or opens or closes something.
import { suggestion } from './columns.js';
import { JOBS_BY_KIND, curveOf, fieldOf, movesOf, resultOf, withSetting } from './jobs.js';
import { ask, post } from './server.js';
import { attempt, current, giveUp, isOpening, notice, store, update } from './store.js';

const MOST_BYTES = 32 << 20;
export const STEPS = { l: -100, m: -10, s: -1, S: 1, M: 10, L: 100 };
export const FORMATS = {
  json: ['The result, with every digit (JSON)', '.json'],
  values: ['1,001 values along it (CSV)', '.csv'],
  grid: ['Values on a 101 × 101 grid (CSV)', '.csv'],
  corrected: ['The samples less the baseline (CSV)', '-corrected.csv'],
  svg: ['A drawing (SVG)', '.svg'],
  dxf: ['A drawing for CAD (DXF)', '.dxf'],
};

export const fail = error => update({ notice: notice(error.message) });

export function stateOf(file, job, settings = {}, view = {}) {
  const possible = JOBS_BY_KIND[file.kind];
  return { file, job: possible.includes(job) ? job : possible[0], timed: false, settings, moves: {}, view };
}

// A new file keeps the job, unless that was for a sketch, and starts with no settings.
export async function open(file, job = current()?.file.madeHere ? 'fit' : current()?.job, settings = {}, madeHere = false) {
  if (!file || store.ended) return;
  try {
    if (file.size > MOST_BYTES) throw new Error(`${file.name} is larger than the ${MOST_BYTES >> 20} MB that a page can send; give it to the view command`);
    const held = await ask('data', { name: file.name }, { body: file });
    Object.assign(store, { drafts: {}, dismissed: '', mode: '' });
    scrollTo(0, 0);
    attempt(stateOf({ ...held, madeHere }, job, settings));
  } catch (error) {
    fail(error);
  }
}

// Returns a state in another job. A path is timed as the job before has made it.
export function inJob(state, job) {
  if (job !== 'retime') return { ...state, job, timed: false };
  const limited = Object.keys(state.settings).some(key => key.startsWith('--max-'));
  const settings = limited ? state.settings : { ...state.settings, '--max-velocity': '1', '--max-acceleration': '1' };
  return { ...state, job: ['surface', 'baseline'].includes(state.job) ? 'fit' : state.job, timed: true, settings, view: { ...state.view, layout: '', polygon: false } };
}

// A new way to size the curve starts from the curve that is shown.
export function sized(state, key, size) {
  const { controls = '10', maxError, maxAngle } = store.shown?.answer.figures ?? {};
  const above = text => Number(text) > 0 ? String(Number((1.05 * text).toPrecision(2))) : '0.01';
  const sameShape = controls.includes('×') === (state.job === 'surface');
  const count = sameShape ? controls.replace(/.* to /, '').replaceAll(' ×', ',') : '10';
  const start = { controls: { '--controls': count }, tolerance: { '--tolerance': above(maxError), '--angle-tolerance': above(maxAngle) }, knots: { '--knots': '' } }[size] ?? {};
  const own = Object.entries(start).map(([flag, text]) => [fieldOf(state.job, flag).key, text]);
  return withSetting({ ...state, settings: { ...Object.fromEntries(own), ...state.settings } }, state.job, { key }, size);
}

// The paper's keys. They count on from work that is running, but not from what was refused.
export function step(key) {
  const state = store.attempt?.running && !isOpening() ? store.attempt.state : store.shown?.state;
  const [flag, figure, by] = key in STEPS ? ['--controls', 'controls', STEPS[key]] : ['--degree', 'degree', key === 'D' ? 1 : -1];
  const field = state && !state.timed && fieldOf(state.job, flag), figures = store.shown?.answer.figures;
  if (!field) return;
  const inForce = Object.entries(field.needs ?? {}).every(([other, value]) => state.settings[other] === value);
  const before = (inForce && state.settings[field.key]) || (figures?.[figure] ?? figures?.[`${figure}s`])?.replace(/.* to /, '');
  if (before) attempt(withSetting(state, state.job, field, before.split(/[,×]/).map(number => Number(number) + by).join()));
}

export function moveControl(move, continued) {
  const { state } = store.shown, others = movesOf(state).filter(({ key, index }) => index !== move.index || `${key}` !== `${move.key}`);
  if (!continued) store.history.push(state);
  attempt({ ...state, moves: { ...state.moves, [curveOf(state)]: [...others, move] } }, true);
}

export async function download(format) {
  const { state, answer, recipe } = store.shown;
  update({ mode: '' });
  try {
    const href = URL.createObjectURL(await (await post('download', `${recipe}&format=${format}`)).blob());
    Object.assign(document.createElement('a'), { href, download: format === 'data' ? state.file.name : answer.name + FORMATS[format][1] }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
    if (format !== 'data') update({ saved: [...store.saved, resultOf(state)] });
  } catch (error) {
    fail(error);
  }
}

export function isUnsaved() {
  const state = store.shown?.state;
  const asOpened = state?.file.kind !== 'table' && !state?.timed && state && !movesOf(state).length;
  return Boolean(state) && !asOpened && !store.saved.includes(resultOf(state));
}

export function askToEnd() {
  if (isUnsaved() || store.attempt?.running || store.status.otherPages) update({ mode: 'ending' });
  else end();
}

export function end() {
  update({ ended: true, mode: '' });
  post('end', '').catch(() => {});
}

const suggested = () => suggestion(store.shown.state, store.shown.answer.source);

export const notesOf = () => JSON.stringify([store.shown.answer.messages, suggested()]);

export const hasNotes = () => Boolean(store.shown && (store.shown.answer.messages.length || suggested()));

// Closes one thing, the innermost first, and ends the viewer only when nothing is open.
export function escape() {
  if (store.mode) update({ mode: '' });
  else if (store.notice) update({ notice: null });
  else if (store.attempt?.running || store.attempt?.refusal) giveUp();
  else if (hasNotes() && store.dismissed !== notesOf()) update({ dismissed: notesOf(), drafts: {} });
  else askToEnd();
}
