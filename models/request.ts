import { hash } from 'node:crypto';
import { offsetsOf, type Offsets, type Range } from '../compiler/offsets.js';
import type { ModelReply, ModelRequest } from '../schemas/model.js';
import type { Span } from '../schemas/span.js';
import { CUT_OFF, type ParsedReply } from './parse-reply.js';
import { ACCEPTED_NOTE } from './prompts/common.js';
import { neighboursOf, partsOf, windowsOf, type Window } from './windows.js';

/** Offsets count code points. */
export type NumberedSpan = Span & { id: number };

export interface RoleSubject<S> {
  text: string;
  model: string;
  spans: S[];
  provider?: string;
  /** The spans that have their directive already. */
  accepted?: (Span & { directive: string | null })[];
}

export interface RoleCall<T> {
  request: ModelRequest;
  /** The spans that the call covers. */
  ids: number[];
  read(reply: ModelReply): ParsedReply<T>;
  /** What format version 1 sent for the same work. */
  inFormat1?(): Pick<ModelRequest, 'user' | 'maxTokens'>;
}

/** Thinking spends `maxTokens` too, so even the smallest call needs room for it. */
const THINKING_TOKENS = 6_000;
const MAX_TOKENS = 64_000;

export const maxTokensFor = (workTokens: number): number =>
  Math.min(MAX_TOKENS, Math.ceil(THINKING_TOKENS + workTokens));

export const digestOf = (texts: string[]): string => hash('sha256', texts.join('\0')).slice(0, 12);

export const withRanges = <S extends Span>(spans: S[], offsets: Offsets): (S & Range)[] =>
  spans.map((span) => Object.assign({}, span, { from: offsets.toUnit(span.start), to: offsets.toUnit(span.end) }));

/** A suffix for tags that none of the texts holds. It is derived from them, so equal work gives equal requests. */
export function markFor(texts: string[]): string {
  let mark = digestOf(texts);
  while (texts.some((text) => text.includes(mark))) mark = digestOf([mark]);
  return mark;
}

/** The data of the user turn for one window. The prompt goes in unescaped, so that quotes from it match character for character. */
export function messageFor<S extends Range & { id: number; text: string }>(
  text: string,
  window: Window<S>,
  details: (span: S) => object,
  accepted: string[] = [],
): string {
  const spans = window.spans.map((span) => {
    const { before, after } = neighboursOf(text, span);
    return JSON.stringify({ id: span.id, before, text: span.text, after, ...details(span) });
  });
  const parts = Object.entries({
    ...partsOf(text, window),
    accepted: accepted.join('\n'),
    spans: spans.join('\n'),
  }).filter(([name, body]) => body !== '' || name === 'prompt' || name === 'spans');
  const mark = markFor(parts.map(([, body]) => body));
  return parts.map(([name, body]) => `<${name}-${mark}>\n${body}\n</${name}-${mark}>`).join('\n\n');
}

interface SpanRole<S, T> extends Pick<ModelRequest, 'role' | 'system'> {
  tokensPerSpan: number;
  details: (span: S) => object;
  /** The guidance that these spans need. It follows the data, so that the provider can cache all of `system`. */
  notes: (spans: (S & Range)[]) => string[];
  read: (reply: ModelReply, spans: S[]) => ParsedReply<T>;
}

/** The calls of a role that answers span by span: one for each window that holds a span. */
export function spanCalls<S extends NumberedSpan, T>(
  { text, model, spans, accepted = [] }: RoleSubject<S>,
  { role, system, tokensPerSpan, details, notes, read }: SpanRole<S, T>,
): RoleCall<T>[] {
  const offsets = offsetsOf(text);
  const settled = withRanges(accepted, offsets);
  return windowsOf(text, withRanges(spans, offsets))
    .filter((window) => window.spans.length > 0)
    .map((window) => {
      const ids = window.spans.map(({ id }) => id);
      const maxTokens = maxTokensFor(window.spans.reduce((sum, span) => sum + tokensPerSpan + span.text.length, 0));
      const others = settled
        .filter(({ from }) => from >= window.from && from < window.to)
        .map((span) => JSON.stringify({ text: span.text, directive: span.directive }));
      const guidance = [...(others.length > 0 ? [ACCEPTED_NOTE] : []), ...notes(window.spans)];
      const user = `${messageFor(text, window, details, others)}\n\n${guidance.join('\n')}`;
      return {
        request: { role, model, maxTokens, system, user },
        ids,
        read: (reply) => read(reply, window.spans),
        inFormat1: () => ({ maxTokens, user: messageFor(text, window, details) }),
      };
    });
}

export const withMoreRoom = (request: ModelRequest, times: number): ModelRequest => ({
  ...request,
  maxTokens: Math.min(MAX_TOKENS, request.maxTokens * times),
});

/** The same call again after an unusable reply. It differs for each attempt, and has more room after a cut-off. */
export function withFeedback(request: ModelRequest, attempt: number, problem: string): ModelRequest {
  const note = `This is attempt ${attempt}. Your last reply could not be used: ${problem}. Answer again in full.`;
  return {
    ...withMoreRoom(request, problem === CUT_OFF ? Math.max(2, attempt) : 1),
    user: `${request.user}\n\n${note}`,
  };
}
