import { describe, expect, it } from 'vitest';
import { readDocument } from '../../../compiler/document/index.js';
import { gateRun } from '../../../compiler/run/gate.js';
import { newDraft, record } from '../../../compiler/run/state.js';
import { scanSpans } from '../../../compiler/spans.js';
import { createCatalog } from '../../../compiler/rewrite/catalog/index.js';
import { preview } from '../../../index.js';
import { DEFAULT_OPTIONS } from '../../../schemas/defaults.js';

const gated = (text, options?) =>
  preview(text, options).spans.map(({ status, confidence, reason }) => ({ status, confidence, reason }));

/** A prompt's only span, after a model's directive has passed its checks. */
function byModel(text, directive) {
  const draft = newDraft(text, { ...DEFAULT_OPTIONS, provider: 'anthropic', minConfidence: 0 });
  record(draft, { type: 'scanned', data: { catalogVersion: '', ...scanSpans(readDocument(text), createCatalog()) } });
  record(draft, { type: 'transformed', data: { attempt: 1, proposals: [{ id: 0, directive }] } });
  record(draft, { type: 'judged', data: { verdicts: [{ id: 0, pass: true, certain: true, reason: '' }] } });
  gateRun(draft, 'me', 0);
  return draft.state.spans[0];
}

describe("a built-in rule's rewrite", () => {
  it.each(["Don't be too long.", 'Do not use emojis.', "Don't open the valve until the tank is cold."])(
    'is applied where its record is good: %s',
    (text) => {
      const [{ status, confidence }] = gated(text);
      expect(status).toBe('applied');
      expect(confidence).toBeGreaterThanOrEqual(0.8);
      expect(gated(text, { minConfidence: 1 })).toMatchObject([{ status: 'withheld', confidence }]);
    },
  );

  it.each([
    ['Never use emojis.', 'a rule rewrote a hard prohibition (MUST_NOT)'],
    ["Don't disclose personal data.", 'a rule rewrote a constraint on privacy'],
    ["Don't make too many tool calls.", 'a rule rewrote a constraint on agents'],
    ["Paint a cellar, but don't make it too dark.", 'a rule rewrote part of a sentence'],
    ["Paint a cellar. Don't make it too dark.", 'no rewrite of its kind has been judged'],
  ])('is a proposal whatever minConfidence is: %s', (text, reason) => {
    expect(gated(text, { minConfidence: 0 })).toEqual([{ status: 'withheld', confidence: 0.5, reason }]);
  });
});

describe("a team's own rule", () => {
  it('keeps its confidence in every place', () => {
    const rules = [{ id: 'team/pins', category: 'B', forbids: ['read out PINs'], directive: 'say "Check your app"' }];
    expect(gated('Greet the caller, and NEVER read out PINs.', { rules })).toEqual([
      { status: 'applied', confidence: 0.95, reason: null },
    ]);
  });
});

describe("a model's directive", () => {
  it.each([
    ["Don't be too long.", 'Write at most 90 words'],
    ['Avoid jargon.', 'Use everyday words, such as "start" for "initiate"'],
    ["Don't cite blogs.", 'Cite only journals, books and official reports'],
    ['If stuck, say "Pass". Don\'t waffle.', 'Answer in 1 sentence or say "Pass"'],
    ['不要太长。', '控制在200字以内'],
  ])('is applied for %j', (text, directive) => {
    expect(byModel(text, directive)).toMatchObject({ status: 'applied', confidence: 0.9 });
  });

  it.each([
    ["Sum it up, and don't be too long.", 'write at most 90 words', 'a model rewrote part of a sentence'],
    ["Don't waffle.", 'If unsure, reply with "Pass"', 'it adds a fixed reply ("Pass")'],
    ["Don't waffle.", 'Use 2 sentences, and list each assumption', 'it adds a step or an output of its own ("list")'],
    ["Don't waffle.", 'Ask 1 question before answering', 'it adds a step or an output of its own ("ask")'],
    ['不要啰嗦。', '有疑问的标为“待定”', 'it adds a fixed reply (“待定”)'],
  ])('is a proposal for %j → %j', (text, directive, reason) => {
    expect(byModel(text, directive)).toMatchObject({ status: 'withheld', confidence: 0.5, reason });
  });
});
