// Builds elements. Text only ever enters the page as text nodes and attribute values.

const $ = selector => document.querySelector(selector);

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, value);
  }
  for (const child of children.flat(2)) {
    if (child || child === 0) element.append(child);
  }
  return element;
}

const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
const classes = states => Object.keys(states).filter(name => states[name]).join(' ');

function show(element, ...children) {
  element.replaceChildren();
  fill(element, {}, children);
}

/** A cell that is false stands for a column that this plan has no use for. */
const cells = (tag, values) => values.filter(value => value !== false).map(value => html(tag, {}, value));
const row = (attributes, ...values) => html('tr', attributes, cells('td', values));
const table = (headings, rows) =>
  html('table', {}, html('thead', {}, html('tr', {}, cells('th', headings))), html('tbody', {}, rows));

// These attributes make an element pick something when clicked.
const picksDriver = driver => ({ 'data-driver': driver.number });
const picksCustomer = customer => ({ 'data-customer': customer.index });

const px = value => Math.round(value * 10) / 10;
const box = (x, y, width, height) => `M${px(x)} ${px(y)}h${px(width)}v${px(height)}h${px(-width)}z`;

/** A circle, square, triangle or diamond, as path data. */
function marker(shape, x, y, radius) {
  const r = px(radius);
  const wide = px(1.3 * radius);
  switch (shape) {
    case 1: return box(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r);
    case 2: return `M${px(x)} ${px(y - wide)}l${wide} ${px(2.2 * r)}h${-2 * wide}z`;
    case 3: return `M${px(x)} ${px(y - wide)}l${wide} ${wide} ${-wide} ${wide} ${-wide} ${-wide}z`;
    default: return `M${px(x - r)} ${px(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;
  }
}

function driverLabel(driver) {
  const swatch = svg('svg', { class: 'swatch', width: 28, height: 12 },
    svg('path', { d: 'M0 6h28', stroke: driver.colour, 'stroke-width': 2, 'stroke-dasharray': driver.dash }),
    svg('path', { d: marker(driver.shape, 14, 6, 4), fill: driver.colour }));
  return html('button', { type: 'button', class: 'link', ...picksDriver(driver) }, swatch, driverName(driver));
}

const customerLabel = customer =>
  html('button', { type: 'button', class: 'link', ...picksCustomer(customer) }, customer.fullLabel);

/** The least of 1, 2 or 5 times a power of ten that is at least the value. */
function roundStep(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return [1, 2, 5, 10].map(factor => factor * power).find(step => step >= value);
}

function ticks(from, until, step) {
  const first = Math.ceil(from / step - 1e-9);
  const length = Math.max(0, Math.floor(until / step + 1e-9) - first + 1);
  return Array.from({ length }, (_, k) => (first + k) * step + 0);
}

/** Scrolls a panel to its picked item, and leaves the page where it is. */
function reveal(panel) {
  const item = panel.querySelector('.picked');
  if (!item) return;
  const inner = item.getBoundingClientRect();
  const outer = panel.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) panel.scrollTop += inner.top - outer.top - 30;
}

function showTip(event, lines) {
  const tip = $('#tip');
  tip.hidden = !lines;
  if (!lines) return;
  show(tip, lines.filter(Boolean).map(line => html('div', {}, line)));
  tip.style.left = `${Math.max(4, Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 24))}px`;
  tip.style.top = `${Math.min(event.clientY + 16, innerHeight - tip.offsetHeight - 8)}px`;
}
