// Loads a table of materials, with their bars, prices and leftovers.
import { address, call, find } from '../lib/api.js';
import { count } from '../lib/format.js';
import { send } from '../lib/writes.js';
import { ask } from '../parts/dialog.js';
import { afterPause } from '../parts/fields.js';
import { listReader } from '../parts/list-reader.js';

// A table has no columns for these, so a material that exists keeps its own.
const KEPT = [
  'name',
  'method',
  'rackCapacity',
  'keepOnlyReportedCuts',
  'approveCalibrations',
  'band',
  'reportsCuts',
  'pooling',
  'ordersPerYear',
];

export function importMaterials() {
  const reader = listReader('materials');
  const read = () => reader.read({});
  // The reader shows what is wrong with a table, and the button reports any other failure.
  reader.element.oninput = afterPause(() => read().catch(() => {}));
  ask({
    title: 'Import materials',
    intro:
      'Give a row for each length of bar. If a material exists already, the table replaces its bars and saw settings, and adds to its leftovers.',
    content: reader.element,
    action: 'Save the materials',
    wide: true,
    async submit() {
      const events = await read();
      if (!events.length) throw new Error('Paste a table or choose a file first.');
      for (const event of events) await (event.items ? send('stock-movements', event) : define(event));
      return `${count(events.filter((event) => !event.items).length, 'material')} saved.`;
    },
  });
}

async function define(event) {
  const old = (await find('materials', event.material))?.definition ?? {};
  const kept = Object.fromEntries(Object.entries(old).filter(([key]) => KEPT.includes(key)));
  const pinned = Boolean(old.thresholdPinned) && event.threshold != null;
  await call('PUT', address('materials', { id: event.material }), { ...event, ...kept, thresholdPinned: pinned });
}
