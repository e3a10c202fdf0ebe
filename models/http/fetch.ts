import { pipeline } from 'node:stream';
import { createUnzip } from 'node:zlib';
import { type Dispatcher, fetch as undiciFetch, interceptors, request, type RequestInit as UndiciInit } from 'undici';

const NO_BODY = [204, 205, 304];

/**
 * A `fetch` for the SDKs. A call's JSON is posted with undici's `request`, since its `fetch` copies the body through
 * several streams, and so costs half as much again. Any other request is left to that.
 */
export function fetchThrough(dispatcher: Dispatcher): typeof fetch {
  const redirecting = dispatcher.compose(interceptors.redirect({ maxRedirections: 20 }));
  return (address, init = {}) => {
    const { method, body, signal } = init;
    if (method?.toUpperCase() !== 'POST' || typeof body !== 'string')
      return undiciFetch(address as string, { dispatcher, ...(init as UndiciInit) });
    const headers = { 'accept-encoding': 'identity', ...Object.fromEntries(new Headers(init.headers)) };
    // It fails as `fetch` does: at once when aborted, even while connecting, and otherwise with a TypeError.
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal!.reason as Error);
      signal?.throwIfAborted();
      signal?.addEventListener('abort', abort);
      request(address as string, { dispatcher: redirecting, method: 'POST', headers, body, signal })
        .then(responseOf)
        .then(resolve, (cause: unknown) => reject(new TypeError('fetch failed', { cause })))
        .finally(() => signal?.removeEventListener('abort', abort));
    });
  };
}

async function responseOf({ statusCode: status, headers, body }: Dispatcher.ResponseData): Promise<Response> {
  const settings = { status, headers: headers as Record<string, string> };
  if (NO_BODY.includes(status) || status > 599) return body.dump().then(() => new Response(null, settings));
  // A gateway may pass on what it was sent, whatever was asked of it.
  const isZipped = /^(?:gzip|deflate)$/i.test(String(headers['content-encoding']));
  return new Response(isZipped ? pipeline(body, createUnzip(), () => undefined) : body, settings);
}
