import type { Match } from '../../../checks/types.js';
import { LANGUAGES } from '../../../checks/tongues.js';
import { type Clause, taskAt } from './clauses.js';
import { isWhole } from './setting.js';
import { anyOf, FILLER, MODAL, PARTS, WORKS } from './words.js';

const r = String.raw;

/** What earlier clauses have set up. */
export interface Discourse {
  /** The words in which the prompt asked for its response: "a short blog post". */
  asked: Set<string>;
  /** The piece that "it" would now mean, or null for the whole response. */
  topic: string | null;
}

const STOP = anyOf(`
  and or but to in into with without under below within at of for as by on from that which is are be if when unless
  except so because use using has have had contains? must should short brief concise between less fewer no only exactly
  starts? ends? begins? appears? such like throughout please instead separated around about
`);
const WORD = r`(?!${STOP}\b)[a-z\ue000-\ue002][\w\ue001\ue002'’/-]*`;
const PHRASE = r`(?:(?:\d+(?:st|nd|rd|th) )?${WORD}(?: (?:\d+(?:st|nd|rd|th) )?${WORD}){0,4})`;

const EACH = new RegExp(r`\b(?:each|every)(?: ${PHRASE})?`, 'gi');
const EACH_AFTER = new RegExp(
  r`^(?: long)?,? (?:(?:in|for|on|to|under) )?(?<scope>(?:per|each|every) ${PHRASE}|(?:each|apiece)(?=$|[,.)]| and\b))`,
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
const OBJECT = new RegExp(
  r`\b${anyOf(`keep limit restrict cap make(?!_sure) write format wrap enclose put present return give output provide start begin end finish open close conclude name`)} (?<scope>${PHRASE})`,
  'gi',
);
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
  `)})$|^(?:at least|more|all|double|square|exactly|one|two|three)\b`,
  'i',
);
const ASIDE =
  /\b(?:such as|like|for example|e\.g\.|i\.e\.|because|so that|to (?:make|keep|help|stress|represent))\b|[(:]/i;
/** What a constraint is made of, which can't also be where it applies. */
const OWN_WORDS =
  /\b(?:(?:key ?)?words?|letters?|phrases?|number|commas?|placeholders?|total|single|no|use)\b|[\ue000]/i;

const OWN_WORK = /^your (?:essay|article|(?:blog )?post|poem|story|letter|email|song|report|review|speech)$/i;
const NAMES_A_WORK = new RegExp(r`^(?:\S+ ){1,6}?(?:an?|this|following) (?:\S+ ){0,4}${WORKS}\b`, 'i');
const TAKES_A_PIECE = /^(?:write|make|give|provide) (?:the |[a-z]+ (?:[a-z]+ )?(?:in|as|with)\b)/i;
const PRONOUN = /^(?:it|this|that|they|them|these)$/i;

/** The scope that a noun phrase sets: null if it means the whole response. */
function resolve(phrase: string, discourse: Discourse): string | null {
  if (PRONOUN.test(phrase)) return discourse.topic;
  const head = phrase.split(/ (?:of|in|for) /i)[0]!;
  const words = head.toLowerCase().split(' ');
  // A "rap song" is the rap that was asked for, but its "song title" isn't.
  const noun = words.at(/^(?:song|post|copy|piece)$/.test(words.at(-1)!) && words.length > 2 ? -2 : -1)!;
  const isAsked =
    (discourse.asked.has(noun) || discourse.asked.has(words.at(-1)!)) &&
    !/^(?:each|every|per)\b|\b(?:first|last|second|third|final)\b/i.test(head);
  return isWhole(head) || OWN_WORK.test(head) || /\b(?:entire|whole)\b/i.test(head) || isAsked ? null : phrase;
}

const lastOf = (pattern: RegExp, text: string): RegExpExecArray | undefined =>
  Array.from(text.matchAll(pattern)).at(-1);

/** "Each" with no noun of its own refers to the last plural before it. */
function eachOf(phrase: string, before: string): string {
  if (!/^(?:each|apiece)(?: one)?$|^each (?:\w+ing|\w+ed)\b/i.test(phrase)) return phrase;
  const plurals = before.match(/\b(?:bullet points|list items|(?!words|characters|this|less)[a-z]{3,}s)\b/gi);
  return plurals ? `each ${plurals.at(-1)!.slice(0, -1)}` : 'each';
}

/** The subject of a clause, as in "The title must …" or "Make sure the title is …". */
export function subjectOf(text: string): string | undefined {
  const subject = (lastOf(ENSURED, text) ?? lastOf(SUBJECT, text))?.groups!.scope;
  return subject === undefined || OWN_WORDS.test(subject.split(/ (?:of|in|for) /i)[0]!) ? undefined : subject;
}

export const addedPiece = (text: string): string | undefined => ADDED.exec(text)?.groups!.scope;

function namedBefore(clause: Clause, { from, to, requirement }: Match, isTask: boolean): string | undefined {
  const before = clause.text.slice(0, from);
  const isSize = requirement.kind === 'count';
  const each = lastOf(EACH, before);
  if (
    each &&
    !/\b(?:separat|divid)|^(?:each|every) (?:time|day|year|month|week|other)\b/i.test(
      before.slice(each.index - 9 > 0 ? each.index - 9 : 0),
    ) &&
    (!isTask || from - each.index < 40)
  ) {
    return eachOf(each[0], before.slice(0, each.index));
  }
  const plural = isSize ? PLURAL_BEFORE.exec(before)?.groups!.scope : undefined;
  const isCounted = /^(?:\S+ ){1,3}(?:\d+|two|three|four|five|ten) (?:\S+ ){1,2}(?:of |with )?$/i.test(before);
  if (plural && (PARTS.find(plural) ?? isCounted)) return `each ${plural.replace(/s$/, '')}`;
  if (isTask) return undefined;

  // The verb that takes the object may be the match's own: "end each bullet with …".
  const reach = requirement.kind === 'edge' || requirement.kind === 'wrap' ? clause.text.slice(0, to) : before;
  const place =
    requirement.kind === 'edge'
      ? /\b(?:first|last|final) (?:word|sentence|line)s? (?:of|in) (.+?) (?:should|must|is|has|needs)/i.exec(reach)?.[1]
      : undefined;
  const object = lastOf(OBJECT, reach)?.groups!.scope;
  const added = requirement.kind === 'count' && requirement.of === 'titles' ? undefined : addedPiece(before);
  const ownObject =
    object !== undefined &&
    !OWN_WORDS.test(object) &&
    !/^(?:an?|the|sure|double|up|out|your|me)$|^(?:double|me)\b/i.test(object);
  return place ?? added ?? (ownObject ? object : undefined) ?? subjectOf(before);
}

function namedAfter(clause: Clause, { to, requirement }: Match, discourse: Discourse): string | null {
  const after = clause.text.slice(to).split(ASIDE)[0]!;
  // "End with a one-sentence summary".
  const piece =
    requirement.kind === 'count' && /\d-|[a-z]-[a-z]+$/i.test(clause.text.slice(Math.max(0, to - 14), to))
      ? new RegExp(`^ (${PHRASE})`, 'i').exec(after)?.[1]
      : undefined;
  if (piece) return resolve(`the ${piece}`, discourse);
  if (requirement.kind === 'edge' && !/^ (?:in|for|on) /i.test(after)) return null;
  const target = requirement.kind === 'phrase' ? new RegExp(`^ to (${PHRASE})`, 'i').exec(after)?.[1] : undefined;
  if (target) return resolve(target, discourse);
  for (const match of after.matchAll(PLACE)) {
    const phrase = match.groups!.scope!;
    if (!MANNER.test(phrase) && resolve(phrase, discourse) !== null) return phrase;
  }
  return null;
}

/** "Write a poem …" and "Explain …" ask for the response; "Write headings …" may be about a piece of it. */
const setsTheTask = (clause: Clause): boolean =>
  taskAt(clause) !== null && (NAMES_A_WORK.test(clause.text) || !TAKES_A_PIECE.test(clause.text));

/** What a clause limits a match to, in the prompt's words; null if it holds for the whole response. */
export function scopeOf(
  clause: Clause,
  match: Match,
  discourse: Discourse,
  subject: string | undefined,
): string | null {
  if (match.requirement.kind === 'count' && match.requirement.of === 'titles') return null;
  const each = EACH_AFTER.exec(clause.text.slice(match.to))?.groups!.scope;
  if (each && !/^each \w+(?:ed|ing)\b/i.test(each) && !/^, each/i.test(clause.text.slice(match.to))) {
    return resolve(eachOf(each, clause.text.slice(0, match.from)), discourse);
  }
  const isTask = setsTheTask(clause);
  const named = namedBefore(clause, match, isTask) ?? subject;
  const scope = named === undefined ? null : resolve(named, discourse);
  return scope ?? (isTask ? null : namedAfter(clause, match, discourse));
}
