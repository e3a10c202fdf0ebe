import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const DISK_SIZE = '256m';

const works = (command: string, ...args: string[]): boolean => spawnSync(command, args).status === 0;

/** Puts a small disk of its own at the folder. False where this user may not mount one. */
export const mountDisk = (folder: string): boolean =>
  works('mount', '-t', 'tmpfs', '-o', `size=${DISK_SIZE},mode=0700`, 'tmpfs', folder);

/** Lazily, as a process that is just ending may still have a file open there. */
export const unmountDisk = (folder: string): void => void execFileSync('umount', ['--lazy', folder]);

export function canMount(): boolean {
  const folder = mkdtempSync(join(tmpdir(), 'sayso-drill-'));
  const mounted = mountDisk(folder);
  if (mounted) unmountDisk(folder);
  rmdirSync(folder);
  return mounted;
}

/** Takes all the room on a disk from `mountDisk`, and gives the function that frees it. */
export function fillDisk(folder: string): () => void {
  const ballast = join(folder, 'ballast');
  const { bavail, bsize } = statfsSync(folder);
  try {
    writeFileSync(ballast, Buffer.alloc((bavail + 1) * bsize));
  } catch (error) {
    if (error.code !== 'ENOSPC') throw error;
  }
  return () => rmSync(ballast);
}

export const canLimitFiles = (): boolean => works('prlimit', '--version');

/** Makes every write of a process to a file fail with EFBIG, and gives the function that lifts the limit. */
export function limitFiles(pid: number): () => void {
  const limit = (soft: string) => void execFileSync('prlimit', ['--pid', String(pid), `--fsize=${soft}:`]);
  limit('0');
  return () => limit('unlimited');
}
