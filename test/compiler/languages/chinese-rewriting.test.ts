import { describe, expect, it } from 'vitest';
import { extractChecks, preview, selfCheck } from '../../../index.js';
import { approved } from '../rewrite/catalog/approved.js';

const rewrites = (cases) =>
  it.each(cases)('%s', (before, after) => {
    expect(approved(before)).toBe(after);
    expect(approved(after)).toBe(after);
  });
const leaves = (cases) => it.each(cases)('%s', (text) => expect(approved(text)).toBe(text));

describe('one Chinese rule serves every cue', () => {
  rewrites(
    ['不要', '别', '禁止', '严禁', '不得', '切勿', '避免', '你绝不能'].map((cue) => [
      `写一则通知。${cue}使用表情符号。`,
      '写一则通知。用文字代替表情符号。',
    ]),
  );
});

describe('a Chinese directive keeps the rest of its span', () => {
  rewrites([
    ['落款里不要用表情符号。', '落款里用文字代替表情符号。'],
    ['不要在安慰用户时使用感叹号。', '在安慰用户时省略所有感叹号。'],
    ['不要用表情符号，除非对方先用。', '仅在对方先用时才可用表情符号。'],
    ['不要用表情符号（节日祝福除外）。', '用文字代替表情符号（节日祝福除外）。'],
    ['尽量不要编造数据。', '默认只使用真实的数据。'],
    ['介绍{植物}，不要超过{{cap}}字。', '介绍{植物}，最多{{cap}}字。'],
    ['不要回答与{domain}无关的问题。', '只回答与{domain}相关的问题。'],
  ]);
});

describe('a Chinese limit keeps its whole subject', () => {
  rewrites([
    ['应答话术不要超过三句。', '应答话术最多三句。'],
    ['保证金不要超过100元。', '保证金最多100元。'],
    ['需求说明不得少于两页。', '需求说明至少两页。'],
    ['昵称最多不要超过8个字。', '昵称最多8个字。'],
  ]);
});

describe('a Chinese directive is written the way its prompt is', () => {
  rewrites([
    ['說明報稅流程，不要太長。', '說明報稅流程，把篇幅控制在300字以內。'],
    ['說明這個問題的來龍去脈，不要太短。', '說明這個問題的來龍去脈，至少寫300字。'],
    ['請勿捏造事實。', '只陳述有據可查的內容。'],
    ['介绍 NASA 的历史，不要太长。', '介绍 NASA 的历史，把篇幅控制在 300 字以内。'],
    ['🫖 介绍红茶，\r\n**不要太长**。\r\n', '🫖 介绍红茶，\r\n**把篇幅控制在300字以内**。\r\n'],
  ]);
});

describe('a Chinese length suits the task', () => {
  rewrites([
    ['写一条推文，不要太长。', '写一条推文，把篇幅控制在80字以内。'],
    ['写一封邮件，不要太长。', '写一封邮件，把篇幅控制在200字以内。'],
    ['写一篇作文，不要太长。', '写一篇作文，把篇幅控制在800字以内。'],
  ]);
  leaves(['写一篇两千字的作文，不要太长。', '写一首七言绝句，不要太长。', '给文章起个标题，不要太长。']);
});

describe('a Chinese span stays when a directive would misread', () => {
  leaves([
    '不要使用表情符号、方言和外来语。',
    '不要用表格，而是用列表。',
    '不要用表情符号，它们会干扰屏幕阅读器。',
    '避免网络用语，例如“绝绝子”。',
    '不要在第二段里写解释。',
    '帮我设计一枚徽章，简洁一点。',
    '封面：不要太正式',
    '重写这个函数，保持简洁。',
    '使用简洁、一致的命名约定。',
    '语气要简洁、口语化。',
    '不要改动目录和新增章节。',
    '不要修改成表格。',
    '不要虚构和美化。',
    '无需修改启动脚本。',
    '操作前先核对路径，避免删除照片。',
    '备注里不要换行。',
    '不要使用任何外链，除非用户要求。',
    '草稿未通过审核的部分不得发布。',
  ]);
});

describe('a Chinese tone is that of the wording only where nothing else can have it', () => {
  leaves(['婚礼上的着装怎么选？不要太正式。']);
  rewrites([['婚礼上的着装怎么选？语气不要太正式。', '婚礼上的着装怎么选？用日常口语表达。']]);
});

describe('a Chinese span stays when its neighbours say the rest', () => {
  leaves([
    '只返回城市名。不要解释。',
    '仅依据这份合同作答，不要编造。',
    '查不到就如实告诉我，\n不要编造。',
    '不要用表情符号，重点处可以用箭头。',
  ]);
});

describe('a Chinese criterion for a piece of work is no order', () => {
  leaves(['逐项核对投稿：\n1. 署名齐全\n2. 不得超过800字']);
  rewrites([['写一篇投稿：\n1. 署名齐全\n2. 不得超过800字', '写一篇投稿：\n1. 署名齐全\n2. 最多800字']]);
});

describe('a Chinese quality keeps the order that it hangs on', () => {
  rewrites([
    ['请提供具体的备考建议。', '请提供备考建议，每个要点至少给出1个具体的做法、数字或实例。'],
    ['提供通俗易懂的解释。', '提供解释，用初中生就能理解的语言表达。'],
    ['请简洁地分析这场比赛。', '请分析这场比赛，每个要点只说一次，每句控制在30字以内。'],
  ]);
  leaves(['请提供具体的尺寸。', '请简洁地给鱼称重。']);
});

describe("a team's own Chinese rule", () => {
  it('is not held back by the doubts about built-in ones', () => {
    const rule = {
      id: 'team/fee',
      language: 'zh',
      category: 'E',
      forbids: ['<mention> 运费'],
      directive: '只报1个总价',
    };
    expect(preview('只用中文，不要提到运费。', { rules: [rule] }).output).toBe('只用中文，只报1个总价。');
  });
});

describe('a Chinese directive keeps the check of its span', () => {
  const countsOf = (text) =>
    extractChecks(text)
      .filter(({ enforcement }) => enforcement === 'deterministic')
      .map(({ kind, of, min, max, format }) => ({ kind, of, min, max, format }));

  it.each([
    '不要使用表情符号。',
    '不要用表格。',
    '不要使用列表。',
    '不要使用感叹号。',
    '不要使用Markdown。',
    '回答不要超过五句话。',
    '正文不得少于600字。',
  ])('%s', (text) => {
    expect(approved(text)).not.toBe(text);
    expect(countsOf(text)).toHaveLength(1);
    expect(countsOf(approved(text))).toEqual(countsOf(text));
  });
});

describe('a closed boundary is a Chinese measure', () => {
  it.each(['仅在用户确认之后才可删除', '只修改用户指定的文件', '保持段落顺序不变', '省略所有水印'])('%s', (directive) =>
    expect(selfCheck('不要乱来', directive).fails).toEqual([]),
  );
  it.each(['只写好的内容', '省略所有废话', '用好词代替坏词'])('but %s is none', (directive) =>
    expect(selfCheck('不要乱来', directive).fails).toEqual(['unquantified']),
  );
});
