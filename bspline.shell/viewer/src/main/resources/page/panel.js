// Draws the panels of a figure. What they hold was decided by the view command, as for a plot.
import { COLOURS, DIM, GRID } from './canvas.js';
import { extent, ticks } from './ticks.js';

const SAMPLE = '#ffd9a8';
const OUTLIER = '#ff5f6d';
const centre = ([low, high]) => (low + high) / 2;
const widened = ([low, high], share) => [low - share * (high - low), high + share * (high - low)];
const hex = rgb => `#${rgb.toString(16).padStart(6, '0')}`;

// Returns where a panel's axes lie in its cell, given the room for the labels on their left.
export function frameOf(pen, panel, cell, view, gutter) {
  if (panel.shape === 'space') return spaceFrame(panel, cell, view);
  const dated = panel.axes[0].ticks?.some(([, label]) => label.includes('\n'));
  const bar = panel.heat ? 32 + Math.max(0, ...panel.heat.contours.map(({ text }) => pen.width(text))) : 16;
  const foot = (dated ? 33 : 20) + (cell.named ? 15 : 0);
  const area = { left: cell.left + gutter, top: cell.top + 24, width: cell.width - gutter - bar, height: cell.height - 24 - foot };
  const [across, up] = ranges(panel, area, view), levels = ticks(up, area.height, 32, () => 12);
  const scale = [area.width / (across[1] - across[0]), area.height / (up[1] - up[0])];
  return {
    area, across, up, levels,
    gutter: 16 + Math.max(20, ...levels.map(([, label]) => pen.width(label))),
    place: (u, v) => [area.left + (u - across[0]) * scale[0], area.top + (up[1] - v) * scale[1]],
    shift: (dx, dy) => [dx / scale[0], -dy / scale[1]],
  };
}

function spaceFrame({ axes }, cell, { frame, zoom, pan }) {
  const box = axes.map(({ range }) => range), middle = box.map(centre);
  const reach = Math.hypot(...box.map(([low, high]) => high - low)) / 2, scale = zoom * Math.min(cell.width, cell.height) * 0.5;
  return {
    area: cell, box, gutter: 0,
    place: (...point) => {
      const [x, y, z] = [0, 1, 2].map(k => frame.reduce((sum, axis, a) => sum + axis[k] * (point[a] - middle[a]) / reach, 0));
      return [cell.left + cell.width / 2 + pan[0] + scale * x, cell.top + cell.height / 2 + pan[1] - scale * y, z];
    },
    shift: (dx, dy) => frame.map(([x, y]) => (x * dx - y * dy) * reach / scale),
  };
}

// With handles, control points are drawn large enough to be picked.
export function drawPanel(pen, panel, cell, frame, handles) {
  const { area, place } = frame;
  let x = cell.left + 10;
  const names = panel.series.filter(({ name, style }) => name && style === 'curve').map(({ name }) => name).join(', ');
  const legend = [[panel.title, '#e3e8f0'], [panel.shape === 'space' || panel.axes[1].label === names ? '' : panel.axes[1].label, DIM],
    ...panel.series.map(({ name, style, colour }) => [name, style === 'outliers' ? OUTLIER : COLOURS[colour % COLOURS.length] + (style === 'band' ? 'a0' : '')])];
  pen.within(cell, () => {
    for (const [text, colour] of new Map(legend.filter(([text]) => text))) {
      pen.text(text, x, cell.top + 15, 'left', colour);
      x += pen.width(text) + 12;
    }
  });
  if (panel.shape === 'space') drawBox(pen, panel, cell, frame);
  else drawGrid(pen, panel, cell, frame);
  pen.within(area, () => panel.heat ? drawMap(pen, panel, place) : drawSeries(pen, panel, place, handles));
  if (panel.heat) drawBar(pen, panel, cell, area);
}

// An axis of dates brings its own ticks.
function drawGrid(pen, { axes: [axis] }, cell, { area, place, across, up, levels }) {
  const marks = axis.ticks ?? ticks(across, area.width, 60, label => pen.width(label) + 6);
  for (const [x, label] of marks.filter(([x]) => x >= across[0] && x <= across[1])) {
    pen.line([place(x, up[0]), place(x, up[1])], GRID, 0.6);
    pen.label(label, place(x, 0)[0], area.top + area.height + 14, 'center', cell);
  }
  for (const [y, label] of levels) {
    pen.line([place(across[0], y), place(across[1], y)], GRID, 0.6);
    pen.text(label, area.left - 6, place(0, y)[1] + 4, 'right');
  }
  if (cell.named) pen.label(axis.label, area.left + area.width / 2, cell.top + cell.height - 6, 'center', cell);
}

function ranges({ shape, axes }, { width, height }, view) {
  if (shape === 'time') return [view.time ?? axes[0].range, widened(axes[1].range, 0.04)];
  const [across, up] = view.across ? [view.across, view.up] : axes.map(({ range }) => widened(range, shape === 'map' ? 0 : 0.04));
  if (shape === 'map') return [across, up];
  const half = Math.max((across[1] - across[0]) / width, (up[1] - up[0]) / height) / 2;
  return [[centre(across) - half * width, centre(across) + half * width], [centre(up) - half * height, centre(up) + half * height]];
}

function drawSeries(pen, { series, shape }, place, handles) {
  const alone = series.every(({ colour }) => colour === 0), tops = [];
  for (const { style, colour, controls, points: [xs, ys, zs] } of series) {
    const points = xs.map((x, i) => place(x, ys[i], zs?.[i])), own = COLOURS[colour % COLOURS.length];
    if (style === 'band') pen.area(points, `${own}40`);
    if (style === 'samples') pen.dots(points, alone ? SAMPLE : `${own}b0`, points.length > 200 ? 1.1 : 2.4);
    if (style === 'outliers') pen.crosses(points, OUTLIER);
    if (style === 'zero' || style === 'polygon') pen.line(points, `${DIM}90`);
    if (style === 'limit') pen.line(points, own, 1, [5, 4]);
    if (style === 'knots') pen.dots(points, '#fff', 2.4);
    if (style === 'curve' && shape !== 'space') pen.line(points, own, 1.8);
    if (style === 'curve' && shape === 'space') drawWithDepth(pen, points);
    if (style === 'polygon') tops.push([points, handles && controls]);
  }
  for (const [points, movable] of tops) pen.dots(points, movable ? '#10141b' : DIM, movable ? 4 : 2.4, movable ? '#fff' : undefined);
}

// Short stretches from back to front, the far ones dimmer and thinner.
function drawWithDepth(pen, curve) {
  const stretches = [];
  for (let i = 0; i < curve.length - 1; i += 8) stretches.push(curve.slice(i, i + 9));
  for (const stretch of stretches.sort((a, b) => a[0][2] - b[0][2])) {
    const near = Math.max(-1, Math.min(1, 1.5 * stretch[0][2]));
    pen.line(stretch, `hsl(200 ${75 + 25 * near}% ${52 + 18 * near}%)`, 1.7 + 0.7 * near);
  }
}

function drawBox(pen, panel, cell, { box, place }) {
  const corner = bits => place(...box.map((ends, a) => ends[(bits >> a) & 1]));
  pen.within(cell, () => {
    for (let a = 0; a < 3; a++) {
      for (let bits = 0; bits < 8; bits++) if (!((bits >> a) & 1)) pen.line([corner(bits), corner(bits | 1 << a)], GRID);
      const start = a === 1 ? 1 : 0, [from, to] = [corner(start), corner(start | 1 << a)];
      const y = Math.min((from[1] + to[1]) / 2 + 14, cell.top + cell.height - 16);
      pen.label(`${panel.axes[a].label}\n${extent(box[a])}`, (from[0] + to[0]) / 2 + (start ? 10 : -10), y, start ? 'left' : 'right', cell);
    }
  });
}

function drawMap(pen, { heat, axes: [{ range: x }, { range: y }], series: [{ points: [xs, ys] }] }, place) {
  const [left, top] = place(x[0], y[1]), [right, bottom] = place(x[1], y[0]), { context } = pen;
  context.drawImage(heat.image, left, top, right - left, bottom - top);
  for (const { ends, ink } of heat.contours) {
    context.beginPath();
    for (let k = 0; k < ends.length; k += 2) context[k % 4 ? 'lineTo' : 'moveTo'](left + ends[k] * (right - left), bottom - ends[k + 1] * (bottom - top));
    Object.assign(context, { strokeStyle: hex(ink), lineWidth: 0.7 }).stroke();
  }
  xs.forEach((u, i) => pen.dots([place(u, ys[i])], hex(heat.fills[i]), xs.length > 1000 ? 1.8 : 3.5, hex(heat.inks[i])));
}

function drawBar(pen, { heat, axes: [, , { label, range: [low, high] }] }, cell, { left, top, width, height }) {
  pen.context.drawImage(heat.bar, left + width + 10, top, 12, height);
  pen.label(label, left + width + 10, top - 9, 'left', cell);
  const stride = Math.ceil(14 * heat.contours.length / height);
  for (const { level, text } of heat.contours.filter((_, k) => k % stride === 0)) pen.text(text, left + width + 26, top + 4 + height * (high - level) / (high - low));
}
