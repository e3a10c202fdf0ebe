import { execFileSync } from 'node:child_process';
import { runInNewContext } from 'node:vm';
import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { withEachDirective } from '../directives.js';

const RUN_PYTHON = `
import json, sys
from string import Template
from textwrap import dedent
def value(code):
    names = {"a": "A", "dedent": dedent, "Template": Template}
    exec(code, names)
    return names["prompt"]
print(json.dumps([value(code) for code in json.load(sys.stdin)]))`;

const inPython = (programs) =>
  JSON.parse(execFileSync('python3', ['-X', 'utf8', '-c', RUN_PYTHON], { input: JSON.stringify(programs) }).toString());

const inNode = (programs) =>
  programs.map((code) => runInNewContext(`${transformSync(code, { loader: 'ts' }).code}; prompt`, { a: 'A' }));

/** The least share of the directives that must be written: all of them, unless the string has no way to escape. */
async function check(name, code, evaluate, least) {
  const { written, share } = await withEachDirective(name, code, 'Old words');
  const [original, ...values] = evaluate([code, ...written.map(({ text }) => text)]);
  expect(values).toEqual(written.map(({ directive }) => original.replace('Old words', () => directive)));
  expect(share).toBeGreaterThanOrEqual(least);
}

it.each([
  [`"Sort all of it. Old words"`, 1],
  [`'Sort all of it.\\t\\u00e9 Old words.'`, 1],
  [`"""Sort all of it.\nGo "Old words"."""`, 1],
  [`'''Sort all of it.\r\nGo Old words'''`, 1],
  [`f"Sort {{all}} of {a!r}. Old words{a}"`, 1],
  [`(\n  "Sort all of it. Old "\n  f'words {a}'\n)`, 1],
  [`"Sort all of it. Old " + 'words'`, 1],
  [`"Sort all of {b}. Old words{b}".format(b=a)`, 1],
  [`"Sort all of %s. Old words%s" % (a, a)`, 1],
  [`Template("Sort all of $b. Old words").substitute(b=a)`, 1],
  [`dedent("""\\\n    Sort all of it.\n    Go Old words.\n    Stop.\n    """)`, 1],
  [`r"Sort all of \\d. Old words"`, 0.3],
  [`rf'''Sort all of {a}.\nGo Old words'''`, 0.5],
])('python3 reads any directive back from %j', (literal, least) =>
  check('a.py', `prompt = ${literal}\n`, inPython, least),
);

it.each([
  [`"Sort all of it. Old words"`, 1],
  [`'Sort all of it. \\u{1F642} Old ' + "words"`, 1],
  ['`Sort all of ${a}.\nGo Old words${a}`', 1],
  ['`Sort all of it. $Old words{b}`', 1],
  [`["Sort all of it.", 'Old words'].join("\\n")`, 1],
  ['String.raw`Sort all of \\d. Old words`', 0.5],
])('Node reads any directive back from %j', (literal, least) =>
  check('a.ts', `const prompt: string = ${literal};\n`, inNode, least),
);
