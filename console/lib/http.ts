import type { Problem } from '../../schemas/http.js';

export type Query = Record<string, string | number | boolean | null | undefined>;

export class ApiError extends Error {
  /** `status` is 0 where the server gave no answer. */
  constructor(
    readonly status: number,
    readonly problem: Partial<Problem>,
  ) {
    super(problem.detail ?? `the server answered with status ${status}`);
  }
}

const KEY_ITEM = 'sayso.key';
const RATE_LIMIT_RETRIES = 3;
/** Browsers refuse `keepalive` once the bodies in flight pass 64 KiB. */
const KEEPALIVE_CHARS = 4000;

export const credentials = {
  get: (): string | null => sessionStorage.getItem(KEY_ITEM),
  set: (key: string): void => sessionStorage.setItem(KEY_ITEM, key),
  clear: (): void => sessionStorage.removeItem(KEY_ITEM),
  onRefused: (): void => {},
};

export function withQuery(path: string, query: Query = {}): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null && value !== '');
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return search ? `${path}?${search}` : path;
}

function requestOf(method: string, body?: object): RequestInit {
  const key = credentials.get();
  const headers: Record<string, string> = key ? { authorization: `Bearer ${key}` } : {};
  if (!body || body instanceof FormData) return { method, headers, body };
  const json = JSON.stringify(body);
  headers['content-type'] = 'application/json';
  // With keepalive, a decision still arrives when the tab closes under it.
  return { method, headers, body: json, keepalive: json.length < KEEPALIVE_CHARS };
}

/** Calls `/v1/<path>`, and throws an `ApiError` for anything but success. */
export async function send(method: string, path: string, body?: object): Promise<Response> {
  for (let retries = 0; ; retries++) {
    const response = await fetch(`v1/${path}`, requestOf(method, body)).catch(() => {
      throw new ApiError(0, { detail: 'the server cannot be reached; check that sayso is running' });
    });
    if (response.ok) return response;
    if (response.status === 429 && retries < RATE_LIMIT_RETRIES) {
      const seconds = Number(response.headers.get('retry-after')) || 1;
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
      continue;
    }
    if (response.status === 401) credentials.onRefused();
    throw new ApiError(response.status, (await response.json().catch(() => ({}))) as Partial<Problem>);
  }
}

export const get = async <Reply>(path: string, query?: Query): Promise<Reply> =>
  (await send('GET', withQuery(path, query))).json() as Promise<Reply>;

export const post = async <Reply>(path: string, body: object = {}): Promise<Reply> =>
  (await send('POST', path, body)).json() as Promise<Reply>;
