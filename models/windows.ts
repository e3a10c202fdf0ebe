import type { Range } from '../compiler/offsets.js';

/** In UTF-16 units. A prompt of up to this length is always shown whole. */
export const WINDOW_LENGTH = 32_000;
export const WINDOW_SPANS = 60;
const CONTEXT_LENGTH = 2_000;
const NEIGHBOUR_LENGTH = 80;
const BREAKS = ['\n\n', '\n', '. ', '。', ' '];

/** The stretch of a prompt that one call works on, and the spans that start in it. */
export interface Window<S extends Range> extends Range {
  spans: S[];
}

/** Moves an index back off the middle of a surrogate pair; the API refuses half a character. */
function whole(text: string, index: number): number {
  const clamped = Math.max(0, Math.min(index, text.length));
  return (text.codePointAt(clamped - 1) ?? 0) > 0xffff ? clamped - 1 : clamped;
}

/** The most natural place to cut between `from` and `limit`. */
function breakBetween(text: string, from: number, limit: number): number {
  const tail = text.slice(from, limit);
  const mark = BREAKS.find((candidate) => tail.includes(candidate));
  return mark === undefined ? whole(text, limit) : from + tail.lastIndexOf(mark) + mark.length;
}

/** Tiles the whole text with at least one window. No span is cut in two. */
export function windowsOf<S extends Range>(text: string, spans: S[]): Window<S>[] {
  const sorted = spans.toSorted((a, b) => a.from - b.from);
  const windows: Window<S>[] = [];
  let from = 0;
  let next = 0;
  do {
    const limit = Math.min(from + WINDOW_LENGTH, sorted[next + WINDOW_SPANS]?.from ?? text.length);
    const earliest = Math.max(from, limit - CONTEXT_LENGTH);
    let to = limit >= text.length ? text.length : Math.max(breakBetween(text, earliest, limit), from + 1);
    const first = next;
    for (let span = sorted[next]; span && span.from < to; span = sorted[++next]) to = Math.max(to, span.to);
    windows.push({ from, to, spans: sorted.slice(first, next) });
    from = to;
  } while (from < text.length);
  return windows;
}

/** The parts of the prompt that a call shows, in order. Only `prompt` is to be worked on. */
export function partsOf(text: string, { from, to }: Range): Record<'opening' | 'before' | 'prompt' | 'after', string> {
  const margin = text.length <= WINDOW_LENGTH ? text.length : CONTEXT_LENGTH;
  const start = whole(text, from - margin);
  return {
    opening: text.slice(0, Math.min(start, whole(text, CONTEXT_LENGTH))),
    before: text.slice(start, from),
    prompt: text.slice(from, to),
    after: text.slice(to, whole(text, to + margin)),
  };
}

/** The text on either side of a span, within its line: it tells repeats apart and shows what a directive must fit. */
export function neighboursOf(text: string, { from, to }: Range): { before: string; after: string } {
  const before = text.slice(whole(text, from - NEIGHBOUR_LENGTH), from);
  const after = text.slice(to, whole(text, to + NEIGHBOUR_LENGTH));
  return { before: before.slice(before.lastIndexOf('\n') + 1), after: after.split(/[\r\n]/, 1)[0] ?? '' };
}
