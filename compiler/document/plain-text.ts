import { countWhile, type Range } from '../offsets.js';

/** A sentence as patterns read it, with the way back to the text. */
export interface PlainText {
  words: string;
  /** The stretch of the text that a stretch of `words` came from, with its emphasis; null if that can't be whole. */
  locate(range: Range): Range | null;
}

// Emphasis marks, and white space other than one space. A mark between two letters or two spaces is a character.
const NOISE = /\x85+|\s(?:\s|(?<=\n *)>)+|[^\S ]|\*{2,}|(?<! )\*|\*(?! )|(?<![a-z\d])_+|_{1,3}(?![a-z\d])/g;
const HAS_NOISE = /[*_\n\t\u3000\x85]/;

export function plainTextOf(view: string, sentence: Range): PlainText {
  const raw = view.slice(sentence.from, sentence.to);
  if (!HAS_NOISE.test(raw) && !raw.includes('  ')) {
    return { words: raw, locate: ({ from, to }) => ({ from: sentence.from + from, to: sentence.from + to }) };
  }
  // From `starts[i]` in the words onward, the text is `shifts[i]` further on.
  const starts = [0];
  const shifts = [sentence.from];
  let dropped = 0;
  const words = raw.replace(NOISE, (noise: string, at: number) => {
    const kept = /\s/.test(noise) ? ' ' : '';
    starts.push(at - dropped + kept.length);
    dropped += noise.length - kept.length;
    shifts.push(sentence.from + dropped);
    return kept;
  });
  const origin = (at: number) => at + shifts[countWhile(starts.length, (index) => starts[index]! <= at) - 1]!;
  return { words, locate: ({ from, to }) => balanced(view, { from: origin(from), to: origin(to - 1) + 1 }) };
}

const MARK = /\*+|(?<![a-z\d])_+|_+(?![a-z\d])/g;
const REACH = 16;

/** Widens a span until its emphasis is wholly inside it. Null if the other mark is out of reach. */
function balanced(view: string, span: Range): Range | null {
  const inside = view.slice(span.from, span.to);
  if (!/[*_]/.test(inside)) return span;
  let { from, to } = span;
  const open: string[] = [];
  for (const { 0: mark, index } of inside.matchAll(MARK)) {
    const [before, after] = [inside[index - 1] ?? ' ', inside[index + mark.length] ?? ' '];
    if (before === ' ' && after === ' ') continue;
    if (open.at(-1) === mark) open.pop();
    else if (before !== ' ' && (view.endsWith(mark, from) || /[\s,]/.test(after))) {
      const reach = view.slice(Math.max(0, from - REACH), from);
      if (reach.includes(mark)) from -= reach.length - reach.lastIndexOf(mark);
      else if (mark.length > 1) return null;
    } else open.push(mark);
  }
  for (const mark of open.reverse()) {
    const distance = view.slice(to, to + REACH).indexOf(mark);
    if (distance >= 0) to += distance + mark.length;
    else if (mark.length > 1) return null;
  }
  return { from, to };
}
