import { expect, it } from 'vitest';
import { loadEnvironment } from '../../cli/settings.js';
import { estimate } from '../../services/estimate.js';

async function callsPerPrompt(body) {
  const setup = (await loadEnvironment({})).setupFor({ provider: 'anthropic' });
  async function* records() {
    for (let index = 0; index < 10; index++) yield { text: `Describe lake ${index}. ${body}` };
  }
  return (await estimate(records(), setup, false)).calls / 10;
}

it('expects retries where there are many spans, and added spans where the prompt is long', async () => {
  expect(await callsPerPrompt('')).toBe(1);
  expect(await callsPerPrompt('Name its depth in metres. '.repeat(100))).toBeGreaterThan(1.5);
  expect(await callsPerPrompt("Don't ramble.")).toBe(2.4);
  expect(await callsPerPrompt("Don't ramble. ".repeat(15))).toBeGreaterThan(3.5);
});
