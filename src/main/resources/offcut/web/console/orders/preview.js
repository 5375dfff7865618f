// The plan that an order would get now, shown before it is sent.
import { address, call } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, length } from '../lib/format.js';
import { patch } from '../lib/patch.js';
import { select } from '../parts/fields.js';
import { card, empty, notice } from '../parts/layout.js';
import { planSummary, planView } from '../parts/plan.js';

const MOST_PLANS_SHOWN = 30;

/** readOrders() gives the orders as the form now has them. */
export function preview(readOrders, amending) {
  const body = h('div.stack', nothing());
  let chosenId;
  let updates = 0;

  async function update() {
    const turn = ++updates;
    const show = (...content) => {
      if (turn !== updates) return;
      patch(body, content);
      body.removeAttribute('aria-busy');
    };
    body.setAttribute('aria-busy', 'true');
    try {
      const orders = await readOrders();
      const order = orders.find((each) => each.orderId === chosenId) ?? orders[0];
      if (turn !== updates) return;
      show(
        orders.length > 1 && chooser(orders, order),
        order ? plans(await call('POST', address('previews'), order)) : nothing(),
      );
    } catch (error) {
      show(notice('warn', error.message));
    }
  }

  function chooser(orders, order) {
    const onchange = (event) => {
      chosenId = event.target.value;
      update();
    };
    return select(
      'shown',
      orders.map(({ orderId }) => [orderId, `Order ${orderId}, one of ${orders.length}`]),
      order.orderId,
      { 'aria-label': 'Order to preview', onchange },
    );
  }

  const note = amending
    ? 'Only the new plans are shown. Started plans stay, and so do the plans of any material that you did not change.'
    : 'On today’s stock. Nothing is booked until you send the order.';
  return { element: card({ title: 'Preview', note }, body), update };
}

function nothing() {
  return empty('No pieces yet', 'The plan appears here as you enter them.');
}

/** What the material's cost for set-ups changes in this plan. */
function setupsNote({ withFreeSetups: free, totals, unit }) {
  if (!free || totals.bars === 0) return null;
  const more = totals.waste - free.waste;
  return h(
    'p.muted',
    free.setups > totals.setups
      ? `${count(totals.setups, 'set-up')} instead of ${free.setups}, with ${more > 0 ? `${length(more, unit)} more waste` : 'no extra waste'}.`
      : `${count(totals.setups, 'set-up')}. Allowing for their time saves none in this plan.`,
  );
}

function plans({ plans: planned, unknownMaterials }) {
  return [
    unknownMaterials.length > 0 &&
      notice(
        'warn',
        h('strong', `Not defined: ${unknownMaterials.join(', ')}`),
        h(
          'p',
          'Check the spelling. If you send the order as it is, these pieces wait until their material is defined.',
        ),
      ),
    planned
      .slice(0, MOST_PLANS_SHOWN)
      .map((plan) =>
        h(
          'div.stack',
          h('div', h('h3', plan.material), h('p.muted', planSummary(plan))),
          plan.pooled &&
            h(
              'p.muted',
              'This preview plans the order alone. Once sent, it waits in the order book and shares bars with other orders due that day.',
            ),
          setupsNote(plan),
          planView(plan),
        ),
      ),
    planned.length > MOST_PLANS_SHOWN && h('p.muted', `The first ${MOST_PLANS_SHOWN} materials are shown.`),
  ];
}
