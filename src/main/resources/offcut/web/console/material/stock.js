// The new bars in stock, to receive and to correct.
import { h } from '../lib/dom.js';
import { count, length, number } from '../lib/format.js';
import { typedLength, typedNumber } from '../lib/typed.js';
import { ask } from '../parts/dialog.js';
import { field, input, numberInput, row } from '../parts/fields.js';
import { card, empty, table } from '../parts/layout.js';
import { movement } from './rack-forms.js';

export function stockCard(material) {
  const { stock, unit } = material;
  const counted = stock.some((bar) => bar.quantity != null);
  const correct = (bar) =>
    bar.quantity != null &&
    h(
      'button.small.quiet',
      { 'aria-label': `Correct the count of ${length(bar.length, unit)}`, onclick: () => correctCount(material, bar) },
      'Correct',
    );
  return card(
    { title: 'New bars', actions: h('button', { onclick: () => receive(material) }, 'Receive') },
    stock.length === 0
      ? empty('No bars', 'Receive some, or list the lengths that you buy in the settings.')
      : table(
          [
            ['Length', (bar) => h('strong', length(bar.length, unit))],
            counted && ['On hand', (bar) => (bar.onHand == null ? '–' : number(bar.onHand)), 'number'],
            counted && ['Reserved', (bar) => number(bar.reserved), 'number'],
            stock.some((bar) => bar.missing > 0) && ['Missing', (bar) => number(bar.missing), 'number'],
            ['Free', (bar) => (bar.quantity == null ? h('span.muted', 'Unlimited') : number(bar.quantity)), 'number'],
            stock.some((bar) => bar.price != null) && ['Price', (bar) => bar.price ?? '–', 'number'],
            counted && [h('span.unseen', 'Actions'), correct, 'buttons'],
          ],
          stock,
          (bar) => bar.length,
        ),
  );
}

function receive(material) {
  const { stock, unit } = material;
  const move = movement(material, 'RECEIPT');
  ask({
    title: 'Receive bars',
    intro: 'Pieces that are held for stock are planned as soon as the bars are booked.',
    content: row(
      field(`Length, ${unit}`, input('length', stock.find((bar) => bar.quantity != null)?.length, { required: true })),
      field('Quantity', numberInput('quantity', '', { min: 1, required: true })),
      stock.some((bar) => bar.price != null) &&
        field('Price of one', numberInput('price', '', { min: 0, step: 'any' }), 'For a new length.'),
    ),
    action: 'Book the bars',
    async submit(form) {
      const quantity = Number(form.get('quantity'));
      const size = await typedLength('Length', form.get('length'), unit);
      if (stock.some((bar) => bar.length === size && bar.quantity == null)) {
        throw new Error('Bars of this length are unlimited. To count them, give them a quantity in the settings.');
      }
      await move([{ length: size, quantity, price: typedNumber(form.get('price') ?? '') }]);
      return `${count(quantity, 'bar')} booked.`;
    },
  });
}

function correctCount(material, bar) {
  const move = movement(material, 'CORRECTION');
  ask({
    title: `Correct the count of ${length(bar.length, material.unit)}`,
    intro: `The books have ${count(bar.onHand, 'bar')} on hand, of which unfinished plans hold ${number(bar.reserved)}.`,
    content: field(
      'Bars more or fewer',
      numberInput('change', '', { required: true }),
      '2 if you found two more, -2 if two are missing.',
    ),
    action: 'Correct the count',
    async submit(form) {
      await move([{ length: bar.length, quantity: Number(form.get('change')) }]);
      return 'Count corrected.';
    },
  });
}
