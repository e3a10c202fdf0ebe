import type { Format, Requirement } from '../../../../schemas/check.js';
import { allIn, rangeOf } from '../../../constraints/checks/passages.js';
import { count, NONE, SOME } from '../../../constraints/checks/requirements.js';
import { LANGUAGES } from '../../../verify/detect-language.js';
import type { Match } from '../../../constraints/checks/types.js';
import { anyOf, source } from '../../../patterns.js';
import { type Clause, isNegated } from './clauses.js';
import { ALL_BUT, ANSWER, MAKE, USE, WHOLE } from './words.js';

const r = String.raw;

interface Form {
  pattern: RegExp;
  /** What the match asks for, or null if the rest of the clause shows that it asks nothing. */
  read(match: RegExpExecArray, clause: Clause): Requirement | null;
}

const form = (source: string, read: Requirement | Form['read']): Form => ({
  pattern: new RegExp(source, 'gi'),
  read: typeof read === 'function' ? read : () => read,
});

const ALL = r`(?:(?:all|only|entirely|completely|fully|just|english|block|full)[- ])`;
const LOWER = r`(?:lower[- ]?cased?|small(?= letters))`;
const UPPER = r`(?:upper[- ]?cased?|caps|capitals|capital(?:ized)?(?= letters))`;
const inCase = (name: string): string =>
  r`\b(?:(?:in|use|using|be|with|are|is|everything|keep it|make it|whole thing|stick to) ${ALL}*|${ALL}+|letters? |^|(?<=: ))${name}(?: letters| characters| words)?\b`;
/** Capitals for some words, which is no rule for the whole text. */
const SOME_WORDS =
  /\b(?:words?|phrases?)(?: [\w-]+){0,3} $|\b(?:some|few|several|certain|times|emphasi[sz]e?|stress)\b/i;
const isForAll = ({ index }: RegExpExecArray, { text }: Clause): boolean =>
  /\b(?:all|every) (?:\w+ ){0,2}(?:words?|letters?) (?:\w+ ){0,2}$/i.test(text.slice(0, index)) ||
  !(SOME_WORDS.test(text.slice(0, index)) || /\b(?:times|words? (?:should|must))\b/i.test(text.slice(index)));

const PLAIN_CHARACTERS = '(?:letters|words), digits,? and punctuation';
const DOUBLE_QUOTES = r`(?:double[- ]quot(?:es?|ations?)(?: marks?)?|quot(?:ation|e) marks|quotes)`;
const DATA_FORMAT = r`(?<format>json|yaml|xml|html|csv|markdown|plain[- ]?text)`;
const ONE = r`(?:(?:an?|one|only|single|valid|raw|pure|strict|well-formed|machine-readable|parse?able|always|the following|this|(?<=only )the) )*`;
/** After a format's name, these show that it isn't the whole response's one format. */
const NOT_THE_WHOLE = anyOf(`
  or(?=_) files? schemas? keys? fields? tables? tags? data lists? headings? bullet code input parser strings?
`);
const FORMAT_END = r`(?: ${anyOf('format(?:ting)? object array document block code_block only output form')})?(?![\w-]| ${NOT_THE_WHOLE})`;
const LANGUAGE = `(?<language>${LANGUAGES.join('|')}|Mandarin|Farsi)`;
const INSIDE = anyOf('with in inside within by between');
const VARIETY = anyOf('only entirely the plain simple simplified traditional formal british american standard fluent');
/** Before a noun, as in "in French cafés", a language's name is an adjective. */
const NO_NOUN = anyOf(
  'and only with without using in for to why how what about at no is throughout when if unless regardless even every each please',
);
const ALIASES: Record<string, string> = { Mandarin: 'Chinese', Farsi: 'Persian' };
const ABOUT_THE_ANSWER = new RegExp(
  r`\b(?:${ANSWER}|${MAKE}|${WHOLE}|be|it['’]?s?|entirely|only|stick to|everything|^use|^keep to|^switch to)\b`,
  'i',
);

/** "The word for dog in French". */
const NAMES_THE_SUBJECT = new RegExp(
  r`\b${anyOf('words? (?<!you_)say said means? called terms? phrases? names? both (?:text|question|input)_(?:is|written)')}(?: \S+){0,2} $`,
  'i',
);
const SOMEONE_ELSE = /\b(?:i|users?) (?:will|am|may)\b(?! (?:like|want|need))/i;
const AND_ANOTHER = new RegExp(r`^,? (?:and|or|then)(?: then)?(?: in)? ${LANGUAGE}`, 'i');

const formatOf = ({ groups }: RegExpExecArray): Format =>
  groups!.format!.toLowerCase().replace(/^plain.*/, 'plain-text') as Format;

function languageOf({ groups }: RegExpExecArray): Requirement {
  const name = groups!.language!.toLowerCase().replace(/^./, (first) => first.toUpperCase());
  return { kind: 'language', language: ALIASES[name] ?? name };
}

function readFormat(match: RegExpExecArray, { text }: Clause): Requirement | null {
  const format = formatOf(match);
  const before = text.slice(0, match.index);
  // Markdown named beside a piece of markup says how to write that piece.
  if (format === 'markdown' && /\b(?:highlight|emphasi|italic|bullet|bold|section|divider|title)/i.test(text))
    return null;
  if (
    /\b(?:given|receive|input|provided|stored|comes?|arrives?|sent|can|may|explain (?:how|what|why)|how to|function|script)\b/i.test(
      before,
    )
  )
    return null;
  return ABOUT_THE_ANSWER.test(before + match[0]) || match.index === 0 ? { kind: 'format', format } : null;
}

function readLanguage(match: RegExpExecArray, { text }: Clause): Requirement | null {
  const before = text.slice(0, match.index);
  if (NAMES_THE_SUBJECT.test(before) || SOMEONE_ELSE.test(before) || AND_ANOTHER.test(text.slice(rangeOf(match).to)))
    return null;
  if (!ABOUT_THE_ANSWER.test(before + match[0])) return null;
  return languageOf(match);
}

const FORMS: Form[] = [
  form(inCase(LOWER), { kind: 'case', case: 'lower' }),
  form(inCase(UPPER), (match, clause) => (isForAll(match, clause) ? { kind: 'case', case: 'upper' } : null)),
  form(
    r`\bcapitali[sz]e (?:all|every) (?:\w+ ){0,2}letters?\b|\b(?:all|every) (?:\w+ )?letters? (?:\w+ ){0,2}capitali[sz]ed`,
    { kind: 'case', case: 'upper' },
  ),
  form(r`\b(?:not a single|no) (?:letter|word)s?\b[\w ]{0,40} capitali[sz]ed`, { kind: 'case', case: 'lower' }),
  form(
    source`
      \b${anyOf('wrap enclos surround put plac')}\w*(?: [\w()]+){0,12}? ${INSIDE} (?:a pair of )?${DOUBLE_QUOTES}
      |${DOUBLE_QUOTES} (?:around|to wrap|to enclose)\b
      |\b(?:be (?:in|inside|within)|(?:start|begin) and end with(?: a)?) ${DOUBLE_QUOTES}`,
    { kind: 'wrap', open: '"', close: '"' },
  ),
  form(r`\bdouble (?:angular|angle|angled) brackets?|<<[^<>]{1,60}>>`, count('titles', SOME)),
  form(
    r`(?:\b(?:in|as|into|be|(?<=(?:response|reply|replies|answer|output)s? )(?:is|are)|provide(?= \w+ output)|use|using|return|output|produce|emit|with|print|(?:write|say|include|send(?: back)?|give me)(?= only)|(?:give|send)(?: me| back)?(?= (?:raw|valid|pure|strict))|stick to)|\b(?:format|output):|(?<=output |response |reply )format is|^only) ${ONE}${DATA_FORMAT}${FORMAT_END}`,
    readFormat,
  ),
  form(r`^${ONE}${DATA_FORMAT}(?: output| format)?(?: only\b|,? (?:please|and nothing else)$)`, readFormat),
  form(r`^make ${LANGUAGE} (?:your|the) only language`, (match) => languageOf(match)),
  form(r`^${LANGUAGE}(?: only|,? please| is the (?:only|required) language)\b(?!-)`, (match) => languageOf(match)),
  form(
    source`
      \b(?:in|into|use|using|speak|only|(?:stick|keep|switch) to|language:|(?<=output |response |reply )language is|translate(?: \w+){0,3} to) (?:${VARIETY} )*${LANGUAGE}(?: language)?
      (?= ${NO_NOUN}\b| ?[^\w\s-]|$)`,
    readLanguage,
  ),
  form(
    r`\b(?:as|in|into|use|using|include|be) an? (?:single |markdown )*table\b(?! of contents)`,
    count('tables', SOME),
  ),
  form(
    r`\b(?:as|in|use|using) (?:an? )?(?:markdown )?(?:bullet(?:ed)? ?(?:points|list)|bullets)\b`,
    count('bullets', SOME),
  ),
  form(
    r`\b(?:highlight|italici[sz]e) (?:some|a few|several) (?:key )?(?:words|phrases|parts|sections)\b`,
    count('highlights', SOME),
  ),
  form(
    r`\b(?:use|using|under) (?:markdown )?(?:section )?headings(?=$|,| (?:and|in|for|to)\b)`,
    count('headings', SOME),
  ),
  form(r`\b(?:as|in|use|using) an? numbered list\b`, count('numbered-items', SOME)),
  // The catalog's directives say what to use, and so rule out the rest.
  form(r`\bonly ${PLAIN_CHARACTERS}|\b${PLAIN_CHARACTERS} alone`, count('emoji', NONE)),
  form(r`\b(?:in|as) (?:plain |flowing )?prose(?: paragraphs)?$`, count('items', NONE)),
  form(r`\b(?:in|as|use|write|output) (?:plain,? )?unformatted (?:text|prose)\b`, {
    kind: 'format',
    format: 'plain-text',
  }),
  form(r`\bwrite words out in full\b`, count('contractions', NONE)),
];

const THE_ONLY = new RegExp(
  r`\b${ALL_BUT} (?:in )?(?:the )?${ONE}(?:${DATA_FORMAT}${FORMAT_END}|(?:${VARIETY} )*${LANGUAGE}(?=$|,| ${NO_NOUN}\b)|(?<lower>${LOWER})|${UPPER})`,
  'i',
);
const SAYING = new RegExp(r`(?:^|\b(?:${ANSWER}|${USE}|print|send|be|want|give me|no|with|in)[, ]*)$`, 'i');
const NO_CAPITALS =
  /\b(?:not|never|don['’]t) capitali[sz]e (?:anything|any (?:letters?|words?)|a single (?:letter|word))(?: at all)?$/i;

/** Prohibitions that leave one form: "nothing but JSON", "don't reply in any language other than German". */
function readOnlyForm(clause: Clause): Match[] {
  const lower = NO_CAPITALS.exec(clause.text);
  if (lower) return [{ ...rangeOf(lower), requirement: { kind: 'case', case: 'lower' } }];
  const match = THE_ONLY.exec(clause.text);
  if (!match || /^no/i.test(match[0]) === isNegated(clause, match.index)) return [];
  // "Don't change anything outside the JSON" is about an edit.
  if (!SAYING.test(clause.text.slice(0, match.index))) return [];
  const { format, language, lower: isLower } = match.groups!;
  const requirement: Requirement = format
    ? { kind: 'format', format: formatOf(match) }
    : language
      ? languageOf(match)
      : { kind: 'case', case: isLower ? 'lower' : 'upper' };
  return [{ ...rangeOf(match), requirement }];
}

/** Every form holds one of these. */
const CUE = new RegExp(
  r`<<|${LANGUAGE}|${DATA_FORMAT}|${anyOf('case cap small quot bracket table bullet highlight italic heading numbered punctuation prose unformatted in_full')}`,
  'i',
);

/** Letter case, wrapping, data formats, language and required structures. */
export function readForms(clause: Clause): Match[] {
  if (!CUE.test(clause.text)) return [];
  return FORMS.flatMap<Match>((entry) =>
    allIn(clause.text, entry.pattern).flatMap((match) => {
      const requirement = isNegated(clause, match.index) ? null : entry.read(match, clause);
      return requirement ? [{ ...rangeOf(match), requirement }] : [];
    }),
  ).concat(readOnlyForm(clause));
}
