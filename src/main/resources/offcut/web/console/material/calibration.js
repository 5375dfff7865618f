// What TOP found and why, with the buttons to ask again and to approve.
import { h } from '../lib/dom.js';
import { count, figure, length, number, time } from '../lib/format.js';
import { newId, send } from '../lib/writes.js';
import { axis, chart } from '../parts/chart.js';
import { card, empty, figures, notice } from '../parts/layout.js';
import { attempt } from '../parts/toast.js';

const REASONS = new Map([
  ['FIRST', 'The first calibration'],
  ['HISTORY', 'Repeated to take in newer orders'],
  ['SETTINGS', 'Made after the settings changed'],
  ['DRIFT', 'Made after the leftover count drifted'],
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
        notice('info', 'A calibration is on its way. It shows here when it is done; if it fails, an alert says why.'),
      calibration
        ? findings(calibration)
        : empty(
            'Not calibrated yet',
            'After 30 orders, Offcut learns from them which leftovers are worth keeping and how many the rack should hold.',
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
  const tried = [...trials].sort((a, b) => a.threshold - b.threshold);
  return [
    figures(
      {
        name: 'Threshold',
        value: length(calibration.threshold, unit),
        note: `the shortest remainder to keep${calibration.changed ? '' : '; unchanged'}`,
      },
      {
        name: 'Optimum',
        value: number(calibration.optimalLeftovers),
        note: `leftovers; normal from ${band.low} to ${band.high}`,
      },
      expectedWaste(calibration),
    ),
    h(
      'div.curves',
      tried.length > 1 && [
        curve(
          calibration,
          'Criterion',
          'A score for waste and rack growth; lower is better',
          'Threshold',
          tried.map((trial) => [trial.threshold, trial.criterion]),
        ),
        curve(
          calibration,
          'Leftovers',
          'On the rack in the trials, worth keeping or not',
          'Threshold',
          tried.map((trial) => [trial.threshold, trial.leftovers]),
          [0],
        ),
      ],
      worth.length > 0 &&
        curve(calibration, 'Worth', `How much bar a leftover saves later, in ${unit}`, 'Length', [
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

function expectedWaste({ changed, wastePercent, wastePercentBefore, uncertainty }) {
  return {
    name: 'Expected waste',
    value: `${wastePercent.toFixed(2)}%`,
    note: changed
      ? `${wastePercentBefore.toFixed(2)}% without this calibration; the difference may be off by ${uncertainty.toFixed(2)} points`
      : 'in simulated orders',
  };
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
