import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { CONFLICT, repository } from '../cli/lint/repository.js';
import { sayso } from '../support/cli.js';
import { startFakeModel } from '../support/fake-model.js';

test('a repository is set up with help, completion, a schema and the doctor, and stops a bad commit', async () => {
  const repo = repository({ 'AGENTS.md': 'Keep it brief.\n', '.gitignore': 'node_modules\n.home\n' });
  repo.install();
  expect((await repo.run(['--help'])).stdout).toMatch(/^Check a repository:\n {2}init [^$]+\$ sayso init --dry-run$/m);

  const tabs = `eval "$(sayso completion bash)"
    tab() { COMP_WORDS=(sayso "$@"); COMP_CWORD=$#; _sayso; echo "\${COMPREPLY[*]}"; }
    tab ini; tab init --y; tab refine --gate = a; tab lint AG`;
  const PATH = `${join(repo.root, 'node_modules/.bin')}:${process.env.PATH}`;
  expect(execFileSync('bash', ['--norc', '-c', tabs], { env: { PATH }, encoding: 'utf8' })).toBe(
    'init\n--yes\nask accept\n\n',
  );

  expect((await repo.run(['init', '--yes'])).stdout).toMatch(/a baseline of 1 finding in 1 file/);
  const config = repo.read('sayso.config.yaml');
  const [, named] = /^# yaml-language-server: \$schema=(.+)/.exec(config);
  const schema = z.fromJSONSchema(JSON.parse(repo.read(named)));
  const accepts = (more) => schema.safeParse(parse(config + more)).success;
  expect(['', 'gate: ask', 'gate: maybe', 'gates: ask'].map(accepts)).toEqual([true, true, false, false]);

  const model = await startFakeModel();
  onTestFinished(() => model.close());
  const doctor = (env) => sayso(['doctor'], { cwd: repo.root, env });
  repo.write('sayso.config.yaml', `${config}provider: antropic\n`);
  expect(await doctor({})).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^FAILED +config +sayso.config.yaml:\d+: provider: .*\n +→ Correct/m),
  });
  repo.write('sayso.config.yaml', `${config}provider: anthropic\n`);
  const healthy = await doctor(model.env);
  expect(healthy.stdout.match(/^\w+ +\w+/gm).map((line) => line.replace(/ +/, ' '))).toEqual(
    ['node', 'config', 'store', 'temporal', 'provider'].map((name) => `ok ${name}`),
  );
  expect([healthy.code, model.calls.length]).toEqual([0, 1]);

  repo.git('add', '.');
  expect(repo.git('commit', '-m', 'Set up').status).toBe(0);
  repo.write('CLAUDE.md', CONFLICT);
  repo.git('add', '.');
  expect(repo.git('commit', '-m', 'A conflict').stderr).toContain('CLAUDE.md:2:1');
});
