import fc from 'fast-check';
import { expect, it } from 'vitest';
import { reviewerCalls, writerCalls } from '../../models/roles.js';
import { readCall } from '../support/fake-model-roles.js';
import { inputOf, replyWith } from './support.js';

const seenBy = ({ request }) => readCall({ messages: [{ content: request.user }] });
const filler = (lines) => 'The harbour opens at dawn.\n'.repeat(lines);

it('shows every character and every span exactly once, and splits neither', () => {
  const piece = fc.constantFrom('😀', '字', 'word ', '\r\n', 'End. ', '⟦no 🎉⟧', '⟦别写。太长⟧，');
  const run = fc.tuple(piece, fc.oneof(fc.nat(3), fc.nat(200))).map(([text, times]) => text.repeat(times));
  const bulk = fc.tuple(fc.constantFrom('😀', 'x', 'a b\n'), fc.nat(20_000)).map(([text, times]) => text.repeat(times));
  fc.assert(
    fc.property(fc.array(fc.oneof(run, bulk), { maxLength: 8 }), (pieces) => {
      const input = inputOf(pieces.join(''));
      const calls = reviewerCalls(input);
      const seen = calls.map(seenBy);
      expect(seen.map(({ prompt }) => prompt).join('')).toBe(input.text);
      expect(calls.flatMap(({ ids }) => ids)).toEqual(input.spans.map(({ id }) => id));
      expect(seen.every(({ prompt, spans }) => spans.every(({ text }) => prompt.includes(text)))).toBe(true);
      expect(seen.every(({ prompt, spans }) => prompt.length <= 32_010 && spans.length <= 60)).toBe(true);
      expect(calls.some(({ request }) => /\p{Surrogate}|\\ud[89a-f]/u.test(request.user))).toBe(false);
    }),
    { seed: 7, numRuns: 60 },
  );
});

it("gives a late window the prompt's opening and its surroundings, and skips windows with no span", () => {
  const calls = writerCalls(inputOf(`You write haiku.\n${filler(3000)}⟦Be brief⟧.\n${filler(3000)}`));
  expect(calls.map(({ ids }) => ids)).toEqual([[1]]);
  const { user } = calls[0].request;
  expect(user.match(/^<[a-z]+/gm)).toEqual(['<opening', '<before', '<prompt', '<after', '<spans']);
  expect(user).toMatch(/^<opening-\w+>\nYou write haiku\./);
});

it('shows a short prompt whole to each call, when its spans need several', () => {
  const calls = writerCalls(inputOf(`First.\n${`- ⟦No puns⟧. ${filler(3)}`.repeat(130)}Last.`));
  expect(calls.map(({ ids }) => ids.length)).toEqual([60, 60, 10]);
  for (const { request } of calls) expect(request.user.match(/No puns\. /g)).toHaveLength(130);
});

it("places a quote from a late window in the whole prompt, and leaves the context's to other calls", () => {
  const input = inputOf(`😀 Lay off the jokes.\n${filler(2000)}Spare me the history.`);
  const added = ['Lay off the jokes', 'Spare me the history'].map((quote) => {
    return { quote, before: '', type: 'N', category: 'C', strength: 'SHOULD_NOT' };
  });
  const reading = reviewerCalls(input)[1].read(replyWith({ added, dismissed: [] }));
  expect(reading.value.added).toMatchObject([{ start: 54_021, end: 54_041, text: 'Spare me the history' }]);
});

it('sends a megabyte full of spans in requests of bounded size', () => {
  const calls = writerCalls(inputOf(`⟦No puns⟧. ${filler(3)}`.repeat(11_640)));
  expect(calls).toHaveLength(194);
  expect(Math.max(...calls.map(({ request }) => request.user.length))).toBeLessThan(25_000);
});
