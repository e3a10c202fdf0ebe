import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { accessOf, requireVisible } from '../../services/access.js';
import { migrate } from '../../store/migrate.js';
import { sha256 } from '../../store/sql.js';
import { addBatch, addRun, onBothEngines, SETUP } from './engines.js';

const CALL = { worstUsd: 1, leaseMs: 60_000 };

onBothEngines(({ open }) => {
  test('a key of format version 1 keeps its role, and sees everything', async () => {
    const store = await open();
    const id = await addRun(store);
    await migrate(store.database, 3);
    await sql`insert into api_keys values ('old', ${sha256('secret')}, 'submit', 0, null)`.execute(store.database.db);
    await migrate(store.database);
    const access = await accessOf(store, await store.keys.find('secret'), {});
    expect(access).toEqual({ name: 'old', role: 'submit', team: null, limits: { key: {}, service: {} } });
    await requireVisible(store, access, 'run', id);
  });

  test("lists batches by their submitters, whatever their files' names hold", async () => {
    const store = await open();
    await addBatch(store);
    const plan = { name: 'a\0\ud800\\u0000.csv', submittedBy: 'zoë', corpus: {}, economy: false, uploaded: true };
    const { id } = await store.batches.begin(plan, SETUP, 'q', {});
    await store.batches.activate(id, 'g', undefined);
    expect((await store.batches.list({ limit: 5, submitters: ['zoë'] })).items).toMatchObject([{ id }]);
  });

  test("racing calls stay within a key's and the service's daily spend", async () => {
    const { keys, spend } = await open();
    await keys.create('ann', 'submit', { dailySpend: 2 });
    await spend.limitService(5);
    const race = async (payer) => {
      const all = await Promise.all(Array.from({ length: 6 }, () => spend.charge(payer, CALL)));
      return all.flatMap((one) => (one.kind === 'go' ? one.charge : []));
    };
    const [anns, bobs] = [await race('ann'), await race('bob')];
    expect([anns.length, bobs.length]).toEqual([2, 3]);
    expect(await spend.charge('ann', CALL)).toEqual({ kind: 'wait' });

    await Promise.all([...anns, ...bobs].map((charge) => spend.settle(charge, 0.875)));
    expect(await spend.byPayer()).toEqual(new Map(Object.entries({ ann: 1.75, bob: 2.625 })));
    expect((await spend.charge('ann', CALL)).reason.message).toContain("the key's daily limit of $2");
    expect((await spend.charge('bob', CALL)).reason.message).toContain("the service's daily limit of $5");
  });

  test('a call that a crash lost stays spent until the next day', async () => {
    const { spend } = await open();
    await spend.limitService(1);
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.parse('2030-01-01T23:00Z'));
    onTestFinished(() => clock.mockRestore());
    const kinds = [];
    for (const at of ['01T23:00:00', '01T23:00:30', '01T23:59:59', '02T00:00:00']) {
      clock.mockReturnValue(Date.parse(`2030-01-${at}Z`));
      kinds.push((await spend.charge('ann', CALL)).kind);
    }
    expect(kinds).toEqual(['go', 'wait', 'stop', 'go']);
  });
});
