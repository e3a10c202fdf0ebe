import type { WriterReply } from '../../schemas/model.js';
import type { Span } from '../../schemas/span.js';
import type { Example } from './examples.js';

type Details = Pick<Span, 'type' | 'category' | 'strength'> & { rejected?: { directive: string; reasons: string[] }[] };

const written = (id: number, directive: string) => ({ id, directive, reason: null });

export const WRITER_EXAMPLES: Example<Details, WriterReply>[] = [
  {
    marked: `Write the text message that tells {customer} their bike is repaired. ⟦Keep it short⟧, and ⟦don't sound \
like a bank⟧. ⟦Never show more than the last 4 digits of {card}⟧. Mention the pickup hours ⟦without adding a sign-off⟧.`,
    details: [
      { type: 'V', category: 'A', strength: null },
      { type: 'N', category: 'C', strength: 'SHOULD_NOT' },
      { type: 'N', category: 'B', strength: 'MUST_NOT' },
      { type: 'N', category: 'F', strength: 'SHOULD_NOT' },
    ],
    reply: {
      directives: [
        written(1, 'Use at most 160 characters'),
        written(2, 'write with "we", "you" and contractions'),
        written(3, 'Show at most the last 4 digits of {card}'),
        written(4, 'and omit the closing greeting, sender name and signature'),
      ],
    },
    lesson:
      'The length comes from the medium. The variable and the 4 survive, and "at most" still allows showing none. Each directive has the case and grammar that its place needs.',
  },
  {
    marked: `You maintain our billing service.
- ⟦Do not edit files in \`migrations/\` unless the user names the file⟧.
- ⟦Try not to write long functions⟧.
- ⟦Never do anything that could harm a customer⟧.
- If a test fails, ⟦don't keep rerunning it⟧; report the failure.`,
    details: [
      { type: 'N', category: 'H', strength: 'SHOULD_NOT' },
      { type: 'N', category: 'H', strength: 'PREFER_NOT' },
      { type: 'N', category: 'X', strength: 'MUST_NOT' },
      { type: 'N', category: 'J', strength: 'SHOULD_NOT' },
    ],
    reply: {
      directives: [
        written(1, 'Edit a file in `migrations/` only when the user names that file'),
        written(2, 'Prefer functions of at most 40 lines'),
        { id: 3, directive: null, reason: 'Any list of harms would permit the ones that it leaves out.' },
        written(4, 'rerun it at most 2 times'),
      ],
    },
    lesson:
      'The exception becomes "only when". The preference stays a preference. The open-ended safety rule is declined. The condition and the alternative around span 4 are not repeated.',
  },
  {
    marked:
      '根据下面的会议记录写一份周报，发给{部门}负责人。⟦篇幅600字左右⟧，⟦不要写记录里没有的内容⟧。请⟦别在开头寒暄⟧。谈到方案分歧时，⟦切勿偏袒任何一方⟧。',
    details: [
      { type: 'V', category: 'A', strength: null },
      { type: 'N', category: 'K', strength: 'SHOULD_NOT' },
      { type: 'N', category: 'F', strength: 'SHOULD_NOT' },
      { type: 'N', category: 'L', strength: 'MUST_NOT' },
    ],
    reply: {
      directives: [
        written(1, '篇幅控制在540至660字'),
        written(2, '每项内容都须对应会议记录中至少1处原文'),
        written(3, '从第1句起直接写周报内容'),
        written(4, '为每一方各列出至少1条理由，注明提出人，且各方条数相同'),
      ],
    },
    lesson:
      'A Chinese span gets a Chinese directive, free of 不, 别 and 没有. The approximate 600 becomes a band around it.',
  },
  {
    marked:
      'Explain this blood test to the patient, and ⟦avoid jargon, except for the names of the tests⟧. Then draw up a ⟦brief⟧ checklist for their next visit.',
    details: [
      {
        type: 'N',
        category: 'G',
        strength: 'SHOULD_NOT',
        rejected: [
          {
            directive: 'use simple words and no medical terms',
            reasons: ['It holds the negation "no".', 'It has nothing to measure.'],
          },
        ],
      },
      { type: 'V', category: 'A', strength: null },
    ],
    reply: {
      directives: [
        written(1, 'use only words that a 12-year-old would know, except for the names of the tests'),
        written(2, '3-to-5-item'),
      ],
    },
    lesson:
      'The second attempt mends both reasons, and restores the exception that the first had lost. An adjective is replaced by an adjective.',
  },
];
