// The trace of a lot: which orders got it, and what of it is still in stock.
import { get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { length, number, time } from '../lib/format.js';
import { links } from '../lib/links.js';
import { search } from '../parts/fields.js';
import { badge, card, empty, pager, statusBadge, table } from '../parts/layout.js';
import { pieces } from '../parts/plan.js';
import { ordersHeading } from './tabs.js';

const MOST_PIECES_LISTED = 6;

export function lotPage(parameters, { refresh }) {
  const listing = { id: parameters.get('id') ?? '', offset: 0, limit: 25 };
  const change = (changes) => {
    Object.assign(listing, changes);
    refresh();
  };

  async function load() {
    const id = listing.id.trim();
    const [rejected, trace] = await Promise.all([get('rejections'), id && get('lots', { ...listing, id })]);
    return { rejected, trace };
  }

  function view({ rejected, trace }) {
    const known = trace && (trace.total > 0 || trace.stock.length > 0);
    return [
      ordersHeading('Lots', rejected),
      h(
        'section.card',
        { key: 'search' },
        search('Lot or heat number', listing.id, (id) => change({ id, offset: 0 })),
        !trace &&
          empty('Trace a lot', 'Give bars their lot when you receive them. Their pieces and leftovers then carry it.'),
        trace &&
          !known &&
          empty('Nothing is on record for this lot', 'Enter the whole number, as it stands on the receipt.'),
      ),
      known && [
        card(
          { title: 'Orders that got it' },
          trace.total > 0 ? useTable(trace.items) : h('p.muted', 'None so far.'),
          pager(listing, trace.total, (offset) => change({ offset })),
        ),
        card(
          { title: 'Still in stock' },
          trace.stock.length > 0 ? stockTable(trace.stock) : h('p.muted', 'No free bar and no leftover.'),
        ),
      ],
    ];
  }

  return { title: 'Lots', load, view };
}

function useTable(uses) {
  const listed = ({ pieces: lines, unit }) =>
    lines
      .slice(0, MOST_PIECES_LISTED)
      .map((line) => pieces(line, unit))
      .join(', ') +
    (lines.length > MOST_PIECES_LISTED ? `, and ${number(lines.length - MOST_PIECES_LISTED)} more` : '');
  return table(
    [
      ['Order', (use) => h('a', { href: links.order(use.orderId) }, use.orderId)],
      ['Plan', (use) => use.planId],
      ['Pieces', listed],
      [
        'Status',
        (use) =>
          h('span.marks', statusBadge(use.status), !use.reported && badge('Lot not confirmed at the saw', 'plain')),
      ],
      ['Since', (use) => time(use.at)],
    ],
    uses,
  );
}

function stockTable(stock) {
  const rows = stock.flatMap(({ material, unit, bars, leftovers }) =>
    [...bars, ...leftovers].map((each) => ({ ...each, material, unit })),
  );
  const what = (row) =>
    row.id == null
      ? `${number(row.free)} new`
      : h(
          'span.marks',
          h('strong', row.id),
          !row.exists && badge('Not cut yet', 'plain'),
          row.fetchedBy && h('a', { href: links.saw(row.fetchedBy) }, `for ${row.fetchedBy}`),
        );
  return table(
    [
      ['Material', (row) => h('a', { href: links.material(row.material) }, row.material)],
      ['Bars', what],
      ['Length', (row) => length(row.length, row.unit), 'number'],
      rows.some((row) => row.location) && ['Location', (row) => row.location],
    ],
    rows,
  );
}
