import type { Bounds, Requirement } from '../../schemas/check.js';
import { quoted } from './describe.js';
import { CODE_BLOCK, END, LETTER, MARKDOWN, type Measure, MEASURES, UNSPACED } from './measures.js';

/** A requirement as a count of a pattern's matches. `runChecks` runs it, and the promptfoo export carries it. */
export type Probe = Measure & Bounds;

const r = String.raw;
const START = r`(?<![^])`;
/** Markup, quotation marks and punctuation may stand between a response's edge and its first or last words. */
const PADDING = r`[^\p{L}\p{N}]{0,40}`;
const SPACED_LETTER = r`^(?![${UNSPACED}])[\p{L}\p{N}]$`;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, r`\$&`);

/** The text as a pattern that starts, and if `whole` ends, at the edge of a word. Spacing and curly quotes are free. */
function literal(text: string, whole: boolean): string {
  const characters = [...text];
  const isLetter = (character = ''): boolean => new RegExp(SPACED_LETTER, 'u').test(character);
  const body = escape(text)
    .replace(/\s+/g, r`\s+`)
    .replace(/['’]/g, "['’]");
  return `${isLetter(characters[0]) ? `(?<!${LETTER})` : ''}${body}${whole && isLetter(characters.at(-1)) ? `(?!${LETTER})` : ''}`;
}

const anyOf = (phrases: string[]): string => `(?:${phrases.map((text) => literal(text, true)).join('|')})`;
const named = (noun: string): Measure['noun'] => [noun, noun];
const presence = (wanted: boolean): Bounds => (wanted ? { min: 1, max: null } : { min: null, max: 0 });

function countProbe({ of, min, max, divider, label }: Extract<Requirement, { kind: 'count' }>): Probe {
  const { noun } = MEASURES[of];
  if (label) return { noun, min, max, pattern: r`${literal(label, false)}\s*(?:\d+|[IVX]+\b)`, caseless: true };
  if (!divider) return { ...MEASURES[of], min, max };
  const mark = escape(divider);
  return { noun, min, max, pattern: r`(?=\S)(?<=(?:${START}|${mark})\s*)(?:(?!${mark})[^])+` };
}

/** Null for a requirement that takes more than counting: a data format, a language, a rubric. */
export function probeOf(requirement: Requirement): Probe | null {
  switch (requirement.kind) {
    case 'count':
      return countProbe(requirement);
    case 'phrase': {
      const { phrase, min, max, letter } = requirement;
      // "Meals" satisfies a call for "meal", but a limit on "war" doesn't reach "warm".
      const pattern = letter ? escape(phrase) : literal(phrase, max !== null);
      return { noun: [`use of "${phrase}"`, `uses of "${phrase}"`], pattern, min, max, caseless: true };
    }
    case 'choice':
      return {
        noun: named(quoted(requirement.phrases)),
        pattern: anyOf(requirement.phrases),
        ...presence(true),
        caseless: true,
      };
    case 'edge': {
      const { at, phrases, banned } = requirement;
      const pattern = at === 'start' ? `${START}${PADDING}${anyOf(phrases)}` : `${anyOf(phrases)}${PADDING}${END}`;
      return { noun: named(quoted(phrases)), pattern, ...presence(!banned), caseless: true };
    }
    case 'wrap': {
      const { open, close } = requirement;
      const [first, last] = open === '"' ? ['["“]', '["”]'] : [escape(open), escape(close)];
      return { noun: named(`${open}…${close}`), pattern: `${START}${first}[^]*${last}${END}`, ...presence(true) };
    }
    case 'case':
      return requirement.case === 'lower'
        ? { noun: ['capital letter', 'capital letters'], pattern: r`\p{Lu}`, ...presence(false) }
        : { noun: ['lowercase letter', 'lowercase letters'], pattern: r`\p{Ll}`, ...presence(false) };
    case 'format':
      if (requirement.format === 'plain-text') {
        return { noun: ['piece of Markdown', 'pieces of Markdown'], pattern: `${MARKDOWN}`, ...presence(false) };
      }
      return requirement.format === 'html'
        ? { noun: ['HTML element', 'HTML elements'], pattern: r`</[A-Za-z][A-Za-z\d]*>`, ...presence(true) }
        : null;
    default:
      return null;
  }
}

export const flagsOf = ({ caseless }: { caseless?: true }): string => (caseless ? 'gimu' : 'gmu');

/** Every match of a measure in the text. Ignored stretches turn to blanks, so offsets hold. */
export function matchesOf(
  measure: Pick<Probe, 'pattern' | 'ignore' | 'caseless'>,
  text: string,
): IterableIterator<RegExpExecArray> {
  const { pattern, ignore } = measure;
  const visible = ignore ? text.replace(new RegExp(ignore, 'gmu'), (found) => found.replace(/./g, ' ')) : text;
  return visible.matchAll(new RegExp(pattern, flagsOf(measure)));
}

export const countOf = (pattern: string, text: string): number =>
  Array.from(matchesOf({ pattern, ignore: CODE_BLOCK, caseless: true }, text)).length;
