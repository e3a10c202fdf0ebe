const DIGITS = '零一二三四五六七八九';
const SCALES: Record<string, number> = { 十: 10, 百: 100, 千: 1000, 万: 10_000 };

export const NUMBER = String.raw`(?:\d{1,3}(?:,\d{3}){1,2}|\d{1,7}|[${DIGITS}两十百千万]{1,9})`;

/** 300, 三百, 两千五 and 一百零五 alike. */
export function valueOf(number: string): number {
  if (/^\d/.test(number)) return Number(number.replaceAll(',', ''));
  let [total, digit, place] = [0, 0, 1];
  for (const character of number.replaceAll('两', '二')) {
    const scale = SCALES[character];
    if (scale === undefined) {
      digit = DIGITS.indexOf(character);
      if (digit === 0) place = 1;
    } else {
      total = scale === SCALES['万'] ? (total + digit || 1) * scale : total + (digit || 1) * scale;
      [digit, place] = [0, scale / 10];
    }
  }
  return total + digit * place;
}
