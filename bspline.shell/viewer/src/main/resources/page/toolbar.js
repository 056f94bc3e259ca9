// The bar that is always in sight: the file, the job, and the ways out.
import { FORMATS, askToEnd, download, end, inJob, isUnsaved, open } from './actions.js';
import { menu } from './controls.js';
import { tags } from './dom.js';
import { JOBS, JOBS_BY_KIND } from './jobs.js';
import { attempt, current, store, undo, update } from './store.js';

const { button, dialog, div, header, input, nav, p, span } = tags;

export function toolbar(state) {
  const { shown, mode } = store, active = state.timed ? 'retime' : state.job, choose = job => attempt(inJob(current(), job));
  const isSavedSurface = state.job === 'describe' && shown?.answer.furtherAxes;
  const jobs = [...JOBS_BY_KIND[state.file.kind], ...isSavedSurface ? [] : ['retime']];
  const toggle = name => () => update({ mode: mode === name ? '' : name });
  return header({},
    button({ id: 'open', title: 'A table, a workbook, a drawing or a saved result. You can also drop it on the page.', onClick: () => document.getElementById('file').click() }, 'Open'),
    input({ id: 'file', type: 'file', hidden: true, onChange: ({ target }) => { open(target.files[0]); target.value = ''; } }),
    button({ id: 'draw', title: 'Draw a stroke, and trace it', 'aria-pressed': mode === 'sketch', onClick: toggle('sketch') }, 'Draw'),
    span({ id: 'file-name', title: state.file.name }, state.file.name),
    nav({ 'aria-label': 'The job' },
      ...jobs.map(job => button({ key: job, 'data-job': job, title: JOBS[job].about, 'aria-pressed': job === active, onClick: () => choose(job) }, JOBS[job].label)),
      menu('job', Object.fromEntries(jobs.map(job => [job, JOBS[job].label])), active, choose)),
    button({ id: 'undo', title: 'Key: Ctrl+Z', disabled: !store.history.length && !(shown && store.attempt), onClick: undo }, 'Undo'),
    div({ id: 'saving' },
      button({ id: 'download', class: 'primary', title: FORMATS.json[0], disabled: !shown, onClick: () => download('json') }, 'Download'),
      button({ id: 'formats', class: 'primary', 'aria-label': 'Other formats', 'aria-expanded': mode === 'formats', disabled: !shown, onClick: toggle('formats') }, '▾'),
      mode === 'formats' && div({ class: 'popup' }, ...shown.answer.formats.map(format => button({ 'data-format': format, onClick: () => download(format) }, FORMATS[format][0])))),
    button({ id: 'end', title: 'Key: Esc', onClick: askToEnd }, 'End'));
}

export function endDialog() {
  const stay = () => update({ mode: '' });
  return store.mode === 'ending' && dialog({ id: 'ending', ref: element => element?.open === false && queueMicrotask(() => element.isConnected && element.showModal()), onCancel: stay },
    p({}, isUnsaved() ? 'This result has not been downloaded. ' : store.attempt?.running && 'The work is not done yet. ', store.status.otherPages > 0 && 'The viewer is open in another tab too. ', 'End the viewer?'),
    div({ class: 'bar' },
      button({ id: 'stay', autofocus: true, onClick: stay }, 'Keep working'),
      isUnsaved() && button({ id: 'download-first', class: 'primary', onClick: () => download('json') }, 'Download'),
      button({ id: 'end-now', onClick: end }, 'End')));
}
