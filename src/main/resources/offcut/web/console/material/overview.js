// The first page: every material's rack against its optimum, and what needs attention.
import { get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, number, percent } from '../lib/format.js';
import { links } from '../lib/links.js';
import { alertBadge, alertList } from '../parts/alerts.js';
import { search } from '../parts/fields.js';
import { badge, card, empty, figures, heading, pager } from '../parts/layout.js';
import { valueFigures } from './buying.js';
import { sparkline } from './count-chart.js';
import { importMaterials } from './import.js';
import { defineMaterial } from './settings.js';
import { welcome } from './welcome.js';

export function overviewPage(parameters, { refresh }) {
  const listing = { q: '', offset: 0, limit: 24 };
  const change = (changes) => {
    Object.assign(listing, changes);
    refresh();
  };

  async function load() {
    const [materials, alerts, queue] = await Promise.all([
      get('materials', listing),
      get('alerts'),
      get('plans', { limit: 1 }),
    ]);
    const retired = materials.shop.retiredMaterials > 0 && (await get('materials', { retired: true, limit: 1000 }));
    return { materials, alerts, queued: queue.total, retired };
  }

  function view({ materials: { shop, items, total }, alerts, queued, retired }) {
    const open = alerts.filter((alert) => !alert.resolved);
    const resolved = alerts.filter((alert) => alert.resolved);
    const attention = open.length > 0 && card({ title: 'Open alerts' }, alertList(open, { withMaterial: true }));
    if (shop.materials === 0) return [welcome(null), attention, retiredList(retired)];
    return [
      heading(
        { title: 'Overview' },
        shop.materials > 6 && search('Search materials', listing.q, (q) => change({ q, offset: 0 })),
        h('button', { needs: 'define', onclick: () => defineMaterial() }, 'Add a material'),
        h('button', { needs: 'define', onclick: importMaterials }, 'Import materials'),
        h('a.button.primary', { needs: 'order', href: links.newOrder() }, 'New order'),
      ),
      shop.yield == null ? welcome(items[0]?.material ?? '') : shopFigures(shop, items, open.length, queued),
      attention,
      h(
        'div.materials',
        items.map((material) =>
          materialCard(
            material,
            open.filter((alert) => alert.material === material.material),
          ),
        ),
      ),
      total === 0 && empty('No material matches', 'Try fewer letters of its id or description.'),
      pager(listing, total, (offset) => change({ offset })),
      retiredList(retired),
      resolved.length > 0 &&
        h(
          'details.card',
          h('summary', count(resolved.length, 'resolved alert')),
          alertList(resolved, { withMaterial: true }),
        ),
    ];
  }

  return { title: 'Overview', load, view };
}

function retiredList(retired) {
  return (
    retired &&
    h(
      'details.card',
      h('summary', count(retired.total, 'retired material')),
      h(
        'p',
        retired.items.map(({ material }, i) => [i > 0 && ', ', h('a', { href: links.material(material) }, material)]),
      ),
    )
  );
}

function shopFigures(shop, listed, openAlerts, queued) {
  // The sums leave out a material without prices or a weight, and the list may not show every material.
  const covered = (key) => shop[key] == null || listed.filter((each) => each[key] != null).length === shop.materials;
  const scope = covered('rackWorth') && covered('rackKilograms') ? '' : ', where price or weight is known';
  return figures(
    { name: 'Yield', value: percent(shop.yield), note: 'pieces as a share of the material used up' },
    {
      name: 'Leftovers',
      value: number(shop.leftoverCount - shop.deadLeftovers),
      note: `on ${count(shop.materials, 'rack')}${shop.deadLeftovers ? `, plus ${number(shop.deadLeftovers)} to scrap` : ''}`,
    },
    ...valueFigures(shop, scope),
    { name: 'At the saw', value: number(queued), note: queued === 1 ? 'plan to cut' : 'plans to cut' },
    {
      name: 'Open alerts',
      value: number(openAlerts),
      note: shop.heldPieces ? `${count(shop.heldPieces, 'piece')} held for stock` : 'no piece waits for stock',
      tone: openAlerts > 0 && 'warn',
    },
  );
}

function materialCard(material, alerts) {
  const { target, leftoverCount, deadLeftovers } = material;
  return h(
    'a.card.material',
    { key: material.material, href: links.material(material.material), class: alerts.length > 0 && 'alerted' },
    h(
      'header',
      h('div', h('h2', material.material), h('p.muted', material.name || count(material.ordersPlanned, 'order'))),
      h('div.marks', alerts.length ? alerts.map(alertBadge) : standing(leftoverCount - deadLeftovers, target)),
    ),
    sparkline(material.recentCounts, target),
    h(
      'dl',
      h(
        'div',
        h('dt', 'Leftovers'),
        h(
          'dd',
          number(leftoverCount - deadLeftovers),
          deadLeftovers > 0 && h('small', ` + ${number(deadLeftovers)} to scrap`),
        ),
      ),
      h(
        'div',
        h('dt', 'Optimum'),
        h('dd', target ? [number(target.optimalLeftovers), h('small', ` (${target.low}–${target.high})`)] : '–'),
      ),
      h('div', h('dt', 'Yield'), h('dd', percent(material.yield))),
    ),
  );
}

function standing(leftovers, target) {
  if (!target) return badge('Not calibrated', 'plain');
  if (leftovers > target.high) return badge('Above normal', 'plain');
  return leftovers < target.low ? badge('Below normal', 'plain') : badge('Normal', 'good');
}
