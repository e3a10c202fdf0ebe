import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { collect } from '../../bench/quality/collect.js';
import { notCompiling } from '../../bench/quality/compilers.js';
import { languageOf } from '../../bench/quality/prompt.js';
import { filesWithLongStrings, literalsTaken } from '../../bench/quality/source-files.js';
import { render, tally } from '../../bench/quality/tally.js';
import { scratch } from '../support/cli.js';

function repository(name, files) {
  const folder = join(scratch(), name);
  for (const [path, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

const about = (topic) =>
  `Answer the questions that visitors ask about ${topic}. Give the source of each fact about ${topic}. ` +
  `Pass complaints about ${topic} to the front desk by noon on the next working day.`;

test('takes prompt files and the strings that are prompts, and nothing else', () => {
  const folder = repository('acme+museum', {
    'skills/tour/SKILL.md': about('tours'),
    'agents/guide.md': about('paintings'),
    'prompts/desk.yaml': `title: Desk\nsystem: ${about('tickets')}\n`,
    'app.py': `def ask():\n    """You are a docstring. ${about('code')}"""\n    prompt = """${about('fossils')}"""\n`,
    'chat.ts': `const text = \`You are a guide. ${about('coins')}\`;\nconst banner = \`${about('banners')}\`;`,
    'store.py': `prompt_query = """SELECT ${about('rows')}"""`,
    'prompts/README.md': about('this folder'),
    'docs/prompts/old.md': about('history'),
    'tests/ask.py': `prompt = """${about('mocks')}"""`,
  });
  symlinkSync(join(repository('other', { 'secret.md': about('salaries') }), 'secret.md'), join(folder, 'AGENTS.md'));
  const prompts = collect([folder]);
  expect(Object.fromEntries(prompts.map(({ kind, text }) => [kind, text]))).toEqual({
    skill: about('tours'),
    agent: about('paintings'),
    yaml: about('tickets'),
    python: about('fossils'),
    typescript: `You are a guide. ${about('coins')}`,
  });
  expect(prompts.map(({ repo, lang }) => `${repo} ${lang}`)).toEqual(Array(5).fill('acme/museum en'));
});

test('drops near copies of prompts taken or known, and limits a repository by the seed', () => {
  const topics = ['maps', 'masks', 'clocks', 'swords', 'stamps', 'kites'];
  const first = repository('a', Object.fromEntries(topics.map((topic) => [`prompts/${topic}.md`, about(topic)])));
  const second = repository('b', {
    'AGENTS.md': `${about('maps').toUpperCase()}\nSign each answer with the desk's name.`,
  });
  const paths = (options) => collect([first, second], options).map(({ path }) => path);
  expect(paths({ known: [about('kites')] }).sort()).toEqual(
    ['clocks', 'maps', 'masks', 'stamps', 'swords'].map((topic) => `prompts/${topic}.md`),
  );
  const some = (seed) => collect([first], { perRepo: 3, seed });
  expect(some(1)).toHaveLength(3);
  expect(some(1)).toEqual(some(1));
  expect(some(1)).not.toEqual(some(2));
  expect(() => collect([join(first, 'none')])).toThrow('none is not a folder');
});

test('draws source files by their long strings, whatever the finder says, and tallies the recall', async () => {
  const folder = repository('acme+museum', {
    'found.py': `prompt = (\n  "${about('fossils').slice(0, 90)}"\n  f"${about('fossils').slice(90)}"\n)`,
    'missed.ts': `export const a = '${about('coins').slice(0, 90)}' + \`${about('coins').slice(90)}\`;`,
    'rows.js': `run("SELECT ${about('rows')}");`,
    'documented.py': `def a():\n    """${about('code')}"""\n`,
  });
  const keys = (await filesWithLongStrings(folder, { seed: 1, files: 10 })).map(({ key }) => key);
  expect(Object.fromEntries(keys.map(({ path, found }) => [path, found]))).toEqual({
    'found.py': true,
    'missed.ts': false,
    'rows.js': false,
  });
  const verdicts = keys.map(({ id, path }) => ({ id, verdict: path === 'rows.js' ? 'other' : 'prompt' }));
  expect(render(tally(keys, verdicts))).toContain('all  recall 1/2 50.0%');
  const literals = await literalsTaken(folder, { seed: 1, files: 10 });
  expect(literals.map(({ key, show }) => [key.path, show().includes(about('fossils'))])).toEqual([['found.py', true]]);
});

test('tells which programs compile', () => {
  const files = { 'a.py': 'a = "b"', 'b.py': 'a = "b', 'c.tsx': 'const a: B = <C />;', 'd.ts': 'const a = `b;' };
  expect(notCompiling(repository('a', files), Object.keys(files))).toEqual(['b.py', 'd.ts']);
});

test('tells English and Chinese from other languages', () => {
  const texts = [
    about('maps'),
    '请用 JSON 格式回答游客的问题。',
    '質問に答えてください。',
    'Responde a las preguntas del visitante.',
  ];
  expect(texts.map(languageOf)).toEqual(['en', 'zh', 'other', 'other']);
});
