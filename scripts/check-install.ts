// Installs the last commit as users would, outside the checkout, and uses it: `npm run test:install [-- CASE…]`.
// It is not part of `npm test`, because it takes minutes and a registry.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { nodeFolder, npmFolder, preCommitFolder } from './install-tools.js';

const NEWEST_LTS = 26;

/** Each gives the folders that go first on the PATH. npm 12 needs Node 22. */
const TOOLCHAINS: Record<string, () => string[]> = {
  node20: () => [nodeFolder(20)],
  lts: () => [npmFolder(12), nodeFolder(NEWEST_LTS)],
};

const PROMPT = 'You answer questions about trains. Do not use emojis.';

const CONSUMER = `
import { preview, scan, type Span } from 'sayso';
import { refine, type Result, trial } from 'sayso/pipeline';

const prompt = ${JSON.stringify(PROMPT)};
const spans: Span[] = scan(prompt).spans;
const result: Result = await refine(prompt, { gate: 'skip' });
// @ts-expect-error: this compiles only if the package's types have decayed to any.
spans[0]?.noSuchField;
// @ts-expect-error: and so does this.
() => trial({ prompt, inputs: [], provider: 'nobody' });
console.log(JSON.stringify([preview(prompt).output, result.output]));
`;

const scratch = mkdtempSync(join(tmpdir(), 'sayso-install-'));
const repository = pathToFileURL(process.cwd()).href;
const commit = execFileSync('git', ['rev-parse', 'HEAD'], { encoding: 'utf8' }).trim();
/** Of what `npm run` sets, only the way to the registry is a user's too. */
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    /^(SAYSO_TEMPORAL_BIN|npm_config_(registry|cache))$/.test(name) ||
    !/^(ANTHROPIC|OPENAI|TEMPORAL|SAYSO|npm)_/.test(name),
);

/** An empty project, and a shell in it with these folders first on the PATH. */
function projectAt(cwd: string, path: string[]) {
  mkdirSync(cwd, { recursive: true });
  const env = {
    ...Object.fromEntries(inherited),
    PATH: [...path, process.env.PATH].join(delimiter),
    SAYSO_HOME: `${cwd}-home`,
    PRE_COMMIT_HOME: `${cwd}-hooks`,
  };
  const attempt = (command: string, ...args: string[]) => spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  function run(command: string, ...args: string[]): string {
    const { status, stdout, stderr, error } = attempt(command, ...args);
    assert.equal(status, 0, `in ${cwd}: ${command} ${args.join(' ')}\n${error?.message ?? stdout + stderr}`);
    return stdout;
  }
  function timed(command: string, ...args: string[]): string {
    const started = Date.now();
    run(command, ...args);
    return `${Math.round((Date.now() - started) / 1000)} s`;
  }
  return { cwd, attempt, run, timed, write: (name: string, text: string) => writeFileSync(join(cwd, name), text) };
}
type Project = ReturnType<typeof projectAt>;

let tarball: string | undefined;

/** From a clone that has no dependencies yet, as a user's would be. */
function pack(): string {
  const { run, cwd } = projectAt(join(scratch, 'clone'), []);
  run('git', 'clone', '--quiet', repository, '.');
  run('git', 'checkout', '--quiet', commit);
  return join(cwd, run('npm', 'pack', '--silent').trim().split('\n').at(-1)!);
}

/** Installs sayso as a dependency, and uses the command, both entries and their types. */
function asDependency({ cwd, run, timed, write }: Project, ...origin: string[]): string {
  write('package.json', JSON.stringify({ private: true, type: 'module' }));
  const time = timed('npm', 'install', '--no-audit', '--no-fund', ...origin);
  const { packages } = JSON.parse(readFileSync(join(cwd, 'node_modules/.package-lock.json'), 'utf8')) as {
    packages: object;
  };
  const megabytes = parseInt(run('du', '-sm', 'node_modules'));
  for (const file of ['licences/code.txt', 'config.schema.json', 'console/index.html'])
    assert.ok(existsSync(join(cwd, 'node_modules/sayso/dist', file)), `${file} is missing`);

  const sayso = (...args: string[]): string => run('node_modules/.bin/sayso', ...args);
  const refined = sayso('refine', PROMPT);
  assert.notEqual(refined, PROMPT, 'sayso refine changed nothing');
  // These load the packages that are left out of the bundle: the pool, the tables and the encodings.
  write('long.md', `${PROMPT}\n\n`.repeat(400));
  assert.match(sayso('refine', 'long.md', '--diff', '--encoding', 'big5'), /emojis/);
  sayso('init', '--yes');
  assert.match(readFileSync(join(cwd, 'sayso.config.yaml'), 'utf8'), /\$schema=\.\/node_modules\/sayso\/dist\//);
  sayso('doctor');

  write('consumer.ts', CONSUMER);
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  run('node', tsc, '--strict', '--module', 'nodenext', '--target', 'es2023', 'consumer.ts');
  assert.deepEqual(JSON.parse(run('node', 'consumer.js')), [refined, refined], 'the library and the command differ');
  return `${time}, ${Object.keys(packages).length} packages, ${megabytes} MB`;
}

function asHook({ attempt, run, timed, write }: Project): string {
  const preCommit = join(preCommitFolder(), 'pre-commit');
  const hooks = [{ id: 'sayso-lint', language_version: 'system' }];
  write('.pre-commit-config.yaml', JSON.stringify({ repos: [{ repo: repository, rev: commit, hooks }] }));
  write('AGENTS.md', 'Reply in French.\n');
  run('git', 'init', '--quiet');
  run('git', 'add', '.');
  const time = timed(preCommit, 'install-hooks');
  assert.match(run(preCommit, 'run'), /Passed/);
  write('AGENTS.md', 'Reply in French.\nReply in German.\n');
  run('git', 'add', '.');
  assert.match(attempt(preCommit, 'run').stdout, /Failed[^]*AGENTS\.md:2:1/);
  return time;
}

const WAYS: Record<string, (project: Project) => string> = {
  tarball: (project) => asDependency(project, '--ignore-scripts', (tarball ??= pack())),
  git: (project) => asDependency(project, '--allow-git=root', `git+${repository}#${commit}`),
  'pre-commit': asHook,
};

const CASES = Object.keys(WAYS).flatMap((way) => Object.keys(TOOLCHAINS).map((tools) => `${way}/${tools}`));
for (const name of process.argv.length > 2 ? process.argv.slice(2) : CASES) {
  assert.ok(CASES.includes(name), `no case "${name}"; the cases are ${CASES.join(', ')}`);
  const [way = '', tools = ''] = name.split('/');
  const project = projectAt(join(scratch, `${way}-${tools}`), TOOLCHAINS[tools]!());
  const versions = ['node', 'npm'].map((program) => `${program} ${project.run(program, '--version').trim()}`);
  console.log(`${name} (${versions.join(', ')}): ${WAYS[way]!(project)}`);
}
// Reached only on success: a failed install is kept to be looked at.
rmSync(scratch, { recursive: true });
