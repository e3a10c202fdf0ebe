import { sql } from 'kysely';
import type { Origin } from '../schemas/batch.js';
import type { Draft } from '../schemas/run.js';
import type { StoredBatch } from './batches.js';
import { insertRuns, type NewRun } from './runs.js';
import { chunksOf, insertAll, newId, sha256 } from './sql.js';
import type { Database, Db } from './tables.js';

/** `text` is null for a record that could not be read. */
export interface NewRecord {
  origin: Origin;
  text: string | null;
}

export interface StoredRecord {
  position: number;
  origin: Origin;
  runId: string | null;
}

/** A batch's corpus: its input's bytes, and its entries in order, each pointing at the run of its prompt. */
export class Corpora {
  constructor(private readonly database: Database) {}

  async addChunk(batchId: string, position: number, bytes: Uint8Array): Promise<void> {
    await this.database.db.insertInto('batch_chunks').values({ batch_id: batchId, position, bytes }).execute();
  }

  async *chunks(batchId: string, from = 0, to = Infinity): AsyncGenerator<Uint8Array> {
    const query = this.database.db.selectFrom('batch_chunks').select('bytes').where('batch_id', '=', batchId);
    for (let position = from; position < to; position++) {
      const row = await query.where('position', '=', position).executeTakeFirst();
      if (!row) return;
      yield row.bytes;
    }
  }

  /** Appends records from `position` on. Each prompt that is new to the batch gets a run, in pages of `pageSize`. */
  async addRecords(
    batch: StoredBatch,
    position: number,
    records: NewRecord[],
    { pageSize, draftOf }: { pageSize: number; draftOf: (text: string) => Draft },
  ): Promise<void> {
    const batchId = batch.id;
    // JSON keeps lone surrogates apart, which UTF-8 would make the same.
    const fingerprints = records.map(({ text }) => (text === null ? null : sha256(JSON.stringify(text))));
    await this.database.db.transaction().execute(async (trx) => {
      const known = await trx
        .selectFrom('runs')
        .select(['fingerprint', 'id'])
        .where('batch_id', '=', batchId)
        .where(
          'fingerprint',
          'in',
          fingerprints.map((fingerprint) => fingerprint ?? ''),
        )
        .execute();
      const runIds = new Map(known.map(({ fingerprint, id }) => [fingerprint, id]));
      const fresh: Omit<NewRun, 'workflowId'>[] = [];
      const rows = records.map(({ origin, text }, index) => {
        const fingerprint = fingerprints[index];
        if (fingerprint && text !== null && !runIds.has(fingerprint)) {
          const id = newId('run');
          runIds.set(fingerprint, id);
          fresh.push({
            id,
            draft: draftOf(text),
            batchId,
            setupKey: batch.setupKey,
            submittedBy: batch.plan.submittedBy,
            fingerprint,
          });
        }
        return {
          batch_id: batchId,
          position: position + index,
          run_id: runIds.get(fingerprint ?? '') ?? null,
          origin: JSON.stringify(origin),
        };
      });

      for (const page of chunksOf(fresh, pageSize)) {
        const workflowId = await addPage(trx, batch);
        await insertRuns(
          trx,
          page.map((run) => ({ workflowId, ...run })),
        );
      }
      await insertAll(trx, 'batch_records', rows);
      const bad = fingerprints.filter((fingerprint) => fingerprint === null).length;
      await trx
        .updateTable('batches')
        .set({ prompts: sql`prompts + ${records.length - bad}`, bad_records: sql`bad_records + ${bad}` })
        .where('id', '=', batchId)
        .execute();
    });
  }

  async records(batchId: string, from: number, limit: number): Promise<StoredRecord[]> {
    const rows = await this.database.db
      .selectFrom('batch_records')
      .selectAll()
      .where('batch_id', '=', batchId)
      .where('position', '>=', from)
      .orderBy('position')
      .limit(limit)
      .execute();
    return rows.map(({ position, origin, run_id }) => ({
      position,
      origin: JSON.parse(origin) as Origin,
      runId: run_id,
    }));
  }

  /** Moves failed runs to a page of their own, since their old page's workflow may still be waiting for others. */
  async repage(batch: StoredBatch, failedRunIds: string[]): Promise<void> {
    await this.database.db.transaction().execute(async (trx) => {
      const workflow_id = await addPage(trx, batch);
      await trx
        .updateTable('runs')
        .set({ workflow_id })
        .where('id', 'in', failedRunIds)
        .where('status', '=', 'failed')
        .execute();
    });
  }
}

async function addPage(db: Db, batch: StoredBatch): Promise<string> {
  const id = newId('page');
  await db.insertInto('workflows').values({ id, task_queue: batch.taskQueue, batch_id: batch.id }).execute();
  return id;
}
