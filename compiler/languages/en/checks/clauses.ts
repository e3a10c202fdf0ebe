import { allIn, split, trim } from '../../../constraints/checks/passages.js';
import type { Passage } from '../../../document/types.js';
import { anyOf, source } from '../../../patterns.js';
import { FILLER, MAKE, MODAL, RULED_OUT, VERB } from './words.js';
import { CARDINAL_WORD } from '../numbers.js';

const r = String.raw;

export interface Clause extends Passage {
  /** It stands in a list of things not to do. */
  forbidden: boolean;
}

const DONT = r`(?:do not|don['’]?t|never)`;
const OWN_SUBJECT = r`(?:the|your|each|every|it|you|there|all)\b[^,;]{0,40}? ${MODAL}\b`;
const ORDER = r`(?:${FILLER},? )*(?:${DONT}\b|${VERB} (?!(?:of|or|and|should|must|is|are)\b))`;
const BOUNDARY = new RegExp(
  r`; |,? (?:and|but|then|so) (?=${ORDER}|${OWN_SUBJECT})|, (?=${ORDER}(?![^,]*(?:, \w+)*,? or ${VERB}\b)|making sure|ensuring)`,
  'gi',
);
const OPENING = new RegExp(r`^[\s*_]*(?:(?:please|also|and|but|then|so|finally|additionally),? )*`, 'i');

const CAPITALISED_VERB = VERB.replace(/(?<=\(\?:|\|)[a-z](?=[a-z]{1,})/g, (letter) => letter.toUpperCase());
/** A new order starts, though the words before it lack their full stop: "what is rain Use 20 words". */
const RUN_ON = new RegExp(
  r`(?<=[a-z\d)'\ue001\ue002]) +(?=(?:${CAPITALISED_VERB}|Do not|Never|Every|Each|(?:The|Your) (?:response|answer|reply)) [a-z\d])`,
  'g',
);

export const asClause = ({ from, text, raw }: Passage, forbidden: boolean): Clause => ({ from, text, raw, forbidden });

export const runsOn = ({ text }: Passage): boolean => text.search(RUN_ON) >= 0;

export const clausesOf = (sentence: Passage, forbidden: boolean): Clause[] =>
  split(sentence, RUN_ON)
    .flatMap((piece) => split(piece, BOUNDARY))
    .map((piece) => asClause(trim(piece, OPENING, /[\s.,;!?]/), forbidden));

const NEGATION = new RegExp(
  r`\b(?:${anyOf(`
    not never no nor neither cannot without avoid(?:s|ing)? refrain(?:ing)? omit(?:ting)? exclud(?:e|ing) skip free_of
    instead_of rather_than dont leav(?:e|ing)_out cut(?=_words) other_wording_for (?:steer|stay|keep)_(?:clear_of|away_from)
    forgo ban(?=_the|_these|_all)
  `)}|\w+n['’]t)\b(?! (?:only|forget|fail|hesitate|matter|(?:more|fewer|less|longer|shorter) than)\b)`,
  'gi',
);
/** After these, an earlier negation no longer holds. */
const AFRESH =
  /\b(?:but|just|only|instead(?! of)|and (?:in|with)|that (?:has|contains)|while)\b|[()—]|, (?:in|with|using)\b|: (?:write|answer|reply|respond) (?:it )?in\b/i;

/** "Anything over 30 words is too long". */
const REFUSED = new RegExp(
  r`^[^,]{1,40} (?:(?:is|are|would be) too (?:long|short|many|much|few)|(?:will be|is|are|gets?) (?:rejected|cut off|truncated)|won['’]t (?:do|work|fit)|fails|${RULED_OUT})$`,
  'i',
);

/** Whether the word at `index` leaves something out and is itself negated: "never omit" asks for the thing. */
export const isUndone = (text: string, index: number): boolean =>
  text.startsWith('without', index)
    ? /(?:^never|\b(?:do|must|should) not|n['’]t) (?:(?! and | but )[^,;])*$/i.test(text.slice(0, index))
    : /^(?:omit|exclud|skip|leav|drop|avoid)/i.test(text.slice(index, index + 6)) &&
      /(?:not|never|n['’]t|without)(?: ever)? $/i.test(text.slice(Math.max(0, index - 15), index));

/** Whether what stands at `index` is what the clause forbids. */
export function isNegated({ text, forbidden }: Clause, index: number): boolean {
  const last = allIn(text.slice(0, index), NEGATION).at(-1);
  if (!last) return forbidden || REFUSED.test(text.slice(index));
  if (isUndone(text, last.index)) return false;
  const since = text.slice(last.index + last[0].length, index);
  // "With no commas in under 50 words": these two reach no further than their own noun phrase.
  const reach = /^(?:no|without)$/i.test(last[0]) ? / (?:in|with|and|that) (?!all|the words?)/i : null;
  return !AFRESH.test(since) && !reach?.test(since);
}

const COURTESY = r`(?:(?:can|could|would|will) you |i(?: would|['’]d)? (?:want|need|like)(?: you)?(?: to)? |let['’]s |your (?:task|job) is to |help me (?:to )?)`;
const NOT_A_THING = anyOf('in with using only at no exactly each every your all');
const TASK = new RegExp(
  source`
    ^(?:${COURTESY}|${FILLER},? )*
    (?!make ${anyOf('sure it certain your the each every')}\b)
    (?:${MAKE}(?: me| us)?|i (?:need|want)) (?!${NOT_A_THING}\b)`,
  'i',
);

/** Where the thing asked for begins, in a clause such as "Write a poem about rain"; otherwise null. */
export const taskAt = ({ text }: Pick<Passage, 'text'>): number | null => TASK.exec(text)?.[0].length ?? null;

const INSISTS = anyOf(
  "please make_sure be_sure ensure allowed forbidden prohibited required mandatory banned off[-_]limits no-go is_(?:the|your|my)_(?:\\w+_)?(?:limit|max(?:imum)?|minimum|ceiling|cap) (?:i|we)(?:_would|['’]d)?_(?:want|need|like|expect|require) is_the_only_language",
);
const COMMANDS = new RegExp(
  source`
    \b(?:${MODAL}|${DONT}|${INSISTS}|${RULED_OUT})\b|\b(?:limit|maximum|minimum|length|count) is (?:\d|${CARDINAL_WORD})|\b(?:output|response|reply) (?:format|language) is|\bi don['’]t want|^there is an? .{1,20}\b(?:limit|cap|maximum|minimum)\b|\b(?:essential|important|crucial|vital) that\b|^you have an? (?:budget|limit|maximum) of |\bso no \w|^not (?:one|a single)\b|^anything (?:over|under|above|below|longer|shorter|more|less|beyond)\b|^you (?:have|get) .{1,30}\b(?:words|characters|sentences)(?:,? (?:tops|max|at most)| to )
    |(?:^|[,:;(] ?|\b(?:and|then) )[*_]*(?:${COURTESY}|${FILLER},? )*${VERB}\b`,
  'i',
);
const STATES =
  /\b(?:is|are|was|were|has|had|have|will|did|does|contains|includes|uses|says|wrote|i|we|he|she|they|my)\b/i;

/** False for a statement or a question: "My essay has 500 words", "Why does Python have no semicolons?". */
export const isOrder = (sentence: Passage): boolean =>
  !(STATES.test(sentence.text) || sentence.text.endsWith('?')) || COMMANDS.test(sentence.text) || runsOn(sentence);
