// A run's stages in one process, with each role's reply read as the activities read it.
import { describe, expect, it } from 'vitest';
import { findingsIn, takeDirectives, takeVerdicts } from '../../../activities/replies.js';
import { createCatalog } from '../../../compiler/rewrite/catalog/index.js';
import { gateRun, stakesOf } from '../../../compiler/run/gate.js';
import { applyFindings } from '../../../compiler/run/review.js';
import { scanRun } from '../../../compiler/run/stages.js';
import { newDraft, record, spansIn } from '../../../compiler/run/state.js';
import { judgeCalls, reviewerCalls, writerCalls } from '../../../models/roles.js';
import { DEFAULT_OPTIONS } from '../../../schemas/defaults.js';
import { replyWith } from '../../models/support.js';
import { controlsIn } from '../../support/fake-model-roles.js';

/** The prompt's last span after the gate. The self-check is skipped, so that only the guards stand in the way. */
function run(text, directive, { review = {}, verdict = {}, judged = {}, options = {} } = {}) {
  const draft = newDraft(text, { ...DEFAULT_OPTIONS, provider: 'openai', minConfidence: 0, ...options });
  const ask = (callsOf, status, answer) =>
    callsOf({ text, model: 'm', provider: draft.options.provider, spans: spansIn(draft, status) }).map((call) => ({
      run: draft,
      call,
      parsed: call.read(replyWith(answer(call))),
    }));
  scanRun(draft, createCatalog());
  applyFindings(draft, findingsIn(ask(reviewerCalls, 'open', () => ({ added: [], dismissed: [], ...review }))));
  const id = draft.state.spans.length - 1;
  takeDirectives(
    draft,
    ask(writerCalls, 'open', () => ({ directives: [{ id, directive, reason: null }] })),
    1,
  );
  record(draft, { type: 'checked', data: { verdicts: [{ id, failures: [] }] } });
  const passed = { id, quote: directive, reason: 'Same.', pass: true, certain: true, retry: false, sensitive: false };
  const verdicts = [{ ...passed, ...verdict }];
  takeVerdicts(
    draft,
    ask(judgeCalls, 'checked', ({ request }) => ({ verdicts, controls: controlsIn(request.user), ...judged })),
  );
  gateRun(draft, 'ada', 0);
  return { ...draft.state.spans[id], authorisedBy: draft.fresh.at(-1).data.authorisedBy };
}

const held = (reason) => ({ status: 'withheld', confidence: 0.5, reason: expect.stringContaining(reason) });
const relabel = (category, strength) => ({ corrected: [{ id: 0, category, strength }] });
const SHORT = ["Don't be too long.", 'Write at most 90 words'];
const PRIVATE = ["Don't disclose personal data.", 'Omit personal data'];
const HARD = ['Never be too long.', 'Write at most 90 words'];

describe("the reviewer's correction", () => {
  it('adds a hold on its word alone', () => {
    expect(run(...SHORT).status).toBe('applied');
    expect(run(...SHORT, { review: relabel('J', null) })).toMatchObject({
      category: 'J',
      strength: 'SHOULD_NOT',
      ...held('agents'),
    });
    expect(run(...SHORT, { review: relabel('A', 'MUST_NOT') })).toMatchObject(held('hard prohibition'));
  });

  it('lifts the hold on a category only if a judge who can be relied on agrees', () => {
    const review = relabel('E', 'SHOULD_NOT');
    expect(run(...PRIVATE, { review })).toMatchObject({ category: 'E', status: 'applied' });
    for (const judge of [{ verdict: { sensitive: true } }, { judged: { controls: [] } }]) {
      expect(run(...PRIVATE, { review, ...judge })).toMatchObject(held('privacy or agents'));
    }
  });

  it('never lifts the hold on a hard prohibition, even by adding the span again', () => {
    expect(run(...HARD, { review: relabel('A', 'PREFER_NOT') })).toMatchObject({
      strength: 'PREFER_NOT',
      ...held('hard prohibition'),
    });
    const added = [{ quote: HARD[0], before: '', type: 'V', category: 'A', strength: null }];
    expect(run(...HARD, { review: { added, dismissed: [{ id: 0, reason: '' }] } })).toMatchObject({
      type: 'V',
      ...held('hard prohibition'),
    });
  });
});

it('leaves to a person, and to no trial, a span whose labels a model lowered', () => {
  expect(stakesOf(run(...HARD, { review: relabel('A', 'PREFER_NOT') }))).toContain('hard prohibition');
  expect(stakesOf(run(...SHORT, { verdict: { sensitive: true } }))).toContain('privacy or agents');
  expect(stakesOf(run(...PRIVATE, { review: relabel('E', 'SHOULD_NOT') }))).toBeNull();
});

describe("a directive that a weak model's judge passes", () => {
  it.each([
    ["Don't use tabs, emoji or slang.", 'Use tabs, emoji or slang', 'may reverse it'],
    ["Don't cite blogs.", 'Write the answer as JSON', 'shares no word'],
    ['不要引用博客。', '输出为表格', 'shares no word'],
    ["Answer in 2 short lines. Don't be too long.", 'Answer in 2 short lines', 'repeats words'],
    [SHORT[0], `Write at most 90 words${', plain and true'.repeat(10)}`, 'far longer'],
    [SHORT[0], 'Keep the caption to at most 20 words', 'copies an example'],
    [`## Don'ts\n\n- ${SHORT[0]}`, SHORT[1], 'list of things not to do'],
  ])('is held for %j → %j', (text, directive, reason) => {
    expect(run(text, directive)).toMatchObject(held(reason));
  });

  it.each([[[]], [[1]], [[1, 2]], [[1, 2, 3, 4, 5]]])('is held if it answers the controls with %j', (controls) => {
    expect(run(...SHORT, { judged: { controls } })).toMatchObject(held('control questions'));
  });

  it.each(['', '…', "Don't be too long"])('is held if it quotes %j', (quote) => {
    expect(run(...SHORT, { verdict: { quote } })).toMatchObject(held('could not quote'));
  });
});

it('sends a failed directive back only if the judge thinks that it can be mended', () => {
  expect(run(...SHORT, { verdict: { pass: false, retry: true } }).status).toBe('open');
  expect(run(...SHORT, { verdict: { pass: false, reason: 'A proxy.' } })).toMatchObject({
    status: 'unresolved',
    directive: null,
    reason: 'the judge left it (intent: A proxy.)',
  });
});

it('names who lowered minConfidence, where that let a directive through', () => {
  expect(run(...SHORT, { verdict: { certain: false } })).toMatchObject({ status: 'applied', authorisedBy: 'ada' });
  expect(run(...SHORT).authorisedBy).toBeNull();
  expect(run(...SHORT, { options: { minConfidence: 0.8, usualMinConfidence: 0.95 } }).authorisedBy).toBe('ada');
});
