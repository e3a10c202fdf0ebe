import { countSpans, spansIn } from '../compiler/run/state.js';
import { compute } from '../pool/index.js';
import type { SpanState } from '../schemas/run.js';
import { MAX_ATTEMPTS } from '../schemas/vocabulary.js';
import type { Store } from '../store/index.js';
import type { StoredRun } from '../store/stored-run.js';
import { advance } from './advance.js';
import { ChargeQueue } from './calls/daily-spend.js';
import { DirectCalls } from './calls/direct.js';
import { EconomyCalls, withdraw } from './calls/economy.js';
import { withHeartbeat } from './calls/heartbeat.js';
import { ProbedCalls } from './calls/probed-calls.js';
import { type RunCall, CallRecorder, newRunCall } from './calls/call-recorder.js';
import type { Connect } from '../models/providers.js';
import {
  CUT_OFF,
  judgeCalls,
  type SpanReview,
  reviewerCalls,
  withFeedback,
  writerCalls,
  type WrittenDirective,
} from '../models/roles.js';
import { findingsIn, spansToWrite, takeDirectives, takeVerdicts } from './replies.js';
import { createTrialCalls, type TrialCalls } from './trial/calls.js';

export type RoleName = 'review' | 'write' | 'judge';

export interface RoleInput {
  /** The id of the workflow whose runs the role works on. */
  page: string;
  attempt: number;
  /** How often a call may fail before its run does. */
  tries: number;
  economy: boolean;
}

export interface RoleProgress {
  /** What needs another attempt: prompts for the reviewer, spans for the judge. */
  open: number;
  /** The replies are not in yet; ask again later. */
  waiting: boolean;
}

/** One activity for each model role. Each makes a call for every prompt of the page that needs one. */
export interface Roles extends Record<RoleName, (input: RoleInput) => Promise<RoleProgress>>, TrialCalls {
  /** Asks the provider to drop what a cancelled page has handed over in economy. */
  withdraw(page: string): Promise<void>;
}

export interface RoleDependencies {
  store: Store;
  connect: Connect;
  /** Calls in flight at once. */
  concurrency: number;
  /** Fires when the worker starts to shut down. */
  draining: AbortSignal;
  notify: (message: string) => void;
}

/** One activity's view of its page. */
interface PageWork {
  store: Store;
  runs: StoredRun[];
  /** Fills in the parsed replies that can be had now. */
  answer(asks: RunCall[]): Promise<void>;
}

const inputOf = <Span extends SpanState>(run: StoredRun, spans: Span[]) => ({
  text: run.text,
  provider: run.options.provider,
  model: run.options.model ?? '',
  spans,
  accepted: [...spansIn(run, 'applied'), ...spansIn(run, 'passed')],
});

export function createRoles({ store, connect, concurrency, draining, notify }: RoleDependencies): Roles {
  const direct = new DirectCalls(connect, concurrency, draining, new ChargeQueue(store.spend));
  const probed = new ProbedCalls(direct, draining);

  const role =
    (name: RoleName) =>
    async (input: RoleInput): Promise<RoleProgress> => {
      const streaks = input.economy ? undefined : probed.streaks;
      const recorder = new CallRecorder(store, input, notify, connect.serverOf, streaks);
      let waiting = false;
      const answer = async (asks: RunCall[]): Promise<void> => {
        const left = await recorder.answerFromStore(asks);
        if (!input.economy) return probed.send(left, recorder);
        if (!waiting) waiting = await new EconomyCalls(connect, recorder, input.page).advance(left);
        await probed.probe(recorder);
      };
      return withHeartbeat(async () => {
        const open = await playRole(store, name, input.page, input.attempt, answer);
        if (input.economy) await withdraw(store, connect, input.page);
        recorder.throwIfInterrupted();
        return { open, waiting };
      });
    };

  return {
    review: role('review'),
    write: role('write'),
    judge: role('judge'),
    withdraw: (page) => withdraw(store, connect, page),
    ...createTrialCalls(store, direct, notify),
  };
}

/** Does a role's work on a page, with whatever replies `answer` can get. Gives what needs another attempt. */
export async function playRole(
  store: Store,
  name: RoleName,
  page: string,
  attempt: number,
  answer: PageWork['answer'],
): Promise<number> {
  const stage = name === 'review' ? 'scanned' : 'reviewed';
  const runs = await store.runs.load({ workflowId: page, stages: [stage] });
  const work = { review, write, judge }[name];
  return work({ store, runs, answer }, attempt);
}

/** Earlier attempts are answered from the store, which finds the windows that still need asking again. */
async function review(page: PageWork, attempt: number): Promise<number> {
  let asks = page.runs.flatMap((run) =>
    reviewerCalls(inputOf(run, spansIn(run, 'open'))).map((call) => newRunCall(run, call, 1)),
  );
  await page.answer(asks);
  for (let again = 2; again <= attempt; again++) {
    asks = asks.map((ask): RunCall<SpanReview> => {
      if (ask.parsed?.ok !== false) return ask;
      return newRunCall(
        ask.run,
        { ...ask.call, request: withFeedback(ask.call.request, again, ask.parsed.problem) },
        again,
      );
    });
    await page.answer(asks.filter((ask) => ask.attempt === again));
  }
  const retried = new Set(
    attempt < MAX_ATTEMPTS ? asks.filter((ask) => ask.parsed?.ok === false).map(({ run }) => run) : [],
  );
  const byRun = answeredRuns(asks.filter(({ run }) => !retried.has(run)));
  if (byRun.size > 0)
    await advance(page.store, { ids: [...byRun.keys()] }, ['review'], ({ id }) => ({
      findings: findingsIn(byRun.get(id)!),
    }));
  return retried.size;
}

async function writerAsks(runs: StoredRun[], attempt: number): Promise<RunCall<WrittenDirective[]>[]> {
  const open = runs.map((run) => ({ run, spans: spansToWrite(run, attempt) })).filter(({ spans }) => spans.length > 0);
  const prompts = open.map(({ run, spans }) => ({
    text: run.text,
    spans: spans.map(({ start, end }) => ({ start, end })),
  }));
  const characters = prompts.reduce((sum, { text }) => sum + text.length, 0);
  const hazards = await compute(
    characters,
    { name: 'hazards', args: [prompts] },
    runs[0]?.batchId ? 'batch' : 'request',
  );
  return open.flatMap(({ run, spans }, index) => {
    const placed = spans.map((span, at) => ({ hazard: hazards[index]![at], ...span }));
    return writerCalls(inputOf(run, placed)).map((call) => newRunCall(run, call, attempt));
  });
}

async function write(page: PageWork, attempt: number): Promise<number> {
  const asks = await writerAsks(page.runs, attempt);
  await page.answer(asks);
  await settle(page.store, asks, (run, own) => takeDirectives(run, own, attempt));
  return 0;
}

/** A reply that was cut off is asked for again with more room, which costs the directives no attempt. */
async function judge(page: PageWork): Promise<number> {
  let asks = page.runs.flatMap((run) => {
    const spans = spansIn(run, 'checked').map((span) => ({ ...span, directive: span.directive ?? '' }));
    const attempt = spans[0]?.attempts;
    return attempt ? judgeCalls(inputOf(run, spans)).map((call) => newRunCall(run, call, attempt)) : [];
  });
  await page.answer(asks);
  for (let again = 2; again <= MAX_ATTEMPTS; again++) {
    const cutOff = new Set(asks.filter(({ parsed }) => parsed?.ok === false && parsed.problem === CUT_OFF));
    if (cutOff.size === 0) break;
    const roomier = [...cutOff].map(({ run, call, attempt }) =>
      newRunCall(run, { ...call, request: withFeedback(call.request, again, CUT_OFF) }, attempt),
    );
    await page.answer(roomier);
    asks = [...asks.filter((ask) => !cutOff.has(ask)), ...roomier];
  }
  const judged = await settle(page.store, asks, takeVerdicts);
  const others = page.runs.filter((run) => !judged.some(({ id }) => id === run.id));
  return countSpans([...judged, ...others], 'open');
}

/** The asks of each run that has all its replies. */
function answeredRuns<Value>(asks: RunCall<Value>[]): Map<string, RunCall<Value>[]> {
  const byRun = new Map<string, RunCall<Value>[]>();
  for (const ask of asks) byRun.set(ask.run.id, [...(byRun.get(ask.run.id) ?? []), ask]);
  return new Map([...byRun].filter(([, own]) => own.every(({ parsed }) => parsed)));
}

/** Applies the asks to each run that has all its replies, and gives those runs. */
async function settle<Value>(
  store: Store,
  asks: RunCall<Value>[],
  take: (run: StoredRun, own: RunCall<Value>[]) => void,
): Promise<StoredRun[]> {
  const byRun = answeredRuns(asks);
  if (byRun.size === 0) return [];
  return store.runs.change({ ids: [...byRun.keys()] }, (run) => {
    if (run.state.stage === 'reviewed') take(run, byRun.get(run.id) ?? []);
  });
}
