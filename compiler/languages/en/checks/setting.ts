import { allIn, groupOf, slice } from '../../../constraints/checks/passages.js';
import type { Governed, Reach } from '../../../constraints/checks/types.js';
import type { Lead, Passage, Sentence } from '../../../document/types.js';
import type { Range } from '../../../offsets.js';
import { anyOf, source } from '../../../patterns.js';
import { oncePer } from '../../../remember.js';
import { taskAt } from './clauses.js';
import { ALL_BUT, MODAL, PARTS, VERB, WHOLE } from './words.js';
import { ORDINAL, valueOf } from '../numbers.js';

const r = String.raw;

const IF = anyOf(`
  (?<!even_|as_)if unless (?<!even_)when whenever wherever where(?=_(?:possible|needed|appropriate|relevant|necessary))
  except otherwise in_case in_(?:that|this|such)_cases? as_needed by_default until provided_that depending_on
  apart_from other_than (?:as|so)_long_as assuming in_the_event ^should(?=_(?:the|you|an?)_)
`);
const CONDITION = new RegExp(r`\b${IF}\b(?:(?! then )[^,;:()])*`, 'gi');
/** In "nothing except JSON", the exception is the rule. */
const ONLY_CHOICE = new RegExp(r`\b${ALL_BUT}\b`, 'i');
/** These hold for every response. */
const ALWAYS =
  /^when(?:ever)? (?:you )?(?:answer|respond|reply|writ)(?:e|ing)?(?: (?:your|the|to the|to) (?:answers?|responses?|users?|questions?))?$/i;
const HEDGE =
  /\b(?:prefer\w*|try(?: not)? to|ideally|aim (?:for|to)|(?:if|when|where) possible|generally|usually|typically|consider|optional\w*)\b/i;
const DONTS = anyOf("do_not don['’]?ts? never avoid not_to_do must_not should_not forbidden prohibited banned");
const FORBIDS = new RegExp(
  r`\b${DONTS}(?: ${anyOf('do use include any of the following these things')})*[\s:*]*$`,
  'i',
);

/** Words of a heading or label that says nothing about where its rules apply. */
const GENERAL = new RegExp(
  r`^(?:(?:${WHOLE}|${anyOf(`
    rules? instructions? guidelines? guidance constraints? requirements? restrictions? limits? style tone voice general
    important critical notes? remember reminder warning role tasks? goals? request system prompt core key hard strict
    additional other final global your the and of to do dos not don['’]?ts? never always avoid must forbidden word max
    maximum minimum behaviou?r communication persona principles context structure keywords? required banned what terms? phrases? mandatory prohibited taboo allowed include use
    assistant how you respond punctuation hint tip basic main
  `)}|\d+)\b|[^a-z\d])*$`,
  'i',
);

const NTH = new RegExp(
  source`
    ^(?:the |your )?(?:very )?
    (?:(?<each>each|every|per|all(?: the| your)?|any|no) (?:single )?
    |(?<nth>${ORDINAL}|last|final|opening|closing) )?
    (?<unit>${PARTS.pattern})(?: (?<number>\d+))?(?: (?:of|in) (?:the|your) (?:\w+ )?\w+)?$`,
  'i',
);

/** The pieces that a scope names, if code can find them. */
export function partOf(scope: string): Reach['part'] {
  const { each, nth, unit, number } = NTH.exec(scope.toLowerCase())?.groups ?? {};
  const name = PARTS.find(unit ?? '');
  if (!name) return null;
  if (each || (unit!.endsWith('s') && !nth)) return { unit: name, which: 'each' };
  if (unit!.endsWith('s') || !(nth ?? number)) return null;
  if (/^(?:last|final|closing)$/.test(nth ?? '')) return { unit: name, which: -1 };
  return { unit: name, which: valueOf(number ?? nth!) || 1 };
}

const DETERMINER = anyOf(
  'your the each every all any an? per entire whole final full total overall word response answer',
);
const THE_WHOLE = new RegExp(r`^(?:you|there|i|we|yourself|me)$|(?:^|\b${DETERMINER} )${WHOLE}$`, 'i');

export const isWhole = (phrase: string): boolean => THE_WHOLE.test(phrase);

/** The conditions and exceptions in a sentence that bear on the clause at `place`. */
function limitsIn(sentence: Passage, place: Range): string[] {
  return allIn(sentence.text, CONDITION).flatMap((match) => {
    const condition = slice(sentence, match.index, match.index + match[0].length);
    const text = condition.raw.replace(/[\s.!?*]+$/, '');
    // "Write about what happens when ice melts" has a subject, not a condition.
    const isSubject =
      taskAt(sentence) !== null &&
      /^(?:if|when|until)\b/i.test(text) &&
      !/\b(?:asks?|asked|requested|user|possible|needed|you|i)\b/i.test(text);
    const inLaterOrder =
      condition.from >= place.to &&
      /;|\b(?:and|but)\b/i.test(sentence.text.slice(place.to - sentence.from, match.index)) &&
      /^(?:if|when)/i.test(text);
    const isOnlyChoice = ONLY_CHOICE.test(
      sentence.text.slice(Math.max(0, match.index - 30), match.index + 'apart from'.length),
    );
    return isOnlyChoice || isSubject || inLaterOrder || ALWAYS.test(text) ? [] : text;
  });
}

const FRONTED = new RegExp(
  r`^(?:(?:for|in|inside|within|on|during) (?<phrase>[^,:]{2,60})[,:]|(?<label>[\w][\w /&-]{1,40})[*_]*:[*_]*(?: |$))`,
  'di',
);
const IDIOM =
  /^(?:addition|particular|general|short|other words|fact|total|example|instance|(?:this|the following) (?:task|request)|(?:this|that) case|the end|all cases)$/i;
const ORDER = new RegExp(
  r`\b(?:${MODAL}|do not|don['’]t|never|please|following|these|here|it)\b|^(?:${VERB}|go) \w+ `,
  'i',
);
const SUBJECT = new RegExp(r`^(?<subject>[\w -]{2,50}?) ${MODAL}\b`, 'i');

/** "For commit messages, …", "Subject line: …". */
function frontedScope(passage: Passage): string | null {
  const match = FRONTED.exec(passage.text);
  if (!match) return null;
  const { raw } = groupOf(passage, match, 'phrase') ?? groupOf(passage, match, 'label')!;
  const isLabel = match.groups!.label !== undefined;
  return IDIOM.test(raw) ||
    GENERAL.test(raw) ||
    isWhole(raw) ||
    (isLabel && (ORDER.test(raw) || taskAt(passage) !== null))
    ? null
    : raw;
}

function scopeUnder(lead: Lead): string | null {
  if (lead.kind === 'title') return null;
  if (lead.kind === 'heading' || !/[:.!?]/.test(lead.text)) return GENERAL.test(lead.text) ? null : lead.raw;
  const named =
    SUBJECT.exec(lead.text)?.groups!.subject ??
    /\b(?:for|to) ((?:each|every|the|all) [\w -]{2,40}):$/i.exec(lead.text)?.[1];
  return frontedScope(lead) ?? (named === undefined || isWhole(named) ? null : named);
}

export const isForbidden = ({ leads }: Sentence): boolean => FORBIDS.test(leads.at(-1)?.text ?? '');

const settingUnder = oncePer((lead: Lead) => ({
  scope: scopeUnder(lead),
  limits: limitsIn(lead, { from: lead.from, to: lead.from + lead.text.length }),
}));

/** The setting that a sentence and its leads give, before the clause's own words narrow it. */
export function settingOf(sentence: Governed, place: Range): Reach {
  const limits = limitsIn(sentence, place);
  let scope = frontedScope(sentence);
  for (const above of sentence.leads.map(settingUnder).reverse()) {
    scope ||= above.scope;
    limits.push(...above.limits);
  }
  return {
    scope: scope === limits[0] ? null : scope,
    // A heading such as "Headings" names a topic, not the pieces to measure.
    part: scope !== null && /^(?:each|every|the)\b/i.test(scope) ? partOf(scope) : null,
    limits,
    soft: HEDGE.test(sentence.text.slice(0, place.to - sentence.from)),
  };
}
