import type { Range } from '../offsets.js';
import { anyOf, every, lazy } from './patterns.js';

export const FOREIGN_NOTE =
  'Some of this prompt is in a language that the scanner has no pack for. That text is left as it is; a review by a model still covers it.';

/** Frequent words of other languages in the Latin script, none of which is a word in English. */
const FOREIGN_WORDS = `
  el los las una unos del que por para como pero muy más esta este eres sobre sus respuestas? escribe responde favor
  no_(?:uses|seas|utilices|incluyas|hagas|digas|inventes|repitas|menciones|escribas|agregues|añadas|usar|incluir)
  le les des une est pas vous tu ne dans avec sur qui sont votre du au aux sois soyez évite[sz]? écris réponds
  der das und ist nicht ein eine einen keine? mit für auf du sie bitte zu sei schreibe? verwende
  il di che gli della sono una essere usare scrivi rispondi não uma você seu sua seja texto
  het een niet geen voor zijn och att inte är ikke og nie się jest bir için yang dan tidak jangan untuk không của`;
const ENGLISH_WORDS = `the and of to is are you your that with this for it not don't never avoid be use should must keep what`;

const foreignWords = lazy(() => every`(?<![\w'./-])${anyOf(FOREIGN_WORDS)}(?![\w'/\u00c0-\u024f-])`);
const englishWords = lazy(() => every`\b${anyOf(ENGLISH_WORDS)}\b`);
const ACCENTED_WORD = /[\u00df-\u00f6\u00f8-\u024f\u1e00-\u1eff¿¡][a-z\u00df-\u024f]*/g;
const OTHER_SCRIPT = /[\u0370-\u1dff\u3041-\u30fa\uac00-\ud7af]/g;
const HAN = /[\u4e00-\u9fff]/g;

const count = (regex: RegExp, words: string) => words.match(regex)?.length ?? 0;

/** Above 0 for text that no pack reads, below 0 for text that one does. */
function foreignness(words: string): number {
  const foreign = count(foreignWords(), words) + count(ACCENTED_WORD, words) / 2 + count(OTHER_SCRIPT, words) / 2;
  return foreign === 0 && words.length > 400 ? -1 : foreign - count(englishWords(), words) - count(HAN, words) / 12;
}

/**
 * A test for the sentences of `view` that are in a language with no pack, or null if there are none. A sentence
 * that shows no language of its own, such as "No emojis" or one in kanji alone, has that of the whole prompt.
 */
export function foreignTest(view: string): ((sentence: Range) => boolean) | null {
  if (view.search(OTHER_SCRIPT) < 0 && view.search(ACCENTED_WORD) < 0 && view.search(foreignWords()) < 0) return null;
  const mostlyForeign = foreignness(view) > 0;
  return ({ from, to }) => {
    const words = view.slice(from, to);
    const score = foreignness(words);
    return mostlyForeign ? score > -1 && /\p{L}/u.test(words) : score > 1;
  };
}
