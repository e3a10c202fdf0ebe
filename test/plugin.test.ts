import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const json = (path) => JSON.parse(readFileSync(path, 'utf8'));

test('the marketplace leads to a plugin of this release, and the package holds both', () => {
  const [{ name, source }] = json('.claude-plugin/marketplace.json').plugins;
  const { version, files } = json('package.json');
  expect(json(join(source, '.claude-plugin/plugin.json'))).toMatchObject({ name, version });
  expect(files).toEqual(expect.arrayContaining(['.claude-plugin', join(source)]));
});

test("the skill keeps to the format's limits", () => {
  const text = readFileSync('plugin/skills/sayso/SKILL.md', 'utf8');
  const { name, description } = parse(text.split(/^---$/m)[1]);
  expect(name).toBe('sayso');
  expect(description.length).toBeLessThanOrEqual(1024);
  expect(text.split('\n').length).toBeLessThan(500);
});
