// Round values for an axis, with labels that tell them apart and never overlap.
const MULTIPLES = [1, 2, 5];

const stepOf = rank => MULTIPLES[(rank % 3 + 3) % 3] * 10 ** Math.floor(rank / 3);

// All labels of an axis have one form: plain digits, unless an exponent is much shorter.
export function labels(values, step) {
  const last = Math.floor(Math.log10(step) + 1e-9), size = Math.max(...values.map(Math.abs));
  const powers = values.map(value => value === 0 ? '0'
    : value.toExponential(Math.min(16, Math.max(0, Math.floor(Math.log10(Math.abs(value)) + 1e-9) - last))).replace(/\.?0*e\+?/, 'e'));
  if (last < -20 || size >= 1e21) return powers;
  const plain = values.map(value => (value + 0).toLocaleString('en', { useGrouping: size >= 1e5, maximumFractionDigits: Math.max(0, -last) }));
  const longest = texts => Math.max(...texts.map(text => text.length));
  return longest(plain) > Math.max(10, longest(powers) + 2) ? powers : plain;
}

function every(step, [low, high]) {
  const first = Math.ceil(low / step), values = Array.from({ length: Math.min(100, Math.floor(high / step) - first + 1) }, (_, k) => (first + k) * step + 0);
  return labels(values, step).map((label, k) => [values[k], label]);
}

// Returns pairs of a value and its label: about so many pixels apart, never closer than a label is long, and always at least two.
export function ticks(range, pixels, apart, lengthOf) {
  const length = range[1] - range[0];
  if (!(length > 0 && length < Infinity)) return [];
  let rank = 3 * Math.floor(Math.log10(length / 20)), found = every(stepOf(rank), range);
  const gap = () => pixels * stepOf(rank) / length, longest = () => Math.max(...found.map(([, label]) => lengthOf(label)));
  while (gap() < Math.max(apart, 1.5 * longest())) {
    const fewer = every(stepOf(rank + 1), range);
    if (fewer.length < 2) return gap() > 1.1 * longest() ? found : [found[0], found.at(-1)];
    [rank, found] = [rank + 1, fewer];
  }
  return found;
}

// Both ends of a range, with three digits of its length.
export const extent = range => labels(range.map(end => Math.abs(end) < 5e-4 * (range[1] - range[0]) ? 0 : end), (range[1] - range[0]) / 100).join(' to ');
