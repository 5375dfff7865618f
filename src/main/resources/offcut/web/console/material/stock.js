// The new bars in stock, to receive and to correct.
import { h } from '../lib/dom.js';
import { count, length, money, number } from '../lib/format.js';
import { links } from '../lib/links.js';
import { typedLength, typedNumber } from '../lib/typed.js';
import { ask } from '../parts/dialog.js';
import { field, input, numberInput, row } from '../parts/fields.js';
import { card, empty, table } from '../parts/layout.js';
import { movement } from './rack-forms.js';

export function stockCard(material) {
  const { stock, unit } = material;
  const counted = stock.some((bar) => bar.quantity != null);
  const correct = (bar) =>
    (bar.quantity != null || lotsOf(material, bar).length > 0) &&
    h(
      'button.small.quiet',
      {
        needs: 'stock',
        'aria-label': `Correct the count of ${length(bar.length, unit)}`,
        onclick: () => correctCount(material, bar),
      },
      'Correct',
    );
  return card(
    { title: 'New bars', actions: h('button', { needs: 'stock', onclick: () => receive(material) }, 'Receive') },
    stock.length === 0
      ? empty('No bars', 'Receive some, or list the lengths that you buy in the settings.')
      : table(
          [
            ['Length', (bar) => h('strong', length(bar.length, unit))],
            counted && ['On hand', (bar) => (bar.onHand == null ? '–' : number(bar.onHand)), 'number'],
            counted && ['Reserved', (bar) => number(bar.reserved), 'number'],
            stock.some((bar) => bar.missing > 0) && ['Missing', (bar) => number(bar.missing), 'number'],
            ['Free', (bar) => (bar.quantity == null ? h('span.muted', 'Unlimited') : number(bar.quantity)), 'number'],
            stock.some((bar) => bar.price != null) && [
              'Price',
              (bar) => (bar.price == null ? '–' : money(bar.price, material.currency)),
              'number',
            ],
            material.lots.length > 0 && ['Free by lot', (bar) => lotList(lotsOf(material, bar))],
            (counted || material.lots.length > 0) && [h('span.unseen', 'Actions'), correct, 'buttons'],
          ],
          stock,
          (bar) => bar.length,
        ),
  );
}

function lotsOf(material, bar) {
  return material.lots.filter((each) => each.length === bar.length);
}

function lotList(lots) {
  return lots.map(({ lot, free }, i) => [i > 0 && ', ', `${number(free)} of `, h('a', { href: links.lot(lot) }, lot)]);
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
      field('Lot', input('lot', '', { maxlength: 40, placeholder: 'Optional' })),
      stock.some((bar) => bar.price != null) &&
        field(
          'Price of one bar',
          numberInput('price', '', { min: 0, step: 'any' }),
          'Only for a length not yet listed.',
        ),
    ),
    action: 'Book the bars',
    async submit(form) {
      const quantity = Number(form.get('quantity'));
      const size = await typedLength('Length', form.get('length'), unit);
      const lot = form.get('lot').trim() || null;
      if (!lot && stock.some((bar) => bar.length === size && bar.quantity == null)) {
        throw new Error('Bars of this length are unlimited. To count them, give them a quantity in the settings.');
      }
      await move([{ length: size, quantity, price: typedNumber(form.get('price') ?? ''), lot }]);
      return `${count(quantity, 'bar')} booked.`;
    },
  });
}

function correctCount(material, bar) {
  const move = movement(material, 'CORRECTION');
  ask({
    title: `Correct the count of ${length(bar.length, material.unit)}`,
    intro:
      bar.onHand != null &&
      `The books have ${count(bar.onHand, 'bar')} on hand, with ${number(bar.reserved)} reserved for unfinished plans.`,
    content: [
      field(
        'Bars more or fewer',
        numberInput('change', '', { required: true }),
        '2 if you found two more, -2 if two are missing.',
      ),
      material.lots.length > 0 &&
        field('Lot', input('lot', '', { maxlength: 40, required: bar.onHand == null }), 'If you know which.'),
    ],
    action: 'Correct the count',
    async submit(form) {
      await move([{ length: bar.length, quantity: Number(form.get('change')), lot: form.get('lot') }]);
      return 'Count corrected.';
    },
  });
}
