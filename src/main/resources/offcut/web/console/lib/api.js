// Calls the routes. Addresses are relative, so the console also works below a path of a reverse proxy.

const PATIENCE = 60_000;

/** A query string without the parameters that have no value. */
export function query(parameters) {
  const given = Object.entries(parameters).filter(([, value]) => value != null && value !== '');
  return given.length ? `?${new URLSearchParams(given)}` : '';
}

/** The address of a list, or of one of its items. */
export function address(list, { id, ...parameters } = {}) {
  if (id == null) return `api/${list}${query(parameters)}`;
  // A browser would tidy these two ids out of the path.
  if (id === '.' || id === '..') return `api/${list}/-${query({ id, ...parameters })}`;
  return `api/${list}/${encodeURIComponent(id)}${query(parameters)}`;
}

export function get(list, parameters) {
  return call('GET', address(list, parameters));
}

/** The item with this id, or null if there is none. */
export async function find(list, id) {
  try {
    return id ? await get(list, { id }) : null;
  } catch (error) {
    if (error.status === 404) return null;
    throw error;
  }
}

/** The body is a file or a value for JSON. An error has the service's message, and its status if it answered. */
export async function call(method, url, body) {
  let response;
  try {
    const content = body instanceof Blob ? body : JSON.stringify(body);
    response = await fetch(url, { method, body: content, signal: AbortSignal.timeout(PATIENCE) });
  } catch (cause) {
    throw new Error('Offcut does not answer. Check the connection, and try again.', { cause });
  }
  // The token is no longer good, and the page's own address asks for another.
  if (response.status === 401) location.reload();
  if (response.ok) return response.json();
  const message = (await response.json().catch(() => ({}))).error ?? `Offcut answered with status ${response.status}.`;
  throw Object.assign(new Error(message), { status: response.status });
}
