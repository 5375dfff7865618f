// The order book: what falls due on each day in each material, to preview, release or rush.
import { get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, date, number, time, totalLength } from '../lib/format.js';
import { links } from '../lib/links.js';
import { ordersHeading } from '../orders/tabs.js';
import { badge, card, empty, pager, table } from '../parts/layout.js';
import { attempt } from '../parts/toast.js';
import { offerRelease, offerRush } from './release.js';

const DAYS_A_PAGE = 20;
const ORDERS_A_PAGE = 25;

export function bookPage(parameters, { refresh, redraw }) {
  let firstDay = 0;
  // The one material and day whose orders are listed.
  let opened = null;
  const open = (row) => {
    opened = row;
    refresh();
  };

  async function load() {
    const shown = opened;
    const [book, rejected, orders] = await Promise.all([
      get('book'),
      get('rejections'),
      shown && get('book', { ...shown, limit: ORDERS_A_PAGE }),
    ]);
    return { books: book.materials, rejected, listed: shown && { ...shown, ...orders } };
  }

  function view({ books, rejected, listed }) {
    const days = byDay(books);
    const turnTo = (offset) => {
      firstDay = offset;
      redraw();
    };
    return [
      ordersHeading('Order book', rejected),
      days.length === 0 && h('section.card', nothingWaits(books)),
      days.slice(firstDay, firstDay + DAYS_A_PAGE).map((rows) => dayCard(rows, listed, open)),
      pager({ offset: firstDay, limit: DAYS_A_PAGE }, days.length, turnTo),
      books.length > 0 && card({ title: 'Daily releases' }, scheduleTable(books)),
    ];
  }

  return { title: 'Order book', load, view };
}

/** For each due date, those without one first, a row for each material. */
function byDay(books) {
  const days = new Map();
  for (const book of books) {
    for (const day of book.days) {
      const key = day.dueDate ?? '';
      days.set(key, [...(days.get(key) ?? []), { ...day, book }]);
    }
  }
  return [...days.keys()].sort().map((key) => days.get(key));
}

function nothingWaits(books) {
  return books.length
    ? empty(
        'The book is empty',
        'Orders for the materials below wait here until their due date.',
        h('a.button.primary', { needs: 'order', href: links.newOrder() }, 'Enter an order'),
      )
    : empty(
        'No material keeps an order book',
        'With an order book, orders wait until they are due. The orders of one day are then cut together, which saves material. Turn it on in a material’s settings.',
      );
}

function dayCard(rows, listed, open) {
  const { dueDate } = rows[0];
  const key = dueDate ?? 'none';
  const isListed = ({ book }) => listed?.id === book.material && listed.dueDate === key;
  const actions = (row) =>
    h(
      'div.actions',
      h(
        'button.small',
        {
          'aria-expanded': String(isListed(row)),
          onclick: () => open(isListed(row) ? null : { id: row.book.material, dueDate: key, offset: 0 }),
        },
        isListed(row) ? 'Hide orders' : 'Show orders',
      ),
      h(
        'button.small',
        { needs: 'release', onclick: attempt(() => offerRelease(row.book, dueDate ?? row.book.today)) },
        'Release…',
      ),
    );
  const shown = rows.find(isListed);
  return card(
    { key, title: [dueDate ? date(dueDate) : 'No due date', ' ', urgency(rows)] },
    table(
      [
        ['Material', ({ book }) => h('a.strong', { href: links.material(book.material) }, book.material), 'third'],
        ['Orders', (row) => number(row.orders), 'number'],
        ['Pieces', (row) => number(row.pieces), 'number'],
        ['Length', (row) => totalLength(row.length, row.book.unit), 'number'],
        ['', actions, 'number'],
      ],
      rows,
      (row) => row.book.material,
    ),
    shown && orderList(shown.book, listed, (offset) => open({ id: listed.id, dueDate: key, offset })),
  );
}

function urgency(rows) {
  if (rows.some(({ dueDate, book }) => dueDate && dueDate < book.today)) return badge('Overdue', 'bad');
  return rows.some(({ dueDate, book }) => dueDate === book.today) && badge('Today', 'warn');
}

function orderList(book, { items, total, offset }, turnTo) {
  const rush = ({ orderId }) =>
    h('button.small', { needs: 'release', onclick: attempt(() => offerRush(orderId, [book.material])) }, 'Rush…');
  return h(
    'div.stack',
    h('h3', `Orders of ${book.material}`),
    table(
      [
        ['Order', ({ orderId }) => h('a', { href: links.order(orderId) }, orderId), 'third'],
        items.some((order) => order.machine) && ['Machine', (order) => order.machine],
        ['Pieces', (order) => number(order.pieces), 'number'],
        ['Length', (order) => totalLength(order.length, book.unit), 'number'],
        ['', rush, 'number'],
      ],
      items,
      (order) => order.orderId,
    ),
    pager({ offset, limit: ORDERS_A_PAGE }, total, turnTo),
  );
}

function scheduleTable(books) {
  return table(
    [
      ['Material', ({ material }) => h('a', { href: links.material(material) }, material), 'third'],
      ['Next release', (book) => time(book.nextReleaseAt)],
      ['Cuts ahead', ({ pooling }) => (pooling.cutAheadDays ? `Up to ${count(pooling.cutAheadDays, 'day')}` : 'No')],
    ],
    books,
    (book) => book.material,
  );
}
