// The rack: every leftover, to search, add, correct and scrap.
import { h } from '../lib/dom.js';
import { count, figure, length } from '../lib/format.js';
import { links } from '../lib/links.js';
import { search } from '../parts/fields.js';
import { badge, card, empty, notice, pager, table } from '../parts/layout.js';
import { addLeftover, correctLeftover, importRack, scrapLeftovers } from './rack-forms.js';

/** Returns the card's view, which remembers its search and page. */
export function rackCard(redraw) {
  const listing = { q: '', offset: 0, limit: 10 };
  const change = (changes) => {
    Object.assign(listing, changes);
    redraw();
  };

  return (material) => {
    const all = [...material.leftovers, ...material.comingLeftovers.map((leftover) => ({ ...leftover, coming: true }))];
    const found = matching(all, listing.q, material.unit).sort((a, b) => b.length - a.length);
    if (listing.offset >= found.length) listing.offset = 0;
    const actions = [
      h('button', { needs: 'stock', onclick: () => importRack(material) }, 'Import'),
      h('button', { needs: 'stock', onclick: () => addLeftover(material) }, 'Add a leftover'),
    ];
    if (!all.length) {
      return card(
        { title: 'Rack', actions },
        empty(
          'The rack is empty',
          'Plans put leftovers here. If you have some already, add them or import a list, so that plans can use them.',
        ),
      );
    }
    return card(
      { title: 'Rack', actions },
      deadStock(material),
      search('Search by id or length, or scan a label', listing.q, (q) => change({ q, offset: 0 })),
      found.length
        ? leftoverTable(material, found.slice(listing.offset, listing.offset + listing.limit), all)
        : empty(
            'No leftover matches',
            'Leftovers that are reserved for a plan are not listed here. Look for them under Saw.',
          ),
      pager(listing, found.length, (offset) => change({ offset })),
    );
  };
}

// A label's code holds the id, then a vertical bar and more.
function matching(leftovers, typed, unit) {
  const [wanted, scanned] = typed
    .toLowerCase()
    .split('|')
    .map((part) => part.trim());
  return leftovers.filter(({ id, length: size, lot = '', location = '' }) =>
    scanned == null
      ? [id, lot, location].some((text) => text.toLowerCase().includes(wanted)) ||
        figure(size, unit).replaceAll('\u00a0', ' ').startsWith(wanted)
      : id.toLowerCase() === wanted,
  );
}

function deadStock(material) {
  const dead = material.calibration?.notWorthKeeping ?? [];
  return (
    dead.length > 0 &&
    notice(
      'info',
      h(
        'div.spread',
        h(
          'span',
          `${count(dead.length, 'leftover')} under ${length(material.calibration.deadBelow, material.unit)}: not worth keeping.`,
        ),
        h(
          'button.small',
          { needs: 'stock', onclick: () => scrapLeftovers(material, dead) },
          dead.length === 1 ? 'Scrap it' : 'Scrap them',
        ),
      ),
    )
  );
}

function leftoverTable(material, leftovers, all) {
  const action = (text, leftover, onclick) =>
    h('button.small.quiet', { needs: 'stock', 'aria-label': `${text} ${leftover.id}`, onclick }, text);
  return table(
    [
      ['Id', (leftover) => h('strong', leftover.id)],
      ['Length', (leftover) => length(leftover.length, material.unit), 'number'],
      all.some(({ location }) => location) && ['Location', (leftover) => leftover.location],
      all.some(({ lot }) => lot) && ['Lot', ({ lot }) => lot && h('a', { href: links.lot(lot) }, lot)],
      ['From', (leftover) => origin(leftover, material)],
      [
        h('span.unseen', 'Actions'),
        (leftover) => [
          action('Correct', leftover, () => correctLeftover(material, leftover)),
          action('Scrap', leftover, () => scrapLeftovers(material, [leftover])),
        ],
        'buttons',
      ],
    ],
    leftovers,
    (leftover) => leftover.id,
  );
}

function origin({ madeBy, coming, exists, length: size }, { material, calibration }) {
  return h(
    'span.marks',
    madeBy
      ? h('a', { href: links.saw(madeBy) }, `Plan ${madeBy.slice(material.length + 1)}`)
      : h('span.muted', 'Added'),
    (coming || !exists) && badge('Not cut yet', 'plain'),
    size < calibration?.deadBelow && badge('Not worth keeping', 'plain'),
  );
}
