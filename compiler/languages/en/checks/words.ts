import type { NamedPiece, Part, Unit } from '../../../../schemas/check.js';
import { lexicon } from '../../../constraints/checks/requirements.js';
import { anyOf, source } from '../../../patterns.js';

const CAPITALS = String.raw`(?:all[- ])?(?:caps|capitals|capital(?:ized)?(?: letters)?|upper[- ]?case(?: letters)?)`;

/** Where one name begins another, the longer stands first. */
export const UNITS = lexicon<Unit>({
  'capital-words': String.raw`(?:words?|phrases?)(?: or phrases)? (?:(?:that are |written )?(?:in|with) |that are )${CAPITALS}|(?:fully )?${CAPITALS} words?`,
  'exclamation-marks': 'exclamation[- ](?:marks?|points?)|exclamations',
  'question-marks': 'question marks?',
  'quotation-marks': 'quotation marks?|quote marks?|double quotes',
  'em-dashes': 'em[- ]?dash(?:es)?',
  'code-blocks': '(?:fenced )?code (?:blocks?|fences?)',
  'numbered-items': 'numbered (?:list items?|items?|steps?|points?|lists?)',
  bullets: 'bullet(?:ed)? ?(?:-?points?|lists?|items?)|bullets?',
  items: 'list items?',
  'bold-phrases': 'bold(?:ed)? (?:phrases?|words?|terms?|text)|bold(?:ing|face)?',
  'italic-phrases': 'italics',
  highlights: '(?:highlighted|italic|italici[sz]ed)(?: text)? (?:sections?|phrases?|parts?|words?|text)|highlights',
  placeholders: 'place ?holders?',
  words: 'words?',
  characters: 'characters?|chars',
  sentences: 'sentences?',
  paragraphs: 'paragraphs?|stanzas?',
  lines: 'lines?',
  headings: '(?:section |sub-?)?headings?|(?:section |markdown )headers?|headers|section titles|subheads',
  sections: 'sections?',
  tables: 'tables?',
  links: '(?:hyper|web )?links?|urls?|web address(?:es)?',
  hashtags: 'hash ?tags?',
  contractions: 'contractions?',
  emoji: 'emojis?|emoticons?|smileys',
  digits: 'digits?|numerals?',
  commas: 'commas?',
  periods: 'periods|full[- ]stops?',
  semicolons: 'semi-?colons?',
  colons: 'colons?',
  ellipses: 'ellips[ei]s',
  parentheses: 'parenthes[ei]s|round brackets',
  asterisks: 'asterisks?',
  backticks: 'backticks?',
});

export const PARTS = lexicon<Part['unit']>({
  sentences: 'sentences?',
  paragraphs: 'paragraphs?|stanzas?',
  lines: 'lines?',
  bullets: 'bullet(?: ?points?)?|bullets',
  items: 'list items?',
  headings: 'headings?',
});

export const NAMED_PIECES = lexicon<NamedPiece>({
  title: 'titles?|headlines?',
  'subject-line': 'subject lines?',
  summary: 'summary|summaries',
  introduction: 'intro(?:duction)?s?',
  conclusion: 'conclusions?',
  caption: 'captions?',
  'alt-text': 'alt texts?',
});

/** What a whole response is called in any prompt. */
export const WHOLE = anyOf(`
  responses? answers? repl(?:y|ies) outputs? text messages? writing results? everything anything all thing things
  total length count content prose turns? conversation chat communications? remarks words letters language format formatting
`);

/** Pieces of writing. One of these is the whole response when it is what the prompt asks for. */
export const WORKS = anyOf(`
  essay article post poem story letter email summary tweet song report review description speech script pitch
  advertisement ad proposal resume joke riddle haiku limerick rap outline abstract caption headline slogan title
  bio explanation note plan itinerary template rubric dialogue critique translation
`);

export const MAKE = anyOf(`
  write rewrite compose create draft generate produce craft make give provide prepare develop plan come_up_with
  summari[sz]e explain describe tell expand list
`);

export const USE = anyOf(`
  us(?:e|es|ing|age_of|e_of) includ(?:e|es|ing) contain(?:s|ing)? add(?:ing)? ha(?:ve|s|ving) writ(?:e|ing)
  output(?:ting)? insert(?:ing)? put(?:ting)? mention(?:s|ing)? say(?:ing)? employ(?:ing)? utili[sz](?:e|ing)
  produc(?:e|ing) generat(?:e|ing) incorporat(?:e|ing) emit(?:ting)? return(?:ing)?
`);

/** What is said of a thing that is ruled out: "semicolons are off limits". */
export const RULED_OUT = source`
  (?:are|is)(?: (?:all|both|strictly|completely))? (?:${anyOf('forbidden prohibited banned disallowed off[-_]limits a_no(?:-[gn]o|(?=[.!]|$)) an?_(?:banned|forbidden) off_the_table taboo unacceptable unwelcome out(?=$|_of_bounds|_of_the_question)')})
  |(?:are|is)(?: not|n['’]t| never) ${anyOf('allowed permitted welcome acceptable wanted ok(?:ay)? to_(?:be_used|appear)')}
  |ha(?:s|ve) no place
  |(?:should|must|may|can)(?: ?not|n?['’]t| never) (?:be (?:used|included|present)|appear|show up)`;

/** The words before the one thing that is allowed: "nothing but", "(not) in any language other than". */
export const ALL_BUT = source`
  (?:nothing|anything|(?:any|no|an?|another)(?: other| extra| additional)? ${anyOf('languages? text content prose commentary explanations? format output')})(?: else)?
   ${' '}${anyOf("that_(?:isn['’]t|is_not) but except(?:_for)? other_than besides apart_from aside_from outside(?:_of)? before_or_after around")}`;

export const ANSWER = anyOf(`
  respond(?:ing)? repl(?:y|ying) answer(?:ing)? writ(?:e|ten|ing) rewrite output return speak communicate explain
  converse talk address_the_user format(?:ted)? wrap(?:ped)? give provide present describe summari[sz]e put structure
`);

/** Verbs that open an order. */
export const VERB = `(?:${MAKE}|${ANSWER}|${anyOf(`
  use include contain add have keep limit restrict end finish start begin open close conclude mention say highlight
  italici[sz]e separate label mark avoid omit exclude refrain ensure be stay stick aim try capitali[sz]e enclose
  surround repeat cap choose pick skip leave remember translate ask state cite name replace break split sign
`)})`;

export const MODAL = anyOf(`
  must(?:n['’]t)? should(?:n['’]t)? shall needs?_to ha(?:s|ve)_to cannot can['’]t can_(?:only|not) may_(?:only|not)
  ought_to (?:is|are)_(?:to|required_to|expected_to|limited|not_allowed_to|not_permitted_to)
`);

/** Small words that may stand before an order's verb. */
export const FILLER = anyOf(`
  please also always then and but so just only now finally first next lastly additionally however kindly simply
  strictly ideally preferably
`);
