import { expect, it } from 'vitest';
import { costOf, DEFAULT_MODEL, estimateTokens, priceOf, worstCostOf } from '../../models/pricing.js';
import { connect, request } from './support.js';

const price = { input: 2, output: 10 };
const tokens = { input: 1e6, cacheWrite: 2e6, cacheRead: 10e6, output: 3e6 };

it("prefers the user's price, and guesses none", () => {
  expect(priceOf(DEFAULT_MODEL)).toEqual(price);
  expect(priceOf(DEFAULT_MODEL, { [DEFAULT_MODEL]: { input: 1, output: 3 } })).toEqual({ input: 1, output: 3 });
  expect([priceOf('llama'), priceOf('constructor', {})]).toEqual([null, null]);
});

it('charges each kind of token at its rate, and half in a batch', () => {
  expect(costOf(tokens, price, false)).toBeCloseTo(2 + 5 + 2 + 30);
  expect(costOf(tokens, price, true)).toBeCloseTo(19.5);
  expect(costOf(tokens, { ...price, cacheWrite: 4, cacheRead: 0 }, false)).toBeCloseTo(2 + 8 + 0 + 30);
});

it.each(['input', 'cacheWrite', 'cacheRead'])('bounds a call in which every byte is a token billed as %s', (kind) => {
  const dense = { ...request, user: '𠀀'.repeat(9000) };
  const sent = Buffer.byteLength(dense.system + dense.user);
  const worst = { input: 0, cacheWrite: 0, cacheRead: 0, [kind]: sent, output: dense.maxTokens };
  for (const rates of [price, { ...price, cacheWrite: 0 }, { ...price, cacheRead: 9 }]) {
    expect(worstCostOf(dense, rates, true)).toBeGreaterThan(costOf(worst, rates, true));
  }
});

it('estimates more for more spans, and less than the bound', async () => {
  const { client } = await connect();
  const [one, five] = [1, 5].map((spans) => costOf(estimateTokens(request, spans), price, false));
  expect(one).toBeLessThan(five);
  expect(five).toBeLessThan(worstCostOf(request, price, false));
  expect(costOf((await client.send(request)).tokens, price, false)).toBeLessThan(worstCostOf(request, price, false));
});
