import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { createServer, type AddressInfo, type Server } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { HOST } from './protocol.js';

/** macOS allows 103 bytes and Linux 107. Node cuts a longer path short without a word. */
const MAX_SOCKET_PATH_BYTES = 103;

/** A free loopback port, or `port` itself if that is free. Throws if it is not. */
export async function freePort(port = 0): Promise<number> {
  const probe = createServer((socket) => socket.destroy()).listen(port, HOST);
  await once(probe, 'listening');
  const found = (probe.address() as AddressInfo).port;
  await once(probe.close(), 'close');
  return found;
}

/** The port of an earlier server, which may take a moment to come free; failing that, any. */
export async function reclaimPort(port: number | undefined): Promise<number> {
  for (let attempt = 0; port && attempt < 20; attempt++) {
    try {
      return await freePort(port);
    } catch {
      await sleep(50);
    }
  }
  return freePort();
}

// Not the user's TMPDIR, which can be as long as the home that did not fit.
const spareFolder = (id: string) => join('/tmp', `sayso-${encodeURIComponent(id)}`);

export const removeSpareFolder = (id: string): void => rmSync(spareFolder(id), { recursive: true, force: true });

/** Listens where only this user can connect: in `folder` if a socket can be there. Returns the path. */
export async function listenPrivately(listener: Server, folder: string, id: string): Promise<string> {
  const listen = (path: string) => once(listener.listen(path), 'listening').then(() => path);
  if (process.platform === 'win32') return listen(`\\\\.\\pipe\\sayso-${id}`);
  const path = join(folder, 'supervisor.sock');
  if (Buffer.byteLength(path) <= MAX_SOCKET_PATH_BYTES) {
    rmSync(path, { force: true });
    // Some shared file systems cannot hold a socket.
    if (await listen(path).catch(() => false)) return path;
  }
  mkdirSync(spareFolder(id), { mode: 0o700 });
  return listen(join(spareFolder(id), 'supervisor.sock'));
}
