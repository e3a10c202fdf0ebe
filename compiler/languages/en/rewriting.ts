import type { RewritingPack } from '../../catalog/pack.js';

export const englishRewriting = (): RewritingPack => ({
  lists: { use: 'use|add|include', mention: 'mention|discuss', change: 'change|modify', too: 'too|overly' },
  openers: [{ pattern: "don't|do not|never|avoid|no", negative: true, form: 'order' }],
  closer: 'at all',
  separator: ',|[,] (or|and)',
  shared: '<use>|<mention>|<change>',
  neutralVerb: 'use',
  phraseStop: 'or|and|unless',
  phraseLength: 8,
  tasks: {},
  requestOf: () => '',
  contexts: {},
  render: ({ directives }) =>
    directives
      .map(({ text }) => text)
      .join(', and ')
      .replace(/^./, (first) => first.toUpperCase()),
  keep: (span, directive) => `${span}; ${directive}`,
});
