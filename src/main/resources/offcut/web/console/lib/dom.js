// Builds elements. Text only ever becomes a text node, so nothing that a user wrote can be markup.
import { may } from './session.js';

const SVG = 'http://www.w3.org/2000/svg';

// These would turn the text around them back to front.
const DIRECTION_MARKS = /[\u202a-\u202e\u2066-\u2069]/g;

/**
 * An element from 'tag.class.class', its attributes (which may be left out) and its children. With the attribute `needs`,
 * it is null unless the user has that permission.
 */
export function h(selector, ...content) {
  if (content[0]?.needs && !may(content[0].needs)) return null;
  const [tag, ...classes] = selector.split('.');
  return fill(document.createElement(tag), classes, content);
}

/** The same inside a drawing. */
export function svg(selector, ...content) {
  const [tag, ...classes] = selector.split('.');
  return fill(document.createElementNS(SVG, tag), classes, content);
}

/** Nested lists as one list of nodes, without the false and null that conditions leave. */
export function nodes(children) {
  return [children]
    .flat(Infinity)
    .filter((child) => child != null && child !== false && child !== '')
    .map((child) => (child instanceof Node ? child : new Text(String(child).replace(DIRECTION_MARKS, ' '))));
}

function fill(element, classes, content) {
  const attributes = content[0]?.constructor === Object ? content.shift() : {};
  element.handlers = {};
  for (const [name, value] of Object.entries(attributes)) {
    if (value == null || value === false || name === 'needs') continue;
    if (name.startsWith('on')) element[name] = element.handlers[name] = value;
    else if (name === 'key') element.key = value;
    else if (name === 'class') classes.push(value);
    else if (name === 'style') Object.assign(element.style, value);
    else element.setAttribute(name, value === true ? '' : value);
  }
  if (classes.length) element.setAttribute('class', classes.join(' '));
  nodes(content).forEach((node) => element.append(node));
  return element;
}
