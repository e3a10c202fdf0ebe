// An exception often leans on the forbidden thing: "unless they ask for it". A directive no longer names that thing.
import type { DraftDirective } from '../../rewriting.js';

const KEEPS_ITS_FORM = /^(?:unless|even|except (?:when|where|if|in|on|as|during|while|to))\b/i;
const LEANS_ON_SPAN =
  /\b(?:one|ones|so|that|do|does|did|to)(?: first| too)?$|\b(?:it|them|they are)\b|^\w+(?: \w+)?(?: \w+ly)? (?:necessary|needed|required|essential|unavoidable|relevant|appropriate|useful|helpful|present|provided|given|stated)\b/i;
const REQUESTS = '(?:ask(?:s|ed)?|request(?:s|ed)?|instruct(?:s|ed)?|told|specified|prompted|insists?)';
const ENDS_IN_REQUEST = new RegExp(`\\b${REQUESTS}$`, 'i');
const ASKED_TO = new RegExp(`^(unless [\\w ]{0,30}?\\b${REQUESTS})(?: you)? to(?: do so)?$`, 'i');

const PERSON = '(?:I|we|they|(?:the|a) [a-z]+)(?: [a-z]+ly)?';
const WANTS_IT = new RegExp(
  `^(unless ${PERSON} (?:asks? for|requests?|uses?|wants?|needs?|requires?|allows?|calls? for)) (?:it|them|one)( first)?$`,
  'i',
);
const DOES_SO = new RegExp(`^(unless ${PERSON}) do(es)?(?: so)?( first)?$`, 'i');
const NEEDED =
  /^(?:unless|except (?:when|where|if))(?: it is| it['’]s| they are)?(?: (?:absolutely|strictly|really|truly))? (?:necessary|needed|required|essential|unavoidable)(?: ((?:for|by) [\w -]+))?$/i;

const USING = '(?:us(?:e|ing)|add(?:ing)?|includ(?:e|ing)|writ(?:e|ing)|giv(?:e|ing)|provid(?:e|ing))';
const FORBIDDEN_THING = new RegExp(
  `(?:\\b(?:not|don['’]?t|never|avoid) (${USING})|\\bavoid(?! \\w+ing\\b)|^no(?! \\w+ing\\b)) (?:any )?((?:(?! (?:in|for|when|like|such) )[\\w\` .-])+?),? $`,
  'i',
);

export const leansOnSpan = (words: string): boolean => LEANS_ON_SPAN.test(words);

/** The exception with the forbidden thing named in it. Null if that thing, or its part in the exception, is in doubt. */
function spelledOut(words: string, { span }: DraftDirective): string | null {
  const asked = ASKED_TO.exec(words);
  if (asked) return `${asked[1]} otherwise`;
  const [, verb = 'use', thing] = FORBIDDEN_THING.exec(span.text.slice(0, span.text.lastIndexOf(words))) ?? [];
  if (!thing || span.type !== 'N') return null;
  const wanted = WANTS_IT.exec(words);
  if (wanted) return `${wanted[1]} ${thing}${wanted[2] ?? ''}`;
  const done = /^us/i.test(verb) && DOES_SO.exec(words);
  if (done) return `${done[1]} ${done[2] ? 'uses' : 'use'} ${thing}${done[3] ?? ''}`;
  const needed = NEEDED.exec(words);
  if (!needed) return null;
  return `with an exception for ${thing} ${needed[1] ? `needed ${needed[1]}` : 'whose need you can state in 1 sentence'}`;
}

/** The words that follow a directive in place of the span's exception, or null if none would keep its meaning. */
export function exceptionOf(words: string, draft: DraftDirective): string | null {
  if (leansOnSpan(words)) return spelledOut(words, draft);
  if (KEEPS_ITS_FORM.test(words))
    return ENDS_IN_REQUEST.test(words) && !/otherwise/i.test(words) ? `${words} otherwise` : words;
  return words.replace(/^(?:except(?: for)?|other than|apart from|aside from|besides)/i, 'with an exception for');
}
