// The examples in the manual's tables and TypeScript blocks, run through the library.
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import * as sayso from '../../index.js';
import { PAGES, tableUnder } from './pages.js';
import { stepsIn } from './session.js';

const { lint, preview, scan } = sayso;

const isOfOneSentence = ([rule, examples]) => rule !== '`conflict`' && italicsIn(examples).length > 0;
const italicsIn = (cell) => [...cell.matchAll(/([_*])(.+?)\1/g)].map(([, , text]) => text);

test.each(tableUnder('docs/scanning.md', 'What a span is', 1).map(([cell]) => cell.slice(1, -1)))(
  'the scan finds %s',
  (marked) => {
    const { spans, unmatched } = scan(marked.replace(/[⟦⟧]/g, ''));
    const found = [...spans, ...unmatched].sort((a, b) => a.start - b.start).map(({ text }) => text);
    expect(found).toEqual(marked.match(/(?<=⟦).+?(?=⟧)/g));
  },
);

test.each(tableUnder('docs/rules.md', 'Rules'))('the rule that is shown rewrites %s', (span, becomes) => {
  const [config] = stepsIn(PAGES.find(({ path }) => path === 'docs/rules.md').blocks[0].code);
  expect(preview(span, parse(config.shown)).output).toBe(becomes);
});

test.each(tableUnder('docs/rules.md', 'Keeping prohibitions'))('%s is kept', (before, after) => {
  expect(preview(before, { prohibitions: 'keep' }).output).toBe(after);
});

test.each(tableUnder('docs/lint.md', 'Warnings and notes').filter(isOfOneSentence))(
  'lint has %s for %s',
  (rule, examples) => {
    for (const example of italicsIn(examples))
      expect(lint(`${example}.`, { preset: 'strict' }).map((finding) => `\`${finding.rule}\``)).toContain(rule);
  },
);

test.each(tableUnder('docs/lint.md', 'What counts as a conflict').filter(([, pair]) => pair.startsWith('_')))(
  'lint finds a conflict of this kind: %s',
  (_, pair) => {
    const prompt = italicsIn(pair).map((text) => `${text}.\n`);
    expect(lint(prompt.slice(0, 2).join('')).map(({ rule }) => rule)).toContain('conflict');
  },
);

/** An expression with its value in a comment, where "…" stands for more fields. */
const SHOWN_VALUE = /^(\w.*); \/\/ (['[].*)$/gm;

test.each(
  PAGES.flatMap(({ blocks }) => blocks).filter(({ language, code }) => language === 'ts' && code.match(SHOWN_VALUE)),
)('the code under $section gives the values that it shows', ({ code }) => {
  const checked = code
    .replace(/^import (.+) from 'sayso'/, 'const $1 = sayso')
    .replace(SHOWN_VALUE, (_, given, shown) => `expect([${given}]).toMatchObject([${shown.replaceAll('…', '')}]);`);
  expect.hasAssertions();
  new Function('sayso', 'expect', transformSync(checked, { loader: 'ts' }).code)(sayso, expect);
});
