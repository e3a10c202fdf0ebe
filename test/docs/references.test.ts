import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readConfigFile } from '../../cli/config-file.js';
import { createProgram } from '../../cli/program.js';
import { spellingsOf } from '../../cli/settings.js';
import { Settings } from '../../schemas/config.js';
import { CATEGORY_NAMES, SPAN_STATUSES } from '../../schemas/vocabulary.js';
import { scan } from '../../index.js';
import { scratch } from '../support/cli.js';
import { PAGES, ROOT, tableUnder } from './pages.js';
import { stepsIn } from './session.js';

/** Flags of npm, Compose, vLLM, Temporal's CLI and this repository's scripts, which the manual names by themselves. */
const OTHERS_FLAGS = ['--allow-git', '--allow-remote', '--scale', '--max-model-len', '--address'];
const SCRIPTS_FLAGS = ['--corpus', '--record', '--short', '--per-rule'];

/** pre-commit's config, and a built-in rule's evidence. */
const NO_CONFIG = /^(repos|family):/;

const program = createProgram();
const below = (command) => [command, ...command.commands.flatMap(below)];
const flagsOf = (command) => ['--help', ...command.options.flatMap(({ short, long }) => [short, long])];
const flagsIn = (text) => text.match(/(?<=^|\s)--?[a-z][a-z-]*/g) ?? [];

/** What follows each `sayso` that a page has someone type, without its quoted arguments. */
function invocationsIn({ inline, blocks }) {
  const typed = blocks.flatMap(({ language, code }) =>
    language === 'sh' ? [code] : stepsIn(code).map(({ command }) => command),
  );
  return [...inline, ...typed]
    .map((text) => text.replace(/\\\n/g, ' ').replace(/"(?!\$\()[^"\n]*"|'[^'\n]*'| #.*/g, ' TEXT'))
    .flatMap((text) => [...text.matchAll(/(?:^|[|(&] ?|=\S+ |node dist\/)sayso(?:\.js)? ([^|)>\n]+)/gm)])
    .map(([, rest]) => rest.trim());
}

function mistakesIn(invocation) {
  const words = invocation.split(/\s+/);
  const child = (parent, word) => parent.commands.find((command) => command.name() === word);
  const command = words[0].startsWith('-') ? program : child(program, words[0]);
  if (!command) return [`no command ${words[0]}`];
  const isNamed = command.commands.length > 0 && /^[a-z]+$/.test(words[1] ?? '');
  const named = child(command, isNamed ? words[1] : command._defaultCommandName);
  if (isNamed && !named) return [`no command ${words[0]} ${words[1]}`];
  const known = [command, named ?? command].flatMap(flagsOf);
  return flagsIn(invocation)
    .filter((flag) => !known.includes(flag))
    .map((flag) => `no ${flag} in "${invocation}"`);
}

describe.each(PAGES)('$path', (page) => {
  test('links only to files and headings that exist', () => {
    const broken = page.links
      .filter((link) => !/^https?:/.test(link))
      .filter((link) => {
        const [file, anchor] = link.split('#');
        const path = file ? normalize(join(dirname(page.path), file)) : page.path;
        if (!anchor) return !existsSync(join(ROOT, path));
        return !PAGES.find((other) => other.path === path)?.anchors.includes(anchor);
      });
    expect(broken).toEqual([]);
  });

  test('names only commands and flags that exist', () => {
    expect(invocationsIn(page).flatMap(mistakesIn)).toEqual([]);
    const known = [...below(program).flatMap(flagsOf), ...OTHERS_FLAGS, ...SCRIPTS_FLAGS];
    const named = page.inline.filter((text) => /^--[a-z]/.test(text)).flatMap(flagsIn);
    expect(named.filter((flag) => !known.includes(flag))).toEqual([]);
  });
});

test('a wrong command, subcommand or flag is noticed', () => {
  const code =
    'sayso polish a.md\ncat a | sayso runs erase\nA=1 sayso scan "--b" \\\n --write # --c\nsayso keys --json';
  expect(invocationsIn({ inline: [], blocks: [{ language: 'sh', code }] }).flatMap(mistakesIn)).toEqual([
    'no command polish',
    'no command runs erase',
    expect.stringMatching(/^no --write in/),
  ]);
});

test('the README links to every page, and the page on the command line names every command', () => {
  const [readme, ...manual] = PAGES;
  expect(readme.links).toEqual(expect.arrayContaining(manual.map(({ path }) => path)));
  const { inline } = manual.find(({ path }) => path === 'docs/cli.md');
  const listed = program.createHelp().visibleCommands(program);
  expect(listed.map((command) => command.name()).filter((name) => !inline.includes(name))).toEqual(['help']);
});

test('every config file that the manual shows is valid', async () => {
  const configs = PAGES.flatMap(({ blocks }) => blocks).filter(
    ({ language, code }) => language === 'yaml' && !NO_CONFIG.test(code),
  );
  expect(configs.length).toBeGreaterThan(3);
  const path = join(scratch(), 'sayso.config.yaml');
  for (const { code, section } of configs) {
    writeFileSync(path, code);
    await expect(readConfigFile(path), section).resolves.toBeDefined();
  }
});

test('the table of settings spells each as sayso does', () => {
  const rows = tableUnder('docs/settings.md', 'Flag, variable or file').map((cells) =>
    cells.slice(0, 3).join(' ').replaceAll('`', '').replace('--no-', '--'),
  );
  const spelled = Object.keys(Settings.shape).map((key) => [...Object.values(spellingsOf(key)), key].join(' '));
  expect(rows.sort()).toEqual(spelled.sort());
});

test('the legend has every category, with an example of it, and every status', () => {
  const rows = tableUnder('docs/concepts.md', 'Categories');
  expect(rows.map(([letter, name]) => [letter, name])).toEqual(Object.entries(CATEGORY_NAMES));
  const found = rows.map((cells) => scan(cells.at(-1).slice(1, -1)));
  expect(found.map(({ spans, unmatched }) => [...spans, ...unmatched][0]?.category)).toEqual(
    Object.keys(CATEGORY_NAMES),
  );
  expect(
    tableUnder('docs/concepts.md', 'Statuses')
      .map(([status]) => status.slice(1, -1))
      .sort(),
  ).toEqual([...SPAN_STATUSES].sort());
});
