// The pieces that every page is laid out with.
import { h } from '../lib/dom.js';
import { number } from '../lib/format.js';

const STATUSES = {
  WAITING: ['Waiting', 'warn'],
  HELD: ['Held for stock', 'warn'],
  OPEN: ['In the book', 'plain'],
  PLANNED: ['Planned', 'info'],
  STARTED: ['Started', 'busy'],
  FINISHED: ['Finished', 'good'],
  CANCELLED: ['Cancelled', 'plain'],
  ARCHIVED: ['Archived', 'plain'],
  WITHDRAWN: ['Withdrawn', 'bad'],
};

export const ORDER_STATUSES = Object.entries(STATUSES)
  .filter(([status]) => status !== 'WITHDRAWN')
  .map(([status, [name]]) => [status, name]);

/** `back` is [text, address] of the page above. */
export function heading({ title, mark, note, back }, ...actions) {
  return h(
    'header.heading',
    h(
      'div',
      back && h('a.back', { href: back[1] }, `‹ ${back[0]}`),
      h('div.titled', h('h1', title), mark),
      note && h('p.muted', note),
    ),
    h('div.actions', actions),
  );
}

export function card({ title, note, actions, key = title }, ...content) {
  return h(
    'section.card',
    { key, 'aria-label': key },
    h('header', h('div', h('h2', title), note && h('p.muted', note)), actions && h('div.actions', actions)),
    content,
  );
}

/** Each figure is { name, value, note, tone }. */
export function figures(...list) {
  return h(
    'dl.figures',
    list
      .filter(Boolean)
      .map(({ name, value, note, tone }) =>
        h('div', { class: tone }, h('dt', name), h('dd', h('b', value), note && h('span', note))),
      ),
  );
}

export function badge(text, tone) {
  return h('span.badge', { class: tone }, text);
}

/** Of an order or a plan. */
export function statusBadge(status) {
  return badge(...STATUSES[status]);
}

export function notice(tone, ...content) {
  return h('div.notice', { class: tone }, content);
}

export function empty(title, advice, ...actions) {
  return h('div.empty', h('h3', title), h('p.muted', advice), actions.length > 0 && h('div.actions', actions));
}

export function loading(text) {
  return h('p.loading', { role: 'status' }, text);
}

/** Each column is [heading, cell(row), class]. */
export function table(columns, rows, keyOf = () => null) {
  const shown = columns.filter(Boolean);
  return h(
    'div.scroller',
    h(
      'table',
      h(
        'thead',
        h(
          'tr',
          shown.map(([name, , style]) => h('th', { scope: 'col', class: style }, name)),
        ),
      ),
      h(
        'tbody',
        rows.map((row) =>
          h(
            'tr',
            { key: keyOf(row) },
            shown.map(([, cell, style]) => h('td', { class: style }, cell(row))),
          ),
        ),
      ),
    ),
  );
}

export function pager({ offset, limit }, total, turnTo) {
  if (total <= limit && offset === 0) return null;
  const last = Math.min(offset + limit, total);
  return h(
    'div.pager',
    h('span.muted', `${number(Math.min(offset + 1, total))}–${number(last)} of ${number(total)}`),
    h('button', { disabled: offset === 0, onclick: () => turnTo(Math.max(0, offset - limit)) }, 'Previous'),
    h('button', { disabled: last >= total, onclick: () => turnTo(offset + limit) }, 'Next'),
  );
}
