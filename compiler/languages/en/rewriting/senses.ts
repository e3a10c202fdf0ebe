// A rule knows one sense of its words. These checks find the prompts in which a span has, or may have, another.
import { anyOf } from '../../../patterns.js';
import type { DraftDirective } from '../../rewriting.js';
import { anyWord } from './verbs.js';

const anyForm = (words: string): RegExp => anyWord(words, '(?:s|es|ing)?');

const ABOUT_IT = /^it\b|\b(?:keep|make|ensure|sure) it\b/i;
const CHOOSING =
  anyOf(`suggest recommend pick choose plan design find book cook bake build make create generate give organi[sz]e
  arrange decorate brew mix order buy need want`);
const HANDLING = anyOf(
  'schedule book cook bake film shoot tie grow knit sew cut trim prune style furnish name rename braid carve hem decorate arrange set(?=.up)',
);
const THING_ASKED_FOR = new RegExp(
  `\\b(?:${CHOOSING}(?: me| us| out)? (?:an?|some|my|our)|${HANDLING}(?: me| up)? (?:an?|the|my|our))((?: [\\w'’-]+){1,4})`,
  'i',
);
const WRITING = new RegExp(
  `\\b${anyOf(`answer repl respon message text e-?mail letter post tweet caption essay article story stories poem speech toast summar report review
    description expla overview list outline script bio draft paragraph note joke slogan guide announcement invitation copy intro writ`)}`,
  'i',
);
/** Said of "it", these are more often about food, a room or a body than about words. */
const PHYSICAL = anyForm('warm cold dry light tight crisp natural bland stiff');
const ASKS_ADVICE = /\b(?:(?:how|what) (?:do|to|should|can)|help me with)\b.*/i;
const CLOTHES = anyForm('wear outfit dress hair haircut');

/** After "suggest a wine", "don't make it too dry" is about the wine. */
function isAboutAThing({ span, category, earlier, lead }: DraftDirective): boolean {
  if (category === 'H' || category === 'I' || !ABOUT_IT.test(span.text)) return false;
  const before = [...earlier.toReversed(), lead].join(' ');
  const thing = THING_ASKED_FOR.exec(before)?.[1];
  if (thing !== undefined) return !WRITING.test(thing);
  const question = ASKS_ADVICE.exec(before)?.[0];
  return question !== undefined && !WRITING.test(question) && (PHYSICAL.test(span.text) || CLOTHES.test(question));
}

const FOOD = 'recipe menu meal dish cook bake sausage burger breakfast';
const MUSIC = 'piano melody song music dance choreograph choreography workout exercise';
/** A word of a span, and the subjects in which it means something else. */
const HOMONYMS = Object.entries({
  'header heading': 'soccer football drill compass',
  table: 'wedding seating restaurant furniture room venue reception cafe picnic',
  bullet: 'gun rifle pistol ammo ammunition range hunt weapon shoot',
  link: 'necklace bracelet chain sausage golf',
  contraction: 'pregnant pregnancy muscle prenatal',
  latex: 'glove allergy mattress balloon paint costume',
  'filler padding fluff waffle': `${FOOD} seat cushion helmet pillow jacket cosmetic css layout`,
  'hedge hedging speculate speculation': 'portfolio invest crypto stock trading trader garden',
  track: 'ski hike race bike trail',
  'guess guessing': 'game twenty riddle charade',
  'repeat repetition': `${MUSIC} garden wallpaper outfit`,
  comment: 'google.doc word.document blog youtube instagram reddit',
  artifact: 'museum markdown canvas conversation',
}).map(([words, subjects]) => [anyForm(words), anyForm(subjects)] as const);
/** A longer span has words of its own that settle the sense. */
const MAX_AMBIGUOUS_WORDS = 4;

const hasHomonym = ({ span, before }: DraftDirective): boolean =>
  span.text.split(' ').length <= MAX_AMBIGUOUS_WORDS &&
  HOMONYMS.some(([word, subject]) => word.test(span.text) && subject.test(before));

const PART_NAMED = new RegExp(
  `\\b${anyOf('title subject.line headline heading caption intro introduction conclusion greeting label bullet')}s?\\b.{0,30}$`,
  'i',
);
const WHOLE_LENGTH = /^(?:keep|make) (?:it|the reply) .*\bwords\b/;
const WORDLESS = anyForm('design layout ui interface architecture code calculation visual diagram');
const SET_PHRASE = /\b(?:natural language|plain prose|can(?:no|['’])t \w+ too)\b/i;

/** Why the span may mean something other than its rule does, or null. */
export function otherSense(draft: DraftDirective): string | null {
  const { span, lead, directives } = draft;
  if (isAboutAThing(draft)) return '"it" may be something other than the reply';
  if (hasHomonym(draft) || SET_PHRASE.test(span.text)) return 'its words may have another sense here';
  if (WORDLESS.test(draft.slots.area ?? '') && directives.some(({ text }) => text.includes('each sentence'))) {
    return 'its scope has no sentences';
  }
  const limitsWhole = directives.some(({ text }) => WHOLE_LENGTH.test(text));
  return limitsWhole && PART_NAMED.test(lead) ? 'it may be about one part of the reply' : null;
}
