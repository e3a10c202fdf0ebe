// A string is often a template too, filled in later by `.format`, `%` or a prompt library.
import { decodeTemplate } from '../templates/engines.js';
import { decode, isRun, type Layer, type Part, textOf } from '../templates/parts.js';

export type Placeholders = 'braces' | 'percent' | 'dollar' | 'jinja' | 'mustache' | 'none';

/** A layer in which a sign is written twice to stand for itself. Any other match is a field. */
const doubling = (pattern: RegExp, signs: RegExp): Layer => ({
  pattern,
  read: ([found]) => (found.length === 2 && found[0] === found[1] ? found[0]! : { hole: found }),
  escape: (text) => text.replace(signs, '$&$&'),
});

export const BRACES = doubling(/\{\{|\}\}|\{(?:[^{}]|\{\w*\})*\}/g, /[{}]/g);
const PERCENT = doubling(/%%|%(?:\(\w+\))?[-+#0]*[\d*]*(?:\.[\d*]+)?[sdrfigexXa]/g, /%/g);
const DOLLAR = doubling(/\$\$|\$\{\w+\}|\$[A-Za-z_]\w*/g, /\$/g);

const FIELD = /\{\{|\}\}|(\{(?:[A-Za-z_][\w.[\]]*|\d*)(?:![rsa])?(?::[^{}\s]*)?\})/g;

/** Whether `str.format` would accept the text, and fill something in. */
const isFormatString = (text: string): boolean =>
  [...text.matchAll(FIELD)].some(([, field]) => field) && !/[{}]/.test(text.replace(FIELD, ''));

const isPercentFormat = (text: string): boolean =>
  /%(?:\(\w+\))?[sdr]\b/.test(text) && !text.replace(PERCENT.pattern, '').includes('%');

/**
 * `filledBy` is what the file was seen to do with the string. Failing that the text decides, since many a template is
 * filled in another file: there, a doubled brace too many does no harm, and one too few raises an error.
 */
export function placeholdersOf(parts: Part[], filledBy: Placeholders | undefined, mayBeFormat: boolean): Placeholders {
  const text = textOf(parts.filter(isRun));
  if (filledBy === 'percent') return filledBy;
  if (/\{%-?\s*(?:if|for|set|raw|include)\b/.test(text) && !text.includes('{{%')) return 'jinja';
  const hasTags = /\{\{[-~#/]?\s*[\w$.]+[^{}":]*\}\}/.test(text);
  if (filledBy === 'braces' && !(hasTags && /\{\{ \w/.test(text) && !isFormatString(text))) return filledBy;
  if (filledBy === 'dollar') return hasTags ? 'jinja' : filledBy;
  if (filledBy === 'jinja') return filledBy;
  if (mayBeFormat && isFormatString(text)) return 'braces';
  if (mayBeFormat && isPercentFormat(text)) return 'percent';
  return hasTags ? 'mustache' : 'none';
}

export function decodePlaceholders(parts: Part[], style: Placeholders): Part[] {
  if (style === 'jinja' || style === 'mustache') return decodeTemplate(parts, style);
  return style === 'none' ? parts : decode(parts, { braces: BRACES, percent: PERCENT, dollar: DOLLAR }[style]);
}
