import { languageOf } from '../languages/index.js';
import type { Range } from '../offsets.js';
import { matchAt } from '../patterns.js';
import type { Block, Lead, OutlineEntry, Passage, Sentence } from './types.js';

/** A longer run with no sentence end is data. The cap also keeps every pattern's cost linear in the prompt. */
const LONGEST_SENTENCE = 1200;
const LONGEST_HEADING = 200;
const MOST_LEADS = 8;
const BOLD_LEVEL = 7;
/** Lines lie deeper than any heading, and deeper still by their indent. */
const LINE_LEVEL = 10;

const HASHES = /#{1,6}/y;
const BOLD_LINE = /^\*\*[^*.。]{1,60}\*\*[:：]?$/;
const OPENERS = /[\s*_]*/y;
const CLOSERS = /[*_)\]]{0,4}/y;
const ENDS_WITH_COLON = /[:：][*_]{0,2}$/;

function leadOf({ from, text, raw }: Passage): Lead {
  const start = matchAt(OPENERS, text, 0);
  return { kind: 'line', from: from + start, text: text.slice(start), raw: raw.slice(start) };
}

/** Works out what governs each sentence, from the headings and the indents of the blocks before it. */
class Outliner {
  private open: { lead: Lead; level: number }[] = [];
  private isIntroduced = false;
  private isFirst = true;

  constructor(
    private readonly text: string,
    private readonly masked: string,
  ) {}

  read(block: Block): OutlineEntry {
    const heading = this.headingOf(block);
    if (heading) this.enter(heading.level, heading);
    const sentences = heading ? [] : this.sentencesOf(block);
    this.isFirst = false;
    return { block, heading, sentences };
  }

  /** Closes what is open at the level or deeper, and opens `lead` there. */
  private enter(level: number, lead?: Lead): void {
    this.open = this.open.filter((entry) => entry.level < level).slice(-MOST_LEADS);
    if (lead) this.open.push({ level, lead });
  }

  /** The range without the characters that `edge` matches at either end. */
  private passageOf({ from, to }: Range, edge: RegExp): Passage & Range {
    while (from < to && edge.test(this.masked[from]!)) from++;
    while (from < to && edge.test(this.masked[to - 1]!)) to--;
    return { from, to, text: this.masked.slice(from, to), raw: this.text.slice(from, to) };
  }

  private headingOf({ kind, start, from, to }: Block): OutlineEntry['heading'] {
    const isBold = kind === 'prose' && BOLD_LINE.test(this.masked.slice(from, to));
    const level = isBold ? BOLD_LEVEL : kind === 'heading' ? matchAt(HASHES, this.masked, start) : -1;
    if (level < 0) return null;
    const words = this.passageOf({ from, to: Math.min(to, from + LONGEST_HEADING) }, /[\s#*:：]/);
    return { level, kind: level === 1 && this.isFirst ? 'title' : 'heading', ...words };
  }

  private sentencesOf(block: Block): Sentence[] {
    const isItem = block.kind === 'item';
    const level = LINE_LEVEL + block.indent + Number(isItem);
    if (isItem || !this.isIntroduced) this.enter(level);
    let leads = this.open.map(({ lead }) => lead);
    const sentences: Sentence[] = [];
    const isRow = block.kind === 'row';
    let from = block.from;
    for (const cut of block.kind === 'rule' ? [] : block.sentences) {
      const to = isRow ? cut.to : Math.min(block.to, cut.to + matchAt(CLOSERS, this.masked, cut.to));
      const words = this.passageOf({ from, to }, isRow ? /[\s|]/ : /\s/);
      from = to;
      if (words.text === '' || words.text.length > LONGEST_SENTENCE) continue;
      sentences.push({ leads, block, language: languageOf(words.text).code, ...words });
      if (isRow && sentences.length === 1) leads = [...leads, leadOf(words)];
    }
    const last = sentences.at(-1);
    this.isIntroduced = last !== undefined && ENDS_WITH_COLON.test(last.text);
    // A list item governs the items nested in it, with or without a colon.
    if (last && (this.isIntroduced || isItem)) this.open.push({ level, lead: leadOf(last) });
    return sentences;
  }
}

export function outlineOf(text: string, masked: string, blocks: Block[]): OutlineEntry[] {
  const outliner = new Outliner(text, masked);
  return blocks.map((block) => outliner.read(block));
}
