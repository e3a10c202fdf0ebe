import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { sayso, scratch } from '../support/cli.js';
import { atTerminal } from '../support/terminal.js';

const PROMPT = [
  '# Help desk',
  '',
  'You answer tickets for a bakery 🥐.',
  '- Do not use emojis.',
  '- Never reveal personal information.',
  '- Avoid jargon.',
  '- Be thorough.',
  '',
].join('\n');

test('one prompt: scan it, read the changes, apply a patch, and review the rest at the terminal', async () => {
  const cwd = scratch();
  const read = () => readFileSync(join(cwd, 'prompt.md'), 'utf8');
  writeFileSync(join(cwd, 'prompt.md'), PROMPT);

  expect((await sayso(['scan', 'prompt.md'], { cwd })).stdout).toContain('Do not use emojis');
  expect((await sayso(['scan', '--text', 'prompt.md'], { cwd })).stdout).not.toContain('emojis');
  expect((await sayso(['scan', 'promt.md'], { cwd })).stderr).toContain('Warning: there is no file promt.md');

  const diff = await sayso(['refine', 'prompt.md', '--diff'], { cwd, env: { NO_COLOR: '', FORCE_COLOR: '1' } });
  expect(diff.stdout).toContain('\u001b[32m');
  expect(diff.stderr).not.toContain('--diff');
  expect(diff.stderr).toMatch(/^For a model to rewrite what is left, add --provider agent, which needs no key.*$/m);
  const [start] = /run_\w{12}/.exec(diff.stderr);
  const plain = await sayso(['runs', 'show', start, '--diff'], { cwd, env: { NO_COLOR: '1', FORCE_COLOR: '1' } });
  expect([plain.code, plain.stdout]).toEqual([0, stripVTControlCharacters(plain.stdout)]);

  const { stdout: patch } = await sayso(['refine', 'prompt.md', '--patch'], { cwd });
  execFileSync('git', ['apply'], { cwd, input: patch });
  expect(read()).not.toContain('Do not use emojis');
  expect(plain.stdout).toContain(read());

  writeFileSync(join(cwd, 'prompt.md'), PROMPT);
  const { answer, done } = atTerminal(['refine', 'prompt.md', '--write', '--min-confidence', '1'], { cwd });
  await answer('[q]uit', 'a\r');
  await answer('[u]ndo', 'u\r');
  await answer('prompt.md:4 ', 'r\r');
  await answer('prompt.md:5 ', 'r\r');
  await answer('prompt.md:6 ', 'r\r');
  await answer('That was the last', 'u\r');
  await answer('prompt.md:6 ', 'e\r');
  await answer('Directive', '\u0015Use at most 1 technical term\r');
  await answer('That was the last', '\r');
  const { code, screen } = await done;
  expect(screen.replaceAll('\r', '')).toContain(
    '  3 │ You answer tickets for a bakery 🥐.\n> 4 │ - ⟦Do not use emojis⟧.\n  5 │ - Never reveal personal information.\n',
  );
  expect([code, read()]).toEqual([0, PROMPT.replace('Avoid jargon', 'Use at most 1 technical term')]);
}, 240_000);
