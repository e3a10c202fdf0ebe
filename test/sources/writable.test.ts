import { chmodSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { refineCommand } from '../../cli/refine/refine.js';
import { checkFolderWritable } from '../../sources/folder.js';
import { checkWritable } from '../../sources/write-atomically.js';
import { scratch } from '../support/cli.js';

const NOBODY = 65_534;
const MODES = {
  'in/a.md': 0o444,
  'in/deep/b.md': 0o666,
  'locked/old.jsonl': 0o666,
  'out/deep/b.md': 0o444,
  'open/other.md': 0o444,
  ...Object.fromEntries(['.', 'in', 'in/deep', 'out', 'out/deep', 'open'].map((folder) => [`${folder}/`, 0o777])),
  'locked/': 0o555,
};

/** Permissions don't bind root, so root takes another's place for the test. */
function files() {
  const root = scratch();
  for (const [name, mode] of Object.entries(MODES)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (!name.endsWith('/')) writeFileSync(path, 'Be brief.');
    chmodSync(path, mode);
  }
  const isRoot = process.geteuid() === 0;
  if (isRoot) process.seteuid(NOBODY);
  onTestFinished(() => {
    if (isRoot) process.seteuid(0);
    chmodSync(join(root, 'locked'), 0o755);
  });
  return (name) => join(root, name);
}

test.each(['locked/old.jsonl', 'locked/new.jsonl', 'in/a.md', 'none/new.jsonl'])(
  'refuses the file %s',
  async (name) => {
    const path = files()(name);
    await expect(checkWritable(path)).rejects.toThrow(`cannot write ${path}`);
  },
);

test.each([
  ['locked/new', 'locked/new'],
  ['locked/new/deeper', 'locked/new'],
  ['locked', 'locked/a.md'],
  ['out', 'out/deep/b.md'],
  ['in', 'in/a.md'],
])('refuses the folder %s, and names %s', async (output, named) => {
  const at = files();
  await expect(checkFolderWritable(at('in'), at(output), true)).rejects.toThrow(`cannot write ${at(named)}`);
});

test.each([{ provider: 'anthropic' }, { provider: 'agent' }, { server: 'unused' }])(
  'refine --write refuses a read-only file before anything else: %j',
  async (flags) => {
    const file = files()('in/a.md');
    await expect(refineCommand(undefined, { ...flags, file, write: true })).rejects.toThrow(`cannot write ${file}`);
  },
);

test('passes what can be written, and leaves nothing behind', async () => {
  const at = files();
  await checkWritable(at('open/new.jsonl'));
  for (const output of ['open', 'open/new/deeper']) await checkFolderWritable(at('in'), at(output), true);
  await checkFolderWritable(at('in'), at('in'), false);
  expect(readdirSync(at('open'))).toEqual(['other.md']);
});
