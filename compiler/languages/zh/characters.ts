/* eslint-disable @typescript-eslint/triple-slash-reference -- an import cannot bring in an ambient module */
/// <reference path="./opencc.d.ts" />
import simplifiedTable from 'opencc-js/dict/STCharacters';
import taiwanTable from 'opencc-js/dict/TWVariants';
import traditionalTable from 'opencc-js/dict/TSCharacters';

// Only OpenCC's character tables are loaded: its phrase tables weigh 1 MB, and would slow every start.

const HAN = /[\u3400-\u9fff]/g;

/** Keeps the pairs of one UTF-16 unit each, so that converting a text never moves an offset. */
function pairsOf(table: string): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const entry of table.split('|')) {
    const [from = '', to = ''] = entry.split(' ');
    if (from.length === 1 && to.length === 1 && from !== to) pairs.set(from, to);
  }
  return pairs;
}

let toSimplified: Map<string, string> | undefined;
let toTraditional: Map<string, string> | undefined;
const simplifiedForms = () => (toSimplified ??= pairsOf(traditionalTable));
const traditionalForms = () => (toTraditional ??= pairsOf(simplifiedTable));

let isTraditional: Uint8Array | undefined;

/** Most text is simplified already, and this finds that out many times faster than converting it does. */
function hasTraditional(text: string): boolean {
  if (!isTraditional) {
    isTraditional = new Uint8Array(0x10000);
    for (const character of simplifiedForms().keys()) isTraditional[character.charCodeAt(0)] = 1;
  }
  for (let index = 0; index < text.length; index++) if (isTraditional[text.charCodeAt(index)]) return true;
  return false;
}

/** The text in simplified characters, at the same length. */
export function simplify(text: string): string {
  if (text.search(HAN) < 0 || !hasTraditional(text)) return text;
  return text.replace(HAN, (character) => simplifiedForms().get(character) ?? character);
}

/** Words in which a character takes another traditional form than its commonest one. */
const EXCEPTIONS: Record<string, string> = {
  回复: '回覆',
  合并: '合併',
  发布: '發佈',
  汇报: '彙報',
  汇总: '彙總',
  复用: '複用',
  注明: '註明',
  注释: '註釋',
  标注: '標註',
  日志: '日誌',
  取舍: '取捨',
  绘制: '繪製',
  只手: '隻手',
};
const WORD_OR_CHARACTER = new RegExp(`${Object.keys(EXCEPTIONS).join('|')}|${HAN.source}`, 'g');

let toTaiwan: Map<string, string> | undefined;

/** Simplified text in traditional characters. A test holds it to OpenCC's full conversion on every built-in directive. */
export function traditionalise(text: string): string {
  const variants = (toTaiwan ??= pairsOf(taiwanTable));
  return text.replace(WORD_OR_CHARACTER, (found) => {
    const traditional = EXCEPTIONS[found] ?? traditionalForms().get(found) ?? found;
    return variants.get(traditional) ?? traditional;
  });
}

/** How many of a text's characters belong to one way of writing alone. */
export function countForms(text: string): { simplified: number; traditional: number } {
  const counts = { simplified: 0, traditional: 0 };
  for (const character of text.match(HAN) ?? []) {
    if (simplifiedForms().has(character)) counts.traditional++;
    else if (traditionalForms().has(character)) counts.simplified++;
  }
  return counts;
}
