import { expect, it } from 'vitest';
import { anthropic } from '../../models/anthropic/index.js';
import { costOf, estimateTokens, priceOf, worstCostOf } from '../../models/pricing.js';
import { connect, request } from './support.js';

const price = { input: 2, output: 10 };
const DEFAULT_MODEL = anthropic.defaultModel;
const named = (model) => ({ provider: 'anthropic' as const, model });
const tokens = { input: 1e6, cacheWrite: 2e6, cacheRead: 10e6, output: 3e6 };

it("prefers the user's price, and guesses none", () => {
  expect(priceOf(named(DEFAULT_MODEL))).toEqual({ ...price, cacheRead: 0.1 });
  expect(anthropic.rates(priceOf(named('claude-opus-5-5')), false).cacheRead).toBe(0.2);
  expect(priceOf(named(DEFAULT_MODEL), { [DEFAULT_MODEL]: { input: 1, output: 3 } })).toEqual({ input: 1, output: 3 });
  expect([priceOf(named('llama')), priceOf(named('constructor'), {})]).toEqual([null, null]);
});

it('charges each kind of token at its rate, and half in a batch', () => {
  expect(costOf(tokens, anthropic.rates(price, false))).toBeCloseTo(2 + 5 + 2 + 30);
  expect(costOf(tokens, anthropic.rates(price, true))).toBeCloseTo(19.5);
  expect(costOf(tokens, anthropic.rates({ ...price, cacheWrite: 4, cacheRead: 0 }, false))).toBeCloseTo(2 + 8 + 0 + 30);
});

it.each(['input', 'cacheWrite', 'cacheRead'])('bounds a call in which every byte is a token billed as %s', (kind) => {
  const dense = { ...request, user: '𠀀'.repeat(9000) };
  const sent = Buffer.byteLength(dense.system + dense.user);
  const worst = { input: 0, cacheWrite: 0, cacheRead: 0, [kind]: sent, output: dense.maxTokens };
  for (const rates of [price, { ...price, cacheWrite: 0 }, { ...price, cacheRead: 9 }]) {
    expect(worstCostOf(dense, anthropic.rates(rates, true))).toBeGreaterThan(
      costOf(worst, anthropic.rates(rates, true)),
    );
  }
});

it('estimates more for more spans, and less than the bound', async () => {
  const { client } = await connect();
  const [one, five] = [1, 5].map((spans) => costOf(estimateTokens(request, spans), anthropic.rates(price, false)));
  expect(one).toBeLessThan(five);
  expect(five).toBeLessThan(worstCostOf(request, anthropic.rates(price, false)));
  expect(costOf((await client.send(request)).tokens, anthropic.rates(price, false))).toBeLessThan(
    worstCostOf(request, anthropic.rates(price, false)),
  );
});
