// A material's definition: shown, made and changed.
import { address, call, find } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, length, UNITS } from '../lib/format.js';
import { links } from '../lib/links.js';
import { typedLength, typedNumber } from '../lib/typed.js';
import { ask } from '../parts/dialog.js';
import { checkbox, field, input, numberInput, row, select } from '../parts/fields.js';
import { card } from '../parts/layout.js';
import { lineEditor } from '../parts/line-editor.js';
import { buyingFields, PRICE_COLUMN, pricedLine } from './buying.js';
import { poolingFact, poolingFields, readPooling } from './pooling.js';
import { readSawRules, sawFacts, sawFields } from './saw-rules.js';

const METHODS = [
  ['ecola', 'ECOLA, optimal'],
  ['ecola-classic', 'ECOLA, as in the paper'],
  ['cola', 'COLA'],
];
const REPORTING = [
  ['', 'Yes, from the first report on any material'],
  ['true', 'Yes'],
  ['false', 'No'],
];
const LENGTHS = { kerf: 'Kerf', frontTrim: 'Front trim', endTrim: 'End trim', threshold: 'Threshold' };

export function settingsCard({ definition }) {
  const { unit, rackCapacity, band } = definition;
  const facts = [
    ['Kerf', length(definition.kerf, unit)],
    ['Trims', `${length(definition.frontTrim, unit)} front, ${length(definition.endTrim, unit)} end`],
    ...sawFacts(definition),
    poolingFact(definition),
    ['Method', new Map(METHODS).get(definition.method)],
    ['Waste factor', definition.wasteFactor],
    rackCapacity != null && ['Rack holds', count(rackCapacity, 'leftover')],
    band && ['Normal leftover count', `${band.low} to ${band.high}`],
    ['Leftovers are usable', definition.keepOnlyReportedCuts ? 'Once reported cut' : 'Once planned'],
    ['Calibrations apply', definition.approveCalibrations ? 'Once approved' : 'Automatically'],
  ];
  return card(
    {
      title: 'Settings',
      actions: definition.retired
        ? h('button', { needs: 'define', onclick: () => putBackInUse(definition) }, 'Put back in use')
        : [
            h('button.quiet', { needs: 'define', onclick: () => retire(definition) }, 'Retire'),
            h('button', { needs: 'define', onclick: () => editMaterial(definition) }, 'Edit'),
          ],
    },
    h(
      'dl.facts',
      facts.filter(Boolean).map(([name, value]) => h('div', h('dt', name), h('dd', value))),
    ),
  );
}

function save(definition) {
  return call('PUT', address('materials', { id: definition.material }), definition);
}

export function putBackInUse(definition) {
  ask({
    title: `Put ${definition.material} back in use?`,
    intro: 'It is retired. Once it is in use again, any orders that wait for it are planned.',
    action: 'Put back in use',
    async submit() {
      await save({ ...definition, retired: false });
      return 'The material is in use again.';
    },
  });
}

function retire(definition) {
  ask({
    title: `Retire ${definition.material}?`,
    intro:
      'It leaves the overview and takes no new orders. Its rack and its present orders stay. You can put it back in use at any time.',
    action: 'Retire it',
    async submit() {
      await save({ ...definition, retired: true });
      return 'Material retired.';
    },
  });
}

/** next(id) is the address to go to afterwards. */
export function defineMaterial(id = '', next = links.material) {
  const form = settingsForm(
    { unit: 'mm', method: 'ecola', stock: [] },
    'Leave the quantity empty if you never run out.',
  );
  let tried;
  ask({
    title: 'Add a material',
    content: [
      row(
        field(
          'Material',
          input('material', id, { required: true, maxlength: 128, placeholder: 'Such as SHS 40x40x3' }),
          'As your orders name it.',
        ),
        form.description,
      ),
      form.content,
    ],
    action: 'Save the material',
    wide: true,
    async submit(values) {
      const material = values.get('material').trim();
      if (!material) throw new Error('Give the material a name.');
      if (material !== tried && (await find('materials', material)))
        throw new Error(`${material} exists already. Change it on its own page.`);
      tried = material;
      await call('PUT', address('materials', { id: material }), await form.read(values));
      await appears(material);
      location.hash = next(material);
      return 'Material saved.';
    },
  });
}

// The form shows the quantities as they were declared: sending those again leaves today's counts alone.
function editMaterial(definition) {
  const form = settingsForm(
    definition,
    'Quantity shows what was last entered here, not today’s stock. Change it only to set a new count of free bars.',
  );
  ask({
    title: `Settings of ${definition.material}`,
    content: [form.description, form.content],
    action: 'Save the settings',
    wide: true,
    async submit(values) {
      await save({ material: definition.material, ...(await form.read(values)) });
      return 'Settings saved.';
    },
  });
}

/** Waits a little for the planner, so that the next page does not begin by calling the material unknown. */
async function appears(material) {
  for (let tries = 0; tries < 20 && !(await find('materials', material)); tries++) {
    await new Promise((done) => setTimeout(done, 150));
  }
}

function settingsForm(old, quantityHint) {
  const bars = lineEditor({
    noun: 'bar length',
    lines: old.stock.map(pricedLine),
    columns: [
      { name: 'length', label: 'Bar length', attributes: { placeholder: 'Such as 6000' } },
      { name: 'quantity', label: 'Quantity', attributes: { type: 'number', min: 0, placeholder: 'Unlimited' } },
      PRICE_COLUMN,
      ...(old.stock.some((bar) => bar.to != null)
        ? [
            { name: 'to', label: 'Up to' },
            { name: 'step', label: 'In steps of' },
          ]
        : []),
    ],
  });
  const buying = buyingFields(old);
  const lengthField = (name, hint, placeholder = '0') =>
    field(LENGTHS[name], input(name, old[name], { placeholder }), hint);
  return {
    description: field('Description', input('name', old.name, { maxlength: 200, placeholder: 'Optional' })),
    content: [
      row(
        field('Unit', select('unit', UNITS, old.unit), 'For all lengths below.'),
        lengthField('kerf', 'The width of a cut.'),
        lengthField('frontTrim', 'Cut off each new bar.'),
        lengthField('endTrim', 'The end that the clamp holds.'),
      ),
      h('div', bars.element, h('small', quantityHint)),
      buying.element,
      sawFields(old),
      poolingFields(old),
      h('details', h('summary', 'Leftovers and calibration'), h('div.stack', policyFields(old, lengthField))),
    ],
    read: async (values) => ({
      ...(await readSettings(values)),
      ...(await readSawRules(values)),
      pooling: readPooling(values),
      ...(await buying.read(values)),
      stock: await readBars(bars.values(), values.get('unit'), old, (line) => buying.price(line, values)),
    }),
  };
}

function policyFields(old, lengthField) {
  return [
    row(
      lengthField(
        'threshold',
        'The shortest remainder to keep, until a calibration finds a better one.',
        'The shortest piece',
      ),
      field(
        'Waste factor',
        numberInput('wasteFactor', old.wasteFactor, { min: 1, step: 'any', placeholder: '2' }),
        'At 2, wasting 1 m is as bad as putting 2 m on the rack.',
      ),
      field('Method', select('method', METHODS, old.method)),
    ),
    row(
      field(
        'Rack capacity',
        numberInput('rackCapacity', old.rackCapacity, { min: 1, placeholder: 'No limit' }),
        'How many leftovers fit.',
      ),
      field('Normal leftover count from', numberInput('low', old.band?.low, { min: 0, placeholder: 'As calibrated' })),
      field('Normal leftover count to', numberInput('high', old.band?.high, { min: 0, placeholder: 'As calibrated' })),
    ),
    field(
      'Cuts are reported',
      select('reportsCuts', REPORTING, String(old.reportsCuts ?? '')),
      'If so, a plan stays in the queue until it is reported finished.',
    ),
    checkbox('thresholdPinned', 'Pin the threshold', {
      checked: old.thresholdPinned,
      hint: 'No calibration changes it.',
    }),
    checkbox('approveCalibrations', 'Hold calibrations for approval', { checked: old.approveCalibrations }),
    checkbox('keepOnlyReportedCuts', 'Use a leftover only once its plan is reported finished', {
      checked: old.keepOnlyReportedCuts,
    }),
  ];
}

async function readSettings(values) {
  const settings = { name: values.get('name').trim(), unit: values.get('unit'), method: values.get('method') };
  for (const [name, label] of Object.entries(LENGTHS))
    settings[name] = await typedLength(label, values.get(name), settings.unit);
  for (const name of ['wasteFactor', 'rackCapacity']) settings[name] = typedNumber(values.get(name));
  for (const name of ['thresholdPinned', 'approveCalibrations', 'keepOnlyReportedCuts'])
    settings[name] = values.has(name);
  settings.reportsCuts = values.get('reportsCuts') ? values.get('reportsCuts') === 'true' : null;
  const [low, high] = ['low', 'high'].map((name) => typedNumber(values.get(name)));
  if ((low == null) !== (high == null)) throw new Error('Give both ends of the normal leftover count, or neither.');
  return { ...settings, band: low == null ? null : { low, high } };
}

async function readBars(lines, unit, old, priceOf) {
  const stock = [];
  for (const line of lines.filter((each) => each.length.trim() || each.quantity || each.amount)) {
    const size = await typedLength('Bar length', line.length, unit);
    if (size == null) throw new Error('Give each bar its length.');
    const [to, step] = [
      await typedLength('Up to', line.to ?? '', unit),
      await typedLength('In steps of', line.step ?? '', unit),
    ];
    stock.push({ length: size, to, step, quantity: typedNumber(line.quantity), ...priceOf(line) });
  }
  if (!stock.length && !old.material) throw new Error('Give the length of the bars that you buy.');
  return stock;
}
