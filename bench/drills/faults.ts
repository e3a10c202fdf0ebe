import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import pg from 'pg';
import { openStore } from '../../store/index.js';
import type { FakeAnswer } from '../../test/support/fake-model.js';
import type { RandomDraws } from './random.js';
import { CALLS_IN_FLIGHT } from './deployment.js';
import { fillDisk, limitFiles } from './disk.js';
import { until } from './wait-until.js';
import type { Fixture } from './fixture.js';

export interface FaultContext extends Fixture {
  random: RandomDraws;
  /** Lets the held model call go. */
  release: () => void;
}

export interface Fault {
  name: string;
  /**
   * `any`: from the upload to the last decision, whatever is going on. `call` and `first call`: while a model call is
   * held, for a fault that must meet work.
   */
  moment: 'any' | 'call' | 'first call';
  /** A count of the model's that has to rise, or else the fault was not felt. */
  raises?: 'repeated' | 'spoiled';
  /** Returns once the cause is gone. */
  strike(strike: FaultContext): unknown;
}

const kill = (what: string, strike: Fault['strike']): Fault => ({ name: `kill -9 ${what}`, moment: 'any', strike });

export const NOTHING: Fault = { name: 'none', moment: 'any', strike: () => {} };
export const KILL_WORKER = kill('worker', ({ deployment }) => deployment.crash('worker'));
export const KILL_API = kill('API', ({ deployment }) => deployment.crash('api'));
export const KILL_TEMPORAL = kill('Temporal', ({ deployment }) => deployment.crashTemporal());
export const KILL_SERVE = kill('serve', ({ deployment }) => deployment.crash('serve'));
export const KILL_BOTH = kill('serve and Temporal', ({ deployment }) => {
  deployment.killTemporal();
  return deployment.crash('serve');
});

/** Only the write of a model's reply inserts into `model_calls`, so whoever waits for this lock has a reply in hand. */
export const KILL_BEFORE_WRITE: Fault = {
  name: 'kill -9 worker, reply not stored',
  moment: 'call',
  raises: 'repeated',
  async strike({ deployment, release }) {
    const locker = new pg.Client(deployment.databaseUrl);
    await locker.connect();
    try {
      await locker.query('begin; lock table model_calls in share mode');
      release();
      const waiters = `select from pg_locks where relation = 'model_calls'::regclass and not granted`;
      await until('a reply to wait for its write', async () => (await locker.query(waiters)).rowCount);
      await deployment.crash('worker', () => locker.query('rollback'));
    } finally {
      await locker.end();
    }
  },
};

/** Past the heartbeat timeout, so that Temporal hands out work again which the worker still has in hand. */
const FREEZE_MS = 13_000;

function freeze(what: string, pidOf: (fixture: Fixture) => number | Promise<number>): Fault {
  async function strike(fixture: FaultContext): Promise<void> {
    const pid = await pidOf(fixture);
    process.kill(pid, 'SIGSTOP');
    fixture.release();
    await sleep(FREEZE_MS);
    process.kill(pid, 'SIGCONT');
  }
  return { name: `freeze ${what} for ${FREEZE_MS / 1000} s`, moment: 'call', strike };
}

export const FREEZE_SERVE = freeze('serve', ({ deployment }) => deployment.apiPid());
export const FREEZE_TEMPORAL = freeze('Temporal', ({ deployment }) => deployment.temporalPid());

/** Takes the store away until a request has been refused, and then for a seeded while. */
function outage(name: string, longestMs: number, begin: (fixture: Fixture) => Promise<() => unknown>): Fault {
  async function strike(fixture: FaultContext): Promise<void> {
    const { users, random, release } = fixture;
    const refused = users.count('5');
    const end = await begin(fixture);
    release();
    const felt = (): boolean => users.count('5') > refused;
    const submit = async () => (await users.submitRun(users.newPrompts(1)[0]), felt());
    const lasting = until('a request to be refused', felt).then(() => sleep(random.between(0, longestMs)));
    await Promise.all([lasting.finally(end), until('the store to run out', submit)]);
  }
  return { name, moment: 'call', strike };
}

export const restartPostgres = (longestMs: number): Fault =>
  outage('restart PostgreSQL', longestMs, async ({ deployment: { postgres } }) => {
    await postgres.stop();
    return postgres.start;
  });

export const fullDisk = (longestMs: number): Fault =>
  outage('disk full (ENOSPC)', longestMs, async ({ deployment }) => {
    // SQLite writes over its old log, which needs no new room for hundreds of commits.
    const store = await openStore(deployment);
    await sql`pragma wal_checkpoint(truncate)`.execute(store.database.db).finally(() => store.close());
    return fillDisk(deployment.home);
  });

export const fileLimit = (longestMs: number): Fault =>
  outage('file size limit (EFBIG)', longestMs, async ({ deployment }) => limitFiles(await deployment.apiPid()));

function burst(name: string, mostCalls: number, answers: FakeAnswer[]): Fault {
  const strike = ({ model, random }: FaultContext) =>
    model.spoil(random.between(CALLS_IN_FLIGHT / 2, mostCalls), () => random.pick(answers));
  return { name: `model: ${name}`, moment: 'call', raises: 'spoiled', strike };
}

/** By design an unusable reply costs a directive one of its attempts. Only a review comes out the same after one. */
const NONSENSE: Fault = {
  name: 'model: unusable reviews',
  moment: 'first call',
  raises: 'spoiled',
  strike({ model, random }) {
    const seen = new Set<string>();
    const texts = ['Certainly! Here you are.', '{"added": [', '{"added": 7}', '', '\u0000'];
    model.spoil(CALLS_IN_FLIGHT, ({ role, prompt }) =>
      role === 'reviewer' && seen.size < seen.add(prompt).size ? { text: random.pick(texts) } : undefined,
    );
  },
};

export const MODEL_FAULTS = [
  burst('429', 24, [{ status: 429 }, { status: 429, headers: { 'retry-after': '1' } }]),
  burst('529', 40, [{ status: 529 }]),
  burst('hang', CALLS_IN_FLIGHT, ['hang', 'stall']),
  burst('dropped connection', 40, ['drop']),
  burst('garbage', 40, ['garbage']),
  NONSENSE,
];
