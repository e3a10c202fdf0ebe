import type { NamedPiece, Part, Unit } from '../../../../schemas/check.js';
import { lexicon } from '../../../constraints/checks/requirements.js';
import { anyOf } from '../../../patterns.js';

/** Where one name begins another, the longer stands first. */
export const UNITS = lexicon<Unit>({
  characters: '字符',
  words: '(?:汉字|中文字|字(?![母段体幕典号节眼样])|单词|词(?![语汇组典]))',
  sentences: '句子|句话?(?![式号诗])',
  paragraphs: '自然段|段落|段(?![代落时视音对历经])',
  lines: '行(?![业为动程代])',
  'numbered-items': '编号(?:列表项?|步骤|条目)|有序列表',
  bullets: '项目符号(?:列表)?|无序列表',
  items: '列表项?|要点',
  headings: '小标题|(?:[一二三]级|markdown ?)标题',
  sections: '章节|小节',
  tables: '表格',
  'code-blocks': '代码块',
  links: '(?:超|外部|网页)?链接|网址|url',
  hashtags: '话题标签|hashtags?',
  'bold-phrases': '加粗|粗体',
  'italic-phrases': '斜体',
  emoji: 'emojis?(?: ?表情)?(?:符号)?|表情符号|表情(?!包)',
  digits: '阿拉伯数字',
  commas: '逗号',
  periods: '句号',
  colons: '冒号',
  semicolons: '分号',
  'exclamation-marks': '[感惊]?叹号',
  'question-marks': '问号',
  'quotation-marks': '双?引号',
  'em-dashes': '破折号',
  ellipses: '省略号',
  parentheses: '圆?括号',
  asterisks: '星号',
  backticks: '反引号',
});

export const PARTS = lexicon<Part['unit']>({
  sentences: '句子|句话?',
  paragraphs: '自然段|段落|段话?',
  lines: '行',
  items: '列表项|要?点',
  headings: '小标题',
});

export const NAMED_PIECES = lexicon<NamedPiece>({
  title: '标题',
  'subject-line': '邮件主题',
  summary: '摘要',
  introduction: '引言|前言',
  conclusion: '结论|结语',
});

export const LANGUAGES = lexicon<string>({
  Chinese: '(?:简体|繁体)?中文|汉语|普通话',
  English: '英[文语]',
  Japanese: '日[文语]',
  Korean: '韩[文语]',
  French: '法[文语]',
  German: '德[文语]',
  Spanish: '西班牙[文语]',
  Portuguese: '葡萄牙[文语]',
  Italian: '意大利[文语]',
  Russian: '俄[文语]',
  Arabic: '阿拉伯[文语]',
  Vietnamese: '越南[文语]',
  Thai: '泰[文语]',
});

export const NOT = anyOf(
  '不要 不得 不能 不可以? 不许 不准 不应该? 不允许 不用 不需要 无需 请勿 切勿 禁止 严禁 避免 (?<![分特区类级性告识个])别 勿 不(?=[使包含带加出添提])',
);
export const USE = anyOf(
  '使用 采用 包含 包括 含有 出现 添加 加入 加上 插入 输出 提及 提到 提起 带有 带上 附上 附带 附加 放入 放上 给出 提供 用上 用到 发(?=表情|emoji|链接) 用 含 带 加 有 说 写 提(?![问升高醒示供取交前])',
);
export const ANSWER = anyOf(
  '回答 回复 作答 答复 输出 返回 回应 撰写 书写 写作 交流 对话 呈现 表达 表示 给出 展示 总结 概括 解释 说明 描述 介绍 列出 写',
);
export const MAKE = anyOf('撰写 编写 创作 生成 起草 改写 翻译 总结 概括 介绍 解释 描述 写');
