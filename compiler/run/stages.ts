// The stages that need no model. Each records what it did, and does nothing when asked again.
import type { Proposal, RuleFailure } from '../../schemas/audit.js';
import type { Draft } from '../../schemas/run.js';
import type { Span } from '../../schemas/span.js';
import { keepProhibition } from '../rewrite/catalog/keep.js';
import type { Catalog } from '../rewrite/catalog/types.js';
import { readDocument } from '../document/index.js';
import { offsetsOf, type Range } from '../offsets.js';
import { isPreciseProhibition } from '../constraints/precise-prohibition.js';
import { remembering } from '../remember.js';
import { failuresOf } from '../rewrite/self-check/index.js';
import { scanSpans } from '../spans.js';
import { lossOf, lostChecks } from './checks.js';
import { conflictsIn, replacementOf } from './conflicts.js';
import { fitFailures } from './fit.js';
import { isByOwnRule, record, spansIn } from './state.js';

/** Gives the UTF-16 range of any span of the text. */
export function rangesIn(text: string): (span: Pick<Span, 'start' | 'end'>) => Range {
  const offsets = offsetsOf(text);
  return ({ start, end }) => ({ from: offsets.toUnit(start), to: offsets.toUnit(end) });
}

const REMEMBERED = { pairs: 5000, longest: 2000 };

function failuresOfPair(pair: string): RuleFailure[] {
  const [original, directive] = JSON.parse(pair) as [string, string];
  return [...failuresOf(original, directive), ...fitFailures(original, directive)];
}

// The prompts of a corpus share many of their spans.
const knownFailures = remembering(failuresOfPair, REMEMBERED.pairs);

/** The rules that need only a span and its directive. */
export function mechanicalFailures(original: string, directive: string): RuleFailure[] {
  const pair = JSON.stringify([original, directive]);
  return [...(pair.length > REMEMBERED.longest ? failuresOfPair(pair) : knownFailures(pair))];
}

/** Marks a precise prohibition for the trail, so that a run's counts never change with a later release. */
export const marked = <Found extends Span>(span: Found): Found & { precise?: true } =>
  isPreciseProhibition(span) ? { precise: true, ...span } : span;

export const SAME_AGENT_NOTE = "The same agent writes and judges this run's directives, so each counts as less sure.";

export function scanRun(draft: Draft, catalog: Catalog): void {
  if (draft.state.stage !== 'submitted') return;
  const { spans, notes } = scanSpans(readDocument(draft.text), catalog);
  const said = draft.options.provider === 'agent' ? [...notes, SAME_AGENT_NOTE] : notes;
  record(draft, { type: 'scanned', data: { catalogVersion: catalog.version, spans: spans.map(marked), notes: said } });
}

export function rewriteFromCatalog(draft: Draft, catalog: Catalog): void {
  const open = spansIn(draft, 'open');
  if (open.length === 0) return;
  const rewrite = catalog.rewriterFor(draft.text);
  const rangeOf = rangesIn(draft.text);
  const proposals = open.map((span): Proposal => {
    const { id, text, type, category, strength, language = '' } = span;
    const { from, to } = rangeOf(span);
    const outcome = rewrite({ from, to, text, language, type, category, strength, protected: false });
    if ('reason' in outcome) return { id, directive: null, reason: outcome.reason, declined: true };
    const { rule, ...proposal } = outcome;
    return rule === span.rule ? { id, ...proposal } : { id, ...proposal, rule };
  });
  record(draft, { type: 'transformed', data: { attempt: 1, proposals } });
}

export function selfCheckRun(draft: Draft): void {
  const proposed = spansIn(draft, 'proposed');
  if (proposed.length === 0) return;
  const settled = spansIn(draft, 'applied').map(replacementOf);
  const conflictOf = conflictsIn(draft.text, settled);
  const lost = lostChecks(draft.text, proposed.map(replacementOf), settled);
  const notes = new Set<string>();
  const verdicts = proposed.map((span, index) => {
    const failures = mechanicalFailures(span.text, span.directive ?? '');
    const conflict = conflictOf(replacementOf(span));
    if (conflict) failures.push({ rule: 'conflict', message: conflict });
    const check = lost[index];
    if (check && failures.length === 0) {
      const loss = lossOf(check);
      if (isByOwnRule(draft, span))
        notes.add(`The rule ${span.rule} rewrites "${span.text}" in a way that ${loss.message.replace(/^it /, '')}.`);
      else failures.push(loss);
    }
    return { id: span.id, failures };
  });
  record(draft, { type: 'checked', data: { verdicts, ...(notes.size > 0 && { notes: [...notes] }) } });
}

/** Under `prohibitions: keep`, puts each negative span in front of its directive. It is the last step of a run. */
export function keepProhibitions(draft: Draft): void {
  if (draft.options.prohibitions !== 'keep') return;
  const rangeOf = rangesIn(draft.text);
  const spans = spansIn(draft, 'applied')
    .filter((span) => span.type === 'N')
    .map((span) => ({ id: span.id, directive: keepProhibition(draft.text, rangeOf(span), span.directive ?? '') }));
  if (spans.length > 0) record(draft, { type: 'prohibitions_kept', data: { spans } });
}
