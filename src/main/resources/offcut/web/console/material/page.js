// One material: its figures, its history, its rack, its stock and its calibration.
import { find, get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, length, number, percent, totalLength } from '../lib/format.js';
import { links } from '../lib/links.js';
import { alertList } from '../parts/alerts.js';
import { badge, card, empty, figures, heading } from '../parts/layout.js';
import { adviceCard, valueFigures } from './buying.js';
import { calibrationCards } from './calibration.js';
import { countChart } from './count-chart.js';
import { historyCard } from './history.js';
import { rackCard } from './rack.js';
import { defineMaterial, settingsCard } from './settings.js';
import { stockCard } from './stock.js';

export function materialPage(parameters, { redraw, refresh }) {
  const id = parameters.get('id') ?? '';
  const rack = rackCard(redraw);
  const history = historyCard(id, refresh);
  const calibrations = calibrationCards(redraw);

  async function load() {
    const material = await find('materials', id);
    const [alerts, readings, changes] = await Promise.all([
      get('alerts', { material: id }),
      material && get('readings', { id }),
      material && history.load(),
    ]);
    return { material, alerts, readings, changes };
  }

  function view({ material, alerts, readings, changes }) {
    const back = ['Overview', links.overview()];
    if (!material) {
      return [
        heading({ title: id, back }),
        h(
          'section.card',
          empty(
            'This material is not defined',
            'Its orders wait. They are planned as soon as you define it.',
            h('button.primary', { needs: 'define', onclick: () => defineMaterial(id) }, 'Define it'),
          ),
        ),
      ];
    }
    const open = alerts.filter((alert) => !alert.resolved);
    return [
      heading(
        { title: id, note: material.name, mark: material.retired && badge('Retired', 'plain'), back },
        h('a.button', { href: links.orders(id) }, 'Its orders'),
        !material.retired && h('a.button.primary', { needs: 'order', href: links.newOrder(id) }, 'New order'),
      ),
      materialFigures(material),
      open.length > 0 && card({ title: 'Open alerts' }, alertList(open, { withMaterial: false })),
      card(
        {
          title: 'Leftover count',
          note:
            material.calibration &&
            'Only leftovers worth keeping are counted, so a new calibration can change the count.',
        },
        countChart(
          readings,
          alerts.find((alert) => alert.type === 'LEFTOVER_DRIFT'),
        ),
      ),
      calibrations.proposed(material),
      h('div.columns', rack(material), h('div.stack', stockCard(material), settingsCard(material))),
      calibrations.inForce(material),
      adviceCard(material),
      history.view(changes),
    ];
  }

  return { title: id, load, view, concerns: ({ materials }) => materials?.includes(id) ?? true };
}

function materialFigures(material) {
  const { target, unit, thresholdInForce, deadLeftovers } = material;
  const rack = deadLeftovers
    ? `plus ${number(deadLeftovers)} not worth keeping`
    : `${totalLength(material.leftoverLength, unit)} in all`;
  return figures(
    { name: 'Leftovers', value: number(material.leftoverCount - deadLeftovers), note: rack },
    {
      name: 'Optimum',
      value: target ? number(target.optimalLeftovers) : '–',
      note: target ? `normal from ${target.low} to ${target.high}` : 'not calibrated yet',
    },
    {
      name: 'Threshold',
      value: thresholdInForce == null ? '–' : length(thresholdInForce, unit),
      note: `shorter remainders are scrap; ${thresholdSource(material)}`,
    },
    { name: 'Yield', value: percent(material.yield), note: `over ${count(material.ordersPlanned, 'order')}` },
    ...valueFigures(material),
  );
}

function thresholdSource({ thresholdPinned, calibration, threshold }) {
  if (thresholdPinned) return 'pinned';
  if (calibration) return 'calibrated';
  return threshold == null ? 'set to the shortest piece' : 'as in the settings';
}
