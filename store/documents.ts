import type { Setup } from '../schemas/options.js';
import { sha256 } from './sql.js';
import type { Db } from './tables.js';

const MAX_CACHED = 100;
const setups = new Map<string, Setup>();

/** Stores a text once, under its hash: a run's set-up, or a role's fixed instructions. */
export async function putDocument(db: Db, body: string): Promise<string> {
  const key = sha256(body);
  await db
    .insertInto('documents')
    .values({ sha256: key, body })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return key;
}

export async function getDocument(db: Db, key: string): Promise<string | null> {
  const row = await db.selectFrom('documents').select('body').where('sha256', '=', key).executeTakeFirst();
  return row?.body ?? null;
}

/** Equal keys give the same object, so what is derived from a set-up can be cached on it. */
export async function getSetup(db: Db, key: string): Promise<Setup> {
  let setup = setups.get(key);
  if (!setup) {
    setup = JSON.parse((await getDocument(db, key))!) as Setup;
    if (setups.size >= MAX_CACHED) setups.clear();
    setups.set(key, setup);
  }
  return setup;
}
