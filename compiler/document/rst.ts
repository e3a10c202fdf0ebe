import type { Range } from '../offsets.js';
import { matchAt, matchFrom } from '../patterns.js';

/** A directive or a comment, or a line that ends in `::`. A call-out such as `.. note::` holds prose. */
const OPENER =
  /^([ \t]*)(?!\.\. (?:note|warning|important|caution|attention|danger|hint|tip|admonition)::)(?:(\.\. (?=[\w|_[])).*|\S.*::[ \t]*)$/gm;
const NEXT_LINE = /(?:[ \t]*\r?\n)+([ \t]*)\S.*/y;

/** The literal blocks, directives and comments of reStructuredText, in order. */
export function literalBlocks(text: string): Range[] {
  const blocks: Range[] = [];
  if (!text.includes('::') && !text.includes('\n.. ')) return blocks;
  for (let at = 0, opener; (opener = matchFrom(OPENER, text, at));) {
    const [line, margin = '', directive] = opener;
    const from = opener.index + (directive ? 0 : line.length);
    at = opener.index + line.length;
    for (let next; (next = matchFrom(NEXT_LINE, text, at)) && next[1]!.length > margin.length;) at += next[0].length;
    if (at > from) blocks.push({ from: from + matchAt(/\s*/y, text, from), to: at });
  }
  return blocks;
}
