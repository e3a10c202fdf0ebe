import type { Bounds, Requirement } from '../../../../schemas/check.js';
import { allIn, groupOf, quotationsIn, rangeOf } from '../../../constraints/checks/passages.js';
import { isMasked, QUOTE } from '../../../document/mask.js';
import { NONE, phrase, SOME } from '../../../constraints/checks/requirements.js';
import type { Match } from '../../../constraints/checks/types.js';
import type { Passage } from '../../../document/types.js';
import { anyOf, source } from '../../../patterns.js';
import { amountsIn, asFrequency, boundsOfAmount } from './amounts.js';
import { type Clause, isNegated } from './clauses.js';
import { MODAL, RULED_OUT, USE } from './words.js';
import { CARDINAL_WORD } from '../numbers.js';

const r = String.raw;

const GRAMMAR = anyOf(`
  and or nor in at to of that which with for from as is are a an the your you it this should must can cannot do
  not no more less fewer like such count limit word words by on anywhere throughout above below before after
  following exactly only once twice when if unless than per each instead
`);
const BARE = r`(?!${GRAMMAR}\b)[a-zà-ÿ][\wà-ÿ'’-]*(?![\wà-ÿ'’-])`;
const AND = r`(?:,? (?:and|or|nor|and/or|as well as|plus) (?:the (?:key)?word )?|, ?|/)`;
const SEPARATOR = new RegExp(AND, 'i');
const listOf = (item: string): string => `${item}(?:${AND}${item}){0,40}`;
export const QUOTES = r`${QUOTE}(?:(?:${AND}| )${QUOTE}){0,40}`;

const NAME = r`remarks?|(?:key ?)?words?|phrases?|terms?|expressions?|strings?|name|letters?|sentence`;
const NAMED = r`(?:${NAME})(?: (?:like|such as|of))?[:,]? [(\[]?(?<quoted>${QUOTES})`;
const LISTED = r`(?:${NAME})(?: in (?:your|the) \w+)?: ?[(\[]?(?<listed>${listOf(`(?:${QUOTE}|${BARE}(?: ${BARE})?)`)})`;
const UNQUOTED = r`(?:(?:the|following) (?:(?:key ?)?words?|name|terms(?= \S+(?:,| and | or )))|(?<!\bnot )key ?words?) (?<bare>${listOf(BARE)})(?! ${BARE}(?<!\b(?:appears?|occurs?|shows?|needs?|has|have|multiple|somewhere|${CARDINAL_WORD}|all|both|never|may|isn['’]t|aren['’]t)))`;
const LETTERS = r`letters? (?<letters>${listOf(r`[a-z](?![\w'’-])`)})(?! (?:friend|lot)\b)`;
const OBJECT = r`(?:${USE}|avoid|omit|exclude|skip|no|without|ban|leave out|work in|neither|call (?:anything|it|them|things|yourself)(?: an?)?|(?:describe|refer to) (?:anything|products|things|yourself) as(?: an?)?|(?:work|weave|slip|keep|leave)(?= ${QUOTES} (?:in|into|out)\b)|free of|clear of|away from|other wording for)(?: either| both| any of)?:? (?<object>${QUOTES})`;
const SUBJECT = r`(?:^|(?<=\b(?:sure|ensure|that) ))(?<subject>${QUOTES})(?= (?:${MODAL}|${RULED_OUT}|(?:both |all |never )?(?:appears?|shows? up)))`;
const CUE = /\ue000|\b(?:the|following|key) ?(?:words?|name|terms)\b|\bletters? \w\b|:/i;
const PHRASES = new RegExp(r`\b(?:${NAMED}|${LISTED}|${LETTERS}|${UNQUOTED}|${OBJECT})|${SUBJECT}`, 'dgi');

const LABELLED = new RegExp(
  r`^(?<label>[^:\ue000]{5,100}):[*_]* [(\[]?(?<list>${listOf(`(?:${QUOTE}|${BARE}(?: ${BARE})?)`)})[)\]]?$`,
  'di',
);
const labelWords = anyOf(`
  the these this those following below all both each every any none one of to in your you it i a and that are is be do not
  don['’]t never no must should shall may can(?:not|['’]t)? needs? ha(?:ve|s) make sure ensure please strictly here
  list use used using include[ds]? contains? mention(?:ed)? say appears? show up work somewhere anywhere avoid(?:ed)?
  leave out omit skip forget miss exact(?:ly)? required mandatory must-have banned forbidden prohibited taboo
  blacklisted disallowed off[-_]limits allowed permitted aren['’]t steer stay clear away from key_?words? words? terms?
  phrases? expressions? response reply answer text at_least_once ${CARDINAL_WORD}(?=_(?:key_?)?(?:words|terms|phrases))
`);
/** A label with any other word may ask for more than presence, or for something else: "define these terms". */
const PLAIN_LABEL = new RegExp(r`^(?:${labelWords}(?:[ ,]+|$))+$`, 'i');
const A_LIST_OF_WORDS = /\b(?:(?:key ?)?words?|terms?|phrases?|expressions?)\b/i;
const BANNING = /\b(?:none of|banned|forbidden|prohibited|taboo|blacklisted|disallowed|off[- ]limits)\b/i;
const REQUIRING =
  /\b(?:required|mandatory|must|include[ds]?|contains?|mention(?:ed)?|appears?|show up|work in|use|leave out|omit|skip|forget|miss)\b/i;

/** How often is said soon after the phrase, and before any other phrase. */
const NEXT_PHRASE = /[.;\ue000]|\b(?:the (?:key)?word|the letter)\b/i;
const REACH = 50;
const AND_OTHERS = /^,? (?:etc\b|(?:and|or) (?:any |other|similar|anything|the like))/i;
const CALLS_FOR = new RegExp(
  r`(?:\b|(?=n['’]t))(?:${USE}|with|feature|needs?|repeat|(?:work|weave|fit|slip)(?: in)?|featuring|(?:not|never|n['’]t) (?:omit|skip|leave out|forget|miss|drop))\b(?: [\w-]+){0,5}:? ?$`,
  'i',
);
const APPEARS = new RegExp(
  r`^[)\]]? (?:${MODAL} )?(?:\w+ )?(?:appears?|occurs?|shows? up|features?|(?:be|is|are) (?:(?:all|both) )?(?:used|included|mentioned|present|required|mandatory|in\b))`,
  'i',
);
const DISALLOWED = new RegExp(
  r`^[)\]]? (?:(?:should|must|can|may|shall|do|does)(?: ?not|n['’]t|['’]t| never)|(?:is|are) not|never (?:appears?|shows? up)|${RULED_OUT})\b`,
  'i',
);
/** The phrase is what another kind of check is about, or an example, or one side of a swap. */
const SPOKEN_FOR = new RegExp(
  source`
    \b${anyOf('start begin end finish open close conclude')}\w* (?:[\w'-]+ ){0,5}(?:with|by) (?:[\w-]+ ){0,3}$
    |\b${anyOf('replace define translate for about after before of on than given rewrite means? called example e[.]g[.]')}
    ,? (?:the |this |following )*$`,
  'i',
);
/** "Use `const`" and "use 'we' for the company" choose between wordings, without asking that either occur. */
const IS_A_CHOICE = /^ (?:instead|rather|over|for|as|to|when|if|not)\b/i;

function phrasesIn(list: Passage): string[] {
  if (isMasked(list.text)) {
    const quotations = quotationsIn(list);
    // American style puts the list's commas inside the quotation marks.
    return quotations.map((text) => text.replace(/(?<=^\S*\w)[,.]$|(?<=\w),$/, '').trim()).filter(Boolean);
  }
  return list.raw.split(SEPARATOR);
}

function boundsFor(clause: Clause, match: RegExpExecArray, list: Passage): Bounds | null {
  const { from, to } = rangeOf(match);
  const before = clause.text.slice(0, from);
  const after = clause.text.slice(to);
  const isObject = match.groups!.object !== undefined;
  const negated =
    isNegated(clause, list.from - clause.from) ||
    DISALLOWED.test(after) ||
    (/^ out\b/.test(after) && /\b(?:keep|leave)\b/i.test(clause.text.slice(0, to))) ||
    /\bnone of (?:the |these |following )*$/i.test(before);
  const rest = after.split(NEXT_PHRASE, 1)[0]!;
  const times = amountsIn(rest)
    .map((amount) => asFrequency(amount, rest))
    .find((amount) => amount && amount.from <= REACH);
  if (times) return boundsOfAmount(times, negated);
  if (
    !isObject &&
    SPOKEN_FOR.test(before) &&
    !/\b(?:use|any|all|both|each|none|instances?|free|clear) of (?:the |these |following )*$/i.test(before)
  )
    return null;
  // "Never leave 'x' out" asks for it.
  if (/^ out\b/.test(after) && isNegated(clause, from)) return SOME;
  if (negated)
    return /\b(?:overuse|repeat|change|remove|alter|translate|too|explain)(?: (?!without)\w+){0,2} $/i.test(before) ||
      /^ too\b/.test(after)
      ? null
      : NONE;
  if (/\b(?:like|such as)\b/i.test(match[0])) return null;
  if (isObject && /^(?:keep|leave|call|describe|refer)/i.test(match[0])) return null;
  if (isObject)
    return IS_A_CHOICE.test(after) ||
      list.raw.startsWith('`') ||
      (/^(?:us|writ|output|return)/i.test(match[0]) && !/^ in (?:each|every) /i.test(after))
      ? null
      : SOME;
  return CALLS_FOR.test(before) || APPEARS.test(after) || /^(?:required )?$/i.test(before) ? SOME : null;
}

/** "Banned words: …", "make sure these terms all appear: …": the words before the colon say what to do with the list. */
function readLabelledList(clause: Clause): Match[] {
  const match = LABELLED.exec(clause.text);
  if (!match) return [];
  const { label } = match.groups!;
  const isBanned = BANNING.test(label!) || isNegated(clause, label!.length);
  if (!A_LIST_OF_WORDS.test(label!) || (!isBanned && !REQUIRING.test(label!))) return [];
  if (!PLAIN_LABEL.test(label!)) return [];
  const list = groupOf(clause, match, 'list')!;
  const phrases = phrasesIn(list);
  const isChoice = !isBanned && (/\bone of\b/i.test(label!) || / or /i.test(list.text));
  const requirements: Requirement[] = isChoice
    ? [{ kind: 'choice', phrases }]
    : phrases.map((text) => phrase(text, isBanned ? NONE : SOME));
  return requirements.map((requirement) => ({ ...rangeOf(match), requirement }));
}

const KEY_LIST = listOf(r`(?:${QUOTE}|(?!(?:and|or|the|an?|only|each|that|for|in|as)\b)[a-z_]\w*\b)`);
const KEY = '(?:keys?|fields?|properties)';
const KEYS = new RegExp(
  source`
    \b(?:with|containing|contains?|has|have|having|includes?|including|use|using)
    (?: (?:exactly|only|just|the|these|following|an?|\d+|${CARDINAL_WORD}))*
    (?: ${KEY}(?: named| called)?:? (?<after>${KEY_LIST})| (?<before>${QUOTES}) ${KEY})(?: only)?$`,
  'di',
);

/** "With the keys id and name", said of a JSON response: each key stands in it, in its quotation marks. */
export function readKeys(clause: Clause): Match[] {
  const match = KEYS.exec(clause.text);
  const list = match && (groupOf(clause, match, 'after') ?? groupOf(clause, match, 'before'));
  if (
    !match ||
    !list ||
    / or |\boptional|\b(?:may|can|array|list)\b/i.test(clause.text) ||
    isNegated(clause, match.index)
  )
    return [];
  return phrasesIn(list).map((key) => ({ ...rangeOf(match), requirement: phrase(`"${key}"`, SOME) }));
}

/** Required and banned words, phrases and letters, and how often each may occur. */
export function readPhrases(clause: Clause): Match[] {
  if (!CUE.test(clause.text)) return [];
  const labelled = readLabelledList(clause);
  if (labelled.length > 0) return labelled;
  return allIn(clause.text, PHRASES).flatMap((match) => {
    const list = ['quoted', 'listed', 'letters', 'bare', 'object', 'subject']
      .map((name) => groupOf(clause, match, name))
      .find((group) => group !== null)!;
    const bounds = boundsFor(clause, match, list);
    const phrases = phrasesIn(list);
    if (!bounds || phrases.length === 0) return [];
    const isLetter = (text: string): boolean => text.length === 1 && /^letter/i.test(match[0]);
    const requirements: Requirement[] =
      bounds === SOME && / or /i.test(list.text)
        ? [{ kind: 'choice', phrases }]
        : phrases.map((text) => ({ ...phrase(text, bounds), ...(isLetter(text) && { letter: true }) }));
    // "… or similar words" bans more than code can find.
    if (
      bounds === NONE &&
      (/\b(?:like|such as)\b/i.test(match[0]) || AND_OTHERS.test(clause.text.slice(rangeOf(match).to)))
    )
      requirements.push({ kind: 'rubric' });
    return requirements.map((requirement) => ({ ...rangeOf(match), requirement }));
  });
}
