import { expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../schemas/defaults.js';
import { createAccessService } from '../../services/access.js';
import { requireResumable } from '../../services/limits.js';

const keyWith = (key) => ({ name: 'ann', role: 'submit', limits: { service: {}, key }, team: null });
const setupWith = (options, rest = {}) => ({
  options: { ...DEFAULT_OPTIONS, provider: 'anthropic', model: 'some-model', ...options },
  price: { input: 1, output: 5 },
  ...rest,
});

test('a batch that names no payer is not resumed under a daily spend', () => {
  expect(() => requireResumable(keyWith({ dailySpend: 5 }), setupWith({}))).toThrow('submit it again');
  expect(() => requireResumable(keyWith({ dailySpend: 5 }), setupWith({}, { payer: 'ann' }))).not.toThrow();
  expect(() => requireResumable(keyWith({}), setupWith({}))).not.toThrow();
});

test('a batch is not resumed under a gate that its key may no longer use', () => {
  expect(() => requireResumable(keyWith({ loosestGate: 'ask' }), setupWith({ gate: 'accept' }))).toThrow(
    'no gate looser',
  );
});

test("a batch is not resumed with a minConfidence under the service's once its key's gate is limited", async () => {
  const { of } = createAccessService(null, () => setupWith({ minConfidence: 0.6 }));
  const resume = async (limits, minConfidence) =>
    requireResumable(await of({ name: 'ann', role: 'submit', limits }, {}), setupWith({ gate: 'skip', minConfidence }));
  await expect(resume({ loosestGate: 'skip' }, 0)).rejects.toThrow('may not lower minConfidence under 0.6');
  await resume({ loosestGate: 'skip' }, 0.6);
  await resume({}, 0);
});
