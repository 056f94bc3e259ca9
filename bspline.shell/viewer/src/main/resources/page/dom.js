// Elements as functions of their properties and children. Preact makes every child text a text, and never markup.
import { h } from './preact.module.js';

export const tags = new Proxy({}, { get: (_, tag) => (properties, ...children) => h(tag, properties, ...children) });

export const count = (number, thing) => `${number.toLocaleString('en')} ${thing}${number === 1 ? '' : 's'}`;

export const rounded = value => String(Number(value.toPrecision(3)));

// A section that the user can fold. Whether it is open is the browser's to keep.
export function fold(key, title, open, ...children) {
  const ref = element => {
    if (element && !element.dataset.ready) Object.assign(element, { open }).dataset.ready = 'true';
  };
  return tags.details({ key, ref, 'data-fold': key }, tags.summary({}, title), ...children);
}
