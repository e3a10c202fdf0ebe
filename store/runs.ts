import { EventEmitter } from 'node:events';
import type { Setup } from '../schemas/options.js';
import type { Draft, Page, Run, RunState, Stage } from '../schemas/run.js';
import type { RunStatus } from '../schemas/vocabulary.js';
import { type EventRow, hashOf, type Head, link } from './chain.js';
import { getSetup, putDocument } from './documents.js';
import { pack, PACKED, packedStates } from './packs.js';
import { project, SWEEP_DELAY_MS } from './projections.js';
import {
  insertAll,
  iso,
  locking,
  newId,
  pageOf,
  type Paging,
  UNUSED,
  updateRuns,
  USAGE_COLUMNS,
  usageOf,
} from './sql.js';
import { excerptOf, type StoredRun, UnreadableRun } from './stored-run.js';
import type { BySubmitters } from './submitters.js';
import type { Database, Db, RunRow, Tables } from './tables.js';
import { submissionOf } from './trails.js';
import { watch } from './webhook-watches.js';

export type RunFilter = { ids: string[] } | { workflowId: string; stages?: Stage[]; status?: RunStatus };

export interface NewRun {
  id: string;
  /** It has no event yet. */
  draft: Draft;
  workflowId: string;
  batchId: string | null;
  setupKey: string;
  submittedBy: string;
  fingerprint: string;
  idempotencyKey?: string | undefined;
}

type SubmittedRun = Pick<NewRun, 'draft' | 'submittedBy' | 'fingerprint' | 'idempotencyKey'> & {
  setup: Setup;
  taskQueue: string;
};

const SUMMARY_COLUMNS = [
  ...(['id', 'status', 'stage', 'batch_id', 'submitted_by', 'created_at', 'updated_at', 'excerpt', 'setup'] as const),
  ...USAGE_COLUMNS,
];

export class Runs {
  /** After this process changes a run, emits its id, and `run` with the run. Other processes' changes have to be polled for. */
  readonly changes = new EventEmitter().setMaxListeners(0);

  constructor(private readonly database: Database) {}

  /** Stores a run with a workflow of its own, or gives the run that already holds the idempotency key. */
  async create(submission: SubmittedRun): Promise<{ id: string; fingerprint: string; created: boolean }> {
    const { db } = this.database;
    const { setup, taskQueue, fingerprint, idempotencyKey } = submission;
    const id = newId('run');
    try {
      await db.transaction().execute(async (trx) => {
        const setupKey = await putDocument(trx, JSON.stringify(setup));
        const due_at = Date.now() + SWEEP_DELAY_MS;
        await trx.insertInto('workflows').values({ id, task_queue: taskQueue, due_at }).execute();
        await insertRuns(trx, [{ ...submission, id, workflowId: id, batchId: null, setupKey }]);
        await watch(trx, this.database, id);
      });
      return { id, fingerprint, created: true };
    } catch (error) {
      if (!idempotencyKey) throw error;
      const holder = db.selectFrom('runs').select(['id', 'fingerprint']).where('idempotency_key', '=', idempotencyKey);
      const existing = await holder.executeTakeFirst();
      if (!existing) throw error;
      return { ...existing, created: false };
    }
  }

  async get(id: string): Promise<StoredRun | null> {
    return (await this.load({ ids: [id] }))[0] ?? null;
  }

  load(filter: RunFilter): Promise<StoredRun[]> {
    return read(this.database.db, select(this.database.db, filter).execute());
  }

  async statusOf(id: string): Promise<RunStatus | null> {
    const row = await this.database.db.selectFrom('runs').select('status').where('id', '=', id).executeTakeFirst();
    return row?.status ?? null;
  }

  /**
   * Locks the runs, lets `work` record events on each, and stores the events and all that follows from them in one
   * transaction. `work` sees the latest state, so a repeated or competing call finds the first one's outcome.
   */
  async change(
    filter: RunFilter,
    work: (run: StoredRun, nowMs: number, all: StoredRun[]) => void,
  ): Promise<StoredRun[]> {
    const { db, engine } = this.database;
    const runs = await db.transaction().execute(async (trx) => {
      const locked = await read(trx, locking(engine, select(trx, filter)).execute());
      const nowMs = Date.now();
      for (const run of locked) work(run, nowMs, locked);
      await save(trx, locked, nowMs);
      return locked;
    });
    this.announce(runs);
    return runs;
  }

  /** Stores the events recorded on runs that were read earlier. Gives those that have changed since, which get none. */
  async append(runs: StoredRun[]): Promise<StoredRun[]> {
    const { db, engine } = this.database;
    const ids = runs.map(({ id }) => id);
    const saved = await db.transaction().execute(async (trx) => {
      const query = trx.selectFrom('runs').select('audit_head').where('id', 'in', ids).orderBy('id');
      // A head is a hash over its run's id too.
      const heads = new Set((await locking(engine, query).execute()).map((row) => row.audit_head));
      const unchanged = runs.filter(({ head }) => heads.has(head.hash));
      await save(trx, unchanged, Date.now());
      return new Set(unchanged);
    });
    this.announce([...saved]);
    return runs.filter((run) => !saved.has(run));
  }

  private announce(runs: StoredRun[]): void {
    for (const run of runs.filter(({ fresh }) => fresh.length > 0)) {
      this.changes.emit(run.id);
      this.changes.emit('run', run);
    }
  }

  /** Newest first. Without `batchId` or `all`, the runs that belong to no batch. */
  async list(
    query: Paging &
      BySubmitters & { status?: RunStatus | undefined; batchId?: string | undefined; all?: boolean | undefined },
  ): Promise<Page<Run>> {
    const { db } = this.database;
    const { status, batchId, submitters, cursor, limit } = query;
    let selection = db.selectFrom('runs').select(SUMMARY_COLUMNS);
    if (batchId) selection = selection.where('batch_id', '=', batchId);
    else if (!query.all) selection = selection.where('batch_id', 'is', null);
    if (status) selection = selection.where('status', '=', status);
    if (submitters) selection = selection.where('submitted_by', 'in', submitters);
    if (cursor) selection = selection.where('id', '<', cursor);
    const items: Run[] = [];
    for (const row of await selection
      .orderBy('id', 'desc')
      .limit(limit + 1)
      .execute()) {
      items.push(summaryOf(row, await getSetup(db, row.setup)));
    }
    return pageOf(items, limit);
  }
}

function select(db: Db, filter: RunFilter) {
  let query = db.selectFrom('runs').selectAll().orderBy('id');
  if ('ids' in filter) return query.where('id', 'in', filter.ids.length > 0 ? filter.ids : ['']);
  if (filter.stages) query = query.where('stage', 'in', filter.stages);
  if (filter.status) query = query.where('status', '=', filter.status);
  return query.where('workflow_id', '=', filter.workflowId);
}

function parsed<Value>(runId: string, json: string): Value {
  try {
    return JSON.parse(json) as Value;
  } catch (cause) {
    throw new UnreadableRun(runId, { cause });
  }
}

async function read(db: Db, selected: Promise<RunRow[]>): Promise<StoredRun[]> {
  const rows = await selected;
  const packedIds = rows.flatMap(({ id, state }) => (state === PACKED ? id : []));
  const packed = await packedStates(db, packedIds);
  const runs: StoredRun[] = [];
  for (const row of rows) {
    const setup = await getSetup(db, row.setup);
    runs.push({
      id: row.id,
      workflowId: row.workflow_id,
      batchId: row.batch_id,
      submittedBy: row.submitted_by,
      usage: usageOf(row, setup),
      head: { count: row.audit_count, hash: row.audit_head },
      storedStatus: row.status,
      text: parsed<string>(row.id, row.prompt),
      state: parsed<RunState>(row.id, packed.get(row.id)?.state ?? row.state),
      packedOutputSha256: packed.get(row.id)?.outputSha256,
      options: setup.options,
      setup,
      fresh: [],
      summary: () => summaryOf(row, setup),
    });
  }
  return runs;
}

function summaryOf(row: Pick<RunRow, (typeof SUMMARY_COLUMNS)[number]>, setup: Setup): Run {
  return {
    id: row.id,
    status: row.status,
    stage: row.stage,
    batchId: row.batch_id,
    submittedBy: row.submitted_by,
    createdAt: iso(row.created_at),
    updatedAt: iso(row.updated_at),
    excerpt: parsed<string>(row.id, row.excerpt),
    options: setup.options,
    usage: usageOf(row, setup),
  };
}

const stateColumns = (state: RunState, head: Head, nowMs: number) => ({
  stage: state.stage,
  error_code: state.error?.code ?? null,
  state: JSON.stringify(state),
  audit_count: head.count,
  audit_head: head.hash,
  updated_at: nowMs,
});

async function save(db: Db, all: StoredRun[], nowMs: number): Promise<void> {
  const runs = all.filter(({ fresh }) => fresh.length > 0);
  const at = iso(nowMs);
  const events: EventRow[][] = [];
  const packs: Tables['run_packs'][] = [];
  const updates = runs.map(({ id, batchId, state, head, fresh, storedStatus }): [string, Partial<RunRow>] => {
    const linked = link(id, head, fresh, at);
    const columns: Partial<RunRow> & { state: string } = stateColumns(state, head, nowMs);
    // Naming a column rewrites its index entries, changed or not.
    if (state.status !== storedStatus) columns.status = state.status;
    if (batchId && columns.status === 'completed' && !state.expiresAt) {
      packs.push({ run_id: id, bytes: pack(columns.state, linked) });
      columns.state = PACKED;
    } else events.push(linked);
    return [id, columns];
  });
  await insertAll(db, 'audit_events', events.flat());
  await insertAll(db, 'run_packs', packs);
  await updateRuns(db, updates);
  await project(db, runs, nowMs);
}

/**
 * Inserts runs whose workflow rows and set-up are stored already. A row spells out its run's first event, so a batch
 * does not store that event, and with it the prompt, again.
 */
export async function insertRuns(db: Db, runs: NewRun[]): Promise<void> {
  const nowMs = Date.now();
  const events: EventRow[] = [];
  const rows = runs.map(({ id, draft, ...run }): RunRow => {
    const row: RunRow = {
      id,
      workflow_id: run.workflowId,
      batch_id: run.batchId,
      setup: run.setupKey,
      submitted_by: run.submittedBy,
      idempotency_key: run.idempotencyKey ?? null,
      fingerprint: run.fingerprint,
      created_at: nowMs,
      excerpt: JSON.stringify(excerptOf(draft.text)),
      prompt: JSON.stringify(draft.text),
      status: draft.state.status,
      ...stateColumns(draft.state, { count: 1, hash: '' }, nowMs),
      ...UNUSED,
    };
    const submitted = submissionOf(row, draft.options);
    row.audit_head = hashOf('', submitted);
    if (!run.batchId) events.push({ hash: row.audit_head, ...submitted });
    return row;
  });
  await insertAll(db, 'runs', rows);
  await insertAll(db, 'audit_events', events);
}
