import { parser } from '@lezer/markdown';
import { countWhile, type Range } from '../offsets.js';
import { lazy } from '../patterns.js';

const FRONT_MATTER = /^\ufeff?\s*(---|\+\+\+)[ \t]*\r?\n(?=[^]{0,400}?^[\w"'-]+ ?[:=])[^]*?^(?:\1|\.\.\.)[ \t]*$/my;
const OPENS_BLOCK = /[\n\r](?: {4}| {0,3}[\t>]| {0,3}(?:[-*+]|\d+[.)]) (?: {4}|>)|(?:===+|--+)[ \t]*$)/m;
const LONE_TAG = /^\s*<\/?[a-z][^<>]*>\s*$/i;
const CALLOUT =
  /^[>\s]*(?:\[!\w+\]|[⚠❗🚨💡]|\*\*[^*\n]{1,30}(?:[:：]\*\*|\*\*[:：])|(?:note|important|warning|注意|重要)[:：])/iu;
const INLINE_PARSERS = ['Escape', 'Entity', 'InlineCode', 'HTMLTag', 'Emphasis', 'HardBreak', 'Link', 'Image'];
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

/**
 * The same lines as the parser should see them: without the margin of the prompt or of a tag's content, and short.
 * Only a line's ends decide its block, and clipping it bounds the nesting, which the parser pays for quadratically.
 */
function outline(lines: string[]): string[] {
  let margin = marginOf(lines);
  return lines.map((line, index) => {
    const indent = indentOf(line);
    if (indent < 0) return '';
    const tag = LONE_TAG.test(line);
    if (index > 0) margin = Math.min(margin, indent);
    const bare = line.slice(Math.min(margin, indent)).trimEnd();
    if (tag) {
      margin = Infinity;
      return '';
    }
    return bare.length > LINE_HEAD + LINE_TAIL ? bare.slice(0, LINE_HEAD) + bare.slice(-LINE_TAIL) : bare;
  });
}

function startsOf(lines: string[]): number[] {
  let next = 0;
  return lines.map((line) => (next += line.length + 1) - line.length - 1);
}

function parsedBlocks(body: string, offset: number): Range[] {
  const lines = body.split('\n');
  const view = outline(lines);
  const starts = startsOf(lines);
  const viewStarts = startsOf(view);
  const lineAt = (position: number) => countWhile(view.length, (index) => viewStarts[index]! <= position) - 1;
  const blocks: Range[] = [];
  blockParser()
    .parse(view.join('\n'))
    .iterate({
      enter({ name, from, to }) {
        if (!/^(?:FencedCode|CodeBlock|Blockquote|SetextHeading)/.test(name)) return name !== 'Paragraph';
        const [first, last] = [lineAt(from), lineAt(to)];
        if (name === 'Blockquote' && CALLOUT.test(view[first]!)) return true;
        // A rule under a sentence is a divider, whatever Markdown makes of it.
        if (name.startsWith('Setext') && (last > first + 1 || /[.!?。:：]$/.test(view[first]!))) return false;
        blocks.push({ from: offset + starts[first]!, to: offset + starts[last]! + lines[last]!.trimEnd().length });
        return false;
      },
    });
  return blocks;
}

/** Front matter, code blocks, block quotations and underlined headings, in order, as whole lines. */
export function inertBlocks(text: string): Range[] {
  FRONT_MATTER.lastIndex = 0;
  const start = FRONT_MATTER.test(text) ? FRONT_MATTER.lastIndex : text.startsWith('\ufeff') ? 1 : 0;
  const body = text.slice(start);
  const needsParser = body.includes('```') || body.includes('~~~') || OPENS_BLOCK.test(`\n${body}`);
  const blocks = needsParser ? parsedBlocks(body, start) : [];
  return start > 1 ? [{ from: 0, to: start }, ...blocks] : blocks;
}
