import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CONFLICT, repository } from './repository.js';

const places = ({ findings }) => findings.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`);
const CUSTOM = 'Use proper sprockets.\n';
const STRICT = 'lint: { preset: strict }';

describe('reports', () => {
  test('give the place, severity and rule, and exit 1', async () => {
    const repo = repository({ 'AGENTS.md': `${CONFLICT}- ${CUSTOM}- Never call \`spin\`.\n` });
    expect(await repo.run(['lint', '--preset', 'strict', '--notes'])).toMatchObject({
      code: 1,
      stdout: [
        'AGENTS.md:2:1: error conflict: "Reply in German" conflicts with "Reply in French" on line 1',
        'AGENTS.md:3:3: warning vague: "Use proper sprockets" has no standard that can be measured',
        'AGENTS.md:4:3: note prohibition: "Never call `spin`" names what it rules out\n',
      ].join('\n'),
      stderr: '1 error, 1 warning, 1 note in 1 file.\n',
    });
  });

  test('pass on notes alone, unless --fail-on says otherwise', async () => {
    const repo = repository({ 'AGENTS.md': 'Never call `spin`.\n' });
    expect(await repo.run(['lint', '--quiet'])).toMatchObject({ code: 0, stdout: '' });
    expect((await repo.run(['lint', '--fail-on', 'note'])).code).toBe(1);
  });

  test('count columns in code points in JSON, and in UTF-16 units in SARIF', async () => {
    const repo = repository({ 'prompts/a b#.md': '\ufeffHi.\r\nHi 😀. Reply in French. Reply in German.\r\n' });
    expect((await repo.json(['lint'])).findings).toEqual([
      {
        file: 'prompts/a b#.md',
        ...{ line: 2, column: 24, endLine: 2, endColumn: 39 },
        ...{ rule: 'conflict', severity: 'error', text: 'Reply in German', suggestion: null, fixable: false },
        message: '"Reply in German" conflicts with "Reply in French" on line 2',
        related: { line: 2, column: 7, endLine: 2, endColumn: 22, text: 'Reply in French' },
      },
    ]);
    const log = JSON.parse((await repo.run(['lint', '--format', 'sarif'], { cwd: 'prompts' })).stdout);
    const [{ tool, results, columnKind }] = log.runs;
    expect([log.version, columnKind]).toEqual(['2.1.0', 'utf16CodeUnits']);
    expect(tool.driver.rules[results[0].ruleIndex]).toMatchObject({
      id: 'conflict',
      help: { text: expect.any(String) },
    });
    expect(results[0].partialFingerprints).toEqual({
      primaryLocationLineHash: expect.stringMatching(/^[\da-f]{1,16}:1$/),
      'saysoFinding/v1': expect.stringMatching(/^[\da-f]{16}:1$/),
    });
    expect(results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'prompts/a%20b%23.md' },
      region: { startLine: 2, startColumn: 25, endLine: 2, endColumn: 40 },
    });
  });

  test('read standard input', async () => {
    expect(places(await repository().json(['lint', '-'], { input: CONFLICT }))).toEqual(['stdin:2:1 conflict']);
  });

  test('go on past a file that cannot be read, and exit 2', async () => {
    const repo = repository({ 'prompts/a.md': Buffer.from([0x89, 0x50, 0, 0, 1, 0xff, 0]), 'prompts/b.md': CONFLICT });
    const { code, stdout, stderr } = await repo.run(['lint']);
    expect([code, stdout, stderr]).toEqual([
      2,
      expect.stringMatching(/^prompts\/b.md:2:1/),
      expect.stringMatching(/^sayso: prompts\/a.md/),
    ]);
    expect(await repo.run(['lint', 'gone.md'])).toMatchObject({
      code: 2,
      stderr: 'sayso: cannot read gone.md: no such file or folder; check the path\n',
    });
  });
});

describe('notes', () => {
  const TEXT = `- Keep it brief.\n- ${CUSTOM}- Never call \`spin\`.\n`;
  const levels = ({ findings }) => findings.map(({ severity }) => severity);
  const listed = ({ stdout }) => stdout.match(/(?<=^AGENTS.md:\d+:\d+: )\w+/gm);

  test('are counted in the text report, and listed when asked for or when they fail the run', async () => {
    const repo = repository({ 'AGENTS.md': TEXT });
    const plain = await repo.run(['lint']);
    expect([plain.code, listed(plain)]).toEqual([1, ['warning']]);
    expect(plain.stderr).toMatch(/^1 warning, 2 notes in 1 file. --notes lists the notes./);
    expect(listed(await repo.run(['lint', '--notes']))).toEqual(['warning', 'note', 'note']);
    expect(listed(await repo.run(['lint', '--quiet', '--fail-on', 'note']))).toEqual(['warning', 'note', 'note']);
    expect((await repo.run(['lint', '--quiet'])).stderr).toMatch(/^1 warning in 1 file./);
  });

  test('stay in JSON and SARIF, each with its own level', async () => {
    const repo = repository({ 'AGENTS.md': TEXT });
    expect(levels(await repo.json(['lint']))).toEqual(['warning', 'note', 'note']);
    const { results } = JSON.parse((await repo.run(['lint', '--format', 'sarif'])).stdout).runs[0];
    expect(results.map(({ ruleId, level }) => `${level} ${ruleId}`)).toEqual([
      'warning vague',
      'note vague',
      'note prohibition',
    ]);
  });

  test.each([
    [STRICT, [], ['warning', 'warning', 'note']],
    [STRICT, ['--preset', 'default'], ['warning', 'note', 'note']],
    ['lint: { severities: { vague: warning } }', [], ['warning', 'warning', 'note']],
    ['lint: { preset: strict, severities: { vague: note, prohibition: error } }', [], ['note', 'note', 'error']],
  ])('follow %s with %j', async (config, flags, expected) => {
    const repo = repository({ 'AGENTS.md': TEXT, 'sayso.config.yaml': config });
    expect(levels(await repo.json(['lint', ...flags]))).toEqual(expected);
  });

  test('name the line of a preset that does not exist', async () => {
    expect(await repository({ 'sayso.config.yaml': 'lint:\n  preset: harsh\n' }).run(['lint'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^sayso: sayso.config.yaml:2: lint.preset.*strict/),
    });
  });
});

describe('finding files', () => {
  const PROMPTS = [
    '.cursor/rules/a.mdc',
    '.github/copilot-instructions.md',
    'AGENTS.md',
    'app/CLAUDE.md',
    'app/prompts/b.txt',
    'skills/c/SKILL.md',
  ];
  const OTHERS = ['README.md', 'docs/guide.md', 'docs/README.md', 'node_modules/x/AGENTS.md', 'app/prompts/README.md'];
  const files = Object.fromEntries([...PROMPTS, ...OTHERS].map((name) => [name, 'Hello.\n']));

  test.each([true, false])('takes the prompt and agent files only (git: %s)', async (git) => {
    expect((await repository(files, { git }).json(['lint'])).files).toEqual(PROMPTS);
  });

  test('takes the text of a named folder, and expands a glob', async () => {
    const repo = repository(files);
    expect((await repo.json(['lint', 'docs'])).files).toEqual(['docs/guide.md']);
    expect((await repo.json(['lint', 'app/**/*.txt'])).files).toEqual(['app/prompts/b.txt']);
    expect((await repo.json(['lint', '--prompts-only', 'README.md', 'AGENTS.md'])).files).toEqual(['AGENTS.md']);
  });

  test('skips what git ignores, a second name for one file, and a link that leads out', async () => {
    const repo = repository({ '.gitignore': 'build\n', 'build/AGENTS.md': CONFLICT, 'CLAUDE.md': CONFLICT });
    symlinkSync('CLAUDE.md', join(repo.root, 'AGENTS.md'));
    symlinkSync(join(repository({ 'x.md': CONFLICT }).root, 'x.md'), join(repo.root, 'GEMINI.md'));
    expect((await repo.json(['lint'])).files).toEqual(['CLAUDE.md']);
  });

  test('keeps odd names as data', async () => {
    const names = ['-x.prompt', 'prompts/$(touch hit) "a\'.md', 'prompts/line\nbreak/提示.md'];
    const repo = repository(Object.fromEntries(names.map((name) => [name, CONFLICT])));
    repo.git('add', '.');
    for (const args of [[], ['--staged'], ['--', ...names]])
      expect((await repo.json(['lint', ...args])).files).toEqual(names);
    expect((await repo.run(['lint'])).stdout.split('\n')[2]).toMatch(/^prompts\/line\\nbreak\/提示.md:2:1/);
  });
});

describe('the config', () => {
  test('sets paths, severities and ignores, from its own folder', async () => {
    const config = `lint:
  paths: [texts]
  severities: { conflict: note, duplicate: off }
  ignores:
    - texts/old
    - { files: [texts/a.md], rules: [vague], text: SPROCKETS }
`;
    const text = `${CONFLICT}${CUSTOM}${CUSTOM}`;
    const repo = repository({
      'sayso.config.yaml': config,
      'texts/a.md': text,
      'texts/b.md': CUSTOM,
      'texts/old/c.md': text,
      'AGENTS.md': text,
    });
    const { findings } = await repo.json(['lint'], { cwd: 'texts' });
    expect(findings.map(({ file, rule, severity }) => [file, rule, severity])).toEqual([
      ['a.md', 'conflict', 'note'],
      ['b.md', 'vague', 'note'],
    ]);
  });

  test('names the line of a rule that does not exist', async () => {
    const { code, stderr } = await repository({ 'sayso.config.yaml': 'lint:\n  severities:\n    vage: off\n' }).run([
      'lint',
    ]);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^sayso: sayso.config.yaml:3: lint.severities.vage/)]);
  });
});

describe('--staged', () => {
  test("reads git's index, not the working tree", async () => {
    const repo = repository({ 'AGENTS.md': CONFLICT, 'CLAUDE.md': 'Hello.\n', 'README.md': CONFLICT, 'sub/x': '' });
    repo.git('add', '.');
    repo.write('AGENTS.md', 'Hello.\n');
    repo.write('CLAUDE.md', CONFLICT);
    expect(places(await repo.json(['lint', '--staged'], { cwd: 'sub' }))).toEqual(['../AGENTS.md:2:1 conflict']);
    expect((await repo.json(['lint', '--staged', 'README.md'])).files).toEqual(['README.md']);
  });

  test('follows a rename, and is silent on a deletion', async () => {
    const repo = repository({ 'AGENTS.md': CONFLICT });
    repo.git('add', '.');
    repo.git('commit', '-m', 'first');
    repo.git('mv', 'AGENTS.md', 'CLAUDE.md');
    expect((await repo.json(['lint', '--staged'])).files).toEqual(['CLAUDE.md']);
    repo.git('rm', '-f', 'CLAUDE.md');
    expect(await repo.run(['lint', '--staged'])).toMatchObject({ code: 0, stdout: '', stderr: '' });
  });

  test('needs a repository, and refuses --fix', async () => {
    expect(await repository({}, { git: false }).run(['lint', '--staged'])).toMatchObject({
      code: 2,
      stderr: 'sayso: --staged needs a git repository, and this folder is in none\n',
    });
    expect((await repository().run(['lint', '--staged', '--fix'])).code).toBe(2);
  });
});

describe('the baseline', () => {
  test('lets old findings move, and fails on new ones and on one more of the same', async () => {
    const repo = repository({ 'AGENTS.md': `## Gears\n${CUSTOM}`, 'sayso.config.yaml': STRICT });
    expect((await repo.run(['lint', '--update-baseline'])).code).toBe(0);
    expect(JSON.parse(repo.read('.sayso-baseline.json'))).toEqual({
      version: 1,
      findings: [{ file: 'AGENTS.md', rule: 'vague', text: 'Use proper sprockets', count: 1 }],
    });
    repo.write('AGENTS.md', `Hello.\n\n## Gears\n${CUSTOM}`);
    expect(await repo.run(['lint'])).toMatchObject({
      code: 0,
      stderr: 'No new findings in 1 file. The baseline covers 1.\n',
    });
    expect((await repo.run(['lint', '--no-baseline'])).code).toBe(1);
    repo.write('AGENTS.md', `## Gears\n${CUSTOM}## Wheels\n${CUSTOM}${CONFLICT}`);
    expect(places(await repo.json(['lint']))).toEqual(['AGENTS.md:4:1 vague', 'AGENTS.md:6:1 conflict']);
  });

  test('covers accepted words that are now read with other edges or under another rule', async () => {
    const findings = [
      { file: 'AGENTS.md', rule: 'vague', text: 'Keep it brief, please', count: 1 },
      { file: 'AGENTS.md', rule: 'prohibition', text: 'Avoid jargon', count: 1 },
      { file: 'AGENTS.md', rule: 'vague', text: 'Be concise and kind', count: 1 },
    ];
    const repo = repository({
      'AGENTS.md': '- Keep it brief, please.\n- Avoid jargon.\n- Be concise.\n',
      '.sayso-baseline.json': JSON.stringify({ version: 1, findings }),
    });
    expect(places(await repo.json(['lint']))).toEqual(['AGENTS.md:3:3 vague']);
  });

  test('still covers a warning when the same words are added above it as a note', async () => {
    const repo = repository({ 'AGENTS.md': '## Chat\nBe concise.\n' });
    await repo.run(['lint', '--update-baseline']);
    repo.write('AGENTS.md', '## Commits\nBe concise.\n## Chat\nBe concise.\n');
    expect((await repo.json(['lint'])).findings).toMatchObject([{ line: 2, severity: 'note' }]);
  });

  test('keeps the entries of files that an update did not read', async () => {
    const repo = repository({ 'AGENTS.md': CUSTOM, 'CLAUDE.md': CUSTOM });
    await repo.run(['lint', '--update-baseline']);
    repo.write('AGENTS.md', 'Hello.\n');
    await repo.run(['lint', '--update-baseline', 'AGENTS.md']);
    expect(JSON.parse(repo.read('.sayso-baseline.json')).findings.map(({ file }) => file)).toEqual(['CLAUDE.md']);
  });

  test.each([
    ['{"version":2}', /has version 2.*upgrade sayso/],
    ['<<<<<<< HEAD', /not valid JSON/],
    ['{"version":1}', /not a baseline \(findings/],
  ])('refuses %s and leaves it', async (baseline, message) => {
    const repo = repository({ 'AGENTS.md': CUSTOM, '.sayso-baseline.json': baseline });
    expect(await repo.run(['lint', '--update-baseline'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(message),
    });
    expect(repo.read('.sayso-baseline.json')).toBe(baseline);
  });
});
