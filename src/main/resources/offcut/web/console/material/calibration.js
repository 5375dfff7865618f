// What TOP found and why, with the buttons to ask again and to approve.
import { h } from '../lib/dom.js';
import { count, figure, length, number, time } from '../lib/format.js';
import { newId, send } from '../lib/writes.js';
import { axis, chart } from '../parts/chart.js';
import { card, empty, figures, notice } from '../parts/layout.js';
import { attempt } from '../parts/toast.js';

const REASONS = new Map([
  ['FIRST', 'The first calibration'],
  ['HISTORY', 'Repeated with a longer history'],
  ['SETTINGS', 'Made after the settings changed'],
  ['DRIFT', 'Made after a drift'],
  ['MANUAL', 'Made on request'],
]);

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** The views of the calibration that waits for approval, and of the one in force. */
export function calibrationCards(redraw) {
  // The calibrations that the material had when this page last asked for a new one.
  let askedAfter = null;
  const known = (material) => `${material.calibration?.calibrationId} ${material.proposedCalibration?.calibrationId}`;

  async function recalibrate(material) {
    await send('recalibrations', { requestId: newId(), material: material.material, requestedAt: Date.now() });
    askedAfter = known(material);
    redraw();
  }

  function inForce(material) {
    const { calibration, ordersPlanned } = material;
    const onclick = attempt(() => recalibrate(material), 'Calibration requested.');
    return card(
      {
        title: 'Calibration',
        note: calibration && origin(calibration),
        actions: h(
          'button',
          { needs: 'plan', onclick, disabled: ordersPlanned === 0 },
          calibration ? 'Recalibrate' : 'Calibrate now',
        ),
      },
      askedAfter === known(material) &&
        notice('info', 'A calibration is requested. It shows here when it is done, or as an alert if it fails.'),
      calibration
        ? findings(calibration)
        : empty(
            'Not calibrated yet',
            'After 30 orders Offcut simulates them, to learn which leftovers are worth keeping and how many the rack should hold.',
          ),
    );
  }

  return { inForce, proposed };
}

function proposed({ material, proposedCalibration: calibration }) {
  const review = (action, done) =>
    attempt(() => send('commands', { material, action, subject: calibration.calibrationId }), done);
  return (
    calibration &&
    card(
      {
        title: 'Calibration to approve',
        note: origin(calibration),
        actions: [
          h('button', { needs: 'plan', onclick: review('DISMISS_CALIBRATION', 'Calibration dismissed.') }, 'Dismiss'),
          h(
            'button.primary',
            { needs: 'plan', onclick: review('APPROVE_CALIBRATION', 'Calibration approved.') },
            'Approve',
          ),
        ],
      },
      findings(calibration),
    )
  );
}

function origin({ calibratedAt, reason, ordersUsed }) {
  return `${REASONS.get(reason) ?? reason} · learned from ${count(ordersUsed, 'order')}${calibratedAt ? ` · ${time(calibratedAt)}` : ''}`;
}

function findings(calibration) {
  const { unit, band, trials, worth } = calibration;
  const share = (value) => `${value.toFixed(2)}%`;
  const tried = [...trials].sort((a, b) => a.threshold - b.threshold);
  return [
    figures(
      {
        name: 'Threshold',
        value: length(calibration.threshold, unit),
        note: calibration.changed ? 'the shortest remainder to keep' : 'unchanged, as no other was clearly better',
      },
      {
        name: 'Optimum',
        value: number(calibration.optimalLeftovers),
        note: `leftovers; normal from ${band.low} to ${band.high}`,
      },
      {
        name: 'Expected waste',
        value: share(calibration.wastePercent),
        note: `was ${share(calibration.wastePercentBefore)}, ± ${calibration.uncertainty.toFixed(2)} points`,
      },
    ),
    h(
      'div.curves',
      tried.length > 1 && [
        curve(
          calibration,
          'Criterion',
          'Waste and rack growth; lower is better',
          'Threshold',
          tried.map((trial) => [trial.threshold, trial.criterion]),
        ),
        curve(
          calibration,
          'Leftovers',
          'The count on the rack',
          'Threshold',
          tried.map((trial) => [trial.threshold, trial.leftovers]),
          [0],
        ),
      ],
      worth.length > 0 &&
        curve(calibration, 'Worth', `What a leftover saves later, ${unit}`, 'Length', [
          [0, 0],
          ...worth.map((point) => [point.length, point.worth]),
        ]),
    ),
    calibration.notes.length > 0 &&
      h(
        'ul.notes',
        calibration.notes.map((note) => h('li', note)),
      ),
  ];
}

function curve({ threshold, unit }, name, note, across, points, alsoShown = []) {
  const x = axis([threshold, ...points.map(([a]) => a)], {
    format: (value) => Number(value.toPrecision(6)),
    tight: true,
    title: `${across}, ${unit}`,
  });
  const y = axis([...alsoShown, ...points.map(([, b]) => b)], { format: COMPACT.format });
  return h(
    'div',
    h('h3', name),
    h('p.muted', note),
    chart({
      summary: `${name} by ${across.toLowerCase()}`,
      x,
      y,
      shapes: (draw) => [
        draw.rule('calibration', [threshold, y.from], [threshold, y.to]),
        draw.line('series', points),
        points.length <= 40 && points.map((point) => draw.dot('point', point, 2.5)),
      ],
      probes: points.map((at) => ({ at, text: `${figure(at[0], unit)}: ${number(at[1])}` })),
      legend: [['calibration', 'Chosen threshold']],
    }),
  );
}
