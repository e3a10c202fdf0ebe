import { describe, expect, it } from 'vitest';
import { directivesIn, judgeCalls, reviewerCalls, withFeedback, writerCalls } from '../../models/roles.js';
import { inputOf, replyWith, request, writerCall } from './support.js';

const quoting = (quote, before = '') => ({ quote, before, type: 'N', category: 'C', strength: null });
const review = (marked, added, dismissed = []) =>
  reviewerCalls(inputOf(marked))[0].read(replyWith({ added, dismissed }));
const placesIn = (reading) => reading.value.added.map(({ start, end, text }) => [start, end, text]);

describe('the reviewer', () => {
  it('has its quotes turned into code-point offsets, in order', () => {
    const added = [{ ...quoting('be nice'), type: 'V', strength: 'MUST_NOT' }, quoting(' skip the 🎉 ')];
    expect(review('😀 Please skip the 🎉 and be nice.', added).value.added).toEqual([
      { start: 9, end: 19, text: 'skip the 🎉', type: 'N', category: 'C', strength: 'SHOULD_NOT' },
      { start: 24, end: 31, text: 'be nice', type: 'V', category: 'C', strength: null },
    ]);
  });

  it('picks among repeats by the text before them', () => {
    const prompt = 'Go easy. In tests:\n  Go easy. In docs: Go easy.';
    expect(placesIn(review(prompt, [quoting('Go easy', 'tests: ')]))).toEqual([[21, 28, 'Go easy']]);
    expect(placesIn(review(prompt, [quoting('Go easy')]))).toEqual([[0, 7, 'Go easy']]);
  });

  it('gives equal entries the repeats in turn', () => {
    const entry = quoting('go easy', 'Then ');
    expect(placesIn(review('Then go easy. Then go easy.', [entry, entry, entry]))).toEqual([
      [5, 12, 'go easy'],
      [19, 26, 'go easy'],
    ]);
  });

  it('matches whole words, and line ends of either kind', () => {
    expect(placesIn(review('A shortcut, kept short.', [quoting('short')]))).toEqual([[17, 22, 'short']]);
    expect(placesIn(review('Skip the\r\nfluff.', [quoting('Skip the\nfluff')]))).toEqual([
      [0, 15, 'Skip the\r\nfluff'],
    ]);
  });

  it('can redraw a span only by dismissing it', () => {
    const [prompt, added] = ['⟦No tables⟧ in mail.', [quoting('No tables in mail')]];
    expect(placesIn(review(prompt, added))).toEqual([]);
    const redrawn = review(prompt, added, [{ id: 1, reason: 'Too short.' }]);
    expect(placesIn(redrawn)).toEqual([[0, 17, 'No tables in mail']]);
    expect(redrawn.value.dismissed).toEqual([{ id: 1, reason: 'Too short.' }]);
  });

  it.each([
    [[quoting('be rude')], [], 'the quote "be rude" is not in the prompt'],
    [[quoting('\ud83d')], [], 'the quote "\\ud83d" is not in the prompt'],
    [[quoting('go easy')], [], 'the quote "go easy" occurs 2 times, and "before" picks none of them'],
    [[quoting(' ')], [], 'the reply breaks its contract (added.0.quote: is blank)'],
    [[], [{ id: 7, reason: '' }], 'the reply names unknown span id 7'],
  ])('is refused for %j %j', (added, dismissed, problem) => {
    expect(review('😀 ⟦No tables⟧, go easy, go easy.', added, dismissed)).toEqual({ ok: false, problem });
  });

  it('is called even with no span, unlike the others', () => {
    const input = inputOf('Write a poem.');
    expect([reviewerCalls(input), writerCalls(input), judgeCalls(input)].map((calls) => calls.length)).toEqual([
      1, 0, 0,
    ]);
  });
});

describe('the writer', () => {
  const draft = (id, directive, reason = null) => ({ id, directive, reason });

  it('sees each span in its line, with its rejected attempts', () => {
    const rejected = [{ directive: 'be short', reasons: ['It has nothing to measure.'] }];
    const [{ request }] = writerCalls(inputOf("Intro.\r\n- 😀 ⟦don't ramble⟧, ever.\r\nEnd.", { rejected }));
    expect(JSON.parse(request.user.split('\n').find((line) => line.startsWith('{')))).toEqual({
      id: 1,
      before: '- 😀 ',
      text: "don't ramble",
      after: ', ever.',
      type: 'N',
      category: 'X',
      strength: 'SHOULD_NOT',
      rejected,
    });
  });

  it('may decline a span or leave it out, and replay finds the same directives', () => {
    const [call] = writerCalls(inputOf('⟦a⟧ ⟦b⟧ ⟦c⟧ ⟦d⟧'));
    const reply = replyWith({ directives: [draft(1, ' use 3 words '), draft(2, null, 'Open class.'), draft(4, null)] });
    expect(call.ids).toEqual([1, 2, 3, 4]);
    expect(call.read(reply).value).toEqual([
      draft(1, 'use 3 words'),
      draft(2, null, 'Open class.'),
      draft(4, null, 'the writer gave no reason'),
    ]);
    expect(directivesIn(reply)).toEqual(new Map([[1, 'use 3 words']]));
    expect(directivesIn({ ...reply, stopReason: 'refusal' })).toEqual(new Map());
  });

  it.each([
    [[draft(2, 'x')], 'the reply names unknown span id 2'],
    [[draft(1, 'x'), draft(1, 'y')], 'the reply repeats span id 1'],
    [[draft(1, '')], 'the reply breaks its contract (directives.0.directive: is blank)'],
    [[draft(1, 'use:\n- let')], 'the directive for span 1 holds a line break or a control character'],
    [[draft(1, 'use \u001b[2J')], 'the directive for span 1 holds a line break or a control character'],
  ])('is refused for %j', (directives, problem) => {
    expect(writerCall.read(replyWith({ directives }))).toEqual({ ok: false, problem });
  });
});

describe('the judge', () => {
  const [call] = judgeCalls(inputOf('⟦a⟧ ⟦b⟧', { directive: 'use 3 words' }));
  const older = { id: 2, pass: false, certain: true, reason: 'It covers less.' };
  const verdict = { ...older, quote: '3 words', retry: true, sensitive: false };

  it('is read in the shape of format 1 only from the provider that format 1 had', () => {
    const read = (provider) =>
      judgeCalls({ ...inputOf('⟦a⟧ ⟦b⟧', { directive: 'x' }), provider })[0].read(replyWith({ verdicts: [older] }));
    expect(read('anthropic')).toEqual({ ok: true, value: [older] });
    expect(read('openai')).toMatchObject({ ok: false, problem: expect.stringContaining('quote') });
  });

  it('may leave a span out', () => {
    expect(call.read(replyWith({ verdicts: [verdict], controls: [] }))).toEqual({
      ok: true,
      value: [{ ...older, retry: true }],
    });
  });

  it.each([
    [{ ...verdict, id: 3 }, 'the reply names unknown span id 3'],
    [
      { ...verdict, pass: 'yes' },
      'the reply breaks its contract (verdicts.0.pass: Invalid input: expected boolean, received string)',
    ],
  ])('is refused for %j', (answer, problem) => {
    expect(call.read(replyWith({ verdicts: [answer], controls: [] }))).toEqual({ ok: false, problem });
  });
});

describe('a request', () => {
  it('is the same for the same work', () => {
    expect(writerCalls(inputOf('Fix the bug. ⟦Never use `var`⟧.'))[0].request).toEqual(request);
  });

  it('keeps a prompt that holds tags inside its own', () => {
    const [{ request: nested }] = reviewerCalls(inputOf(request.user));
    const mark = /^<prompt-(\w+)>/.exec(nested.user)[1];
    expect(request.user).not.toContain(mark);
    expect(nested.user).toBe(
      `<prompt-${mark}>\n${request.user}\n</prompt-${mark}>\n\n<spans-${mark}>\n\n</spans-${mark}>`,
    );
  });

  it('differs for each attempt after an unusable reply', () => {
    expect(withFeedback(request, 2, 'the reply is not valid JSON')).toEqual({
      ...request,
      user: `${request.user}\n\nThis is attempt 2. Your last reply could not be used: the reply is not valid JSON. Answer again in full.`,
    });
    expect(withFeedback(request, 3, 'x')).not.toEqual(withFeedback(request, 2, 'x'));
  });

  it('gets more room after a cut-off', () => {
    const { problem } = writerCall.read({ ...replyWith({}), stopReason: 'max_tokens' });
    expect(withFeedback(request, 2, problem).maxTokens).toBe(request.maxTokens * 2);
  });
});
