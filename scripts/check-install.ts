// Installs the package as a user would, outside the checkout, and uses it: `npm run test:install [-- pack | git]`.
// It is not part of `npm test`, because each install may have to compile SQLite. `git` installs the last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const PROMPT = 'You answer questions about trains. Do not use emojis.';

const CONSUMER = `
import { preview, scan, type Span } from 'sayso';

const prompt = ${JSON.stringify(PROMPT)};
const spans: Span[] = scan(prompt).spans;
// @ts-expect-error: this compiles only if the package's types have decayed to any.
spans[0]?.noSuchField;
console.log(preview(prompt).output);
`;

const checkout = process.cwd();
const scratch = mkdtempSync(join(tmpdir(), 'sayso-install-'));
const inherited = Object.entries(process.env).filter(
  ([name]) => name === 'SAYSO_TEMPORAL_BIN' || !/^(ANTHROPIC|OPENAI|TEMPORAL|SAYSO)_/.test(name),
);

function run(cwd: string, command: string, ...args: string[]): string {
  const env = { ...Object.fromEntries(inherited), SAYSO_HOME: join(cwd, 'home') };
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

/** Each gives what to pass to `npm install`. */
const origins: Record<string, () => string> = {
  pack() {
    run(checkout, 'npm', 'pack', '--silent', '--pack-destination', scratch);
    return join(scratch, readdirSync(scratch).find((name) => name.endsWith('.tgz')) ?? 'no tarball');
  },
  git: () => `git+${pathToFileURL(checkout).href}#${run(checkout, 'git', 'rev-parse', 'HEAD').trim()}`,
};

function check(project: string, origin: string): void {
  mkdirSync(project);
  const manifest = { private: true, type: 'module' };
  writeFileSync(join(project, 'package.json'), JSON.stringify(manifest));
  run(project, 'npm', 'install', '--no-audit', '--no-fund', origin);

  const refined = run(project, join(project, 'node_modules', '.bin', 'sayso'), 'refine', PROMPT);
  assert.notEqual(refined, PROMPT, 'sayso refine changed nothing');

  writeFileSync(join(project, 'consumer.ts'), CONSUMER);
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  run(project, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2023', 'consumer.ts');
  assert.equal(run(project, process.execPath, 'consumer.js'), `${refined}\n`, 'the library and the command differ');
  console.log(`  ${refined}`);
}

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(origins)) {
  const origin = origins[name];
  if (!origin) throw new Error(`no origin "${name}"; the origins are ${Object.keys(origins).join(', ')}`);
  console.log(`Installing from ${name} into ${join(scratch, name)}`);
  check(join(scratch, name), origin());
}
// Reached only on success: a failed install is kept to be looked at.
rmSync(scratch, { recursive: true });
