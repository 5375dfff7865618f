// Who is signed in, and for an admin the named tokens.
import { address, call, get } from '../lib/api.js';
import { h } from '../lib/dom.js';
import { time } from '../lib/format.js';
import { may, session } from '../lib/session.js';
import { ask } from '../parts/dialog.js';
import { field, input, select } from '../parts/fields.js';
import { card, empty, heading, notice, table } from '../parts/layout.js';
import { attempt } from '../parts/toast.js';

const ROLES = new Map([
  ['viewer', 'Viewer: reads and prints'],
  ['saw', 'Saw: reads, reports cuts and releases orders'],
  ['integration', 'Integration: as Saw, and sends orders, stock and materials'],
  ['planner', 'Planner: does everything but manage tokens'],
  ['admin', 'Admin: does everything'],
]);

export function accessPage(parameters, { refresh }) {
  // The service tells a token only once, when it makes it.
  let made;

  function create() {
    ask({
      title: 'New token',
      intro: 'Give each person, tablet and program a token of its own.',
      content: [
        field(
          'Name',
          input('name', '', { required: true, maxlength: 64, placeholder: 'Such as Saw 1' }),
          'Shown in the rack history beside each change.',
        ),
        field('Role', select('role', [...ROLES], 'saw')),
      ],
      action: 'Make the token',
      async submit(form) {
        made = await call('POST', address('tokens'), Object.fromEntries(form));
        await refresh();
      },
    });
  }

  function revoke({ name }) {
    ask({
      title: `Revoke ${name}?`,
      intro:
        name === session.name
          ? 'This is your own token, so you are signed out.'
          : 'Whoever uses it is signed out at once.',
      action: 'Revoke',
      danger: true,
      async submit() {
        await call('DELETE', address('tokens', { id: name }));
        if (made?.name === name) made = null;
        await refresh();
        return 'The token is revoked.';
      },
    });
  }

  function tokensCard(tokens) {
    return card(
      { title: 'Tokens', actions: h('button.primary', { onclick: create }, 'New token') },
      made &&
        notice(
          'info',
          h('p', h('strong', `Copy the token of ${made.name} now. `), 'It is not shown again.'),
          h('code.secret', made.token),
        ),
      tokens.length === 0
        ? empty('No named tokens', 'So far everybody signs in with http.token, which allows everything.')
        : table(
            [
              ['Name', ({ name }) => h('strong', name)],
              ['Role', ({ role }) => role],
              ['Made', ({ createdAt, createdBy }) => `${time(createdAt)} by ${createdBy}`],
              [
                h('span.unseen', 'Actions'),
                (token) =>
                  h(
                    'button.small.quiet',
                    { 'aria-label': `Revoke ${token.name}`, onclick: () => revoke(token) },
                    'Revoke',
                  ),
                'buttons',
              ],
            ],
            tokens,
            ({ name }) => name,
          ),
    );
  }

  function view(tokens) {
    if (session.name == null) {
      return h(
        'section.card',
        empty(
          'Nobody has to sign in',
          'Offcut answers only on this computer. Set http.token to give people tokens and roles.',
        ),
      );
    }
    return [
      heading(
        { title: 'Access', note: `You are signed in as ${session.name}. ${ROLES.get(session.role)}.` },
        h('button', { onclick: attempt(signOut) }, 'Sign out'),
      ),
      tokens && tokensCard(tokens.items),
    ];
  }

  const load = async () => session.name != null && may('admin') && get('tokens');
  return { title: 'Access', load, view, concerns: () => false };
}

async function signOut() {
  await call('POST', address('sign-out'));
  location.replace(location.pathname);
}
