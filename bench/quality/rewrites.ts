import { backfill, preview } from 'sayso';
import { readDocument } from '../../compiler/document/index.js';
import { isWholeSentence } from '../../compiler/rewrite/catalog/place.js';
import { offsetsOf } from '../../compiler/offsets.js';
import type { ResultSpan } from '../../schemas/span.js';
import type { Prompt } from './prompt.js';
import { fenced, inContext, type Item, type Key, lineAround } from './sample.js';
import { idOf } from './shuffle.js';

const TIERS: Record<string, Key['tier']> = { applied: 'applied', withheld: 'proposed' };

type Outcome = Pick<ResultSpan, 'start' | 'end' | 'directive' | 'rule'> & { status: string };

/** Every rewrite that `preview` applies to the prompt or proposes for it. */
export const rewritesOf = (prompt: Prompt): Item[] => rewritesIn(prompt, preview(prompt.text).spans);

export function rewritesIn({ repo, path, lang, text }: Prompt, spans: Outcome[]): Item[] {
  const { toUnit } = offsetsOf(text);
  return spans.flatMap(({ start, end, status, directive, rule }) => {
    const tier = TIERS[status];
    if (!tier || directive === null) return [];
    const range = { from: toUnit(start), to: toUnit(end) };
    const line = lineAround(text, range);
    const identity = JSON.stringify([text.slice(range.from, range.to), text.slice(line.from, line.to).trim()]);
    const place = isWholeSentence(readDocument(text), range) ? 'whole' : 'splice';
    function show(): string {
      const output = backfill(text, [{ start, end, directive }]);
      const rewritten = output.slice(line.from, line.to + output.length - text.length);
      return `${inContext(text, range)}\n${fenced('The line, rewritten', rewritten)}`;
    }
    const id = idOf(repo, path, identity, directive);
    return { key: { id, sample: 'rewrites', repo, path, lang, rule, tier, place }, identity, show };
  });
}
