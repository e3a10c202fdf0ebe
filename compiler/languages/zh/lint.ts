import { oneOf } from '../../patterns.js';
import type { Wording } from '../lint-wording.js';
import { NUMERALS } from './numbers.js';
import { chineseComparingWording } from './comparing.js';

const WHOLE = oneOf('回答, 回复, 答案, 输出, 全文, 消息');
const FUNCTION_WORDS =
  oneOf(`必须, 务必, 应该, 应当, 需要, 始终, 总是, 一律, 不要, 不得, 不能, 禁止, 使用, 保持, 包含, 确保,
  所有, 全部, 整个, 以下, 如下, 遵守, 遵循, 返回, 内容, 请, 你, 的, 要, 用, 以, 为, 是, 在, 只, 仅, 把, 将, 写, 并, 且, 应, 须`);
const HEADING_WORDS = oneOf(
  '规则, 要求, 约束, 限制, 注意事项, 注意, 重要, 通用, 格式, 风格, 语气, 长度, 篇幅, 字数, 语言, 任务',
);

const NUMBER = `[\\d${NUMERALS}]+`;
const UNITS = oneOf('字符, 字, 单词, 词, 句话, 句子, 句, 段落, 段, 行, 条, 要点');
const BOUNDS = oneOf(
  '不超过, 不少于, 不多于, 不低于, 超过, 少于, 至少, 最多, 最少, 至多, 以内, 之内, 以上, 之间, 控制, 左右, 大约, 恰好',
);
const FORMS =
  oneOf(`json, yaml, xml, html, csv, markdown, 纯文本, 表格, 列表, 表情符号, 表情, 中文, 英文, 英语, 法语, 日语, 开头,
  结尾, 出现, 提到, 呈现, 展示`);

const OCCASIONS =
  oneOf(`如果, 若, 假如, 除非, 否则, 除了, 对于, 针对, (?<!回答|回复)时[，,], 的话, (?<!任何)情况下, 首先, 先, 然后, 接着, 再, 最后, (?<!(?:不要|不得|禁止).{0,40})或,
  可以, 默认, 第${NUMBER}`);
const PIECES = oneOf('标题, 摘要, 简介, 引言, 结论, 正文, 文案, 口号, 文章, 作文, 故事, 邮件, 版本, 译文');
const JUDGEMENTS = oneOf(
  '太, 过于, 过度, 过多, 过分, 不必要, 多余, 无关, 复杂, 啰嗦, 冗长, 废话, 空洞, 生硬, 花哨, 晦涩, 跑题',
);
const MUST = oneOf('必须, 务必');

const BRIEF = oneOf('简洁, 簡潔, 简短, 簡短, 简明, 簡明, 简练, 精炼, 精简, 言简意赅');
const WORDY = oneOf('长, 長, 啰嗦, 啰唆, 罗嗦, 囉嗦, 冗长, 冗長, 短, 简短, 长篇大论');
const REPLY = oneOf('回答, 回复, 回覆, 答案, 输出, 輸出, 总结, 摘要, 报告, 解释');
const THE_REPLY = `(?:(?:你的|所有)?${REPLY}(?:内容|时)?|内容|篇幅)`;
const SHOULD = '(?:请|請|要|应该?|应当|需要?|必须|务必|尽量|尽可能|始终|保持|确保)*';
const DONT = '[请請]?(?:不要|不能|不宜|别|別|避免|切勿|勿)';
const TOO = oneOf('太过, 太, 过于, 過於, 过');
/** A quality of two or four characters. */
const OTHER = '(?:[\\u4e00-\\u9fff]{2}){1,2}';
const AMONG = `(?:${OTHER}[、且而]|清晰|准确|专业){0,2}${BRIEF}(?:明了|扼要|清晰|直接|准确|一点|一些|些)?(?:[、且而但和]${OTHER}){0,2}`;

export function chineseWording(): Wording {
  return {
    ...chineseComparingWording(),
    general: new RegExp(`${WHOLE}|${HEADING_WORDS}|${FUNCTION_WORDS}`, 'g'),
    measures: new RegExp(`${NUMBER}(?:[到至~-]${NUMBER})? ?(?:个?${UNITS}|个)?|${BOUNDS}|${FORMS}`, 'g'),
    whole: new RegExp(WHOLE),
    condition: new RegExp(OCCASIONS),
    lasting: new RegExp(`(?!(?<!首)先|或|可以)${OCCASIONS}|[:：]`),
    alternatives: /之一|任选|选择|步骤|选项|模式|版本|阶段/,
    task: /^(?:请你?|帮我)*(?:写|撰写|生成|创作|起草|总结|介绍|解释|翻译)(?:一[篇个首封段份下]|这|以下)/,
    piece: new RegExp(PIECES),
    lifts: /例外|除外|不受.{0,6}限制|不适用|不在此限|^否则|^[，,]?(?:但|不过)/,
    obliges: /要|须|应|需|只能|不能/,
    secondPiece: /(?:和|以及|附上|配上|加上)一?[个篇段句]/,
    container: /字段|字符串|文件|文档|json/,
    repliesAsData: /^请?[只仅]?(?:以|用|使用|返回|输出) ?json ?(?:格式|对象|数组)/,
    negation: /不要|不得|不能|禁止/,
    namedBan: /要[和与/]不要.{0,3}$/,
    role: /^(?:你是|你将扮演|请扮演)/,
    order: /必须|务必|应当|应该|始终|不要|不得|禁止|^请|^使用|至少|最多|不少于|不超过/,
    forbids: /^[请你]*(?:永远|绝对)?(?:不要|不得|禁止|严禁|切勿|勿)/,
    requires: /^[请你]*(?:必须|务必|应当|应该)?(?:始终|总是|一律)?/,
    judgement: new RegExp(JUDGEMENTS),
    insteadAfter: /^\s*[，,；;。]\s*(?:而是|而要|而应|改用|改为|请用|请使用|应使用|要用|用|使用|直接)/,
    insteadBefore: /^请?(?:使用|用)[^。]+[，,；;]\s*$/,
    insteadWithin: /^通过.+避免/,
    brevity: new RegExp(`${BRIEF}|${TOO}${WORDY}|啰嗦|冗长`),
    quantity: new RegExp(`${NUMBER}|[{只仅]`),
    length: new RegExp(`(?:${NUMBER}|[}几]) ?个?(?:${UNITS}|汉字)|字数`),
    bareLength: new RegExp(
      `^${SHOULD}${THE_REPLY}?(?:${SHOULD}${AMONG}(?:地?${REPLY}(?:问题)?)?|${DONT}(?:写得?|说得?|${REPLY}得?)?${TOO}?${WORDY}(?:的${REPLY})?)$`,
    ),
    bareStyle: new RegExp(
      `^${THE_REPLY}?(?:语气)?${DONT}(?:(?:使用|用)?(?:过多的?|太多)?(?:专业|專業|技术)?(?:术语|術語|行话)|${TOO}(?:正式|随意|专业|学术|生硬|复杂))$`,
    ),
    leadsToOrder: /^(?:[^:：]{1,8}[:：])? ?请?$/,
    qualifies: /[?？|]|如果|若|除非|当.+时|默认|例如|比如/,
    trims: /^[，,；;。] ?(?:只|仅|优先|突出|省略)/,
    spellsOut: /^[^。]*["“「`]|解释|而是|改用|例如|比如/,
    reader: /小学生|面向|写给/,
    aboutCode: /代码|函数|变量|命名|注释|提交|测试|示例/,
    fuzzyBound: new RegExp(
      `(?:大约|大概|约|(?=\\d+ ?个?${UNITS}(?:左右|上下))) ?(?<!\\d)(?<number>\\d+) ?(?<unit>个?${UNITS})(?:左右|上下)?`,
      'g',
    ),
    band: (low, high, unit) => `${low}到${high}${unit}`,
    must: new RegExp(MUST),
    aspirational: new RegExp(`${MUST}.{0,6}?(?<cue>尽力|尽最大努力|力求|完美|万无一失|零错误)`),
    unmeasurable: new RegExp(`${MUST}(?:足够|非常|保持)?(?<cue>高效|优雅|高质量|合理|健壮|易读|易用)`),
    unscoped: new RegExp(`${MUST}.{2,4}(?<cue>一切|所有情况|所有东西)[。！]?$`),
    unobservable: new RegExp(`${MUST}(?:充分|深入|认真|仔细)?(?<cue>理解|思考|牢记|意识到)`),
  };
}
