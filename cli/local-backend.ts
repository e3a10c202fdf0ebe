import { BatchReader } from '../services/batch-reader.js';
import { ReviewReader } from '../services/reviews.js';
import { RunReader } from '../services/run-reader.js';
import { createStoreServices, type StoreServices } from '../services/store-services.js';
import { TrialReader } from '../services/trials/reader.js';
import { InputError } from '../schemas/errors.js';
import type { BulkDecision } from '../schemas/http.js';
import { Duration } from '../schemas/options.js';
import type { Store } from '../store/index.js';
import type { StoredRun } from '../store/stored-run.js';
import type { Backend } from './backend.js';
import type { Session } from './session.js';
import { localUser } from './settings.js';
import { hint } from './terminal.js';

const FINISH_TIMEOUT_MS = 30_000;

/** This machine's store. Temporal is started only for what needs it. */
export class LocalBackend implements Backend {
  readonly runs: Backend['runs'];
  readonly reviews: Backend['reviews'];
  readonly batches: Backend['batches'];
  readonly trials: Backend['trials'];
  readonly memories: Backend['memories'];
  readonly tasks: Backend['tasks'];
  private readonly stored: StoreServices;
  private session: Promise<Session> | undefined;
  /** Runs that had their last decision here, with their workflows. */
  private readonly ready = new Map<string, string>();

  constructor(
    store: Store,
    private readonly open: () => Promise<Session>,
  ) {
    const by = localUser();
    const services = async (): Promise<Session['services']> => (await (this.session ??= this.open())).services;
    const reader = new RunReader(store);
    this.runs = Object.assign(new RunReader(store), {
      get: async (id: string) => reader.checked(await reader.get(id)),
      cancel: async (id: string) => (await services()).runs.cancel(id, by),
      replay: async (id: string) => (await services()).runs.replay(id),
    });
    const decide: Backend['reviews']['decide'] = async (id, { identical, ...decision }) =>
      (await services()).reviews.decide(id, decision, by, identical);
    this.reviews = Object.assign(new ReviewReader(store), {
      decide,
      decideMany: async (decision: BulkDecision) => (await services()).reviews.decideMany(decision, by),
    });
    this.batches = Object.assign(new BatchReader(store), {
      cancel: async (id: string) => (await services()).batches.cancel(id, by),
    });
    this.trials = Object.assign(new TrialReader(store), {
      cancel: async (id: string) => (await services()).trials.cancel(id, by),
    });
    this.tasks = store.tasks;
    this.stored = createStoreServices(store);
    this.memories = this.stored.memories;
    store.runs.changes.on('run', ({ id, workflowId, state }: StoredRun) => {
      if (state.expiresAt && state.status === 'running') this.ready.set(id, workflowId);
    });
  }

  purge({ olderThan, dryRun }: Parameters<Backend['purge']>[0]): ReturnType<Backend['purge']> {
    const { error } = Duration.safeParse(olderThan);
    if (error) throw new InputError(`--older-than: "${olderThan}" won't do: ${error.issues[0]?.message}`);
    return this.stored.purge({ olderThan, dryRun });
  }

  /** Completes the runs that were decided here, since no service may be running to do it. It calls no model. */
  async finishChanges(): Promise<void> {
    if (this.ready.size === 0) return;
    const session = await (this.session ??= this.open());
    const { runs, dispatcher } = session.services;
    await session.work({ taskQueue: dispatcher.sharedQueue, model: null });
    for (const id of this.ready.keys()) {
      if ((await runs.wait(id, FINISH_TIMEOUT_MS)).status !== 'running') continue;
      return hint(`The decisions are stored. ${id} completes once a worker takes it up.`);
    }
    for (const workflowId of new Set(this.ready.values())) await dispatcher.seeOff(workflowId);
    this.ready.clear();
  }

  async closeSession(): Promise<void> {
    await (await this.session?.catch(() => undefined))?.close();
  }
}
