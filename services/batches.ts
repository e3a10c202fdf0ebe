import { endRun, record } from '../compiler/run/state.js';
import { READERS, type Source } from '../sources/index.js';
import { MODEL_PROVIDERS } from '../models/providers.js';
import type { Batch, Caps } from '../schemas/batch.js';
import type { Setup } from '../schemas/options.js';
import { UNFINISHED } from '../schemas/run.js';
import type { StoredBatch } from '../store/batches.js';
import { type BatchInput, REFINE_BATCH } from '../workflows/definitions.js';
import type { Access } from './access.js';
import { type BatchRequest, fingerprintOf, loadRecords, pageSizeFor, pageSizeOf, recordsOf } from './batch-loader.js';
import { keepInput } from './batch-input.js';
import { BatchReader } from './batch-reader.js';
import { type Caller, scopedKeyOf, type ServiceContext } from './context.js';
import { agentRefused, keyReused, ServiceError } from './errors.js';
import { limited, requireResumable } from './limits.js';

/** A corpus, with the hash under which the batch can be found again. */
export interface BatchIntake extends BatchRequest {
  name: string;
  sources: Source[];
  fingerprint: string;
  uploaded?: boolean;
  command?: StoredBatch['plan']['command'];
}

/** How much of a cancellation one request or sweep carries out. */
const CANCELLED_PAGES_AT_ONCE = 16;
/** The most prompts in a page of retries, which is not cut by their size as a batch's first pages are. */
const RETRIED_AT_ONCE = 256;
/** In economy a page spends nearly all its time waiting for the provider. */
const WINDOW = { catalog: 3, economy: 64 };

/** The set-up that a batch would run under. Throws if its caps or economy can't be honoured. */
export function batchSetupOf(
  setupFor: ServiceContext['setupFor'],
  { options = {}, caps, economy }: BatchRequest,
): Setup {
  const setup = setupFor(options, { gate: 'skip' });
  if (setup.options.provider === 'agent') throw agentRefused('a batch');
  if (economy) requireBatches(setup);
  requirePrice(setup, caps);
  return setup;
}

function requireBatches({ options: { provider } }: Setup): void {
  const able = Object.entries(MODEL_PROVIDERS).flatMap(([name, { maxBatchBytes }]) => (maxBatchBytes > 0 ? name : []));
  if (able.includes(provider)) return;
  throw new ServiceError(400, 'invalid_request', `economy needs the ${able.join(' or ')} provider`);
}

function requirePrice({ options, price }: Setup, caps: Caps = {}): void {
  if (caps.maxCost === undefined || !options.model || price) return;
  const message = `a cost cap needs the price of ${options.model}; add it under "prices" in sayso.config.yaml`;
  throw new ServiceError(400, 'unknown_price', message);
}

const isLive = ({ state }: StoredBatch): boolean => !state.startsWith('cancel');

export class BatchService extends BatchReader {
  constructor(private readonly context: ServiceContext) {
    super(context.store);
  }

  /**
   * Takes an uploaded file. Once this gives the batch's id, the batch survives any crash. With no idempotency key, a
   * caller who sends the same again while the first is at work is given the first.
   */
  async submit({ source, ...request }: BatchRequest & { source: Source }, caller: Caller): Promise<string> {
    const fingerprint = await fingerprintOf([source], request);
    const key = scopedKeyOf(caller);
    const earlier = async (): Promise<string | undefined> => {
      const batch = key ? await this.context.store.batches.find('idempotency_key', key) : null;
      if (batch && batch.fingerprint !== fingerprint) throw keyReused();
      return batch?.id;
    };
    try {
      const intake = { ...request, name: source.name, sources: [source], fingerprint, uploaded: true };
      if (key) return (await earlier()) ?? (await this.create(intake, caller)).id;
      const before = await this.context.store.batches.withFingerprint(fingerprint);
      const over = new Set(before.filter(({ state }) => state !== 'running').map(({ id }) => id));
      const isTwin = (other: StoredBatch): boolean =>
        other.plan.submittedBy === caller.by && !over.has(other.id) && isLive(other);
      return (before.find(isTwin) ?? (await this.create(intake, caller, isTwin))).id;
    } catch (error) {
      const id = await earlier();
      if (!id) throw error;
      return id;
    }
  }

  /** Resumes the batch with this fingerprint under the given caps, retrying what failed, or else makes a new one. */
  async createOrResume(intake: BatchIntake, caller: Caller): Promise<{ id: string; resumed: boolean }> {
    const batch = await this.resumable(intake.fingerprint);
    if (!batch) return this.create(intake, caller, isLive);
    await this.resume(batch, intake.caps ?? {}, caller.by);
    return { id: batch.id, resumed: true };
  }

  async resumable(fingerprint: string): Promise<StoredBatch | undefined> {
    return (await this.context.store.batches.withFingerprint(fingerprint)).find(isLive);
  }

  /** Retries the failed prompts alone, and resumes a stopped batch. A cap that isn't given stays as it was. */
  async retry(id: string, caps: Caps, by: string, access?: Access): Promise<Batch> {
    const batch = await this.stored(id);
    if (access) requireResumable(access, batch.setup);
    if (!isLive(batch)) throw new ServiceError(409, 'already_ended', 'the batch was cancelled; submit it again');
    if (batch.taskQueue !== this.context.taskQueue)
      throw new ServiceError(
        409,
        'command_batch',
        `a command started this batch; resume it there with sayso batches resume ${id}`,
      );
    const { maxCalls, maxCost } = (await this.get(id)).caps;
    await this.resume(batch, { maxCalls: caps.maxCalls ?? maxCalls, maxCost: caps.maxCost ?? maxCost }, by);
    return this.get(id);
  }

  /** Prompts that are done keep their results. */
  async cancel(id: string, by: string): Promise<Batch> {
    if ((await this.get(id)).status === 'completed')
      throw new ServiceError(409, 'already_ended', 'the batch has completed already');
    await this.context.store.batches.move(id, ['running', 'stopped', 'done'], 'cancelling');
    await this.cancelSome(id, by);
    return this.get(id);
  }

  /** Keeps this queue's running batches going, and finishes cancellations. Another command's batch is never started. */
  async sweep(): Promise<void> {
    const { store, taskQueue } = this.context;
    for (const batch of await store.batches.inState('running'))
      if (batch.taskQueue === taskQueue) await this.start(batch);
    for (const { id } of await store.batches.inState('cancelling'))
      await this.cancelSome(id, 'the cancellation of its batch');
  }

  /** Gives way to a twin that was made while this one loaded, which then counts as resumed. */
  private async create(
    intake: BatchIntake,
    caller: Caller,
    isTwin?: (other: StoredBatch) => boolean,
  ): Promise<{ id: string; resumed: boolean }> {
    const { store, taskQueue, setupFor, pace } = this.context;
    const { name, sources, corpus = {}, caps, economy = false, uploaded = false, command } = intake;
    const setup = batchSetupOf(limited(setupFor, caller.access), intake);
    const pageSize = pageSizeFor(setup.options, economy, pace.concurrency);
    const plan = { name, submittedBy: caller.by, corpus, economy, uploaded, command, readers: READERS, pageSize };
    const batch = await store.batches.begin(plan, setup, taskQueue, {
      ...caps,
      requestsPerMinute: pace.requestsPerMinute,
    });
    let id: string | undefined;
    try {
      const files = await loadRecords(store, batch, recordsOf(sources, corpus));
      await keepInput(
        store,
        batch,
        sources.filter(({ name }) => files.has(name)),
      );
      id = await store.batches.activate(batch.id, intake.fingerprint, scopedKeyOf(caller), isTwin);
    } finally {
      if (id !== batch.id) await store.batches.discard(batch.id).catch(() => undefined);
    }
    if (id === batch.id) await this.start(batch);
    return { id, resumed: id !== batch.id };
  }

  private async resume(batch: StoredBatch, caps: Caps, by: string): Promise<void> {
    const { store, pace } = this.context;
    requirePrice(batch.setup, caps);
    const query = { batchId: batch.id, status: 'failed', limit: Math.min(pageSizeOf(batch), RETRIED_AT_ONCE) } as const;
    let cursor: string | undefined;
    do {
      const { items, nextCursor } = await store.runs.list({ ...query, cursor });
      const ids = items.map(({ id }) => id);
      if (ids.length > 0) await store.corpora.repage(batch, ids);
      await store.runs.change({ ids }, (run) => {
        if (run.state.status === 'failed') record(run, { type: 'retried', data: { by } });
      });
      cursor = nextCursor ?? undefined;
    } while (cursor);
    await store.batches.resume(batch.id, { ...caps, requestsPerMinute: pace.requestsPerMinute });
    await this.start(batch);
  }

  private start(batch: StoredBatch): Promise<void> {
    const { dispatcher, pace } = this.context;
    const { id: batchId, taskQueue, plan, setup } = batch;
    const page = { ...dispatcher.inputFor(setup.options, taskQueue), economy: plan.economy };
    // Eight times the calls in flight, so that pages between stages, or down to a few repairs, leave no place empty.
    const direct = Math.ceil((8 * pace.concurrency) / pageSizeOf(batch)) + 1;
    const input: BatchInput = {
      batchId,
      page,
      window: plan.economy ? WINDOW.economy : page.usesModel ? direct : WINDOW.catalog,
    };
    return dispatcher.tell(`start ${batchId}`, ({ workflow }) =>
      workflow.start(REFINE_BATCH, { workflowId: batchId, taskQueue, args: [input] }),
    );
  }

  /** Ending a page's runs makes its workflow due, and the sweep then cancels that. */
  private async cancelSome(id: string, by: string): Promise<void> {
    const { store } = this.context;
    const pages = await store.batches.pagesWithRunsIn(id, UNFINISHED, '', CANCELLED_PAGES_AT_ONCE);
    for (const workflowId of pages) {
      await store.runs.change({ workflowId, stages: UNFINISHED }, (run) =>
        endRun(run, { type: 'cancelled', data: { by } }),
      );
    }
    if (pages.length < CANCELLED_PAGES_AT_ONCE) await store.batches.move(id, ['cancelling'], 'cancelled');
  }
}
