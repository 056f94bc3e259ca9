// The page's state and its talk with the services. Every number shown comes from them.
import { figure } from './canvas.js';
import { Scene } from './scene.js';

const STEPS = { s: -1, S: 1, m: -10, M: 10, l: -100, L: 100 };
const $ = id => document.getElementById(id);
const scene = new Scene($('scene'), $('residuals'), $('hint'));
const milliseconds = new Map();

let good = { degree: 3, solver: 'auto' }; // the settings of the curve on screen
let wanted = good;
let fit = null;
let file = null;
let solvers = [];
let queue = Promise.resolve();
let ended = false;

async function ask(path, query, body) {
  const request = query ? { method: 'POST', body, headers: { 'X-Viewer': '1' } } : {};
  const response = await fetch(`${path}?${new URLSearchParams(query)}`, request)
    .catch(() => { throw new Error('The viewer is not running; start it again with the view command.'); });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

function say(text, isError = false) {
  $('message').textContent = text;
  $('message').className = isError ? 'error' : '';
  $('message').hidden = !text;
}

// Jobs run one after the other. A failure shows its message and leaves the last good curve.
function enqueue(job) {
  queue = queue.then(async () => {
    document.body.classList.add('busy');
    try {
      await job();
    } catch (error) {
      wanted = good;
      if (!ended) say(error.message, true);
    }
    document.body.classList.remove('busy');
    listSolvers();
  });
}

function show(settings, answer) {
  if (JSON.stringify({ ...settings, solver: 0 }) !== JSON.stringify({ ...good, solver: 0 })) milliseconds.clear();
  milliseconds.set(answer.solver, answer.milliseconds);
  good = settings;
  fit = answer;
  $('shown-degree').textContent = fit.degree;
  $('shown-controls').textContent = fit.controls;
  for (const name of ['mean', 'rms', 'max']) $(`shown-${name}`).textContent = figure(fit[name]);
  $('tolerance').value = good.tolerance ?? '';
  scene.setFit(fit);
}

function refit(settings) {
  wanted = settings;
  enqueue(async () => {
    if (settings !== wanted) return; // a later key has overtaken this one
    show(settings, await ask('fit', settings));
    say(fit.warnings.join('\n'));
  });
}

function resize(size) {
  refit({ degree: wanted.degree, solver: wanted.solver, ...size });
}

async function adopt(data) {
  $('data-name').textContent = `${data.name}: ${data.count.toLocaleString('en')} samples of ${data.names.join(', ')}`;
  $('against-time').checked = data.againstTime;
  $('against-time').disabled = data.values.length === 1;
  scene.setData(data);
  scene.setOptions({ againstTime: data.againstTime });
  milliseconds.clear();
  wanted = data.settings;
  show(data.settings, data.fit);
  say([...data.notes, ...data.fit.warnings].join('\n'));
}

function open(chosen) {
  file = chosen ?? file;
  if (file) enqueue(async () => adopt(await ask('data', { name: file.name, time: $('time').value, columns: $('columns').value }, file)));
}

function press(key) {
  if (ended) return;
  if (key in STEPS) resize({ controls: (wanted.controls ?? fit?.controls ?? 0) + STEPS[key] });
  if (key === 'd' || key === 'D') refit({ ...wanted, degree: wanted.degree + (key === 'D' ? 1 : -1) });
  if (key === 'Escape') {
    ended = true;
    document.body.classList.add('ended');
    ask('end', {}).catch(() => {}).then(() => say('The viewer has ended. You can close this page.'));
  }
}

function listSolvers() {
  const names = ['auto', ...solvers];
  const list = $('solvers');
  if (list.dataset.names !== names.join()) {
    list.dataset.names = names.join();
    list.replaceChildren(...names.map(name => {
      const label = Object.assign(document.createElement('label'), { className: 'choice' });
      const radio = Object.assign(document.createElement('input'), { type: 'radio', name: 'solver', value: name });
      radio.onchange = () => refit({ ...wanted, solver: name });
      label.append(radio, name, document.createElement('output'));
      return label;
    }));
  }
  for (const { firstChild: radio, lastChild: output } of list.children) {
    radio.checked = radio.value === wanted.solver;
    const time = milliseconds.has(radio.value) ? `${figure(milliseconds.get(radio.value))} ms` : '';
    output.textContent = radio.value === 'auto' && good.solver === 'auto' ? fit?.solver ?? '' : time;
  }
}

async function followSolvers() {
  if (ended) return;
  solvers = await ask('solvers').catch(() => solvers);
  if (wanted.solver !== 'auto' && !solvers.includes(wanted.solver)) refit({ ...wanted, solver: 'auto' });
  listSolvers();
  setTimeout(followSolvers, 500);
}

function download() {
  if (!fit) return;
  const link = Object.assign(document.createElement('a'), { download: 'curve.json' });
  link.href = URL.createObjectURL(new Blob([fit.file], { type: 'application/json' }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

addEventListener('keydown', event => {
  if (event.target.matches('input:not([type])')) {
    if (event.key === 'Escape' || event.key === 'Enter') event.target.blur();
  } else if (!event.ctrlKey && !event.metaKey && !event.altKey) {
    press(event.key);
  }
});
for (const button of document.querySelectorAll('[data-key]')) button.onclick = () => press(button.dataset.key);
$('tolerance').onchange = ({ target }) => resize(target.value.trim() ? { tolerance: target.value.trim() } : {});
$('automatic').onclick = () => resize({});
$('time-all').onclick = () => enqueue(async () => {
  for (const solver of solvers) await ask('fit', { ...good, solver }).then(answer => milliseconds.set(solver, answer.milliseconds), () => {});
});
$('polygon').onchange = ({ target }) => scene.setOptions({ polygon: target.checked });
$('against-time').onchange = ({ target }) => scene.setOptions({ againstTime: target.checked });
$('download').onclick = download;
$('open').onclick = () => $('file').click();
$('file').onchange = ({ target }) => { open(target.files[0]); target.value = ''; };
$('time').onchange = $('columns').onchange = () => file ? open() : say('These apply to a file that is opened here.');
addEventListener('dragover', event => { event.preventDefault(); document.body.classList.add('dropping'); });
addEventListener('dragleave', () => document.body.classList.remove('dropping'));
addEventListener('drop', event => { event.preventDefault(); document.body.classList.remove('dropping'); open(event.dataTransfer.files[0]); });

enqueue(async () => adopt(await ask('data')));
followSolvers();
