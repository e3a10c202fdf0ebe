import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '../../workers/embedded/sockets.js';
import { bareFolder } from '../bare-temporal.js';
import { rounded } from '../figures.js';
import { program, SAYSO, scratch, start } from '../processes.js';
import type { Context, Row } from '../row.js';
import { interleave, median } from '../stats.js';

/** Times a command from start to exit, with a new prompt in prompt.md each time and always the same home. */
function timer({ prompts }: Context, args: string[], statuses = [0]): () => Promise<number> {
  const dir = scratch();
  return async () => {
    writeFileSync(join(dir, 'prompt.md'), prompts.next());
    return (await start([SAYSO, ...args], dir, { statuses }).done).ms;
  };
}

/**
 * `sayso refine` against a script that starts the server, then a worker, runs one activity, and stops each gracefully.
 * Nothing is running before a sample. A first run of each side, left out, creates its databases.
 */
export const coldRefine: Row = async (context) => {
  const dir = await bareFolder();
  const bare = async () => start([program('bare-temporal.js'), 'once', String(await freePort())], dir).done;
  const refine = timer(context, ['refine', '-f', 'prompt.md']);
  await interleave(1, refine, bare);
  const { ours, baseline } = await interleave(context.samples(5, 1), refine, bare);
  const stopMs = median(baseline.map(({ stdout }) => Number(/stopped in (\d+)/.exec(stdout)[1])));
  const note = `the baseline spends ${rounded(stopMs)} ms waiting for its server to stop`;
  return [
    { name: 'cold-refine', unit: 'ms', ours, baseline: baseline.map(({ ms }) => ms), target: { atMost: 1 }, note },
  ];
};

/** A command over one file against `node -e 0`, after two runs of each that fill the file cache. */
export const coldStart =
  (command: 'scan' | 'lint', args: string[]): Row =>
  async (context) => {
    const dir = scratch();
    const node = async () => (await start(['-e', '0'], dir).done).ms;
    // Lint exits 1 when it has findings.
    const sayso = timer(context, [command, ...args], command === 'lint' ? [0, 1] : [0]);
    await interleave(2, sayso, node);
    const taken = await interleave(context.samples(21, 5), sayso, node);
    return [{ name: `cold-${command}`, unit: 'ms', ...taken, target: { atMost: 5 } }];
  };
