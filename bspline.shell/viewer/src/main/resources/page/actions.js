// What the user can do. Each makes a new state of the one that the controls show, or opens or closes something.
import { suggestion } from './columns.js';
import { JOBS_BY_KIND, curveOf, fieldOf, movesOf, resultOf, withSetting } from './jobs.js';
import { ask, post } from './server.js';
import { attempt, current, giveUp, isOpening, notice, settled, store, update } from './store.js';

const MOST_BYTES = 32 << 20;
const MOST_DEGREE = 25;
export const STEPS = { l: -100, m: -10, s: -1, S: 1, M: 10, L: 100 };
export const FORMATS = {
  json: ['The result, with every digit (JSON)', '.json'],
  values: ['1,001 values along it (CSV)', '.csv'],
  grid: ['Values on a 101 × 101 grid (CSV)', '.csv'],
  corrected: ['The samples less the baseline (CSV)', '-corrected.csv'],
  svg: ['A drawing (SVG)', '.svg'],
  dxf: ['A drawing for CAD (DXF)', '.dxf'],
};

const fail = error => update({ notice: notice(error.message) });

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

// Returns a state in another job. A path is timed as the last job that makes paths has made it.
export function inJob(state, job) {
  const path = ['surface', 'baseline'].includes(state.job) ? state.path ?? 'fit' : state.job;
  // What was traced as a stroke or a closed outline has no column of times.
  const isOutline = state.job === 'trace' && (state.file.madeHere || '--close' in state.settings);
  if (job !== 'retime') return { ...state, job, path, timed: false, settings: { ...isOutline && !state.settings['--time-step'] && { '--time': 'chord' }, ...state.settings } };
  const limited = Object.keys(state.settings).some(key => key.startsWith('--max-'));
  const settings = limited ? state.settings : { ...state.settings, '--max-velocity': '1', '--max-acceleration': '1' };
  return { ...state, job: path, timed: true, settings, view: { ...state.view, layout: '', polygon: false } };
}

// Returns the numbers of a headline figure: one for each axis, and for a set the largest.
const countsOf = figure => figure.replace(/.* to /, '').replaceAll(',', '').split('×').map(Number);

// A new way to size the curve starts from the curve that is shown.
export function sized(state, key, size) {
  const { controls = '10', maxError, maxAngle } = store.shown?.answer.figures ?? {};
  const above = text => Number(text) > 0 ? String(Number((1.05 * text).toPrecision(2))) : '0.01';
  const sameShape = controls.includes('×') === (state.job === 'surface');
  const count = sameShape ? countsOf(controls).join(', ') : '10';
  const start = { controls: { '--controls': count }, tolerance: { '--tolerance': above(maxError), '--angle-tolerance': above(maxAngle) }, knots: { '--knots': '' } }[size] ?? {};
  const own = Object.entries(start).map(([flag, text]) => [fieldOf(state.job, flag).key, text]);
  return withSetting({ ...state, settings: { ...Object.fromEntries(own), ...state.settings } }, state.job, { key }, size);
}

// The paper's keys. They count on from work that is running, but not from what was refused.
export function step(key) {
  const state = store.attempt?.running && !isOpening() ? store.attempt.state : store.shown?.state;
  const figures = store.shown?.answer.figures ?? {}, fieldFor = flag => state && !state.timed && fieldOf(state.job, flag);
  const counts = (field, figure) => {
    const inForce = Object.entries(field.needs ?? {}).every(([other, value]) => state.settings[other] === value);
    return (inForce && state.settings[field.key]?.split(',').map(Number)) || (figure && countsOf(figure));
  };
  const field = fieldFor(key in STEPS ? '--controls' : '--degree'), degrees = field && counts(fieldFor('--degree'), figures.degree ?? figures.degrees);
  const next = key in STEPS
    ? degrees && counts(field, figures.controls)?.map((count, a) => Math.max(count + STEPS[key], (degrees[a] ?? degrees[0]) + 1))
    : degrees && degrees.map(degree => Math.min(MOST_DEGREE, Math.max(0, degree + (key === 'D' ? 1 : -1))));
  if (next?.every(Number.isFinite)) attempt(withSetting(state, state.job, field, next.join()));
}

export function moveControl(move, continued) {
  const { state } = store.shown, others = movesOf(state).filter(({ key, index }) => index !== move.index || `${key}` !== `${move.key}`);
  if (!continued) store.history.push(state);
  attempt({ ...state, moves: { ...state.moves, [curveOf(state)]: [...others, move] } }, true);
}

export async function download(format) {
  update({ mode: '' });
  if (!await settled()) return;
  const { state, answer, recipe } = store.shown;
  try {
    const href = URL.createObjectURL(await (await post('download', `${recipe}&format=${format}`)).blob());
    Object.assign(document.createElement('a'), { href, download: format === 'data' ? state.file.name : answer.name + FORMATS[format][1] }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
    if (format !== 'data') update({ saved: [...store.saved, resultOf(state)] });
  } catch (error) {
    fail(error);
  }
}

export async function copyCommand() {
  if (await settled()) await navigator.clipboard.writeText(`${store.shown.answer.command}\n`).catch(fail);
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
  update({ ended: 'here', mode: '' });
  post('end', '').catch(() => {});
}

const suggested = () => suggestion(store.shown.state, store.shown.answer.source, store.shown.answer.messages);

export const notesOf = () => JSON.stringify([store.shown.answer.messages, suggested()]);

export const hasNotes = () => Boolean(store.shown && (store.shown.answer.messages.length || suggested()));

// Closes one thing, the innermost first, and ends the viewer only when nothing is open.
export function escape() {
  if (store.mode) update({ mode: '' });
  else if (store.notice) update({ notice: null });
  else if (store.attempt?.running || store.attempt?.refusal) giveUp();
  else if (store.waiting) update({ waiting: null, drafts: {} });
  else if (hasNotes() && store.dismissed !== notesOf()) update({ dismissed: notesOf(), drafts: {} });
  else askToEnd();
}
