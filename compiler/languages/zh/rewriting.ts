import type { Draft, RewritingPack } from '../../catalog/pack.js';

function render({ directives, slots }: Draft): string | { reason: string } {
  const { scope = '', exception, ...others } = slots;
  if (Object.keys(others).length > 0) return { reason: 'the directive has no place for part of it' };
  return scope + directives.map(({ text }) => text).join('，') + (exception ? `，${exception}` : '');
}

export const chineseRewriting = (): RewritingPack => ({
  lists: {
    use: '使用|用|加|添加|加入|包含|出现',
    mention: '提到|提及|谈论|讨论',
    change: '修改|改变|改动|更改',
    too: '太|过于|过分',
    cue: '不要|别|禁止|避免|不得|请勿|切勿',
  },
  openers: [
    { pattern: '[{scope:[在] <phrase> (里|中)}] <cue>', negative: true, form: 'order' },
    { pattern: '[请]', negative: false, form: 'order' },
  ],
  closer: '[，] {exception:除非 <rest>}',
  separator: '、|或者|或|和|以及',
  shared: '[<use>|<mention>|<change>] [<too>]',
  neutralVerb: '使用',
  phraseStop: '<cue>|或|和|除非',
  phraseLength: 12,
  tasks: { tweet: /推文|微博/, poem: /诗/, email: /邮件/, summary: /摘要|总结/, story: /故事/, essay: /文章|论文/ },
  requestOf: (text) => (text.match(/写[^，。\n]{1,20}/g) ?? []).join('\n'),
  contexts: { code: /代码|函数/, image: /图片|画面/, 'length-given': /\d ?个?[字句段]/ },
  render,
  keep: (span, directive) => `${span}，${directive}`,
});
