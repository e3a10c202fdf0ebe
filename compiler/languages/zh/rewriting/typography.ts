// A directive is written the way its prompt is: in the same characters, and with or without spaces around Latin text.
import { QUOTATION } from '../../../document/quotations.js';
import type { DraftDirective, Surroundings } from '../../rewriting.js';
import type { FoundSpan } from '../../../constraints/types.js';
import { countForms, traditionalise } from '../characters.js';

const HAN = '[\\u3400-\\u9fff]';
const LATIN = '[A-Za-z\\d`%]';
const SPACED = new RegExp(`${HAN} ${LATIN}|${LATIN} ${HAN}`, 'g');
const UNSPACED = new RegExp(`${HAN}${LATIN}|${LATIN}${HAN}`, 'g');
const TEMPLATE_SPACE = new RegExp(`(?<=${HAN}) | (?=${HAN})|(?<=[}[]) (?=[{\\]])|(?<=\\}) (?=\\])`, 'g');
/** Where Han characters meet Latin ones. Quotations, code and variables are matched first, to be passed over. */
const BOUNDARY = new RegExp(`${QUOTATION}|\\{[^{}]*\\}|(?<=${HAN})(?=-?${LATIN})|(?<=${LATIN})(?=${HAN})`, 'g');

/** The terms that readers of traditional characters have their own words for. */
const REGIONAL_TERMS: Record<string, string> = {
  代码: '程式码',
  用户: '使用者',
  信息: '资讯',
  默认: '预设',
  函数: '函式',
  变量: '变数',
  常量: '常数',
  字符串: '字串',
  模块: '模组',
  接口: '介面',
  链接: '连结',
  视频: '影片',
  网络: '网路',
  '“': '「',
  '”': '」',
};
const REGIONAL_TERM = new RegExp(Object.keys(REGIONAL_TERMS).join('|'), 'g');

/** A directive's own words in the characters of the text around it. Spaces come back in `space`, if at all. */
export function localise(template: string, span: Pick<FoundSpan, 'text'>, { before, after }: Surroundings): string {
  const text = template.replace(TEMPLATE_SPACE, '');
  const own = countForms(span.text);
  const { simplified, traditional } =
    own.traditional > 0 || own.simplified > 1 ? own : countForms(before + span.text + after);
  return traditional > simplified ? traditionalise(text.replace(REGIONAL_TERM, (term) => REGIONAL_TERMS[term]!)) : text;
}

/** Puts a space between Han characters and Latin ones, if the text around the span mostly does. */
export function space(directive: string, { before, span, after }: DraftDirective): string {
  const around = before + span.text + after;
  if ((around.match(SPACED)?.length ?? 0) <= (around.match(UNSPACED)?.length ?? 0)) return directive;
  return directive.replace(BOUNDARY, (found: string, at: number) => {
    if (found === '') return ' ';
    const opensCode = found.startsWith('`') && new RegExp(HAN).test(directive.charAt(at - 1));
    return opensCode ? ` ${found}` : found;
  });
}
