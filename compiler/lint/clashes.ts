import type { Bounds, Format, Requirement, Unit } from '../../schemas/check.js';
import type { Act } from '../constraints/acts.js';
import { wordsOf } from '../constraints/wording.js';

type OfKind<Kind> = Extract<Requirement, { kind: Kind }>;

/** How far a reply may stray from "about 500 words" before it plainly fails. */
const TOLERANCE = 1.5;

/** A reply never has more of the key than of any unit in its list. */
const NEVER_MORE_THAN: Partial<Record<Unit, Unit[]>> = {
  sentences: ['words', 'characters'],
  paragraphs: ['sentences', 'lines', 'words', 'characters'],
  lines: ['words', 'characters'],
  items: ['lines', 'words'],
  bullets: ['items', 'lines', 'words'],
  'numbered-items': ['items', 'lines', 'words'],
};
const LONGEST_SENTENCE_WORDS = 100;
const MARKS: Partial<Record<Unit, RegExp>> = {
  commas: /[,，]/,
  'exclamation-marks': /[!！]/,
  'question-marks': /[?？]/,
  emoji: /\p{Emoji_Presentation}/u,
};
const DATA_FORMATS: Format[] = ['json', 'yaml', 'xml', 'csv'];
const MARKDOWN_UNITS: Unit[] = ['tables', 'headings', 'bold-phrases', 'italic-phrases'];

const exceeds = (floor: Bounds, ceiling: Bounds, slack = 1): boolean =>
  floor.min !== null && ceiling.max !== null && floor.min > ceiling.max * slack;

/** The most of the floor's unit that one of the ceiling's can hold; undefined if there is no limit. */
function capacityOf(floor: Unit, ceiling: Unit, wordLength: number): number | undefined {
  if (floor === 'words' && ceiling === 'characters') return 1 / wordLength;
  if (floor === 'words' && ceiling === 'sentences') return LONGEST_SENTENCE_WORDS;
  return floor === ceiling || NEVER_MORE_THAN[floor]?.includes(ceiling) ? 1 : undefined;
}

function countsClash(floor: OfKind<'count'>, ceiling: OfKind<'count'>, wordLength: number): boolean {
  const capacity = capacityOf(floor.of, ceiling.of, wordLength);
  const slack = floor.approximate || ceiling.approximate ? TOLERANCE : 1;
  return capacity !== undefined && exceeds(floor, ceiling, capacity * slack);
}

/** The texts of which a reply must hold one. */
function wordsAskedBy(asks: Requirement): string[] {
  if (asks.kind === 'phrase') return asks.min && !asks.letter ? [asks.phrase] : [];
  return asks.kind === 'choice' || (asks.kind === 'edge' && !asks.banned) ? asks.phrases : [];
}

const spaced = (text: string): string => ` ${wordsOf(text.toLowerCase())} `;

function bans(ban: Requirement, text: string): boolean {
  if (ban.kind === 'count') return ban.max === 0 && MARKS[ban.of]?.test(text) === true;
  // A phrase with marks in it, such as "==" or "any[]", is banned only as it is spelled.
  return ban.kind === 'phrase' && ban.max === 0 && spaced(text).includes(` ${ban.phrase.toLowerCase()} `);
}

function edgesClash(wanted: OfKind<'edge'>, other: OfKind<'edge'>): boolean {
  if (wanted.banned || wanted.at !== other.at) return false;
  const extend = (long: string, short: string) =>
    long.toLowerCase()[wanted.at === 'start' ? 'startsWith' : 'endsWith'](short.toLowerCase());
  if (other.banned) return wanted.phrases.every((phrase) => other.phrases.some((banned) => extend(phrase, banned)));
  return !wanted.phrases.some((one) => other.phrases.some((two) => extend(one, two) || extend(two, one)));
}

/** Whether a reply that is wholly in this format has no room for what the other asks. */
export function formatExcludes({ format }: OfKind<'format'>, other: Requirement): boolean {
  const isData = DATA_FORMATS.includes(format);
  if (other.kind === 'count') {
    const excluded = MARKDOWN_UNITS.includes(other.of) || (format === 'json' && other.of === 'bullets');
    return excluded && (other.min ?? 0) > 0 && (isData || format === 'plain-text') && format !== 'csv';
  }
  if (other.kind === 'edge')
    return format === 'json' && !other.banned && other.phrases.every((text) => /^[\w ,.!]+$/.test(text));
  if (other.kind !== 'format' || other.format === format) return false;
  if (format === 'plain-text' && other.format === 'html') return true;
  if (other.format === 'markdown') return isData || format === 'plain-text';
  return isData && (DATA_FORMATS.includes(other.format) || (other.format === 'html' && format !== 'xml'));
}

function rulesOut(a: Requirement, b: Requirement, wordLength: number): boolean {
  const asked = wordsAskedBy(a);
  if (asked.length > 0 && asked.every((text) => bans(b, text))) return true;
  switch (a.kind) {
    case 'count':
      return b.kind === 'count' && countsClash(a, b, wordLength);
    case 'phrase':
      return b.kind === 'phrase' && a.phrase.toLowerCase() === b.phrase.toLowerCase() && exceeds(a, b);
    case 'edge':
      return b.kind === 'edge' && edgesClash(a, b);
    case 'case':
      if (b.kind === 'count' && b.of === 'capital-words') return a.case === 'upper' ? b.max === 0 : Boolean(b.min);
      return b.kind === 'case' && a.case !== b.case;
    case 'language':
      return b.kind === 'language' && a.language !== b.language;
    case 'format':
      return formatExcludes(a, b);
    default:
      return false;
  }
}

/** A ban covers the same act and, if that is always asked for, a narrower one: "questions", "a follow-up question". */
function covers(ban: Act, order: Act): boolean {
  if (ban.option !== 'never' || order.option === 'never') return false;
  if (ban.sense && order.sense && ban.sense !== order.sense) return false;
  if (ban.isClause && order.option !== 'always') return false;
  const [banned, asked] = [ban.object!, order.object!];
  if (banned === asked) return !ban.puts || banned.trim() !== '';
  if (order.option !== 'always') return false;
  // In "write comments in English", what follows the object says how it is done, if it is done.
  if (!ban.puts) return asked.startsWith(banned);
  return asked.endsWith(banned) && asked.split(' ').length <= banned.split(' ').length + 2;
}

/** Whether no text can meet both, in a language whose words take at least `wordLength` characters. */
export function clash(a: Requirement | Act, b: Requirement | Act, wordLength: number): boolean {
  if (a.kind !== 'act' && b.kind !== 'act') return rulesOut(a, b, wordLength) || rulesOut(b, a, wordLength);
  if (a.kind !== 'act' || b.kind !== 'act' || a.choice !== b.choice) return false;
  return a.object === null ? a.option !== b.option : covers(a, b) || covers(b, a);
}
