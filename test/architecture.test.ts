import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { FOLDERS } from '../.dependency-cruiser.js';
import { scratch } from './support/cli.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const NOT_SOURCE = ['node_modules', 'dist', 'test', 'bench', 'docs'];

function depcruise(cwd, config, paths) {
  const args = [...paths, '--config', join(ROOT, config), '--output-type', 'json'];
  const command = join(ROOT, 'node_modules', '.bin', 'depcruise');
  const { stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: Infinity });
  expect(stdout, stderr).not.toBe('');
  const { modules, summary } = JSON.parse(stdout);
  // Without a parser that it can use, the tool reads nothing and finds nothing wrong.
  expect(modules.length).toBeGreaterThan(1);
  const short = (path) => path.replace(/.*node_modules\/((@[^/]+\/)?[^/]+).*/, '$1');
  return summary.violations.map(({ rule, from, to }) => `${rule.name}: ${from} → ${short(to)}`);
}

/** Each breach of the rules in the tree at `cwd`, as "rule: from → to". */
function cruise(cwd) {
  const folders = readdirSync(cwd, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.') && !NOT_SOURCE.includes(entry.name))
    .map(({ name }) => name);
  return [
    ...depcruise(cwd, '.dependency-cruiser.js', ['index.ts', ...folders]),
    ...depcruise(cwd, '.dependency-cruiser.library.js', ['index.ts']),
  ].sort();
}

function cruiseTree(files) {
  const root = scratch();
  symlinkSync(join(ROOT, 'node_modules'), join(root, 'node_modules'));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return cruise(root);
}

const value = (path) => `export * from '${path}';`;
const type = (path) => `import type { A } from '${path}'; export type B = A;`;
const LEAVES = Object.fromEntries(
  [
    'schemas/a',
    'compiler/a',
    'store/a',
    'activities/a',
    'workflows/a',
    'workflows/definitions',
    'cli/a',
    'test/a',
    'api/a',
    'api/client',
    'models/a',
    'models/anthropic/a',
  ].map((name) => [`${name}.ts`, 'export const a = 1; export type A = 1;']),
);

it('the source keeps to the arrows', () => {
  expect(cruise(ROOT)).toEqual([]);
});

it("names Anthropic's variables and models only in that provider's folder", () => {
  const args = ['-rlE', '--include=*.ts', '--include=*.tsx', 'ANTHROPIC_|claude-[a-z]+-[0-9]', ...FOLDERS];
  const { stdout } = spawnSync('grep', args, { cwd: ROOT, encoding: 'utf8' });
  expect(new Set(stdout.trim().split('\n').map(dirname))).toEqual(new Set(['models/anthropic']));
});

it('allows what the arrows allow', () => {
  const files = {
    ...LEAVES,
    'index.ts': value('./compiler/a.js') + type('./store/a.js'),
    'workflows/b.ts': type('../activities/a.js') + value('../schemas/a.js'),
    'services/b.ts': value('../workflows/definitions.js') + type('../store/a.js'),
    'console/b.tsx': type('../schemas/a.js'),
    'cli/b.ts': value('../workflows/a.js'),
    'cli/c.ts': value('../api/client.js'),
    'cli/serve/a.ts': value('../../api/a.js'),
    'api/b.ts': value('../services/b.js'),
    'models/anthropic/b.ts': value('@anthropic-ai/sdk'),
    'models/providers.ts': value('./anthropic/b.js'),
    'workers/b.ts': value('../models/providers.js'),
  };
  expect(cruiseTree(files)).toEqual([]);
});

it('catches each kind of forbidden import', () => {
  const files = {
    ...LEAVES,
    'index.ts': value('./compiler/heavy.js') + value('./store/a.js'),
    'compiler/heavy.ts': value('@temporalio/client') + "await import('@anthropic-ai/sdk');",
    'compiler/io.ts': value('node:fs'),
    'compiler/up.ts': type('../store/a.js'),
    'schemas/up.ts': value('../compiler/a.js'),
    'workers/up.ts': "await import('../cli/a.js');",
    'workflows/b.ts': value('../activities/a.js'),
    'services/b.ts': value('../workflows/a.js'),
    'console/b.tsx': value('../schemas/a.js'),
    'cli/b.ts': value('../test/a.js'),
    'cli/c.ts': value('./missing.js'),
    'store/one.ts': value('./other.js'),
    'store/other.ts': type('./one.js'),
    'api/b.ts': type('../store/a.js'),
    'mcp/b.ts': type('../store/a.js'),
    'sources/b.ts': type('../compiler/a.js'),
    'cli/d.ts': value('../api/a.js') + value('../activities/a.js'),
    'activities/b.ts': type('../models/anthropic/a.js'),
    'workers/b.ts': value('../models/a.js'),
  };
  expect(cruiseTree(files)).toEqual([
    'an-sdk-stays-in-its-provider: compiler/heavy.ts → @anthropic-ai/sdk',
    'api-follows-its-arrows: api/b.ts → store/a.ts',
    'commands-call-no-activity: cli/d.ts → activities/a.ts',
    'commands-take-no-use-case-from-the-api: cli/d.ts → api/a.ts',
    'compiler-follows-its-arrows: compiler/up.ts → store/a.ts',
    'console-imports-schemas-by-type: console/b.tsx → schemas/a.ts',
    'imports-resolve: cli/c.ts → ./missing.js',
    'library-loads-no-service: index.ts → @anthropic-ai/sdk',
    'library-loads-no-service: index.ts → @temporalio/client',
    'library-loads-no-service: index.ts → store/a.ts',
    'mcp-follows-its-arrows: mcp/b.ts → store/a.ts',
    'no-cycles: store/one.ts → store/other.ts',
    'no-node-modules-in-portable-code: compiler/io.ts → fs',
    'only-the-provider-list-imports-a-provider: activities/b.ts → models/anthropic/a.ts',
    'schemas-follows-its-arrows: schemas/up.ts → compiler/a.ts',
    'services-import-only-workflow-definitions: services/b.ts → workflows/a.ts',
    'source-imports-no-tooling: cli/b.ts → test/a.ts',
    'sources-follows-its-arrows: sources/b.ts → compiler/a.ts',
    'workers-follows-its-arrows: workers/up.ts → cli/a.ts',
    'workers-import-only-the-providers: workers/b.ts → models/a.ts',
    'workflows-import-activities-by-type: workflows/b.ts → activities/a.ts',
  ]);
});
