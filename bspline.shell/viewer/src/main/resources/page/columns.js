// The file's columns, with the role of each. A change of role is a change of the options that name columns.
import { count, tags } from './dom.js';
import { TIMES } from './fields.js';
import { fieldOf, fieldsOf, withSetting } from './jobs.js';
import { attempt, store } from './store.js';

const { div, option, p, select, small, span } = tags;
const MOST_LISTED = 200;
const ROLES = {
  time: ['--time', 'time'],
  axis: ['--axes', 'axis'],
  value: ['--columns', 'value'],
  key: ['--by', 'series name'],
  weight: ['--weights', 'weight'],
  slope: ['--slopes', 'slope'],
  acceleration: ['--accelerations', 'acceleration'],
};

// Returns what the reader has last said of a state's file.
export function sourceOf({ file }) {
  const { shown } = store;
  return [store.attempt, store.waiting].find(tried => tried?.state.file.id === file.id)?.source || (shown?.state.file.id === file.id && shown.answer.source) || {};
}

// A column goes by its name, unless that could be read as something else.
export function referenceTo(columns, c) {
  const { name } = columns[c], isUnique = columns.filter(other => other.name === name).length === 1;
  return isUnique && !/[,;]|^\s|\s$|^(column )?\d+$/.test(name) && !(name.toLowerCase() in TIMES) ? name : String(c + 1);
}

// Returns the columns that an option names, if it is set.
function named(state, columns, role) {
  const text = state.settings[fieldOf(state.job, ROLES[role][0])?.key];
  return text?.split(/[,;]/).map(word => word.trim()).map(word => /^\d+$/.test(word) && word <= columns.length ? word - 1 : columns.findIndex(({ name }) => name === word))
    .filter(c => c >= 0);
}

// The options come first, as the reader may have refused the file before it gave any column a role.
function rolesOf(state, columns) {
  const lists = Object.keys(ROLES).map(role => [role, named(state, columns, role)]);
  const replaced = lists.filter(([, list]) => list?.length).map(([role]) => role);
  return columns.map(({ role, reason }, c) => lists.find(([, list]) => list?.includes(c))?.[0]
    ?? (!reason ? '' : replaced.includes(role) && role !== 'key' ? 'unused' : role));
}

function withRole(state, columns, column, choice) {
  const roles = rolesOf(state, columns), before = roles[column], role = choice === 'joined' ? 'time' : choice;
  const having = each => named(state, columns, each) ?? roles.flatMap((own, c) => own === each ? [c] : []);
  const set = (each, list, none) => {
    const field = fieldOf(state.job, ROLES[each][0]);
    if (field) state = withSetting(state, state.job, field, list.map(c => referenceTo(columns, c)).join() || none);
  };
  const rest = before in ROLES ? having(before).filter(c => c !== column) : [];
  // The reader takes a column out of the values itself when it has another role.
  if (before in ROLES && (before !== 'value' || role === 'unused' || named(state, columns, 'value'))) {
    set(before, rest, before === 'time' && (role === 'value' || role === 'unused') ? 'row' : undefined);
  }
  if (role === 'unused' && before !== 'value') set('value', having('value').length ? having('value') : columns.flatMap(({ type }, c) => type === 'number' && !roles[c] && c !== column ? [c] : []));
  if (role in ROLES) set(role, choice === 'time' || choice === 'weight' ? [column] : [...having(role), column].sort((a, b) => role === 'value' ? a - b : 0));
  return state;
}

// Returns the job and settings that the file seems made for, if the state has others.
export function suggestion(state, { surface, columns = [] } = {}, messages = []) {
  const names = columns.filter(({ role }) => role === 'value').map(({ name }) => name.toLowerCase());
  if (surface === 'points') return { job: 'surface', button: 'Fit a surface', why: 'The first two columns cover an area, as the axes of a surface do.' };
  if (surface === 'matrix') return { job: 'surface', set: ['--matrix', ''], button: 'Fit a surface', why: 'The header holds numbers, as that of a lookup table does.' };
  if (!['qx', 'qy', 'qz', 'qw'].every(name => names.includes(name)) || !fieldOf(state.job, '--kind') || state.settings['--kind']) return undefined;
  if (messages.some(({ parts }) => parts.some(({ flag }) => flag === '--kind'))) return undefined;
  const kind = { 4: 'rotation', 7: 'pose' }[names.length];
  return kind && { job: state.job, set: ['--kind', kind], button: `Treat them as ${kind}s`, why: 'Four columns are named as the parts of a quaternion, and are fitted as plain values.' };
}

export function columnTable(state) {
  const { columns = [], format, firstLine, lastLine } = sourceOf(state), roles = rolesOf(state, columns);
  const flags = fieldsOf(state.job, state.settings).map(({ flag }) => flag);
  const choices = c => [
    ...Object.entries(ROLES).filter(([role, [flag]]) => flags.includes(flag) || role === roles[c]).map(([role, [, text]]) => [role, text]),
    ...roles[c] !== 'time' && roles.includes('time') ? [['joined', 'part of the time']] : [],
    ['unused', 'unused'],
    ...roles[c] ? [] : [['', 'undecided']],
  ];
  return div({ class: 'columns', key: 'columns' },
    format && p({ class: 'about' }, `Read as ${format}`, firstLine > 0 && `, from line ${firstLine}`, lastLine > 0 && ` to ${lastLine.toLocaleString('en')}`, '.'),
    ...columns.slice(0, MOST_LISTED).map(({ name, type, example, reason }, c) => div({ key: c, class: 'column' },
      span({}, name, small({}, example ? `${type}, such as ${example}` : type), reason !== 'given' && small({}, reason)),
      select({ name: `role ${c + 1}`, 'aria-label': `Role of ${name}`, value: roles[c], disabled: !flags.includes('--columns'), onChange: ({ target }) => attempt(withRole(state, columns, c, target.value)) },
        ...choices(c).map(([value, text]) => option({ key: value, value }, text))))),
    columns.length > MOST_LISTED && p({ class: 'about' }, `${count(columns.length - MOST_LISTED, 'more column')} can be named under “How the file is read”.`));
}
