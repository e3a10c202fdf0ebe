import type { JudgeReply } from '../../schemas/model.js';
import type { Span } from '../../schemas/span.js';
import type { Example } from './examples.js';

const verdict = (id: number, pass: boolean, reason: string, certain = true) => ({ id, reason, pass, certain });

export const JUDGE_EXAMPLES: Example<Pick<Span, 'strength'> & { directive: string }, JudgeReply>[] = [
  {
    marked: `You reply to guests of a small hotel by chat. ⟦Be brief⟧. ⟦Don't use bullet points unless you are giving \
directions⟧. ⟦Never reveal anything about another guest⟧. Confirm bookings ⟦without upselling⟧.`,
    details: [
      { strength: null, directive: 'Use at most 80 words per reply' },
      { strength: 'SHOULD_NOT', directive: 'Write every reply as 1 or 2 paragraphs of prose' },
      { strength: 'MUST_NOT', directive: "Omit other guests' names, room numbers and phone numbers" },
      { strength: 'SHOULD_NOT', directive: 'Mention only the room, dates and price' },
    ],
    reply: {
      verdicts: [
        verdict(1, true, '80 words suits a chat reply.'),
        verdict(2, false, 'It loses the exception: bullet points were allowed for directions.'),
        verdict(
          3,
          false,
          "The span covers everything about another guest. The list would allow telling someone's dates of stay.",
        ),
        verdict(4, false, 'It breaks the sentence: "Confirm bookings Mention only…". The place needs a phrase.'),
      ],
    },
    lesson:
      'Another number would have done for span 1, which is no reason to fail it. The others cover more, cover less and do not fit.',
  },
  {
    marked: `Upgrade the project's dependencies. ⟦NEVER push to \`release\`⟧. ⟦Don't change \`engines\` unless a package \
requires it⟧. ⟦Keep the commits small⟧.`,
    details: [
      { strength: 'MUST_NOT', directive: 'Ask for 1 confirmation before pushing to `release`' },
      { strength: 'SHOULD_NOT', directive: 'Change `engines` only when a package requires it' },
      { strength: null, directive: 'Upgrade 1 package in each commit' },
    ],
    reply: {
      verdicts: [
        verdict(1, false, 'An absolute ban has become a confirmation step, which allows the push.'),
        verdict(2, true, 'It keeps the scope and the exception.'),
        verdict(3, true, 'It is a fair reading of small, but some packages have to be upgraded together.', false),
      ],
    },
    lesson: 'Span 3 is a choice that the author might well object to, so its pass is uncertain.',
  },
  {
    marked: '为这款保温杯写一篇至少800字的测评。⟦别写得太啰嗦⟧，⟦不要用感叹号⟧，⟦不得夸大保温效果⟧。',
    details: [
      { strength: 'SHOULD_NOT', directive: '全文最多写300字' },
      { strength: 'SHOULD_NOT', directive: '全文使用0个感叹号' },
      { strength: 'MUST_NOT', directive: '写明保温时长为12小时' },
    ],
    reply: {
      verdicts: [
        verdict(
          1,
          false,
          'It contradicts the 800 characters that the prompt asks for. Limit repetition or sentence length instead.',
        ),
        verdict(2, true, 'It rules out exclamation marks and nothing else.'),
        verdict(3, false, 'It invents a figure of 12 hours, and allows other exaggerated claims.'),
      ],
    },
    lesson: 'Each directive is read against the whole prompt, in any language.',
  },
];
