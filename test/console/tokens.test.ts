import { readFileSync } from 'node:fs';
import { ESLint } from 'eslint';
import stylelint from 'stylelint';
import ts from 'typescript-eslint';
import { expect, it } from 'vitest';

async function complaintsAbout(declaration) {
  const { results } = await stylelint.lint({ code: `a { ${declaration} }`, codeFilename: 'console/styles/new.css' });
  return results[0].warnings;
}

it.each([
  'color: #c00',
  'color: red',
  'background: rgb(1 2 3)',
  'border: var(--stroke) solid black',
  '--mine: #123456',
  'font-size: 14px',
  'font-size: 120%',
  'font-weight: 700',
  'font-family: Arial',
  'line-height: 1.4',
  'padding: var(--space-1) 7px',
  'margin-top: calc(var(--space-1) + 1rem)',
  'gap: 1em',
  'top: 3px',
])('lint refuses the hard-coded %s', async (declaration) => {
  expect(await complaintsAbout(declaration)).not.toEqual([]);
});

it('lint takes tokens', async () => {
  expect(await complaintsAbout('color: var(--text); margin: 0 var(--space-1); width: 100%')).toEqual([]);
});

it.each(['<p style={{ margin: 3 }} />', '<rect fill="red" />', '<p dangerouslySetInnerHTML={{}} />'])(
  'lint refuses %s',
  async (markup) => {
    const eslint = new ESLint({ overrideConfig: ts.configs.disableTypeChecked });
    const [{ messages }] = await eslint.lintText(`export const a = ${markup};`, { filePath: 'console/new.tsx' });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(['no-restricted-syntax']);
  },
);

const TOKENS = readFileSync('console/styles/tokens.css', 'utf8');

function luminance(name, theme) {
  const [, value] = new RegExp(`--${name}: (.+);`).exec(TOKENS);
  const alias = /^var\(--(.+)\)/.exec(value);
  if (alias) return luminance(alias[1], theme);
  const channels = value.match(/#\w{6}/g)[theme].match(/\w\w/g);
  const [red, green, blue] = channels.map((hex) => ((parseInt(hex, 16) / 255 + 0.055) / 1.055) ** 2.4);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

// The browser tests see only the tones that happen to be on screen.
it.each([
  ['light', 0],
  ['dark', 1],
])('every tone has AA contrast in the %s theme', (_, theme) => {
  const pairs = ['accent', 'good', 'warn', 'bad', 'info', 'plain'].flatMap((tone) => [
    ...[`${tone}-wash`, 'surface', 'page'].map((ground) => [`${tone}-ink`, ground, 4.5]),
    [`${tone}-solid`, 'surface', 3],
  ]);
  const weak = pairs.filter(([ink, ground, least]) => {
    const [low, high] = [luminance(ink, theme), luminance(ground, theme)].sort((a, b) => a - b);
    return (high + 0.05) / (low + 0.05) < least;
  });
  expect(weak).toEqual([]);
});
