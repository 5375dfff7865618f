// Who uses the console, and what they may do. The service enforces that; the console only leaves out what would be refused.
import { get } from './api.js';

const RETRY = 2000;

/** The name is null if the service asks for no token. */
export const session = { name: null, role: null, permissions: [] };

export function may(permission) {
  return session.permissions.includes(permission);
}

/** Resolves once the service has answered, and calls onWait each time that it has not. */
export async function openSession(onWait) {
  for (;;) {
    try {
      Object.assign(session, await get('me'));
      return;
    } catch {
      onWait();
      await new Promise((done) => setTimeout(done, RETRY));
    }
  }
}
