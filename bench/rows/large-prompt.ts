import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Figure } from '../figures.js';
import { program, scratch, start } from '../processes.js';
import type { Context, Row } from '../row.js';

const MIB = 2 ** 20;
const WARM_UP_BYTES = 20_000;
type Round<Value> = Record<'scan' | 'lint' | 'verify', [small: Value, large: Value]>;

function textOf(bytes: number, next: () => string): string {
  const pieces: string[] = [];
  for (let size = 0; size < bytes; size += Buffer.byteLength(pieces.at(-1)!)) pieces.push(next());
  return pieces.join('');
}

async function timed(kind: string, next: () => string, { prompts, size, samples }: Context): Promise<Figure[]> {
  const pair = (bytes: number): [string, string] => [textOf(bytes / 10, next), textOf(bytes, next)];
  const roundOf = (bytes: number): Round<string> => ({ scan: pair(bytes), lint: pair(bytes), verify: pair(bytes) });
  const measured = Array.from({ length: samples(3, 1) }, () => roundOf(size(MIB, MIB / 4)));
  const dir = scratch();
  const input = { response: prompts.next(), rounds: [roundOf(WARM_UP_BYTES), ...measured] };
  writeFileSync(join(dir, 'rounds.json'), JSON.stringify(input));
  const { stdout } = await start([program('large-prompt.js'), 'rounds.json'], dir).done;
  const rounds: Round<number>[] = JSON.parse(stdout).slice(1);
  return (['lint', 'verify'] as const).flatMap((tool) => {
    const figure = (name: string, atMost: number, baseline: (round: Round<number>) => number): Figure => ({
      name: `${tool} of ${kind}, ${name}`,
      unit: 'CPU ms',
      ours: rounds.map((round) => round[tool][1]),
      baseline: rounds.map(baseline),
      target: { atMost },
    });
    return [
      figure('against a tenth of it', 12, (round) => round[tool][0]),
      figure('against scan', 3, ({ scan }) => scan[1]),
    ];
  });
}

/**
 * The built library's `lint`, and the calls behind `verify`, on one prompt of 1 MiB: against themselves on a tenth of
 * that, and against `scan`. Times are the process's CPU time, and no text is read twice. One prompt is ordinary ones
 * joined; the other is nothing but constraints.
 */
export const largePrompt: Row = async (context) => {
  let part = 0;
  const line = () => `- Don't be too long in part ${++part}. Do not use emojis in part ${part}.\n`;
  return [
    ...(await timed('ordinary text', () => `${context.prompts.next()}\n\n`, context)),
    ...(await timed('constraints', line, context)),
  ];
};
