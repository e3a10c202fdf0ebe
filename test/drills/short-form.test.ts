import { expect, test } from 'vitest';
import { type DrillName, runDrill } from '../../bench/drills/drills.js';
import { DEADLINE_MS } from '../../bench/drills/wait-until.js';

const SEED = 1;

const DRILLS: [DrillName, string][] = [
  ['kill', 'kill -9 of a worker with a reply in hand, of the API and of Temporal'],
  ['kill-serve', 'kill -9 of sayso serve'],
  ['postgres', 'a restart of PostgreSQL'],
  ['file-limit', 'a store that cannot write'],
  ['model', 'a model that refuses, hangs, drops the connection and talks nonsense'],
  ['held', 'a restart while runs await review'],
  ['crowd', 'many clients at once'],
];

for (const [name, fault] of DRILLS) {
  test(`loses and changes nothing through ${fault}`, { timeout: 3 * DEADLINE_MS }, async ({ skip }) => {
    const { skipped, problems, verified } = await runDrill(name, 'short', SEED);
    if (skipped) skip(`needs ${skipped}`);
    expect(problems).toEqual([]);
    expect(verified.chains).toBe(verified.prompts);
    expect(verified.decisions).toBeGreaterThan(0);
  });
}
