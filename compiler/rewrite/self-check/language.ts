import { DEFAULT_LANGUAGE, LANGUAGES } from '../../languages/index.js';
import { lazy } from '../../patterns.js';
import { COMMON_WORDS } from './other-languages.js';
import type { SelfCheckWords } from './types.js';

/** Nothing for a language that is not one of `LANGUAGES`. It gets the checks that need no word lists. */
export const wordsFor = (name: string | null | undefined): SelfCheckWords | undefined =>
  LANGUAGES.find((language) => language.name === name)?.selfCheck();

const ENGLISH = DEFAULT_LANGUAGE.name;

/** Kana comes first, since Japanese is written with Han characters too. */
const scripts = lazy(() =>
  Object.entries<RegExp>({
    Japanese: /[\u3041-\u30fa]/g,
    Korean: /\p{Script=Hangul}/gu,
    ...Object.fromEntries(
      LANGUAGES.filter(({ selfCheck }) => !selfCheck().common).map(({ name, script }) => [
        name,
        new RegExp(script, 'gu'),
      ]),
    ),
    'the Cyrillic script': /\p{Script=Cyrillic}/gu,
    'the Arabic script': /\p{Script=Arabic}/gu,
    'the Devanagari script': /\p{Script=Devanagari}/gu,
    Hebrew: /\p{Script=Hebrew}/gu,
    Greek: /\p{Script=Greek}{2}/gu,
    Thai: /\p{Script=Thai}/gu,
    'its own script': /(?![\p{Script=Latin}\p{Script=Greek}\p{Script=Common}])\p{L}/gu,
  }),
);
const LATIN_WORD = /[a-z\u00df-\u00f6\u00f8-\u024f\u1e00-\u1eff']+/g;
/** These are English, although "em" and "en" are among other languages' commonest words. */
const TYPOGRAPHERS_UNIT = /\be[mn](?=[- ](?:dash|space|unit))/g;
const BEYOND_ASCII = /[^ -~]/;

export interface LanguageGuess {
  /** Null for Latin letters that hold no word from the lists above. */
  name: string | null;
  latin: boolean;
  /** Some word has a letter that English lacks. */
  isAccented?: boolean;
  /** Every Latin-alphabet language that at least one of the words belongs to. */
  possible: Set<string>;
}

let languagesByWord: Map<string, string[]> | undefined;

function languagesOf(word: string): string[] {
  if (!languagesByWord) {
    languagesByWord = new Map();
    const own = Object.fromEntries(LANGUAGES.map(({ name, selfCheck }) => [name, selfCheck().common]));
    for (const [name, words] of Object.entries({ ...COMMON_WORDS, ...own })) {
      for (const common of words?.split(/\s+/) ?? [])
        languagesByWord.set(common, [...(languagesByWord.get(common) ?? []), name]);
    }
  }
  return languagesByWord.get(word) ?? [];
}

/** The language of a text's own voice, or null when it has no letters. */
export function guessLanguage(voice: string): LanguageGuess | null {
  const words = voice.replace(TYPOGRAPHERS_UNIT, '').match(LATIN_WORD) ?? [];
  const scores = new Map<string, number>();
  for (const name of words.flatMap(languagesOf)) scores.set(name, (scores.get(name) ?? 0) + 1);

  for (const [name, letters] of BEYOND_ASCII.test(voice) ? scripts() : []) {
    const count = voice.match(letters)?.length ?? 0;
    // Other scripts borrow Latin terms freely, and an English sentence may hold a foreign name.
    const borrowed = scores.has(ENGLISH) && count <= 2 * words.length && /^[^\p{L}]*[a-z]/u.test(voice);
    if (count > 0 && !borrowed) return { name, latin: false, possible: new Set([name]) };
  }
  if (words.length === 0) return null;
  const best = Math.max(...scores.values());
  const leaders = [...scores.keys()].filter((name) => scores.get(name) === best);
  const accented = words.some((word) => BEYOND_ASCII.test(word));
  // "Con", "die" and "van" are English too, so one short word alone shows nothing.
  if (
    best === 1 &&
    !accented &&
    !scores.has(ENGLISH) &&
    words.every((word) => word.length < 4 || !languagesOf(word)[0])
  )
    return { name: null, latin: true, possible: new Set() };
  const name =
    leaders.includes(ENGLISH) && !(accented && leaders.length > 1)
      ? ENGLISH
      : leaders.find((leader) => leader !== ENGLISH);
  return { name: name ?? null, latin: true, isAccented: accented, possible: new Set(scores.keys()) };
}

/** The language that the directive should be in, when it plainly is in another. */
export function wantedLanguage(span: LanguageGuess, directive: LanguageGuess): string | null {
  if (span.latin !== directive.latin) return span.name ?? 'the Latin alphabet';
  if (!span.name && span.isAccented && directive.name === ENGLISH) return 'the language of the span';
  if (!span.name || !directive.name || span.name === directive.name) return null;
  // Neighbouring languages share many words, so two of them count as different only when they share none here.
  const shared = [span.possible.has(directive.name), directive.possible.has(span.name)];
  const withEnglish = span.name === ENGLISH || directive.name === ENGLISH;
  return (withEnglish ? shared.every(Boolean) : shared.some(Boolean)) ? null : span.name;
}
