// A pad on which one stroke is drawn, and then traced.
import { open } from './actions.js';
import { COLOURS, Pen } from './canvas.js';
import { tags } from './dom.js';

const { canvas, div, p } = tags;
const TOLERANCE = '3'; // pixels, which is about a hand's tremor
const CLOSING = 15; // a stroke that ends this near to its start is closed

let points = null;

function extend(event) {
  const pad = event.currentTarget, { left, top } = pad.getBoundingClientRect(), moves = event.getCoalescedEvents?.() ?? [];
  for (const { clientX, clientY } of moves.length ? moves : [event]) points.push([clientX - left, clientY - top]);
  new Pen(pad).line(points, COLOURS[0], 2);
}

function finish({ currentTarget: pad }) {
  const stroke = points ?? [], distance = ([x, y]) => Math.hypot(x - stroke[0][0], y - stroke[0][1]);
  const reach = stroke.reduce((most, point) => Math.max(most, distance(point)), 0);
  points = null;
  if (reach < CLOSING) return;
  const closed = reach > 3 * CLOSING && distance(stroke.at(-1)) < CLOSING;
  // A closed stroke stops short of its start, so that an overshoot makes no hook.
  const kept = closed ? stroke.slice(0, stroke.findLastIndex(point => distance(point) >= CLOSING) + 1) : stroke;
  const rows = kept.map(([x, y]) => `${x.toFixed(1)},${(pad.clientHeight - y).toFixed(1)}\n`);
  open(new File(['x,y\n', ...rows.filter((row, k) => row !== rows[k - 1])], 'stroke.csv'), 'trace', { 'trace --tolerance': TOLERANCE, ...closed && { '--close': '' } }, true);
}

export const sketchPad = () => div({ id: 'pad', key: 'pad' },
  p({}, 'Draw a stroke with the mouse, a pen or a finger. It is traced when you let go, and closed if it ends where it began.'),
  canvas({
    onPointerDown: event => {
      event.currentTarget.setPointerCapture(event.pointerId);
      points = [];
      extend(event);
    },
    onPointerMove: event => points && extend(event),
    onPointerUp: finish,
    onPointerCancel: () => { points = null; },
  }));
