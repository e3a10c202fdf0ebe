// A trail is kept in up to three places: `audit_events`, the run's pack, and for its first event the run's own row.
import type { Options } from '../schemas/options.js';
import { canonicalJson, type Head, type TrailRow, type UnhashedRow } from './chain.js';
import { getSetup } from './documents.js';
import { unpack } from './packs.js';
import { iso } from './sql.js';
import type { Db, RunRow } from './tables.js';

const SUBMISSION_COLUMNS = ['id', 'batch_id', 'submitted_by', 'created_at', 'prompt'] as const;

/** The `submitted` event that a run's row spells out. A batch does not store it, and with it the prompt, again. */
export function submissionOf(run: Pick<RunRow, (typeof SUBMISSION_COLUMNS)[number]>, options: Options): UnhashedRow {
  const others = canonicalJson({ batchId: run.batch_id, by: run.submitted_by, options });
  const data = `${others.slice(0, -1)},"prompt":${run.prompt}}`;
  return { run_id: run.id, seq: 1, at: iso(run.created_at), type: 'submitted', data };
}

/** A run's events in order, as they are stored. Null for an unknown run. */
export async function readTrail(db: Db, runId: string): Promise<{ head: Head; rows: TrailRow[] } | null> {
  // One statement, so that the head and the events are of the same moment.
  const joined = await db
    .selectFrom('runs')
    .leftJoin('audit_events', 'audit_events.run_id', 'runs.id')
    .select(['audit_count', 'audit_head', 'batch_id'])
    .selectAll('audit_events')
    .where('runs.id', '=', runId)
    .orderBy('seq')
    .execute();
  if (!joined[0]) return null;
  const head = { count: joined[0].audit_count, hash: joined[0].audit_head };
  const rows = joined.flatMap(({ audit_count, audit_head, batch_id, ...row }) =>
    row.seq === null ? [] : [row as TrailRow],
  );
  if (!joined[0].batch_id) return { head, rows };

  const run = await db
    .selectFrom('runs')
    .leftJoin('run_packs', 'run_packs.run_id', 'runs.id')
    .select([...SUBMISSION_COLUMNS, 'setup', 'bytes'])
    .where('id', '=', runId)
    .executeTakeFirst();
  if (!run) return null;
  if (rows[0]?.seq !== 1) rows.push(submissionOf(run, (await getSetup(db, run.setup)).options));
  const packed = (run.bytes && unpack(runId, run.bytes)?.events) ?? [];
  // The run may have completed since its head was read.
  rows.push(...packed.filter(({ seq }) => seq <= head.count));
  return { head, rows: rows.sort((a, b) => a.seq - b.seq) };
}
