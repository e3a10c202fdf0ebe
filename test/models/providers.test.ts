import { expect, it } from 'vitest';
import { cacheKeyOf } from '../../models/cache-key.js';
import { createConnector } from '../../models/providers.js';
import { request } from './support.js';

it("keeps each provider's replies to the same request apart", () => {
  const keys = [cacheKeyOf(request, 'anthropic'), cacheKeyOf(request, 'another'), cacheKeyOf(request)];
  expect(new Set(keys).size).toBe(3);
  expect(cacheKeyOf({ ...request }, 'anthropic')).toBe(keys[0]);
});

it('names the variable that a worker lacks', async () => {
  await expect(createConnector({ env: {} })('anthropic')).rejects.toMatchObject({
    kind: 'auth',
    scope: 'account',
    message: 'the worker has no key for the anthropic provider: set ANTHROPIC_API_KEY where it runs',
  });
});

it('makes one client for a provider', async () => {
  const connect = createConnector({ env: { ANTHROPIC_API_KEY: 'x', ANTHROPIC_BASE_URL: 'http://127.0.0.1:1' } });
  expect(await connect('anthropic')).toBe(await connect('anthropic'));
});
