import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { withFixture } from '../../bench/drills/fixture.js';
import { checkResults, verify } from '../../bench/drills/verify.js';
import { openStore } from '../../store/index.js';

const run = (id, prompt, output = 'Right.') => ({ id, prompt, status: 'completed', result: { runId: id, output } });

test('a drill notices a run that is lost, doubled, changed or unasked for', () => {
  const prompts = ['sound', 'lost', 'doubled', 'changed'];
  const expected = new Map(prompts.map((prompt) => [prompt, run('other', prompt)]));
  const runs = [
    run('a', 'sound'),
    run('c', 'doubled'),
    run('d', 'doubled'),
    run('e', 'changed', 'Wrong.'),
    run('f', '?'),
  ];
  expect(checkResults({ prompts, runs: new Map([['b', 'lost']]) }, runs, expected)).toEqual([
    'f is of a prompt that was never accepted',
    '"lost" has 0 runs',
    '"doubled" has 2 runs',
    expect.stringMatching(/^e gave .*"Wrong\.".*, and undisturbed .*"Right\."/),
    'b was accepted, and is gone',
  ]);
});

test('a drill notices a broken chain and a lost decision', async () => {
  let id, noticed;
  const unexpected = await withFixture({ seed: 1, layout: {}, latencyMs: 0 }, async (fixture) => {
    const { users, deployment, problems } = fixture;
    id = await users.submitRun(users.newPrompts(1, { held: true })[0]);
    await users.finish();
    users.decisions.set('never-stored', { decision: 'approve' });
    const store = await openStore(deployment);
    await sql`drop trigger audit_events_no_delete`.execute(store.database.db);
    await store.database.db.deleteFrom('audit_events').where('type', '=', 'scanned').execute();
    await store.close();
    await verify(fixture);
    noticed = problems.splice(0);
  });
  expect(unexpected).toEqual([]);
  expect(noticed).toEqual([
    'never-stored: "approve" was acknowledged, and the review has undefined',
    `${id}: event 2 was removed`,
    `${id}: its trail has 0 "scanned" events`,
    'the trails have 1 of 2 decisions',
    expect.stringMatching(new RegExp(`^${id}: history replayed, .*"removed"`)),
  ]);
});
