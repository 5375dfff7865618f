// The buttons and forms with which an operator reports what happened at the saw.
import { h } from '../lib/dom.js';
import { count, length } from '../lib/format.js';
import { typedLength } from '../lib/typed.js';
import { newId, send } from '../lib/writes.js';
import { anglesText } from '../parts/angles.js';
import { runsOf } from '../parts/bar.js';
import { ask } from '../parts/dialog.js';
import { checkbox, input, numberInput } from '../parts/fields.js';
import { table } from '../parts/layout.js';
import { standingPatterns } from '../parts/plan.js';
import { attempt } from '../parts/toast.js';
import { sourceFields } from './sources.js';

/** The machine is empty if this screen has none. */
export function reportButtons(shown, machine, onFinished) {
  const plan = { ...shown, reporter: machine || null };
  const { status } = plan;
  const fetches = standingPatterns(plan).some((pattern) => pattern.fetch.length > 0);
  const button = (text, enabled, onclick, primary) =>
    h('button', { key: text, class: primary && 'primary', disabled: !enabled, onclick }, text);
  return h(
    'div.reports',
    { needs: 'cut' },
    status === 'STARTED'
      ? button(
          'Take back',
          true,
          attempt(() => reporter(plan)({ takeBack: true }), 'Start taken back.'),
        )
      : button(
          'Start',
          status === 'PLANNED',
          attempt(() => reporter(plan)({}), 'Started.'),
          plan.ready,
        ),
    button('Finish', status !== 'FINISHED', () => finish(plan, onFinished), status === 'STARTED'),
    button('Spoiled', status !== 'WITHDRAWN', () => spoiled(plan)),
    button('Not found', fetches && (status === 'PLANNED' || status === 'STARTED'), () => notFound(plan)),
  );
}

/** A function that sends one report on this plan, under one id however often it is tried. */
function reporter({ planId, unit, reporter: machine }) {
  const reportId = newId();
  return (fields) => send('cut-reports', { reportId, planId, unit, machine, ...fields });
}

function leftoversOf(plan, ids, lengthOf) {
  return standingPatterns(plan).flatMap((pattern) => pattern[ids].map((id) => ({ id, length: pattern[lengthOf] })));
}

function finish(plan, onFinished) {
  const report = reporter(plan);
  const cutToLength = standingPatterns(plan).flatMap((pattern) => pattern.pieces.filter((piece) => piece.leftoverId));
  const kept = [
    ...leftoversOf(plan, 'keep', 'remainder'),
    ...cutToLength.map((piece) => ({ id: piece.leftoverId, length: piece.length })),
  ];
  const sources = sourceFields(plan, kept);
  ask({
    title: `Finish ${plan.planId}?`,
    intro: kept.length
      ? 'Mark each leftover with its id, and put it on the rack. Enter a length only if it differs from the plan, or 0 if you did not keep the leftover.'
      : 'It leaves nothing for the rack.',
    content: [
      kept.length > 0 &&
        table(
          [
            ['Leftover', ({ id }) => h('strong', id)],
            ['Planned', (leftover) => length(leftover.length, plan.unit), 'number'],
            [
              `Measured, ${plan.unit}`,
              ({ id }) =>
                input('measured', '', { 'aria-label': `Measured length of ${id}`, placeholder: 'As planned' }),
              'entry',
            ],
          ],
          kept,
        ),
      sources.element,
    ],
    action: 'Report finished',
    async submit(form) {
      const measured = [];
      for (const [i, text] of form.getAll('measured').entries()) {
        const size = await typedLength(kept[i].id, text, plan.unit);
        if (size != null) measured.push({ leftoverId: kept[i].id, length: size });
      }
      await report({ status: 'FINISHED', measured, notFound: plan.struck, ...sources.read(form) });
      onFinished();
      return `${plan.planId} is finished.`;
    },
  });
}

function spoiled(plan) {
  const report = reporter(plan);
  const good = goodPieces(plan);
  const name = (piece) =>
    [length(piece.length, plan.unit), anglesText(piece), piece.label, piece.orderId && `for ${piece.orderId}`]
      .filter(Boolean)
      .join(' ');
  ask({
    title: 'Spoiled pieces',
    intro: 'They are planned again, and come as a new plan.',
    content: table(
      [
        ['Piece', name],
        ['Cut', (piece) => piece.quantity, 'number'],
        [
          'Spoiled',
          (piece) =>
            numberInput('spoiled', '', {
              min: 0,
              max: piece.quantity,
              placeholder: '0',
              'aria-label': `Spoiled of ${name(piece)}`,
            }),
          'entry',
        ],
      ],
      good,
    ),
    action: 'Report spoiled',
    async submit(form) {
      const pieces = form
        .getAll('spoiled')
        .map((text, i) => ({ ...good[i], quantity: Number(text) }))
        .filter((piece) => piece.quantity > 0);
      if (!pieces.length) throw new Error('Enter how many pieces are spoiled.');
      await report({ spoiled: pieces });
      return `${count(
        pieces.reduce((sum, piece) => sum + piece.quantity, 0),
        'piece',
      )} will be planned again.`;
    },
  });
}

/**
 * The plan's pieces by length, label, order and angles, less those reported spoiled before. A mitred piece may have been reported
 * as it lay another way, and is then still listed; the planner refuses more than were cut.
 */
function goodPieces(plan) {
  const pieces = new Map();
  const add = (piece, times) => {
    const key = JSON.stringify([piece.length, anglesText(piece), piece.label, piece.orderId]);
    pieces.set(key, { ...piece, quantity: (pieces.get(key)?.quantity ?? 0) + times * piece.quantity });
  };
  standingPatterns(plan).forEach((pattern) => runsOf(pattern).forEach((run) => add(run, pattern.count)));
  plan.spoiled.forEach((piece) => add(piece, -1));
  return [...pieces.values()].filter((piece) => piece.quantity > 0 && !piece.leftoverId);
}

function notFound(plan) {
  const report = reporter(plan);
  ask({
    title: 'Leftovers not found',
    intro:
      'Tick the leftovers that you cannot find. Their pieces come in a new plan. Cut the rest of this plan as shown.',
    content: leftoversOf(plan, 'fetch', 'stockLength').map((leftover) =>
      checkbox('missing', `${leftover.id}, ${length(leftover.length, plan.unit)}`, { value: leftover.id }),
    ),
    action: 'Report not found',
    async submit(form) {
      if (!form.has('missing')) throw new Error('Tick the leftovers that are not there.');
      await report({ notFound: form.getAll('missing') });
      return 'Reported. Their pieces will be planned again.';
    },
  });
}
