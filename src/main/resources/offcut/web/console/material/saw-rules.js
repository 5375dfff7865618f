// A material's section, its saw's limits, and what a set-up costs: as facts, and as fields of its settings.
import { h } from '../lib/dom.js';
import { count, length } from '../lib/format.js';
import { typedLength, typedNumber } from '../lib/typed.js';
import { field, input, numberInput, row, select } from '../parts/fields.js';

const SYMMETRIES = [
  ['none', 'Not at all: it has a show face'],
  ['top-bottom', 'Upside down, as a channel'],
  ['front-back', 'End for end, as a T'],
  ['full', 'Any way, as tube or timber'],
];
const EFFORTS = [
  ['', 'Nothing worth counting'],
  ['stops', 'Changing the stops'],
  ['handling', 'Fetching each bar'],
  ['cycle', 'Each cycle of a bundle saw'],
];

function effortOf({ setupCost, bundle }) {
  if (!setupCost) return '';
  if (bundle == null) return 'stops';
  return bundle === 1 ? 'handling' : 'cycle';
}

/** Pairs of a name and a value, or false for a rule that the material does not have. */
export function sawFacts(definition) {
  const { unit, height, symmetry, maxPieces, maxLengths, setupCost } = definition;
  const limits = [maxPieces && count(maxPieces, 'piece'), maxLengths && count(maxLengths, 'length')].filter(Boolean);
  return [
    height && ['Section height', length(height, unit)],
    symmetry && ['Mitred pieces turn', new Map(SYMMETRIES).get(symmetry)],
    limits.length > 0 && ['On one bar at most', limits.join(', ')],
    setupCost && [new Map(EFFORTS).get(effortOf(definition)), `Worth ${length(setupCost, unit)} of bar`],
  ];
}

export function sawFields(old) {
  const limit = (name) => numberInput(name, old[name], { min: 1, placeholder: 'No limit' });
  return h(
    'details',
    h('summary', 'Mitres, set-ups and limits'),
    h(
      'div.stack',
      row(
        field(
          'Section height',
          input('height', old.height),
          'The side that a mitre runs across. Without it, mitred pieces do not share cuts.',
        ),
        field('A mitred piece may be turned', select('symmetry', SYMMETRIES, old.symmetry ?? 'none')),
      ),
      row(
        field('What takes time', select('effort', EFFORTS, effortOf(old))),
        field(
          'Worth this much bar',
          input('setupCost', old.setupCost),
          'The length you would waste to avoid doing it once. An order’s preview shows the effect.',
        ),
        field(
          'Bars in a bundle',
          numberInput('bundle', old.bundle > 1 ? old.bundle : null, { min: 2 }),
          'For a bundle saw.',
        ),
      ),
      row(
        field('Most pieces on a bar', limit('maxPieces')),
        field('Most different lengths on a bar', limit('maxLengths')),
      ),
    ),
  );
}

export async function readSawRules(values) {
  const [unit, effort] = [values.get('unit'), values.get('effort')];
  const setupCost = await typedLength('Worth this much bar', values.get('setupCost'), unit);
  const bundle = typedNumber(values.get('bundle'));
  if (effort && !setupCost) throw new Error('Say how much bar that time is worth.');
  if (!effort && setupCost) throw new Error('Choose what takes time, or clear “Worth this much bar”.');
  if (effort === 'cycle' && bundle == null) throw new Error('Say how many bars the saw cuts at once.');
  return {
    height: await typedLength('Section height', values.get('height'), unit),
    symmetry: values.get('symmetry'),
    maxPieces: typedNumber(values.get('maxPieces')),
    maxLengths: typedNumber(values.get('maxLengths')),
    setupCost,
    bundle: { stops: null, handling: 1, cycle: bundle, '': bundle }[effort],
  };
}
