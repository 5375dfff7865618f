// The way from an empty console to a printed cut sheet.
import { h } from '../lib/dom.js';
import { links } from '../lib/links.js';
import { importMaterials } from './import.js';
import { defineMaterial } from './settings.js';

/** The material is one that is defined already, or null. */
export function welcome(material) {
  const begun = material != null;
  const step = (state, title, text, action) => h('li', { class: state }, h('h3', title), h('p.muted', text), action);
  return h(
    'section.welcome.card',
    h(begun ? 'h2' : 'h1', begun ? 'Next, your first order' : 'Welcome to Offcut'),
    h(
      'p.muted',
      'Offcut plans how to cut your bars, and keeps the leftovers that are worth keeping. Three steps lead to a cut sheet.',
    ),
    h(
      'ol',
      step(
        begun ? 'done' : 'now',
        'Add a material',
        'A profile that you cut, the bars that you buy it in, and your saw’s kerf.',
        !begun &&
          h(
            'div.actions',
            h(
              'button.primary',
              { needs: 'define', onclick: () => defineMaterial('', links.newOrder) },
              'Add a material',
            ),
            h('button', { needs: 'define', onclick: importMaterials }, 'Import materials'),
          ),
      ),
      step(
        begun && 'now',
        'Enter an order',
        'Type the pieces, paste them or upload a list. You see the plan before you send it.',
        begun && h('a.button.primary', { needs: 'order', href: links.newOrder(material) }, 'Enter an order'),
      ),
      step(false, 'Print the cut sheet', 'It shows what to fetch, each cut in turn, and what goes back on the rack.'),
    ),
  );
}
