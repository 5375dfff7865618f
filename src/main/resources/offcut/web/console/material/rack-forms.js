// The forms that change a rack.
import { count, length } from '../lib/format.js';
import { typedLength } from '../lib/typed.js';
import { newId, send } from '../lib/writes.js';
import { ask } from '../parts/dialog.js';
import { afterPause, field, input, numberInput, row } from '../parts/fields.js';
import { listReader } from '../parts/list-reader.js';

/** A function that sends one stock movement of this material, under one id however often it is tried. */
export function movement({ material, unit }, type) {
  const movementId = newId();
  return (items) => send('stock-movements', { movementId, material, type, unit, items });
}

export function addLeftover(material) {
  const move = movement(material, 'FOUND');
  ask({
    title: 'Add a leftover',
    content: [
      row(
        field(`Length, ${material.unit}`, input('length', '', { required: true })),
        field('Quantity', numberInput('quantity', 1, { min: 1, required: true })),
      ),
      field(
        'Id',
        input('id', '', { maxlength: 40 }),
        'Only if one is written on it already. Otherwise it gets a new one.',
      ),
      markFields({}),
    ],
    action: 'Add to the rack',
    async submit(form) {
      const size = await typedLength('Length', form.get('length'), material.unit);
      await move([
        {
          length: size,
          quantity: Number(form.get('quantity')),
          leftoverId: form.get('id').trim() || null,
          ...marks(form),
        },
      ]);
      return 'Added. Mark the leftover with its id from the rack list.';
    },
  });
}

export function correctLeftover(material, leftover) {
  const move = movement(material, 'MEASURED');
  ask({
    title: `Correct ${leftover.id}`,
    intro: `It is booked as ${length(leftover.length, material.unit)}.`,
    content: [
      field(`Measured length, ${material.unit}`, input('length', '', { placeholder: 'As booked' })),
      markFields(leftover),
    ],
    action: 'Correct it',
    async submit(form) {
      const size = await typedLength('Length', form.get('length'), material.unit);
      await move([{ leftoverId: leftover.id, length: size, ...marks(form) }]);
      return `${leftover.id} is corrected.`;
    },
  });
}

function markFields({ location, lot }) {
  const optional = { maxlength: 40, placeholder: 'Optional' };
  return row(field('Location', input('location', location, optional)), field('Lot', input('lot', lot, optional)));
}

function marks(form) {
  return { location: form.get('location'), lot: form.get('lot') };
}

export function scrapLeftovers(material, leftovers) {
  const move = movement(material, 'SCRAPPED');
  ask({
    title: leftovers.length === 1 ? `Scrap ${leftovers[0].id}?` : `Scrap ${count(leftovers.length, 'leftover')}?`,
    intro: `Take off the rack: ${leftovers.map(({ id, length: size }) => `${id} (${length(size, material.unit)})`).join(', ')}.`,
    action: 'Scrap',
    danger: true,
    async submit() {
      await move(leftovers.map(({ id }) => ({ leftoverId: id })));
      return `${count(leftovers.length, 'leftover')} scrapped.`;
    },
  });
}

export function importRack({ material, unit }) {
  const reader = listReader('leftovers');
  const id = newId();
  const read = () => reader.read({ id, material, unit });
  // The reader shows what is wrong with a list, and the button reports any other failure.
  reader.element.oninput = afterPause(() => read().catch(() => {}));
  ask({
    title: 'Import leftovers',
    intro: `They are added to the rack. A row without a material counts as ${material}, and a length without a unit is in ${unit}.`,
    content: reader.element,
    action: 'Add to the rack',
    wide: true,
    async submit() {
      const movements = await read();
      if (!movements.length) throw new Error('Paste a list or choose a file first.');
      for (const each of movements) await send('stock-movements', each);
      return 'Leftovers imported.';
    },
  });
}
