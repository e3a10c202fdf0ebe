import type { Range } from '../offsets.js';
import type { Grammar } from '../languages/grammar.js';
import { isLetterAt, matchAt, matchFrom, startsAt } from '../patterns.js';
import { splitSentences } from './sentences.js';
import type { Block } from './types.js';

/** Stands for each character of a block that is not prose. */
export const BLOCK = '\x83';
/** Stands for each character of a tag that divides instructions. */
export const DIVIDER = '\x84';

const LINE = /[^\n\r\x83\x84]+|\x83+/g;
const INDENT = /[\s>\ufeff]*/y;
const HEADING = /#{1,6}[ \t]+|#{2,6}/y;
const RULE = /(?:[-=*_~#] ?){3,200}(?=[\r\n]|$)/y;
const MARKER =
  /(?:[-*+–—][ \t]+|[•·▪◦‣●]\s?|-(?=[^\d-])|\d{1,3}[.)](?!\d)[ \t]*|(?:\d{1,3}|[一二三四五六七八九十])[、）．]|[(（]\d{1,2}[)）]|[a-z][.)] )(?:\[[ x]\] )?/y;
const TABLE_RULE = /\r?\n[ |]*:?-+:? *\|[ :|-]*(?=[\r\n]|$)/y;
const LABEL = /[*_]*[\p{L} ]{1,24}[*_]*[:：]/uy;
const ENDS_SENTENCE = /[.!?:。！？：；\x81][*_)）]*$/;
const CARRIES_ON = /[\p{Ll}\d(`{]/uy;
const UNSPACED = /[\u4e00-\u9fff]/y;
/** Editors wrap at 60 columns or more, so a much shorter line was ended on purpose. */
const WRAPPED_COLUMNS = 50;
const WIDEST_COLUMNS = 120;

function kindAt(view: string, at: number): [Block['kind'], number] {
  // Most lines open with a Latin word. A Chinese character may be an item's number.
  if (view[at]! <= 'z' && isLetterAt(view, at) && isLetterAt(view, at + 1)) return ['prose', 0];
  if (view[at] === BLOCK) return ['inert', 0];
  if (view[at] === '|') return ['row', 1];
  if (startsAt(RULE, view, at)) return ['rule', 0];
  const heading = matchAt(HEADING, view, at);
  if (heading > 0) return ['heading', heading];
  const marker = matchAt(MARKER, view, at);
  return marker > 0 ? ['item', marker] : ['prose', 0];
}

/** Whether the line `next` goes on with the sentence that the line `last` left open. */
function wraps(text: string, view: string, last: Range, next: Range, grammars: Grammar[]): boolean {
  const tail = view.slice(Math.max(last.from, last.to - 24), last.to);
  if (ENDS_SENTENCE.test(tail) || startsAt(LABEL, view, next.from)) return false;
  const isOpen = ({ clauses }: Grammar) => clauses.dangling.test(tail) || startsAt(clauses.exception, view, next.from);
  if (grammars.some(isOpen)) return true;
  const length = last.to - last.from;
  if (startsAt(UNSPACED, view, next.from)) {
    return length * 2 >= WRAPPED_COLUMNS && startsAt(UNSPACED, view, last.to - 1) && !instructs(view, next, grammars);
  }
  if (!startsAt(CARRIES_ON, text, next.from)) {
    const isWrapped = length >= WRAPPED_COLUMNS && length <= WIDEST_COLUMNS;
    return isWrapped && /[.,]/.test(view.slice(next.from, next.to)) && !instructs(view, next, grammars);
  }
  if (!instructs(view, next, grammars)) return true;
  const prohibits = grammars.some(({ negative }) => startsAt(negative.opening, view, next.from));
  return (length >= WRAPPED_COLUMNS && !prohibits) || (tail.includes(' ') && !instructs(view, last, grammars));
}

function instructs(view: string, { from, to }: Range, grammars: Grammar[]): boolean {
  const head = view.slice(from, Math.min(to, from + WRAPPED_COLUMNS));
  return grammars.some(({ clauses, negative }) => clauses.isOrder(head) || startsAt(negative.opening, head, 0));
}

export function blocksOf(text: string, view: string, grammars: Grammar[]): Block[] {
  const blocks: Block[] = [];
  let last: Range = { from: 0, to: 0 };
  let lastEnd = 0;
  for (let at = 0, line; (line = matchFrom(LINE, view, at));) {
    at = line.index + line[0].length;
    const to = line.index + line[0].trimEnd().length;
    const indent = isLetterAt(view, line.index) ? 0 : matchAt(INDENT, line[0], 0);
    if (line.index + indent >= to) continue;
    const gap = view.slice(lastEnd, line.index);
    const open = blocks.at(-1);
    const opensParagraph = !open || (gap !== '\n' && gap !== '\r\n');
    // A table needs no bar at the start of its rows.
    const isRow =
      line[0].indexOf('|') > indent && ((!opensParagraph && open.kind === 'row') || startsAt(TABLE_RULE, view, at));
    const [kind, marker] = isRow ? (['row', 0] as const) : kindAt(view, line.index + indent);
    const next = { from: Math.min(line.index + indent + marker, to), to };
    const joinable = !opensParagraph && kind === 'prose' && (open.kind === 'prose' || open.kind === 'item');
    if (joinable && wraps(text, view, last, next, grammars)) open.to = to;
    else blocks.push({ from: next.from, to, kind, start: line.index + indent, indent, opensParagraph, sentences: [] });
    last = next;
    lastEnd = at;
  }
  for (const block of blocks) block.sentences = splitSentences(text, view, block, grammars);
  return blocks;
}
