// The newest orders, to search.
import { get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { date, number, time } from '../lib/format.js';
import { links } from '../lib/links.js';
import { search, select } from '../parts/fields.js';
import { empty, ORDER_STATUSES, pager, statusBadge, table } from '../parts/layout.js';
import { ordersHeading } from './tabs.js';

const MOST_MATERIALS_NAMED = 3;

const COLUMNS = [
  [
    'Order',
    (order) => [
      h('a.strong', { href: links.order(order.orderId) }, order.orderId),
      order.revision > 0 && h('span.muted', ` revision ${order.revision}`),
    ],
  ],
  ['Status', (order) => statusBadge(order.status)],
  [
    'Materials',
    ({ materials }) =>
      materials.slice(0, MOST_MATERIALS_NAMED).join(', ') +
      (materials.length > MOST_MATERIALS_NAMED ? ` and ${materials.length - MOST_MATERIALS_NAMED} more` : ''),
  ],
  [
    'Pieces',
    (order) => [order.heldPieces > 0 && h('span.muted', `${number(order.heldPieces)} held of `), number(order.pieces)],
    'number',
  ],
  ['Received', (order) => h('span.muted', time(order.receivedAt)), 'number'],
];

const DUE = ['Due', (order) => order.dueDate && date(order.dueDate), 'number'];

export function ordersPage(parameters, { refresh }) {
  const listing = { q: parameters.get('q') ?? '', status: '', offset: 0, limit: 25 };
  let rejections = null;
  const change = (changes) => {
    Object.assign(listing, { offset: 0 }, changes);
    refresh();
  };

  async function load() {
    const rejected = rejections ?? (await get('rejections'));
    rejections = rejected;
    return { ...(await get('orders', listing)), rejected };
  }

  function concerns(update) {
    if (update.rejected) rejections = null;
    return update.changed || update.rejected;
  }

  function view({ items, total, rejected }) {
    const nothing =
      listing.q || listing.status
        ? empty('No order matches', 'Search by a part of its number or material, or choose another status.')
        : empty(
            'No orders yet',
            'Enter one here, or let your ERP send them. They show as they come.',
            h('a.button.primary', { needs: 'order', href: links.newOrder() }, 'Enter an order'),
          );
    return [
      ordersHeading('Orders', rejected),
      h(
        'section.card',
        h(
          'div.filters',
          search('Search by order or material', listing.q, (q) => change({ q })),
          select('status', [['', 'Any status'], ...ORDER_STATUSES], listing.status, {
            'aria-label': 'Status',
            onchange: (event) => change({ status: event.target.value }),
          }),
        ),
        total === 0
          ? nothing
          : table([...COLUMNS, items.some((order) => order.dueDate) && DUE], items, (order) => order.orderId),
        pager(listing, total, (offset) => change({ offset })),
      ),
    ];
  }

  return { title: 'Orders', load, view, concerns };
}
