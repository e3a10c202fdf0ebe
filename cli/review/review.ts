import { InputError } from '../../schemas/errors.js';
import { Decision, type Review } from '../../schemas/review.js';
import { DECIDED_AS } from '../../schemas/vocabulary.js';
import type { Backend } from '../backend.js';
import { finishingCommand } from '../batch/next-steps.js';
import { fullId } from '../ids.js';
import { type BackendFlags, withBackend } from '../open-backend.js';
import type { PagingFlags } from '../flags.js';
import { interruptible } from '../interrupt.js';
import { printPage } from '../listing.js';
import { atTerminal, hint, plural, print, printJson } from '../terminal.js';
import { evidenceInBrief } from '../trial/words.js';
import { decideMatching, type QueueFilter } from './many.js';
import { placeOf } from './show.js';
import { walkQueue } from './walk.js';

export type FilterFlags = Pick<QueueFilter, 'category' | 'rule' | 'search' | 'minConfidence'> & {
  run?: string;
  batch?: string;
};
export type QueueFlags = BackendFlags & PagingFlags & FilterFlags;
export type DecideFlags = BackendFlags &
  FilterFlags &
  Pick<Decision, 'note' | 'remember' | 'override'> & { identical?: boolean };

async function filterOf(
  backend: Backend,
  { run, batch, category, rule, search, minConfidence }: FilterFlags,
): Promise<QueueFilter> {
  const runId = run === undefined ? run : await fullId(backend, run, 'run');
  const batchId = batch === undefined ? batch : await fullId(backend, batch, 'batch');
  return { runId, batchId, category, rule, search, minConfidence };
}

/** `--min-confidence` is a filter here, and not the setting of that name. */
const withQueue = ({ server }: BackendFlags, work: (backend: Backend) => Promise<void>): Promise<void> =>
  withBackend({ server }, work);

export function walkOrList(flags: QueueFlags): Promise<void> {
  if (flags.json || !atTerminal()) return listQueue(flags);
  return interruptible((interrupted) =>
    withQueue(flags, async (backend) => {
      const filter = await filterOf(backend, flags);
      await walkQueue(backend, filter, interrupted);
      await sayWhatIsLeft(backend, filter, flags);
    }),
  );
}

async function sayWhatIsLeft(
  { reviews, batches }: Backend,
  { batchId }: QueueFilter,
  { server }: BackendFlags,
): Promise<void> {
  if (!batchId) return;
  const { total } = await reviews.list({ batchId, status: 'pending', limit: 1 });
  if (total > 0) return hint(`${batchId} still waits for ${plural(total, 'decision')}.`);
  hint(
    `Nothing in the batch waits. To write its final output:\n  ${finishingCommand(await batches.get(batchId), server)}`,
  );
}

export const listQueue = (flags: QueueFlags): Promise<void> =>
  withQueue(flags, async (backend) => {
    const { limit, cursor, json } = flags;
    const page = await backend.reviews.list({ ...(await filterOf(backend, flags)), status: 'pending', limit, cursor });
    const isTried = page.items.some(({ evidence }) => evidence);
    printPage(
      page,
      {
        Review: ({ id }) => id,
        Where: placeOf,
        Category: ({ span }) => span.category,
        Rule: ({ span }) => span.rule ?? '-',
        Confidence: ({ confidence }) => confidence?.toFixed(2) ?? '-',
        ...(isTried && { Trial: ({ evidence }) => (evidence ? evidenceInBrief(evidence) : '-') }),
        'Span → directive': ({ span, directive }) => `${span.text} → ${directive ?? '(no proposal)'}`,
      },
      { json, empty: 'Nothing waits for a decision.' },
    );
    if (isTried && !json) hint("A trial tries all of a run's changes together; sayso audit RUN has its figures.");
  });

export async function decide(ids: string[], choice: Decision, flags: DecideFlags): Promise<void> {
  const { note, remember, override, run, batch, category, rule, search, minConfidence } = flags;
  const { data: decision, error } = Decision.safeParse({ ...choice, note, remember, override });
  if (error) throw new InputError(`${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}`);
  if (ids.length > 0 && [run, batch, category, rule, search, minConfidence].some((given) => given !== undefined))
    throw new InputError('choose the reviews by their ids or with filters, not both');
  if (ids.length === 0 && (run ?? batch) === undefined)
    throw new InputError('name the reviews by their ids, or all those of a --batch or a --run');
  await withQueue(flags, (backend) =>
    ids.length > 0 ? decideEach(backend, ids, decision, flags) : decideAll(backend, decision, flags),
  );
}

async function decideEach(backend: Backend, given: string[], decision: Decision, flags: DecideFlags): Promise<void> {
  const [ids, items] = [[] as string[], [] as Review[]];
  for (const start of given) ids.push(await fullId(backend, start, 'review'));
  for (const id of ids) {
    const review = await backend.reviews.decide(id, { ...decision, identical: flags.identical ? 'batch' : undefined });
    items.push(review);
    const others = review.settled > 1 ? `, with ${plural(review.settled - 1, 'identical one')}` : '';
    if (!flags.json) print(`${id} ${review.status}${others}.`);
  }
  if (flags.json) printJson({ items, nextCursor: null });
}

async function decideAll(backend: Backend, decision: Decision, flags: DecideFlags): Promise<void> {
  const filter = await filterOf(backend, flags);
  const { settled, skipped } = await decideMatching(backend.reviews, filter, decision);
  if (flags.json) return printJson({ settled, skipped });
  print(`${plural(settled, 'review')} ${DECIDED_AS[decision.decision]}.`);
  if (skipped > 0)
    hint(`Skipped ${skipped} with no proposal, that someone else decided meanwhile, or that were altered.`);
  await sayWhatIsLeft(backend, filter, flags);
}

export const listRemembered = (flags: BackendFlags & PagingFlags): Promise<void> =>
  withBackend(flags, async ({ memories }) => {
    printPage(
      await memories.list({ limit: flags.limit, cursor: flags.cursor }),
      {
        Id: ({ id }) => id,
        Decision: ({ decision, by, at }) => `${DECIDED_AS[decision]} by ${by}, ${at.slice(0, 10)}`,
        'Span → directive': ({ text, directive }) => `${text} → ${directive ?? '(stays as it is)'}`,
      },
      { json: flags.json, empty: 'No decisions are remembered.' },
    );
  });

export const forget = (given: string, flags: BackendFlags): Promise<void> =>
  withBackend(flags, async (backend) => {
    const id = await fullId(backend, given, 'remembered decision');
    await backend.memories.forget(id);
    if (flags.json) printJson({ forgotten: id });
    else print(`Forgot ${id}.`);
  });
