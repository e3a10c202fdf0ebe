import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { preview } from '../../index.js';
import { replyTo } from '../support/agent.js';
import { repository } from './lint/repository.js';

const RULE = 'Avoid jargon.';
const CREW = `# ${RULE}\npilot:\n  goal: ${RULE}\n  backstory: >\n    You know the tides.\n    Reply in at most 40 words.\ncook:\n  goal: ${RULE}\n  backstory: Be tasteful.\n`;
const CHAT = JSON.stringify(
  [
    ['system', 'Name the tide.'],
    ['user', RULE],
    ['assistant', RULE],
  ].map(([role, content]) => ({ role, content })),
);

describe('an argument', () => {
  test('that names a file is that file, unless --text says otherwise', async () => {
    const repo = repository({ 'a.md': RULE }, { git: false });
    expect((await repo.json(['scan', 'a.md'])).text).toBe(RULE);
    expect(await repo.run(['scan', '--json', '--text', 'a.md'])).toMatchObject({
      stdout: expect.stringContaining('"text": "a.md"'),
      stderr: '',
    });
  });

  test('that looks like a missing file gets a warning', async () => {
    const { run } = repository({}, { git: false });
    expect((await run(['scan', 'promt.md'])).stderr).toMatch(/^Warning: there is no file promt\.md/);
    expect((await run(['scan', 'Be brief, as in style.md'])).stderr).not.toContain('Warning');
  });
});

test("the result for a file's only prompt holds the whole file, and places its spans there", async () => {
  const file = `---\r\nname: 🌊\r\n---\r\nsystem:\r\n${RULE}\r\nassistant:\r\n${RULE}\r\n`;
  const { output, spans } = await repository({ 'a.prompty': file }, { git: false }).json(['refine', 'a.prompty']);
  expect(output).toBe(file.replace(RULE, preview(RULE).output));
  expect(spans.map(({ start, end }) => [...file].slice(start, end).join(''))).toEqual(['Avoid jargon']);
});

describe('a file of several prompts', () => {
  test('is scanned with places, and gives one of them to export and verify', async () => {
    const repo = repository({ 'crew.yaml': CREW, 'reply.txt': 'High at noon.' }, { git: false });
    const scanned = await repo.run(['scan', 'crew.yaml']);
    expect(scanned.stdout.match(/crew\.yaml:\d+:\d+/g)).toEqual(['crew.yaml:3:9', 'crew.yaml:8:9', 'crew.yaml:9:14']);
    expect((await repo.json(['scan', 'crew.yaml'])).prompts[1]).toMatchObject({
      line: 5,
      column: 5,
      place: 'pilot.backstory',
    });

    expect(await repo.run(['export', 'crew.yaml', '--as', 'ears'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/holds 4 prompts; choose one with --index:\n {2}1 {2}crew\.yaml:3:9/),
    });
    const [{ id, line }] = (await repo.json(['export', 'crew.yaml', '--as', 'ears', '--index', '2'])).constraints;
    expect(line).toBe(6);
    expect(
      (await repo.json(['verify', '-f', 'crew.yaml', '--response', 'reply.txt', '--only', id])).summary.passed,
    ).toBe(1);
  });

  test('is refined whole, as a patch that git applies or in place', async () => {
    const content = `\ufeff${CREW.replaceAll('\n', '\r\n').trimEnd()}`;
    const repo = repository({ 'my crew/é.yaml': content });
    const { stdout, stderr } = await repo.run(['refine', 'my crew/é.yaml', '--patch']);
    expect(stderr).toMatch(
      /^Rewrote 2 of 3 spans in 4 prompts\.[^]*\nFor a model to .*--provider agent, which needs no key/,
    );
    repo.write('changes.patch', stdout);
    expect(repo.git('apply', 'changes.patch').status).toBe(0);
    const patched = repo.read('my crew/é.yaml');
    const { output } = preview(RULE);
    expect(parse(patched)).toMatchObject({ pilot: { goal: output }, cook: { goal: output } });

    repo.write('my crew/é.yaml', content);
    const { prompts } = await repo.json(['refine', 'my crew/é.yaml', '--write']);
    expect(prompts.map(({ line }) => line)).toEqual([3, 5, 8, 9]);
    expect(repo.read('my crew/é.yaml')).toBe(patched);
    expect(patched.startsWith(`\ufeff# ${RULE}\r\n`)).toBe(true);
  });

  test("is written once an agent has answered the last prompt's tasks", async () => {
    const file = (text) => `id,prompt\n1,Describe tea. ${text}\n2,Describe rain. ${text}\n`;
    const repo = repository({ 'a.csv': file("Don't ramble.") }, { git: false });
    let turn = await repo.json(['refine', 'a.csv', '--write', '--provider', 'agent']);
    while (turn.task) turn = await repo.json(['answer', turn.task.id], { input: JSON.stringify(replyTo(turn.task)) });
    expect(turn.prompts).toHaveLength(2);
    expect(repo.read('a.csv')).toBe(file('Write at most 3 sentences.'));
  }, 300_000);
});

test('a prompt that cannot be written safely stays, and refine says why', async () => {
  const rules = [
    { id: 'own/sum', category: 'C', forbids: ['[<use>] jargon'], directive: 'define 3 terms: each in 1 sentence' },
  ];
  const content = `prompt: {{ greeting }}. ${RULE}\n`;
  const repo = repository({ 'a.yaml': content, 'sayso.config.yaml': JSON.stringify({ rules }) }, { git: false });
  expect(await repo.run(['refine', 'a.yaml', '--write', '--gate', 'accept'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('a.yaml:1: the directive cannot be written into this YAML value'),
  });
  expect(repo.read('a.yaml')).toBe(content);
});

test.each([
  ['chat.json', CHAT, 0, '1 user message not read; --roles system,developer,user'],
  ['chat.txt', CHAT, 0, '--input-format json'],
  ['a.toml', 'words = "Avoid jargon."', 2, 'the text fields are words; choose one with --field'],
  ['a.go', '// Avoid jargon.', 2, 'no parser for this format'],
])('scan says what it did not read in %s', async (name, content, code, message) => {
  const { run } = repository({ [name]: content }, { git: false });
  expect(await run(['scan', name])).toMatchObject({ code, stdout: '', stderr: expect.stringContaining(message) });
});

describe('a folder', () => {
  const FILES = {
    '.kiro/steering/tone.md': RULE,
    'app/bot.py': `SYSTEM_PROMPT = "You are a harbour guide. ${RULE}"\n`,
    'app/sums.py': 'total = 1\n',
    'app/clip.ts': Buffer.from([0x47, 0, 0, 1, 0, 2, 0, 0, 0]),
    'app/dist/bot.js': `const systemPrompt = "You are a harbour guide. ${RULE}";\n`,
    'app/data.json': '{}',
    'app/logo.png': '',
    'notes.md': RULE,
  };

  test('has what was passed over counted by reason, in lint and in batch', async () => {
    const repo = repository(FILES);
    expect(await repo.json(['lint'])).toMatchObject({
      files: ['.kiro/steering/tone.md', 'app/bot.py'],
      errors: [],
      passedOver: { noPrompt: 1, unreadable: 1, data: 1, outsidePaths: 1, generated: 1, format: 1 },
    });
    expect(await repo.run(['batch', 'app', '--dry-run'])).toMatchObject({
      stdout: expect.stringMatching(/^1 prompt /),
      stderr: expect.stringMatching(
        /^Passed over 5 files: 1 source file with no prompt .*1 data file .*1 built or vendored, 1 in other formats\.\n$/,
      ),
    });
  });

  test("keeps the meaning of a config's own paths, and init offers the newer ones", async () => {
    const repo = repository({ ...FILES, 'sayso.config.yaml': 'lint:\n  paths:\n    - notes.md\n' });
    expect((await repo.json(['lint'])).files).toEqual(['notes.md']);
    await repo.run(['init', '--yes', '--no-hook', '--no-ci']);
    expect(parse(repo.read('sayso.config.yaml')).lint.paths).toHaveLength(3);
    expect((await repo.json(['lint'])).files).toEqual(['.kiro/steering/tone.md', 'app/bot.py', 'notes.md']);
  });

  test("has a text file split at --- where promptfoo's config names it", async () => {
    const twice = `${RULE}\n---\n${RULE}\n`;
    const repo = repository({
      'promptfooconfig.yaml': 'prompts: [file://own/a*.txt]',
      'own/a.txt': twice,
      'own/b.txt': twice,
    });
    const { findings } = await repo.json(['lint', 'own']);
    expect(findings.filter(({ rule }) => rule === 'duplicate').map(({ file }) => file)).toEqual(['own/b.txt']);
  });
});
