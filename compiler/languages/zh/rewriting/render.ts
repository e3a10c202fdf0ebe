import type { Draft, Surroundings } from '../../../catalog/pack.js';
import type { FoundSpan } from '../../../scan/types.js';
import { countForms, simplify, traditionalise } from '../characters.js';

const HAN = '\\u3400-\\u9fff';
const SPACED = new RegExp(`[${HAN}] [A-Za-z\\d\`]|[A-Za-z\\d\`] [${HAN}]`, 'g');
const UNSPACED = new RegExp(`[${HAN}][A-Za-z\\d\`]|[A-Za-z\\d\`][${HAN}]`, 'g');
const SPACE_BY_HAN = new RegExp(`(?<=[${HAN}]) | (?=[${HAN}])`, 'g');

/** The terms that readers of traditional characters have their own words for. */
const REGIONAL_TERMS: Record<string, string> = {
  代码: '程式码', 用户: '使用者', 信息: '资讯', 默认: '预设', 函数: '函式', 变量: '变数', 常量: '常数', 字符串: '字串',
  模块: '模组', 接口: '介面', 链接: '连结', 视频: '影片', 网络: '网路', '“': '「', '”': '」',
};
const REGIONAL_TERM = new RegExp(Object.keys(REGIONAL_TERMS).join('|'), 'g');

/** Gives a directive's own words the characters and the spacing of the text around it. */
export function localise(template: string, span: Pick<FoundSpan, 'text'>, { before, after }: Surroundings): string {
  const around = before + span.text + after;
  const spaced = (around.match(SPACED)?.length ?? 0) > (around.match(UNSPACED)?.length ?? 0);
  const text = spaced ? template : template.replace(SPACE_BY_HAN, '');
  const own = countForms(span.text);
  const { simplified, traditional } = own.traditional > 0 || own.simplified > 1 ? own : countForms(around);
  return traditional > simplified ? traditionalise(text.replace(REGIONAL_TERM, (term) => REGIONAL_TERMS[term]!)) : text;
}

const MARKUP = /[*_~]+/g;
/** Words after which an order still reads well. After 而, 也 or 都 only a negative one does. */
const LEADS = '请|请你|请您|你|您|并|并且|且|同时|另外|此外|但|但是|所以|因此|然后|就|则|否则|注意|记住|记得|时|务必';
const CLAUSE_START = new RegExp(`(?:^|[^${HAN}、A-Za-z\\d \`]|\\n|${LEADS}|[${HAN}] ) *$`);
const CLAUSE_END = /^ *(?:$|[，,。.；;！!\r\n）)（(|<—]|并|&#)/;
const LIST_ITEM = /^ *\r?\n\s*(?:[-*+]|\d+[.、)])? *(?:如|例如|比如)/;
/** What follows a prohibition and speaks of the forbidden thing, so that it would now speak of the wanted one. */
const LOOKS_BACK =
  /^ *(?:[（(]|[，,。；;—]+ *(?:而|如(?!果|需|有|遇)|例如|比如|像|包括|尤其|特别是|即(?!使)|(?:因为|那样|否则)?[这那它其](?![个些是里次时他余中实])|[^，,。\n]{0,16}它))/;
/** A directive about the whole reply, which cannot be narrowed to one place in it. */
const WHOLE_REPLY = /篇幅|只输出|第一句|最后一句|结束回复/;
const PART_NAMED = /(?:标题|名字|名称|开头|结尾|每[一个]?[段条点项句]|注释|标签|字段|选项)[^。！？\n]{0,24}$/;

function misfit({ span, before, after }: Draft, directive: string): string | null {
  const [lead, tail] = [simplify(before).replace(MARKUP, ''), simplify(after).replace(MARKUP, '')];
  if (!CLAUSE_START.test(lead.slice(-8)) || !CLAUSE_END.test(tail)) return 'it is part of a longer clause';
  if (span.type === 'N' && (LOOKS_BACK.test(tail) || LIST_ITEM.test(tail))) return 'the words after it refer to what it forbids';
  if (directive.includes('篇幅') && PART_NAMED.test(lead)) return 'it may be about one part of the reply';
  return /^不太/.test(span.text) ? 'it may be a description' : null;
}

/** Puts the directives in one sentence, with the span's subject, scope, hedge and exception around them. */
export function render(draft: Draft): string | { reason: string } {
  const { when = '', scope = '', piece = '', hedge, exception, aside = '', ...others } = draft.slots;
  const body = draft.directives.map(({ text }) => text).join('；');
  const narrowed = scope !== '' && WHOLE_REPLY.test(simplify(body));
  if (narrowed || Object.keys(others).length > 0) return { reason: 'the directive has no place for part of it' };
  const reason = misfit(draft, simplify(body));
  if (reason) return { reason };
  // "Try not to" leaves room for exceptions, and so does "by default".
  const softener = hedge ? localise('默认', draft.span, draft) : '';
  return `${when}${piece}${scope}${softener}${body}${aside}${exception ? `，${exception}` : ''}`;
}
