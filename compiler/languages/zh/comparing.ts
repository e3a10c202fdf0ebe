import { oneOf } from '../../patterns.js';
import type { Deed, ComparingWording } from '../lint-wording.js';

const EVERY_REPLY = '(?:每一?[次条个篇则]|所有的?|任何)(?:回答|回复|答案|输出)(?:中|里|的?(?:末尾|结尾|最后))?';
const EVERY_TIME = oneOf(`在?${EVERY_REPLY}, 每一?次, 在?任何(?:时候|情况下), 始终, 总是, 一律, 永远, 绝对, 全程, 都`);
const EVERY_TIMES = new RegExp(EVERY_TIME, 'g');
const FILLER =
  oneOf(`任何, 所有, 内容, 不要, (?:压缩|精简|缩短|扩展|限制)[到在至为], 写[满够成], 交流, 沟通, 对话, 回应, 只许, [多少低]于, 说, 简[短洁], 详细, 勿, 与?用户, 务求, 至少, 最多, 一定, 严格, 严禁, 切勿, 不准, 不许, 不可, 允许, 只能, 分成, 分为,
  达到, 采用, 给出, 列出, 提供, 作答, 答复, 书写, 撰写, 组织, 进行, 加上, 加入, 添加, 带上?, 含有, 包括, 提及, 这个[词字]语?, 这[两三几]个字, 一词,
  词语, 字样, 结果, 形式, 合法, 有效, 上限, 下限, 结束, 开始, 作为, 日文, 韩[语文], 德[语文], 法文, 西班牙语, 俄语, 简体, 大写,
  小写, 字母, 感叹号, 总共, 总, 有, 能, 得, 不, 来, 中, 里, 内, 时`);

function deedOf(sentence: string, forbids: boolean): Deed | null {
  const order = sentence.replace(/[。！.!]+$/, '').replace(EVERY_TIMES, '');
  const { ban, action } =
    /^(?:请|你|(?:回答|回复)[中里时])*(?:(?<ban>不要|不得|不能|不准|禁止|严禁|切勿|勿)|必须|务必|应当|应该|一定要|需要|要)?(?<action>.*)/s.exec(
      order,
    )!.groups!;
  if (ban ? !forbids : forbids || /[不勿别无]|禁止|避免/.test(action!)) return null;
  const bare = action!.replace(/[向给对]用户|任何|一[个些条句]|你的|的|^[只仅]|在?(?:回答|回复)[中里]/g, '');
  const puts = /^(?:使用|包含|添加|加上|加入|附上|给出|提供|出现|用)/.exec(bare)?.[0];
  return {
    always: /每|始终|总是|一律|必须|务必/.test(sentence),
    verb: puts ? '' : bare.slice(0, 2),
    object: puts ? bare.slice(puts.length).replace(/(?:回答|回复|作答)$/, '') : bare.slice(2),
  };
}

export const chineseComparingWording = (): ComparingWording => ({
  everyTime: new RegExp(`${EVERY_TIME}|每一?[条个篇则份]`, 'g'),
  inEveryReply: /^每一?[条个篇则份](?:文章|故事|文案|邮件|帖子|摘要)/,
  filler: new RegExp(FILLER, 'g'),
  blocks: /要点|项目符号|编号|小标题|代码块/g,
  edges: /第一句话?|最后一句话?|末尾/g,
  links: /(?!)/g,
  puts: /^请?(?:必须|务必|要|至少)*(?:使用|用|写|列出|加上|添加|包含|分)/,
  aside: /^(?:无论|不管)[^，,]*[，,]|[，,](?:因为|以免|以便|即使|无论|不管).*/,
  productOf(sentence, isTask) {
    if (!isTask && !sentence.startsWith('你')) return '';
    const name =
      /^(?:你负责|你的任务是|请)[^，,]*?(?:撰写|生成|起草|写)(?:一[篇个份段条])?([^，,。和与及、]+)。?$/.exec(sentence);
    return name?.[1] ?? /总结|摘要|文案|纪要|..(?=作家|写手)/.exec(sentence)?.[0] ?? '';
  },
  detail: /^请?(?:介绍|解释)/,
  pronoun: /它|其|该|这[部段]/,
  target: /^目标/,
  stemsOf: (text) => text.match(/[a-z\d]+|\p{L}/gu) ?? [],
  wordLength: 1,
  deedOf,
  exclusive: [/^使用(制表符|空格)缩进/, /^使用(单|双)引号/, /^使用(简|繁)体/],
});
