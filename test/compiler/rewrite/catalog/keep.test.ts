import { describe, expect, it } from 'vitest';
import { keepProhibition } from '../../../../compiler/rewrite/catalog/keep.js';
import { preview } from '../../../../index.js';

const kept = (text: string) => preview(text, { prohibitions: 'keep' }).output;

function keepIn(text: string, span: string, directive: string) {
  const from = text.indexOf(span);
  return keepProhibition(text, { from, to: from + span.length }, directive);
}

describe('prohibitions: keep', () => {
  it.each([
    ["Don't use Markdown.", "Don't use Markdown; write in plain text."],
    ["Don't be verbose.", "Don't be verbose; keep the reply to at most 150 words."],
    ['Be concise.', 'Keep the reply to at most 150 words.'],
  ])('turns %j into %j, and adds nothing the second time', (before, after) => {
    expect(kept(before)).toBe(after);
    expect(kept(after)).toBe(after);
  });

  it.each([
    ['Never guess', 'Cite 1 source per claim', 'Never guess; cite 1 source per claim'],
    ['No prose', 'JSON is the only output', 'No prose; JSON is the only output'],
    ['without bullet points', 'in prose paragraphs', 'without bullet points, in prose paragraphs'],
    ['without padding', 'while using at most 50 words', 'without padding, using at most 50 words'],
    ['不要太长', '全文控制在300字以内', '不要太长，全文控制在300字以内'],
  ])("joins %j to a model's directive once", (span, directive, joined) => {
    expect(keepIn(`${span}.`, span, directive)).toBe(joined);
    expect(keepIn(`${joined}.`, span, directive)).toBeNull();
  });

  it('sees a directive that follows as a sentence of its own, across a hard wrap', () => {
    expect(keepIn('Never guess. Cite 1 source\nper claim.', 'Never guess', 'Cite 1 source per claim')).toBeNull();
  });
});
