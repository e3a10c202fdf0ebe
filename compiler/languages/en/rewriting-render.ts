import type { Draft, Slots } from '../../catalog/pack.js';
import { exceptionOf, leansOnSpan } from './rewriting-exceptions.js';
import { followsComma, misfit, needsVerb, startsSentence } from './rewriting-fit.js';
import { inflect, participleOf, thirdPersonOf, VERBS } from './rewriting-verbs.js';

type Shape = 'order' | 'participle' | 'third-person';

const ESTIMATE = /(?:\b(?:about|around|approximately|roughly|approx\.) |~ ?)\d/i;
const PHRASE = /^\W*(?:without|with no|while|avoiding)\b/i;
const WHOLE_REPLY =
  /^(?:it|this|things|everything|(?:(?:the|your|an?|any|each|every|all|final|entire|whole) )*(?:responses?|repl(?:y|ies)|answers?|outputs?))$/i;
const PRONOUN = '(?:it|this|things|everything)';
const ABOUT_A_PRONOUN = new RegExp(`^${PRONOUN}\\b|\\b(?:keep|make|ensure|sure)\\w* ${PRONOUN}\\b`, 'i');
const IDLE_PRONOUN = new RegExp(` (?:of|in|throughout) ${PRONOUN}\\b`);
/** "Each sentence of explanations" reads as "each sentence in explanations". */
const OF_A_PLURAL = /\b(each (?:main )?(?:sentence|point|paragraph)|the prose) of (?=[a-z]+s\b)(?!this)/g;
const JOINER_OR_QUOTATION = /"[^"]*"|`[^`]*`|(,? (?:or|nor|and) )/g;
/** "With high coverage" asks for more, where "with pytest" names a means. */
const IS_A_QUALITY = /^(?:high|good|proper|clear|appropriate|full|meaningful|comprehensive|minimal)\b/i;
/** Without a closing comma, the "and" after the span would read as one more example. */
const ENDS_IN_ASIDE = /, (?:such as|as in|as with) [^,;]+$/;
const OPENS_CONDITION = /\b(?:unless|until|without|before)(?: first)? $/i;
const NO_PLACE = { reason: 'the directive has no place for its subject or scope' };

const capitalise = (text: string): string => text.replace(/^[a-z]/, (letter) => letter.toUpperCase());

/** Lowers a sentence's first letter, and leaves "JSON" and "I" as they are. */
export const decapitalise = (text: string): string =>
  text.replace(/^(?:[A-Z](?=[a-z]+\b)|A(?= ))/, (letter) => letter.toLowerCase());

/**
 * "Don't edit a or b" is about a and b, where "unless a or b" is still about either.
 * A subject moves to the middle of its directive, and loses its capital.
 */
export function carry(words: string, span: Draft['span']): string {
  if (OPENS_CONDITION.test(span.text.slice(0, Math.max(0, span.text.lastIndexOf(words))))) return words;
  const joined = words.replace(JOINER_OR_QUOTATION, (found, joiner?: string) => (joiner ? ' and ' : found));
  return span.text.startsWith(words) ? decapitalise(joined) : joined;
}

let inflected: Map<string, Shape> | undefined;

/** "Avoids jargon" and "never uses jargon" describe someone, and "keeping it short" hangs on another verb. */
function shapeOf({ span, form }: Draft): Shape {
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
function subjectOf({ subject, modal = '' }: Slots): string {
  if (!subject) return '';
  const kept = /should|will|shall|need to|have to/i.exec(modal.replace(/won['’]?t/i, 'will'))?.[0];
  return `${subject.toLowerCase().replace(/\bai\b/, 'AI')} ${modal ? `${kept?.toLowerCase() ?? 'must'} ` : ''}`;
}

/** Without its adjective, "an engaging summary" needs "a". */
const withArticle = (action: string, object: string): string =>
  `${action.replace(/ an?$/, /^[aeiou]/i.test(object) ? ' an' : ' a')} ${object}`;

function clauseOf(draft: Draft, shape: Shape): string {
  const { action, object, hedge, means } = draft.slots;
  const isAboutPronoun = ABOUT_A_PRONOUN.test(draft.span.text);
  const texts = draft.directives.map(({ text }) =>
    (isAboutPronoun ? text.replace(IDLE_PRONOUN, '') : text).replace(OF_A_PLURAL, '$1 in '),
  );
  const formOf = { order: (verb: string) => verb, participle: participleOf, 'third-person': thirdPersonOf }[shape];
  const using = means ? `, using ${means}` : '';
  if (action) {
    const order = decapitalise(object ? withArticle(action, object) : action);
    return `${hedge ? 'aim to ' : ''}${order}${order.includes(' ') ? ',' : ' while'} ${join(texts.map((text) => inflect(text, participleOf)))}`;
  }
  if (hedge) return `${formOf('aim')} to ${join(texts)}${using}`;
  if (draft.directives[0]!.isPhrase) return texts[0]!;
  const clause = join(texts.map((text) => inflect(text, formOf))) + using;
  const standsAlone = followsComma(draft.before) || startsSentence(draft.before);
  const needsWhile = draft.form === 'phrase' && (!standsAlone || /^while/i.test(draft.span.text));
  return needsWhile ? `while ${clause}` : clause;
}

/** After a prohibition, "in" or "for" may be part of the forbidden thing, as in "tables in the garden". Code is the safe case. */
const takesAnyArea = ({ span, category }: Draft): boolean => span.type === 'V' || category === 'H' || category === 'B';

/** Where and when the directive holds. Null if that is in doubt, or if it speaks of the whole reply and the span of a part. */
function scopesOf(draft: Draft): string[] | null {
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
function tailsOf({ span, category, slots: { examples, purpose } }: Draft, exception?: string): string[] | null {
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

export function render(draft: Draft): string | { reason: string } {
  const { span, before, slots } = draft;
  // An estimate becomes a band where it stands, and the rest of its sentence is kept.
  if (draft.form === 'estimate') {
    const isWhole = ESTIMATE.test(span.text) && Object.keys(slots).length === 0;
    return isWhole ? inCaseOf(draft, draft.directives[0]!.text) : NO_PLACE;
  }
  const reason = misfit(draft);
  if (reason) return { reason };
  const exception = slots.exception && exceptionOf(slots.exception, draft);
  if (exception === null || leansOnSpan(slots.condition ?? '')) {
    return { reason: 'its exception or condition refers to what it forbids' };
  }
  if (slots.means && IS_A_QUALITY.test(slots.means)) return NO_PLACE;
  if (slots.hedge && draft.form === 'phrase') return { reason: 'a phrase has no place for its hedge' };
  const shape = shapeOf(draft);
  const scopes = scopesOf(draft);
  const tails = tailsOf(draft, exception);
  const clause = subjectOf(slots) + clauseOf(draft, shape);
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
function inCaseOf({ span, before }: Draft, directive: string): string {
  const isAlwaysCapital = /^\W*(?:[A-Z]{2}|I )/.test(span.text);
  const opens = isAlwaysCapital
    ? startsSentence(before) || /:\W*$/.test(before.slice(-8))
    : /^\W*[A-Z]/.test(span.text);
  return opens ? capitalise(directive) : directive;
}

/** A "without" phrase takes its directive after a comma; a clause takes it after a semicolon. */
export const keep = (span: string, directive: string): string =>
  PHRASE.test(span)
    ? `${span}, ${decapitalise(directive).replace(/^while /, '')}`
    : `${span}; ${decapitalise(directive)}`;
