// A plan as the saw operator reads it: what to fetch, what to cut from it, and what to keep.
import { h } from '../lib/dom.js';
import { count, length, number, percent } from '../lib/format.js';
import { anglesText, setback } from './angles.js';
import { barsOf, runsOf } from './bar.js';
import { badge, notice } from './layout.js';

const MOST_PATTERNS = 100;
const MOST_LISTED = 40;

/** The plan's patterns without the bars that were struck, whose pieces are in a later plan. */
export function standingPatterns({ patterns, struck = [] }) {
  return patterns
    .map(({ fetch = [], keep = [], lots = [], locations = [], ...pattern }) => {
      const stands = (id, bar) => !struck.includes(fetch[bar]);
      const left = fetch.filter(stands);
      return {
        ...pattern,
        count: pattern.count - fetch.length + left.length,
        fetch: left,
        keep: keep.filter(stands),
        lots: lots.flatMap((run) => Array(run.count).fill(run.lot)).filter(stands),
        locations: locations.filter(stands),
      };
    })
    .filter((pattern) => pattern.count > 0);
}

/** Its figures on one line. */
export function planSummary(plan) {
  const patterns = standingPatterns(plan);
  const sum = (value) => patterns.reduce((total, pattern) => total + pattern.count * value(pattern), 0);
  if (!patterns.length) return 'Nothing to cut';
  const ordered = (pattern) => pattern.pieces.filter((piece) => !piece.leftoverId);
  const centre = (piece) =>
    piece.length - (setback(piece.startAngle, plan.height) + setback(piece.endAngle, plan.height)) / 2;
  const lengthOf = (list) => list.reduce((total, piece) => total + centre(piece), 0);
  const kept = (pattern) =>
    (pattern.remainderKept ? pattern.remainder : 0) + lengthOf(pattern.pieces) - lengthOf(ordered(pattern));
  const cut = sum((pattern) => lengthOf(ordered(pattern)));
  const usedUp = sum((pattern) => pattern.stockLength - kept(pattern));
  return [
    `${count(
      sum((pattern) => ordered(pattern).length),
      'piece',
    )} from ${count(
      sum(() => 1),
      'bar',
    )}`,
    `waste ${length(Math.max(0, usedUp - cut), plan.unit)}`,
    cut > 0 && `yield ${percent(cut / usedUp)}`,
    plan.totals.optimal && 'optimal',
    plan.orderIds?.length > 1 && `${count(plan.orderIds.length, 'order')}, at most ${plan.openOrders} open at once`,
    plan.parts > 1 && `part ${plan.part} of ${plan.parts}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

/** For one order of several, it shows only the bars with that order's pieces. */
export function planView(plan, onlyOrder) {
  const isOthers = (piece) => onlyOrder != null && piece.orderId != null && piece.orderId !== onlyOrder;
  const patterns = standingPatterns(plan).filter((pattern) => !pattern.pieces.every(isOthers));
  const bars = barsOf(plan, isOthers);
  const { unit, unmet, struck = [] } = plan;
  const spoiled = (plan.spoiled ?? []).filter((piece) => !isOthers(piece));
  return h(
    'div.plan',
    unmet.length > 0 &&
      notice(
        'warn',
        h('strong', 'Not in this plan'),
        h(
          'ul',
          some(unmet).map((line) => h('li', typeof line === 'string' ? line : `${pieces(line, unit)}: ${line.reason}`)),
        ),
      ),
    struck.length > 0 && notice('info', `Not cut after all: ${struck.join(', ')}. Their pieces are planned again.`),
    spoiled.length > 0 &&
      notice('info', `Spoiled, and planned again: ${spoiled.map((line) => pieces(line, unit)).join(', ')}.`),
    h(
      'ol.patterns',
      patterns.slice(0, MOST_PATTERNS).map((pattern) => patternView(pattern, bars, unit)),
    ),
    patterns.length > MOST_PATTERNS &&
      h('p.muted', `The cut sheet has the other ${count(patterns.length - MOST_PATTERNS, 'pattern')}.`),
  );
}

export function pieces(line, unit) {
  return [
    `${number(line.quantity)} × ${length(line.length, unit)}`,
    anglesText(line),
    line.label,
    line.lot && `of lot ${line.lot}`,
    line.orderId && `for ${line.orderId}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function patternView(pattern, bars, unit) {
  const { keep, remainder, lots, locations } = pattern;
  const fetch = pattern.fetch.map((id, bar) => (locations[bar] ? `${id} from ${locations[bar]}` : id));
  return h(
    'li',
    h(
      'div.stock',
      h('strong', `${number(pattern.count)} × ${length(pattern.stockLength, unit)}`),
      pattern.fromLeftover ? badge(`Leftover ${some(fetch).join(', ')}`, 'info') : h('span.muted', 'new'),
      lots.length > 0 && badge(lotsText(lots), 'plain'),
      pattern.remainderKept
        ? h('span.rest.keep', `Keep ${length(remainder, unit)}${keep.length ? ` as ${some(keep).join(', ')}` : ''}`)
        : h('span.rest.muted', remainder ? `Scrap ${length(remainder, unit)}` : 'No remainder'),
    ),
    bars.draw(pattern),
    h(
      'ul.cuts',
      pattern.count > 1 && h('li.muted', 'From each:'),
      runsOf(pattern).map((run) =>
        h(
          'li',
          !run.leftoverId && h('i', { class: bars.colour(run) }),
          h('b', pieces({ ...run, label: '', orderId: '', lot: '' }, unit)),
          run.orderId && h('span', run.orderId),
          run.leftoverId ? h('span.rest.keep', `Keep as ${run.leftoverId}`) : run.label && h('span.muted', run.label),
        ),
      ),
    ),
  );
}

/** As in "Lot H1", or "2 of lot H1, 1 of no known lot". */
function lotsText(lots) {
  const counts = new Map();
  lots.forEach((lot) => counts.set(lot, (counts.get(lot) ?? 0) + 1));
  const each = [...counts].map(([lot, bars]) => `${number(bars)} of ${lot ? `lot ${lot}` : 'no known lot'}`);
  return counts.size === 1 && lots[0] ? `Lot ${lots[0]}` : some(each).join(', ');
}

function some(items) {
  return items.length > MOST_LISTED
    ? [...items.slice(0, MOST_LISTED), `and ${number(items.length - MOST_LISTED)} more`]
    : items;
}
