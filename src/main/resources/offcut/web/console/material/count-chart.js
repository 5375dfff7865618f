// The leftover count, order by order, against its optimum and normal band.
import { h, svg } from '../lib/dom.js';
import { count, number, time } from '../lib/format.js';
import { axis, chart, pen } from '../parts/chart.js';
import { empty } from '../parts/layout.js';

/** The drift alert is the material's latest, if it has had one. */
export function countChart(readings, drift) {
  if (readings.length < 2) return empty('No history yet', 'The chart begins with the second order.');
  const [first, last] = [readings[0], readings.at(-1)];
  const spans = targetSpans(readings);
  const calibrations = spans.filter((span) => span.from > first.order && span.newCalibration);
  const drifting = drift ? driftReadings(readings, drift) : [];
  const x = axis([first.order, last.order], {
    format: number,
    whole: true,
    tight: true,
    ticks: 8,
    title: `Orders planned, ${time(first.at)} to ${time(last.at)}`,
  });
  const y = axis([0, 4, ...readings.map((reading) => reading.count), ...spans.map((span) => span.target.high)], {
    format: number,
    whole: true,
  });
  const point = (reading) => [reading.order, reading.count];
  return chart({
    summary: `The leftover count over ${count(readings.length, 'order')}: from ${first.count} to ${last.count}.`,
    x,
    y,
    tall: true,
    shapes: (draw) => [
      spans.map(({ from, to, target }) => targetShapes(draw, from, to, target)),
      calibrations.map(({ from }) => [
        draw.rule('calibration', [from, y.from], [from, y.to]),
        draw.dot('calibration', [from, y.to], 4),
      ]),
      draw.line('series', readings.map(point)),
      drifting.length > 0 && draw.line('series.drift', drifting.map(point)),
      draw.dot(drift && !drift.resolved ? 'point.drift' : 'point', point(last), 4),
    ],
    probes: readings.map((reading) => ({ at: point(reading), text: readout(reading) })),
    legend: [
      ['series', 'Leftovers'],
      spans.length > 0 && ['optimum', 'Optimum'],
      spans.length > 0 && ['band', 'Normal band'],
      drifting.length > 0 && ['series drift', 'Latest drift'],
      calibrations.length > 0 && ['calibration', 'Calibration'],
    ],
  });
}

/** From where the count left its band, which is some orders before the alert, until the alert ended. */
function driftReadings(readings, { raisedAt, resolvedAt }) {
  const inBand = ({ count: leftovers, target }) => !target || (leftovers >= target.low && leftovers <= target.high);
  const raised = readings.findLastIndex(({ at }) => at <= raisedAt);
  const lastNormal = readings.findLastIndex((reading, i) => i < raised && inBand(reading));
  return readings.slice(lastNormal + 1).filter(({ at }) => at <= (resolvedAt ?? Infinity));
}

/** The latest counts in small, against today's target. */
export function sparkline(counts, target) {
  if (counts.length < 2) return h('div.sparkline.muted', 'The count is drawn here as orders come.');
  const end = counts.length - 1;
  const draw = pen({ from: 0, to: end }, { from: 0, to: 1.1 * Math.max(4, target?.high ?? 0, ...counts) });
  return h(
    'div.sparkline',
    svg(
      'svg',
      { 'aria-hidden': 'true' },
      draw.rule('level', [0, 0], [end, 0]),
      target && targetShapes(draw, 0, end, target),
      draw.line(
        'series',
        counts.map((value, i) => [i, value]),
      ),
      draw.dot('point', [end, counts[end]]),
    ),
  );
}

function targetShapes(draw, from, to, { low, high, optimalLeftovers }) {
  return [
    draw.box('band', [from, low], [to, high]),
    draw.rule('optimum', [from, optimalLeftovers], [to, optimalLeftovers]),
  ];
}

/** The stretches of orders over which one target held. */
function targetSpans(readings) {
  const spans = [];
  let before = null;
  for (const { order, target } of readings) {
    if (before) spans.at(-1).to = order;
    if (target && JSON.stringify(target) !== JSON.stringify(before)) {
      spans.push({
        from: order,
        to: order,
        target,
        newCalibration: target.calibrationId !== (before?.calibrationId ?? null),
      });
    }
    before = target;
  }
  return spans;
}

function readout({ order, at, count: leftovers, target }) {
  const aim = target ? `, optimum ${target.optimalLeftovers} (${target.low}–${target.high})` : '';
  return `Order ${number(order)}, ${time(at)}: ${count(leftovers, 'leftover')}${aim}`;
}
