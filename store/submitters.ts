// Who submitted what, for keys that see only their team's work.
import { type RawBuilder, sql } from 'kysely';
import type { Database, Engine } from './tables.js';

/** Narrows a list to what these names submitted. */
export interface BySubmitters {
  submitters?: string[] | undefined;
}

export interface Submitted {
  by: string;
  batchId: string | null;
}

const UNREADABLE = String.raw`\\u(0000|d[89a-f][0-9a-f]{2})`;

export const batchSubmitter = (engine: Engine): RawBuilder<string> =>
  engine === 'sqlite'
    ? sql`json_extract(plan, '$.submittedBy')`
    : // PostgreSQL reads no JSON that spells a NUL or half a surrogate pair, which a file's or a field's name may.
      sql`regexp_replace(plan, ${UNREADABLE}, ${String.raw`\\u0020`}, 'g')::json ->> 'submittedBy'`;

export type SubmittedKind = 'run' | 'batch' | 'trial';

/** Undefined if there is no such thing. */
export function submitterOf({ db, engine }: Database, kind: SubmittedKind, id: string): Promise<Submitted | undefined> {
  const none = sql<null>`null`.as('batchId');
  const query = {
    run: () =>
      db
        .selectFrom('runs')
        .select(['submitted_by as by', 'batch_id as batchId'])
        .where('id', '=', id)
        .executeTakeFirst(),
    batch: () =>
      db
        .selectFrom('batches')
        .select([batchSubmitter(engine).as('by'), 'id as batchId'])
        .where('id', '=', id)
        .executeTakeFirst(),
    trial: () => db.selectFrom('trials').select(['submitted_by as by', none]).where('id', '=', id).executeTakeFirst(),
  };
  return query[kind]();
}
