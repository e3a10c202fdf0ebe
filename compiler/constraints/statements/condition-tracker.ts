import { lazy } from '../../patterns.js';
import { limitOf, type SectionEntry } from './sections.js';
import { wordingOf } from '../wording.js';

/** What a sentence passes on to those after it. */
interface Precedent {
  from: number;
  text: string;
  words: string;
  occasion: string;
  piece: string;
  inherited: { occasion: string };
}

export const ENDS_WITH_COLON = /[:：]\**$/;

export const join = (...parts: string[]): string => parts.filter(Boolean).join('/');

/** Follows the conditions that reach past their own sentence: through its paragraph, and into the list below it. */
export class ConditionTracker {
  private section = '';
  private leadIn = '';
  private paragraph = '';
  private oneAtATime = false;
  private items: { from: number; indent: number; limit: () => string; own: string }[] = [];
  piece = '';

  enter({ block, section, opens }: SectionEntry): void {
    if (section !== this.section) {
      this.section = section;
      this.leadIn = this.paragraph = this.piece = '';
      this.items = [];
    }
    const { from, indent } = block;
    if (block.kind === 'item') {
      const own = this.oneAtATime ? `@${from}` : '';
      this.items = [
        ...this.items.filter((item) => item.indent < indent).slice(-8),
        { from, indent, limit: () => '', own },
      ];
    } else if (opens) {
      if (this.items.length > 0) this.leadIn = '';
      this.items = [];
      this.paragraph = '';
      this.oneAtATime = false;
    }
  }

  /** Where the list item that is being read starts. */
  get item(): number | undefined {
    return this.items.at(-1)?.from;
  }

  /** An item that is only a name in code still says what the items under it are about. */
  recordName(): void {
    const item = this.items.at(-1);
    if (item && !item.limit()) item.limit = () => `@${item.from}`;
  }

  get occasion(): string {
    const parents = this.items.slice(0, -1).map((item) => item.limit());
    return join(this.section, this.leadIn, this.paragraph, ...parents, this.items.at(-1)?.own ?? '');
  }

  record({ text, words, from, occasion, inherited, piece }: Precedent): void {
    const item = this.items.at(-1);
    // A position stands for the condition, so that the key stays short however many follow one another.
    const lasts = occasion !== inherited.occasion && wordingOf(text).lasting.test(words);
    const condition = lasts ? `@${from}` : '';
    const leadsIn = ENDS_WITH_COLON.test(text);
    this.piece = piece;
    if (leadsIn) this.oneAtATime = wordingOf(text).alternatives.test(words);
    if (item) {
      item.limit = lazy(() => limitOf(text) && `@${from}`);
      item.own = condition || item.own;
    } else if (leadsIn) {
      this.leadIn = limitOf(text) && `@${from}`;
    } else {
      this.paragraph = condition || this.paragraph;
    }
  }
}
