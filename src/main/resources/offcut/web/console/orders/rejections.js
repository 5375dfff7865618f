// The latest records that changed nothing, and why.
import { get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { time } from '../lib/format.js';
import { empty, table } from '../parts/layout.js';
import { ordersHeading } from './tabs.js';

const COLUMNS = [
  [
    'What was sent',
    ({ id, topic, partition, offset }) => [
      h('strong', id ?? 'Unreadable'),
      h('small', `${topic}, partition ${partition}, offset ${offset}`),
    ],
    'record',
  ],
  ['Reason', (rejection) => rejection.reason],
  ['When', (rejection) => h('span.muted', time(rejection.rejectedAt)), 'number'],
];

export function rejectionsPage() {
  return {
    title: 'Rejections',
    load: () => get('rejections'),
    concerns: (update) => update.rejected,
    view: (rejections) => [
      ordersHeading('Rejections', rejections),
      h(
        'section.card',
        rejections.length
          ? [
              h('p.muted', 'Offcut could not use these, so they changed nothing. Correct them and send them again.'),
              table(COLUMNS, rejections),
            ]
          : empty(
              'Nothing was rejected',
              'An order, a stock movement or a report that Offcut cannot use shows here, with the reason.',
            ),
      ),
    ],
  };
}
