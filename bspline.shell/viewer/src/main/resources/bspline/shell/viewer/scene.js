// The picture: a trackball for three columns, a plane for two, values against time otherwise; and the residuals.
import { COLOURS, DIM, GRID, Pen, range } from './canvas.js';

const SAMPLE = '#ffd9a8';
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
const rows = columns => columns[0].map((_, i) => columns.map(column => column[i]));
const centre = ([low, high]) => (low + high) / 2;

// Rodrigues' formula, for the turn that takes the unit vector a to b.
function turned(v, a, b) {
  const axis = cross(a, b), once = cross(axis, v), twice = cross(axis, once);
  return v.map((value, k) => value + once[k] + twice[k] / (1 + dot(a, b)));
}

export class Scene {
  constructor(canvas, strip, hint) {
    Object.assign(this, { canvas, strip, hint, options: {} });
    new ResizeObserver(() => this.draw()).observe(canvas);
    canvas.onpointerdown = event => { canvas.setPointerCapture(event.pointerId); this.grip = event; };
    canvas.onpointerup = canvas.onpointercancel = () => { this.grip = null; };
    canvas.onpointermove = event => this.grip && this.drag(this.grip, this.grip = event);
    canvas.ondblclick = () => this.reset();
    canvas.addEventListener('wheel', event => {
      event.preventDefault();
      this.zoom = Math.min(1e4, Math.max(0.2, this.zoom * Math.exp(-event.deltaY / 600)));
      this.draw();
    }, { passive: false });
    this.reset();
  }

  reset() {
    // Where the x, y and z axes point on the screen: right, up and towards the eye.
    this.frame = [[0.8, -0.21, 0.562], [0.6, 0.28, -0.749], [0, 0.937, 0.35]];
    Object.assign(this, { zoom: 1, pan: [0, 0] }).draw();
  }

  setData(data) { Object.assign(this, { data, fit: null }).reset(); }
  setFit(fit) { Object.assign(this, { fit }).draw(); }
  setOptions(options) { Object.assign(this.options, options); 'againstTime' in options ? this.reset() : this.draw(); }
  get isSpace() { return !this.options.againstTime && this.data?.values.length >= 3; }

  // A sphere under the pointer that flattens into a hyperbolic sheet, so that turning never jerks at its rim.
  onBall({ offsetX, offsetY }) {
    const { clientWidth: width, clientHeight: height } = this.canvas, radius = Math.min(width, height) / 2;
    const x = (offsetX - width / 2) / radius, y = (height / 2 - offsetY) / radius, square = x * x + y * y;
    const point = [x, y, square <= 0.5 ? Math.sqrt(1 - square) : 0.5 / Math.sqrt(square)];
    return point.map(value => value / Math.hypot(...point));
  }

  drag(from, to) {
    if (this.isSpace) {
      this.frame = this.frame.map(axis => turned(axis, this.onBall(from), this.onBall(to)));
    } else {
      this.pan = [this.pan[0] + (from.offsetX - to.offsetX) / this.zoom, this.pan[1] + (to.offsetY - from.offsetY) / this.zoom];
    }
    this.draw();
  }

  draw() {
    if (!this.fit) return;
    const pen = new Pen(this.canvas);
    if (this.isSpace) this.drawSpace(pen);
    else if (this.options.againstTime) this.drawAgainstTime(pen);
    else this.drawPlane(pen);
    this.hint.textContent = `drag to ${this.isSpace ? 'turn' : 'move'}, scroll to zoom, double-click to reset`;
    const strip = new Pen(this.strip), { times, timeLabel } = this.data;
    const across = this.options.againstTime ? this.window(range(times), 0, strip.area.width) : range(times);
    const place = strip.axes(across, [0, 1.05 * this.fit.max || 1], timeLabel, 'distance from the curve');
    strip.dots(times.map((t, i) => place(t, this.fit.residuals[i])), SAMPLE, this.radius);
  }

  get radius() { return this.data.times.length > 1500 ? 0.9 : this.data.times.length > 200 ? 1.4 : 2.6; }

  // The part of a range that the zoom and the pan leave in view, with a margin.
  window([low, high], axis, pixels) {
    const middle = centre([low, high]) + this.pan[axis] * (high - low) / pixels, half = 0.53 * (high - low) / this.zoom;
    return [middle - half, middle + half];
  }

  layers(pen, place, columns, colour, sampleColour) {
    const points = source => rows(columns(source)).map(row => place(...row));
    if (this.options.polygon) {
      pen.line(points(this.fit.polygon), `${DIM}80`);
      pen.dots(points(this.fit.polygon), DIM, 2.2);
    }
    pen.dots(points(this.data), sampleColour, this.radius);
    pen.line(points(this.fit.curve), colour, 2);
  }

  drawAgainstTime(pen) {
    const { times, values, names, timeLabel } = this.data, { width, height, left, top } = pen.area;
    const place = pen.axes(this.window(range(times), 0, width), this.window(range(...values), 1, height), timeLabel, values.length === 1 ? names[0] : '');
    values.forEach((_, c) => {
      this.layers(pen, place, source => [source.times, source.values[c]], COLOURS[c], values.length === 1 ? SAMPLE : `${COLOURS[c]}90`);
      if (values.length > 1) pen.text(names[c], left + 8, top + 16 * (c + 1), 'left', COLOURS[c]);
    });
  }

  drawPlane(pen) {
    const { width, height } = pen.area, [across, up] = this.data.values.map(column => range(column));
    const unit = Math.max((across[1] - across[0]) / width, (up[1] - up[0]) / height) * 1.1;
    const around = (middle, pixels, axis) => this.window([middle - unit * pixels / 2, middle + unit * pixels / 2], axis, pixels);
    const place = pen.axes(around(centre(across), width, 0), around(centre(up), height, 1), ...this.data.names);
    this.layers(pen, place, source => source.values, COLOURS[0], SAMPLE);
  }

  drawSpace(pen) {
    const box = this.data.values.slice(0, 3).map(column => range(column));
    const reach = Math.hypot(...box.map(([low, high]) => high - low)) / 2;
    const place = (...point) => {
      const [x, y, z] = [0, 1, 2].map(k => this.frame.reduce((sum, axis, a) => sum + axis[k] * (point[a] - centre(box[a])) / reach, 0));
      const scale = this.zoom * Math.min(pen.width, pen.height) * 0.5 / Math.max(0.1, 1 - z / 6);
      return [pen.width / 2 + scale * x, pen.height / 2 - scale * y, z];
    };
    const corner = bits => place(...box.map((ends, a) => ends[(bits >> a) & 1]));
    for (let a = 0; a < 3; a++) {
      for (let bits = 0; bits < 8; bits++) if (!((bits >> a) & 1)) pen.line([corner(bits), corner(bits | 1 << a)], GRID);
      const [from, to] = [corner(0), corner(1 << a)];
      pen.text(this.data.names[a], (from[0] + to[0]) / 2 - 8, (from[1] + to[1]) / 2 + 14, 'right');
    }
    const points = source => rows(source.values.slice(0, 3)).map(row => place(...row));
    if (this.options.polygon) {
      pen.line(points(this.fit.polygon), `${DIM}80`);
      pen.dots(points(this.fit.polygon), DIM, 2.2);
    }
    // Short stretches from back to front, the far ones dimmer and thinner.
    const curve = points(this.fit.curve), stretches = [];
    for (let i = 0; i < curve.length - 1; i += 8) stretches.push(curve.slice(i, i + 9));
    for (const stretch of stretches.sort((a, b) => a[0][2] - b[0][2])) {
      const near = Math.max(-1, Math.min(1, 1.5 * stretch[0][2]));
      pen.line(stretch, `hsl(200 ${75 + 25 * near}% ${46 + 20 * near}%)`, 4.5 + 1.8 * near);
    }
    pen.dots(points(this.data), SAMPLE, this.radius * 0.7);
  }
}
