import { spawnSync } from 'node:child_process';

export interface Running {
  pid: number;
  parent: number;
  residentMib: number;
}

/** Every process that has not ended. */
export function running(): Running[] {
  const { stdout, signal, status, error } = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,rss=,stat='], {
    encoding: 'utf8',
  });
  // Ctrl-C reaches ps too.
  if (signal && !error) return running();
  if (status !== 0) throw new Error('the benchmarks need a working ps command', { cause: error });
  return stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , , state]) => !state.startsWith('Z'))
    .map(([pid, parent, kib]) => ({ pid: Number(pid), parent: Number(parent), residentMib: Number(kib) / 1024 }));
}

/** A process, then all that descend from it. */
export function treeOf(root: number, all = running()): Running[] {
  const tree = all.filter(({ pid }) => pid === root);
  for (const { pid } of tree) tree.push(...all.filter(({ parent }) => parent === pid));
  return tree;
}

/** The resident size of a process alone, and with its descendants. */
export function residentMib(pid: number): { own: number; tree: number } {
  const sizes = treeOf(pid).map((one) => one.residentMib);
  return { own: sizes[0] ?? 0, tree: sizes.reduce((sum, size) => sum + size, 0) };
}
