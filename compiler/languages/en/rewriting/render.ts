import { QUOTATION } from '../../../document/quotations.js';
import type { DraftDirective } from '../../rewriting.js';
import { doubtAbout, IS_FRAGMENT } from './doubts.js';
import { exceptionOf, leansOnSpan } from './exceptions.js';
import { followsComma, misfit, needsVerb, startsSentence } from './fit.js';
import { inflect, participleOf, thirdPersonOf, VERBS } from './verbs.js';

type Shape = 'order' | 'participle' | 'third-person';

const ESTIMATE = /(?:\b(?:about|around|approximately|roughly|approx\.) |~ ?)\d/i;
/** "Under ~400 words" is a ceiling, and a band would raise it. */
const BOUNDED_ESTIMATE =
  /\b(?:under|below|over|above|than|least|most|within|max\w*|min\w*|up to|exceed\w*) (?:of )?(?:about|around|approx|roughly|~)/i;
const PHRASE = /^\W*(?:without|with no|while|avoiding)\b/i;
const WHOLE_REPLY =
  /^(?:it|this|things|everything|(?:(?:the|your|an?|any|each|every|all|final|entire|whole) )*(?:responses?|repl(?:y|ies)|answers?|outputs?))$/i;
const PRONOUN = '(?:it|this|things|everything)';
const ABOUT_A_PRONOUN = new RegExp(`^${PRONOUN}\\b|\\b(?:keep|make|ensure|sure)\\w* ${PRONOUN}\\b`, 'i');
const IDLE_PRONOUN = new RegExp(` (?:of|in|throughout) ${PRONOUN}\\b`);
/** "Each sentence of explanations" reads as "each sentence in explanations". */
const OF_A_PLURAL = /\b(each (?:main )?(?:sentence|point|paragraph)|the prose) of (?=[a-z]+s\b)(?!this)/g;
const JOINER_OR_QUOTATION = new RegExp(`${QUOTATION}|(,? (?:or|nor|and) )`, 'g');
/** Without a closing comma, the "and" after the span would read as one more example. */
const ENDS_IN_ASIDE = /, (?:such as|as in|as with) [^,;]+$/;
/** An action that waits for a condition keeps its "or". */
const ACTION_SLOTS = ['deed', 'used'];
const OPENS_CONDITION = /\b(?:unless|until|without|before|except (?:if|when))(?: first)? $/i;
/** "Don't add a disclaimer" rules out disclaimers. */
const FREE_OF_ONE =
  /(?<=free of (?:\w+ ){0,2})(?:disclaimer|caveat|hashtag|heading|header|table|comment|watermark|logo|caption|metaphor|password|secret|token|key|mark|point|greeting|sign-off|block|fence)$/;
const ANY_BEFORE_CONDITION = /^(\w+(?: or \w+)?) any (?!of )(?=.* only (?:if|after|with) )/;
/** In "claim it ran only if it did", the condition would seem to be part of the claim. */
const CLAIM = /^((?:claim|say|report|state|declare|tell) .+?) only (if|after|with)(?= )/;
/** What these directives are about gives way to a place that the span names. */
const ANY_TEXT = /^keep (?:your (?:replies|output|code)|new code) (?=free of)/;
const ANY_THING = /^(keep|include) any (?=(.+?)(?: unchanged)?$)/;
const NO_PLACE = { reason: 'the directive has no place for its subject or scope' };

const capitalise = (text: string): string => text.replace(/^[a-z]/, (letter) => letter.toUpperCase());

/** Lowers a sentence's first letter, and leaves "JSON" and "I" as they are. */
const decapitalise = (text: string): string =>
  text.replace(/^(?:[A-Z](?=[a-z]+\b)|A(?= ))/, (letter) => letter.toLowerCase());

/** "You haven't read" becomes "you have read", and "that don't fit" becomes "that fit". */
const affirmed = (clause: string): string =>
  clause.replace(
    / (?:(can)(?:['’]t| ?not)|do(?:n['’]?t| not)|(\w+)(?:n['’]t| not))(?= )/i,
    (_, can?: string, verb?: string) => ((can ?? verb) ? ` ${can ?? verb}` : ''),
  );

const withAnd = (words: string): string =>
  words.replace(JOINER_OR_QUOTATION, (found, joiner?: string) => (joiner ? ' and ' : found));

/**
 * "Don't edit a or b" is about a and b, where "unless a or b" is still about either.
 * A subject moves to the middle of its directive, and loses its capital.
 */
export function carry(words: string, span: DraftDirective['span'], slot: string): string {
  if (slot === 'unmet') return affirmed(words);
  if (ACTION_SLOTS.includes(slot)) return decapitalise(words);
  // Captured words come without the span's line breaks.
  const text = span.text.replace(/\s*\n\s*/g, ' ');
  const at = Math.max(0, text.lastIndexOf(words));
  if (OPENS_CONDITION.test(text.slice(0, at))) return words;
  return text.startsWith(words) ? decapitalise(withAnd(words)) : withAnd(words);
}

let inflected: Map<string, Shape> | undefined;

/** "Avoids jargon" and "never uses jargon" describe someone, and "keeping it short" hangs on another verb. */
function shapeOf({ span, form }: DraftDirective): Shape {
  if (form === 'phrase') return 'participle';
  if (form === 'ban') return 'order';
  inflected ??= new Map(
    [...VERBS].flatMap(
      (verb) =>
        [
          [participleOf(verb), 'participle'],
          [thirdPersonOf(verb), 'third-person'],
        ] as const,
    ),
  );
  const [, adverb, verb = ''] = /^\W*(?:(never|always)\W+)?([a-z]+)/.exec(span.text.toLowerCase()) ?? [];
  const isSubject = !adverb && /^\W*\w+ (?:should|must|need|are|will)\b/i.test(span.text);
  return isSubject ? 'order' : (inflected.get(verb) ?? 'order');
}

function join(directives: string[]): string {
  if (directives.length === 1) return directives[0]!;
  if (directives.length === 2 && !directives.some((text) => /,| and /.test(text))) return directives.join(' and ');
  const hasClauses = directives.some((text) => /, (?:and|then) /.test(text));
  if (!hasClauses && directives.length === 2) return directives.join(', and ');
  return `${directives.slice(0, -1).join('; ')}; and ${directives.at(-1)}`;
}

/** "You must never" becomes "you must", and "you never" becomes "you". */
function subjectOf({ slots: { subject, modal = '' }, directives }: DraftDirective): string {
  if (!subject) return '';
  // "You must merge only if…" would read as a duty to merge.
  const permits = !/will|won/i.test(modal) && / only (?:if|after|with) /.test(directives[0]!.text);
  const kept = permits ? 'may' : /should|will|shall|need to|have to/i.exec(modal.replace(/won['’]?t/i, 'will'))?.[0];
  return `${subject.toLowerCase().replace(/\bai\b/, 'AI')} ${modal ? `${kept?.toLowerCase() ?? 'must'} ` : ''}`;
}

/** Without its adjective, "an engaging summary" needs "a". */
const withArticle = (action: string, object: string): string =>
  `${action.replace(/ an?$/, /^[aeiou]/i.test(object) ? ' an' : ' a')} ${object}`;

/** Mends the places where a captured word does not agree with the directive around it. */
const inGoodEnglish = (directive: string): string =>
  directive
    .replace(OF_A_PLURAL, '$1 in ')
    .replace(FREE_OF_ONE, '$&s')
    .replace(/(?<=free of the (?:word|phrase|term))(?= \S.* and ["“'‘])/, 's')
    .replace(ANY_BEFORE_CONDITION, '$1 ')
    .replace(/(?<= only after .+) first$/, '')
    .replace(CLAIM, 'only $1 $2')
    .replace(ANY_THING, (_, verb: string, thing: string) => `${verb} ${isCountedSingly(thing) ? 'every' : 'all'} `);

const isCountedSingly = (thing: string): boolean =>
  !/(?:[^s]s|code|content|text|data|information|logic|wording|formatting|behaviou?r|functionality)(?: of .*)?$/.test(
    thing,
  );

function clauseOf(draft: DraftDirective, shape: Shape): string {
  const { action, object, hedge } = draft.slots;
  const isAboutPronoun = ABOUT_A_PRONOUN.test(draft.span.text);
  const texts = draft.directives.map(({ text }) =>
    inGoodEnglish(isAboutPronoun ? text.replace(IDLE_PRONOUN, '') : text),
  );
  const formOf = { order: (verb: string) => verb, participle: participleOf, 'third-person': thirdPersonOf }[shape];
  if (action) {
    const order = decapitalise(object ? withArticle(action, object) : action);
    return `${hedge ? 'aim to ' : ''}${order}${order.includes(' ') ? ',' : ' while'} ${join(texts.map((text) => inflect(text, participleOf)))}`;
  }
  if (hedge) return `${formOf('aim')} to ${join(texts)}`;
  if (draft.directives[0]!.isPhrase) return texts[0]!;
  const clause = join(texts.map((text) => inflect(text, formOf)));
  const standsAlone = followsComma(draft.before) || startsSentence(draft.lead);
  const needsWhile = draft.form === 'phrase' && (!standsAlone || /^while/i.test(draft.span.text));
  return needsWhile ? `while ${clause}` : clause;
}

/** After a prohibition, "in" or "for" may be part of the forbidden thing, as in "tables in the garden". Code is the safe case. */
const takesAnyArea = ({ span, category }: DraftDirective): boolean =>
  span.type === 'V' || category === 'H' || category === 'B';

/** Where and when the directive holds. Null if that is in doubt, or if it speaks of the whole reply and the span of a part. */
function scopesOf(draft: DraftDirective): string[] | null {
  const { slots, directives } = draft;
  const { it, stack, place, area, object, condition } = slots;
  if (area && !takesAnyArea(draft)) return null;
  // In "feedback on strengths and areas for improvement", the last words belong to "areas" alone.
  if (area && object && / and \w+$/.test(object)) return null;
  const places = [it && `in ${decapitalise(it)}`, stack && `in ${stack}`, place, area].filter(
    (words) => words !== undefined,
  );
  const parts = places.filter((words) => !WHOLE_REPLY.test(words.replace(/^(?:in|throughout) /, '')));
  if ((parts.length > 0 || object) && directives.some(({ text }) => /\b(?:the|each) reply\b/.test(text))) return null;
  return condition ? [...parts, condition] : parts;
}

/** What follows the directive. Null if the span gives examples of something other than wording. */
function tailsOf(
  { span, category, slots: { examples, purpose } }: DraftDirective,
  exception?: string,
): string[] | null {
  const isWording =
    category === 'C' ||
    ('AFG'.includes(category) && /^["“]/.test(examples ?? '') && !/\b(?:terms|names)\b/.test(span.text));
  if (examples && (span.type !== 'N' || !isWording)) return null;
  const tails = [
    examples && `replacing ${category === 'C' ? 'terms' : 'wording'} such as ${examples}`,
    purpose,
    exception,
  ];
  return tails.filter((words) => words !== undefined);
}

/** "No hashtags in the post" becomes "keep the post free of hashtags", and a bare "no hashtags" is about "it". */
function withOwnObject(draft: DraftDirective): DraftDirective {
  const { place, ...slots } = draft.slots;
  const [first] = draft.directives;
  const named = /^in(?:side)? (.+)/i.exec(place ?? '')?.[1];
  const object = named
    ? withAnd(named).replace(/^any /, 'every ')
    : !place && IS_FRAGMENT.test(draft.span.text) && 'it';
  if (!draft.builtIn || !object || !ANY_TEXT.test(first!.text)) return draft;
  return { ...draft, slots, directives: [{ ...first!, text: first!.text.replace(ANY_TEXT, () => `keep ${object} `) }] };
}

export function render(read: DraftDirective): string | { reason: string } {
  const draft = withOwnObject(read);
  const { span, before, slots } = draft;
  // An estimate becomes a band where it stands, and the rest of its sentence is kept.
  if (draft.form === 'estimate') {
    const isWhole =
      ESTIMATE.test(span.text) &&
      !BOUNDED_ESTIMATE.test(span.text) &&
      !/^ \(\d/.test(draft.after) &&
      Object.keys(slots).length === 0;
    return isWhole ? inCaseOf(draft, draft.directives[0]!.text) : NO_PLACE;
  }
  const reason = misfit(draft);
  if (reason) return { reason };
  const exception = slots.exception && exceptionOf(slots.exception, draft);
  if (exception === null || leansOnSpan(slots.condition ?? '')) {
    return { reason: 'its exception or condition refers to what it forbids' };
  }
  const doubt = draft.builtIn && doubtAbout(draft, exception);
  if (doubt) return { reason: doubt };
  if (slots.hedge && draft.form === 'phrase') return { reason: 'a phrase has no place for its hedge' };
  const shape = shapeOf(draft);
  const scopes = scopesOf(draft);
  const tails = tailsOf(draft, exception);
  const clause = subjectOf(draft) + clauseOf(draft, shape);
  const addressesAnother = /^the /i.test(slots.subject ?? '') || shape === 'third-person';
  if (!scopes || !tails || (addressesAnother && /\byour?\b/.test(clause))) return NO_PLACE;

  // A scope goes first, where it plainly governs the whole directive.
  const leads = shape === 'order' && !needsVerb(before);
  if (scopes.length > 0 && !leads && /, (?:and|then) |; /.test(clause)) return NO_PLACE;
  const scoped =
    scopes.length === 0 ? clause : leads ? `${scopes.join(' ')}, ${clause}` : `${clause} ${scopes.join(' ')}`;
  const directive = [scoped, ...tails].join(', ');
  const needsComma = ENDS_IN_ASIDE.test(directive) && /^ (?:and|but) /.test(draft.after);
  return inCaseOf(draft, needsComma ? `${directive},` : directive);
}

/** "NEVER" and "I" have a capital wherever they stand, so the span's place decides for them. */
function inCaseOf({ span, lead, before }: DraftDirective, directive: string): string {
  const isAlwaysCapital = /^\W*(?:[A-Z]{2}|I )/.test(span.text);
  const opens = isAlwaysCapital ? startsSentence(lead) || /:\W*$/.test(before.slice(-8)) : /^\W*[A-Z]/.test(span.text);
  return opens ? capitalise(directive) : directive;
}

/** A "without" phrase takes its directive after a comma; a clause takes it after a semicolon. */
export const keep = (span: string, directive: string): string =>
  PHRASE.test(span)
    ? `${span}, ${decapitalise(directive).replace(/^while /, '')}`
    : `${span}; ${decapitalise(directive)}`;
