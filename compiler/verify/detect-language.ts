import { UNSPACED } from './measures.js';

const r = String.raw;

/**
 * The languages that a response can be checked for, by script. Where several share one, each has common words
 * that the others lack.
 */
const SCRIPTS: Record<string, Record<string, string>> = {
  Latin: {
    English: 'the and of with that this you your are for it have be not from',
    French: 'les des est et une pour dans vous avec pas sur nous qui du au',
    German: 'der und ist nicht das ein eine mit sie für ich zu auf den von',
    Spanish: 'el los las y es muy pero más su puede también hay cuando sus',
    Portuguese: 'não uma você são em com os mais é ao seu muito também',
    Italian: 'che di è per gli della sono più anche questo nel molto ogni',
    Dutch: 'het een van niet zijn voor ook maar dat wordt ik naar',
    Swedish: 'och är att för inte på ett jag till som av',
    Finnish: 'ja että ei ovat myös mutta kun oli joka tämä kanssa',
    Polish: 'jest się nie że oraz dla jak czy przez są być',
    Turkish: 'bir ve bu için ile çok olarak daha gibi değil',
    Indonesian: 'yang dan untuk dengan tidak ini adalah dari anda itu',
    Vietnamese: 'và của không có được những một các với cho trong',
    Swahili: 'kwa ya wa katika ni kuwa hii za kama sana cha',
  },
  Cyrillic: {
    Russian: 'что это или который очень если чтобы также вы был из',
    Ukrainian: 'і що це або який дуже якщо щоб також є від',
    Bulgarian: 'е са това който ще че като във се също',
  },
  Arabic: {
    Arabic: 'في على إلى هذا التي الذي عن أن هو مع',
    Persian: 'است را این برای که از می با یک',
    Urdu: 'ہے ہیں اور کے میں کی سے یہ نہیں',
  },
  Devanagari: {
    Hindi: 'है हैं और में के से नहीं यह लिए',
    Marathi: 'आहे आहेत आणि मध्ये नाही हे साठी तुम्ही',
    Nepali: 'छ छन् र पनि गर्न लागि यो हुन्छ',
  },
  Han: { Chinese: '', Japanese: '' },
  Hangul: { Korean: '' },
  Thai: { Thai: '' },
  Greek: { Greek: '' },
  Hebrew: { Hebrew: '' },
  Bengali: { Bengali: '' },
  Gujarati: { Gujarati: '' },
  Gurmukhi: { Punjabi: '' },
  Kannada: { Kannada: '' },
  Malayalam: { Malayalam: '' },
  Tamil: { Tamil: '' },
  Telugu: { Telugu: '' },
};

export const LANGUAGES = Object.values(SCRIPTS).flatMap((languages) => Object.keys(languages));

/** Two patterns, of which `own` must match more often than `other`. */
export interface Contest {
  own: string;
  other: string;
}

const KANA = r`[\p{sc=Hiragana}\p{sc=Katakana}]`;
const wordsOf = (list: string): string => r`(?<![\p{L}\p{M}])(?:${list.replaceAll(' ', '|')})(?![\p{L}\p{M}])`;

/** What sets a language apart: its script, then its words. Empty for a language that isn't listed. */
export function contestsOf(language: string): Contest[] {
  const [script, languages] = Object.entries(SCRIPTS).find(([, names]) => Object.hasOwn(names, language)) ?? [];
  if (!script || !languages) return [];
  const letters = script === 'Han' ? UNSPACED : r`\p{sc=${script}}`;
  const byScript = {
    own: script === 'Han' || script === 'Thai' ? `[${letters}]` : r`[${letters}][${letters}\p{M}]*`,
    other: r`(?![${letters}])(?:[${UNSPACED}]|\p{L}(?:(?![${letters}])[\p{L}\p{M}])*)`,
  };
  // Japanese has kana between its Han characters; Chinese runs on without.
  const [hanRun, kanaRun] = [r`\p{sc=Han}{4}|\p{sc=Han}(?=[，。！？]|$)`, `${KANA}{1,2}`];
  if (language === 'Chinese') return [byScript, { own: hanRun, other: kanaRun }];
  if (language === 'Japanese') return [byScript, { own: kanaRun, other: hanRun }];
  const { [language]: own, ...others } = languages;
  return own ? [byScript, { own: wordsOf(own), other: wordsOf(Object.values(others).join(' ')) }] : [byScript];
}
