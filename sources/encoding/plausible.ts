// Nearly any bytes decode in a legacy encoding, so a reading counts only if it looks like the language that the
// encoding is for. Detection libraries always name a best guess; these tests are built to say no instead.

const FREQUENT_HANZI =
  '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方' +
  '多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本前开但因只从想实日者意无力它与长把机十第公此已工使情明性' +
  '知全三又关点正业外将两高间由问很最重并物手应向头文体美相见被利什二等产或新己制身果加月话合回特代内信表化给世位次度门任常' +
  '先海通教原东声提立及比员解水名真论处走义各入几口认条平系气题活更别打女变四总何电数安少报才结反受目太量再感建务做接必场件' +
  '计管期市直资命山金指许统区保至形便空决展科基书非则白却界达光放强即像难且思完设式色路记品住告类求据程北边张该交规取格望觉' +
  '术领共确传师观清今切让识带导运请勿禁止避免答输写字句段简短词语言符号示容代码释户客助译英啰嗦谢京测试述列项例私隐选需编描' +
  '這個們來為國說時會對於過發後裡種經麼學現當沒動還進樣開從實無與長機關點業將兩間問並應頭體見話給題別總電數請輸寫簡詞語號碼';

const share = (text: string, pattern: RegExp, total: number): number => (text.match(pattern)?.length ?? 0) / total;

const CJK_PUNCTUATION = '\\u3000-\\u3011\\uff01-\\uff5e‘’“”–—…·€°×';

/** Big5, Japanese and Korean bytes read as GBK give rare characters, kana or damage, and few frequent ones. */
export function looksChinese(text: string, least?: number): boolean {
  const foreign = text.replace(/\p{ASCII}+/gu, '');
  const total = [...foreign].length;
  const frequent = new RegExp(`[${FREQUENT_HANZI}${CJK_PUNCTUATION}]`, 'gu');
  const odd = /[\p{Surrogate}\p{Private_Use}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Bopomofo}]/gu;
  const needed = least ?? (total < 30 ? 0.4 : 0.25);
  return total > 0 && share(foreign, frequent, total) >= needed && share(foreign, odd, total) <= 0.02;
}

const LOWER = 'à-öø-ÿßœ';
const UPPER = 'À-ÖØ-ÞŒ';
const ACCENTED = `[${LOWER}${UPPER}]`;
const LETTER = `[A-Za-z${LOWER}${UPPER}]`;
// The letter of an escape such as \n is no part of a word.
const UNESCAPED = '(?<!\\\\[nrt])';

/** What other code pages look like when they are read as Windows-1252. */
const UNWESTERN = Object.values({
  rareCharacter: '[\\p{Surrogate}ƒˆ˜¤¦¨¯¸¬‡‰ŠšŽžŸÝýÞþÐð]',
  capitalInsideWord: `(?<=[a-z${LOWER}])${UNESCAPED}[${UPPER}]`,
  capitalBeforeWord: `[${UPPER}](?=[A-Z][a-z])`,
  runOfAccents: `${ACCENTED}{4}`,
  wordOfAccents: `(?<!${LETTER})${ACCENTED}{2,}(?!${LETTER})`,
  signAfterLetter: `(?<=${LETTER})${UNESCAPED}[‚„†‹¡¢£¥§©«±¶¹¼½¾¿÷]`,
  signInsideWord: `(?<=${LETTER})${UNESCAPED}[“”•›™®°²³µ»](?=${LETTER})`,
  signBeforeLetter: '[‚”™³¹](?=[a-z])',
  runOfSigns: '[¡-¿×÷](?![¡¿«»\\xa0])[¡-¿×÷]',
  questionOfNothing: `¿(?!\\W?(?:\\w|${LETTER}))`,
  polish: '(?<=[aeiouy])æ(?![a-z])|[œŒ](?![uiUIds])|(?<=[jzkwp])ê(?![ctl])|(?<=si)ê|ê(?=[dkp])|ñ(?![aeiouáéíóú])',
  czech: '[ìù](?=[a-z])|ø[íá]|(?<=[pP]|[tT]e)ø[ei]|è(?=[aeiíáku]|n[íáé])|(?<![A-Za-z])è(?=[lt])',
}).join('|');

export function looksWestern(text: string): boolean {
  const total = text.replace(/\p{ASCII}+/gu, '').length;
  return total > 0 && share(text, new RegExp(UNWESTERN, 'gu'), total) <= 0.03;
}
