import { describe, expect, it } from 'vitest';
import { selfCheck } from '../../../../compiler/rewrite/self-check/index.js';

const passes = [
  ['别胡说八道', '每个结论附上1个出处'],
  ['别拖太久', '半小时内回复'],
  ['别降太多', '最多降价三成'],
  ['别啰嗦', '用三句话回答'],
  ['别啰嗦', '用一句话回答'],
  ['不要问太多', '每轮只问一个问题'],
  ['不要超过两百五十字', '最多写250字'],
  ['不要超过1万字', '最多写10000字'],
  ['不要超过１００字', '最多写一百字'],
  ['折扣不得超过百分之二十', '折扣上限为20%'],
  ['800字左右', '720到880字'],
  ['千万不要十分随意', '称呼对方为“您”'],
  ['不要混淆类别', '按级别列出3个区别'],
  ['不要瞎猜', '资料缺失时回答“不知道”'],
  ['不要泄露联系方式', '隐去邮箱和手机号'],
  ['写得具体一点', '写明品牌、型号和固件版本'],
  ['不要只给一种方法', '给出2种方法'],
  ['避免三元表达式', '改用 `if`'],
  ['别太干', '至少用1个比喻'],
  ['不要加格式', '以纯文本输出'],
  ['不要跳过约定', '逐条核对合约里的5项约束'],
  ['不要囉嗦', '全文控制在兩百字以內'],
  ['不要混淆類別', '分別列出3個區別'],
  ['不要写太多{主题}', '{主题}最多写2段'],
  ['不要用 default export', '用 named export 导出全部3个 React component'],
];

const refusals = [
  ['别太长', '写4段，篇幅自定', ['vague']],
  ['别写得难看', '写出漂亮的 HTML', ['unquantified']],
  ['简洁一点', '请勿超过100字', ['negation']],
  ['简洁一点', '写3句，无需解释', ['negation']],
  ['簡潔一點', '寫3句，別加說明', ['negation']],
  ['正式一點', '嚴禁俚語、縮寫和驚嘆號', ['negation']],
  ['别太长', '写200字左右', ['vague']],
  ['别太长', '写约两百字', ['vague']],
  ['別太長', '盡量寫在200字以內', ['vague']],
  ['别太长', '以80字为宜', ['vague']],
  ['不要超过3小时', '最多等3天', ['number']],
  ['别太干', '写2段，必要时举例', ['vague']],
  ['别太干', '写2段，再加一些例子', ['vague']],
  ['不要冷淡', '语气友好、热情、有耐心', ['unquantified']],
  ['不要乱写', '统一风格，一律写得十分到位', ['unquantified']],
  ['别太长', '写两三句', ['unquantified']],
  ['不要敷衍', '给出一个好答案', ['unquantified']],
  ['不要敷衍', '把用户放在第一位', ['unquantified']],
  ['不要敷衍', '第一步：理解用户', ['unquantified']],
  ['不要囉嗦', '请在两句话以内说完', ['language']],
  ['不要啰嗦', '50語以内で答えてください', ['language']],
  ['别提{{竞品}}', '只介绍我们的3款产品', ['placeholder']],
  ['不要超过三段', '最多写5段', ['number']],
  ['不要超过一个问题', '最多问2个问题', ['number']],
  ['不要超過兩次', '最多重試三次', ['number']],
];

describe('the self-check in Chinese', () => {
  it.each(passes)('passes %s → %s', (original, directive) => {
    expect(selfCheck(original, directive)).toEqual({ ok: true, fails: [] });
  });

  it.each(refusals)('refuses %s → %s', (original, directive, fails) => {
    expect(selfCheck(original, directive)).toEqual({ ok: false, fails });
  });
});
