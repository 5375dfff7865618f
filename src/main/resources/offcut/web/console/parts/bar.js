// One pattern as a bar drawn to scale, in the colours of the cut sheet.
import { h } from '../lib/dom.js';
import { figure } from '../lib/format.js';
import { anglesOf, anglesText, setback } from './angles.js';

const COLOURS = 6;

// Beyond this, equal pieces in a row are drawn as one block.
const MOST_DRAWN_APART = 60;

/** A pattern's pieces, with equal ones in a row standing once. */
export function runsOf(pattern) {
  const runs = [];
  for (const piece of pattern.pieces) {
    const { length, label = '', leftoverId, orderId } = piece;
    const last = runs.at(-1);
    if (
      last?.length === length &&
      last.label === label &&
      last.orderId === orderId &&
      anglesText(last) === anglesText(piece)
    )
      last.quantity++;
    else
      runs.push({
        length,
        label,
        quantity: 1,
        ...anglesOf(piece),
        ...(leftoverId && { leftoverId }),
        ...(orderId && { orderId }),
      });
  }
  return runs;
}

/** Draws the patterns of one plan on one scale. Pieces of one length have one colour, but for other orders' pieces. */
export function barsOf(plan, isOthers) {
  const longest = Math.max(...plan.patterns.map((pattern) => pattern.stockLength));
  const lengths = new Set(plan.patterns.flatMap((pattern) => pattern.pieces.map((piece) => piece.length)));
  const ranks = new Map([...lengths].sort((a, b) => b - a).map((length, rank) => [length, rank]));
  const colour = (piece) => (isOthers(piece) ? 'others' : `colour-${ranks.get(piece.length) % COLOURS}`);

  function draw(pattern) {
    const { stockLength, remainder } = pattern;
    const segment = (style, from, size, caption, clipPath = '') =>
      h(
        'span',
        {
          class: style,
          style: { left: `${(100 * from) / stockLength}%`, width: `${(100 * size) / stockLength}%`, clipPath },
        },
        h('b', { class: widthOf(caption) }, caption),
      );
    const blocks = pattern.pieces.length > MOST_DRAWN_APART ? runsOf(pattern) : pattern.pieces;
    const mitred = pattern.pieces[0].position != null;
    let drawn = 0;
    let at = pattern.fromLeftover ? 0 : plan.frontTrim;
    return h(
      'div.bar',
      { 'aria-hidden': 'true', style: { width: `${(100 * stockLength) / longest}%` } },
      blocks.map((block) => {
        const { length, quantity = 1, leftoverId } = block;
        const from = mitred ? pattern.pieces[drawn].position : at;
        drawn += quantity;
        const size = mitred
          ? pattern.pieces[drawn - 1].position + length + plan.kerf - from
          : quantity * (length + plan.kerf);
        at += size;
        return segment(
          leftoverId ? 'kept' : colour(block),
          from,
          size - plan.kerf,
          `${quantity > 1 ? `${quantity} × ` : ''}${figure(length, plan.unit)}`,
          mitred ? outline(block, (100 * stockLength) / (size - plan.kerf), plan.height, stockLength) : '',
        );
      }),
      pattern.remainderKept && segment('kept', stockLength - remainder, remainder, figure(remainder, plan.unit)),
    );
  }

  return { draw, colour };
}

// A bar is drawn far higher than it is, so a true setback would hardly show. Each slant is at least this share of the bar.
const LEAST_SLANT = 0.012;

/** The shape of a piece with its long points at the bottom for positive angles. The scale is of the bar, in percent of the piece. */
function outline({ startAngle, endAngle }, scale, height, stockLength) {
  const inset = (angle) => Math.min(45, scale * setback(angle, Math.max((height ?? 0) / stockLength, LEAST_SLANT)));
  const top = (angle) => (angle > 0 ? inset(angle) : 0);
  const bottom = (angle) => (angle < 0 ? inset(angle) : 0);
  return `polygon(${top(startAngle)}% 0, ${100 - top(endAngle)}% 0, ${100 - bottom(endAngle)}% 100%, ${bottom(startAngle)}% 100%)`;
}

// The style sheet hides a caption whose piece is too narrow for its class.
function widthOf({ length }) {
  if (length > 9) return 'long';
  return length > 4 ? 'medium' : 'short';
}
