// Compares what is stored about a run with what its trail gives. It reads no store, so a thread of the pool can do it.
import { asItStands, outputOf, spansOf } from '../compiler/run/result.js';
import { type AuditEvent, type Difference, RunEvent } from '../schemas/audit.js';
import type { Draft, Run } from '../schemas/run.js';
import type { Usage } from '../schemas/span.js';
import { instructionKeysIn, type StoredTrail, verified } from '../store/audit.js';
import { canonicalJson } from '../store/chain.js';
import { totalUsage } from '../store/sql.js';
import { excerptOf } from '../store/stored-run.js';
import type { ReviewRow } from '../store/tables.js';
import { rebuild, type RunIds } from './rebuild.js';

export interface Records {
  /** Null if its row can no longer be read. */
  run: { ids: RunIds; stored: Draft; served: Run } | null;
  reviews: ReviewRow[];
  trail: StoredTrail;
  /** The run changed between the reads, so there is no moment at which to compare it. */
  moved: boolean;
}

export interface Examination {
  /** How many can still be read. */
  events: number;
  /** Rebuilt from the trail; null where the trail is too damaged for that. */
  output: string | null;
  differences: Difference[];
  /** The hashes of the instructions that its model calls name. */
  instructionKeys: string[];
}

const MOST_REVIEWS_NAMED = 10;

/** An altered event may have any shape. */
export const isWellFormed = (event: AuditEvent): boolean => RunEvent.safeParse(event).success;

const mismatch = (message: string): Difference => ({ kind: 'output', seq: null, message });

export function examine({ run, reviews, trail, moved }: Records): Examination {
  const { damage, events: all } = verified(trail);
  const events = damage ? all.filter(isWellFormed) : all;
  const rebuilt = rebuild(events, run?.ids ?? null);
  const differences = [...(damage ? [damage] : []), ...rebuilt.differences];
  if (!run) differences.push(mismatch("the stored result can't be read"));
  else if (rebuilt.draft && !moved)
    differences.push(...compareRun(run, rebuilt.draft, events), ...compareReviews(reviews, rebuilt.reviews));
  const output = (rebuilt.draft && outcomeOf(rebuilt.draft)?.output) ?? null;
  return { events: events.length, output, differences, instructionKeys: instructionKeysIn(events) };
}

function compareRun({ stored, served }: NonNullable<Records['run']>, draft: Draft, events: AuditEvent[]): Difference[] {
  const [first] = events;
  if (first?.type !== 'submitted') return [];
  const usage = totalUsage(events.flatMap(({ type, data }) => (type === 'model_call' ? [data.usage] : [])));
  const pairs: Record<string, [unknown, unknown]> = {
    result: [outcomeOf(stored), outcomeOf(draft)],
    status: [served.status, draft.state.status],
    stage: [served.stage, draft.state.stage],
    prompt: [stored.text, draft.text],
    excerpt: [served.excerpt, excerptOf(draft.text)],
    'set of options': [served.options, draft.options],
    submitter: [served.submittedBy, first.data.by],
    batch: [served.batchId, first.data.batchId],
    'time of submission': [served.createdAt, first.at],
    'time of the last change': [served.updatedAt, events.at(-1)?.at],
    usage: [sameUsage(served.usage, usage), true],
  };
  return Object.entries(pairs)
    .filter(([, [stored, given]]) => canonicalJson(stored) !== canonicalJson(given))
    .map(([name]) => mismatch(`the stored ${name} is not the one that the trail gives`));
}

/** Costs were added up in another order. */
const sameUsage = (one: Usage, other: Usage): boolean =>
  Math.abs(one.costUsd - other.costUsd) < 1e-8 &&
  (['calls', 'inputTokens', 'outputTokens'] as const).every((count) => one[count] === other[count]);

function outcomeOf(draft: Draft) {
  try {
    const final = asItStands(draft);
    const { status, notes, error } = final.state;
    return { status, notes, error, spans: spansOf(final), output: outputOf(final) };
  } catch {
    // Its spans no longer fit its prompt.
    return null;
  }
}

function compareReviews(stored: ReviewRow[], given: Map<string, ReviewRow>): Difference[] {
  const ids = new Set(stored.map(({ id }) => id));
  return [
    ...stored
      .filter((row) => !given.has(row.id) || formOf(row) !== formOf(given.get(row.id)!))
      .map(({ id }) => `the stored review ${id} is not the one that the trail gives`),
    ...[...given.keys()].filter((id) => !ids.has(id)).map((id) => `the review ${id} was removed`),
  ]
    .slice(0, MOST_REVIEWS_NAMED)
    .map(mismatch);
}

function formOf({ body, decided, origin, ...columns }: ReviewRow): string | null {
  try {
    return canonicalJson([columns, JSON.parse(body), JSON.parse(decided ?? 'null')]);
  } catch {
    return null;
  }
}
