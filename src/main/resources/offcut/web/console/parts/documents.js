// The links to an order's or a plan's documents.
import { address } from '../lib/api.js';
import { h } from '../lib/dom.js';

const OTHERS = [
  ['html', 'Cut sheet as a web page'],
  ['csv', 'Cut list for a saw (CSV)'],
  ['xlsx', 'Cut list for Excel'],
  ['zpl', 'Labels for a thermal printer (ZPL)'],
  ['text', 'Plain text'],
];

/** The list is 'orders' or 'plans'. */
export function documents(list, id, { primary = false } = {}) {
  const link = (format, text, style) =>
    h(
      'a',
      { class: style, href: address(list, { id, format, template: format === 'csv' || null }), target: '_blank' },
      text,
    );
  return [
    link('pdf', 'Print cut sheet', primary ? 'button primary' : 'button'),
    link('labels', 'Labels', 'button'),
    h(
      'details.menu',
      { onkeydown: closeOnEscape },
      h('summary.button', 'Export'),
      h(
        'div',
        { onclick: (event) => event.currentTarget.parentNode.removeAttribute('open') },
        OTHERS.map(([format, text]) => link(format, text)),
      ),
    ),
  ];
}

function closeOnEscape({ key, currentTarget: menu }) {
  if (key !== 'Escape') return;
  menu.open = false;
  menu.firstChild.focus();
}
