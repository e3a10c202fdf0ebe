// A directive can be right and still spoil its sentence. These checks read the words on either side of the span.
import { anyOf } from '../../../patterns.js';
import type { DraftDirective } from '../../rewriting.js';
import { otherSense } from './senses.js';
import { VERBS } from './verbs.js';

const LINKS = anyOf('and but so then please pls kindly also just always now finally however otherwise yet instead');
const CUE = anyOf(`no not never avoid avoiding without don['’]?t do`);
const BACK_REFERENCE = anyOf('it they them these those this that such doing');
const REASON = anyOf('because since as');
const PURPOSE = anyOf('so to for throughout');

const STARTS_CLAUSE = new RegExp(`(?:[^\\p{L}\\d\\s]|\\b${LINKS})\\s*$`, 'iu');
const NEEDS_VERB = /\b(?:to|you|should|must|will)\s+$/i;
const NEGATED = new RegExp(`(?:\\b(?:not|never|or|nor)|n['’]t)(?: to)?\\s+$`, 'i');

const ENDS_SENTENCE = /^[ \t]*(?:[.!?)\]<|"”\r\n]|$|\p{Extended_Pictographic})/u;
const EXPLAINED = /^[ \t]*(?:[:(—–]|--? )/;
/** An example of what is wanted is still one after the directive. */
const EXEMPLIFIED = /^ \((?:e\.g\.|for example|such as|like )/i;
const CONTRASTED = new RegExp(`^;\\s*(?!\\s|${CUE}\\b)|^, (?:prefer|just|simply)\\b`, 'i');
const PRINCIPLE_NAME = /^(?:[A-Z][\w'’-]*(?: |$)){2,}$/;
const GIVES_ALTERNATIVE = /\b(?:instead|rather)\b(?! of| than)|^\W*instead\b/i;
const REFERS_BACK = new RegExp(
  `^(?:,? ${REASON} |[.!,]\\s+)(?:${BACK_REFERENCE}\\b(?! should| must)|if you (?:do|must|have to|need to)\\b(?! not))|^,? which\\b`,
  'i',
);
const NEXT_WORD = new RegExp(`^\\s*[,;]?\\s*(?:(?:${LINKS}|(?!apply|reply)[a-z]{3,12}ly)\\s+){0,3}([a-z'’]+)`, 'i');
const OPENS_CLAUSE = new RegExp(
  `^(?:${CUE}|${REASON}|${PURPOSE}|${anyOf('you your i we it the each every if when while only thanks please')})$`,
  'i',
);

const RELAYING = anyOf('tell ask remind advise teach instruct warn urge encourage');
const RELAYED = new RegExp(
  `\\b${RELAYING}(?:s|ing)? (?:him|her|them|everyone|(?:the|my|our|your|a) \\w+|\\w+s)(?: to\\b|:)`,
  'i',
);

/** After "write a sign", "swearing is forbidden" is the sign's wording. */
const POSTED = /\b(?:sign|notice|poster|flyer|announcement|policy|rules for)\b[^\n]*$/i;

/** In "must be safe (no side effects)" the span defines a word, and gives no order. */
const GLOSSES = /\b(?:be|is|are) \w+ \($/;
/** "Keep it" and "advise on how" are no orders by themselves, so a directive cannot hang on them. */
const UNFINISHED_ACTION = /^(?:keep|make|have|leave|get|put)\b|\b(?:how|what|why|whether)$/i;

const lastWords = (before: string): string => before.slice(-40).replace(/[*_]/g, '');

export const startsSentence = (lead: string): boolean => !/[\p{L}\d,;:]/u.test(lead);

/** After "remember to" or "you should", the directive has to start with its verb. */
export const needsVerb = (before: string): boolean => NEEDS_VERB.test(lastWords(before));

export const followsComma = (before: string): boolean => /[,;:(—–]\s*$/.test(lastWords(before));

/** Why no directive would read well in the span's place, or null if one would. */
export function misfit(draft: DraftDirective): string | null {
  const { span, form, before, after, lead, tail, later } = draft;
  if (RELAYED.test(lead)) return 'it is an order to pass on to someone else';
  if (form === 'ban' && POSTED.test(before)) return 'it may be what the text should say';
  const sense = otherSense(draft);
  if (sense) return sense;
  const { action = '', object = '' } = draft.slots;
  if (UNFINISHED_ACTION.test(`${action} ${object}`.trim())) return 'its order is incomplete without it';
  const previous = lastWords(before);
  const next = after.replace(/^[*_]+/, '');
  const opens = form === 'phrase' || startsSentence(lead) || STARTS_CLAUSE.test(previous) || needsVerb(before);
  if (!opens || NEGATED.test(previous)) return 'it depends on the words before it';
  if (span.type === 'V' && EXEMPLIFIED.test(next)) return null;
  if (EXPLAINED.test(next)) return 'the prompt goes on to say what it means';
  if (GLOSSES.test(previous)) return 'it defines the word before it';
  if (previous.endsWith('(') && PRINCIPLE_NAME.test(span.text)) return 'it is the name of a principle';
  if (
    span.type === 'N' &&
    (CONTRASTED.test(next) || GIVES_ALTERNATIVE.test(tail + (/[.!?]$/.test(tail) ? (later[0] ?? '') : '')))
  ) {
    return 'the prompt already says what to do instead';
  }
  if (span.type === 'N' && REFERS_BACK.test(next)) return 'the words after it refer to what it forbids';
  if (ENDS_SENTENCE.test(next)) return null;
  const word = NEXT_WORD.exec(next)?.[1]?.toLowerCase() ?? '';
  const isAdverbial = span.type === 'V' && /^, [a-z]+ing\b/.test(next);
  return VERBS.has(word) || OPENS_CLAUSE.test(word) || isAdverbial ? null : 'its sentence runs on past it';
}
