import { mkdir, mkdtemp, readdir, readFile, readlink, rm, stat, symlink, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { fileSource, listFolder, readCorpus, rewriteCorpus, writeFolder } from '../../sources/index.js';
import { collect, swap } from './support.js';

let root;
const at = (name) => join(root, name);
const text = (name) => readFile(at(name), 'utf8');
const rewrite = (source) => rewriteCorpus(source, {}, swap('X', 'Y'));

async function put(name, content, mode = 0o644) {
  await mkdir(dirname(at(name)), { recursive: true });
  await writeFile(at(name), content, { mode });
}

beforeEach(async () => {
  root = await mkdtemp(join(tmpdir(), 'sayso-folder-'));
  for (const name of ['b.md', '.cursor/a.MDC', '.git/c.md', 'node_modules/d.md']) await put(`in/${name}`, 'Be X');
  await put('in/same.txt', 'Fine');
  await put('in/run.sh', 'X', 0o700);
  await symlink('b.md', at('in/link.md'));
});
afterEach(() => rm(root, { recursive: true }));

it('lists prompt files in order, without links, .git and node_modules', async () => {
  expect((await listFolder(at('in'))).map(({ name }) => name)).toEqual(['.cursor/a.MDC', 'b.md', 'same.txt']);
});

it('passes over tests, and templates of code and configs', async () => {
  for (const name of ['test_bot.py', 'bot.spec.ts', 'settings.py.j2', 'site.conf.j2', 'tutor.j2'])
    await put(`other/${name}`, 'SYSTEM_PROMPT = "Be X"');
  const passedOver = new Map();
  expect((await listFolder(at('other'), { passedOver })).map(({ name }) => name)).toEqual(['tutor.j2']);
  expect([...passedOver.values()].sort()).toEqual(['format', 'format', 'test', 'test']);
});

it('gives the folder back whole', async () => {
  await writeFolder(at('in'), at('out'), rewrite);
  expect((await readdir(at('out'))).sort()).toEqual(['.cursor', 'b.md', 'link.md', 'run.sh', 'same.txt']);
  expect(await Promise.all(['out/.cursor/a.MDC', 'out/run.sh', 'in/b.md'].map(text))).toEqual(['Be Y', 'X', 'Be X']);
  expect(await readlink(at('out/link.md'))).toBe('b.md');
  expect((await stat(at('out/run.sh'))).mode & 0o777).toBe(0o700);
});

it('leaves nothing behind when a file fails', async () => {
  const failing = (source) => rewrite(source.name === 'same.txt' ? fileSource(at('gone.md')) : source);
  await expect(writeFolder(at('in'), at('out'), failing)).rejects.toThrow('gone.md: no such file');
  expect(await readdir(root)).toEqual(['in']);
});

it('deletes nothing from an existing folder', async () => {
  await put('out/mine.md', 'Mine');
  await put('out/b.md', 'Old');
  await writeFolder(at('in'), at('out'), rewrite);
  expect(await Promise.all(['out/mine.md', 'out/b.md'].map(text))).toEqual(['Mine', 'Be Y']);
});

it('touches only the files that change when it writes in place', async () => {
  const before = await stat(at('in/same.txt'));
  await writeFolder(at('in'), at('in/'), rewrite);
  expect(await Promise.all(['in/b.md', 'in/.git/c.md'].map(text))).toEqual(['Be Y', 'Be X']);
  expect((await stat(at('in/same.txt'))).ino).toBe(before.ino);
});

it('never takes an output folder inside the input for input', async () => {
  await writeFolder(at('in'), at('in/out'), rewrite);
  await writeFolder(at('in'), at('in/out'), rewrite);
  expect(await readdir(at('in/out'))).not.toContain('out');
  expect(await listFolder(at('in'), { except: at('in/out') })).toHaveLength(3);
});

it('refuses a file or a parent of the input as output, and a folder as a file', async () => {
  await expect(writeFolder(at('in'), at('in/b.md'), rewrite)).rejects.toThrow('this is a file');
  await expect(writeFolder(at('in'), root, rewrite)).rejects.toThrow('it holds the input folder');
  await expect(collect(readCorpus(fileSource(at('in')), { format: 'csv' }))).rejects.toThrow('this is a folder');
});
