// A table of inputs that grows: an order's lines, or a material's bars.
import { h } from '../lib/dom.js';
import { input } from './fields.js';

/**
 * Each column is { name, label, attributes }. blank(previous) gives a new line's values. Enter moves to the next line,
 * as in a spreadsheet. A line keeps those of its values that have no column.
 */
export function lineEditor({ columns, lines, noun, blank = () => ({}) }) {
  const body = h('tbody');
  const given = new WeakMap();
  const valuesOf = (line) => ({
    ...given.get(line),
    ...Object.fromEntries([...line.querySelectorAll('input')].map((each) => [each.name, each.value])),
  });

  function add(values) {
    const line = h(
      'tr',
      { onkeydown: (event) => onKey(event, line) },
      columns.map(({ name, label, attributes }) =>
        h('td', { class: name }, input(name, values[name], { 'aria-label': label, ...attributes })),
      ),
      h(
        'td.remove',
        h('button.quiet', { type: 'button', 'aria-label': `Remove this ${noun}`, onclick: () => remove(line) }, '✕'),
      ),
    );
    given.set(line, values);
    body.append(line);
    return line;
  }

  function addBlank() {
    return add(blank(body.lastChild && valuesOf(body.lastChild)));
  }

  function enter(line) {
    const inputs = [...line.querySelectorAll('input')];
    (inputs.find((each) => !each.value) ?? inputs[0]).focus();
  }

  function remove(line) {
    enter(line.nextSibling ?? line.previousSibling ?? addBlank());
    line.remove();
    body.dispatchEvent(new Event('input', { bubbles: true }));
  }

  function onKey(event, line) {
    if (event.key !== 'Enter' || event.target.tagName !== 'INPUT') return;
    event.preventDefault();
    enter(line.nextSibling ?? addBlank());
  }

  lines.forEach(add);
  if (!lines.length) addBlank();
  return {
    element: h(
      'div.lines',
      h(
        'table',
        h(
          'thead',
          h(
            'tr',
            columns.map(({ name, label }) => h('th', { scope: 'col', class: name }, label)),
            h('td'),
          ),
        ),
        body,
      ),
      h('button', { type: 'button', onclick: () => enter(addBlank()) }, `Add a ${noun}`),
    ),
    values: () => [...body.children].map(valuesOf),
  };
}
