import { expect, it } from 'vitest';
import { JUDGE_EXAMPLES } from '../../models/prompts/judge-examples.js';
import { REVIEWER_EXAMPLES } from '../../models/prompts/reviewer-examples.js';
import { WRITER_EXAMPLES } from '../../models/prompts/writer-examples.js';
import { judgeCalls, reviewerCalls, writerCalls } from '../../models/roles.js';
import { failuresOf } from '../../compiler/rewrite/self-check/index.js';
import { fakeDirective } from '../support/fake-model.js';
import { inputOf, replyWith } from './support.js';

const spansOf = (marked) => inputOf(marked).spans.map(({ text }) => text);

it.each([reviewerCalls, writerCalls, judgeCalls])('%o has one system prompt, long enough to be cached', (callsOf) => {
  const [first, second] = ['⟦No puns⟧.', '⟦别啰嗦⟧。'].map((marked) => callsOf(inputOf(marked))[0].request.system);
  expect(first).toBe(second);
  // A word is at least one token, and the newer models cache from 512 or 1,024 tokens.
  expect(first.split(/\s+/).length).toBeGreaterThan(1024);
});

it.each(REVIEWER_EXAMPLES)("finds every quote in the reviewer's example %#", ({ marked, reply }) => {
  const { value } = reviewerCalls(inputOf(marked))[0].read(replyWith(reply));
  expect(value.added.map(({ text }) => text)).toEqual(reply.added.map(({ quote }) => quote));
});

it.each([
  ...WRITER_EXAMPLES.map((example) => ({ ...example, callsOf: writerCalls })),
  ...JUDGE_EXAMPLES.map((example) => ({ ...example, callsOf: judgeCalls })),
])('answers every span in example %#', ({ marked, details, reply, callsOf }) => {
  const [call] = callsOf(inputOf(marked));
  expect(call.read(replyWith(reply)).value.map(({ id }) => id)).toEqual(call.ids);
  expect(details).toHaveLength(call.ids.length);
});

const shown = [
  ...WRITER_EXAMPLES.flatMap(({ marked, reply }) =>
    spansOf(marked).map((text, at) => [text, reply.directives[at].directive]),
  ),
  ...JUDGE_EXAMPLES.flatMap(({ marked, details }) => spansOf(marked).map((text, at) => [text, details[at].directive])),
];

it.each(shown.filter(([, directive]) => directive))(
  'shows a directive for "%s" that passes the mechanical rules',
  (span, directive) => {
    expect(failuresOf(span, directive)).toEqual([]);
  },
);

it.each(shown)('has a fake writer whose directive for "%s" passes the mechanical rules', (span) => {
  expect(failuresOf(span, fakeDirective(span))).toEqual([]);
});
