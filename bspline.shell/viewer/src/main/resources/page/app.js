// Lays the page out from the store, and starts it: from the tab's own state after a reload, or else as the view command says.
import { STEPS, escape, open, stateOf, step } from './actions.js';
import { columnTable } from './columns.js';
import { group, jobPanel } from './controls.js';
import { fold, tags } from './dom.js';
import { fieldOf, learn, resultOf } from './jobs.js';
import { messages } from './messages.js';
import { render } from './preact.module.js';
import { commandPanel, headline, reportPanel } from './report.js';
import { Scene } from './scene.js';
import { Gone, PAGE, ask, leave } from './server.js';
import { sketchPad } from './sketch.js';
import { follow, solverPanel, stopTrials } from './solvers.js';
import { attempt, current, giveUp, isOpening, store, subscribe, undo, update } from './store.js';
import { endDialog, toolbar } from './toolbar.js';
import { moved, viewBar } from './viewbar.js';

const { aside, button, canvas, div, main, progress, section, span } = tags;
const POLL = 300; // milliseconds
const SPIRAL = [{ size: 'controls', '--controls': '500' }, { layout: 'path' }];

let scene;
let run; // names the view command that this page talks to

function working() {
  const { stage, share } = store.status.progress;
  return div({ id: 'working', key: 'working', role: 'status' },
    span({}, stage ? `Working: ${stage}` : 'Working'), progress(share ? { key: 'known', value: share } : { key: 'unknown' }), button({ id: 'cancel', title: 'Key: Esc', onClick: giveUp }, 'Cancel'));
}

function dataPanel(state) {
  const { controls, badge } = group(state, state.job, 'reading');
  return state.file.kind === 'table' && !state.timed && section({ id: 'reading', key: 'reading' },
    fold('columns', 'Columns', true, columnTable(state)), fold('reading', ['How the file is read', badge], false, ...controls));
}

function page(state) {
  const { shown, attempt: tried, mode, ended } = store;
  const classes = [tried?.running && 'busy', tried?.refusal && !isOpening() && 'stale', ended && 'ended'];
  return div({ id: 'page', class: classes.filter(Boolean).join(' ') },
    toolbar(state),
    main({},
      shown && headline(shown),
      shown && viewBar(shown),
      messages(),
      div({ id: 'frame', key: 'frame' },
        div({ id: 'stage' }, canvas({ id: 'scene', role: 'img', 'aria-label': 'The result, with its samples', ref: element => { if (element) scene ??= new Scene(element); } })),
        !shown && !tried.running && button({ id: 'again', onClick: () => attempt(tried.state) }, 'Try again'),
        tried?.running && !ended && working(),
        mode === 'sketch' && sketchPad()),
      shown && commandPanel(shown)),
    div({ id: 'sides' },
      aside({ id: 'inputs' }, jobPanel(state), moved(state), dataPanel(state)),
      aside({ id: 'outputs' }, shown && reportPanel(shown), solverPanel(state))),
    endDialog());
}

function draw() {
  if (!current()) return;
  render(page(current()), document.body);
  scene.show(store.shown);
  document.title = `${current().file.name} – B-spline viewer`;
}

// The tab's own storage lasts through a reload, and no other tab sees it.
function remember() {
  const state = store.attempt?.running ? store.attempt.state : store.shown?.state ?? current();
  const history = [...store.history, ...store.shown && store.shown.state !== state ? [store.shown.state] : []];
  if (state) sessionStorage.setItem('viewer', JSON.stringify({ run, state, saved: store.saved, history: history.slice(-10) }));
}

function firstState({ file, example, command, options }) {
  if (example) return stateOf(file, command, ...SPIRAL);
  const state = stateOf(file, command);
  for (const [, flag, text = ''] of options.map(word => word.match(/^([^=]*)(?:=(.*))?$/s))) {
    const key = fieldOf(state.job, flag)?.key;
    if (key && !(flag === '--kind' && text === 'curve')) state.settings[key] = key in state.settings ? `${state.settings[key]}; ${text}` : text;
  }
  return state;
}

async function poll() {
  try {
    const status = await ask('status', '');
    if (store.ended === 'unreachable') store.ended = '';
    if (status.run === run) follow(status);
    else location.reload();
  } catch (error) {
    if (error instanceof Gone) update({ ended: store.ended || 'unreachable', mode: '' });
  }
  if (store.ended !== 'here') setTimeout(poll, store.ended ? 10 * POLL : POLL);
}

function onKey(event) {
  const { key, target } = event, typing = target.matches?.('input:not([type]), select');
  if (store.ended) return;
  if (key === 'Escape') {
    event.preventDefault();
    const typed = typing && Object.keys(store.drafts).length > 0;
    if (typed) update({ drafts: {} });
    if (typing) target.blur();
    const onlyLeavesField = typed || (typing && !document.getElementById('close') && !store.attempt?.running);
    if (!onlyLeavesField && !event.repeat) escape();
  } else if (typing || store.mode || event.altKey) {
    return;
  } else if (event.ctrlKey || event.metaKey) {
    if (key === 'z') undo();
  } else if (key in STEPS || key === 'd' || key === 'D') {
    step(key);
  }
}

addEventListener('keydown', onKey);
addEventListener('click', ({ target }) => store.mode === 'formats' && !target.closest('#saving') && update({ mode: '' }));
addEventListener('pagehide', () => { remember(); stopTrials(); leave(PAGE); });
addEventListener('visibilitychange', remember);
addEventListener('dragover', event => { event.preventDefault(); document.body.classList.add('dropping'); });
addEventListener('dragleave', () => document.body.classList.remove('dropping'));
addEventListener('drop', event => { event.preventDefault(); document.body.classList.remove('dropping'); open(event.dataTransfer.files[0]); });

const start = await ask('start', '');
run = start.file.id;
learn(start.forms);
await poll();
subscribe(draw);
const kept = JSON.parse(sessionStorage.getItem('viewer'));
const first = firstState(start);
const { state, saved, history } = kept?.run === run ? kept : { state: first, saved: start.example ? [resultOf(first)] : [], history: [] };
Object.assign(store, { saved, history });
attempt(state);
