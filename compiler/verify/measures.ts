import type { Check, NamedPiece, Part, Unit } from '../../schemas/check.js';

/** How a unit is found in a response. Patterns are sources, for the flags `gmu`, so that exports can carry them. */
export interface Measure {
  noun: [one: string, many: string];
  pattern: string;
  /** What is blanked out first. */
  ignore?: string;
  caseless?: true;
}

const r = String.raw;

/** Scripts written without spaces. Each of their characters counts as a word, as word processors count them. */
export const UNSPACED = r`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}`;
export const LETTER = r`(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])`;
export const END = r`(?![^])`;
export const CODE_BLOCK = r`^ {0,3}(?<fence>\x60{3}|~{3})[^]*?(?:^ {0,3}\k<fence>.*|${END})`;

const HEADING = r`^ {0,3}#{1,6}[ \t]+`;
const RULE = r`^ {0,3}(?:[*_\-][ \t]*){3,}$`;
const BULLET = r`[*+•\-][ \t]+`;
const NUMBER = r`\d{1,3}(?:[.)][ \t]+|[、）])`;
const TABLE_RULE = r`^(?=.*\|)[ \t|:]*-{2,}[ \t|:\-]*$`;
const BOLD = r`\*\*[^\s*][^*\n]*\*\*|(?<![\w_])__[^\s_][^_\n]*__(?![\w_])`;
const ITALIC = r`(?<!\*)\*[^\s*][^*\n]*\*(?!\*)|(?<![\w_])_[^\s_][^_\n]*_(?![\w_])`;
const ABBREVIATION = r`\b(?:Mrs?|Ms|Dr|Prof|St|Jr|vs|e\.g|i\.e|[A-Z])`;
const STOP_WITHIN = r`(?<=${ABBREVIATION})\.|[.!?](?![.!?"”’')*_]{0,8}(?:\s|$))`;
const EMOJI = r`(?:\p{Emoji_Presentation}|\p{Extended_Pictographic}\uFE0F)\p{Emoji_Modifier}?\uFE0F?`;
const CONTRACTED = r`(?:[Ii]t|[Tt]hat|[Tt]here|[Hh]ere|[Ww]hat|[Ww]ho|[Ll]et|[Ss]?[Hh]e|She)['’]s|[A-Za-z]+['’](?:t|re|ve|ll|d|m)`;

export const MARKDOWN = [
  HEADING,
  r`^ {0,3}\x60{3}`,
  r`^[ \t]*[*+\-][ \t]+\S`,
  TABLE_RULE,
  BOLD,
  r`\[[^\[\]\n]+\]\([^()\s]+\)`,
].join('|');

const measure = (one: string, pattern: string, ignore?: string, many = `${one}s`): Measure => ({
  noun: [one, many],
  pattern,
  ...(ignore && { ignore }),
});

// Markers are matched by look-behind, so that a match is the item's own text and "each bullet" can be measured.
const item = (marker: string): string => r`(?=\S)(?<=^[ \t]*(?:${marker})).+`;
const NOT_PROSE = `${CODE_BLOCK}|${HEADING}.*|${RULE}`;

export const MEASURES: Record<Unit, Measure> = {
  words: measure('word', r`[${UNSPACED}]|${LETTER}+(?:(?:['’.\-]|(?<=\d),(?=\d))${LETTER}+)*`),
  characters: measure('character', '[^]'),
  sentences: measure(
    'sentence',
    r`(?!${NUMBER})[\p{L}\p{N}](?:[^.!?。！？।\n]|${STOP_WITHIN})*[.!?。！？।]*`,
    NOT_PROSE,
  ),
  paragraphs: measure('paragraph', r`\S.*(?:\r?\n[ \t]*\S.*)*`, NOT_PROSE),
  lines: measure('line', r`\S.*`),
  bullets: measure('bullet', item(BULLET), `${CODE_BLOCK}|${RULE}`),
  'numbered-items': measure('numbered item', item(NUMBER), CODE_BLOCK),
  items: measure('list item', item(`${BULLET}|${NUMBER}`), `${CODE_BLOCK}|${RULE}`),
  headings: measure('heading', r`(?=\S)(?<=${HEADING}).+`, CODE_BLOCK),
  // A heading with only another heading under it is a title, not a section.
  sections: measure(
    'section',
    r`(?:${HEADING}.+|^\*\*[^*\n]+\*\*:?|^(?:Section|SECTION|Part|PART) \d.*)$(?!\s*#)`,
    CODE_BLOCK,
  ),
  tables: measure('table', TABLE_RULE, CODE_BLOCK),
  'code-blocks': measure('code block', CODE_BLOCK),
  links: measure('link', r`(?:https?://|\bwww\.)[^\s)]+`),
  hashtags: measure('hashtag', r`(?<![\w#&/])#\p{L}[\p{L}\p{N}_]*#?`, CODE_BLOCK),
  highlights: measure('highlighted phrase', `${BOLD}|${ITALIC}`, CODE_BLOCK),
  'bold-phrases': measure('bold phrase', BOLD, CODE_BLOCK),
  'italic-phrases': measure('italic phrase', ITALIC, CODE_BLOCK),
  placeholders: measure('[placeholder]', r`\[[^\[\]\n]+\](?!\()`),
  titles: measure('<<title>>', r`<<[^<>\n]+>>`),
  'capital-words': measure(
    'word in capitals',
    r`(?<!\p{L})\p{Lu}{2,}(?:['’\-]\p{Lu}+)*(?!\p{L})`,
    undefined,
    'words in capitals',
  ),
  contractions: measure('contraction', r`\b(?:${CONTRACTED})\b`),
  emoji: measure(
    'emoji',
    r`\p{Regional_Indicator}{2}|[#*\d]\uFE0F\u20E3|${EMOJI}(?:\u200D\p{Extended_Pictographic}\p{Emoji_Modifier}?\uFE0F?)*`,
    undefined,
    'emoji',
  ),
  digits: measure('digit', r`\p{Nd}`),
  commas: measure('comma', '[,，،]'),
  periods: measure('period', r`。|(?<!\.)\.(?![.\w])`),
  colons: measure('colon', '[:：]'),
  semicolons: measure('semicolon', '[;；]'),
  'exclamation-marks': measure('exclamation mark', '[!！]'),
  'question-marks': measure('question mark', '[?？]'),
  'quotation-marks': measure('quotation mark', '["“”「」]'),
  'em-dashes': measure('em dash', '—+', undefined, 'em dashes'),
  ellipses: measure('ellipsis', r`\.{3,}|…+`, undefined, 'ellipses'),
  parentheses: measure('pair of parentheses', '[(（]', undefined, 'pairs of parentheses'),
  asterisks: measure('asterisk', r`\*`),
  backticks: measure('backtick', r`\x60`),
  questions: measure('question', r`[?]+(?![\w=&.])|？+`, CODE_BLOCK),
};

const NEXT_PIECE = r`^(?:#|\*\*|-{3}|[\p{L} ]{1,24}[:：])`;
const SECTION = r`(?:(?!${NEXT_PIECE})[^])+`;

/** What follows a name that stands as a label or a heading, and what a tag or a JSON key of that name holds. */
function named(noun: string, names: string, extent: string, ...others: string[]): Measure {
  const label = r`^[ \t*_#\-]*(?:${names})[*_]*`;
  const places = [
    r`(?<=${label}[:：][*_]*[ \t]*)(?![*_]+(?:\s|$)).+`,
    r`(?<=${label}[:：]?[*_]*[ \t\r]*\n\s*)${extent}`,
    r`(?<=<(?:${names})>\s*)[^<]+`,
    r`(?<="(?:${names})":\s*")(?:[^"\\]|\\.)+`,
  ];
  return { ...measure(noun, r`(?=\S)(?:${[...places, ...others].join('|')})`), caseless: true };
}

const PIECES: Record<NamedPiece, Measure> = {
  title: named('title', 'title|headline|[标標][题題]', '.+', r`(?<=(?<![^])# )(?!title\b).+`),
  'subject-line': named('subject line', 'subject(?:[ _]line)?|(?:邮件)?主题', '.+'),
  summary: { ...named('summary', 'summary|摘要|总结', SECTION), noun: ['summary', 'summaries'] },
  introduction: named('introduction', 'intro(?:duction)?|引言|前言', SECTION),
  conclusion: named('conclusion', 'conclusion|结论|结语', SECTION),
  caption: named('caption', 'caption', '.+'),
  'alt-text': named('alt text', 'alt(?:[ _-]text)?', '.+', r`(?<=!\[)[^\]\n]+`, r`(?<=\balt=")[^"]+`),
};

export const isNamedPiece = (unit: Part['unit']): unit is NamedPiece => unit in PIECES;

export const measureOf = ({ unit }: Part): Measure => (isNamedPiece(unit) ? PIECES[unit] : MEASURES[unit]);

/** Whether code needs no label to run a check. Where a judge is at hand, it gets the rest. */
export const needsNoJudge = ({ enforcement, part }: Check): boolean =>
  enforcement === 'deterministic' && !(part && isNamedPiece(part.unit));
