import type { Bounds, Format, Requirement, Unit } from '../../schemas/check.js';

type Of<Kind> = Extract<Requirement, { kind: Kind }>;

/** How far a reply may stray from "about 500 words" before it plainly fails. */
const TOLERANCE = 1.5;

/** A reply never has more of the key than of any unit in its list. */
const NEVER_MORE_THAN: Partial<Record<Unit, Unit[]>> = {
  words: ['characters'],
  sentences: ['words', 'characters'],
  paragraphs: ['sentences', 'lines', 'words'],
  bullets: ['items', 'lines'],
  'numbered-items': ['items', 'lines'],
};
const DATA_FORMATS: Format[] = ['json', 'yaml', 'xml', 'csv'];
const MARKDOWN_UNITS: Unit[] = ['tables', 'headings', 'bold-phrases', 'italic-phrases'];

const exceeds = (floor: Bounds, ceiling: Bounds, slack = 1): boolean =>
  floor.min !== null && ceiling.max !== null && floor.min > ceiling.max * slack;

function countsClash(floor: Of<'count'>, ceiling: Of<'count'>): boolean {
  const comparable = floor.of === ceiling.of || NEVER_MORE_THAN[floor.of]?.includes(ceiling.of);
  return comparable === true && exceeds(floor, ceiling, floor.approximate || ceiling.approximate ? TOLERANCE : 1);
}

function edgesClash(wanted: Of<'edge'>, other: Of<'edge'>): boolean {
  if (wanted.banned || wanted.at !== other.at) return false;
  const extend = (long: string, short: string) =>
    long.toLowerCase()[wanted.at === 'start' ? 'startsWith' : 'endsWith'](short.toLowerCase());
  if (other.banned) return wanted.phrases.every((phrase) => other.phrases.some((banned) => extend(phrase, banned)));
  return !wanted.phrases.some((one) => other.phrases.some((two) => extend(one, two) || extend(two, one)));
}

/** Whether a reply that is wholly in this format has no room for what the other asks. */
export function formatExcludes({ format }: Of<'format'>, other: Requirement): boolean {
  const isData = DATA_FORMATS.includes(format);
  if (other.kind === 'count') {
    const excluded = MARKDOWN_UNITS.includes(other.of) || (format === 'json' && other.of === 'bullets');
    return excluded && (other.min ?? 0) > 0 && (isData || format === 'plain-text') && format !== 'csv';
  }
  if (other.kind !== 'format' || other.format === format) return false;
  if (other.format === 'markdown') return isData || format === 'plain-text';
  return isData && DATA_FORMATS.includes(other.format);
}

function rulesOut(a: Requirement, b: Requirement): boolean {
  switch (a.kind) {
    case 'count':
      return b.kind === 'count' && countsClash(a, b);
    case 'phrase':
      return b.kind === 'phrase' && a.phrase.toLowerCase() === b.phrase.toLowerCase() && exceeds(a, b);
    case 'edge':
      return b.kind === 'edge' && edgesClash(a, b);
    case 'case':
      return b.kind === 'case' && a.case !== b.case;
    case 'language':
      return b.kind === 'language' && a.language !== b.language;
    case 'format':
      return formatExcludes(a, b);
    default:
      return false;
  }
}

/** Whether no text can meet both requirements. */
export const clash = (a: Requirement, b: Requirement): boolean => rulesOut(a, b) || rulesOut(b, a);
