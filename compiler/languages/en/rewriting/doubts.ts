// A built-in rule meets prompts that nobody had in mind. These checks leave a span wherever its rewrite is in doubt.
import type { DoubtWords, DraftDirective } from '../../rewriting.js';
import { unsoundCondition } from './conditions.js';
import { startsSentence } from './fit.js';
import { anyWord } from './verbs.js';

const plain = (text: string): string => text.replace(/[*_]+/g, '');

/** After "avoid" and "no", "test" or "format" is a noun. */
function takesNounForVerb({ span, directives }: DraftDirective): boolean {
  const word = /\b(?:avoid|no|of|from|want|stop) (?:any )?([a-z-]+) /.exec(plain(span.text).toLowerCase())?.[1];
  return word !== undefined && directives.some(({ text }) => text.toLowerCase().startsWith(`${word} `));
}

/** The last few name one piece of work: under "Commit messages", "no emojis" is about those alone. */
const CRITERIA = anyWord(
  `check(?:s|list)? verif(?:y|ies|ication) audit vet score grade rate evaluate assess validat(?:e|ion) inspect criteria rubric
  look.for watch.for flag report signs? symptoms? issues? problems? findings? strengths? weaknesses ensure confirm done success metrics gates? standards
  commits? titles? subject names? labels? headlines? ui design icons? logs? PRs?`,
);
const GRADES = /\b(?:scor|grad|rat(?:e|ing)|evaluat|criteri|judg|assess)/i;
export const IS_FRAGMENT = /^\W*(?:absolutely |strictly )?no\b/i;
/** In a list, "no secrets" or "no duplication" says what the work must be like, and is seldom an order. */
const ABOUT_THE_WORK = 'BHJK';

export const DOUBT_WORDS: DoubtWords = {
  criteria: CRITERIA,
  criterion: IS_FRAGMENT,
  only: /\bonly\b/i,
  said: {
    frames: /\b(?:only|just|nothing|solely|exactly|strictly|directly|immediately|(?:start|begin|lead) with)\b/i,
    verbatim: /\b(?:exact|verbatim|word.for.word)/i,
    register: /\b(?:(?:plain|simple|everyday)[ ,-](?:\w+ )?(?:language|words?|terms|English)|non-technical)\b/i,
  },
  reach: 2,
};

const describesWork = ({ span, category, leadIn, before }: DraftDirective): boolean =>
  / be avoided$/.test(span.text) ||
  (/^the /i.test(span.text) && GRADES.test(before)) ||
  (leadIn !== null && IS_FRAGMENT.test(span.text) && ABOUT_THE_WORK.includes(category));

/** The directive's own last two words stand nearby already. */
function repeatsItsEnding({ span, directives, earlier, lead, tail, later }: DraftDirective): boolean {
  const ending = /\b(?!(?:or|and|of|the) )\w+ \w+$/.exec(directives[0]!.text.slice(-60))?.[0] ?? '';
  const near = [...earlier, lead, tail, ...later];
  return !span.text.includes(ending.split(' ')[0]!) && near.some((words) => words.toLowerCase().includes(ending));
}

/** The sentence ends, or a new clause starts that owes nothing to the span. */
const STANDS_FREE = /^[ \t]*(?:[.!\r\n]|$|<\/|;\s|,? (?:and|but) (?!no\b|not\b)|, (?:so|because) )/;
/** "You write clear reports" and "never modifies files" say what someone is like. */
const DESCRIBES =
  /^\W*(?:you (?!should|must|will|need|have to|are |may|never)|(?:never |always )?(?!always)[a-z]+[^su\W]s (?!should|must|are|is|need))/i;
const TITLE_CASE = /^[A-Z][a-z'’]+(?: (?:an?|the|to|of|and|[A-Z][a-z]+))* [A-Z][a-z]+$(?<!Markdown)/;
const SHOUTS = /\b[A-Z]{2,} [A-Z]{2,}\b.* [A-Z]{2,}\b|^(?!JSON|API)[A-Z]{3,} /;
/** In "don't rush and don't guess", a directive in second place would fall under the first "don't". */
const NEGATED_CLAUSE = /(?:\bnot|n['’]t|\bnever|\bavoid)\b[^;:]* and\s+$/i;
const AS_SHORT_AS_CAN_BE = /\b(?:very|extremely|super|really|as possible|as you can)\b/i;
/** "No heading" is about one place, where "no headings" is about all. */
const ONE_THING = /\bno (?:heading|table|hashtag|comment|caption)$/i;
const REQUESTED = /^(?:unless .*\b(?:ask|request|instruct|told|want)|even |except )/i;
const PROSE =
  /^(?:[\w-]+ )?(?:explanations?|feedback|criticism|guidance|advice|tips|insights|analys[ie]s|answers?|recommendations|suggestions|solutions|next steps|fixes|instructions|reports?|reviews?|takeaways|assessments?)\b/i;

function misfitsSentence({ span, form, lead, before, after, slots, directives }: DraftDirective): string | null {
  if (form === 'phrase' && !directives[0]!.isPhrase) return 'a directive would not fit in place of its phrase';
  const isFragment = IS_FRAGMENT.test(span.text) && !startsSentence(lead) && !/:\W*$/.test(before);
  // "Don't apologise and hang up" may forbid the two together.
  const forbidsMore = /\b(?:not|never)\b|n['’]t/i.test(span.text) && /^ and /.test(after);
  if (isFragment || forbidsMore || NEGATED_CLAUSE.test(plain(lead))) return 'it is part of a longer sentence';
  // A directive that ends in a list or an aside would take in the clause after it.
  const runsOn =
    !STANDS_FREE.test(plain(after)) ||
    (/^,? (?:and|but) /.test(after) && (slots.action !== undefined || /,| and | that /.test(directives[0]!.text)));
  return runsOn || slots.purpose || slots.examples ? 'its sentence runs on past it' : null;
}

/** A scope is moved to the front of its directive, which only a plain place or occasion survives. */
function isScopeInDoubt({ span, category, slots: { area, place, condition, object } }: DraftDirective): boolean {
  if (/^while |you can$/i.test(condition ?? '')) return true;
  if (area && (span.type === 'V' || !/^in/i.test(area))) return true;
  return (area ?? place) !== undefined && (category === 'B' || object !== undefined);
}

const isShouted = (span: string, directive: string): boolean =>
  SHOUTS.test(directive) || (!/[a-z]/.test(span) && /[A-Z]{5}/.test(directive));

/** Captured words that are no mere name: "the form or send a copy", "the limits unasked", "every point of all tips". */
const MISFITS = /[^e]ed unchanged$| and \S+ \S+ \S+ unchanged$|\beach point (?:of|in) (?:all|each|every) /;

function saysOtherwise(draft: DraftDirective): string | null {
  const { span, category, slots, directives, traits } = draft;
  const directive = directives[0]!.text;
  if (DESCRIBES.test(span.text) || TITLE_CASE.test(span.text)) return 'it describes, and gives no order';
  if (/\b(?:unnecessar|needless)/i.test(span.text) && !/ only | requires$/.test(directive))
    return 'it allows what is needed';
  if (isShouted(span.text, directive) || /\bMUST (?!NOT)/.test(span.text)) return 'its capitals would be lost';
  if (traits.includes('word-limit') && AS_SHORT_AS_CAN_BE.test(span.text))
    return 'it asks for less than the rule allows';
  if (slots.object && (category !== 'G' || !PROSE.test(slots.object)))
    return 'its quality may mean something else of that thing';
  if (isScopeInDoubt(draft)) return 'the directive has no place for its scope';
  return ONE_THING.test(span.text) || MISFITS.test(directive) ? 'its words may have another sense here' : null;
}

/** In "if you don't know, say so, don't guess" the span is only the other side of the order before it. */
const hasFallback = ({ category, slots, before }: DraftDirective): boolean =>
  category === 'K' && (slots.condition !== undefined || /(?:[,;—–]| -)\s*$/.test(plain(before)));

/** Why a built-in rule should leave the span, or null. `exception` is what would follow the directive. */
export function doubtAbout(draft: DraftDirective, exception?: string): string | null {
  if (describesWork(draft)) return 'it may describe a piece of work, and give no order';
  if (takesNounForVerb(draft)) return 'its words may have another sense here';
  if (exception && !REQUESTED.test(exception)) return 'the directive has no place for its exception';
  if (repeatsItsEnding(draft) || hasFallback(draft)) return 'the words beside it already say what to do';
  return unsoundCondition(draft) ?? saysOtherwise(draft) ?? misfitsSentence(draft);
}
