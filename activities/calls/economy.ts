import { cancellationSignal } from '@temporalio/activity';
import type { Store } from '../../store/index.js';
import type { StoredRun } from '../../store/stored-run.js';
import type { Submission } from '../../store/submissions.js';
import type { BatchClient } from '../../models/provider.js';
import { type Connect, providerOf } from '../../models/providers.js';
import { ModelError } from '../../models/errors.js';
import { budgetRequestOf, ECONOMY_LEASE_MS } from './budget.js';
import type { RunCall, CallRecorder, CallOutcome } from './call-recorder.js';
import { finalCostOf } from './daily-spend.js';
import { asInFormat1 } from './format-1.js';

type Admitted = Omit<Submission['items'][number], 'id'> & { ask: RunCall };

/** How far our clock and the provider's may disagree. */
const CLOCK_MARGIN_MS = 5 * 60_000;

async function batchesOf(connect: Connect, { options: { provider } }: StoredRun): Promise<BatchClient> {
  const { batches } = await connect(provider);
  if (batches) return batches;
  throw new ModelError('bad_request', `the ${provider} provider takes no batches`, { scope: 'account' });
}

/** Sends one page's calls as a batch of their provider's. Each visit moves them one step on. */
export class EconomyCalls {
  constructor(
    private readonly connect: Connect,
    private readonly recorder: CallRecorder,
    private readonly page: string,
  ) {}

  /** True while the caller has to come back later. */
  async advance(asks: RunCall[]): Promise<boolean> {
    const { store } = this.recorder;
    const batchId = asks[0]?.run.batchId;
    if (!batchId) return false;
    // A page that was started again can have a later stage's submission open, which is not for these calls.
    const submissions = await store.submissions.open(this.page);
    const known = submissions.length > 0 ? [...asks, ...asks.map(asInFormat1)] : [];
    const ids = new Set(known.map(({ id }) => id));
    const open = submissions.find(({ items }) => items.some(({ id }) => ids.has(id)));
    try {
      if (open && !(await this.collect(batchId, open, known))) return true;
    } catch (error) {
      if (!open || !(error instanceof ModelError)) throw error;
      await this.pollFailed(batchId, open, error);
      return true;
    }
    const left = asks.filter((ask) => !ask.parsed && this.recorder.wants(ask));
    if (left.length > 0) await this.submit(batchId, left);
    return left.length > 0;
  }

  /** The replies are paid for and kept for weeks, so a failed poll is never a reason to submit again. */
  private async pollFailed(batchId: string, submission: Submission, error: ModelError): Promise<void> {
    const { store, policy, notify } = this.recorder;
    // The remainder gives a resumed batch new tries.
    submission.failedPolls = ((submission.failedPolls ?? 0) + 1) % policy.tries;
    await store.submissions.save(submission, { done: false });
    if (error.retryable && submission.failedPolls > 0) {
      return notify(`can't ask the provider about its batch (${error.status ?? error.kind}); trying again`);
    }
    await this.recorder.stop(batchId, { code: `model_${error.kind}`, message: error.message });
  }

  /** For a submission that is not ready. Past its expiry it is given up, and resuming the batch sends it again. */
  private async stillOpen(batchId: string, submission: Submission): Promise<false> {
    const done = Date.now() - submission.createdAt > ECONOMY_LEASE_MS;
    if (done) {
      const message = `the provider has not ended ${submission.remoteIds?.join(', ')} within a day; it may be billed`;
      await this.recorder.stop(batchId, { code: 'model_timeout', message });
    }
    if (done || submission.failedPolls)
      await this.recorder.store.submissions.save({ ...submission, failedPolls: 0 }, { done });
    return false;
  }

  private async submit(batchId: string, asks: RunCall[]): Promise<void> {
    const { store } = this.recorder;
    const { maxBatchBytes } = providerOf(asks[0]!.run.options.provider);
    let bytes = 0;
    // What doesn't fit goes in the next batch.
    const fitting = asks.filter(({ call: { request } }) => {
      return (bytes += 3 * (request.system.length + request.user.length)) <= maxBatchBytes;
    });
    const admitted = await this.admit(batchId, fitting);
    if (admitted.length === 0) return;

    const items = admitted.map(({ ask, ...held }) => ({ id: ask.id, ...held }));
    const submission = await store.submissions.begin(this.page, items);
    try {
      const requests = admitted.map(({ ask }) => ({ id: ask.id, request: ask.call.request }));
      const client = await batchesOf(this.connect, asks[0]!.run);
      submission.remoteIds = [await client.submit(requests, cancellationSignal())];
      await store.submissions.save(submission, { done: false });
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      // With no answer, the batch may exist all the same; the next visit looks for it, as it would after a crash.
      if (error.mayBeBilled) return;
      const scope = error.scope === 'account' ? 'account' : 'submission';
      const refusal = new ModelError(error.kind, error.message, { ...error, scope });
      await this.record(admitted.map((item) => ({ ...item, error: refusal })));
      await store.submissions.save(submission, { done: true });
    }
  }

  /** The first of the calls that both the daily spend and the batch's caps have room for. */
  private async admit(batchId: string, asks: RunCall[]): Promise<Admitted[]> {
    const { spend, budgets } = this.recorder.store;
    const requestOf = (ask: RunCall) => budgetRequestOf(ask.id, this.recorder.detailsOf(ask), true);
    const charged: Admitted[] = [];
    for (const ask of asks) {
      const { payer } = ask.run.setup;
      const charging = payer === undefined ? undefined : await spend.charge(payer, requestOf(ask));
      if (charging?.kind === 'stop' && charged.length === 0) await this.recorder.stop(batchId, charging.reason);
      if (charging && charging.kind !== 'go') break;
      charged.push({ ask, charge: charging?.charge });
    }
    const admissions = await budgets.admit(
      batchId,
      charged.map(({ ask }) => requestOf(ask)),
    );
    if (admissions[0]?.kind === 'stop') await this.recorder.stop(batchId, admissions[0].reason);
    const admitted = admissions.flatMap((admission, index) =>
      admission.kind === 'go' ? [{ ...charged[index]!, reservation: admission.reservation }] : [],
    );
    await Promise.all(charged.slice(admitted.length).flatMap(({ charge }) => (charge ? spend.settle(charge, 0) : [])));
    return admitted;
  }

  private async record(outcomes: (CallOutcome & Admitted)[]): Promise<void> {
    const { recorder } = this;
    await recorder.record(outcomes);
    await Promise.all(
      outcomes.flatMap((outcome) => {
        const { ask, charge } = outcome;
        return charge ? recorder.store.spend.settle(charge, finalCostOf(outcome, charge, recorder.detailsOf(ask))) : [];
      }),
    );
  }

  /** Takes in a submission's results, in whatever order they come. False while the provider is still at work. */
  private async collect(batchId: string, submission: Submission, asks: RunCall[]): Promise<boolean> {
    const { store } = this.recorder;
    const client = await batchesOf(this.connect, asks[0]!.run);
    const signal = cancellationSignal();
    if (!submission.remoteIds) {
      submission.remoteIds = await this.candidatesFor(submission, client);
      submission.guessed = true;
      await store.submissions.save(submission, { done: false });
    }
    for (const remoteId of submission.remoteIds) {
      if (!(await client.hasEnded(remoteId, signal))) return this.stillOpen(batchId, submission);
    }

    const byId = new Map(asks.map((ask) => [ask.id, ask]));
    const awaited = new Map(submission.items.filter(({ id }) => byId.has(id)).map(({ id, ...held }) => [id, held]));
    const outcomes: (CallOutcome & Admitted)[] = [];
    for (const remoteId of submission.remoteIds) {
      for await (const { id, ...result } of client.results(remoteId, signal)) {
        if (!awaited.has(id)) continue;
        outcomes.push({ ask: byId.get(id)!, ...awaited.get(id), ...result });
        awaited.delete(id);
      }
    }
    const error = new ModelError(
      'unavailable',
      'the call was handed to the provider, but no batch there holds its result; it may have been billed',
      { mayBeBilled: true, scope: 'submission' },
    );
    for (const [id, held] of awaited) outcomes.push({ ask: byId.get(id)!, ...held, error });
    await this.record(outcomes);
    await store.submissions.save(submission, { done: true });
    return true;
  }

  /** Creating a batch takes no idempotency key, so one whose id was lost is looked for by its time and size. */
  private async candidatesFor({ createdAt, items }: Submission, client: BatchClient): Promise<string[]> {
    const known = await this.recorder.store.submissions.accountedFor(createdAt - 2 * CLOCK_MARGIN_MS);
    const recent = await client.listSince(new Date(createdAt - CLOCK_MARGIN_MS), cancellationSignal());
    return recent.filter(({ id, size }) => size === items.length && !known.has(id)).map(({ id }) => id);
  }
}

/** Asks the provider to drop what a page has handed over, once none of its runs is left to use the replies. */
export async function withdraw(store: Store, connect: Connect, page: string): Promise<void> {
  if ((await store.workflows.get(page))?.runs.some(({ stage }) => stage !== 'ended')) return;
  for (const submission of await store.submissions.open(page)) {
    // A batch that was only guessed to be ours may be someone else's.
    for (const remoteId of submission.guessed ? [] : (submission.remoteIds ?? [])) {
      const [run] = await store.runs.load({ workflowId: page });
      if (run) await (await batchesOf(connect, run)).cancel(remoteId);
    }
    await store.submissions.save(submission, { done: true });
  }
}
