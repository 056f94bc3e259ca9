// The picture and the pointer. A zoom redraws what is at hand at once, and then asks for the detail.
import { moveControl } from './actions.js';
import { Pen } from './canvas.js';
import { drawPanel, frameOf } from './panel.js';
import { look, store, update } from './store.js';

// The frame says where the x, y and z axes point on the screen: right, up and towards the eye.
const CAMERA = { frame: [[0.8, -0.21, 0.562], [0.6, 0.28, -0.749], [0, 0.937, 0.35]], zoom: 1, pan: [0, 0] };
const WHOLE = { ...CAMERA, time: undefined, across: undefined, up: undefined };
const NARROW = matchMedia('(max-width: 720px)');
const REACH = { mouse: 9, pen: 12, touch: 20 }; // pixels from which a control point is picked

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];

// Rodrigues' formula, for the turn that takes the unit vector a to b.
function turned(v, a, b) {
  const axis = cross(a, b), once = cross(axis, v), twice = cross(axis, once);
  return v.map((value, k) => value + once[k] + twice[k] / (1 + dot(a, b)));
}

// A sphere under the pointer that flattens into a hyperbolic sheet, so that turning never jerks at its rim.
function onBall({ left, top, width, height }, [px, py]) {
  const radius = Math.min(width, height) / 2, x = (px - left - width / 2) / radius, y = (top + height / 2 - py) / radius, square = x * x + y * y;
  const point = [x, y, square <= 0.5 ? Math.sqrt(1 - square) : 0.5 / Math.sqrt(square)];
  return point.map(value => value / Math.hypot(...point));
}

// Returns a range shrunk by a factor, so that the place that was at one share of it is at another.
function moved([low, high], from, to, factor) {
  const length = Math.max((high - low) / factor, 1e-12 * Math.max(Math.abs(low), Math.abs(high))), start = low + from * (high - low) - to * length;
  return [start, start + length];
}

// Slides a range into another, or returns nothing if it covers that.
function inside([low, high], [first, last]) {
  const shift = Math.max(first - low, 0) - Math.max(high - last, 0);
  return high - low < last - first ? [low + shift, high + shift] : undefined;
}

// Returns a coordinate with no more digits than a pixel of this size tells apart.
const snapped = (value, pixel) => Number(value.toPrecision(Math.max(1, Math.min(17, 2 + Math.ceil(Math.log10(Math.abs(value) / pixel))))));

export class Scene {
  constructor(canvas) {
    Object.assign(this, { canvas, drawn: [], fingers: new Map() });
    const at = ({ clientX, clientY }) => [clientX - canvas.getBoundingClientRect().left, clientY - canvas.getBoundingClientRect().top];
    canvas.onpointerdown = event => {
      canvas.setPointerCapture(event.pointerId);
      this.fingers.set(event.pointerId, at(event));
      this.held = this.under(at(event));
      this.handle = this.fingers.size === 1 ? this.handleAt(at(event), REACH[event.pointerType] ?? REACH.mouse) : undefined;
    };
    canvas.onpointerup = canvas.onpointercancel = event => this.release(event.pointerId);
    canvas.onpointermove = event => {
      if (this.fingers.has(event.pointerId)) this.drag(event.pointerId, at(event));
      else canvas.style.cursor = this.handleAt(at(event), REACH.mouse) ? 'move' : '';
    };
    // A finger scrolls the page over the picture, unless it has a control point or is one of two.
    canvas.addEventListener('touchmove', event => (this.handle || event.touches.length > 1) && event.cancelable && event.preventDefault(), { passive: false });
    canvas.ondblclick = () => this.shown && look(WHOLE);
    canvas.addEventListener('wheel', event => {
      const index = this.under(at(event));
      if (index < 0) return;
      event.preventDefault();
      this.move(index, at(event), at(event), Math.exp(-event.deltaY / (event.deltaMode ? 15 : 400)));
    }, { passive: false });
    new ResizeObserver(() => requestAnimationFrame(() => {
      this.draw();
      update({ pixels: Math.max(100, canvas.clientWidth) });
    })).observe(canvas.parentElement);
  }

  // Draws what is shown, unless it is drawn already.
  show(shown) {
    if (shown?.answer === this.shown?.answer && shown?.state.view === this.shown?.state.view) return;
    this.shown = shown && { ...shown };
    this.draw();
  }

  get view() {
    return { ...CAMERA, ...this.shown.state.view };
  }

  under([x, y]) {
    return this.drawn.findIndex(({ area: { left, top, width, height } }) => x >= left && x <= left + width && y >= top && y <= top + height);
  }

  // Returns the control point that is nearest to a place, if one is in reach.
  handleAt([x, y], reach) {
    if (!this.shown?.answer.editable || (store.attempt && !store.attempt.recorded)) return undefined;
    let nearest;
    for (const { panel, place, shift, area } of this.drawn.filter(({ area: { top, height } }) => y > top - reach && y < top + height + reach)) {
      for (const { controls, points } of panel.series.filter(series => series.controls)) {
        controls.indices.forEach((index, k) => {
          const [px, py] = place(...points.map(axis => axis[k])), distance = Math.hypot(px - x, py - y);
          if (distance > (nearest?.distance ?? reach) || px < area.left - 5 || px > area.left + area.width + 5) return;
          nearest = { distance, shift, index, from: [x, y], key: controls.key, columns: controls.columns, values: controls.values[k] };
        });
      }
    }
    return nearest;
  }

  dragHandle([x, y]) {
    const { from, shift, key, index, columns, values, moved } = this.handle, to = [...values];
    if (!moved && Math.hypot(x - from[0], y - from[1]) < 2) return;
    shift(x - from[0], y - from[1]).forEach((by, a) => {
      if (columns[a] >= 0 && by !== 0) to[columns[a]] = snapped(values[columns[a]] + by, Math.hypot(shift(1, 0)[a], shift(0, 1)[a]));
    });
    // The axes stand still, or the point would slide away from under the pointer.
    this.handle.moved = store.dragging = true;
    this.frozen ??= this.drawn;
    moveControl({ key, index, to }, moved);
  }

  release(id) {
    this.fingers.delete(id);
    Object.assign(this, { handle: undefined, frozen: undefined });
    store.dragging = false;
    this.draw();
  }

  drag(id, to) {
    const from = this.fingers.get(id), other = [...this.fingers].find(([key]) => key !== id)?.[1], target = this.drawn[this.held];
    this.fingers.set(id, to);
    if (this.handle) return this.dragHandle(to);
    if (!target) return;
    if (other) {
      const distance = point => Math.max(1, Math.hypot(point[0] - other[0], point[1] - other[1]));
      this.move(this.held, other, other, distance(to) / distance(from));
    } else if (target.panel.shape === 'space') {
      look({ frame: this.view.frame.map(axis => turned(axis, onBall(target.area, from), onBall(target.area, to))) });
    } else {
      this.move(this.held, from, to, 1);
    }
  }

  // Magnifies a panel by a factor, and brings what was under one point under another. The first zoom notes the whole.
  move(index, from, to, factor) {
    const { panel: { shape, axes }, area: { left, top, width, height }, across, up } = this.drawn[index], { view } = this;
    const x = () => moved(across, (from[0] - left) / width, (to[0] - left) / width, factor);
    const y = () => moved(up, 1 - (from[1] - top) / height, 1 - (to[1] - top) / height, factor);
    const whole = view.whole && ((shape === 'time' ? view.time : view.across) || view.zoomed === index) ? view.whole : axes.map(({ range }) => range);
    if (shape === 'time') look({ whole, zoomed: index, time: inside(x(), whole[0]) });
    if (shape === 'plane') look({ across: x(), up: y() });
    if (shape === 'map') {
      const [u, v] = [inside(x(), whole[0]), inside(y(), whole[1])];
      look({ whole, zoomed: index, across: u && v && u, up: u && v });
    }
    if (shape === 'space') {
      const middle = [left + width / 2, top + height / 2];
      look({ zoom: view.zoom * factor, pan: view.pan.map((shift, k) => to[k] - middle[k] - (from[k] - middle[k] - shift) * factor) });
    }
  }

  // The panels fill the stage, and scroll if they would get too low. On a phone the page scrolls, and none is taller than it is wide.
  heights() {
    const { panels, columns } = this.shown.answer.figure, rows = panels.filter((_, p) => p % columns === 0).map(({ height }) => height);
    if (NARROW.matches) return rows.map(height => Math.min(Math.max(130, panels[0].heat ? height : 0.8 * height), this.canvas.clientWidth));
    const fill = this.canvas.parentElement.clientHeight / rows.reduce((a, b) => a + b);
    // A map of ground has the height that keeps it to scale, and is never stretched.
    const scale = panels[0].heat ? Math.min(Math.max(fill, 0.5), 1) : Math.max(fill, 0.6);
    return rows.map(height => Math.max(110, scale * height));
  }

  draw() {
    if (!this.shown) return;
    const { figure: { panels, columns }, editable } = this.shown.answer, { view } = this, heights = this.heights();
    const above = row => heights.slice(0, row).reduce((a, b) => a + b, 0);
    this.canvas.style.height = `${Math.floor(above(heights.length))}px`;
    const pen = new Pen(this.canvas), width = this.canvas.clientWidth / columns;
    const firstTimed = panels.findIndex(({ shape }) => shape === 'time');
    const cells = panels.map(({ shape }, p) => {
      const row = Math.floor(p / columns);
      return { left: p % columns * width, top: above(row), width, height: heights[row], named: shape !== 'time' || p < firstTimed + columns || p + columns >= panels.length };
    });
    // All panels line up, beside the widest label of any.
    const gutter = Math.max(...panels.map((panel, p) => frameOf(pen, panel, cells[p], view, 50).gutter));
    this.drawn = panels.map((panel, p) => {
      const frame = this.frozen?.[p] ?? frameOf(pen, panel, cells[p], view, gutter);
      drawPanel(pen, panel, cells[p], frame, editable);
      return { ...frame, panel };
    });
  }
}
