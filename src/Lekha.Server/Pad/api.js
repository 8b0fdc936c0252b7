/** Calls to the server. */

export class ApiError extends Error {
  /**
   * @param {number} status 0 when the server could not be reached.
   * @param {string} message
   */
  constructor(status, message) {
    super(`${message[0].toUpperCase()}${message.slice(1)}`.replace(/\.?$/, "."));
    this.status = status;
  }
}

/** Fires "unauthorized" when the server says that nobody is signed in. */
export const server = new EventTarget();

/**
 * @param {string} method
 * @param {string} route Below /api/v1.
 * @param {unknown} [body] A Blob goes as it is, and anything else as JSON.
 */
export async function send(method, route, body) {
  const isFile = body instanceof Blob;
  const response = await fetch(`api/v1/${route}`, {
    method,
    headers: body === undefined ? {} : { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile ? body : JSON.stringify(body),
    signal: AbortSignal.timeout(isFile ? 300_000 : 60_000),
  }).catch(() => Promise.reject(new ApiError(0, "the server cannot be reached")));
  if (response.ok) return response;

  if (response.status === 401) server.dispatchEvent(new Event("unauthorized"));
  const problem = await response.json().catch(() => ({}));
  throw new ApiError(
    response.status,
    problem.detail ?? (response.status === 401 ? "sign in first" : `the server answered ${response.status}`),
  );
}

/**
 * @template T
 * @param {string} method
 * @param {string} route
 * @param {unknown} [body]
 * @returns {Promise<T>}
 */
export const ask = async (method, route, body) => (await send(method, route, body)).json();

/**
 * @param {unknown} error
 * @param {number} status
 */
export const hasStatus = (error, status) => error instanceof ApiError && error.status === status;

/**
 * Whether asking again later may help.
 * @param {unknown} error
 */
export const isPassing = (error) => [0, 429, 502, 503, 504].some((status) => hasStatus(error, status));

/**
 * A route with a query of the values that are set.
 * @param {string} route
 * @param {Record<string, string | undefined>} values
 */
export function withQuery(route, values) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(values)) if (value) query.set(name, value);
  return `${route}?${query}`;
}

/** Keeps a late answer from replacing a newer one. */
export class Latest {
  #turn = 0;

  /** Starts a turn, and returns a test of whether it is still the newest. */
  begin() {
    const turn = ++this.#turn;
    return () => turn === this.#turn;
  }
}
