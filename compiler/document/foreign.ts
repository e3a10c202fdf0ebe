import { LANGUAGES } from '../languages/index.js';
import type { Range } from '../offsets.js';
import { anyOf, countOf, every, lazy } from '../patterns.js';
import { SHORT_PROMPT } from './dialogue.js';

export const FOREIGN_NOTE =
  'Some of this prompt is in a language that the scanner has no pack for. That text is left as it is; a review by a model still covers it.';

/** Frequent words of other languages in the Latin script, none of which is a word in English. */
const FOREIGN_WORDS = `
  el los las una unos del que por para como pero muy más esta este eres sobre sus respuestas? escribe responde favor
  no_(?:uses|seas|utilices|incluyas|hagas|digas|inventes|repitas|menciones|escribas|agregues|añadas|usar|incluir)
  le les des une est pas vous tu ne dans avec sur qui sont votre du au aux sois soyez évite[sz]? écris réponds
  der das und ist nicht ein eine einen keine? mit für auf du sie bitte zu sei schreibe? verwende traduis traduce traduci traduza
  il di che gli della sono una essere usare scrivi rispondi um escreva não uma você seu sua seja texto
  het een niet geen voor zijn och att inte är ikke og nie się jest bir için yang dan tidak jangan untuk không của`;

const foreignWords = lazy(() => every`\b(?<!['./-])${anyOf(FOREIGN_WORDS)}(?![\w'/\u00c0-\u024f-])`);
const FOREIGN_LETTER = /[\u00df-\u00f6\u00f8-\u024f\u0370-\u1eff\u3041-\u30fa\uac00-\ud7af]/;

/** "Translate" in other languages. The English that follows it is the text to translate. */
const TRANSLATE = /\b(?:tradu[cizk]|vertaal|terjemah)|[uü]bersetz|tłumacz|перевед|翻訳|訳して|번역/;

const ACCENTED_WORD = /(?<!\p{L})[a-z]{0,30}[\u00df-\u00f6\u00f8-\u024f\u1e00-\u1eff]/gu;
const OTHER_SCRIPT = /[\u0370-\u1dff]{2}|[\u3041-\u30fa\uac00-\ud7af]/g;
/** A name says nothing of the language around it. */
const NAME = /(?<=[\p{L},] )\p{Lu}\p{Ll}+/gu;

const showsSigns = (words: string): boolean => FOREIGN_LETTER.test(words) || words.search(foreignWords()) >= 0;

/** 1 or more for text in none of `LANGUAGES`, below 0 for text in one. */
function foreignness(text: string, view: string, { from, to }: Range): number {
  const words = view.slice(from, to);
  const names = text.slice(from, to).match(NAME)?.join(' ').toLowerCase() ?? '';
  const signs = (part: string) =>
    countOf(foreignWords(), part) + (FOREIGN_LETTER.test(part) ? countOf(ACCENTED_WORD, part) / 2 : 0);
  const foreign = Math.max(0, signs(words) - signs(names)) + countOf(OTHER_SCRIPT, words) / 2;
  return LANGUAGES.reduce((left, language) => left - language.evidenceIn(words), foreign);
}

/**
 * A test for the sentences of `view` that are in none of `LANGUAGES`, or null if there are none. A sentence
 * that shows no language of its own, such as "No emojis" or one in kanji alone, has that of the whole prompt.
 * Sentences must be tested in order.
 */
export function foreignTest(text: string, view: string): ((sentence: Range) => boolean) | null {
  const request = view.search(TRANSLATE);
  if (request < 0 && !showsSigns(view)) return null;
  let quotedFrom = request < 0 ? Infinity : request;
  const mostlyForeign = foreignness(text, view, { from: 0, to: view.length }) >= 1;
  return (sentence) => {
    if (sentence.to > quotedFrom) return true;
    // English after a foreign lead-in and its colon is being quoted.
    const colon = view.slice(sentence.from, sentence.to).indexOf(':');
    if (colon > 0 && foreignness(text, view, { from: sentence.from, to: sentence.from + colon }) >= 1) {
      if (mostlyForeign || view.length <= SHORT_PROMPT) quotedFrom = sentence.to;
      return true;
    }
    const words = view.slice(sentence.from, sentence.to);
    if (mostlyForeign) return foreignness(text, view, sentence) > -1 && /\p{L}/u.test(words);
    return showsSigns(words) && foreignness(text, view, sentence) > 1;
  };
}
