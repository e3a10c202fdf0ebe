import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadEnvironment } from '../../cli/settings.js';
import { scratch } from '../support/cli.js';

async function modelUnder(yaml, flags, requested = {}) {
  const config = join(scratch(), 'sayso.config.yaml');
  writeFileSync(config, yaml);
  return (await loadEnvironment({ config, ...flags })).setupFor(requested).options.model;
}

test('a model that is named beside one provider is not sent to another', async () => {
  const local = 'provider: openai\nmodel: small\n';
  expect(await modelUnder(local, {})).toBe('small');
  expect(await modelUnder(local, { provider: 'openai' })).toBe('small');
  expect(await modelUnder(local, { provider: 'anthropic' })).toBe('claude-sonnet-5-5');
  expect(await modelUnder(local, {}, { provider: 'anthropic' })).toBe('claude-sonnet-5-5');
  expect(await modelUnder('model: small\n', {}, { provider: 'openai' })).toBe('small');
});
