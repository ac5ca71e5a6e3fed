// Builds elements. A string always becomes text, so nothing from a model is ever read as markup.

/** The width of a character and the height of a line, in the monospaced font of the pictures. */
const CHARACTER = 7.3;
const LINE = 15;

/** Control codes, and those that reorder the text around them, are shown as a replacement character. */
function harmless(text) {
  return String(text).replace(/[\0-\b\v-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, '\ufffd');
}

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') node.addEventListener(name, value);
    else if (value !== undefined) node.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) {
    if (child instanceof Node) node.append(child);
    else if (child || child === 0) node.append(harmless(child));
  }
  return node;
}

function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

function replace(node, ...children) {
  node.replaceChildren();
  return fill(node, {}, children);
}

/** A sentence in which backquotes enclose code. */
function prose(text) {
  return text.split('`').map((part, i) => (i % 2 ? html('code', {}, part) : part));
}

function grouped(number) {
  return number.toLocaleString('en-US');
}

function count(number, noun) {
  return `${grouped(number)} ${noun}${number === 1 ? '' : 's'}`;
}

function shortened(text, width) {
  const room = Math.max(1, Math.floor(width / CHARACTER));
  return text.length <= room ? text : `${text.slice(0, room - 1)}\u2026`;
}

/** A line of a picture, cut to a width. The whole text shows under the pointer. */
function label(text, width, attributes) {
  const shown = shortened(text, width);
  return svg('text', attributes, shown, shown !== text && svg('title', {}, text));
}

function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

function range(from, to) {
  return Array.from({ length: Math.max(0, to - from) }, (_, i) => from + i);
}

