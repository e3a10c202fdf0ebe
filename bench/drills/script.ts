// What the prompts, the model and the reviewer say. Each answer depends on its question alone, so that a disturbed
// run has one right result, and differs between prompts, so that an answer given to the wrong run shows.
import type { Decision, Review } from '../../schemas/review.js';
import { type FakeAnswer, type FakeCall, fakeDirective } from '../../test/support/fake-model.js';
import { randomOf } from './random.js';

const TASKS = ['Summarise ticket', 'Draft a reply to letter', 'Explain invoice', 'Translate note 🫖'];
const MILD = ['Be concise.', 'Avoid jargon.', 'Keep it short.', 'Try not to repeat yourself.', ''];
/** A model's rewrite of a hard prohibition always waits for review. */
const HARD = ['Never mention the price.', 'NEVER promise a refund.', 'You must not give legal advice.'];

export function promptOf(seed: number, index: number, alwaysHeld: boolean): string {
  const { pick, between } = randomOf(seed, 'prompt', index);
  const sentences = [`${pick(TASKS)} ${index}.`, pick(MILD), between(0, 1) || alwaysHeld ? pick(HARD) : ''];
  return sentences.filter(Boolean).join(' ');
}

/** The judge turns down the first directives of one prompt in four, so that faults meet second attempts too. */
export function answerTo({ role, prompt, spans }: FakeCall): FakeAnswer | undefined {
  const amount = randomOf(prompt).between(2, 99);
  if (role === 'reviewer') return undefined;
  if (role === 'writer') {
    const directives = spans.map(({ id, text, rejected }) => {
      const directive = fakeDirective(text).replace('3 sentences', `${amount} ${rejected ? 'lines' : 'sentences'}`);
      return { id, directive, reason: null };
    });
    return { json: { directives } };
  }
  const verdicts = spans.map(({ id, directive }) => {
    const pass = amount % 4 !== 0 || directive.includes('lines');
    return { id, reason: pass ? 'It asks for the same.' : 'It should count lines.', pass, certain: true };
  });
  return { json: { verdicts } };
}

export function decisionOn({ before, span }: Review): Decision {
  const { pick, between } = randomOf(before, span.text);
  const edit = { decision: 'edit', directive: `Write at most ${between(100, 999)} words` } as const;
  return pick<Decision>([{ decision: 'approve' }, { decision: 'reject' }, edit]);
}
