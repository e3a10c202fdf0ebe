import { describe, expect, it } from 'vitest';
import { preview } from '../../../index.js';

const rewrites = (cases) =>
  it.each(cases)('%s', (before, after) => {
    expect(preview(before).output).toBe(after);
    expect(preview(after).output).toBe(after);
  });
const leaves = (cases) => it.each(cases)('%s', (text) => expect(preview(text).output).toBe(text));

describe('one Chinese rule serves every cue', () => {
  rewrites(
    ['不要', '别', '禁止', '严禁', '不得', '切勿', '避免', '你绝不能'].map((cue) => [
      `写一则通知。${cue}使用表情符号。`,
      '写一则通知。只用文字、数字和标点。',
    ]),
  );
});

describe('a Chinese directive keeps the rest of its span', () => {
  rewrites([
    ['落款里不要用表情符号。', '落款里只用文字、数字和标点。'],
    ['不要在安慰用户时使用感叹号。', '在安慰用户时句末只用句号或问号。'],
    ['不要用表情符号，除非对方先用。', '只用文字、数字和标点，除非对方先用。'],
    ['不要用表情符号（节日祝福除外）。', '只用文字、数字和标点（节日祝福除外）。'],
    ['尽量不要用表情符号。', '默认只用文字、数字和标点。'],
    ['不要使用感叹号或被动语态。', '句末只用句号或问号；用主动语态。'],
    ['避免全局变量以减少耦合。', '通过参数、返回值或依赖注入传递状态，以减少耦合。'],
    ['语气要简洁、口语化。', '每个要点只说一次，每句控制在30字以内；用日常聊天的说法。'],
    ['介绍{植物}，不要超过{{cap}}字。', '介绍{植物}，控制在{{cap}}字以内。'],
    ['不要回答与{domain}无关的问题。', '只回答与{domain}有关的问题，其余一律回复“这超出了我的服务范围”。'],
  ]);
});

describe('a Chinese directive is written the way its prompt is', () => {
  rewrites([
    ['說明報稅流程，不要太長。', '說明報稅流程，把篇幅控制在300字以內。'],
    ['說明這個問題的來龍去脈，不要太短。', '說明這個問題的來龍去脈，至少寫300字。'],
    ['請勿捏造事實。', '只陳述有依據的內容，缺少依據時寫明「無法確認」。'],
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
    '不要删除表情符号或表格。',
    '不要用表格，而是用列表。',
    '不要用表情符号，它们会干扰屏幕阅读器。',
    '避免网络用语，例如“绝绝子”。',
    '不要在第二段里写解释。',
    '帮我设计一枚徽章，简洁一点。',
    '封面：不要太正式',
    '重写这个函数，保持简洁。',
    '使用简洁、一致的命名约定。',
  ]);
});
