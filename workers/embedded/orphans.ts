import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { lockFile, readState } from './protocol.js';
import { killProcess, markOf } from './server.js';

/**
 * Ends the server that a killed supervisor left behind: a second one on its file would break both.
 * It is found by the random mark in its command line, never by a pid, which may have been reused.
 */
export async function endOrphans(id: string): Promise<void> {
  for (let attempt = 0; attempt < 500; attempt++) {
    const orphans = commandLines().filter(({ line }) => line.split(/[\s\0]/).includes(markOf(id)));
    if (orphans.length === 0) return;
    for (const { pid } of orphans) killProcess(pid);
    await sleep(20);
  }
  throw new Error(`an earlier server is still running and cannot be ended; its command line holds ${markOf(id)}`);
}

/** For a command that ends between a supervisor's death and the next one's start, and so may be the last to know. */
export async function sweepIfAbandoned(home: string): Promise<void> {
  if (!readState(home)) return;
  const { tryLock } = await import('./lock.js');
  const unlock = tryLock(lockFile(home));
  if (!unlock) return;
  const state = readState(home);
  if (state) await endOrphans(state.id).finally(unlock);
  else unlock();
}

function commandLines(): { pid: number; line: string }[] {
  if (process.platform === 'win32') return [];
  if (process.platform !== 'linux') {
    const table = execFileSync('/bin/ps', ['-xww', '-o', 'pid=,args='], { encoding: 'utf8', maxBuffer: Infinity });
    return table.split('\n').map((line) => ({ pid: parseInt(line), line }));
  }
  // Slim Linux images have no ps.
  return readdirSync('/proc').flatMap((name) => {
    try {
      return Number(name) ? [{ pid: Number(name), line: readFileSync(`/proc/${name}/cmdline`, 'utf8') }] : [];
    } catch {
      return [];
    }
  });
}
