// The solvers: which are running, how much each is used, and each swap as it happens.
import { count, fold, rounded, tags } from './dom.js';
import { curveOf, fieldOf, withSetting } from './jobs.js';
import { PAGE, ask, leave } from './server.js';
import { attempt, current, recipeOf, store, update } from './store.js';

const { button, div, input, label, li, p, small, span, ul } = tags;
const TRIALS = `${PAGE}-trials`;
const MOST_SWAPS = 4;
const RECENT = 2000; // milliseconds

let swaps = [];
const changed = {}; // when each solver last came, left or solved
let trials = { times: {} };

// Takes in the server's status, and notes what has changed since the last.
export function follow(status) {
  const before = store.status.solvers, now = status.solvers, time = new Date().toTimeString().slice(0, 8);
  const missing = (a, b) => [...new Set(a.ranked)].filter(name => !b.ranked.includes(name)).sort();
  const events = before.preferred === undefined ? [] : [
    missing(before, now).length && `${missing(before, now).join(', ')} left`,
    missing(now, before).length && `${missing(now, before).join(', ')} came`,
    before.preferred !== now.preferred && (now.preferred === 'auto' ? 'no solver is preferred' : `${now.preferred} is preferred`),
  ].filter(Boolean);
  swaps = [...events.map(event => `${time} ${event}`), ...swaps].slice(0, MOST_SWAPS);
  for (const { name, calls, running } of now.all) {
    const old = before.all.find(each => each.name === name);
    if (before.preferred !== undefined && (old?.calls !== calls || old?.running !== running)) changed[name] = Date.now();
  }
  // What was refused for want of a solver may work now.
  if (events.length) trials = { times: {} };
  if (events.length) Object.assign(store, { notice: null, attempt: store.attempt?.refusal?.level === 'error' ? { ...store.attempt, running: true } : store.attempt });
  update({ status });
}

// Runs the shown job with each solver in turn, beside the page's own work.
async function timeAll(state, field) {
  const own = trials = { of: state.file.id + curveOf(state), times: {}, running: true };
  for (const name of new Set(store.status.solvers.ranked)) {
    if (!own.running) break;
    own.times[name] = { text: '…' };
    update();
    const recipe = recipeOf(withSetting({ ...state, timed: false, moves: {} }, state.job, field, name));
    const answer = await ask('show', recipe, { page: TRIALS }).catch(() => null);
    await leave(TRIALS);
    own.times[name] = answer && (answer.refusal ? { text: 'cannot take this job' } : { text: `this job in ${rounded(answer.milliseconds)} ms`, length: answer.milliseconds });
  }
  own.running = false;
  update();
}

export function stopTrials() {
  if (trials.running) leave(TRIALS);
  trials.running = false;
}

function row({ name, running, fault, calls, failures, fallbacks, milliseconds, bundle, systems }, share, { used, chosen, choose, times }) {
  const use = [calls ? `${count(calls, 'call')}, ${rounded(milliseconds)} ms` : 'not used yet', failures && count(failures, 'failure'), fallbacks && count(fallbacks, 'fallback')];
  const state = !running ? 'stopped' : fault ? 'faulty' : used.includes(name) ? 'solved this' : '';
  const classes = ['solver', !running && 'stopped', used.includes(name) && 'used', Date.now() - changed[name] < RECENT && 'recent'];
  return label({ key: name, class: classes.filter(Boolean).join(' '), 'data-solver': name, title: fault || (running ? `${bundle}: ${systems.join(', ')}` : '') },
    input({ type: 'radio', name: 'solver', value: name, checked: chosen === name, disabled: !choose || (!running && chosen !== name), onChange: () => choose(name) }),
    span({ class: 'name' }, name), span({ class: 'state' }, state),
    small({}, times[name]?.text ?? use.filter(Boolean).join(', ')),
    span({ class: 'share', style: { width: `${100 * share}%` } }));
}

export function solverPanel(state) {
  const { all, preferred } = store.status.solvers, field = fieldOf(state.job, '--solver'), chosen = field && state.settings[field.key];
  const choose = field && (name => attempt(withSetting(current(), state.job, field, name)));
  const times = trials.of === state.file.id + curveOf(state) ? trials.times : {};
  // The bars show the calls, or once the solvers have been timed, those times.
  const lengthOf = ({ name, calls }) => Object.keys(times).length ? times[name]?.length ?? 0 : calls;
  const most = Math.max(1e-9, ...all.map(lengthOf)), used = field ? store.shown?.answer.solvers ?? [] : [];
  const isAway = chosen && !all.some(({ name, running }) => running && name === chosen);
  return fold('solvers', 'Solvers', true, div({ id: 'solvers' },
    label({ class: 'solver' },
      input({ type: 'radio', name: 'solver', value: 'auto', checked: !chosen, disabled: !choose, onChange: () => choose(undefined) }),
      span({ class: 'name' }, !field ? 'this job needs none' : preferred === 'auto' ? 'the best that is running' : `${preferred} where it can`)),
    ...all.map(solver => row(solver, lengthOf(solver) / most, { used, chosen, choose, times })),
    isAway && p({ class: 'about' }, `The best that is running stands in until ${chosen} is back.`),
    ul({ id: 'swaps', 'aria-live': 'polite' }, ...swaps.map(swap => li({}, swap))),
    field && button({ id: 'time-all', disabled: !store.shown, onClick: () => trials.running ? stopTrials() : timeAll(store.shown.state, field) },
      trials.running ? 'Stop timing' : 'Time each on this job'),
    !swaps.length && p({ class: 'about' }, 'To see a swap, run view at the bspline prompt, and then stop bspline.solvers.banded.')));
}
