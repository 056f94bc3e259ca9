// The page's one state, and the loop that brings the picture, the figures, the command and the download up to it.
//
// A state is a plain value: a file, a job, settings, moved control points and a view. What is shown is one state with the answer to
// it. A change is an attempt: it becomes what is shown once it is answered, and until then the page says that it is working, or why
// it was refused. Giving an attempt up leaves the state that is shown.
import { axesOf, fieldOf, resultOf, stepsOf } from './jobs.js';
import { Gone, PAGE, ask, leave } from './server.js';

const MOST_UNDONE = 100;

export const store = {
  shown: null, // { state, answer, recipe, request }
  attempt: null, // { state, running, refusal, source, recorded }
  waiting: null, // the attempt at a file that was refused, while the user works on with the one that is shown
  history: [], // the states that were shown before
  saved: [], // the results that were downloaded
  drafts: {}, // what is typed and not yet applied, by the name of its field
  status: { solvers: { ranked: [], all: [] }, progress: {} },
  pixels: 0, // the picture's width
  dragging: false, // whether a control point is held
  notice: null, // a message that belongs to no state
  dismissed: '', // the notes that the user has closed
  mode: '', // 'sketch', 'formats' or 'ending', while one of those is open
  ended: '', // 'here' or 'unreachable', of which the second may pass
};

let flight = null;
let turn = 0;
let listener = () => {};
const settling = [];

export const subscribe = render => { listener = render; };

export function update(changes = {}) {
  Object.assign(store, changes);
  pump();
  listener();
  if (!store.attempt?.running) for (const resolve of settling.splice(0)) resolve();
}

// Waits for the work that is running, such as that of a field which a click has just left. Tells whether its result is shown.
export async function settled() {
  await Promise.resolve();
  if (!store.attempt?.running) return true;
  const wanted = resultOf(store.attempt.state);
  await new Promise(resolve => settling.push(resolve));
  return Boolean(store.shown) && resultOf(store.shown.state) === wanted;
}

export const notice = (text, level = 'error') => ({ level, parts: [text] });

// A file that is refused waits in its message, while the controls stay with the file that is shown.
export function isOpening() {
  const { shown, attempt } = store;
  return Boolean(attempt?.refusal && shown && attempt.state.file.id !== shown.state.file.id);
}

// Returns the state that the controls show.
export const current = () => store.attempt && !isOpening() ? store.attempt.state : store.shown?.state;

// Tries a state. With recorded, the result that it replaces needs no place in the history.
export function attempt(state, recorded = false) {
  const refused = isOpening() ? store.attempt : store.waiting, { shown } = store;
  const before = refused?.state.file.id === state.file.id ? refused : store.attempt, same = before?.state.file.id === state.file.id;
  store.waiting = state.file.id === shown?.state.file.id ? refused : null;
  const from = same ? before.state : shown?.state;
  if (from && axesOf(from) !== axesOf(state)) state = { ...state, view: wholeView(state.view) };
  update({ attempt: { ...same && { refusal: before.refusal, source: before.source }, state, recorded, running: true }, notice: null });
}

export const wholeView = ({ layout, knots, polygon, derivative }) => ({ layout, knots, polygon, derivative });

export function giveUp() {
  const { shown, attempt: given } = store;
  // After a reload, what was shown is the last of the history.
  if (!shown && store.history.length) return undo();
  update({ drafts: {}, attempt: shown ? null : { ...given, running: false, refusal: given.running ? notice('Cancelled.', 'note') : null } });
}

export function undo() {
  if (store.attempt && store.shown) return giveUp();
  if (store.history.length) update({ drafts: {}, attempt: { state: store.history.pop(), recorded: true, running: true } });
}

// Moves, turns or zooms the picture, which leaves any attempt as it is.
export function look(changes) {
  const axes = axesOf(store.shown.state);
  for (const each of [store.shown, store.attempt]) {
    if (each && axesOf(each.state) === axes) each.state = { ...each.state, view: { ...each.state.view, ...changes } };
  }
  update();
}

// After a swap the recipe is another, so a result follows the solvers that are running.
export function recipeOf(state) {
  const { preferred, ranked } = store.status.solvers;
  const solvers = fieldOf(state.job, '--solver') ? [preferred, ranked] : '';
  return String(new URLSearchParams([['file', state.file.id], ['solvers', solvers], ...stepsOf(state, ranked).map(word => ['word', word])]));
}

function requestOf(state) {
  const { layout = '', knots = false, polygon = false, derivative = 0, time = '', across = '', up = '', at = '' } = state.view;
  return `${recipeOf(state)}&${new URLSearchParams({ layout, knots, polygon, derivative, time, across, up, at, pixels: store.pixels })}`;
}

// Work on another result is cancelled. A zoom or a drag waits for the answer on its way, or none would ever come.
function pump() {
  const { shown, attempt: tried } = store, state = tried?.running ? tried.state : shown?.state;
  const overtaken = flight && !(state && (flight.recipe === recipeOf(state) || (tried?.running && tried.recorded && flight.dragged === axesOf(state))));
  if (overtaken) {
    flight.controller.abort();
    flight = null;
    if (!state) leave(PAGE);
  }
  if (flight || !state || store.ended || !store.pixels) return;
  if (overtaken || requestOf(state) !== shown?.request) send(state, tried?.running ? tried : null);
  else if (tried?.running) Object.assign(store, { shown: { ...shown, state }, attempt: null });
}

async function send(state, tried) {
  const own = flight = { state, tried, recipe: recipeOf(state), request: requestOf(state), dragged: store.dragging && axesOf(state), controller: new AbortController() };
  const answer = await ask('show', `${own.request}&turn=${++turn}`, { signal: own.controller.signal }).then(withImages)
    .catch(error => ({ refusal: notice(error.message), source: {}, gone: error instanceof Gone }));
  if (flight !== own) return;
  flight = null;
  if (answer.gone) store.ended = 'unreachable';
  else if (answer.refusal) refuse(own, answer);
  else accept(own, answer);
  update();
}

async function withImages(answer) {
  const decoded = async base64 => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
    return image.decode().then(() => image);
  };
  for (const { heat } of answer.figure?.panels ?? []) if (heat) [heat.image, heat.bar] = await Promise.all([heat.image, heat.bar].map(decoded));
  return answer;
}

const isAnswered = recipe => store.attempt?.running && recipeOf(store.attempt.state) === recipe;

function accept({ state, tried, recipe, request }, answer) {
  const before = store.shown?.state;
  const latest = isAnswered(recipe) ? store.attempt.state : tried ? state : before;
  if (before && resultOf(before) !== resultOf(latest) && !tried?.recorded) store.history = [...store.history, before].slice(-MOST_UNDONE);
  if (isAnswered(recipe)) store.attempt = null;
  store.shown = { state: latest, answer, recipe, request };
}

function refuse({ tried, recipe, request }, { refusal, source }) {
  if (isAnswered(recipe)) {
    store.attempt = { ...store.attempt, running: false, refusal, source: source.columns ? source : store.attempt.source };
  } else if (!tried) {
    // What is shown could not be made again, as when the last solver has left. It stays, and is not asked for twice.
    Object.assign(store, { notice: refusal, shown: { ...store.shown, request } });
  }
}
