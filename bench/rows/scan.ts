import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rounded } from '../figures.js';
import { program, scratch, start } from '../processes.js';
import type { Row } from '../row.js';

const WARM_UP_ROUNDS = 3;

/**
 * The built library's `scan` against @lezer/markdown's default parser, in turns in one process. Each round has new
 * prompts, the same for both sides, and the first rounds are left out.
 */
export const scan: Row = async ({ prompts, size, samples }) => {
  const rounds = Array.from({ length: WARM_UP_ROUNDS + samples(15, 5) }, () => prompts.take(size(1000, 500)));
  const dir = scratch();
  writeFileSync(join(dir, 'prompts.json'), JSON.stringify(rounds));
  const { ours, baseline, spans } = JSON.parse((await start([program('scan.js'), 'prompts.json'], dir).done).stdout);
  const all = rounds.flat();
  const bytes = Buffer.byteLength(all.join(''));
  return [
    {
      name: 'scan',
      unit: 'prompts/s',
      ours: ours.slice(WARM_UP_ROUNDS),
      baseline: baseline.slice(WARM_UP_ROUNDS),
      target: { atLeast: 0.33 },
      note: `the mean prompt has ${rounded(bytes / all.length)} bytes and ${rounded(spans / all.length)} spans`,
    },
  ];
};
