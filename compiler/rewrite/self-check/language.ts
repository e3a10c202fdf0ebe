import { english } from '../../languages/en/self-check.js';
import { countForms } from '../../languages/zh/characters.js';
import { chinese } from '../../languages/zh/self-check.js';
import type { SelfCheckWords } from './types.js';

/** The languages whose words the self-check knows. The others get the checks that need no word lists. */
export const PACKS: Record<string, SelfCheckWords | undefined> = { English: english, Chinese: chinese };

/** Everyday words of instructions, enough to tell apart the languages that share the Latin alphabet. */
const COMMON_WORDS = {
  English: `the and of to with for from at most least only each every is are be it its this that your you not don't dont do never avoid
    keep use write make give than more too when if or by words sentences lines within about without should must into up any all one
    first answer reply start end add list stay exactly between please mention say on in as no a an per non plus phrases
    name show include return put cite limit cap ask send state replace set run open cut omit mask quote print output before after under`,
  Spanish: `el los las del una con por para que y es sea seas más menos máximo palabras frases nunca evita usa uses escribe responde
    demasiado cada sin como muy de la en no un a`,
  French: `le les des du une et est pas ne jamais avec pour dans au aux plus mots phrases évite évitez utilise utilisez écris réponds
    trop chaque sans sois soyez de la en un`,
  German: `der die das den dem und nicht kein keine nie niemals mit für ist zu ein eine höchstens maximal wörter wörtern sätze sätzen
    vermeide verwende schreibe antworte sei bitte nur dich kurz in an`,
  Portuguese: `não os uma com em do da dos das é mais máximo palavras frases nunca evite escreva responda seja muito cada sem para que
    de no use as a`,
  Italian: `il gli della di che non mai con per è più massimo parole frasi evita usa usare scrivi rispondi essere troppo ogni senza al
    una un la in a`,
  Dutch: `het een niet geen nooit met voor van te maximaal woorden zinnen vermijd gebruik schrijf wees de en in is`,
  Indonesian: `jangan tidak dan yang dengan untuk dalam maksimal kata kalimat gunakan tulis hindari terlalu paling`,
};

/** Kana comes first, since Japanese is written with Han characters too. */
const SCRIPTS = Object.entries({
  Japanese: /[\u3041-\u30fa]/g,
  Korean: /\p{Script=Hangul}/gu,
  Chinese: /\p{Script=Han}/gu,
  'the Cyrillic script': /\p{Script=Cyrillic}/gu,
  'the Arabic script': /\p{Script=Arabic}/gu,
  'the Devanagari script': /\p{Script=Devanagari}/gu,
  Hebrew: /\p{Script=Hebrew}/gu,
  Greek: /\p{Script=Greek}{2}/gu,
  Thai: /\p{Script=Thai}/gu,
  'its own script': /(?![\p{Script=Latin}\p{Script=Greek}\p{Script=Common}])\p{L}/gu,
});
const LATIN_WORD = /[a-z\u00df-\u00f6\u00f8-\u024f\u1e00-\u1eff']+/g;
/** These are English, although "em" and "en" are among other languages' commonest words. */
const TYPOGRAPHERS_UNIT = /\be[mn](?=[- ](?:dash|space|unit))/g;
const BEYOND_ASCII = /[^ -~]/;

export interface Language {
  /** Null for Latin letters that hold no word from the lists above. */
  name: string | null;
  latin: boolean;
  /** Every Latin-alphabet language that at least one of the words belongs to. */
  possible: Set<string>;
}

let languagesByWord: Map<string, string[]> | undefined;

function languagesOf(word: string): string[] {
  if (!languagesByWord) {
    languagesByWord = new Map();
    for (const [name, words] of Object.entries(COMMON_WORDS)) {
      for (const common of words.split(/\s+/))
        languagesByWord.set(common, [...(languagesByWord.get(common) ?? []), name]);
    }
  }
  return languagesByWord.get(word) ?? [];
}

/** The language of a text's own voice, or null when it has no letters. */
export function languageOf(voice: string): Language | null {
  const words = voice.replace(TYPOGRAPHERS_UNIT, '').match(LATIN_WORD) ?? [];
  const scores = new Map<string, number>();
  for (const name of words.flatMap(languagesOf)) scores.set(name, (scores.get(name) ?? 0) + 1);

  for (const [name, letters] of BEYOND_ASCII.test(voice) ? SCRIPTS : []) {
    const count = voice.match(letters)?.length ?? 0;
    // Other scripts borrow Latin terms freely, and an English sentence may hold a foreign name.
    const borrowed = scores.has('English') && count <= 2 * words.length && /^[^\p{L}]*[a-z]/u.test(voice);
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
    !scores.has('English') &&
    words.every((word) => word.length < 4 || !languagesOf(word)[0])
  )
    return { name: null, latin: true, possible: new Set() };
  const name =
    leaders.includes('English') && !(accented && leaders.length > 1)
      ? 'English'
      : leaders.find((leader) => leader !== 'English');
  return { name: name ?? null, latin: true, possible: new Set(scores.keys()) };
}

/** The language that the directive should be in, when it plainly is in another. */
export function wantedLanguage(span: Language, directive: Language): string | null {
  if (span.latin !== directive.latin) return span.name ?? 'the Latin alphabet';
  if (!span.name || !directive.name || span.name === directive.name) return null;
  // Neighbouring languages share many words, so two of them count as different only when they share none here.
  const shared = [span.possible.has(directive.name), directive.possible.has(span.name)];
  const withEnglish = span.name === 'English' || directive.name === 'English';
  return (withEnglish ? shared.every(Boolean) : shared.some(Boolean)) ? null : span.name;
}

/** The kind of Chinese characters that the directive should be in, when it is wholly in the other kind. */
export function wantedCharacters(span: string, directive: string): string | null {
  const [before, after] = [countForms(span), countForms(directive)];
  if (before.traditional > before.simplified && after.traditional === 0 && after.simplified > 1) return 'traditional';
  if (before.simplified > 1 && before.traditional === 0 && after.traditional > after.simplified + 1)
    return 'simplified';
  return null;
}
