import { parser } from '@lezer/markdown';
import { countWhile, type Range } from '../offsets.js';
import { lazy, matchAt } from '../patterns.js';
import { frontMatterEnd } from './front-matter.js';

const OPENS_BLOCK = /^(?: {4}| {0,3}[\t>]| {0,3}(?:[-*+]|\d+[.)]) (?: {4}|>)|(?:===+|--+)[ \t]*$)|```|~~~/m;
/** A heading or an outermost bullet, after which nothing before it matters unless a fence is open. */
const FRESH_START = /^(?:#{1,6}|[-*+]) \**[a-zA-Z\u4e00-\u9fff]/;
const WORD_FIRST = /^\**[a-zA-Z\u4e00-\u9fff]/;
const LONE_TAG = /^\s*<\/?[a-z][^<>]*>\s*$/i;
const CALLOUT =
  /^[>\s]*(?:\[!\w+\]|[⚠❗🚨💡]|\*\*[^*\n]{1,30}(?:[:：]\*\*|\*\*[:：])|(?:note|important|warning|注意|重要)[:：])/iu;
const INLINE_PARSERS = ['Escape', 'Entity', 'InlineCode', 'HTMLTag', 'Emphasis', 'HardBreak', 'Link', 'Image'];
const FIRST_LETTER = /[^a-zA-Z\u4e00-\u9fff`~]{0,60}[a-zA-Z\u4e00-\u9fff]/y;
const LINE_HEAD = 60;
const LINE_TAIL = 12;

// Instructions inside <rules> are prose, so HTML blocks are read as ordinary paragraphs.
const blockParser = lazy(() => parser.configure({ remove: [...INLINE_PARSERS, 'HTMLBlock', 'LinkReference'] }));

const indentOf = (line: string): number => line.search(/\S/);

/** The indentation of a prompt that is indented as a whole, as in a program. Its first line may have none. */
function marginOf(lines: string[]): number {
  const rest = lines[1]?.trim() && !/^\s*(?:[-*+`~]|\d+[.)])/.test(lines[0]!) ? lines.slice(1) : lines;
  return rest.reduce((least, line) => (indentOf(line) < 0 ? least : Math.min(least, indentOf(line))), Infinity);
}

/** The lines without the margin of the prompt or of a tag's content. A line that holds only a tag is blank. */
function dedented(lines: string[]): string[] {
  let margin = marginOf(lines);
  return lines.map((line, index) => {
    const indent = indentOf(line);
    if (indent < 0) return '';
    if (index > 0) margin = Math.min(margin, indent);
    const bare = line.slice(Math.min(margin, indent));
    if (line[indent] !== '<' || !LONE_TAG.test(line)) return bare;
    margin = Infinity;
    return '';
  });
}

/** Only a line's ends decide its block, and clipping it bounds the nesting, which the parser pays for quadratically. */
function clipped(line: string): string {
  const start = matchAt(FIRST_LETTER, line, 0);
  if (start > 0) return line.slice(0, start);
  const bare = line.trimEnd();
  return bare.length > LINE_HEAD + LINE_TAIL ? bare.slice(0, LINE_HEAD) + bare.slice(-LINE_TAIL) : bare;
}

/** The numbers of the lines that the parser has to see: the runs, from one fresh start to the next, that may hold a block. */
function linesToParse(lines: string[]): number[] {
  const wanted: number[] = [];
  let start = 0;
  let isWanted = false;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    if (FRESH_START.test(line) || (lines[index - 1] === '' && WORD_FIRST.test(line)))
      [start, isWanted] = [index, false];
    // An open fence runs to the last line.
    if (!isWanted && index < lines.length - 1 && !OPENS_BLOCK.test(line)) continue;
    isWanted = true;
    while (start <= index) wanted.push(start++);
  }
  return wanted;
}

function startsOf(lines: string[]): number[] {
  let next = 0;
  return lines.map((line) => (next += line.length + 1) - line.length - 1);
}

function parsedBlocks(body: string, offset: number): Range[] {
  const lines = body.split('\n');
  const bare = dedented(lines);
  const wanted = linesToParse(bare);
  // A heading stands for each run that is left out, since it closes whatever was open.
  const view = wanted.map(
    (line, index) => (line > 0 && wanted[index - 1] !== line - 1 ? '#\n' : '') + clipped(bare[line]!),
  );
  const starts = startsOf(lines);
  const viewStarts = startsOf(view);
  const lineAt = (position: number) => wanted[countWhile(view.length, (index) => viewStarts[index]! <= position) - 1]!;
  const blocks: Range[] = [];
  blockParser()
    .parse(view.join('\n'))
    .iterate({
      enter({ name, from, to }) {
        if (!/^(?:FencedCode|CodeBlock|Blockquote|SetextHeading)/.test(name)) return name !== 'Paragraph';
        const [first, last] = [lineAt(from), lineAt(to)];
        if (name === 'Blockquote' && CALLOUT.test(lines[first]!)) return true;
        // A rule under a sentence is a divider, whatever Markdown makes of it.
        if (name.startsWith('Setext') && (last > first + 1 || /[.!?。:：]$/.test(lines[first]!.trimEnd())))
          return false;
        blocks.push({ from: offset + starts[first]!, to: offset + starts[last]! + lines[last]!.trimEnd().length });
        return false;
      },
    });
  return blocks;
}

/** Front matter, code blocks, block quotations and underlined headings, in order, as whole lines. */
export function inertBlocks(text: string): Range[] {
  const start = frontMatterEnd(text) || Number(text.startsWith('\ufeff'));
  const body = text.slice(start);
  const blocks = OPENS_BLOCK.test(body) ? parsedBlocks(body, start) : [];
  return start > 1 ? [{ from: 0, to: start }, ...blocks] : blocks;
}
