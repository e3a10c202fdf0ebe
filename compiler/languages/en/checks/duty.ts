import { anyOf } from '../../../patterns.js';
import { VERB } from './words.js';

const r = String.raw;

const MARKUP = /\*\*|__/g;
const FORBIDS =
  /^(?:(?:do not|don['’]t|never|try not to)|(?:you )?(?:must|should|shall|may|can)(?: ?not|n['’]t| never))(?: ever)?,? (?=\w)/i;
const OBLIGES = /^(?:(?:you )?(?:must|should|shall|need to|have to)|try to|(?:make|be) sure to|(?=always )) ?(?=\w)/i;
const OTHER_VERBS = anyOf(
  'follow prefer check confirm run treat mask base quote define assume cover address stop call report',
);
const IMPERATIVE = new RegExp(r`^(?:only )?(?:${VERB}|${OTHER_VERBS}) (?!(?:\w+ )?(?:must|should|is|are)\b)`, 'i');

/** An English order as the words that can follow "shall"; null if it has a subject of its own, or is no order. */
export function asDuty(order: string): string | null {
  const text = order.includes('`') ? order : order.replace(MARKUP, '');
  const lower = (words: string): string => words.replace(/^[A-Za-z]+/, (verb) => verb.toLowerCase());
  if (FORBIDS.test(text)) return `not ${lower(text.replace(FORBIDS, ''))}`;
  if (OBLIGES.test(text)) return lower(text.replace(OBLIGES, ''));
  return IMPERATIVE.test(text) ? lower(text) : null;
}
