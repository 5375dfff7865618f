// An order's lines, typed by hand.
import { h } from '../lib/dom.js';
import { typedLength } from '../lib/typed.js';
import { anglesOf, anglesText } from '../parts/angles.js';
import { checkbox } from '../parts/fields.js';
import { lineEditor } from '../parts/line-editor.js';

const ANGLE = { type: 'number', min: -80, max: 80, step: 'any', placeholder: '0' };

/** The lines are those of an order to amend. read(unit) gives them as an order takes them. */
export function typedLines(lines, unit, material) {
  const editor = lineEditor({
    noun: 'line',
    lines: lines.map((line) => ({ ...line, length: line.unit === unit ? line.length : `${line.length} ${line.unit}` })),
    blank: (previous) => ({ material: previous?.material ?? material, quantity: 1 }),
    columns: [
      { name: 'material', label: 'Material', attributes: { list: 'materials', maxlength: 128 } },
      { name: 'length', label: 'Length' },
      { name: 'quantity', label: 'Quantity', attributes: { type: 'number', min: 1 } },
      { name: 'label', label: 'Label', attributes: { maxlength: 200, placeholder: 'Optional' } },
      { name: 'startAngle', label: 'Start, °', attributes: ANGLE },
      { name: 'endAngle', label: 'End, °', attributes: ANGLE },
      { name: 'lot', label: 'Lot', attributes: { maxlength: 40, placeholder: 'Any' } },
    ],
  });
  const mitres = checkbox('mitres', 'Mitred ends', {
    checked: lines.some(anglesText),
    hint: 'Degrees from square. A frame piece is 45 and 45; one with parallel ends is 45 and -45. Lengths are to the long points.',
  });
  const mitred = () => mitres.querySelector('input').checked;
  const showAngles = () => editor.element.classList.toggle('square', !mitred());
  mitres.addEventListener('input', showAngles);
  showAngles();
  const lots = checkbox('lots', 'From a certain lot', { checked: lines.some((line) => line.lot) });
  const demandsLots = () => lots.querySelector('input').checked;
  const showLots = () => editor.element.classList.toggle('any-lot', !demandsLots());
  lots.addEventListener('input', showLots);
  showLots();

  async function read(orderUnit) {
    const typed = [];
    for (const [index, line] of editor.values().entries()) {
      const place = `Line ${index + 1}`;
      const length = await typedLength(place, line.length, orderUnit);
      const quantity = Number(line.quantity);
      if (length == null && !line.label && quantity <= 1) continue;
      if (!line.material.trim()) throw new Error(`${place} needs a material.`);
      if (!length) throw new Error(`${place} needs a length.`);
      if (!Number.isInteger(quantity) || quantity < 1) throw new Error(`${place} needs a quantity of 1 or more.`);
      // An ERP's id may end in a space, and an amendment must not make another material of it.
      const known = lines.some((old) => old.material === line.material);
      const angles =
        mitred() && anglesOf({ ...line, startAngle: Number(line.startAngle), endAngle: Number(line.endAngle) });
      typed.push({
        material: known ? line.material : line.material.trim(),
        length,
        quantity,
        label: line.label,
        ...angles,
        ...(demandsLots() && line.lot.trim() && { lot: line.lot.trim() }),
        ...(line.optional && { optional: true }),
      });
    }
    return typed;
  }

  return {
    element: h('div.stack', editor.element, mitres, lots),
    read,
    firstMaterial: () => editor.values()[0].material,
  };
}
