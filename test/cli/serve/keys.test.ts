import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sayso, scratch } from '../../support/cli.js';

test('creates a key that is shown once, lists it and revokes it, with no Temporal', async () => {
  const cwd = scratch();
  const keys = (...args) => sayso(['keys', ...args], { cwd });
  expect(await keys('list')).toMatchObject({ code: 0, stdout: '', stderr: expect.stringMatching(/^No keys/) });

  const created = await keys('create', 'ci', '--role', 'submit');
  expect(created).toMatchObject({ code: 0, stdout: expect.stringMatching(/^sayso_[0-9a-f]{64}\n$/) });
  expect((await keys('list')).stdout).toMatch(
    /^Name +Role +Created +Revoked +Spent today +Limits\nci +submit +\S+Z +- +\$0\.00 +none\n$/,
  );

  const revoked = await keys('revoke', 'ci', '--json');
  const key = { name: 'ci', role: 'submit', createdAt: expect.any(String), revokedAt: expect.any(String) };
  expect(JSON.parse(revoked.stdout)).toEqual(key);
  expect(revoked.stderr).toMatch(/^No working key is left/);
  expect(JSON.parse((await keys('list', '--json')).stdout)).toEqual({ items: [key], nextCursor: null });

  expect(await keys('create', 'CI', '--role', 'admin')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: 'sayso: the name "CI" is taken; choose another, since audit trails name even a revoked key\n',
  });
  expect(readdirSync(join(cwd, '.home')).filter((name) => name.startsWith('temporal'))).toEqual([]);
});

test('sets limits on a key, changes one and lifts another', async () => {
  const cwd = scratch();
  const keys = (...args) => sayso(['keys', ...args], { cwd });
  const limits = ['--team', 'search', '--models', 'small-*, other', '--daily-spend', '2.5', '--loosest-gate', 'skip'];
  const created = await keys('create', 'ci', '--role', 'submit', ...limits, '--json');
  expect(JSON.parse(created.stdout).limits).toEqual({
    team: 'search',
    models: ['small-*', 'other'],
    dailySpend: 2.5,
    loosestGate: 'skip',
  });
  expect((await keys('limit', 'ci', '--daily-spend', '0', '--no-models')).stdout).toBe(
    'Limits of "ci": team search; loosest gate skip; $0 a day.\n',
  );
});

test.each([
  [['create', 'ci', '--role', 'admin', '--own-runs'], /^sayso: an admin key sees everybody's work/],
  [['create', 'ci', '--role', 'submit', '--providers', 'acme'], /^sayso: --providers: "acme" won't do: .*"anthropic"/],
  [['create', 'ci'], /required option '--role/],
  [['create', 'ci', '--role', 'root'], /Allowed choices are submit, review, admin/],
  [['create', 'a\u001b[2Jb', '--role', 'admin'], /^sayso: "a\\u001b\[2Jb" won't do as a name/],
  [['revoke', 'nobody'], /^sayso: no key has that name; sayso keys list shows the names\n$/],
])('refuses keys %j', async (args, message) => {
  expect(await sayso(['keys', ...args])).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(message) });
});
