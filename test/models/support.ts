import { onTestFinished } from 'vitest';
import { anthropic } from '../../models/anthropic/index.js';
import { openai } from '../../models/openai/index.js';
import { writerCalls } from '../../models/roles.js';
import { offsetsOf } from '../../compiler/offsets.js';
import { startFakeModel } from '../support/fake-model.js';

function unmark(marked) {
  const spans = Array.from(marked.matchAll(/⟦([^⟧]+)⟧/g), ({ 1: text, index }, earlier) => {
    const from = index - 2 * earlier;
    return { id: earlier + 1, text, from, to: from + text.length };
  });
  return { text: marked.replace(/[⟦⟧]/g, ''), spans };
}

/** A role's input, from a prompt with its spans in ⟦ ⟧. They are numbered from 1. */
export function inputOf(marked, extra = {}) {
  const { text, spans } = unmark(marked);
  const { toPoint } = offsetsOf(text);
  const common = { type: 'N', category: 'X', strength: 'SHOULD_NOT', description: '', rejected: [], ...extra };
  return {
    text,
    model: anthropic.defaultModel,
    spans: spans.map(({ from, to, ...span }) => ({ ...span, start: toPoint(from), end: toPoint(to), ...common })),
  };
}

export const replyWith = (json) => ({
  text: JSON.stringify(json),
  stopReason: 'end_turn',
  stopDetail: null,
  tokens: { input: 0, cacheWrite: 0, cacheRead: 0, output: 0 },
});

export const [writerCall] = writerCalls(inputOf('Fix the bug. ⟦Never use `var`⟧.'));
export const { request } = writerCall;
export const longRequest = { ...request, maxTokens: 30_000 };

/** A fake model, and a provider's client for it. */
export async function connect(options = {}, { provider = anthropic, env = {}, timeoutMs = undefined } = {}) {
  const model = await startFakeModel(options);
  onTestFinished(() => model.close());
  return { model, client: await provider.connect({ env: { ...model.env, ...env }, timeoutMs }) };
}

export const chat = (options = {}, settings = {}) => connect(options, { provider: openai, ...settings });

export const failureOf = (promise) =>
  promise.then(
    () => Promise.reject(new Error('The call succeeded')),
    (error) => error,
  );
