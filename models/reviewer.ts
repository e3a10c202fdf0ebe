import { offsetsOf, type Offsets, type Range } from '../compiler/offsets.js';
import { ReviewerReply, type ModelReply } from '../schemas/model.js';
import type { Span } from '../schemas/span.js';
import { REVIEWER_PROMPT } from './prompts/reviewer.js';
import { locateQuote } from './quotes.js';
import { checkIds, readJson, usable, type ParsedReply } from './parse-reply.js';
import { maxTokensFor, messageFor, withRanges, type NumberedSpan, type RoleCall, type RoleSubject } from './request.js';
import { windowsOf, type Window } from './windows.js';

export interface SpanReview {
  /** In order. They overlap neither each other nor a span that stays. */
  added: Pick<Span, 'start' | 'end' | 'text' | 'type' | 'category' | 'strength'>[];
  dismissed: { id: number; reason: string }[];
  corrected: ReviewerReply['corrected'];
}

const TOKENS_PER_SPAN = 120;
const TOKENS_PER_CHARACTER = 0.5;

function readReview(
  reply: ModelReply,
  text: string,
  window: Window<NumberedSpan & Range>,
  offsets: Offsets,
): ParsedReply<SpanReview> {
  const parsed = readJson(reply, ReviewerReply);
  if (!parsed.ok) return parsed;
  const ids = window.spans.map(({ id }) => id);
  const dismissed = checkIds(parsed.value.dismissed, ids);
  if (!dismissed.ok) return dismissed;
  const corrected = checkIds(parsed.value.corrected, ids);
  if (!corrected.ok) return corrected;

  const taken: Range[] = window.spans.filter((span) => !dismissed.value.some(({ id }) => id === span.id));
  const added: SpanReview['added'] = [];
  for (const { quote, before, type, category, strength } of parsed.value.added) {
    const places = locateQuote(text, window, quote, before);
    if (!places.ok) return places;
    const free = places.value.find(({ from, to }) => taken.every((other) => to <= other.from || other.to <= from));
    if (!free) continue;
    taken.push(free);
    added.push({
      start: offsets.toPoint(free.from),
      end: offsets.toPoint(free.to),
      text: text.slice(free.from, free.to),
      type,
      category,
      strength: type === 'V' ? null : (strength ?? 'SHOULD_NOT'),
    });
  }
  return usable({
    added: added.sort((a, b) => a.start - b.start),
    dismissed: dismissed.value,
    corrected: corrected.value,
  });
}

/** Covers the whole prompt, so there is at least one call even when the scan found no span. */
export function reviewerCalls({ text, model, spans }: RoleSubject<NumberedSpan>): RoleCall<SpanReview>[] {
  const offsets = offsetsOf(text);
  return windowsOf(text, withRanges(spans, offsets)).map((window) => {
    const maxTokens = maxTokensFor(
      window.spans.length * TOKENS_PER_SPAN + (window.to - window.from) * TOKENS_PER_CHARACTER,
    );
    const user = messageFor(text, window, ({ type, category, strength }) => ({ type, category, strength }));
    return {
      request: { role: 'reviewer', model, maxTokens, system: REVIEWER_PROMPT, user },
      ids: window.spans.map(({ id }) => id),
      read: (reply) => readReview(reply, text, window, offsets),
      inFormat1: () => ({ maxTokens, user: messageFor(text, window, ({ type, category }) => ({ type, category })) }),
    };
  });
}
