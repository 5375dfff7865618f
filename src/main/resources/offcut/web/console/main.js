// Starts the console: the address picks a page, and the service's updates keep it fresh.
import { accessPage } from './access/page.js';
import { bookPage } from './book/page.js';
import { follow } from './lib/live.js';
import { openScreen } from './lib/screen.js';
import { may, openSession, session } from './lib/session.js';
import { reportRejections } from './lib/writes.js';
import { materialPage } from './material/page.js';
import { overviewPage } from './material/overview.js';
import { entryPage } from './orders/entry.js';
import { lotPage } from './orders/lot.js';
import { ordersPage } from './orders/list.js';
import { orderPage } from './orders/page.js';
import { purchasesPage } from './orders/purchases.js';
import { rejectionsPage } from './orders/rejections.js';
import { showConnection } from './parts/connection.js';
import { sawPage } from './saw/page.js';

const PAGES = new Map([
  ['', { section: 'overview', page: overviewPage }],
  ['material', { section: 'overview', page: materialPage }],
  ['orders', { section: 'orders', page: ordersPage }],
  ['order', { section: 'orders', page: orderPage }],
  ['enter', { section: 'orders', page: entryPage, needs: 'order' }],
  ['book', { section: 'orders', page: bookPage }],
  ['purchases', { section: 'orders', page: purchasesPage }],
  ['lot', { section: 'orders', page: lotPage }],
  ['rejections', { section: 'orders', page: rejectionsPage }],
  ['saw', { section: 'saw', page: sawPage }],
  ['access', { page: accessPage }],
]);

const main = document.querySelector('main');
let screen;

function navigate() {
  const [, name, query] = location.hash.match(/^#?\/?([^?]*)(.*)/s);
  const wanted = PAGES.get(name);
  const { section, page } = wanted && may(wanted.needs ?? 'read') ? wanted : PAGES.get('');
  for (const link of document.querySelectorAll('nav [data-section]')) {
    link.setAttribute('aria-current', link.dataset.section === section ? 'page' : 'false');
  }
  document.querySelectorAll('dialog').forEach((dialog) => dialog.close());
  if (screen) {
    screen.close();
    main.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
  screen = openScreen(main, page, new URLSearchParams(query));
}

await openSession(() => showConnection(null));
Object.assign(document.getElementById('user'), { textContent: session.name, hidden: session.name == null });
addEventListener('hashchange', navigate);
document.getElementById('skip').onclick = () => main.focus();
navigate();

follow({
  onConnection: showConnection,
  onUpdate(update) {
    screen.hear(update);
    if (update.rejected) reportRejections();
  },
});
