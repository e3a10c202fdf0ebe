// Builds a response that meets a check and one that breaks it, from the check's fields alone. It shares no code
// with the checker, so that a mistake in a measure can't hide here too.

const repeat =
  (piece, glue = ' ') =>
  (n) =>
    Array.from({ length: n }, (_, index) => piece.replace('%', index + 1)).join(glue);
const after = (piece) => (n) => repeat(`word${piece}`)(n);

const SAMPLES = {
  words: repeat('word'),
  characters: repeat('x', ''),
  sentences: repeat('It rains.'),
  paragraphs: repeat('It rains.', '\n\n'),
  lines: repeat('rain', '\n'),
  bullets: repeat('- rain', '\n'),
  'numbered-items': repeat('%. rain', '\n'),
  items: repeat('- rain', '\n'),
  headings: repeat('## Rain\nIt rains.', '\n'),
  sections: repeat('## Rain\nIt rains.', '\n'),
  tables: repeat('| a | b |\n| --- | --- |\n| 1 | 2 |', '\n\n'),
  'code-blocks': repeat('```\nrain()\n```', '\n'),
  links: repeat('https://example.com/%'),
  hashtags: repeat('#rain'),
  highlights: repeat('*rain*'),
  'bold-phrases': repeat('**rain**'),
  'italic-phrases': repeat('*rain*'),
  placeholders: repeat('[name]'),
  titles: repeat('<<Rain>>'),
  'capital-words': repeat('RAIN'),
  contractions: repeat("don't"),
  emoji: after(' 🌧️'),
  digits: repeat('7'),
  commas: after(','),
  periods: after('.'),
  colons: after(':'),
  semicolons: after(';'),
  'exclamation-marks': after('!'),
  'question-marks': after('?'),
  'quotation-marks': after('"'),
  'em-dashes': after(' —'),
  ellipses: after('…'),
  asterisks: after('*'),
  backticks: after('`'),
  questions: repeat('Will it rain?'),
  parentheses: repeat('(rain)'),
};

const FORMATS = {
  json: ['{"rain": true}', 'It rains.'],
  yaml: ['rain: true', 'It rains.'],
  xml: ['<rain/>', 'It rains.'],
  html: ['<p>It rains.</p>', 'It rains.'],
  csv: ['day,rain\n1,yes', 'It rains.'],
  'plain-text': ['It rains.', 'It **rains**.'],
};

const LANGUAGES = { English: 'This is the rain that you have asked for.', Chinese: '今天下午开始下雨。' };

/** At the very edge of the bounds, and just past it. */
const atEdge = ({ min, max }, build) => (max === null ? [min, min - 1] : [max, max + 1]).map((n) => build(n) || 'rain');

function piecesFor(check) {
  const [first] = check.phrases ?? [];
  switch (check.kind) {
    case 'count':
      return atEdge(check, SAMPLES[check.of]).map((text, index) =>
        index === 1 &&
        check.max === null &&
        check.min === 1 &&
        /^(?:words|characters|sentences|paragraphs|lines)$/.test(check.of)
          ? ''
          : text,
      );
    case 'phrase':
      return atEdge(check, (n) => Array(n).fill(check.phrase).join(' '));
    case 'choice':
      return [first, 'rain'];
    case 'edge': {
      const pair = check.at === 'start' ? [`${first} rain`, `rain ${first}`] : [`rain ${first}`, `${first} rain`];
      return check.banned ? pair.reverse() : pair;
    }
    case 'wrap':
      return [`${check.open}rain${check.close}`, 'rain'];
    case 'case':
      return [check.case === 'lower' ? 'rain' : 'RAIN', 'Rain'];
    case 'format':
      return FORMATS[check.format];
    case 'language':
      return [LANGUAGES[check.language], 'Сегодня идёт дождь.'];
  }
}

const PIECES = {
  sentences: (text) => text,
  paragraphs: (text) => text,
  lines: (text) => text,
  bullets: (text) => `- ${text}`,
  items: (text) => `1. ${text}`,
  headings: (text) => `## ${text}`,
  summary: (text) => `## Summary\n${text}`,
  introduction: (text) => `**Introduction:** ${text}`,
  'subject-line': (text) => `Subject: ${text}`,
  'alt-text': (text) => `![${text}](rain.png)`,
};

/** `[passing, failing]`. With a scope, the passing one has several good pieces, which together would fail a limit. */
export function responsesFor(check) {
  const [good, bad] = piecesFor(check);
  if (!check.part) return [good, bad];
  const { unit, which } = check.part;
  const earlier = which === 'each' || which < 0 ? 2 : which - 1;
  return [good, bad].map((last) => [...Array(earlier).fill(good), last].map(PIECES[unit]).join('\n\n'));
}
