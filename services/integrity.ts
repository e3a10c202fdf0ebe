import { asItStands, outputOf, spansOf } from '../compiler/run/result.js';
import { type AuditEvent, type Difference, RunEvent } from '../schemas/audit.js';
import type { Draft } from '../schemas/run.js';
import type { Usage } from '../schemas/span.js';
import { canonicalJson } from '../store/chain.js';
import type { Store } from '../store/index.js';
import { totalUsage } from '../store/sql.js';
import { excerptOf, type StoredRun, UnreadableRun } from '../store/stored-run.js';
import type { ReviewRow } from '../store/tables.js';
import { notFound } from './errors.js';
import { rebuild } from './rebuild.js';

export interface Inspection {
  /** Null if its row can no longer be read. */
  run: StoredRun | null;
  events: AuditEvent[];
  /** Rebuilt from the trail; null where the trail is too damaged for that. */
  output: string | null;
  differences: Difference[];
}

const READS = 4;
const MOST_REVIEWS_NAMED = 10;

/** An altered event may have any shape. */
export const isWellFormed = (event: AuditEvent): boolean => RunEvent.safeParse(event).success;

const mismatch = (message: string): Difference => ({ kind: 'output', seq: null, message });

/** Verifies a run's trail, and compares all that is served about the run and its reviews with what the trail gives. */
export async function inspect(store: Store, id: string): Promise<Inspection> {
  for (let read = 1; ; read++) {
    const run = await store.runs.get(id).catch((error: unknown) => {
      if (error instanceof UnreadableRun) return null;
      throw error;
    });
    const reviews = await store.reviews.rowsOf(id);
    const trail = await store.audit.trail(id);
    if (!trail) throw notFound('run', id);
    const moved = run !== null && run.head.count !== trail.head.count;
    if (moved && read < READS) continue;

    const { damage } = trail;
    const events = damage ? trail.events.filter(isWellFormed) : trail.events;
    const rebuilt = rebuild(events, run);
    const differences = [...(damage ? [damage] : []), ...rebuilt.differences, ...(await alteredTexts(store, events))];
    if (!run) differences.push(mismatch("the stored result can't be read"));
    // A run that changes between every two reads has no moment at which to compare it.
    else if (rebuilt.draft && !moved)
      differences.push(...compareRun(run, rebuilt.draft, events), ...compareReviews(reviews, rebuilt.reviews));
    return { run, events, output: (rebuilt.draft && outcomeOf(rebuilt.draft)?.output) ?? null, differences };
  }
}

async function alteredTexts(store: Store, events: AuditEvent[]): Promise<Difference[]> {
  return (await store.audit.alteredInstructions(events)).map((key) => ({
    kind: 'altered',
    seq: null,
    message: `the instructions ${key.slice(0, 12)}, which a model call names, were altered`,
  }));
}

function compareRun(run: StoredRun, draft: Draft, events: AuditEvent[]): Difference[] {
  const [first] = events;
  if (first?.type !== 'submitted') return [];
  const served = run.summary();
  const usage = totalUsage(events.flatMap(({ type, data }) => (type === 'model_call' ? [data.usage] : [])));
  const pairs: Record<string, [unknown, unknown]> = {
    result: [outcomeOf(run), outcomeOf(draft)],
    status: [served.status, draft.state.status],
    stage: [served.stage, draft.state.stage],
    prompt: [run.text, draft.text],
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
