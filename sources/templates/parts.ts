// A prompt as it lies in a program or a template: stretches of escaped text, with holes between them.
import { type Edit, type Range, type Slot, splice } from '../piece.js';

/** Writes text so that it reads back as it is, or gives null where it can't. `around` is the text on either side. */
export type Escape = (text: string, around: { before: string; after: string }) => string | null;

/** Text that may be edited. */
export interface Run {
  text: string;
  /** Where in the file the text's unit at an index starts. */
  at: (index: number) => number;
  escape: Escape;
}

/** An interpolation or a tag. It shows in the prompt as `text`, and no edit touches it. */
export interface Hole extends Range {
  text: string;
}

export type Part = Run | Hole;

export const isRun = (part: Part): part is Run => 'at' in part;

export const textOf = (parts: Part[]): string => parts.map(({ text }) => text).join('');

export const runOf = (raw: string, from: number, to: number): Run => ({
  text: raw.slice(from, to),
  at: (index) => from + index,
  escape: (text) => text,
});

const sliceRun = ({ text, at, escape }: Run, from: number, to: number): Run => ({
  text: text.slice(from, to),
  at: (index) => at(from + index),
  escape,
});

/** The parts that make up a range of their text. */
export function sliceParts(parts: Part[], { from, to }: Range): Part[] {
  let end = 0;
  return parts.flatMap((part): Part[] => {
    const start = end;
    end += part.text.length;
    if (end <= from || start >= to) return [];
    const [first, last] = [Math.max(0, from - start), Math.min(end, to) - start];
    return [isRun(part) ? sliceRun(part, first, last) : { ...part, text: part.text.slice(first, last) }];
  });
}

/** One level of escaping, such as a string's backslashes or the braces of `str.format`. */
export interface Layer {
  pattern: RegExp;
  /** What a match stands for. Undefined leaves it as it is. */
  read: (match: RegExpExecArray) => string | { hole: string } | undefined;
  escape: Escape;
}

function decodeRun(run: Run, { pattern, read, escape }: Layer): Part[] {
  const escapeBoth: Escape = (text, around) => {
    const escaped = escape(text, around);
    return escaped === null ? null : run.escape(escaped, around);
  };
  const parts: Part[] = [];
  let [text, starts, done] = ['', [] as number[], 0];
  const copy = (to: number): void => {
    text += run.text.slice(done, to);
    while (done < to) starts.push(done++);
  };
  const close = (): void => {
    const offsets = [...starts, done];
    parts.push({ text, at: (index) => run.at(offsets[index]!), escape: escapeBoth });
    [text, starts] = ['', []];
  };
  for (const match of run.text.matchAll(pattern)) {
    const [value, end] = [read(match), match.index + match[0].length];
    if (value === undefined) continue;
    copy(match.index);
    if (typeof value === 'string') {
      text += value;
      for (let unit = 0; unit < value.length; unit++) starts.push(match.index);
    } else {
      close();
      parts.push({ text: value.hole, from: run.at(match.index), to: run.at(end) });
    }
    done = end;
  }
  if (done === 0) return [{ ...run, escape: escapeBoth }];
  copy(run.text.length);
  close();
  return parts;
}

/** Takes one level of escaping off. Whatever is written into the result gets it back. */
export const decode = (parts: Part[], layer: Layer): Part[] =>
  parts.flatMap((part) => (isRun(part) ? decodeRun(part, layer) : [part]));

type Placed<Kind = Part> = Kind & { start: number; end: number };

function placed(parts: Part[]): Placed[] {
  let end = 0;
  return parts.map((part) => ({ ...part, start: end, end: (end += part.text.length) }));
}

/** Cuts text between words into shares like `lengths`, so that each of several adjacent literals keeps its line. */
function shareOut(text: string, lengths: number[]): string[] {
  const total = lengths.reduce((sum, length) => sum + length, 0);
  const breaks = Array.from(text.matchAll(/[ ，、；。]+/g), (match) => match.index + match[0].length);
  let [sum, from] = [0, 0];
  return lengths.map((length, index) => {
    const goal = (text.length * (sum += length)) / total;
    const nearest = (best: number, at: number) => (Math.abs(at - goal) < Math.abs(best - goal) ? at : best);
    const to = index === lengths.length - 1 ? text.length : breaks.reduce(nearest, text.length);
    return text.slice(from, (from = to));
  });
}

/** The edit must cover no hole. */
function editsOfRuns(runs: Placed<Run>[], text: string, { from, to, insert }: Edit): Edit[] | null {
  if (text.slice(from, to) === insert) return [];
  const covered = runs.filter(({ start, end }) => start < to && end > from);
  const touched = from < to ? covered : runs.filter(({ start, end }) => start <= from && end >= to).slice(0, 1);
  const ranges = touched.map(({ start, end }) => [Math.max(from, start), Math.min(to, end)] as const);
  const shares = shareOut(
    insert,
    ranges.map(([first, last]) => last - first),
  );
  const edits = touched.flatMap((run, index) => {
    const [first, last] = ranges[index]!.map((offset) => offset - run.start) as [number, number];
    const escaped = run.escape(shares[index]!, { before: run.text.slice(0, first), after: run.text.slice(last) });
    return escaped === null ? [] : [{ from: run.at(first), to: run.at(last), insert: escaped }];
  });
  return edits.length > 0 && edits.length === touched.length ? edits : null;
}

/** Cuts an edit into those between the holes that it covers. Null unless it keeps them all, in their order. */
function aroundHoles(holes: Placed<Hole>[], edit: Edit): Edit[] | null {
  const edits: Edit[] = [];
  let { from, insert } = edit;
  for (const { start, end, text } of holes.filter(({ start, end }) => start < edit.to && end > edit.from)) {
    const at = insert.indexOf(text);
    if (at < 0 || start < edit.from || end > edit.to) return null;
    edits.push({ from, to: start, insert: insert.slice(0, at) });
    [from, insert] = [end, insert.slice(at + text.length)];
  }
  return [...edits, { from, to: edit.to, insert }];
}

export const CANNOT_HOLD = 'the directive has a character that cannot be escaped here; reword it, or change the quotes';
const MOVES_HOLE = 'the directive would drop or reorder a variable or a tag; reword it by hand';

/** How to find a stretch of the parts' text in `raw`, and how to write an edit of it back. */
export function accessTo(parts: Part[], raw: string): Required<Pick<Slot, 'write' | 'locate'>> {
  const all = placed(parts);
  const write: Slot['write'] = (edits) => {
    const [runs, holes] = [all.filter((part) => 'at' in part), all.filter((part) => 'from' in part)];
    const pieces = edits.map((edit) => aroundHoles(holes, edit));
    if (!pieces.every((piece) => piece !== null)) return { problem: MOVES_HOLE };
    const text = textOf(parts);
    const written = pieces.flat().map((edit) => editsOfRuns(runs, text, edit));
    if (!written.every((edit) => edit !== null)) return { problem: CANNOT_HOLD };
    const stretches = written.flat();
    const [from, to] = [stretches[0]?.from ?? 0, stretches.at(-1)?.to ?? 0];
    return { from, to, insert: splice(raw.slice(0, to), stretches).slice(from), stretches };
  };
  const locate = ({ from, to }: Range): Range => {
    const first = all.find(({ end }) => end > from) ?? all.at(-1)!;
    const last = all.find(({ end }) => end >= to && end > from) ?? first;
    return {
      from: 'at' in first ? first.at(from - first.start) : first.from,
      to: 'at' in last ? last.at(to - last.start) : last.to,
    };
  };
  return { write, locate };
}
