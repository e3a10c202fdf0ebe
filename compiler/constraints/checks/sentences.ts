import type { Range } from '../../offsets.js';
import { mask, slice, split, trim } from './passages.js';
import type { Lead, Passage, Sentence } from './types.js';

/** Longer ones are data rather than orders. The cap also keeps reading linear in the prompt's length. */
const MAX_SENTENCE_LENGTH = 1200;
const MAX_DEPTH = 8;

// A line that goes on in lower case was only wrapped.
const LINE_BREAK = /(?<=[.!?:。！？：]\r?)\n|\n(?![ \t]{0,8}[a-z])/g;
const ABBREVIATION = String.raw`\b(?:[ei]\.[ge]|P\.S|vs|ex|approx|max|min|Mrs?|Dr)\.`;
const SENTENCE_END = new RegExp(
  String.raw`(?<=[.!?][)*_]{0,2})(?<!${ABBREVIATION})[ \t]+|(?<=[。！？])|(?<=\ue001|P\.S\.) (?=[A-Z][a-z])`,
  'g',
);
const HEADING = /^ {0,3}(#{1,6})[ \t]+/;
const BOLD_LINE = /^\*\*[^*.。]{1,60}\*\*[:：]?\s*$/;
const ITEM = /^(\s*)(?:[-*+•]\s+|\d{1,3}(?:[.)]\s+|[、）]|\.(?=[\u4e00-\u9fff])))/;
const MARKUP = /^[\s>*_]*/;

interface Open {
  lead: Lead;
  /** Headings are 1 to 7, and lines that introduce a list lie deeper by their indent. */
  depth: number;
}

const LINE_DEPTH = 10;

function sentencesIn(line: Passage): Passage[] {
  return split(line, SENTENCE_END)
    .filter(({ text }) => text.length <= MAX_SENTENCE_LENGTH)
    .map((sentence) => trim(sentence, MARKUP, /\s/))
    .filter(({ text }) => text !== '');
}

/** Splits a prompt into sentences, each with the headings and lead-in lines that govern it. */
export function sentencesOf(prompt: string, inert: Range[]): Sentence[] {
  const sentences: Sentence[] = [];
  let open: Open[] = [];
  let introduced = false;
  const closeFrom = (depth: number): void =>
    void (open = open.filter((entry) => entry.depth < depth).slice(-MAX_DEPTH));

  for (const line of split({ from: 0, text: mask(prompt, inert), raw: prompt }, LINE_BREAK)) {
    if (line.text.trim() === '') continue;
    const heading = HEADING.exec(line.text);
    if (heading || BOLD_LINE.test(line.text)) {
      const depth = heading?.[1]!.length ?? 7;
      const kind = depth === 1 && sentences.length === 0 && open.length === 0 ? 'title' : 'heading';
      closeFrom(depth);
      open.push({ depth, lead: { ...trim(slice(line, 0, 200), /^[#*\s]*/, /[\s#*:：]/), kind } });
      continue;
    }
    const item = ITEM.exec(line.text);
    const depth = LINE_DEPTH + (item ? item[1]!.length + 1 : line.text.search(/\S/));
    if (item || !introduced) closeFrom(depth);
    const leads = open.map(({ lead }) => lead);
    const found = sentencesIn(slice(line, item?.[0].length ?? 0));
    for (const sentence of found) sentences.push({ ...sentence, leads });

    const last = found.at(-1);
    introduced = last !== undefined && /[:：][*_]{0,2}$/.test(last.text);
    // A list item governs the items nested in it, with or without a colon.
    if (last && (introduced || item)) open.push({ depth, lead: { ...last, kind: 'line' } });
  }
  return sentences;
}
