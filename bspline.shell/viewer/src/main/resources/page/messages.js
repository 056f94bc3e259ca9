// Errors, warnings and notes, each with the controls of the options that it names.
import { hasNotes, inJob, notesOf } from './actions.js';
import { columnTable, suggestion } from './columns.js';
import { control, wordsOf } from './controls.js';
import { fold, tags } from './dom.js';
import { FIELDS } from './fields.js';
import { JOBS, JOBS_BY_KIND, fieldOf, fieldsOf, withSetting } from './jobs.js';
import { attempt, giveUp, isOpening, store, update } from './store.js';

const { b, button, div, p } = tags;
const PLACE = 'message';

// Returns the job whose control an option is: the state's own, or else another that can take its file.
const jobWith = (state, flag) => [...state.timed ? ['retime'] : [], state.job, ...JOBS_BY_KIND[state.file.kind]].find(job => fieldOf(job, flag));

function nameOf(state, { flag, value }) {
  const job = jobWith(state, flag), field = job ? fieldOf(job, flag) : FIELDS[flag];
  return (field?.label ?? flag) + (value && `: ${(field && wordsOf(field, state)?.[value]) ?? value}`);
}

export const sentence = (state, { parts }) => parts.map(part => part === ' ' ? ' and ' : typeof part === 'string' ? part : b({}, `“${nameOf(state, part)}”`));

// Returns the options that messages name, each once. Those that stand side by side are one remedy.
function remediesOf(messages) {
  const all = messages.flatMap(({ parts }) => parts.reduce((found, part, k) => {
    if (part.flag && parts[k - 1] === ' ' && found.length) found.at(-1).push(part);
    else if (part.flag) found.push([part]);
    return found;
  }, []));
  return [...new Map(all.map(remedy => [JSON.stringify(remedy), remedy])).values()];
}

// What is typed in a message waits for Enter, Apply or another of its controls, so that the message is still there for that click.
function withDrafts(state, fields) {
  const typed = fields.filter(([, { key }]) => `${PLACE} ${key}` in store.drafts);
  const next = typed.reduce((each, [job, field]) => withSetting(each, job, field, store.drafts[`${PLACE} ${field.key}`].trim() || undefined), state);
  store.drafts = Object.fromEntries(Object.entries(store.drafts).filter(([name]) => !name.startsWith(PLACE)));
  return next;
}

// A remedy that the message spells out is a button, and one that leaves a choice is the option's own control.
function remedies(state, messages) {
  const entry = ({ flag, value }) => [jobWith(state, flag), fieldOf(jobWith(state, flag), flag), value];
  const isUsable = ([job, field]) => !field.implied && fieldsOf(job, { ...state.settings, ...field.needs }).includes(field);
  const usable = remediesOf(messages).filter(remedy => remedy.every(part => part.flag !== '--solver' && jobWith(state, part.flag) && isUsable(entry(part))));
  const isWhole = remedy => remedy.some(({ value }) => value) && remedy.map(entry).every(([, field, value]) => value || field.box);
  const fields = [...new Map(usable.filter(remedy => !isWhole(remedy)).flat().map(part => [part.flag, entry(part)])).values()];
  const apply = settings => attempt(settings.reduce((next, [job, field, text]) => {
    const changed = withSetting(next, job, field, text);
    return job === next.job || job === 'retime' ? changed : inJob(changed, job);
  }, withDrafts(state, fields)));
  const added = ([job, field, value]) => [job, field, field.many && field.key in state.settings ? `${state.settings[field.key]}; ${value}` : value];
  const isOutline = state.job !== 'trace' && usable.flat().some(({ value }) => value === 'chord');
  return div({ id: 'remedies', key: 'remedies' },
    ...usable.filter(isWhole).map(remedy => button({ 'data-remedy': `${remedy[0].flag} ${remedy[0].value}`, onClick: () => apply(remedy.map(entry).map(added)) },
      remedy.map(part => nameOf(state, part)).join(' + '))),
    isOutline && button({ key: 'trace', id: 'trace-it', onClick: () => attempt(inJob(state, 'trace')) }, 'Trace it as an outline'),
    ...fields.map(([job, field]) => control({ ...field, hint: undefined }, state, { place: PLACE, apply: (_, text) => apply([[job, field, text]]) })),
    fields.some(([, field]) => !field.box && !wordsOf(field, state)) && button({ key: 'apply', id: 'apply', onClick: () => apply([]) }, 'Apply'));
}

function offer(state, source, messages) {
  const { job, set, button: text, why } = suggestion(state, source, messages) ?? {};
  const take = () => attempt(inJob(set ? withSetting(state, job, fieldOf(job, set[0]), set[1]) : state, job));
  return job && p({ key: 'offer' }, why, ' ', button({ id: 'offer', class: 'primary', onClick: take }, text));
}

function card(level, onClose, closing, ...children) {
  return div({ id: 'message', key: 'message', class: level, role: level === 'error' ? 'alert' : 'status' },
    button({ id: 'close', title: 'Key: Esc', onClick: onClose }, closing), div({ class: 'body' }, ...children));
}

function refusal({ state, refusal: cause, source }, opening, onClose) {
  const jobButton = job => button({ 'data-for': job, 'aria-pressed': job === state.job, onClick: () => attempt(inJob(state, job)) }, JOBS[job].label);
  return card(cause.level, onClose, !store.shown ? 'Close' : opening ? `Keep ${store.shown.state.file.name}` : 'Take it back',
    p({ key: 'text' }, ...sentence(state, cause)),
    offer(state, source),
    remedies(state, [cause]),
    opening && state.file.kind === 'table' && [
      div({ id: 'jobs', key: 'jobs' }, 'Its job:', ...JOBS_BY_KIND.table.map(jobButton)),
      fold('opening', `The columns of ${state.file.name}`, false, columnTable(state)),
    ]);
}

export function messages() {
  const { attempt: tried, notice, shown } = store;
  if (store.ended) return div({ id: 'message', class: 'note' }, div({ class: 'body' }, p({}, 'The viewer has ended. You can close this page.')));
  if (notice) return card(notice.level, () => update({ notice: null }), 'Close', p({}, ...sentence((shown ?? tried).state, notice)));
  if (tried?.refusal) return refusal(tried, isOpening(), giveUp);
  if (store.waiting) return refusal(store.waiting, true, () => update({ waiting: null, drafts: {} }));
  if (!hasNotes() || store.dismissed === notesOf() || (tried && tried.state.file.id !== shown.state.file.id)) return null;
  const state = tried?.state ?? shown.state, all = shown.answer.messages;
  return card(all.some(({ level }) => level === 'warning') ? 'warning' : 'note', () => update({ dismissed: notesOf(), drafts: {} }), 'Close',
    offer(shown.state, shown.answer.source, all),
    ...all.map((message, k) => p({ key: k }, message.level === 'warning' && 'Warning: ', ...sentence(state, message))),
    remedies(state, all));
}
