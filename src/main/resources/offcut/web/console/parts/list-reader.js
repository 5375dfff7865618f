// Takes a pasted or uploaded list, has the service read it, and shows how it was read.
import { address, call, query } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, length, number } from '../lib/format.js';
import { patch } from '../lib/patch.js';
import { anglesText } from './angles.js';
import { field, input, row, select } from './fields.js';
import { notice, table } from './layout.js';
import { savedReadings } from './saved-readings.js';

const MOST_ROWS_SHOWN = 200;

const COLUMN_LABELS = {
  enabled: 'Column that includes a row',
  skip: 'Column that excludes a row',
};

const KINDS = {
  orders: {
    example: 'Length\tQuantity\tLabel\n1250\t6\trail\n830\t4\tpost',
    columns: ['length', 'quantity', 'label', 'material', 'order', 'due-date'],
    moreColumns: ['sets', 'enabled', 'skip', 'start-angle', 'end-angle', 'second-start-angle', 'second-end-angle'],
    noun: 'piece',
    rows: (order) =>
      order.lines.map((line) => ({ ...line, order: order.orderId, due: order.dueDate, unit: order.unit })),
    extra: [
      ['Label', (line) => line.label],
      ['Order', (line) => line.order],
    ],
  },
  leftovers: {
    example: 'Length\tQuantity\n1840\t1\n2315\t2',
    columns: ['length', 'quantity', 'id', 'material'],
    noun: 'leftover',
    rows: (movement) => movement.items.map((item) => ({ ...item, material: movement.material, unit: movement.unit })),
    extra: [['Id', (item) => item.leftoverId ?? h('span.muted', 'new')]],
  },
  materials: {
    example: 'Material\tLength\tQuantity\tPrice\tKerf\nSHS-40\t6000\t\t28.50\t3\nIPE-200\t12000\t8\t310\t4',
    columns: [],
    noun: 'material',
    rows: (event) =>
      (event.items ?? event.stock).map((item) => ({
        ...item,
        material: event.material,
        unit: event.unit,
        kind: event.type,
      })),
    total: (events) => events.filter((event) => !event.items).length,
    extra: [['Kind', ({ kind, to }) => (kind === 'FOUND' ? 'Leftover' : to ? `New, up to ${number(to)}` : 'New')]],
  },
};

/** `as` is 'orders', 'leftovers' or 'materials'. read(parameters) gives the list's events, or none while there is no list. */
export function listReader(as) {
  const kind = KINDS[as];
  const text = h('textarea', {
    rows: 5,
    placeholder: kind.example,
    spellcheck: 'false',
    oninput: () => (file.value = ''),
  });
  const file = h('input', { type: 'file', oninput: () => (text.value = '') });
  const saved = savedReadings();
  const options = readingOptions(kind, saved.saver);
  const result = h('div.stack');
  let reads = 0;

  async function read(parameters) {
    const turn = ++reads;
    saved.offer(null);
    const show = (...content) => turn === reads && patch(result, content);
    const body = file.files[0] ?? (text.value.trim() && new Blob([text.value]));
    if (!body) {
      show();
      return [];
    }
    const chosen = Object.fromEntries(
      [...options.querySelectorAll('[name]')].map((each) => [each.name, each.value.trim()]),
    );
    try {
      const name = body.name ?? 'The pasted list';
      const url = address('cut-lists') + query({ as, name, ...chosen, ...parameters, ...saved.parameters() });
      const reading = await call('POST', url, body);
      show(readingView(reading, kind));
      if (turn === reads) saved.offer(reading.reading);
      return reading.events;
    } catch (cause) {
      if (cause.status !== 400) throw cause;
      const namesFlag = /--(decimal|column|sheet|encoding|square-angle|date-order)/.test(cause.message);
      options.open ||= namesFlag;
      const advice = namesFlag && h('p', 'Under “How to read it”, set the field that is marked with that option.');
      show(notice('bad', h('strong', 'The list cannot be used as it is'), h('p.lines-kept', cause.message), advice));
      throw new Error('Mend the list, or say how to read it.', { cause });
    }
  }

  return {
    element: h(
      'div.stack',
      field('Paste rows from a spreadsheet', text),
      field('Or choose a file', file, 'CSV, a workbook, DSTV, KISS, BVBS or BTLx; a zip for several files.'),
      saved.chooser,
      result,
      options,
    ),
    read,
  };
}

// The reader's messages name the command line's flags, so each field shows the flag that it stands for.
function readingOptions({ columns, moreColumns }, saver) {
  const column = (name) =>
    field(
      COLUMN_LABELS[name] ?? `Column of the ${name.replaceAll('-', ' ')}`,
      input(`column.${name}`, '', { placeholder: 'As found' }),
      `--column ${name}=`,
    );
  const squares = [
    ['', 'As found'],
    ['0', '0°'],
    ['90', '90°'],
  ];
  const dates = [
    ['', 'As found'],
    ['dmy', 'Day first: 21/12/26'],
    ['mdy', 'Month first: 12/21/26'],
    ['ymd', 'Year first: 26/12/21'],
  ];
  const marks = [
    ['', 'As found'],
    ['point', 'Point: 1.25'],
    ['comma', 'Comma: 1,25'],
  ];
  return h(
    'details',
    h('summary', 'How to read it'),
    h(
      'div.stack',
      row(
        field('Decimal mark', select('decimal', marks, ''), '--decimal'),
        field('Sheet', input('sheet', '', { placeholder: 'As found' }), '--sheet'),
        field('Encoding', input('encoding', '', { placeholder: 'As found' }), '--encoding'),
      ),
      h('small', 'Give a sheet or a column by its name or its number. Enter “none” to ignore a column.'),
      row(columns.map(column)),
      moreColumns && [
        row(
          field('Times the whole list', input('sets', '', { placeholder: '1', inputmode: 'numeric' }), '--sets'),
          field('A square end is', select('squareAngle', squares, ''), '--square-angle'),
          field('Dates are written', select('dateOrder', dates, ''), '--date-order'),
        ),
        row(moreColumns.map(column)),
      ],
      saver,
    ),
  );
}

function readingView({ notes, warnings, events }, { rows, noun, extra, total: totalOf }) {
  const all = events.flatMap(rows);
  const total = totalOf?.(events) ?? all.reduce((sum, each) => sum + each.quantity, 0);
  return [
    notice(
      'good',
      h('strong', `Read ${count(total, noun)} in ${count(all.length, 'row')}`),
      h(
        'ul',
        notes.map((note) => h('li', note)),
      ),
    ),
    warnings.map((warning) => notice('warn', warning)),
    h(
      'div.capped',
      { tabindex: 0, role: 'region', 'aria-label': 'The rows as they were read' },
      table(
        [
          ['Material', (each) => each.material],
          ['Length', (each) => length(each.length, each.unit), 'number'],
          ['Quantity', (each) => (each.quantity == null ? 'Unlimited' : number(each.quantity)), 'number'],
          ...(all.some((each) => anglesText(each)) ? [['Angles', (each) => anglesText(each)]] : []),
          ...extra,
          all.some((each) => each.lot) && ['Lot', (each) => each.lot],
          all.some((each) => each.location) && ['Location', (each) => each.location],
          ...(all.some((each) => each.due) ? [['Due', (each) => each.due]] : []),
        ],
        all.slice(0, MOST_ROWS_SHOWN),
      ),
    ),
    all.length > MOST_ROWS_SHOWN && h('p.muted', `The first ${MOST_ROWS_SHOWN} rows are shown.`),
  ];
}
