import { InputError } from '../../schemas/errors.js';
import { Decision } from '../../schemas/review.js';
import { type Category, DECIDED_AS } from '../../schemas/vocabulary.js';
import { type BackendFlags, withBackend } from '../open-backend.js';
import type { PagingFlags } from '../flags.js';
import { interruptible } from '../interrupt.js';
import { printPage } from '../listing.js';
import { atTerminal, hint, plural, print, printJson } from '../terminal.js';
import { evidenceInBrief } from '../trial/words.js';
import { type QueueFilter, walkQueue } from './walk.js';

export type QueueFlags = BackendFlags & PagingFlags & { run?: string; batch?: string; category?: Category };
export type DecideFlags = BackendFlags & Pick<Decision, 'note' | 'remember' | 'override'> & { identical?: boolean };

const filterOf = ({ run, batch, category }: QueueFlags): QueueFilter => ({ runId: run, batchId: batch, category });

export function walkOrList(flags: QueueFlags): Promise<void> {
  if (flags.json || !atTerminal()) return listQueue(flags);
  return interruptible((interrupted) =>
    withBackend(flags, (backend) => walkQueue(backend, filterOf(flags), interrupted)),
  );
}

export const listQueue = (flags: QueueFlags): Promise<void> =>
  withBackend(flags, async ({ reviews }) => {
    const { limit, cursor, json } = flags;
    const page = await reviews.list({ ...filterOf(flags), status: 'pending', limit, cursor });
    const isTried = page.items.some(({ evidence }) => evidence);
    printPage(
      page,
      {
        Review: ({ id }) => id,
        Category: ({ span }) => span.category,
        Confidence: ({ confidence }) => confidence?.toFixed(2) ?? '-',
        ...(isTried && { Trial: ({ evidence }) => (evidence ? evidenceInBrief(evidence) : '-') }),
        'Span → directive': ({ span, directive }) => `${span.text} → ${directive ?? '(no proposal)'}`,
      },
      { json, empty: 'Nothing waits for a decision.' },
    );
    if (isTried && !json) hint("A trial tries all of a run's changes together; sayso audit RUN has its figures.");
  });

export async function decide(ids: string[], choice: Decision, flags: DecideFlags): Promise<void> {
  const { note, remember, override } = flags;
  const { data: decision, error } = Decision.safeParse({ ...choice, note, remember, override });
  if (error) throw new InputError(`${error.issues[0]?.path.join('.')}: ${error.issues[0]?.message}`);
  await withBackend(flags, async ({ reviews }) => {
    const items = [];
    for (const id of ids) {
      const review = await reviews.decide(id, { ...decision, identical: flags.identical ? 'batch' : undefined });
      items.push(review);
      const others = review.settled > 1 ? `, with ${plural(review.settled - 1, 'identical one')}` : '';
      if (!flags.json) print(`${id} ${review.status}${others}.`);
    }
    if (flags.json) printJson({ items, nextCursor: null });
  });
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

export const forget = (id: string, flags: BackendFlags): Promise<void> =>
  withBackend(flags, async ({ memories }) => {
    await memories.forget(id);
    if (flags.json) printJson({ forgotten: id });
    else print(`Forgot ${id}.`);
  });
