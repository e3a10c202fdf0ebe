import { createCatalog } from '../compiler/rewrite/catalog/index.js';
import { scanRun } from '../compiler/run/stages.js';
import { newDraft, spansIn } from '../compiler/run/state.js';
import type { Estimate } from '../schemas/batch.js';
import type { Setup } from '../schemas/options.js';
import { sha256 } from '../store/sql.js';
import { costOf, estimateTokens, ratesOf } from '../models/pricing.js';
import { judgeCalls, reviewerCalls, writerCalls } from '../models/roles.js';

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

    // A directive is about as long as its span, which is all that the judge's request needs of it here.
    const input = {
      text,
      model: options.model,
      spans: spansIn(draft, 'open').map((span) => ({ ...span, directive: span.text })),
    };
    for (const { request, ids } of [...reviewerCalls(input), ...writerCalls(input), ...judgeCalls(input)]) {
      total.calls++;
      total.costUsd += costOf(estimateTokens(request, ids.length), rates);
    }
  }
  return { ...total, costUsd: options.model && !price ? null : Number(total.costUsd.toFixed(6)) };
}
