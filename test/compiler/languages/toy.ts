// A language of a dozen words in Runic letters. ᚾᛖ forbids, ᛊᚨᚷ is "say", ᚠᛚᚢᚠ "fluff", ᛗᚨᚲᛊ "at most", ᚹᛟᚱᛞ "words".
import type { Language } from '../../../compiler/languages/language.js';

const NEVER = /(?!)/;
const NO_WORDS = '(?!)';

/** The given parts, and `otherwise` for all that the toy has no words for. */
const only = (parts, otherwise: unknown = NEVER) =>
  new Proxy(parts, { get: (_, name) => (name in parts ? parts[name] : otherwise) });

export const runic: Language = {
  code: 'run',
  name: 'Runic',
  script: /[ᚠ-ᛪ]/,
  evidenceIn: (text) => text.match(/[ᚠ-ᛪ]/g)?.length ?? 0,
  grammar: () => ({
    clauses: only({ isFresh: () => true, isOrder: (clause) => clause.startsWith('ᛊᚨᚷ') }),
    negative: only({ cue: /ᚾᛖ/, opening: /ᚾᛖ /y }),
    vague: only({ cueIn: () => -1, describes: () => false }),
    material: only({}),
    categories: [['A', /ᚠᛚᚢᚠ/]],
    settings: [],
  }),
  rewriting: () => ({
    lists: {},
    openers: [{ pattern: 'ᚾᛖ', negative: true, form: 'order' }],
    closer: 'ᚨ',
    separator: ',',
    shared: 'ᛊᚨᚷ',
    neutralVerb: 'ᛊᚨᚷ',
    common: '',
    phraseStop: 'ᚾᛖ',
    phraseLength: 3,
    tasks: {},
    requestOf: (text) => text,
    contexts: {},
    doubts: only({ said: {}, reach: 1 }),
    render: ({ directives }) => directives[0].text,
    keep: (span, directive) => `${span}, ${directive}`,
  }),
  checks: () => ({
    read: (sentences) =>
      sentences.flatMap(({ from, text }) =>
        Array.from(text.matchAll(/ᛗᚨᚲᛊ (\d+) ᚹᛟᚱᛞ/g), (match) => ({
          from: from + match.index,
          to: from + match.index + match[0].length,
          requirement: { kind: 'count', of: 'words', min: null, max: Number(match[1]) },
          ...runic.checks().settingOf(),
        })),
      ),
    settingOf: () => ({ scope: null, part: null, limits: [], soft: false }),
    clausesOf: (sentence) => [sentence],
    binds: () => false,
    rulesIn: () => [],
    instructionsIn: () => [],
    asksMore: () => false,
  }),
  selfCheck: () =>
    only(
      {
        spaced: true,
        fold: undefined,
        common: undefined,
        wantedCharacters: undefined,
        restrictions: undefined,
        negations: 'ᚾᛖ',
        limits: 'ᛗᚨᚲᛊ',
        units: 'ᚹᛟᚱᛞ',
        estimates: only({}, NO_WORDS),
        numberWords: () => [],
        scales: { ᚲᛁᛚ: 1000 },
        lists: only({ separator: ',', longestItem: 20, isOrder: undefined }, NO_WORDS),
      },
      NO_WORDS,
    ),
  lint: () =>
    only({
      exclusive: [],
      wordLength: 1,
      deedOf: () => null,
      productOf: () => '',
      stemsOf: (words) => words.split(' ').filter(Boolean),
      fuzzyBound: /(?!)/g,
      order: /ᛊᚨᚷ/,
      must: /ᛗᚢᛊᛏ/,
      aspirational: /(?<cue>ᛒᛖᛊᛏ)/,
    }),
};
