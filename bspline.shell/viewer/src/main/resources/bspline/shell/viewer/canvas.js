// Drawing on a canvas: lines, dots and axes, in CSS pixels.
export const COLOURS = ['#5cc8ff', '#ff9d5c', '#63dba4', '#e58ad0', '#f2d05e', '#a89bff'];
export const DIM = '#94a0b3';
export const GRID = '#2b3442';

export function figure(value) {
  const size = Math.abs(value);
  return size !== 0 && (size < 1e-4 || size >= 1e6) ? value.toExponential(2) : String(Number(value.toPrecision(3)));
}

export function range(...arrays) {
  let low = Infinity, high = -Infinity;
  for (const array of arrays) for (const value of array) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return high > low ? [low, high] : [low - 0.5, high + 0.5];
}

function ticks([low, high], count) {
  const rough = (high - low) / Math.max(1, count), power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find(multiple => multiple * power >= rough * 0.999);
  const first = Math.ceil(low / step), length = Math.min(50, Math.floor(high / step) - first + 1);
  return Array.from({ length }, (_, k) => Number(((first + k) * step).toPrecision(12)));
}

export class Pen {
  constructor(canvas) {
    this.width = canvas.clientWidth;
    this.height = canvas.clientHeight;
    canvas.width = this.width * devicePixelRatio;
    canvas.height = this.height * devicePixelRatio;
    this.context = canvas.getContext('2d');
    this.context.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(this.context, { font: '11px system-ui, sans-serif', lineJoin: 'round', lineCap: 'round' });
  }

  line(points, colour, width = 1) {
    Object.assign(this.context, { strokeStyle: colour, lineWidth: width }).beginPath();
    for (const [x, y] of points) this.context.lineTo(x, y);
    this.context.stroke();
  }

  dots(points, colour, radius) {
    Object.assign(this.context, { fillStyle: colour }).beginPath();
    for (const [x, y] of points) {
      this.context.moveTo(x + radius, y);
      this.context.arc(x, y, radius, 0, 2 * Math.PI);
    }
    this.context.fill();
  }

  text(words, x, y, textAlign = 'left', fillStyle = DIM) {
    Object.assign(this.context, { textAlign, fillStyle }).fillText(words, x, y);
  }

  get area() {
    return { left: 76, top: 28, width: this.width - 100, height: this.height - 66 };
  }

  // Draws a grid with labels, confines later drawing to it, and returns the map from values to pixels.
  axes(across, up, xLabel, yLabel) {
    const { left, top, width, height } = this.area;
    const place = (x, y) => [left + width * (x - across[0]) / (across[1] - across[0]), top + height * (up[1] - y) / (up[1] - up[0])];
    const label = value => value !== 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e7) ? value.toExponential() : String(value);
    for (const x of ticks(across, width / 90)) {
      this.line([place(x, up[0]), place(x, up[1])], GRID, 0.6);
      this.text(label(x), place(x, 0)[0], top + height + 15, 'center');
    }
    for (const y of ticks(up, Math.max(2, height / 60))) {
      this.line([place(across[0], y), place(across[1], y)], GRID, 0.6);
      this.text(label(y), left - 8, place(0, y)[1] + 4, 'right');
    }
    this.text(xLabel, left + width, top + height + 31, 'right');
    this.text(yLabel, left, top - 10);
    this.context.beginPath();
    this.context.rect(left - 4, top - 4, width + 8, height + 8);
    this.context.clip();
    return place;
  }
}
