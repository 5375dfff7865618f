// The purchase list: the bars that the held and open orders need, and by when.
import { address, get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, date, length, money, number, percent, sums, weight } from '../lib/format.js';
import { links } from '../lib/links.js';
import { card, empty, figures, notice, table } from '../parts/layout.js';
import { ordersHeading } from './tabs.js';

const FORMATS = [
  ['pdf', 'Print'],
  ['csv', 'CSV'],
  ['xlsx', 'Excel'],
];

export function purchasesPage(parameters, { refresh }) {
  async function load() {
    const [rejected, list] = await Promise.all([get('rejections'), get('purchases')]);
    return { rejected, list };
  }

  function view({ rejected, list: { materials, totals } }) {
    const lines = materials.flatMap(({ material, unit, currency, bars }) =>
      bars.map((bar) => ({ ...bar, material, unit, currency })),
    );
    const leavesOut = (key) => {
      const names = new Set(lines.filter((line) => line.toBuy > 0 && line[key] == null).map((line) => line.material));
      return names.size > 0 && `leaves out ${names.size > 1 ? count(names.size, 'material') : [...names][0]}`;
    };
    const actions = [
      h('button', { onclick: refresh }, 'Recalculate'),
      lines.length > 0 &&
        FORMATS.map(([format, text]) =>
          h('a.button', { href: address('purchases', { format }), target: '_blank' }, text),
        ),
    ];
    return [
      ordersHeading('To buy', rejected),
      totals.toBuy > 0 &&
        figures(
          { name: 'Bars to buy', value: number(totals.toBuy) },
          totals.kilograms != null && { name: 'Weight', value: weight(totals.kilograms), note: leavesOut('kilograms') },
          totals.costs && { name: 'Cost', value: sums(totals.costs), note: leavesOut('cost') },
          { name: 'Yield', value: percent(totals.yield) },
        ),
      materials
        .filter(({ piecesNotCut }) => piecesNotCut > 0)
        .map(({ material, piecesNotCut }) =>
          notice(
            'warn',
            h('a', { href: links.material(material) }, material),
            `: this list leaves out ${count(piecesNotCut, 'piece')}. A piece is left out if it is too long for every bar, is too short for its angles, or waits for a lot.`,
          ),
        ),
      card(
        {
          title: 'Purchase list',
          note: 'The bars that held orders and orders in the book need, beyond your free stock.',
          actions,
        },
        lines.length > 0
          ? lineTable(lines)
          : empty('Nothing to buy', 'No waiting order needs bars beyond your free stock.'),
      ),
    ];
  }

  // It takes the solver, so it does not follow every change.
  return { title: 'To buy', load, view, concerns: () => false };
}

function lineTable(lines) {
  const has = (key) => lines.some((line) => line[key]);
  return table(
    [
      ['Material', ({ material }) => h('a', { href: links.material(material) }, material)],
      ['Length', (line) => length(line.length, line.unit), 'number'],
      has('neededBy') && ['Needed by', ({ neededBy }) => (neededBy ? date(neededBy) : 'At once')],
      has('fromStock') && ['From stock', (line) => number(line.fromStock), 'number'],
      ['To buy', (line) => h('strong', number(line.toBuy)), 'number'],
      has('kilograms') && ['Weight', ({ kilograms }) => (kilograms ? weight(kilograms) : ''), 'number'],
      has('cost') && ['Cost', ({ cost, currency }) => (cost ? money(cost, currency) : ''), 'number'],
      ['Yield', (line) => percent(line.yield), 'number'],
    ],
    lines,
  );
}
