import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { preview } from '../../index.js';
import { sayso, scratch } from '../support/cli.js';
import { TIERS } from '../support/prompts.js';
import { atTerminal } from '../support/terminal.js';

const { prompt, output, whyProposed } = TIERS;
const proposal = preview(prompt).spans[1].directive;

test('refine applies, proposes and counts a precise prohibition apart, and runs show and audit agree', async () => {
  const cwd = scratch();
  const { code, stdout, stderr } = await sayso(['refine', prompt], { cwd });
  const [id] = /run_\w+/.exec(stderr);
  expect([code, stdout]).toEqual([0, output]);
  expect(stderr.split('\n')).toEqual([
    `Rewrote 1 of 2 spans (${id}).`,
    '  1 proposed and withheld. To approve, edit or reject each proposal, refine with --gate ask.',
    '  Not counted: 1 precise prohibition, fine as it stands.',
    `  \`sayso runs show ${id} --diff\` lists each proposal and reason.`,
    '',
  ]);
  expect(await sayso(['runs', 'show', id], { cwd })).toMatchObject({ stdout, stderr });

  const diff = await sayso(['runs', 'show', id, '--diff'], { cwd });
  const column = diff.stdout.indexOf('Span →');
  const [table] = diff.stdout.split('\n\n');
  expect(table.split('\n').map((line) => line.slice(column))).toEqual([
    'Span → directive',
    "Don't be too long → Keep the reply to at most 150 words",
    '↳ check: use at most 150 words',
    'Never use emojis',
    `↳ proposed: ${proposal}`,
    `↳ withheld: ${whyProposed}`,
    '↳ check: use 0 emoji',
    'Never open `vault.db` (a precise prohibition, fine as it stands)',
  ]);
  expect(diff.stderr).not.toContain('--diff');

  const story = (await sayso(['audit', id], { cwd })).stdout;
  expect(story).toContain('Attempt 1 proposed 2 directives. It left 1 precise prohibition, fine as it stands.');
  expect(story).toContain('The gate was skip. It applied 1 directive and held back 1 proposal.');
});

test('refine asks about the proposal alone at a terminal', async () => {
  const { answer, done } = atTerminal(['refine', prompt], { cwd: scratch(), env: {} });
  await answer('[a]pprove', 'a\r');
  const { code, screen } = await done;
  expect(code).toBe(0);
  expect(screen).toContain(`Held because ${whyProposed}.`);
  expect(screen).toContain(`${output.replace('Never use emojis', proposal)}\r\nRewrote 2 of 2 spans`);
});

test('refine --gate accept applies the proposal, and --diff says that it was one', async () => {
  const { stdout } = await sayso(['refine', '--gate', 'accept', '--diff', prompt]);
  expect(stdout).toContain(`↳ applied, though ${whyProposed}\n`);
  expect(stdout.endsWith(output.replace('Never use emojis', proposal))).toBe(true);
});

test('a prompt of precise prohibitions reads as no failure', async () => {
  const precise = 'Never open `vault.db`. Never open `keys.db`.';
  expect((await sayso(['refine', precise])).stderr).toMatch(
    /^Nothing needs rewriting \(run_\w+\)\.\n {2}Found: 2 precise prohibitions, fine as they stand\.\n$/,
  );
  expect((await sayso(['scan', prompt])).stderr).toBe(
    '3 spans, 2 known to the catalog. Among the rest: 1 precise prohibition, fine as it stands.\n',
  );
});

test('batch writes the upper tier only, and its summary and report tell the rest apart', async () => {
  const cwd = scratch();
  writeFileSync(join(cwd, 'in.jsonl'), `${JSON.stringify({ prompt })}\n`);
  const { code, stdout, stderr } = await sayso(['batch', 'in.jsonl', '-o', 'out.jsonl', '--report', 'r.csv'], { cwd });
  expect([code, JSON.parse(readFileSync(join(cwd, 'out.jsonl'), 'utf8')).prompt]).toEqual([0, output]);
  expect(stdout).toMatch(/^Spans +applied +withheld +precise$/m);
  expect(stdout).toMatch(/^All +1 +1 +1$/m);
  expect(stdout).toContain('Applied 1 rewrite and withheld 1 proposal. Left 1 precise prohibition, fine as it stands.');
  expect(stderr).toContain('r.csv lists each proposal with its reason.');
  const rows = readFileSync(join(cwd, 'r.csv'), 'utf8').trim().split(/\r?\n/);
  expect(rows.map((row) => row.split(',').at(-1))).toEqual(['precise', '', '', 'true']);
});
