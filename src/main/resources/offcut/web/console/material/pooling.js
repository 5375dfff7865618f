// A material's order book: as a fact, and as fields of its settings.
import { h } from '../lib/dom.js';
import { count } from '../lib/format.js';
import { links } from '../lib/links.js';
import { typedNumber } from '../lib/typed.js';
import { checkbox, field, input, numberInput, row } from '../parts/fields.js';

export function poolingFact({ pooling }) {
  if (!pooling) return false;
  const ahead = pooling.cutAheadDays ? `, cutting up to ${count(pooling.cutAheadDays, 'day')} ahead` : '';
  return ['Order book', h('a', { href: links.book() }, `Released at ${pooling.releaseAt} ${pooling.timeZone}${ahead}`)];
}

export function poolingFields({ pooling }) {
  const zone = pooling?.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  return h(
    'details',
    h('summary', 'Order book'),
    h(
      'div.stack',
      checkbox('pooled', 'Keep an order book', {
        checked: pooling != null,
        hint: 'Orders wait until they are due. Then the orders of one day are planned together.',
      }),
      row(
        field('Release each day at', input('releaseAt', pooling?.releaseAt ?? '06:00', { type: 'time' })),
        field('Time zone', input('timeZone', zone)),
        field(
          'Days to cut ahead',
          numberInput('cutAheadDays', pooling?.cutAheadDays, { min: 0, max: 366, placeholder: '0' }),
          'A piece may be cut this many days early, from what would be scrap.',
        ),
      ),
      checkbox('usePlannedLeftovers', 'Count on leftovers of plans that are not cut yet', {
        checked: pooling?.usePlannedLeftovers,
        hint: 'A released plan may then have to wait for another.',
      }),
    ),
  );
}

export function readPooling(values) {
  if (!values.has('pooled')) return null;
  return {
    cutAheadDays: typedNumber(values.get('cutAheadDays')) ?? 0,
    releaseAt: values.get('releaseAt'),
    timeZone: values.get('timeZone').trim(),
    usePlannedLeftovers: values.has('usePlannedLeftovers'),
  };
}
