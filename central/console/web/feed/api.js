// The HTTP API. Addresses are relative, so the console also works below a proxy's prefix.

/** The token lasts as long as the tab. */
export const token = {
  get: () => sessionStorage.getItem('token') ?? '',
  /** @param {string} value */
  set: (value) => sessionStorage.setItem('token', value),
};

const PATIENCE_MS = 20_000;

/**
 * GETs, or POSTs a body. It throws the server's own words for anything but success.
 * @template Answer
 * @param {string} path below /api/v1/
 * @param {object} [body]
 * @returns {Promise<Answer>}
 */
export async function call(path, body) {
  const headers = new Headers(body ? { 'Content-Type': 'application/json' } : {});
  if (token.get()) headers.set('Authorization', `Bearer ${token.get()}`);
  const response = await fetch(`api/v1/${path}`, {
    method: body ? 'POST' : 'GET', headers, body: JSON.stringify(body), signal: AbortSignal.timeout(PATIENCE_MS),
  });
  const answer = await response.json().catch(() => undefined);
  if (!response.ok || !answer) throw new Error(answer?.message ?? answer?.error ?? `${response.status} ${response.statusText}`);
  return answer;
}

/** @param {unknown} error */
export const wordsOf = (error) => (error instanceof Error ? error.message : String(error));
