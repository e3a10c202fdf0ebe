import type { NumberWord, SelfCheckWords } from '../../self-check/types.js';
import { simplify } from './characters.js';

const DIGITS = new Map([...'零一二三四五六七八九'].map((digit, value) => [digit, value])).set('两', 2).set('〇', 0);
const SCALES = new Map(Object.entries({ 十: 10, 百: 100, 千: 1e3, 万: 1e4, 亿: 1e8 }));

/** A numeral is a count only before one of these: 三句 is, and 十分, 统一 and 一律 are not. */
const MEASURES =
  `个|条|句|段|行|字|词|次|遍|种|类|项|点|步|层|级|页|张|篇|章|节|份|位|名|人|轮|组|列|处|道|题|首|款|例|倍|元(?!表达式|运算|组|方程)|块|岁|天|日|周|
  年|月|秒|分钟|小时|帧|拍|米|件|封|则|版|套|家|本|幅|场|以内|以上|以下|[到至或~-][一二两三四五六七八九十]`.replace(
    /\s/g,
    '',
  );
const NUMERAL = `[${[...DIGITS.keys(), ...SCALES.keys()].join('')}]{1,12}`;
const NUMBER = new RegExp(
  `(?<=百分之)${NUMERAL}|(?<![第统唯同逐单任这那每上下某几数\\d])(?!百分之|千万|[两三四五六七八]{2})(?<![两三四五六七])${NUMERAL}(?= ?(?:${MEASURES}))`,
  'g',
);
/** After 一 these are as often an article or a softener (一点) as a count. */
const WEAK_MEASURES = new Set('个种位名份点类项人天步篇套家场些');

function valueOf(numeral: string): number {
  let [total, group, digit, lastScale] = [0, 0, 0, 1];
  for (const character of numeral) {
    const scale = SCALES.get(character);
    if (!scale) digit = digit * 10 + DIGITS.get(character)!;
    else if (scale >= 1e4) [total, group, digit] = [total + (group + digit || 1) * scale, 0, 0];
    else [group, digit] = [group + (digit || 1) * scale, 0];
    lastScale = scale ?? (character === '零' ? 1 : lastScale);
  }
  // A last digit takes the next scale down: 两百五 is 250.
  return total + group + digit * Math.max(1, lastScale / 10);
}

function* numberWords(text: string): Iterable<NumberWord> {
  for (const { 0: numeral, index } of text.matchAll(NUMBER)) {
    const to = index + numeral.length;
    yield { from: index, to, value: valueOf(numeral), weak: numeral === '一' && WEAK_MEASURES.has(text.charAt(to)) };
  }
}

const QUALITIES = `简洁, 简明, 简单, 简短, 精炼, 清晰, 清楚, 明了, 明确, 准确, 精准, 正确, 专业, 友好, 友善, 礼貌, 热情, 亲切, 温和, 温暖, 温柔, 耐心, 真诚, 诚实, 诚恳,
  自然, 流畅, 通顺, 生动, 形象, 有趣, 幽默, 活泼, 轻松, 严谨, 严肃, 正式, 客观, 中立, 公正, 公平, 全面, 完整, 详细, 详尽, 具体, 深入, 深刻, 易懂, 易读, 通俗,
  优雅, 优美, 高效, 可靠, 稳定, 健壮, 整洁, 干净, 规范, 得体, 积极, 正面, 尊重, 包容, 体贴, 认真, 仔细, 细致, 谨慎, 负责, 真实, 可信, 实用, 有用, 新颖, 独特,
  连贯, 扼要, 到位, 冷静, 克制, 理性, 谦[虚逊], 自信, 大方, 美观, 质量, 条理, 逻辑, 创意, 深度, 温度, 同理心, 共情, 关怀, 易于.{2}, 可(?:读|维护|扩展), 倾听, 思考, 解答, 理解, 效率, 体验, [引服染]力`;

export const chinese: SelfCheckWords = {
  spaced: false,
  fold: simplify,
  negations: `不(?:超过|少于|[要得能可准许应该用必宜再])?, 别, 勿, 毋, 莫, 甭, 没有?, 无[需须]?, 禁止, 严禁, 禁用, 避免, 杜绝, 切忌, 忌用, 谢绝, 拒绝(?:使用|网络|废话|套话|口语), 无(?:多余|任何|额外), 免得, [并而绝]非`,
  notNegations: `不(?:同|变|足|仅|但|管|论|久|断|良|锈钢|动产|定式|等式|透明度|确定性|可变|可逆|可抗力),
    [分类级性区识特个差辨鉴告判甄派组国职离道]别, 别(?:名|人|的|处|称|墅|致), 莫(?:兰迪|斯科|扎特|奈), [淹沉埋吞出]没,
    无(?:论|线|障碍|损|序列表|衬线|缝|人机|状态|符号|穷)`,
  fuzzy: `适当, 适度, 适量, 适中, 适时, 恰当, 合适, 合理, 妥善, 酌情, 酌量, 尽量, 尽可能, 尽力, 力求, 视情况, 看情况, 视需要, 按需, [根依]据(?:实际)?(?:需要|情况),
    必要时, 必要的话, 如有(?:必要|需要|可能), 有需要时, 可能的话, 大约, 大概, 大致, 大体, 差不多, 约莫, (?:约|将近|接近|[~≈])为? ?#, # ?[^,。;、 ]{0,3}(?:左右|上下(?!文)|附近|前后|出头),
    # ?[多来余](?:个|字|条|句|行), 若干, 一些, 少量, 少许, 些许, 几[个句条段行次点], 稍微, 略微, 稍[加作], 足够, 充分, 相对(?:简|较|正式), 比较(?:简|短|长|正式), 较为,
    一般(?:情况|来说|而言), 通常, 原则上, 基本上, 最好, 偶尔, 等等, 之类, 过[多长短于],
    越.{1,2}越好, 为宜, 为佳, 为好, 多少[加写带给有], 或多或少, 多[加写举用]?一?[点些](?!击), [加写带]点, 少数, 大量, 许多, 不少, 数[个十百条句], 十几, 几[十百], 一两[个句条段], 一般, 大多, 多数情况, 经常, 时常, 偶有,
    有必要, 需要时, 如需要?, 视.{1,6}而定, 因.{1,2}而异, 灵活(?:调整|掌握|处理|增减), 自行(?:把握|斟酌|判断), 斟酌, 相应地?增减, 得当, 适宜, 太[多长短少], 偏[长短多少], 较[长短多少], [长短]一[点些], 争取, 试着`,
  notFuzzy: `左右(?:对齐|两|声道|边|留白|滑), [合条契节预公简制]约, 第几, 约[定束], [超通跳经]过`,
  formats: `jsonl?, csv, tsv, ya?ml, toml, xml, html, markdown, latex, svg, png, pdf, sql, mermaid, ascii, utf-?\\d+, utc, jsdoc, apa, mla,
    conventional commits, (?:camel|pascal|snake|kebab)[ _-]?case, yyyy, 纯文本, 纯文字, 表格, (?:编号|有序|无序|项目符号)列表, 代码块, 驼峰, 蛇形命名,
    [五七]言(?:绝句|律诗), 俳句, 第[一二三]人称, 主动语态, 陈述句, 祈使句, [全半]角, 阿拉伯数字, [简繁]体(?:中文|字), [用以](?:中文|英文|英语|日语|日文), 参数化查询,
    (?:第[一二三]|最后一)个?(?:句|行|段|列|字|词|页|条|帧), [首末尾][句行段], 首次出现,
    国际单位制, 公制, 摄氏度, (?:字母|拼音|时间)(?:顺序|先后), [升降倒]序, 加粗, 斜体, 单独一[行段], [一二三]级标题, 中文标点`,
  idleNumbers: `(?:步骤|规则|原则|要点|阶段|目标|要求) ?#(?= ?[:、.,]|$), 第 ?# ?(?:步|点|条)(?= ?[:、.,]), 第 ?# ?(?:位|要务|优先|时间), (?<=^ *)\\(?#[.、):](?!\\d),
    (?:做到|保持|保证|确保) ?100 ?%, 百分之100, 100 ?% ?(?:准确|诚实|专业|正确|真实|投入), (?:不[要能]?|别)[只仅][^,。]{0,3}1, 1次性, 1次(?:把|就|做), 1段.{0,3}话, 1字1句, 2面性, 1遍又1遍, 3天两头`,
  limits: `最多, 至多, 最少, 至少, 只, 仅, 仅限, 恰好, 正好, 超过, 超出, 多于, 少于, 限, 控制在, 上限为?, 下限为?, [≤≥<>=],
    (?:最多|至多|至少|只|仅|各|每[^,。;]{0,3})[^,。;]{1,3}`,
  estimates: {
    before: `大约[在为写]?, 大概[在为写]?, 大致[在为]?, 差不多, 约为?, 将近, 接近, [~≈]`,
    after: `[^,。;]{0,3}(?:左右|上下), [多来余]`,
  },
  units: `个?字, 句, 段, 行, 页, 毫秒, 秒, 分钟, 个?小时, 天, 周, 个月, 年`,
  numberWords,
  scales: Object.fromEntries(SCALES),
  lists: {
    joiners: '以及, 或者, 和, 与, 及, 或, 、',
    separator: '、',
    longestItem: 16,
    abstract: `(?:${QUALITIES.split(/,\s+/).join('|')})(?:性|化|感|度|地?(?:回答|回复|表达|作答|沟通)|的?(?:语气|语言|态度|方式|风格|回答|回复|内容|代码|建议))?$`,
    concrete: `姓名, 邮箱, 电话, 手机号, 住址, 地址, 证件号, 身份证号, 卡号, 密码, 密钥, 令牌, 日期, 时间, 价格, 链接, 标题, 正文, 注释, 文件名, 路径, 行号, 参数, 返回值,
      问候语, 结束语, 致谢, 道歉, 文字, 数字, 标点, 句号, 逗号, 问号, 作者, 年份, 页码, 出处, 来源, 命令, 日志, 水印, 字幕, 表情符号, 感叹号, 原文, 译文`,
  },
};
