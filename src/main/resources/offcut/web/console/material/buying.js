// What a material costs and weighs, what its supplier offers, and TOP's advice on the lengths to stock.
import { h } from '../lib/dom.js';
import { count, length, number, sums, weight } from '../lib/format.js';
import { typedLength, typedNumber } from '../lib/typed.js';
import { field, input, numberInput, row, select } from '../parts/fields.js';
import { badge, card, table } from '../parts/layout.js';
import { lineEditor } from '../parts/line-editor.js';

const PRICES = [
  ['price', 'One bar'],
  ['pricePerMetre', 'A metre'],
  ['pricePerKg', 'A kilogram'],
];

export const PRICE_COLUMN = {
  name: 'amount',
  label: 'Price',
  attributes: { type: 'number', min: 0, step: 'any', placeholder: 'Optional' },
};

/** The figures of a material or of the whole shop, as far as there are prices or weights. */
export function valueFigures({ rackWorth, wasteCost, rackKilograms, wasteKilograms }, scope = '') {
  const figure = (name, cost, kilograms, note) =>
    (cost != null || kilograms != null) && {
      name,
      value: cost ? sums(cost) : weight(kilograms),
      note: cost && kilograms != null ? `${weight(kilograms)} ${note}${scope}` : note + scope,
    };
  return [
    figure('On the rack', rackWorth, rackKilograms, 'in leftovers'),
    figure('Waste', wasteCost, wasteKilograms, 'so far'),
  ];
}

/** A line for the editor. It remembers what its price buys, since a definition may mix the kinds. */
export function pricedLine(bar) {
  const per = PRICES.map(([key]) => key).find((key) => bar[key] != null);
  return { ...bar, per, amount: bar[per] };
}

/** The fields, with price(line, values) for a line of either editor, and read(values) for the rest. */
export function buyingFields(old) {
  const offered = (old.offered ?? []).map(pricedLine);
  const usual = [...old.stock.map(pricedLine), ...offered].find((line) => line.per)?.per ?? 'price';
  const offers = lineEditor({
    noun: 'length on offer',
    lines: offered,
    columns: [
      { name: 'length', label: 'Offered length' },
      { name: 'to', label: 'Up to', attributes: { placeholder: 'One length' } },
      { name: 'step', label: 'In steps of' },
      { ...PRICE_COLUMN, label: 'Offered price' },
    ],
  });
  const price = (line, values) => ({
    [(values.get('per') === usual && line.per) || values.get('per')]: typedNumber(line.amount),
  });

  async function read(values) {
    const lines = [];
    for (const line of offers.values().filter((each) => each.length.trim())) {
      const size = (name) => typedLength('An offered length', line[name], values.get('unit'));
      lines.push({
        length: await size('length'),
        to: await size('to'),
        step: await size('step'),
        ...price(line, values),
      });
    }
    return {
      currency: values.get('currency').trim(),
      weightPerMetre: typedNumber(values.get('weightPerMetre')),
      ordersPerYear: typedNumber(values.get('ordersPerYear')),
      maxStockLengths: typedNumber(values.get('maxStockLengths')),
      offered: lines,
    };
  }

  const element = h(
    'details',
    { open: usual !== 'price' },
    h('summary', 'Money, weight and the supplier’s lengths'),
    h(
      'div.stack',
      row(
        field('A price is for', select('per', PRICES, usual)),
        field('Currency', input('currency', old.currency, { maxlength: 8, placeholder: 'Such as EUR' })),
        field('Weight, kg a metre', numberInput('weightPerMetre', old.weightPerMetre, { min: 0, step: 'any' })),
        field(
          'Most bar lengths',
          numberInput('maxStockLengths', old.maxStockLengths, { min: 1, placeholder: 'No limit' }),
          'Different ones, in one plan.',
        ),
        field(
          'Orders a year',
          numberInput('ordersPerYear', old.ordersPerYear, { min: 1, step: 'any', placeholder: 'Estimated' }),
          'For the yearly savings.',
        ),
      ),
      h(
        'div',
        offers.element,
        h('small', 'List the lengths that your supplier offers, and each calibration says which are best to stock.'),
      ),
    ),
  );
  return { element, price, read };
}

export function adviceCard({ calibration, proposedCalibration, weightPerMetre, currency = '', unit }) {
  const advice = (proposedCalibration ?? calibration)?.stockAdvice;
  if (!advice) return null;
  const { options, ordersPerYear } = advice;
  const range = (value, margin, symbol) =>
    `${number(Math.round(value))} ± ${number(Math.round(margin))} ${symbol}`.trim();
  const lengths = (option) =>
    h(
      'span.marks',
      h('strong', option.lengths.map((each) => length(each, unit)).join(', ')),
      option.best && badge('Advised', 'good'),
    );
  return card(
    {
      title: 'Lengths to stock',
      note:
        options.length > 0 &&
        `Chosen from ${count(advice.ordersLearned, 'order')}, then tested on ${number(advice.ordersJudged)} later ones. On those, today’s lengths waste ${advice.wastePercentNow.toFixed(2)}%. Offcut advises the fewest lengths that give most of the saving; to use them, edit the settings.`,
    },
    options.length > 0 &&
      table(
        [
          ['Lengths', lengths],
          ['Waste', (option) => `${option.wastePercent.toFixed(2)}%`, 'number'],
          [
            ordersPerYear == null ? 'Saves in 1,000 orders' : 'Saves a year',
            (option) => range(option.savedMetres, option.metresUncertainty, 'm'),
            'number',
          ],
          weightPerMetre != null && [
            'Weight saved',
            (option) => range(option.savedMetres * weightPerMetre, option.metresUncertainty * weightPerMetre, 'kg'),
            'number',
          ],
          options[0].savedMoney != null && [
            'Money saved',
            (option) => range(option.savedMoney, option.moneyUncertainty, currency),
            'number',
          ],
        ],
        options,
      ),
    advice.notes.length > 0 &&
      h(
        'ul.notes',
        advice.notes.map((note) => h('li', note)),
      ),
  );
}
