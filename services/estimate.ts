import { createCatalog } from '../compiler/rewrite/catalog/index.js';
import { scanRun } from '../compiler/run/stages.js';
import { newDraft, spansIn } from '../compiler/run/state.js';
import type { Estimate } from '../schemas/batch.js';
import type { Role } from '../schemas/model.js';
import type { Setup } from '../schemas/options.js';
import { sha256 } from '../store/sql.js';
import { costOf, estimateTokens, ratesOf } from '../models/pricing.js';
import { reviewerCalls } from '../models/roles.js';

// What a strong model does with real prompts, roughly. `npm run quality -- relay` compares the estimate with a run.
const CHARACTERS_PER_ADDED_SPAN = 3000;
/** Shares of the spans that reach the writer. */
const JUDGED = 0.35;
const RETRIED = 0.04;
/** The writer often declines a retry, which leaves nothing to judge. */
const JUDGED_AFTER_RETRY = 0.6;

/** The calls that a window takes on average, and the spans in each. */
function expectedCalls(scanned: number, length: number): { role: Role; calls: number; spans: number }[] {
  const added = length / CHARACTERS_PER_ADDED_SPAN;
  const chanceOfAny = (share: number): number => 1 - (1 - share) ** scanned * Math.exp(-share * added);
  const retries = chanceOfAny(RETRIED);
  return [
    { role: 'reviewer', calls: 1, spans: scanned },
    { role: 'writer', calls: chanceOfAny(1), spans: scanned + added },
    { role: 'judge', calls: chanceOfAny(JUDGED), spans: Math.max(1, JUDGED * (scanned + added)) },
    { role: 'writer', calls: retries, spans: 1 },
    { role: 'judge', calls: JUDGED_AFTER_RETRY * retries, spans: 1 },
  ];
}

/** What refining these prompts would take, with no model call. A null text is a record that could not be read. */
export async function estimate(
  records: AsyncIterable<{ text: string | null }>,
  setup: Setup,
  economy: boolean,
): Promise<Estimate> {
  const { options, price } = setup;
  const [catalog, rates] = [createCatalog(setup), ratesOf(setup, economy)];
  const total = { prompts: 0, distinctPrompts: 0, badRecords: 0, spans: 0, calls: 0, costUsd: 0 };
  const seen = new Set<string>();
  for await (const { text } of records) {
    total[text === null ? 'badRecords' : 'prompts']++;
    if (text === null || seen.size === seen.add(sha256(text).slice(0, 24)).size) continue;
    const draft = newDraft(text, options);
    scanRun(draft, catalog);
    total.distinctPrompts++;
    total.spans += draft.state.spans.length;
    if (!options.model) continue;

    const windows = reviewerCalls({ text, model: options.model, spans: spansIn(draft, 'open') });
    for (const { request, ids } of windows) {
      for (const { role, calls, spans } of expectedCalls(ids.length, text.length / windows.length)) {
        total.calls += calls;
        // The three roles' requests for a window are much of a size, so the reviewer's stands for them all.
        total.costUsd += calls * costOf(estimateTokens({ ...request, role }, spans), rates);
      }
    }
  }
  return {
    ...total,
    calls: Math.round(total.calls),
    costUsd: options.model && !price ? null : Number(total.costUsd.toFixed(6)),
  };
}
