import { anyOf } from '../../../patterns.js';
import { NOUN_VERBS, VERBS } from '../scan/words.js';
import { VERB } from './words.js';

const r = String.raw;

const FORBIDS =
  /^(?:(?:do not|don['’]t|never|try not to)|(?:you )?(?:must|should|shall|may|can)(?: ?not|n['’]t| never))(?: ever)?,? (?=\w)/i;
const OBLIGES = /^(?:(?:you )?(?:must|should|shall|need to|have to)|try to|(?:make|be) sure to|(?=always )) ?(?=\w)/i;
const OBJECT = anyOf('the an? each every all any only your it them this these');
const IMPERATIVE = new RegExp(
  r`^(?:only )?(?:${VERB}|${anyOf(VERBS)}|${anyOf(NOUN_VERBS)}(?= ${OBJECT} )) (?!(?:\S+ ){0,2}(?:must|should|is|are)\b)`,
  'i',
);
/** "Never merges" and "always on" describe; they give no order. */
const NO_VERB = new RegExp(
  r`^(?:always )?(?:\w+[^su\W]s|\w{3,}(?:[^e\W]ed|ing)|${OBJECT}(?<!only)|on|in|for|to|as|with|by|from)\b`,
  'i',
);
/** A second clause cannot follow "shall" along with the first. */
const SECOND_CLAUSE =
  /[;:!?—–→|]\s|[—→]| --? |\. [A-Z]|,? (?:and|but|or|then|,) ?(?:do not|don['’]t|never|always)\b|, (?:do not|don['’]t|never)\b/;
const LITERAL = /`[^`]*`|"[^"]*"|“[^”]*”|\([^()]*\)/g;
const PERSON = /\b(?:you|yours|yourself|I|me|my|we|us|our)\b/;

/** An English order as the words that can follow "the assistant shall"; null if it cannot be put so. */
export function asDuty(order: string): string | null {
  const text = order.replace(/^(?:please|also),? /i, '');
  const action = text.replace(FORBIDS.test(text) ? FORBIDS : OBLIGES, '');
  if (FORBIDS.test(text) || OBLIGES.test(text) ? NO_VERB.test(action) : !IMPERATIVE.test(text)) return null;
  const prose = action.replace(LITERAL, '_');
  if (SECOND_CLAUSE.test(prose) || PERSON.test(prose) || /[()"“”`]/.test(prose)) return null;
  const duty = action
    .replace(/^[A-Za-z]+/, (verb) => verb.toLowerCase())
    .replace(new RegExp(r`${LITERAL.source}|\byour\b`, 'g'), (found) => (found === 'your' ? 'its' : found));
  return FORBIDS.test(text) ? `not ${duty}` : duty;
}

const SET_PHRASE =
  /^(?:by default|as needed|(?:if|when|whenever|where|wherever|unless) (?:possible|needed|necessary|appropriate|relevant|in doubt|(?:explicitly )?(?:asked|told|requested)\b.*))$/i;
const CLAUSE = /^(?:if|when|whenever|unless|until) (?!to |not |so\b|yes\b|\w+ed\b|(?:it|this|that|they) )\S+ \S/i;

/** Whether a condition reads as it stands in front of "the assistant shall". "If yes" and "When to Use" do not. */
export const standsAlone = (condition: string): boolean =>
  SET_PHRASE.test(condition) || (CLAUSE.test(condition) && !/\byour?\b|^\w+ [A-Z]\w+ [A-Z]|[—→]| --? /.test(condition));
