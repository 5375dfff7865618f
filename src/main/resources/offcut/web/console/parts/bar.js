// One pattern as a bar drawn to scale, in the colours of the cut sheet.
import { h } from '../lib/dom.js';
import { figure } from '../lib/format.js';

const COLOURS = 6;

// Beyond this, equal pieces in a row are drawn as one block.
const MOST_DRAWN_APART = 60;

/** A pattern's pieces, with equal ones in a row standing once. */
export function runsOf(pattern) {
  const runs = [];
  for (const { length, label = '', leftoverId } of pattern.pieces) {
    const last = runs.at(-1);
    if (last?.length === length && last.label === label) last.quantity++;
    else runs.push({ length, label, quantity: 1, ...(leftoverId && { leftoverId }) });
  }
  return runs;
}

/** Draws the patterns of one plan on one scale. Pieces of one length have one colour. */
export function barsOf(plan) {
  const longest = Math.max(...plan.patterns.map((pattern) => pattern.stockLength));
  const lengths = new Set(plan.patterns.flatMap((pattern) => pattern.pieces.map((piece) => piece.length)));
  const ranks = new Map([...lengths].sort((a, b) => b - a).map((length, rank) => [length, rank]));
  const colour = (length) => `colour-${ranks.get(length) % COLOURS}`;

  function draw(pattern) {
    const { stockLength, remainder } = pattern;
    const segment = (style, from, size, caption) =>
      h(
        'span',
        { class: style, style: { left: `${(100 * from) / stockLength}%`, width: `${(100 * size) / stockLength}%` } },
        h('b', { class: widthOf(caption) }, caption),
      );
    const blocks = pattern.pieces.length > MOST_DRAWN_APART ? runsOf(pattern) : pattern.pieces;
    let at = pattern.fromLeftover ? 0 : plan.frontTrim;
    return h(
      'div.bar',
      { 'aria-hidden': 'true', style: { width: `${(100 * stockLength) / longest}%` } },
      blocks.map(({ length, quantity = 1, leftoverId }) => {
        const [from, size] = [at, quantity * (length + plan.kerf)];
        at += size;
        return segment(
          leftoverId ? 'kept' : colour(length),
          from,
          size - plan.kerf,
          `${quantity > 1 ? `${quantity} × ` : ''}${figure(length, plan.unit)}`,
        );
      }),
      pattern.remainderKept && segment('kept', stockLength - remainder, remainder, figure(remainder, plan.unit)),
    );
  }

  return { draw, colour };
}

// The style sheet hides a caption whose piece is too narrow for its class.
function widthOf({ length }) {
  if (length > 9) return 'long';
  return length > 4 ? 'medium' : 'short';
}
