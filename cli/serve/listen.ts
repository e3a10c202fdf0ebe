import { type AddressInfo, isIPv6 } from 'node:net';
import type { App } from '../../api/context.js';
import { InputError } from '../../schemas/errors.js';
import type { Address } from './settings.js';

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'the port is in use; stop what holds it, or choose another',
  EACCES: 'this user may not use that port; choose one above 1023',
  EADDRNOTAVAIL: 'this machine has no such address',
  ENOTFOUND: 'this machine has no such address',
};

/** Starts listening, and gives the URL. */
export async function listen(app: App, { host, port }: Address): Promise<string> {
  const name = isIPv6(host) ? `[${host}]` : host;
  try {
    await app.listen({ host, port, backlog: 4096, listenTextResolver: (url) => `listening on ${url}` });
  } catch (cause) {
    const why = CAUSES[(cause as NodeJS.ErrnoException).code ?? ''];
    throw why ? new InputError(`can't listen on ${name}:${port}: ${why}`, { cause }) : cause;
  }
  return `http://${name}:${(app.server.address() as AddressInfo).port}`;
}

/** Lets the requests in flight finish, and cuts off any that outlast `graceMs`. */
export async function stopListening(app: App, graceMs: number): Promise<void> {
  const cutOff = setTimeout(() => app.server.closeAllConnections(), graceMs);
  // A download that began before the drain leaves its connection open when it ends.
  const sweep = setInterval(() => app.server.closeIdleConnections(), 100);
  await app.close().finally(() => (clearTimeout(cutOff), clearInterval(sweep)));
}
