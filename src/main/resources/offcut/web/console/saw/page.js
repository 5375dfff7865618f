// The view beside the saw: the queue, and one plan in large. The plan shown changes only when the operator changes it.
import { offerPutBack, offerRelease } from '../book/release.js';
import { find, get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { count, length } from '../lib/format.js';
import { links } from '../lib/links.js';
import { ask } from '../parts/dialog.js';
import { documents } from '../parts/documents.js';
import { field, input, search, select } from '../parts/fields.js';
import { badge, empty, heading, notice, pager, statusBadge } from '../parts/layout.js';
import { planSummary, planView } from '../parts/plan.js';
import { attempt } from '../parts/toast.js';
import { reportButtons } from './reports.js';

const MACHINE = 'offcut.machine';
const MOST_AWAITED = 10;
const MOST_ORDERS_LINKED = 8;

export function sawPage(parameters, { refresh }) {
  const listing = { q: '', machine: localStorage.getItem(MACHINE) ?? '', offset: 0, limit: 20 };
  let planId = parameters.get('plan');
  const change = (changes) => {
    Object.assign(listing, { offset: 0 }, changes);
    localStorage.setItem(MACHINE, listing.machine);
    refresh();
  };

  function choose(id) {
    planId = id;
    if (location.hash.startsWith(links.saw())) history.replaceState(null, '', links.saw(id));
  }

  function open(id) {
    choose(id);
    scrollTo(0, 0);
    refresh();
  }

  async function load() {
    const [queue, book] = await Promise.all([get('plans', listing), get('book')]);
    if (!planId && queue.items.length) choose(queue.items[0].planId);
    return { queue, books: book.materials, plan: await find('plans', planId) };
  }

  function view({ queue, books, plan }) {
    const others = queue.items.filter((each) => each.planId !== plan?.planId);
    const next = others.find((each) => each.ready) ?? others[0];
    return [
      heading(
        { title: 'Saw', note: `${count(queue.total, 'plan')} to cut` },
        moreWork(
          books.filter((book) => book.days.length > 0),
          listing.machine,
        ),
        search('Search the queue', listing.q, (q) => change({ q })),
        machineChooser(queue.machines, listing.machine, (machine) => change({ machine })),
      ),
      !plan && !next
        ? h('section.card', nothingToCut(listing))
        : h(
            'div.saw',
            h(
              'nav.queue',
              { 'aria-label': 'Queue' },
              h(
                'ol',
                queue.items.map((each) => queueItem(each, each.planId === plan?.planId, open)),
              ),
              queue.total === 0 && h('p.muted', listing.q ? 'No plan matches.' : 'The queue is empty.'),
              pager(listing, queue.total, (offset) => change({ offset })),
            ),
            plan
              ? planCard(
                  plan,
                  listing.machine,
                  books.some((book) => book.material === plan.material),
                  next && (() => open(next.planId)),
                )
              : h(
                  'section.card',
                  empty('There is no such plan', 'It may have been archived. Choose a plan from the queue.'),
                ),
          ),
    ];
  }

  return { title: 'Saw', load, view };
}

function machineChooser(machines, chosen, onChoice) {
  const names = [...new Set([...machines, chosen])].filter(Boolean);
  const name = () =>
    ask({
      title: 'Name this saw',
      intro: 'A plan that is started here then leaves the other saws’ queues. This browser remembers the name.',
      content: field('Machine', input('machine', '', { required: true, maxlength: 128 })),
      action: 'Use this name',
      async submit(form) {
        onChoice(form.get('machine').trim());
        return 'This saw is named.';
      },
    });
  return [
    names.length > 0 &&
      select('machine', [['', 'All machines'], ...names.map((each) => [each, each])], chosen, {
        'aria-label': 'Machine',
        onchange: (event) => onChoice(event.target.value),
      }),
    !chosen && h('button', { needs: 'cut', onclick: name }, 'Name this saw'),
  ];
}

/** Releases the next day of a material's order book. */
function moreWork(books, machine) {
  const onchange = (event) => {
    const book = books.find(({ material }) => material === event.target.value);
    event.target.value = '';
    attempt(() => offerRelease(book, null, machine || null))(event);
  };
  return (
    books.length > 0 &&
    select('more', [['', 'Get more work…'], ...books.map(({ material }) => [material, material])], '', {
      needs: 'release',
      'aria-label': 'Get more work',
      onchange,
    })
  );
}

function nothingToCut({ q, machine }) {
  return q || machine
    ? empty('No plan matches', 'Clear the search, or choose all machines.')
    : empty(
        'Nothing to cut',
        'A plan shows here as soon as its order is planned.',
        h('a.button.primary', { needs: 'order', href: links.newOrder() }, 'Enter an order'),
      );
}

function queueItem(plan, current, open) {
  return h(
    'li',
    { key: plan.planId },
    h(
      'button',
      { 'aria-current': current && 'true', onclick: () => open(plan.planId) },
      h(
        'span.spread',
        h('strong', plan.orderId, plan.orderIds.length > 1 && ` + ${plan.orderIds.length - 1}`),
        plan.rush && badge('Rush', 'bad'),
        plan.status === 'STARTED' ? statusBadge(plan.status) : !plan.ready && waitingBadge(plan),
      ),
      h('span', plan.material, plan.status === 'STARTED' && plan.machine && ` · ${plan.machine}`),
      h(
        'small',
        `${plan.planId.slice(plan.material.length + 1)} · ${count(plan.pieces, 'piece')} · ${count(plan.bars, 'bar')}`,
      ),
    ),
  );
}

function planCard(plan, machine, pooled, openNext) {
  const { planId, status, unit, startedBy, orderIds } = plan;
  const over = (tone, text) =>
    notice(
      tone,
      h('div.spread', h('strong', text), openNext && h('button.primary', { onclick: openNext }, 'Next plan')),
    );
  return h(
    'section.card.at-saw',
    { key: planId, 'aria-label': planId },
    h(
      'header',
      h(
        'div',
        h('h2', plan.material, ' ', statusBadge(status)),
        h(
          'p.muted',
          orderIds.length > 1 ? 'Orders ' : 'Order ',
          orderIds.slice(0, MOST_ORDERS_LINKED).map((id, i) => [i > 0 && ', ', h('a', { href: links.order(id) }, id)]),
          orderIds.length > MOST_ORDERS_LINKED && ` and ${orderIds.length - MOST_ORDERS_LINKED} more`,
          ` · plan ${planId} · kerf ${length(plan.kerf, unit)}`,
          plan.frontTrim > 0 && ` · trim ${length(plan.frontTrim, unit)} off each new bar`,
        ),
      ),
      status !== 'WITHDRAWN' &&
        h(
          'div.actions',
          pooled &&
            status === 'PLANNED' &&
            h('button.quiet', { needs: 'plan', onclick: () => offerPutBack(plan) }, 'Put back'),
          documents('plans', planId),
        ),
    ),
    status === 'WITHDRAWN' &&
      over('bad', 'This plan is withdrawn. Do not cut it. If you have cut it already, press Finish.'),
    status === 'FINISHED' && over('good', 'This plan is finished.'),
    status === 'STARTED' &&
      startedBy &&
      startedBy !== machine &&
      over(machine ? 'bad' : 'info', `${startedBy} has started this plan.${machine ? ' Do not cut it here.' : ''}`),
    plan.waitsFor.length > 0 && waitingNotice(plan.waitsFor),
    reportButtons(plan, machine, () => openNext?.()),
    h('p.muted', planSummary(plan)),
    h('div.work', { class: status === 'WITHDRAWN' && 'void' }, planView(plan)),
  );
}

function waitingNotice(waitsFor) {
  const source = ({ leftoverId, planId }) => [
    `${leftoverId} from `,
    planId ? h('a', { href: links.saw(planId) }, planId) : 'a plan that is still to come',
  ];
  return notice(
    'warn',
    'It needs leftovers that are not cut yet: ',
    waitsFor.slice(0, MOST_AWAITED).map((each, i) => [i > 0 && ', ', source(each)]),
    waitsFor.length > MOST_AWAITED && `, and ${waitsFor.length - MOST_AWAITED} more`,
  );
}

function waitingBadge({ waitsFor, material }) {
  const makers = [...new Set(waitsFor.map(({ planId }) => planId?.slice(material.length + 1) ?? 'a new plan'))];
  return badge(makers.length > 1 ? `Waits for ${makers.length} plans` : `Waits for ${makers[0]}`, 'plain');
}
