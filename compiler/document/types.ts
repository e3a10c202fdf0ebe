import type { Range } from '../offsets.js';

/** A heading, list item, table row or line of prose, with the lines that it wraps onto and without its marker. */
export interface Block extends Range {
  kind: 'prose' | 'item' | 'heading' | 'row' | 'inert' | 'rule';
  /** Where its marker starts. */
  start: number;
  indent: number;
  /** A blank line, a tag or the start of the text comes before it. */
  opensParagraph: boolean;
  /** The block cut after each sentence's final punctuation, or after each cell of a row. */
  sentences: Range[];
}

/** A stretch of the prompt. `text` is as long as `raw`, with quotations and inert regions masked. */
export interface Passage {
  from: number;
  text: string;
  raw: string;
}

/** A heading, a sentence that introduces a list, or the first cell of a row. */
export interface Lead extends Passage {
  kind: 'title' | 'heading' | 'line';
}

/** A sentence with its emphasis and final punctuation, and without the space around it. */
export interface Sentence extends Passage, Range {
  /** What it stands under, outermost first. */
  leads: Lead[];
  /** The list item, row or line that holds it. */
  block: Block;
  /** The code of its language. */
  language: string;
}

/** A block with what it says. */
export interface OutlineEntry {
  block: Block;
  /** For a heading, 1 to 6, or 7 for a line in bold. */
  heading: (Lead & { level: number }) | null;
  /** None for a heading. */
  sentences: Sentence[];
}
