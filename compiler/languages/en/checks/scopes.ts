import { allIn } from '../../../constraints/checks/passages.js';
import { asksForJson } from '../../../constraints/checks/requirements.js';
import type { Match } from '../../../constraints/checks/types.js';
import { LANGUAGES } from '../../../verify/detect-language.js';
import { anyOf } from '../../../patterns.js';
import { type Clause, taskAt } from './clauses.js';
import { isWhole } from './setting.js';
import { ANSWER, FILLER, MAKE, MODAL, PARTS, WHOLE, WORKS } from './words.js';
import { CARDINAL_WORD } from '../numbers.js';

const r = String.raw;

/** What earlier clauses have set up. */
export interface Discourse {
  /** The words in which the prompt asked for its response: "a short blog post". */
  asked: Set<string>;
  /** The piece that "it" would now mean, or null for the whole response. */
  topic: string | null;
  /** The whole response is to be JSON. */
  isJson: boolean;
  /** No sentence has come before this one. */
  isOpening: boolean;
}

const STOP = anyOf(`
  and or but to in into with without under below within at of for as by on from that which is are be if when unless
  except so because use using has have had needs? contains? must should short brief concise between less fewer no only exactly
  starts? ends? begins? appears? such like throughout please instead separated around about free(?=_of|_from)
`);
const WORD = r`(?!${STOP}\b)[a-z\ue000-\ue002][\w\ue001\ue002'’/-]*`;
const PHRASE = r`(?:(?:\d+-?(?:st|nd|rd|th) )?${WORD}(?: (?:\d+-?(?:st|nd|rd|th) )?${WORD}){0,4})`;

const EACH = new RegExp(r`\b(?:each|every)\b(?: ${PHRASE})?`, 'gi');
const EACH_AFTER = new RegExp(
  r`^(?: long)?,? (?:(?:in|for|on|to|under) )?(?<scope>(?:per|each|every) (?!time\b)${PHRASE}|(?:each|apiece)(?=$|[,.)]| and\b))`,
  'i',
);
const SUBJECT = new RegExp(
  r`(?:^|[,:(] ?|\bthat )(?:${FILLER} )*(?<scope>${PHRASE}(?: \d+)?(?: (?:of|in|for) ${PHRASE})?) ${MODAL}\b`,
  'gi',
);
const ENSURED = new RegExp(
  r`\b(?:make sure|making sure|ensur(?:e|ing))(?: that)? (?!to\b)(?<scope>${PHRASE}) (?:is|are|has|have|contains?|uses?|starts?|ends?|does|stays?)\b`,
  'gi',
);
const SHAPES = anyOf(`
  keep limit restrict cap make(?!_sure) write format wrap enclose put present return give output provide start begin
  end finish open close conclude name preface
`);
const OBJECT = new RegExp(r`\b${SHAPES} (?<scope>${PHRASE})`, 'gi');
/** A piece that is added to the response: "include a title of …", "end with a summary in …". */
const ADDED = new RegExp(
  r`\b(?:include|add|append|insert|attach|(?:start|begin|open|end|finish|close|conclude|follow)(?: \w+){0,2} (?:with|by)) (?<scope>(?:an?|one) ${PHRASE})`,
  'i',
);
const PLURAL_BEFORE = new RegExp(
  r`\b(?<scope>${PARTS.pattern}|[a-z]{3,}(?<![su'’]))(?:(?<=s)|s)(?: that (?:are|have)| of| with)? $`,
  'i',
);
const PLACE = new RegExp(
  r`\b(?:in|inside|within|for|on|around|between|after|before|at the (?:end|start|beginning|top) of) (?<scope>${PHRASE})`,
  'gi',
);
/** After "in", these name a manner rather than a place. */
const MANNER = new RegExp(
  r`\b(?:${LANGUAGES.join('|')}|${anyOf(`
    markdown json yaml xml html csv format form style tone voice way manner total length all brackets quotes marks case
    lowercase uppercase caps capitals? detail order mind example instance emphasis any_reason circumstances? addition
    it them this that me us least most more person prose words sentences paragraphs plain readability clarity
  `)})$|^(?:at least|more|all|double|square|exactly|${CARDINAL_WORD})\b`,
  'i',
);
const ASIDE =
  /\b(?:such as|as in|like|for example|e\.g\.|i\.e\.|because|so that|to (?:make|keep|help|stress|represent))\b|[(:]/i;
/** What a constraint is made of, which can't also be where it applies. */
const OWN_WORDS =
  /\b(?:(?:key ?)?words?|letters?|phrases?|number|commas?|placeholders?|total|(?<!each |every )single|no|use)\b|[\ue000]/i;

const OWN_WORK = /^your (?:essay|article|(?:blog )?post|poem|story|letter|email|song|report|review|speech)$/i;
const NAMES_A_WORK = new RegExp(r`^(?:\S+ ){1,6}?(?:an?|this|following) (?:\S+ ){0,4}${WORKS}\b`, 'i');
const TAKES_A_PIECE = /^(?:write|make|give|provide) (?:the |any |[a-z]+ (?:[a-z]+ )?(?:in|as|with)\b)/i;
const EVERY_LETTER =
  /^(?:(?:make sure|ensure|write|put|keep|type)(?: that)? )?(?:every|each|all(?: the)?) (?:single )?(?:letter|word|character)s?(?! of| in (?!lower|upper|cap|all|your|the (?:re|answer)))\b/i;
/** "Write 'NASA' in capitals" is about that name alone. */
const QUOTATION_BEFORE = /^(?:always )?\w+ (?:the \w+ )?(\ue000\ue001+) $/i;
const PRONOUN = /^(?:it|this|that|they|them|these)$/i;

const QUALIFIER = / (?:of|in|for) /i;
const ONE_OF_SEVERAL = /^(?:each|every|per)\b|\b(?:first|last|second|third|final)\b/i;
/** A "rap song" is the rap that was asked for, and a "blog post" the blog. */
const ADDS_NOTHING = / (?:song|post|copy|piece)$/;
const BARE_EACH = /^(?:each|apiece)(?: one)?$|^each \w+(?:ing|ed)\b/i;
const PLURAL = /\b(?:bullet points|list items|(?!words|characters|this|less)[a-z]{3,}s)\b/gi;
/** "Separate each paragraph" and "every time" don't measure piece by piece. */
const IDLE_EACH =
  /\b(?:separat|divid)|\b(?:each|every) (?:time|day|year|month|week|other)\b|\bto (?:each|every) (?:question|request|query)\b/i;
const EACH_REACH = 40;
const SO_MANY_THINGS = new RegExp(r`^(?:\S+ ){1,3}(?:\d+|(?!one)${CARDINAL_WORD}) (?:\S+ ){1,2}(?:of |with )?$`, 'i');
const EDGE_OF = /\b(?:first|last|final) (?:word|sentence|line)s? (?:of|in) (.+?) (?:should|must|is|has|needs)/i;
const NO_OBJECT = /^(?:an?|any|the|sure|up|out|your)$|^(?:double|me|up|off|things)\b/i;
const TOTAL = /^the total (?:number|count)\b.* (?:in|of) (?:your|the) (?:response|answer|reply)\b/i;
const SIZED_ACT = /^(?: and )?(?<act>[a-z]+ .{3,80}) (?:in|to|within) $/i;
const ANSWERS = new RegExp(
  r`\b(?:${ANSWER}|${MAKE}|${WHOLE}|${MODAL}|it|this|yourself|stick|aim|try|range|be|hand|your point)\b`,
  'i',
);
const GROUNDS = anyOf('reason(?:s|ing)? rationale thinking thought_process logic');
const VERDICT = anyOf('answers? choices? decisions? scores? ratings? verdicts? picks? approach work(?:ing)?s? steps');
/** "Explain your reasoning" and "say why" ask for something beside the answer. "Explain why ice floats" asks for the answer. */
const GIVES_GROUNDS = new RegExp(
  r`\b(?:(?:explain|describe|summari[sz]e|tell (?:me|us)|list) (?:your ${GROUNDS}\b|why(?= (?:in|with|using) ))` +
    r`|(?:justify|defend) (?:it|(?:your|the) ${VERDICT})\b|(?:explain|describe) your ${VERDICT}(?= (?:in|with|using) ))`,
  'i',
);
const HYPHENATED = /[\da-z]-[a-z]+$/i;
const NEXT_PHRASE = new RegExp(`^ (${PHRASE})`, 'i');
const TARGET = new RegExp(`^ to (${PHRASE})`, 'i');

const headOf = (phrase: string): string => phrase.split(QUALIFIER)[0]!;
const lastWordOf = (phrase: string): string => phrase.slice(phrase.lastIndexOf(' ') + 1);
const lastOf = (pattern: RegExp, text: string): RegExpExecArray | undefined => allIn(text, pattern).at(-1);

/** The scope that a noun phrase sets: null if it means the whole response. */
function resolve(phrase: string, { asked, topic }: Discourse): string | null {
  if (PRONOUN.test(phrase)) return topic;
  const head = headOf(phrase).toLowerCase();
  const nouns = [head, head.replace(ADDS_NOTHING, '')].map(lastWordOf);
  const isAsked = nouns.some((noun) => noun !== 'the' && asked.has(noun)) && !ONE_OF_SEVERAL.test(head);
  return isWhole(head.replace(/ you (?:say|write)$/, '')) ||
    OWN_WORK.test(head) ||
    /\b(?:entire|whole)\b/.test(head) ||
    isAsked
    ? null
    : phrase;
}

/** "Each" with no noun of its own refers to the last plural before it. */
function eachOf(phrase: string, before: string): string {
  if (!BARE_EACH.test(phrase)) return phrase;
  const plural = lastOf(PLURAL, before)?.[0];
  return plural ? `each ${plural.slice(0, -1)}` : 'each';
}

function subjectIn(text: string): RegExpExecArray | undefined {
  const match = lastOf(ENSURED, text) ?? lastOf(SUBJECT, text);
  return match && !OWN_WORDS.test(headOf(match.groups!.scope!)) ? match : undefined;
}

/** The subject of a clause, as in "The title must …" or "Make sure the title is …". */
export const subjectOf = (text: string): string | undefined => subjectIn(text)?.groups!.scope;

export const addedPiece = (text: string): string | undefined => ADDED.exec(text)?.groups!.scope;

/** "Keep each bullet under …", "sentences of at most …", "5 tweets of …". */
function eachBefore(before: string, isSize: boolean, isTask: boolean): string | undefined {
  const each = lastOf(EACH, before);
  const isIdle = each && IDLE_EACH.test(before.slice(Math.max(0, each.index - 'separate '.length)));
  if (each && !isIdle && (!isTask || before.length - each.index < EACH_REACH)) {
    return eachOf(each[0], before.slice(0, each.index));
  }
  const plural = isSize ? PLURAL_BEFORE.exec(before.slice(-EACH_REACH))?.groups!.scope : undefined;
  return plural && (PARTS.find(plural) ?? SO_MANY_THINGS.test(before)) ? `each ${plural.replace(/s$/, '')}` : undefined;
}

/** "Decline other requests in 1 sentence" sizes that act, where "answer in 1 sentence" sizes the response. */
function sideActIn(before: string): string | undefined {
  const act = SIZED_ACT.exec(before.slice(before.lastIndexOf(', and ') + 1))?.groups!.act;
  return act === undefined || ANSWERS.test(act) ? undefined : act;
}

/** The piece that is added, or else the nearer of the clause's subject and its verb's object. */
function governorOf({ text }: Clause, { from, to, requirement }: Match): string | undefined {
  const before = text.slice(0, from);
  // The verb that takes the object may be the match's own: "end the summary with …".
  const reach = requirement.kind === 'edge' || requirement.kind === 'wrap' ? text.slice(0, to) : before;
  const named = (requirement.kind === 'edge' ? EDGE_OF.exec(reach)?.[1] : undefined) ?? addedPiece(before);
  if (named) return named;
  const object = lastOf(OBJECT, reach);
  const phrase = object?.groups!.scope!.replace(/^(it|them) .*/i, '$1');
  // The verb that shows where the subject ends may be the match's own: "make sure the summary starts with …".
  const subject = subjectIn(requirement.kind === 'edge' && /^(?:start|end)s /i.test(text.slice(from)) ? reach : before);
  const isObject = phrase !== undefined && !OWN_WORDS.test(phrase) && !NO_OBJECT.test(phrase);
  return isObject && object!.index >= (subject?.index ?? 0)
    ? phrase
    : (subject?.groups!.scope ?? (requirement.kind === 'count' ? sideActIn(before) : undefined));
}

function namedAfter({ text }: Clause, { from, to, requirement }: Match, discourse: Discourse): string | null {
  const after = text.slice(to).split(ASIDE, 1)[0]!;
  // "End with a one-sentence summary".
  const piece = requirement.kind === 'count' && HYPHENATED.test(text.slice(from, to)) && NEXT_PHRASE.exec(after)?.[1];
  if (piece && !/^(?:mark|limit|cap|maximum|minimum|range|list)$/i.test(piece))
    return resolve(`the ${piece}`, discourse);
  if (requirement.kind === 'edge' && !/^ (?:in|for|on) /i.test(after)) return null;
  const target = requirement.kind === 'phrase' && TARGET.exec(after)?.[1];
  if (target) return resolve(target, discourse);
  const places = allIn(after, PLACE).map((match) => match.groups!.scope!);
  return places.find((phrase) => !MANNER.test(phrase) && resolve(phrase, discourse) !== null) ?? null;
}

/** "Write a poem …" and "Explain …" ask for the response; "Write headings …" may be about a piece of it. */
export const setsTheTask = (clause: Clause): boolean =>
  taskAt(clause) !== null &&
  (NAMES_A_WORK.test(clause.text) ||
    !(TAKES_A_PIECE.test(clause.text) || GIVES_GROUNDS.exec(clause.text)?.index === 0));

/** What a clause limits a match to, in the prompt's words; null if it holds for the whole response. */
export function scopeOf(
  clause: Clause,
  match: Match,
  discourse: Discourse,
  subject: string | undefined,
): string | null {
  const { requirement } = match;
  if (requirement.kind === 'count' && requirement.of === 'titles') return null;
  // As a prompt's first words, "give the date as JSON" asks for the whole response.
  if (discourse.isOpening && asksForJson(match) && /^(?:give|provide|return|output) the /i.test(clause.text))
    return null;
  if (requirement.kind === 'case' && EVERY_LETTER.test(clause.text)) return null;
  const [before, after] = [clause.text.slice(0, match.from), clause.text.slice(match.to)];
  const quoted = requirement.kind === 'case' && QUOTATION_BEFORE.exec(before)?.[1];
  if (quoted) return quoted;
  const each = EACH_AFTER.exec(after)?.groups!.scope;
  if (TOTAL.test(clause.text.slice(Math.max(0, match.from - 'the total '.length), match.to))) return null;
  if (each && !/^(?:, each| each \w+(?:ed|ing)\b)/i.test(after)) return resolve(eachOf(each, before), discourse);

  const grounds = requirement.kind === 'count' ? GIVES_GROUNDS.exec(clause.text) : null;
  if (grounds && grounds.index < match.from) return grounds[0];

  // "Explain it, with a 1-sentence definition" sizes only the definition.
  const isTask = setsTheTask(clause) && !/\b(?:with|and) an? $/i.test(before);
  const named =
    eachBefore(before, requirement.kind === 'count', isTask) ??
    (isTask ? undefined : governorOf(clause, match)) ??
    subject;
  // A list has the items that the response has.
  const isTheList =
    /^(?:the|your) list$/i.test(named ?? '') && 'of' in requirement && /bullets|items/.test(requirement.of);
  const scope = named === undefined || isTheList ? null : resolve(named, discourse);
  return scope ?? (isTask ? null : namedAfter(clause, match, discourse));
}
