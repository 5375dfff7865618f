// Releases by hand. Each shows its plans first, and books nothing until it is confirmed.
import { address, call } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, date } from '../lib/format.js';
import { newId, send } from '../lib/writes.js';
import { ask } from '../parts/dialog.js';
import { notice } from '../parts/layout.js';
import { planSummary, planView } from '../parts/plan.js';

const MOST_ORDERS_NAMED = 12;

/** The orders of one book that are due up to this date. With a machine, only those that name it or none. */
export function offerRelease({ material, pooling }, through, machine) {
  const early = pooling.cutAheadDays ? ' Pieces of later orders may be cut early, from what would be scrap.' : '';
  return offer(
    through
      ? `Release the ${material} orders due by ${date(through)}?`
      : `Release the ${material} orders that are due next?`,
    `They are planned together, with any orders that have no due date.${early}`,
    'Release',
    [{ material, through, machine }],
  );
}

export function offerRush(orderId, materials) {
  return offer(
    `Rush ${orderId}?`,
    'It is planned alone, waits for no other plan, and goes to the front of the queue. That can take more material.',
    'Rush it',
    materials.map((material) => ({ material, orderIds: [orderId] })),
  );
}

async function offer(title, intro, action, commands) {
  const subject = newId();
  const previews = [];
  for (const command of commands) previews.push(await call('POST', address('release-previews'), command));
  if (previews.every(({ plans }) => !plans.length)) throw new Error('The order book has nothing for this release.');
  ask({
    title,
    intro,
    content: previews.map(previewView),
    action,
    wide: true,
    async submit() {
      for (const command of commands) await send('releases', { ...command, subject });
      return 'Released. The plans come to the saw in a moment.';
    },
  });
}

function previewView({ plans, ordersLeft }) {
  return [
    plans.map((plan) =>
      h(
        'div.stack',
        h(
          'div',
          h('h3', plan.material, plan.machine && ` on ${plan.machine}`, ': ', ordersText(plan.orderIds)),
          h('p.muted', planSummary(plan)),
        ),
        planView(plan),
      ),
    ),
    ordersLeft > 0 && notice('info', `The release also takes ${count(ordersLeft, 'more order')}, in further plans.`),
  ];
}

function ordersText(ids) {
  const more = ids.length - MOST_ORDERS_NAMED;
  return ids.slice(0, MOST_ORDERS_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function offerPutBack({ planId, material }) {
  ask({
    title: `Put ${planId} back?`,
    intro: 'It is withdrawn, and its pieces wait in the order book for the next release. Throw its cut sheet away.',
    action: 'Put it back',
    async submit() {
      await send('commands', { material, action: 'PUT_BACK', subject: planId });
      return 'Put back.';
    },
  });
}
