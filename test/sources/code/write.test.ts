import { describe, expect, it } from 'vitest';
import { promptFileOf } from '../../../sources/prompt-file.js';
import { read, replaced, rewritten, swap } from '../support.js';

const r = String.raw;

describe('a directive is escaped for where it lands', () => {
  it.each([
    ['a.py', `system = 'Sort them. OLD.'`, r`it's "a\b"`, r`system = 'Sort them. it\'s "a\\b".'`],
    ['a.py', 'system = """Sort them. OLD"""', 'say "a" or "b"', r`system = """Sort them. say "a" or "b\""""`],
    ['a.py', 'system = f"Sort {n!r:>{w}}. OLD."', 'use {a}', 'system = f"Sort {n!r:>{w}}. use {{a}}."'],
    ['a.py', 'system = "Sort them. OLD.".format()', 'use {a}', 'system = "Sort them. use {{a}}.".format()'],
    ['a.py', 'system = "Sort {these}. OLD."', 'use {a}', 'system = "Sort {these}. use {{a}}."'],
    ['a.py', 'system = "Sort them. OLD."', 'use {a} 5%', 'system = "Sort them. use {a} 5%."'],
    ['a.py', 'system = "Sort them. OLD." % ()', 'use 5%', 'system = "Sort them. use 5%%." % ()'],
    ['a.py', 'system = Template("Sort $it. OLD.")', 'use $5', 'system = Template("Sort $it. use $$5.")'],
    ['a.py', 'PromptTemplate("Sort them. OLD.")', 'use {a}', 'PromptTemplate("Sort them. use {{a}}.")'],
    ['a.py', 'PromptTemplate(f"Sort {n}. OLD.")', 'use {a}', 'PromptTemplate(f"Sort {n}. use {{{{a}}}}.")'],
    ['a.py', r`system = r"Sort \d of them. OLD."`, r`use \w`, r`system = r"Sort \d of them. use \w."`],
    ['a.py', r`system = "Sort\x20caf\u00e9s.\nOLD."`, 'a\nb', r`system = "Sort\x20caf\u00e9s.\na\nb."`],
    ['a.ts', 'system = `Sort ${n}. OLD.`', 'use `${a}` $5', 'system = `Sort ${n}. use \\`\\${a}\\` $5.`'],
    ['a.js', 'system = "Sort {them}. OLD."', 'use {a}', 'system = "Sort {them}. use {a}."'],
    ['a.js', 'PromptTemplate.fromTemplate("Sort it. OLD.")', '{a}', 'PromptTemplate.fromTemplate("Sort it. {{a}}.")'],
  ])('%s %s', async (name, code, directive, expected) => {
    const named = (text) => text.replace('system', 'system_prompt');
    expect(await replaced(name, named(code), 'OLD', directive)).toBe(named(expected));
  });

  it('sees that a variable is formatted further down', async () => {
    const code = 'SYSTEM_PROMPT = "Sort them. OLD."\ndef go():\n    send(SYSTEM_PROMPT.format(a=1))\n';
    expect(await replaced('a.py', code, 'OLD', '{a}')).toBe(code.replace('OLD', '{{a}}'));
  });

  it("takes off a block's indentation, and gives it to new lines with the file's line ends", async () => {
    const code =
      'def f():\r\n    prompt = dedent("""\\\r\n        Sort them.\r\n          - OLD.\r\n        Go.\r\n    """)\r\n';
    expect(await read('a.py', code)).toEqual(['3 prompt: Sort them.\n  - OLD.\nGo.\n']);
    expect(await replaced('a.py', code, 'OLD', 'a\nb')).toBe(code.replace('OLD', 'a\r\n        b'));
  });

  it('shares a directive among the adjacent literals that its span crosses, each with its own escapes', async () => {
    const code = `prompt = (\n    "Sort them. Never drop "  # why\n    f'any {kind} box.'\n)\n`;
    expect(await replaced('a.py', code, 'Never drop any', "Carry {all} of it's {own}")).toBe(
      `prompt = (\n    "Sort them. Carry {all} of it's "  # why\n    f'{{own}} {kind} box.'\n)\n`,
    );
  });

  it('keeps the interpolations and operands within a span', async () => {
    const code = 'const prompt = `Sort them. Never drop ${a.b} or ` + c + " boxes.";';
    expect(await replaced('a.ts', code, 'Never drop ${a.b} or ${c} boxes', 'Carry ${a.b} and ${c} crates')).toBe(
      'const prompt = `Sort them. Carry ${a.b} and ` + c + " crates.";',
    );
  });

  it('reads joined lines as one prompt', async () => {
    const code = 'const prompt = ["Sort them.", extra, "OLD."].join("\\n");';
    expect(await read('a.js', code)).toEqual(['1 prompt: Sort them.\n${extra}\nOLD.']);
    expect(await replaced('a.js', code, 'OLD', 'Go')).toBe(code.replace('OLD', 'Go'));
  });

  it('edits a prompt that stands within an interpolation of another', async () => {
    const code = 'const systemPrompt = `Use OLD. ${a ? "Keep OLD in mind." : ""} Then use OLD.`;';
    const everyOld = (_, { text }) =>
      [...text.matchAll(/OLD/g)].map(({ index }) => ({ start: index, end: index + 3, directive: '"a"' }));
    expect((await rewritten('a.ts', code, everyOld)).bytes.toString()).toBe(
      'const systemPrompt = `Use "a". ${a ? "Keep \\"a\\" in mind." : ""} Then use "a".`;',
    );
  });

  it('writes a directive that takes away the words by which the prompt was found', async () => {
    const code = 'blurb = "You are a clerk in a parcel depot."';
    expect(await replaced('a.py', code, 'You are a clerk', 'Work')).toBe('blurb = "Work in a parcel depot."');
  });
});

it.each([
  ['a.py', 'prompt = r"Sort them. OLD."', 'OLD', 'say "a"', /cannot be escaped/],
  ['a.py', 'prompt = r"Sort them now. OLD"', 'OLD', 'a\\', /cannot be escaped/],
  ['a.ts', 'const prompt = String.raw`Sort them. OLD.`', 'OLD', 'use `a`', /cannot be escaped/],
  ['a.py', 'prompt = f"Sort them. Drop {a}."', 'Drop {a}', 'Carry it', /drop or reorder a variable/],
  ['a.py', 'prompt = "Sort all {a}, then {b}."', '{a}, then {b}', '{b} after {a}', /drop or reorder a variable/],
])('leaves %s %s as it is, and says why', async (name, code, phrase, directive, problem) => {
  const { bytes, skipped } = await rewritten(name, code, swap(phrase, directive));
  expect(bytes.toString()).toBe(code);
  expect(skipped).toEqual([[0, expect.stringMatching(problem)]]);
});

it('places a span by its line and column in the file', async () => {
  const text = 'prompt = (\n    "Sort\\tthem. "\n    f"{a} Avoid jargon."\n)\n';
  const { prompts } = await promptFileOf({ text, encoding: 'utf-8', bom: false }, { path: 'a.py' }, {});
  const from = prompts[0].text.indexOf('Avoid');
  expect(prompts[0].placeOf({ from, to: from + 12 })).toEqual({ line: 3, column: 11, endLine: 3, endColumn: 23 });
});
