import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { DecidedOutput } from '../../cli/batch/decided-output.js';
import { targetOf } from '../../cli/batch/job.js';
import { sha256 } from '../../store/sql.js';
import { writeFolder } from '../../sources/index.js';
import { sayso, scratch } from '../support/cli.js';

function project() {
  const root = realpathSync(scratch());
  const at = (name) => join(root, name);
  function put(name, text = 'Be brief.') {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), text);
  }
  for (const name of ['in/a.md', 'in/sub/b.md', 'other/c.md', 'in.jsonl']) put(name);

  /** Writes the batch's id into each file of its output, as a batch with this many edits. */
  async function batch(id, input, output, { edits = 0, force = false, report = undefined } = {}) {
    const job = { input: at(input), isFolder: !input.includes('.'), corpus: {} };
    const target = await targetOf(job, { output: at(output), force, report: report && at(report) }, false);
    const guard = new DecidedOutput(at('.home'), target);
    const reviews = { list: async ({ status }) => ({ total: status === 'edited' ? edits : 0 }) };
    const bytes = async function* () {
      yield Buffer.from(id);
    };
    await guard.replace(id, reviews, async () =>
      job.isFolder ? writeFolder(at(input), at(output), bytes) : put(output, id),
    );
    await guard.writeReport(bytes);
  }
  return { root, at, put, batch, read: (name) => readFileSync(at(name), 'utf8') };
}

test.each([
  ['in', 'out', 'in/sub', 'out/sub'],
  ['in/sub', 'out/sub', 'in', 'out'],
  ['in', 'out', 'in/sub/b.md', 'out/sub/b.md'],
  ['in/sub/b.md', 'out/sub/b.md', 'in', 'out'],
])('decisions of %s in %s are not replaced by %s in %s, unless forced', async (input, output, ...second) => {
  const { at, batch, read } = project();
  mkdirSync(at('out/sub'), { recursive: true });
  await batch('first', input, output, { edits: 2 });
  await batch('first', input, output, { edits: 3 });
  await expect(batch('second', ...second)).rejects.toThrow(
    /b\.md .*holds 3 decisions that people made in first; .*--force/,
  );
  expect(read('out/sub/b.md')).toBe('first');
  await batch('second', ...second, { force: true });
  await batch('third', ...second);
  expect(read('out/sub/b.md')).toBe('third');
});

test('what is left of a decided folder stays guarded, and other files beside it are free', async () => {
  const { batch } = project();
  await batch('first', 'in', 'out', { edits: 1 });
  await batch('second', 'in/sub', 'out/sub', { force: true });
  for (const id of ['third', 'fourth']) await batch(id, 'other', 'out', { report: 'out/report.csv' });
  await expect(batch('fifth', 'in', 'out')).rejects.toThrow('a.md');
});

test('a note that names only a folder guards the prompt files below it', async () => {
  const { at, put, batch } = project();
  for (const name of ['out/sub/b.md', 'out/report.csv']) put(name);
  put(`.home/outputs/${sha256(at('out'))}.json`, JSON.stringify({ batchId: 'first', decisions: 4 }));
  await expect(batch('second', 'in/sub', 'out/sub')).rejects.toThrow('is part of an output that holds 4 decisions');
  await batch('second', 'in', 'out', { force: true, report: 'out/report.csv' });
  expect(readdirSync(at('.home/outputs'))).toEqual([]);
});

test('a report replaces no decided output, even when forced, until that file is gone', async () => {
  const { at, batch, read } = project();
  await batch('first', 'in.jsonl', 'out.jsonl', { edits: 1 });
  const second = () => batch('second', 'in.jsonl', 'new.jsonl', { report: 'out.jsonl', force: true });
  await expect(second()).rejects.toThrow(/^--report: .*out\.jsonl holds 1 decision /);
  expect([read('out.jsonl'), existsSync(at('new.jsonl'))]).toEqual(['first', false]);
  rmSync(at('out.jsonl'));
  await second();
  await second();
});

test.each([
  ['in', 'out', 'in/sub/b.md'],
  ['in', 'other', 'other/a.md'],
  ['in.jsonl', 'other/new.jsonl', 'link/new.jsonl'],
])('a batch of %s into %s refuses the report %s', async (input, output, report) => {
  const { at, batch } = project();
  symlinkSync(at('other'), at('link'));
  await expect(batch('first', input, output, { report })).rejects.toThrow('the input or the output');
});

test('batches output and trial refuse a report that would take the place of an input or an output', async () => {
  const { root: cwd, put, batch, read } = project();
  const line = '{"prompt": "Be brief."}\n';
  put('in.jsonl', line);
  const [id] = /batch_\w+/.exec((await sayso(['batch', 'in.jsonl', '-o', 'out.jsonl'], { cwd })).stdout);
  await batch('first', 'in.jsonl', 'decided.jsonl', { edits: 1 });
  for (const args of [
    ['batches', 'output', id, '-o', 'again.jsonl', '--report', 'again.jsonl'],
    ['batches', 'output', id, '--report', 'in.jsonl'],
    ['batches', 'output', id, '--report', 'decided.jsonl'],
    ['trial', 'in/a.md', '--inputs', 'in.jsonl', '--field', 'prompt', '--report', 'decided.jsonl'],
  ]) {
    const refused = { code: 2, stdout: '', stderr: expect.stringMatching(/^sayso: --report: /) };
    expect(await sayso(args, { cwd })).toMatchObject(refused);
  }
  expect([read('in.jsonl'), read('decided.jsonl')]).toEqual([line, 'first']);
});
