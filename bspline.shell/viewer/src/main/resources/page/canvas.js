// Drawing on a canvas: lines, dots and axes, in CSS pixels.
export const COLOURS = ['#5cc8ff', '#ff9d5c', '#63dba4', '#e58ad0', '#f2d05e', '#a89bff', '#7fe3e0', '#c9ced6'];
export const DIM = '#94a0b3';
export const GRID = '#2b3442';

export class Pen {
  constructor(canvas) {
    canvas.width = canvas.clientWidth * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    this.context = canvas.getContext('2d');
    this.context.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(this.context, { font: '11px system-ui, sans-serif', lineJoin: 'round', lineCap: 'round' });
  }

  trace(points) {
    this.context.beginPath();
    for (const [x, y] of points) this.context.lineTo(x, y);
  }

  line(points, strokeStyle, lineWidth = 1, dashes = []) {
    this.trace(points);
    this.context.setLineDash(dashes);
    Object.assign(this.context, { strokeStyle, lineWidth }).stroke();
  }

  area(points, fillStyle) {
    this.trace(points);
    Object.assign(this.context, { fillStyle }).fill();
  }

  // Each dot is filled alone, as one path of thousands takes far longer.
  dots(points, fillStyle, radius, strokeStyle) {
    Object.assign(this.context, { fillStyle, strokeStyle, lineWidth: 0.8 });
    for (const [x, y] of points) {
      if (radius < 1.5) {
        this.context.fillRect(x - radius, y - radius, 2 * radius, 2 * radius);
      } else {
        this.context.beginPath();
        this.context.arc(x, y, radius, 0, 2 * Math.PI);
        this.context.fill();
        if (strokeStyle) this.context.stroke();
      }
    }
  }

  crosses(points, colour) {
    for (const [x, y] of points) for (const sign of [-4, 4]) this.line([[x - 4, y - sign], [x + 4, y + sign]], colour, 1.6);
  }

  width(words) {
    return Math.max(...words.split('\n').map(line => this.context.measureText(line).width));
  }

  text(words, x, y, textAlign = 'left', fillStyle = DIM) {
    Object.assign(this.context, { textAlign, fillStyle });
    words.split('\n').forEach((line, k) => this.context.fillText(line, x, y + 13 * k));
  }

  // As text, but slid to lie within a cell, since a number that is cut reads as another.
  label(words, x, y, textAlign, cell) {
    const width = this.width(words), before = width * { left: 0, center: 0.5, right: 1 }[textAlign];
    this.text(words, Math.max(cell.left + 2, Math.min(x - before, cell.left + cell.width - width - 2)) + before, y, textAlign);
  }

  within({ left, top, width, height }, draw) {
    this.context.save();
    this.context.beginPath();
    this.context.rect(left - 5, top - 5, width + 10, height + 10);
    this.context.clip();
    draw();
    this.context.restore();
  }
}
