import { countWhile, type Range } from '../offsets.js';
import { regionsOf } from '../constraints/find-spans.js';
import { ConditionTracker, join } from './condition-tracker.js';
import { limitOf, linesOf, type Line } from './outline.js';
import { plain, wordingOf, wordsOf } from './wording.js';

/**
 * When an instruction applies, and to what. Two instructions are compared only where these are equal, and whatever is
 * not understood makes them differ: a missed conflict costs less than a false one.
 */
export interface Setting {
  /** Its section, and the conditions that govern it. */
  occasion: string;
  /** The piece of work that it describes; empty for the whole reply. */
  piece: string;
  /** What else its sentence is about. */
  subject: string;
}

/** A sentence of a prompt. */
export interface Statement extends Range, Setting {
  text: string;
  /** The text with its code and quotations blanked out. */
  prose: string;
  /** What it takes over from the sentences before it. */
  inherited: Omit<Setting, 'subject'>;
  /** It asks for the reply as a whole. */
  isTask: boolean;
  /** Where its list item starts, if it stands in one. */
  item?: number;
}

export interface Reading {
  statements: Statement[];
  /** The prompt without its code blocks and front matter, at the same offsets. */
  blocksBlanked: string;
  protected: Range[];
}

/** A longer run with no sentence end is data. The cap also keeps every pattern's cost linear in the prompt. */
const MAX_SENTENCE = 1200;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|etc|vs|approx))[.!?]["”')*]*(?=\s|$)|[。！？]/g;
const LITERAL = /`[^`]*`|"[^"]*"|“[^”]*”|「[^」]*」|(?<!\w)'[^']*'(?!\w)/g;
const LEADING_LABEL = /^([^:：]{1,60})[:：]\s*\S/;
const CROSSED_OUT = /^(?:❌|✗|✘|🚫|⛔)/;

/** The last of the ordered ranges that starts at or before `at`, if it reaches that far. */
export function rangeAt<T extends Range>(ranges: readonly T[], at: number): T | undefined {
  const range = ranges[countWhile(ranges.length, (index) => ranges[index]!.from <= at) - 1];
  return range && at < range.to ? range : undefined;
}

/** A sentence's setting, given what it inherits. `isTask` says that it asks for the reply as a whole. */
export function settingOf(sentence: string, inherited: Statement['inherited'], isTask = false): Setting {
  const text = plain(sentence).replace(LITERAL, ' ');
  const wording = wordingOf(text);
  const subject = wordsOf(text.replace(wording.measures, ' ').replace(wording.general, ' '));
  const label = limitOf(LEADING_LABEL.exec(plain(sentence))?.[1] ?? '');
  if (isTask) return { ...inherited, subject: '' };
  if (wording.role.test(text)) return { ...inherited, subject };
  const cue = text.search(wording.condition);
  const condition = cue < 0 ? '' : join(text.slice(cue).split(/[,，]/)[0]!, ...(sentence.match(LITERAL) ?? []));
  const occasion = join(inherited.occasion, label, condition, CROSSED_OUT.test(text) ? 'not' : '');
  const asks = wording.task.test(text);
  if (subject && (asks || wording.piece.test(text))) {
    return { occasion, piece: asks ? text : subject, subject: wording.secondPiece.test(text) ? subject : '' };
  }
  return { occasion, piece: wording.whole.test(text) ? '' : inherited.piece, subject };
}

function blankOut(text: string, inert: readonly Range[]): string {
  let prose = '';
  for (const { from, to } of inert) {
    prose += text.slice(prose.length, from) + text.slice(from, to).replace(/[^\n]/g, ' ');
  }
  return prose + text.slice(prose.length);
}

/** Joins the lines of a wrapped sentence. */
function unwrap(lines: Line[], text: string): Line[] {
  const joined: Line[] = [];
  for (const line of lines) {
    const last = joined.at(-1);
    const follows = last && !line.opens && line.indent === null && line.section === last.section;
    if (follows && /^\s*[a-z]/.test(text.slice(line.from, line.to))) last.to = line.to;
    else joined.push({ ...line });
  }
  return joined;
}

function sentencesOf(line: Range, text: string, prose: string): Range[] {
  const ends = Array.from(prose.slice(line.from, line.to).matchAll(SENTENCE_END), (end) => end.index + end[0].length);
  return [...ends, line.to - line.from].flatMap((end, index) => {
    const from = line.from + (ends[index - 1] ?? 0);
    const sentence = text.slice(from, line.from + end);
    if (sentence.length > MAX_SENTENCE || !prose.slice(from, line.from + end).trim()) return [];
    return { from: from + sentence.length - sentence.trimStart().length, to: from + sentence.trimEnd().length };
  });
}

/** The sentence that asks for the reply as a whole: the prompt's only task, before any other instruction. */
function soleTask(sentences: Range[], prose: string): Range | undefined {
  const says = (range: Range, what: 'task' | 'role' | 'secondPiece') => {
    const text = plain(prose.slice(range.from, range.to));
    return wordingOf(text)[what].test(text);
  };
  const first = sentences.find((sentence) => !says(sentence, 'role'));
  if (!first || !says(first, 'task') || says(first, 'secondPiece')) return undefined;
  return sentences.some((sentence) => sentence !== first && says(sentence, 'task')) ? undefined : first;
}

/** Splits a prompt into sentences, each with its setting. */
export function readStatements(text: string): Reading {
  const regions = regionsOf(text);
  const prose = blankOut(text, regions.inert);
  const blocks = regions.inert.filter(({ from, to }) => text.slice(from, to).trim().includes('\n'));
  const blocksBlanked = blankOut(text, blocks);
  const lines = unwrap(linesOf(blocksBlanked), text).map((line) => ({
    line,
    sentences: sentencesOf(line, text, prose),
  }));
  const task = soleTask(
    lines.flatMap(({ sentences }) => sentences),
    prose,
  );
  const conditions = new ConditionTracker();
  const statements: Statement[] = [];
  for (const { line, sentences } of lines) {
    conditions.enter(line);
    if (sentences.length === 0) conditions.recordName();
    for (const range of sentences) {
      const sentence = text.slice(range.from, range.to);
      const inherited = { occasion: conditions.occasion, piece: conditions.piece };
      const isTask = range === task;
      const setting = settingOf(sentence, inherited, isTask);
      const statement = {
        from: range.from,
        to: range.to,
        text: sentence,
        prose: prose.slice(range.from, range.to),
        inherited,
        isTask,
        item: conditions.item,
        ...setting,
      };
      conditions.record(statement);
      statements.push(statement);
    }
  }
  return { statements, blocksBlanked, protected: regions.protected };
}
