// The form for a new order or an amendment: typed, pasted or uploaded, with its plan beside it.
import { find, get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, UNITS } from '../lib/format.js';
import { links } from '../lib/links.js';
import { send } from '../lib/writes.js';
import { afterPause, field, input, row, select, submitting } from '../parts/fields.js';
import { empty, heading } from '../parts/layout.js';
import { listReader } from '../parts/list-reader.js';
import { toast } from '../parts/toast.js';
import { preview } from './preview.js';
import { typedLines } from './typed-lines.js';

export function entryPage(parameters) {
  const amendedId = parameters.get('amend');
  const title = amendedId ? `Amend ${amendedId}` : 'New order';

  async function load() {
    const [materials, old] = await Promise.all([get('materials', { limit: 1000 }), find('orders', amendedId)]);
    return { materials: materials.items, old };
  }

  function view({ materials, old }) {
    const material = parameters.get('material') ?? (materials.length === 1 ? materials[0].material : '');
    const note =
      old && 'What you send replaces the whole order. Plans that have started stay, and their pieces count toward it.';
    return [
      heading({ title, note, back: old ? [old.orderId, links.order(old.orderId)] : ['Orders', links.orders()] }),
      amendedId && !old
        ? empty('There is no such order', 'It may have been archived. Enter a new order, with a new number.')
        : entryForm(materials, material, old),
    ];
  }

  return { title, load, view, form: true };
}

function entryForm(materials, material, old) {
  const unitOf = (id) => materials.find((each) => each.material === id)?.unit;
  const orderId = input('orderId', old?.orderId ?? suggestedId(), {
    required: true,
    maxlength: 128,
    readonly: old != null,
  });
  const machine = input('machine', old?.machine, { maxlength: 128, placeholder: 'Any' });
  const dueDate = input('dueDate', old?.dueDate, { type: 'date' });
  const unit = select('unit', UNITS, old?.lines[0]?.unit ?? unitOf(material) ?? 'mm', {
    oninput: () => (unitChosen = true),
  });
  let unitChosen = old != null;
  const listMaterial = input('listMaterial', material, { list: 'materials' });
  const typed = typedLines(old?.lines ?? [], unit.value, material);
  const list = listReader('orders');
  const listPanel = h(
    'div.stack',
    { hidden: true },
    field('Material, for rows without one', listMaterial),
    list.element,
  );
  const plan = preview(readOrders, old != null);
  const updateSoon = afterPause(plan.update);

  async function readOrders() {
    const id = old?.orderId ?? orderId.value.trim();
    if (!id) throw new Error('Give the order a number.');
    const orders = listPanel.hidden
      ? [{ orderId: id, unit: unit.value, lines: await typed.read(unit.value) }]
      : await list.read({
          id,
          unit: unit.value,
          material: listMaterial.value.trim(),
          ...(old && { 'column.order': 'none' }),
        });
    return orders
      .filter((order) => order.lines.length > 0)
      .map((order) => ({
        ...order,
        dueDate: order.dueDate ?? (dueDate.value || null),
        machine: machine.value.trim() || null,
        revision: old ? old.revision + 1 : 0,
      }));
  }

  function oninput() {
    if (!unitChosen) unit.value = unitOf(listPanel.hidden ? typed.firstMaterial() : listMaterial.value) ?? unit.value;
    updateSoon();
  }

  const source = (text, panel) =>
    h(
      'label',
      h('input', {
        type: 'radio',
        name: 'source',
        checked: !panel.hidden,
        oninput: () => [typed.element, listPanel].forEach((each) => (each.hidden = each !== panel)),
      }),
      text,
    );

  if (old) plan.update();
  return h(
    'div.columns.even',
    h(
      'form.card',
      { oninput, onsubmit: submitting(sender(readOrders, old != null)) },
      row(field('Order number', orderId), field('Due date', dueDate), field('Machine', machine), field('Unit', unit)),
      h(
        'div.switch',
        { role: 'radiogroup', 'aria-label': 'Pieces' },
        source('Type the pieces', typed.element),
        source('Paste or upload', listPanel),
      ),
      typed.element,
      listPanel,
      h(
        'datalist',
        { id: 'materials' },
        materials.map((each) => h('option', { value: each.material }, each.name)),
      ),
      h(
        'footer',
        h('p.error', { role: 'alert' }),
        h('div.actions', h('button.primary', old ? 'Send the amendment' : 'Send the order')),
      ),
    ),
    plan.element,
  );
}

/** The planner would ignore or reject an order whose number is taken, so all numbers are checked before one is sent. */
function sender(readOrders, amending) {
  const tried = new Set();
  return async () => {
    const orders = await readOrders();
    if (!orders.length) throw new Error('Enter at least one piece.');
    for (const { orderId } of amending ? [] : orders) {
      if (!tried.has(orderId) && (await find('orders', orderId))) {
        throw new Error(
          `Order ${orderId} exists already, so nothing was sent. Give another number, or amend that order.`,
        );
      }
    }
    for (const order of orders) {
      tried.add(order.orderId);
      await send('orders', order);
    }
    toast(`${orders.length === 1 ? 'Order' : count(orders.length, 'order')} sent.`);
    location.hash = orders.length === 1 ? links.order(orders[0].orderId) : links.orders();
  };
}

/** The date and the time of day, as in 250301-083015. */
function suggestedId() {
  const now = new Date();
  const digits = (...parts) => parts.map((part) => String(part % 100).padStart(2, '0')).join('');
  return `${digits(now.getFullYear(), now.getMonth() + 1, now.getDate())}-${digits(now.getHours(), now.getMinutes(), now.getSeconds())}`;
}
