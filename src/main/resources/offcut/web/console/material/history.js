// The rack's history: what came and went, and who said so.
import { get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, length, number, time } from '../lib/format.js';
import { links } from '../lib/links.js';
import { afterPause, search } from '../parts/fields.js';
import { card, empty, pager, table } from '../parts/layout.js';

const MOST_LINES_SHOWN = 6;

const VERBS = {
  FOUND: 'Added',
  MEASURED: 'Corrected',
  SCRAPPED: 'Scrapped',
  NOT_FOUND: 'Did not find',
  USED: 'Cut up',
  MADE: 'Kept',
};

/** Returns the card's load and view, which remember its search and page. */
export function historyCard(id, refresh) {
  const listing = { q: '', offset: 0, limit: 10 };
  const refreshSoon = afterPause(refresh);

  function onSearch(q) {
    Object.assign(listing, { q, offset: 0 });
    refreshSoon();
  }

  function turnTo(offset) {
    listing.offset = offset;
    refresh();
  }

  function view({ total, items, unit }) {
    if (total === 0 && !listing.q) return null;
    return card(
      { title: 'Rack history', note: 'The latest 500 changes to leftovers and new bars.' },
      search('Search by leftover, plan or user', listing.q, onSearch),
      items.length === 0
        ? empty('No change matches', 'Try the whole id of a leftover, such as L12.')
        : table(
            [
              ['When', ({ at }) => time(at)],
              ['Who', ({ user }) => user ?? h('span.muted', 'Not known')],
              ['What', (entry) => changes(entry, unit)],
              ['Plan', ({ planId }) => planId && h('a', { href: links.saw(planId) }, planId.slice(id.length + 1))],
            ],
            items,
          ),
      pager(listing, total, turnTo),
    );
  }

  return { load: () => get('rack-history', { id, ...listing }), view };
}

function changes({ lines, moreLines }, unit) {
  const more = moreLines + Math.max(0, lines.length - MOST_LINES_SHOWN);
  return [
    lines.slice(0, MOST_LINES_SHOWN).map((line) => h('div', sentence(line, unit))),
    more > 0 && h('div.muted', `And ${number(more)} more.`),
  ];
}

function sentence({ kind, leftoverId, length: size, quantity }, unit) {
  if (kind === 'DEFINED') return 'Changed the settings or the list of bars';
  if (leftoverId != null) return `${VERBS[kind]} ${leftoverId}${size == null ? '' : `, ${length(size, unit)}`}`;
  const verb = kind === 'RECEIVED' ? 'Received' : quantity < 0 ? 'Removed' : 'Added';
  return `${verb} ${count(Math.abs(quantity), 'bar')} of ${length(size, unit)}`;
}
