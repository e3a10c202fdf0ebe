import type { Range } from '../offsets.js';
import type { Grammar, MaterialPatterns } from '../languages/grammar.js';
import type { Block } from './types.js';
import { endFrom, matchFrom } from '../patterns.js';
import { dialogueOf, SHORT_PROMPT } from './dialogue.js';

const COLON = /：|:(?![\d/:])/g;
const SENTENCE_BREAK = /[.!?]\s|[。！？]/;
const DECORATION = /[*_#【】[\]✅❌✓✗👍👎]|\ufe0f|\x85|\([^()]*\)|（[^（）]*）/gu;
const DELIMITED = /^[\s*_]*[\x80\x81\x83]+[\s*_.。]*$|^\s*(?:\[[^\]]*\]|\$\w+|%s)\s*$/;
const NAME = /^\p{L}[\p{L}\d.]{0,14}(?: [\p{L}\d]{1,14})?$/u;
const SOLVED_EXAMPLE = /[.!?。！？] ?(?:->|=>|→|\/\/) ?[\p{L}\d]{1,20}$|(?:->|=>|→) ?(?:positive|negative|neutral)$/u;
const LOGGED_TURN = /^[[(]?\d\d?:\d\d[\d:]{0,3}(?: ?[ap]m)?[\])]? [^:：]{1,24}[:：]/;
const CAPITALS = /^[A-Z][A-Z ]{2,40}$/;
const CELL_END = /(?<!\\)\|/;
const CROSS = /[❌✗🚫👎]/u;
const LOOK_AHEAD = 20;
const LONGEST_LABEL = 48;
const LONGEST_LEAD_IN = 240;

const bare = (label: string) => label.replace(DECORATION, '').trim();

/** Finds the text that a prompt shows or hands over, where no delimiter marks it. */
class MaterialFinder {
  readonly ranges: Range[] = [];
  private inExample = false;
  private readonly isShort: boolean;
  private readonly bodies: string[];
  private readonly labels: (string | null)[];
  private cast?: Set<string | null>;

  constructor(
    private readonly text: string,
    private readonly view: string,
    private readonly blocks: Block[],
    private readonly grammars: Grammar[],
  ) {
    this.isShort = view.length <= SHORT_PROMPT;
    this.bodies = blocks.map(({ from, to }) => view.slice(from, to));
    this.labels = this.bodies.map((body, index) => {
      const end = endFrom(COLON, body, 0);
      const colon = end > 0 ? end - 1 : this.isTitle(index) ? body.length : Infinity;
      return colon <= LONGEST_LABEL ? bare(body.slice(0, colon)) : null;
    });
    for (let index = 0; index < blocks.length;) index = this.read(index);
  }

  /** A heading, or a line in capitals that serves as one. */
  private isTitle(index: number): boolean {
    const { kind, from, to } = this.blocks[index]!;
    return kind === 'heading' || (kind === 'prose' && CAPITALS.test(this.text.slice(from, to)));
  }

  private is(kind: keyof MaterialPatterns, words: string | null | undefined): boolean {
    if (words) for (const { material } of this.grammars) if (material[kind].test(words)) return true;
    return false;
  }

  /** Reads one block, and returns the index of the next that is not material. */
  private read(index: number): number {
    const { kind } = this.blocks[index]!;
    const body = this.bodies[index]!;
    const label = this.labels[index];
    if (kind === 'inert' || kind === 'rule') return index + 1;
    if (kind === 'row') return this.readTable(index);
    if (this.isTitle(index) && !this.is('begin', body))
      return this.is('label', label) ? this.takeSection(index) : index + 1;
    if (SOLVED_EXAMPLE.test(body) || LOGGED_TURN.test(body)) return this.claim(index, index + 1);
    if (body.length < LONGEST_LABEL && this.is('begin', body)) return this.takeToEndLine(index + 1);
    if (index > 0 && this.is('salutation', body)) return this.take(index, () => false);
    if (label && (this.is('label', label) || this.isTurn(label))) {
      this.inExample = true;
      const isText = this.is('handover', label);
      return this.takeAfter(index, endFrom(COLON, body, 0), isText);
    }
    return (body.includes(':') || body.includes('：') ? this.readLeadIn(index) : null) ?? this.readPointer(index);
  }

  private isTurn(label: string): boolean {
    if (this.is('speaker', label) || (this.inExample && this.is('reply', label))) return true;
    return NAME.test(label) && !this.is('instructions', label) && (this.cast ??= this.findCast()).has(label);
  }

  /** Names that take turns: neighbouring labelled lines in a prompt about a conversation, or A, B, A anywhere. */
  private findCast(): Set<string | null> {
    const isField = this.isShort ? /[:：]\**\s*$/ : /^\*|[:：]\s*$/;
    const names = this.labels.map((label, index) =>
      label && this.blocks[index]!.kind === 'prose' && NAME.test(label) && !isField.test(this.bodies[index]!)
        ? label
        : null,
    );
    const paired = names.filter((name, index) => name && (names[index - 1] ?? names[index + 1]));
    const isAskedAbout = this.isShort && /[?？]/.test(this.view);
    // In a longer prompt, a run of labels that never repeats is a set of fields.
    const mayTakeTurns = this.isShort || paired.length <= 2 || new Set(paired).size < paired.length;
    if (paired.length > 0 && mayTakeTurns && (isAskedAbout || this.is('conversation', this.view)))
      return new Set(paired);
    const alternates = (index: number) => names[index - 1] && names[index - 1] === names[index + 1];
    return new Set(names.filter((name, index) => name && (alternates(index) || alternates(index + 1))));
  }

  private readTable(index: number): number {
    let end = index;
    while (this.blocks[end]?.kind === 'row') end++;
    const heads = this.bodies[index]!.split(CELL_END);
    if (heads.some((head) => this.is('label', bare(head)))) return this.claim(index, end);
    // What stands under "Don't" is shown as a fault, whatever it says.
    const isFault = heads.map((head) => this.namesFaults(head));
    if (!isFault.includes(true) || !/^[ :|-]+$/.test(this.bodies[index + 1] ?? '')) return end;
    for (let row = index + 1; row < end; row++) {
      let { from } = this.blocks[row]!;
      for (const [column, cell] of this.bodies[row]!.split(CELL_END).entries()) {
        if (isFault[column]) this.ranges.push({ from, to: from + cell.length });
        from += cell.length + 1;
      }
    }
    return end;
  }

  private namesFaults(head: string): boolean {
    const words = bare(head);
    if (words.length > LONGEST_LABEL) return false;
    return CROSS.test(head) || this.grammars.some(({ negative }) => negative.listHead.test(words));
  }

  /** "Translate this: …" */
  private readLeadIn(index: number): number | null {
    const body = this.bodies[index]!;
    for (let at = 0, colon; (colon = matchFrom(COLON, body, at)); at = colon.index + 1) {
      const before = body.slice(Math.max(at, colon.index - LONGEST_LEAD_IN), colon.index);
      const leadIn = bare(before.split(SENTENCE_BREAK).at(-1)!);
      const isLikely = this.isShort && this.is('likelyHandover', leadIn);
      if (isLikely) return this.takeAfter(index, colon.index + 1, true);
      if (this.is('instructions', leadIn)) continue;
      if (this.isAskedAbout(leadIn, colon.index, body)) return this.takeAfter(index, colon.index + 1, false);
      const handsOver = this.is('handover', leadIn) || (this.is('pointer', before) && this.is('below', bare(before)));
      if (handsOver || this.is('label', leadIn)) return this.takeAfter(index, colon.index + 1, handsOver);
    }
    return null;
  }

  /** "The fourth step is this: … How many are there?" A short prompt that ends in a question is asking about it. */
  private isAskedAbout(leadIn: string, colon: number, body: string): boolean {
    return this.isShort && this.is('introduction', leadIn) && /[.。!！].{2,200}[?？]$/.test(body.slice(colon));
  }

  /** "Translate the text below." and "Translate the text above." */
  private readPointer(index: number): number {
    const body = this.bodies[index]!;
    const { kind } = this.blocks[index]!;
    if (kind !== 'prose' || body.length > 4 * LONGEST_LEAD_IN) return index + 1;
    const isLast = index + 1 === this.blocks.length;
    const isLikely = this.isShort && index === 0 && !isLast && this.is('likelyBelow', body);
    if (!isLikely && !this.is('pointer', body)) return index + 1;
    if (!this.isDelimited(index - 1)) this.takeEarlier(index);
    if (isLast) this.takeRest(index);
    if (isLast || !(isLikely || this.is('below', body))) return index + 1;
    // Lines right under the pointer are more instructions, if a paragraph or a rule comes after them.
    const upcoming = this.blocks.slice(index + 1, index + 1 + LOOK_AHEAD);
    const start =
      index +
      1 +
      Math.max(
        0,
        upcoming.findIndex((next) => next.opensParagraph || next.kind === 'rule'),
      );
    const marked = (at: number) => this.isDelimited(at) || this.is('label', this.labels[at]);
    return upcoming.some((_, step) => marked(index + 1 + step)) ? index + 1 : this.take(start, () => false);
  }

  /** "… Translate the text above." and "… Do you agree?" */
  private takeEarlier(index: number): void {
    const { from } = this.blocks[index]!;
    for (const { material } of this.grammars) {
      const at = this.bodies[index]!.search(material.above);
      if (at >= 0) this.ranges.push({ from: 0, to: index > 0 ? from - 1 : from + at });
    }
  }

  /** "Proofread the following. …" */
  private takeRest(index: number): void {
    const { from, to } = this.blocks[index]!;
    for (const { material } of this.grammars) {
      const pointer = material.next.exec(this.bodies[index]!);
      if (pointer) this.ranges.push({ from: from + pointer.index + pointer[0].length, to });
    }
  }

  /** Takes what lies under a heading, its subsections included. */
  private takeSection(index: number): number {
    const depth = ({ from }: Block) => /#*(?=\s*$)/.exec(this.view.slice(Math.max(0, from - 8), from))![0].length;
    const own = depth(this.blocks[index]!) || Infinity;
    let end = index + 1;
    for (let next; (next = this.blocks[end]); end++) {
      if ((next.kind === 'heading' && depth(next) <= own) || this.is('instructions', this.labels[end])) break;
    }
    return this.claim(index + 1, end);
  }

  private takeToEndLine(start: number): number {
    let end = start;
    while (end < this.blocks.length && !this.is('end', this.bodies[end]!.slice(0, LONGEST_LABEL))) end++;
    return this.claim(start, end);
  }

  private isDelimited(index: number): boolean {
    return DELIMITED.test(this.bodies[index] ?? '');
  }

  /** Takes what follows a colon: the paragraph, or with `isOpenEnded` everything until instructions resume. */
  private takeAfter(index: number, offset: number, isOpenEnded: boolean): number {
    const block = this.blocks[index]!;
    const rest = this.bodies[index]!.slice(offset);
    if (/^[\s*_]*[\x80\x81]+(?:[\s*_]*$|[.。,，?？!！;；]|(?<=\x81))/.test(rest)) return index + 1;
    const endsWithList = (next: Block) => block.kind === 'item' && next.indent <= block.indent;
    if (/[^\s*_]/.test(rest)) {
      this.ranges.push({ from: block.from + offset, to: block.to });
      // "Title: …" is a field, and the next line is another.
      if (!isOpenEnded && !/[.!?。！？]$/.test(rest)) return index + 1;
      return this.take(index + 1, (next) => next.opensParagraph || next.kind !== 'prose' || endsWithList(next));
    }
    if (this.isDelimited(index + 1)) return index + 1;
    const first = this.blocks[index + 1];
    const endsWithParagraph = (next: Block) =>
      next !== first && (next.kind === 'rule' || (!isOpenEnded && next.opensParagraph));
    return this.take(index + 1, (next) => endsWithList(next) || endsWithParagraph(next));
  }

  /** Takes blocks from `start` up to a heading, a lead-in to instructions, or one that `ends` the material. */
  private take(start: number, ends: (next: Block) => boolean): number {
    // A document that opens with a heading goes on past its other headings.
    const hasHeadings = this.blocks[start]?.kind === 'heading';
    let end = start;
    for (let next; (next = this.blocks[end]); end++) {
      const resumes = next.kind === 'heading' ? !hasHeadings : this.is('instructions', this.labels[end]);
      if (resumes || ends(next)) break;
    }
    return this.claim(start, end);
  }

  private claim(start: number, end: number): number {
    if (end > start) this.ranges.push({ from: this.blocks[start]!.from, to: this.blocks[end - 1]!.to });
    return end;
  }
}

/** Dialogue, examples and text to work on, found from the words that introduce them. */
export const materialOf = (text: string, view: string, blocks: Block[], grammars: Grammar[]): Range[] =>
  new MaterialFinder(text, view, blocks, grammars).ranges.concat(dialogueOf(text, view, grammars));
