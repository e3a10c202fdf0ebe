import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { BIN } from '../../support/cli.js';
import { CONFLICT, repository } from './repository.js';

const COMMAND = 'PATH="$PWD/node_modules/.bin:$PATH" sayso lint --staged --quiet';
const HOOK_ONLY = ['init', '--yes', '--no-ci'];
const WORKFLOW = '.github/workflows/sayso.yml';
const CONFIG = ['sayso.config.yaml', '.sayso-schema.json'];
const changed = ({ changes }) => changes.map(({ file }) => file);

test('sets a repository up so that only a new finding stops a commit, and can be run twice', async () => {
  const repo = repository({ 'AGENTS.md': 'Keep it brief.\n', '.gitignore': 'node_modules\n' });
  repo.install();
  const first = await repo.json(['init', '--yes']);
  expect(first.files).toEqual(['AGENTS.md']);
  expect(changed(first)).toEqual([...CONFIG, '.sayso-baseline.json', '.git/hooks/pre-commit', WORKFLOW]);
  repo.git('add', '.');
  expect(repo.git('commit', '-m', 'old findings').status).toBe(0);

  repo.write('CLAUDE.md', CONFLICT);
  expect(changed(await repo.json(['init', '--yes']))).toEqual([]);
  repo.git('add', '.');
  expect(repo.git('commit', '-m', 'a new one')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('CLAUDE.md:2:1'),
  });
});

test.each([
  [['--dry-run'], 0],
  [[], 2],
])('shows the diffs and writes nothing with %j in a script', async (flags, code) => {
  const repo = repository({ 'sayso.config.yaml': '# ours\nminConfidence: 0.9' });
  expect(await repo.run(['init', ...flags])).toMatchObject({
    code,
    stdout: expect.stringMatching(/^--- sayso.config.yaml\n\+\+\+ sayso.config.yaml\n[^]*\n\+lint:\n/),
  });
  expect(repo.read('sayso.config.yaml')).toBe('# ours\nminConfidence: 0.9');
  expect(existsSync(join(repo.root, '.git/hooks/pre-commit'))).toBe(false);
});

test.runIf(process.platform === 'linux')('asks about each change at a terminal', () => {
  const { root } = repository();
  const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null' };
  spawnSync('script', ['-qec', `"${process.execPath}" "${BIN}" init`, '/dev/null'], {
    cwd: root,
    env,
    input: 'y\ny\nn\ny\n',
  });
  const written = ['sayso.config.yaml', '.git/hooks/pre-commit', WORKFLOW].map((name) => existsSync(join(root, name)));
  expect(written).toEqual([true, false, true]);
});

test('offers only the config outside a repository', async () => {
  const result = await repository({}, { git: false }).json(['init', '--yes']);
  expect([changed(result), result.advice]).toEqual([CONFIG, [expect.stringContaining('git init')]]);
});

test('summarises the baseline in place of its diff', async () => {
  const { stdout } = await repository({ 'AGENTS.md': CONFLICT, 'GEMINI.md': CONFLICT }).run(['init', '--dry-run']);
  expect(stdout).toContain('\nNew file .sayso-baseline.json, a baseline of 2 findings in 2 files: 2 conflict.\n');
  expect(stdout).not.toContain('"findings"');
});

describe('the skill and the MCP server', () => {
  const SKILL = '.claude/skills/sayso/SKILL.md';
  const AGENT_ONLY = ['init', '--yes', '--no-hook', '--no-ci'];

  test('are added where Claude Code is used, beside the servers that are there, and pass the lint', async () => {
    const repo = repository({ '.mcp.json': '{\n\t"mcpServers": {\n\t\t"ours": {}\n\t}\n}\n' });
    repo.install();
    expect(changed(await repo.json(AGENT_ONLY))).toEqual([...CONFIG, SKILL, '.mcp.json']);
    expect(repo.read(SKILL)).toBe(readFileSync('plugin/skills/sayso/SKILL.md', 'utf8'));
    expect(repo.read('.mcp.json')).toContain(
      '\t\t"ours": {},\n\t\t"sayso": {\n\t\t\t"command": "node_modules/.bin/sayso"',
    );
    expect(changed(await repo.json([...AGENT_ONLY, '--agent']))).toEqual([]);
    expect(await repo.run(['lint', SKILL])).toMatchObject({ code: 0 });
  });

  test('are otherwise offered, with the plugin, and added on request', async () => {
    const repo = repository();
    expect((await repo.run(AGENT_ONLY)).stderr).toMatch(/"sayso init --agent".*\n.*plugin install sayso@sayso/);
    expect(changed(await repo.json([...AGENT_ONLY, '--agent']))).toEqual([SKILL, '.mcp.json']);
    expect(JSON.parse(repo.read('.mcp.json'))).toEqual(JSON.parse(readFileSync('plugin/.mcp.json', 'utf8')));
  });

  test('leave a damaged .mcp.json alone', async () => {
    const { advice } = await repository({ '.mcp.json': '{"mcpServers": []}' }).json(AGENT_ONLY);
    expect(advice).toEqual([expect.stringContaining('.mcp.json does not read as a list of MCP servers')]);
  });
});

describe('the hook', () => {
  const HUSKY = '#!/usr/bin/env sh\n. "$(dirname -- "$0")/_/husky.sh"\n';
  const PRE_COMMIT = 'repos:\n-   repo: meta  # ours\n    hooks:\n    -   id: identity\n';
  const LOCAL = `- repo: local
  hooks:
    - id: sayso-lint
      name: sayso lint
      entry: sayso lint --prompts-only --quiet --
      language: system
      types:
        - text
      require_serial: true
`;

  test.each([
    ['.git/hooks/pre-commit', '#!/bin/bash\nexec make\n', `#!/bin/bash\n${COMMAND} || exit $?\nexec make\n`],
    ['.husky/pre-commit', 'npm test\n', `${COMMAND} || exit $?\nnpm test\n`],
    ['.husky/pre-commit', `${HUSKY}npm test\n`, `${HUSKY}${COMMAND} || exit $?\nnpm test\n`],
    ['.pre-commit-config.yaml', `${PRE_COMMIT}fail_fast: true\n`, `${PRE_COMMIT}${LOCAL}fail_fast: true\n`],
    ['lefthook.yml', '# none yet\n', `# none yet\npre-commit:\n  commands:\n    sayso:\n      run: ${COMMAND}\n`],
    [
      'lefthook.yml',
      'pre-commit:\r\n  jobs:\r\n    - run: make\r\n',
      `pre-commit:\r\n  jobs:\r\n    - run: make\r\n    - name: sayso\r\n      run: ${COMMAND}\r\n`,
    ],
  ])('joins %s once, and keeps what is there', async (name, before, after) => {
    const repo = repository();
    repo.write(name, before, 0o755);
    expect(changed(await repo.json(HOOK_ONLY))).toEqual([...CONFIG, name]);
    await repo.run(HOOK_ONLY);
    expect(repo.read(name)).toBe(after);
  });

  test("joins a list in flow style, with the project's own sayso", async () => {
    const repo = repository({ '.pre-commit-config.yaml': 'repos: []\n' });
    repo.install();
    await repo.run(HOOK_ONLY);
    expect(parse(repo.read('.pre-commit-config.yaml')).repos[0].hooks[0].entry).toMatch(
      /^node_modules\/.bin\/sayso lint/,
    );
  });

  test('goes where core.hooksPath says, but never outside the repository', async () => {
    const repo = repository();
    repo.git('config', 'core.hooksPath', 'tools/hooks');
    expect(changed(await repo.json(HOOK_ONLY))).toContain('tools/hooks/pre-commit');
    repo.git('config', 'core.hooksPath', repository().root);
    expect(await repo.json(HOOK_ONLY)).toMatchObject({
      changes: [],
      advice: [expect.stringContaining('outside this repository')],
    });
  });

  test.each([
    ['.git/hooks/pre-commit', '#!/usr/bin/env python3\n', 0o755, 'is not a shell script'],
    ['.git/hooks/pre-commit', '#!/bin/sh\n', 0o644, 'is switched off'],
    ['lefthook.toml', '', 0o644, 'is not YAML'],
    ['lefthook.yml', 'pre-commit: [', 0o644, 'does not read as a lefthook config'],
    ['package.json', '{"simple-git-hooks": {}}', 0o644, 'manages the hooks'],
  ])('leaves %s with %j alone, and says what to add', async (name, text, mode, why) => {
    const repo = repository();
    repo.write(name, text, mode);
    const result = await repo.json(HOOK_ONLY);
    expect([changed(result), result.advice]).toEqual([CONFIG, [expect.stringContaining(`${name} ${why}`)]]);
  });

  test('published for pre-commit takes a name with a leading dash as a file', async () => {
    const repo = repository({ '-a.prompt': CONFLICT, 'README.md': CONFLICT });
    for (const { entry, args } of parse(readFileSync('.pre-commit-hooks.yaml', 'utf8'))) {
      const { code, stdout } = await repo.run([...entry.split(' ').slice(1), ...args, '-a.prompt', 'README.md']);
      expect([code, stdout]).toEqual([1, expect.stringMatching(/^-a.prompt:2:1: error conflict.*\n$/)]);
    }
  });
});

describe('the workflow', () => {
  const URL = 'git+https://example.com/team/sayso.git#v1';
  const installStep = (repo) => parse(repo.read(WORKFLOW)).jobs.lint.steps.find((step) => step.env);

  test.each([
    [['--source', URL], {}, URL],
    [[], { sayso: 'file:vendor/sayso.tgz' }, 'file:vendor/sayso.tgz'],
    [[], { sayso: '^1.0.0' }, '${{ vars.SAYSO_SOURCE }}'],
  ])('installs from a URL or a tarball (%j, %j)', async (flags, devDependencies, source) => {
    const repo = repository({ 'package.json': JSON.stringify({ devDependencies }) });
    await repo.run(['init', '--yes', ...flags]);
    expect(installStep(repo).env).toEqual({ SAYSO_SOURCE: source });
  });

  test('may upload in a private repository, and warns when the upload fails', async () => {
    const repo = repository();
    await repo.run(['init', '--yes']);
    const { permissions, jobs } = parse(repo.read(WORKFLOW));
    expect(permissions).toEqual({ actions: 'read', contents: 'read', 'security-events': 'write' });
    const { id } = jobs.lint.steps.find((step) => step['continue-on-error']);
    const { run } = jobs.lint.steps.find((step) => step.if === `steps.${id}.outcome == 'failure'`);
    expect(spawnSync('/bin/sh', ['-c', run], { encoding: 'utf8' }).stdout).toMatch(/^::warning::.*not uploaded/);
  });

  test('stops before npm if its source is unset or a bare name', async () => {
    const repo = repository();
    await repo.run(['init', '--yes']);
    for (const SAYSO_SOURCE of ['', 'sayso']) {
      expect(
        spawnSync('/bin/sh', ['-c', installStep(repo).run], { env: { SAYSO_SOURCE, PATH: repo.root } }).status,
      ).toBe(2);
    }
  });

  test.each(['sayso', 'sayso@1', 'https://me:secret@example.com/a.tgz', 'https://example.com/${{ x }}'])(
    'refuses --source %s',
    async (source) => expect((await repository().run(['init', '--yes', '--source', source])).code).toBe(2),
  );

  test('is not added beside one that already runs sayso lint', async () => {
    const repo = repository({ '.github/workflows/ci.yml': 'steps:\n  - run: node_modules/.bin/sayso lint\n' });
    expect(changed(await repo.json(['init', '--yes', '--no-hook']))).toEqual(CONFIG);
  });
});
