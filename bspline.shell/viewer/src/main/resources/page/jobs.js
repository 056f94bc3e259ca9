// The jobs, their controls, and the commands that a state stands for. Only a control that is shown has any effect.
import { FIELDS, KINDS } from './fields.js';

const TIMING = ['--time', '--time-step', '--time-unit', '--time-zone', '--date-format', '--date-order'];
const READING = [...TIMING, '--columns', '--axes', '--by', '--separate', '--keep-going', '--where', '--weights', '--slopes', '--accelerations',
  '--lines', '--sheet', '--skip-missing', '--missing', '--decimal', '--encoding'];
const SHAPE = ['--increasing', '--decreasing', '--convex', '--concave', '--min', '--max', '--pin-ends'];
const CYCLES = ['--period', '--periodic', '--close', '--wrap'];

// These choose among other controls, and are no options themselves.
const SIZE = {
  key: 'size',
  label: 'Size of the curve',
  words: { '': 'automatic', controls: 'a number of control points', tolerance: 'within a tolerance', knots: 'on given knots' },
};
const SURFACE_SIZE = { key: 'surface size', label: 'Size of the surface', words: { '': 'automatic', controls: 'a number of control points', grid: 'through every point of a grid' } };
const onGrid = { needs: { 'surface size': 'grid' } };
const onControls = { needs: { 'surface size': 'controls' } };
const unlessGrid = { when: settings => settings['surface size'] !== 'grid' };
const unlessMatrix = { when: settings => !('--matrix' in settings) };

// A job's settings are shared with the others, but for its own: those have a meaning, or a value, that only it has.
export const JOBS = {
  fit: {
    label: 'Fit',
    about: 'Finds the curve behind noisy samples.',
    common: [SIZE, '--controls', '--placement', '--knots', '--tolerance', '--angle-tolerance', '--robust', '--standard-errors', '--degree', '--kind', '--euler'],
    also: { '--standard-errors': { when: settings => !settings['--kind'] && settings.size !== 'tolerance' } },
  },
  smooth: { label: 'Smooth', about: 'Fits the classical smoothing spline, with a knot at each time.', common: ['--lambda', '--robust', '--standard-errors', '--kind', '--euler'] },
  interpolate: {
    label: 'Interpolate',
    about: 'Makes a curve that passes through every sample.',
    common: ['--method', '--ends', '--start-slope', '--end-slope', '--degree', '--kind', '--euler'],
    also: { '--kind': { words: { '': KINDS[''], rotation: KINDS.rotation, pose: KINDS.pose } } },
  },
  baseline: { label: 'Baseline', about: 'Finds the curve beneath the peaks of a spectrum.', common: ['--dips'], without: ['--euler'] },
  trace: {
    label: 'Trace',
    about: 'Turns the points of a stroke or an outline into a few Bézier segments, and keeps its corners.',
    common: ['--tolerance', '--close', '--corner'],
    without: ['--euler'],
    own: {
      '--tolerance': { label: 'Largest distance', unit: "in the data's unit", hint: 'More gives fewer segments.', mode: 'decimal' },
      '--columns': { label: 'Coordinate columns', empty: 'all that hold numbers' },
    },
  },
  surface: {
    label: 'Surface',
    about: 'Fits values over two or more axes, from points, a grid or a lookup table.',
    common: [SURFACE_SIZE, '--controls', '--smooth', '--ends', '--robust', '--degree', '--matrix'],
    without: [...TIMING, '--euler'],
    also: { '--robust': unlessGrid, '--weights': { when: settings => unlessGrid.when(settings) && unlessMatrix.when(settings) }, '--axes': unlessMatrix, '--columns': unlessMatrix },
    own: {
      '--controls': { label: 'Control points', hint: 'One number for all axes, or one for each, as in 12, 8.', ...onControls },
      '--smooth': { label: 'Smoothing', words: { '': 'none', auto: 'chosen from the data' }, ...onControls },
      '--interpolate': { implied: true, ...onGrid },
      '--ends': { ...FIELDS['--ends'], words: { ...FIELDS['--ends'].words, '': 'not-a-knot', 'not-a-knot': undefined, clamped: 'clamped: level' }, ...onGrid },
      '--degree': { label: 'Degree', empty: '3, a cubic', hint: 'One for all axes, or one for each.' },
      '--periodic': { label: 'Axes that cover exactly one period', empty: 'none' },
      '--period': { label: 'Periods', empty: 'such as lon=360' },
      '--columns': FIELDS['--columns'],
    },
  },
  retime: {
    label: 'Time a path',
    about: 'Moves along the curve from rest to rest, as fast as the limits allow.',
    common: ['--max-velocity', '--max-acceleration', '--max-jerk', '--max-speed', '--max-lateral', '--max-angular-speed'],
    own: { '--where': { label: 'Only the curves with', empty: 'such as item=2' }, '--keep-going': { label: 'Leave out a curve that fails' } },
  },
  import: { label: 'Drawing', about: 'Each path, shape or entity of the drawing is a curve. Show its control points to change it, and download it as SVG or DXF.', common: [] },
  describe: { label: 'Saved result', about: 'A curve, a set or a surface that was saved.', common: [], without: ['--keep-going'], own: { '--where': { label: 'Only the curves with', empty: 'such as sensor=A' } } },
};

export const JOBS_BY_KIND = { table: ['fit', 'smooth', 'interpolate', 'baseline', 'trace', 'surface'], drawing: ['import'], result: ['describe'] };

const fields = {};

// Joins what the commands say of their options with what the page does.
export function learn(forms) {
  for (const [job, { common, without = [], own = {}, also = {} }] of Object.entries(JOBS)) {
    const options = forms[job].filter(({ flag }) => !without.includes(flag)).map(({ flag, help, box, many, words }) => ({
      flag, box, many,
      key: flag in own || flag === '--solver' ? `${job} ${flag}` : flag,
      ...words.length && { words: Object.fromEntries(['', ...words].map(word => [word, word])) },
      ...own[flag] ?? FIELDS[flag] ?? { label: flag, hint: help },
      ...also[flag],
    }));
    const listed = [...common, ...SHAPE, ...CYCLES, ...READING], place = ({ flag }) => (listed.indexOf(flag) + 1 || listed.length + 1);
    const groupOf = ({ flag }) => job === 'describe' || common.includes(flag) ? 'common'
      : job === 'retime' ? 'more' : SHAPE.includes(flag) ? 'shape' : CYCLES.includes(flag) ? 'cycles' : READING.includes(flag) ? 'reading' : 'more';
    fields[job] = [
      ...common.filter(each => each.key).map(each => ({ ...each, group: 'common' })),
      ...options.sort((a, b) => place(a) - place(b)).map(field => ({ ...field, group: field.flag === '--solver' ? 'solver' : groupOf(field) })),
    ];
  }
}

export const fieldOf = (job, flag) => fields[job].find(field => field.flag === flag);

// A job does not see the settings that it has no control for, such as the kind in a baseline.
export function fieldsOf(job, all) {
  const settings = Object.fromEntries(fields[job].filter(({ key }) => key in all).map(({ key }) => [key, all[key]]));
  return fields[job].filter(({ needs = {}, when }) => Object.entries(needs).every(([key, value]) => settings[key] === value) && (!when || when(settings)));
}

// Returns a state with one setting changed. A box that is ticked has the empty text, and what is not set has none.
export function withSetting(state, job, { key, needs, clears = [] }, text) {
  const settings = { ...state.settings, ...text !== undefined && needs, [key]: text };
  if (text !== undefined) for (const flag of clears) delete settings[fieldOf(job, flag)?.key];
  return { ...state, settings: JSON.parse(JSON.stringify(settings)) };
}

// An option that may be repeated has semicolons between its texts.
function words(job, settings, test = ({ group }) => group !== 'solver') {
  return fieldsOf(job, settings).filter(field => field.flag && (field.implied || field.key in settings) && test(field))
    .flatMap(({ flag, key, box, many }) => box ? [flag] : (many ? settings[key].split(';') : [settings[key]]).map(text => `${flag}=${text.trim()}`));
}

// Names the curve that the first step makes. Moved control points belong to that curve alone.
export const curveOf = ({ job, settings }) => JSON.stringify([job, ...words(job, settings).filter(word => word !== '--degree=3')]);

export const movesOf = state => state.moves[curveOf(state)] ?? [];

// Returns each step's command, followed by its options. A chosen solver is named only while it runs.
export function stepsOf(state, running = []) {
  const { job, settings, timed } = state;
  return [
    job, ...words(job, settings, ({ group, key }) => group !== 'solver' || running.includes(settings[key])),
    ...movesOf(state).flatMap(({ key, index, to }) => ['transform', ...key.map(part => `--only=${part}`), `--control=${index}`, `--to=${to}`]),
    ...timed ? ['retime', ...words('retime', settings)] : [],
  ];
}

// Names a result, whichever solver makes it.
export const resultOf = state => JSON.stringify([state.file.id, stepsOf(state)]);

// Names the axes of the picture. A zoom lasts for as long as they do.
export function axesOf({ file, job, settings, timed }) {
  const family = job === 'surface' || job === 'trace' ? job : 'curve';
  return JSON.stringify([file.id, family, words(job, settings, ({ group }) => group === 'reading' || group === 'cycles'), timed && words('retime', settings)]);
}
