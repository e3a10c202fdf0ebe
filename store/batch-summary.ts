import type { RunError } from '../schemas/audit.js';
import type { Batch, BatchStatus } from '../schemas/batch.js';
import type { CorpusOptions } from '../schemas/corpus.js';
import type { RunState } from '../schemas/run.js';
import { getSetup } from './documents.js';
import { iso, usageOf } from './sql.js';
import type { BatchRow, Db } from './tables.js';

/** What is fixed about a batch once it is submitted. */
export interface BatchPlan {
  name: string;
  submittedBy: string;
  corpus: CorpusOptions;
  economy: boolean;
  uploaded: boolean;
  /** What `sayso batch` read and was to write, by absolute paths. Absent from format version 1. */
  command?: { input: string; isFolder: boolean; output: string; report?: string | undefined } | undefined;
  /** The edition of the readers that chose its prompts. The first is not stated. */
  readers?: number;
  /** The most prompts in a page. Where it is not stated, it is 32 for direct calls, and otherwise 256. */
  pageSize?: number;
}

/** A batch with its progress so far. */
export async function describe(db: Db, row: BatchRow): Promise<Batch> {
  const { name, submittedBy, economy, uploaded } = JSON.parse(row.plan) as BatchPlan;
  const setup = await getSetup(db, row.setup);
  const runs = await countRuns(db, row.id);
  const spans = await db
    .selectFrom('batch_tallies')
    .select(['category', 'status', 'count', 'precise'])
    .where('batch_id', '=', row.id)
    .orderBy('category')
    .orderBy('status')
    .execute();
  return {
    id: row.id,
    name,
    status: statusOf(row.state, runs),
    submittedBy,
    ...(!uploaded && { byCommand: true }),
    createdAt: iso(row.created_at),
    options: setup.options,
    economy,
    caps: {
      ...(row.max_calls !== null && { maxCalls: row.max_calls }),
      ...(row.max_cost !== null && { maxCost: row.max_cost }),
    },
    prompts: row.prompts,
    badRecords: row.bad_records,
    runs,
    spans: spans.map(({ precise, ...tally }) => (precise > 0 ? { ...tally, precise } : tally)),
    failures: runs.failed > 0 ? await failuresOf(db, row.id) : [],
    usage: usageOf(row, setup),
    stopReason: JSON.parse(row.stop_reason ?? 'null') as RunError | null,
  };
}

function statusOf(state: BatchRow['state'], runs: Batch['runs']): BatchStatus {
  if (state === 'cancelling' || state === 'cancelled') return 'cancelled';
  if (state === 'stopped') return 'stopped';
  if (state !== 'done' || runs.running > 0) return 'running';
  return runs.awaiting_review > 0 ? 'awaiting_review' : 'completed';
}

async function countRuns(db: Db, batchId: string): Promise<Batch['runs']> {
  const runs = { total: 0, running: 0, awaiting_review: 0, completed: 0, failed: 0, cancelled: 0 };
  const counts = await db
    .selectFrom('runs')
    .select(({ fn }) => ['status', fn.countAll<number>().as('count')])
    .where('batch_id', '=', batchId)
    .groupBy('status')
    .execute();
  for (const { status, count } of counts) {
    runs[status] = count;
    runs.total += count;
  }
  return runs;
}

async function failuresOf(db: Db, batchId: string): Promise<Batch['failures']> {
  const kinds = db
    .selectFrom('runs')
    .select(({ fn }) => [fn.min('id').as('first'), fn.countAll<number>().as('count')])
    .where('batch_id', '=', batchId)
    .where('status', '=', 'failed')
    .groupBy('error_code');
  const rows = await db
    .selectFrom(kinds.as('kinds'))
    .innerJoin('runs', 'runs.id', 'kinds.first')
    .select(['state', 'count'])
    .orderBy('count', 'desc')
    .execute();
  return rows.map(({ state, count }) => ({ ...(JSON.parse(state) as RunState).error!, count }));
}
