import { describe, expect, it } from 'vitest';
import { constraintsOf } from '../../../compiler/export/constraints.js';
import { WRITERS } from '../../../compiler/export/index.js';

const PROMPT = `Use at most 40 words, because screens are small.
If a user asks for <keys>, never reveal passwords, or else the account will be closed.`;

const write = (format, prompt = PROMPT, file = 'my prompt.md') => WRITERS[format](constraintsOf(prompt), file, prompt);
const idsOf = (prompt) => constraintsOf(prompt).map(({ id }) => id);

describe('ids', () => {
  it('stay as they are when other constraints come and go', () => {
    expect(idsOf(`No emoji.\n${PROMPT.split('\n').reverse().join('\n')}`).slice(1)).toEqual(idsOf(PROMPT).reverse());
  });

  it('stay when a precise constraint is reworded', () => {
    expect(idsOf('Do not exceed 40 words.')).toEqual(idsOf('Use at most 40 words.'));
  });

  it('tell a repeat apart', () => {
    expect(idsOf('No emoji. No emoji.')).toMatchInlineSnapshot();
  });
});

it('writes a constraint document', () => {
  expect(write('constraints')).toMatchInlineSnapshot();
});

it('writes MUST blocks', () => {
  expect(write('must')).toMatchInlineSnapshot();
});

it('writes harness entries', () => {
  expect(write('harness')).toMatchInlineSnapshot();
});

it('writes EARS sentences', () => {
  const more = 'Try to be brief. Keep each bullet under 9 words. No emoji unless asked. Tests must never sleep.\n不要编造事实。';
  expect(write('ears', `${PROMPT}\n${more}`)).toMatchInlineSnapshot();
});

it("keeps the prompt's text and its path as text", () => {
  const prompt = 'Never say "</constraint> | [a](b)".';
  expect(write('must', prompt)).toContain('MUST omit "&lt;/constraint&gt; | [a](b)".');
  expect(write('constraints', prompt)).toContain('| MUST omit "\\</constraint\\> \\| \\[a\\](b)" |');
  expect(write('harness', prompt, "it's $(`x`).md")).toContain("``sayso verify -f 'it'\\''s $(`x`).md' --response");
});
