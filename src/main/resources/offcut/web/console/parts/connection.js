// Says whether what the console shows is current, and what to do if it is not.
import { h } from '../lib/dom.js';
import { patch } from '../lib/patch.js';

/** The problems are the service's, or null if it cannot be reached. */
export function showConnection(problems) {
  const state = problems == null ? 'Disconnected' : problems.length ? 'Waiting' : 'Live';
  document.body.dataset.connection = state.toLowerCase();
  patch(document.getElementById('connection'), state);
  patch(document.getElementById('outage'), [
    state === 'Disconnected' &&
      h(
        'p',
        h('strong', 'No connection to Offcut. '),
        'What you see may be out of date. Check the network and that Offcut is running; this page reconnects by itself.',
      ),
    state === 'Waiting' &&
      h(
        'p',
        h('strong', `Offcut is waiting: ${problems.join('; ')}. `),
        'Nothing that it has accepted is lost, and it carries on by itself afterwards. If this lasts, tell whoever runs Offcut.',
      ),
  ]);
}
