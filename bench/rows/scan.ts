import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Figure, rounded } from '../figures.js';
import { program, scratch, start } from '../processes.js';
import type { Row } from '../row.js';

const WARM_UP_ROUNDS = 3;
/** A whole prompt is this many short ones, which makes about 5 KB. */
const PARTS = 7;

async function timed(name: string, atLeast: number, rounds: string[][]): Promise<Figure> {
  const dir = scratch();
  writeFileSync(join(dir, 'prompts.json'), JSON.stringify(rounds));
  const { ours, baseline, spans } = JSON.parse((await start([program('scan.js'), 'prompts.json'], dir).done).stdout);
  const all = rounds.flat();
  const bytes = Buffer.byteLength(all.join(''));
  return {
    name,
    unit: 'prompts/s',
    ours: ours.slice(WARM_UP_ROUNDS),
    baseline: baseline.slice(WARM_UP_ROUNDS),
    target: { atLeast },
    note: `the mean prompt has ${rounded(bytes / all.length)} bytes and ${rounded(spans / all.length)} spans`,
  };
}

/**
 * The built library's `scan` against @lezer/markdown's default parser, in turns in one process, on short prompts and on
 * whole ones. Each round has new prompts, the same for both sides, and the first rounds are left out.
 */
export const scan: Row = async ({ prompts, size, samples }) => {
  const rounds = (take: () => string[]) => Array.from({ length: WARM_UP_ROUNDS + samples(15, 5) }, take);
  const short = () => prompts.take(size(1000, 500));
  const whole = () => Array.from({ length: size(150, 75) }, () => prompts.take(PARTS).join('\n\n'));
  return [await timed('scan', 0.33, rounds(short)), await timed('scan, whole prompts', 0.6, rounds(whole))];
};
