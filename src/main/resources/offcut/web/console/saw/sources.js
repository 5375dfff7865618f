// The part of a finish report that says which lots were cut, and where the leftovers were put.
import { h } from '../lib/dom.js';
import { length } from '../lib/format.js';
import { field, input, row } from '../parts/fields.js';
import { standingPatterns } from '../parts/plan.js';

const MOST_BARS_ASKED = 60;

/** It is folded away unless the plan has a lot or a location. read(form) gives the report's `lots` and `placed`. */
export function sourceFields(plan, kept) {
  const patterns = standingPatterns(plan);
  let number = 0;
  const newBars = patterns
    .flatMap((pattern) =>
      Array.from({ length: pattern.count }, (_, bar) => ({ pattern, number: ++number, lot: pattern.lots[bar] })),
    )
    .filter(({ pattern }) => !pattern.fromLeftover);
  const text = (name, placeholder) => input(name, '', { maxlength: 40, placeholder });
  const lotFields =
    newBars.length > MOST_BARS_ASKED
      ? [field('Lot of all new bars', text('lot', 'As planned'))]
      : newBars.map((bar) =>
          field(
            `Lot of bar ${bar.number}, ${length(bar.pattern.stockLength, plan.unit)}`,
            input('lot', bar.lot, { maxlength: 40 }),
          ),
        );
  const element = h(
    'details',
    { open: patterns.some(({ lots, locations }) => lots.length + locations.length > 0) },
    h('summary', 'Lots and locations'),
    h('div.stack', row(lotFields), row(kept.map(({ id }) => field(`Location of ${id}`, text('location'))))),
  );

  function read(form) {
    const lots = form.getAll('lot').map((lot) => lot.trim());
    const placed = form
      .getAll('location')
      .map((location, i) => ({ leftoverId: kept[i].id, location: location.trim() }));
    return { lots: lots.some(Boolean) ? lots : [], placed: placed.filter(({ location }) => location) };
  }

  return { element: lotFields.length + kept.length > 0 && element, read };
}
