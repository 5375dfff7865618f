// Short word on what became of an action.
import { h } from '../lib/dom.js';

const SHOWN_FOR = 4000;

/** A failure stays until it is closed. */
export function toast(message, { failure = false } = {}) {
  const note = h(
    'div.toast',
    { class: failure && 'bad', role: failure && 'alert' },
    h('span', message),
    failure && h('button', { onclick: () => note.remove() }, 'Close'),
  );
  document.getElementById('toasts').append(note);
  if (!failure) setTimeout(() => note.remove(), SHOWN_FOR);
}

/** A click handler for an action that needs no form. */
export function attempt(action, done) {
  return async () => {
    try {
      await action();
      if (done) toast(done);
    } catch (error) {
      toast(error.message, { failure: true });
    }
  };
}
