// One order: where it stands, its plans, and what it asked for.
import { offerRush } from '../book/release.js';
import { find } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, date, length, number, sums, time } from '../lib/format.js';
import { links } from '../lib/links.js';
import { send } from '../lib/writes.js';
import { anglesText } from '../parts/angles.js';
import { ask } from '../parts/dialog.js';
import { documents } from '../parts/documents.js';
import { card, empty, heading, notice, statusBadge, table } from '../parts/layout.js';
import { planSummary, planView } from '../parts/plan.js';
import { attempt } from '../parts/toast.js';

const MOST_LINES_SHOWN = 200;
const MOST_PLANS_SHOWN = 30;

export function orderPage(parameters) {
  const id = parameters.get('id') ?? '';
  const back = ['Orders', links.orders()];

  function view(order) {
    if (!order) {
      return [
        heading({ title: id, back }),
        h(
          'section.card',
          empty(
            'Waiting for this order',
            'If it was just sent, it shows here in a moment. Otherwise it was rejected, or has been archived.',
            h('a.button', { href: links.rejections() }, 'See the rejections'),
          ),
        ),
      ];
    }
    const { status, lines } = order;
    const inBook = order.held.filter((line) => order.openIn.includes(line.material));
    const held = order.held.filter((line) => !inBook.includes(line));
    const plans = order.plans.filter((plan) => plan.patterns.length > 0);
    const note = [
      `Received ${time(order.receivedAt)}`,
      order.dueDate && `due ${date(order.dueDate)}`,
      order.revision > 0 && `revision ${order.revision}`,
      order.machine && `for ${order.machine}`,
      order.costs && `material cost ${sums(order.costs)}`,
    ];
    return [
      heading(
        { title: id, mark: statusBadge(status), note: note.filter(Boolean).join(' · '), back },
        plans.length > 0 && documents('orders', id, { primary: true }),
        h('a.button', { needs: 'order', href: links.amend(id) }, 'Amend'),
        !['CANCELLED', 'FINISHED', 'ARCHIVED'].includes(status) &&
          h('button', { needs: 'order', onclick: () => cancel(order) }, 'Cancel order'),
      ),
      status === 'CANCELLED' &&
        notice(
          'info',
          plans.length
            ? 'This order is cancelled. The plans below had already started, so they stay.'
            : 'This order is cancelled, and its bars and leftovers are free again. To bring it back, amend it.',
        ),
      held.length > 0 && card({ title: 'Held pieces', note: heldAdvice(status) }, lineTable(held)),
      inBook.length > 0 &&
        card(
          {
            title: 'In the order book',
            note: 'These pieces are planned when the orders of their due date are released.',
            actions: h('button', { needs: 'release', onclick: attempt(() => offerRush(id, order.openIn)) }, 'Rush…'),
          },
          lineTable(inBook),
        ),
      plans.slice(0, MOST_PLANS_SHOWN).map((plan) => planCard(plan, id)),
      plans.length > MOST_PLANS_SHOWN &&
        notice(
          'info',
          `The cut sheet and the saw view have the other ${count(plans.length - MOST_PLANS_SHOWN, 'plan')}.`,
        ),
      lines.length > 0 && card({ title: 'Ordered' }, lineTable(lines)),
    ];
  }

  return { title: id, load: () => find('orders', id), view };
}

function heldAdvice(status) {
  return status === 'WAITING'
    ? 'They wait to be planned. If this lasts, open the material: it may lack stock, or not be defined.'
    : 'The material’s alerts say what to buy or to mend. After that, the pieces are planned automatically.';
}

function planCard(plan, orderId) {
  const own = plan.ownPieces?.reduce((sum, piece) => sum + piece.quantity, 0);
  return card(
    {
      key: plan.planId,
      title: [plan.planId, ' ', statusBadge(plan.status)],
      note:
        plan.orderIds.length > 1
          ? `${count(own, 'piece')} of this order, on bars shared with ${count(plan.orderIds.length - 1, 'other order')}`
          : planSummary(plan),
      actions: h('a.button', { href: links.saw(plan.planId) }, 'Open at the saw'),
    },
    planView({ ...plan, unmet: [] }, orderId),
  );
}

function lineTable(lines) {
  return [
    table(
      [
        ['Material', (line) => h('a', { href: links.material(line.material) }, line.material)],
        ['Length', (line) => length(line.length, line.unit), 'number'],
        lines.some(anglesText) && ['Angles', anglesText, 'number'],
        ['Quantity', (line) => `${line.optional ? 'up to ' : ''}${number(line.quantity)}`, 'number'],
        lines.some((line) => line.lot) && ['Lot', ({ lot }) => lot && h('a', { href: links.lot(lot) }, lot)],
        ['Label', (line) => line.label, 'half'],
      ],
      lines.slice(0, MOST_LINES_SHOWN),
    ),
    lines.length > MOST_LINES_SHOWN && h('p.muted', `And ${count(lines.length - MOST_LINES_SHOWN, 'more line')}.`),
  ];
}

function cancel({ orderId, revision }) {
  ask({
    title: `Cancel ${orderId}?`,
    intro:
      'Plans that have not started are withdrawn, and their bars and leftovers are free again. Plans that have started stay.',
    action: 'Cancel the order',
    dismiss: 'Keep the order',
    danger: true,
    async submit() {
      await send('orders', { orderId, revision: revision + 1, cancelled: true });
      return 'Cancellation sent.';
    },
  });
}
