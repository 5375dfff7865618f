// Chooses a saved reading for a list, and saves the reading of the list that was read last.
import { address, call, get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { may } from '../lib/session.js';
import { field, input, row, select } from './fields.js';
import { toast } from './toast.js';

/** offer(reading) names what may be saved, and parameters() gives what the choice adds to a request. */
export function savedReadings() {
  const chooser = h('div', { hidden: true });
  const name = input(null, '', { maxlength: 64, placeholder: 'erp-export', onkeydown: saveOnEnter });
  const error = h('small', { role: 'alert' });
  let known = [];
  let offered = null;

  const chosen = () => chooser.querySelector('select')?.value ?? '';

  async function load() {
    known = (await get('list-readings')).items;
    const names = [['', 'None'], ...known.map((each) => [each.name, each.name])];
    chooser.replaceChildren(field('Saved reading', select('reading', names, chosen())));
    chooser.hidden = known.length === 0;
  }

  async function save() {
    const id = name.value.trim();
    error.textContent = '';
    try {
      if (!offered || !id) throw new Error('First paste or choose a list that reads without errors, and enter a name.');
      await call('PUT', address('list-readings', { id }), offered);
      await load();
      toast('Reading saved.');
    } catch (fault) {
      error.textContent = fault.message;
    }
  }

  // Enter would send the form that this is part of.
  function saveOnEnter(event) {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    save();
  }

  // A list can be read without them, and the form reports a service that does not answer.
  load().catch(() => {});
  return {
    chooser,
    saver: may('plan') && [
      // Typing the name must not have the list read again.
      h(
        'div',
        { oninput: (event) => event.stopPropagation() },
        row(field('Name for this way of reading', name, '--save-reading')),
      ),
      h('div.actions', h('button', { type: 'button', onclick: save }, 'Save the reading')),
      error,
    ],
    offer: (reading) => (offered = reading),
    parameters() {
      const unit = known.find((each) => each.name === chosen())?.reading?.unit;
      return { reading: chosen(), ...(unit && { unit }) };
    },
  };
}
