// What each option is called on the page, and what it means. One that is missing here shows its flag and its help.
//   label, hint   what the user reads; unit stands after the label, and empty in a field that is not set
//   words         a menu, as labels by the option's words; the empty word leaves the option out
//   needs         other settings without which this one is neither shown nor sent
//   when          the same, as a test of the settings
//   clears        options that this one replaces
const DATA = "in the data's unit";
const isMotion = settings => Boolean(settings['--kind']);
const isPlain = settings => !isMotion(settings);
const isAutomatic = settings => !settings.size;
const number = { mode: 'decimal' };

export const KINDS = {
  '': 'plain values',
  rotation: 'rotations',
  pose: 'poses',
  quaternion: 'quaternions, as four columns',
  se3: 'poses that move in screws (SE(3))',
};

export const FIELDS = {
  '--kind': { label: 'The values are', words: KINDS, hint: 'A pose is a position with a rotation.' },
  '--degree': { label: 'Degree', empty: '3, a cubic', hint: '1 gives straight pieces, and 5 a smoother curve.', ...number },
  '--controls': { label: 'Control points', needs: { size: 'controls' }, hint: 'More follow the data more closely.', ...number },
  '--placement': { label: 'Knots lie', needs: { size: 'controls' }, words: { '': 'evenly', quantile: 'closer where the samples are' } },
  '--knots': { label: 'Knots', needs: { size: 'knots' }, empty: 'such as 2, 3.5, 7', hint: 'The times at which the pieces join, written as in the file.' },
  '--tolerance': {
    label: 'Largest error', unit: DATA, needs: { size: 'tolerance' }, hint: 'Every sample lies within this distance of the curve.', ...number,
    when: settings => !['rotation', 'quaternion'].includes(settings['--kind']),
  },
  '--angle-tolerance': { label: 'Largest angle', unit: 'radians', needs: { size: 'tolerance' }, when: isMotion, hint: 'One degree is 0.0175.', ...number },
  '--smooth': { label: 'Smoothing', empty: 'none', hint: 'The weight λ of the roughness penalty, or auto.', when: ({ size }) => size !== 'tolerance' },
  '--lambda': { label: 'Smoothing', empty: 'by cross-validation', hint: 'The weight λ of the roughness penalty. More is smoother.' },
  '--robust': { label: 'Set outliers aside' },
  '--standard-errors': { label: 'Show a 95% confidence band', when: isPlain },
  '--noise': { label: 'The noise is', when: isAutomatic, words: { '': 'found from the data', independent: 'independent', correlated: 'correlated' } },
  '--quantile': { label: 'Quantile', empty: 'none: the mean', hint: 'With 0.9, nine samples in ten lie below the curve.', ...number, when: settings => isAutomatic(settings) && isPlain(settings) },
  '--dips': { label: 'The peaks point down' },
  '--corner': { label: 'Least turn of a corner', unit: 'degrees', empty: '10', hint: 'Gentler turns are rounded.', ...number },

  '--increasing': { label: 'Never falls', when: isPlain, clears: ['--decreasing'] },
  '--decreasing': { label: 'Never rises', when: isPlain, clears: ['--increasing'] },
  '--convex': { label: 'Convex: the slope never falls', when: isPlain, clears: ['--concave'] },
  '--concave': { label: 'Concave: the slope never rises', when: isPlain, clears: ['--convex'] },
  '--min': { label: 'Never below', unit: DATA, empty: 'no bound', when: isPlain },
  '--max': { label: 'Never above', unit: DATA, empty: 'no bound', when: isPlain },
  '--pin-ends': { label: 'Pass through the first and last samples' },

  '--periodic': { label: 'The data cover exactly one period' },
  '--period': { label: 'Period', empty: 'such as 12, 2pi or 1d', hint: 'Later cycles are folded onto the first.', clears: ['--close'] },
  '--close': { label: 'Join the last point to the first', clears: ['--period'] },
  '--wrap': { label: 'Columns that are angles', empty: 'such as heading=360', hint: 'Give each with its full turn.' },

  '--method': {
    label: 'Method',
    words: {
      '': 'a smooth spline', pchip: 'no overshoot (PCHIP)', makima: 'little overshoot (Akima)', previous: 'hold each value',
      hermite: 'given slopes (Hermite)', pieces: 'a spline, by its pieces', bspline: 'a spline, by collocation', blocks: 'a periodic spline, by blocks',
    },
  },
  '--ends': {
    label: 'Ends',
    words: { '': 'as suits the degree', natural: 'natural: no bend', clamped: 'clamped: given slopes', periodic: 'periodic', 'not-a-knot': 'not-a-knot' },
  },
  '--start-slope': { label: 'Slope at the start', empty: '0', hint: 'One for each column.', needs: { '--ends': 'clamped' } },
  '--end-slope': { label: 'Slope at the end', empty: '0', needs: { '--ends': 'clamped' } },
  '--means': { label: 'Each value is the mean until the next time', clears: ['--totals'] },
  '--totals': { label: 'Each value is the total until the next time', clears: ['--means'] },

  '--max-velocity': { label: 'Largest velocity', unit: 'per second', empty: 'no limit', hint: 'One limit for all columns, or one for each, as in 2, 2, 0.5.' },
  '--max-acceleration': { label: 'Largest acceleration', unit: 'per second²', empty: 'no limit' },
  '--max-jerk': { label: 'Largest jerk', unit: 'per second³', empty: 'no limit', hint: 'A limit makes the acceleration continuous.' },
  '--max-speed': { label: 'Largest speed along the path', unit: 'per second', empty: 'no limit', ...number },
  '--max-lateral': { label: 'Largest sideways acceleration', unit: 'per second²', empty: 'no limit', ...number },
  '--max-angular-speed': { label: 'Largest angular speed', unit: 'radians per second', empty: 'no limit', hint: 'For rotations and poses.', ...number },

  '--time': { label: 'Time', clears: ['--time-step'] },
  '--time-step': { label: 'Time between rows', empty: 'such as 0.5 or 20ms', hint: 'For a file with no column of times.', clears: ['--time'] },
  '--time-unit': { label: 'The times count', words: { '': 'any quantity', s: 'seconds', ms: 'milliseconds', us: 'microseconds', ns: 'nanoseconds' } },
  '--time-zone': { label: 'Time zone', empty: 'UTC', hint: 'Such as Europe/Berlin or +01:00.' },
  '--date-format': { label: 'Date pattern', empty: 'such as dd.MM.uuuu HH:mm' },
  '--date-order': { label: 'Dates have', words: { '': 'the order that the file shows', dmy: 'the day first', mdy: 'the month first' } },
  '--columns': { label: 'Value columns', empty: 'all that hold numbers', hint: 'Names or numbers, with commas between.' },
  '--by': { label: 'A curve for each', empty: 'a column, such as sensor' },
  '--separate': { label: 'A curve of its own for each column' },
  '--keep-going': { label: 'Leave out a series that fails' },
  '--where': { label: 'Only rows with', empty: 'such as sensor=A', hint: 'Put semicolons between conditions.' },
  '--weights': { label: 'Column of weights', empty: 'none' },
  '--slopes': { label: 'Columns of slopes', empty: 'none', when: isPlain },
  '--accelerations': { label: 'Columns of accelerations', empty: 'none', when: isPlain },
  '--axes': { label: 'Axis columns', empty: 'the first two' },
  '--matrix': { label: 'The file is a lookup table', hint: 'One axis runs down the first column, and the other along the first row.' },
  '--euler': { label: 'Euler angles', empty: 'none: quaternions', hint: 'In degrees. ZYX turns about the body’s axes, and zyx about fixed ones.', when: isMotion },
  '--lines': { label: 'Only lines', empty: 'such as 5:90' },
  '--sheet': { label: 'Sheet of the workbook', empty: 'the first with a table' },
  '--skip-missing': { label: 'Skip rows with missing cells' },
  '--missing': { label: 'Missing cells are written', empty: 'such as -999', hint: 'Write none if such numbers are real.' },
  '--decimal': { label: 'Decimal mark', words: { '': 'as the file shows', point: 'a point', comma: 'a comma' } },
  '--encoding': { label: 'Character set', empty: 'such as windows-1250' },

  '--at': { label: 'Plane' },
  '--solver': { label: 'Solver' },
};

export const TIMES = { row: 'the row number', chord: 'the distance along the path (chord)', centripetal: 'the root of each step’s length (centripetal)' };
