// The head of the lists about orders.
import { h } from '../lib/dom.js';
import { links } from '../lib/links.js';
import { badge, heading } from '../parts/layout.js';

export function ordersHeading(current, rejections) {
  const tab = (name, href, mark) => h('a', { href, 'aria-current': name === current && 'page' }, name, mark);
  return [
    heading({ title: 'Orders' }, h('a.button.primary', { needs: 'order', href: links.newOrder() }, 'New order')),
    h(
      'nav.tabs',
      { 'aria-label': 'Lists' },
      tab('Orders', links.orders()),
      tab('Order book', links.book()),
      tab('To buy', links.purchases()),
      tab('Lots', links.lot()),
      tab('Rejections', links.rejections(), rejections.length > 0 && badge(rejections.length, 'bad')),
    ),
  ];
}
