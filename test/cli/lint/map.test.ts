import { expect, test } from 'vitest';
import { repository } from './repository.js';

const FILES = {
  'AGENTS.md': '# Shop\n\nThis is a shop.\n\n- Reply in French.\n- Never call `a|b`.\n',
  'CLAUDE.md': '- Reply in German.\n- **Never** call `a|b`\n- Use proper sprockets.\n',
};

test('maps the constraints, their conflicts and their repeats in Markdown', async () => {
  expect(await repository(FILES).run(['map'])).toMatchObject({
    code: 0,
    stdout: String.raw`# Constraint map

5 constraints in 2 files. Code can check 2 (40%).

| File | Constraints | Checkable | Share |
| --- | --- | --- | --- |
| AGENTS.md | 2 | 1 | 50% |
| CLAUDE.md | 3 | 1 | 33% |

## Conflicts across files

| Constraint | Place | Conflicts with | Place |
| --- | --- | --- | --- |
| Reply in French | AGENTS.md:5 | Reply in German | CLAUDE.md:1 |

## Repeats across files

| Constraint | Places |
| --- | --- |
| Never call \`a\|b\`. | AGENTS.md:6, CLAUDE.md:2 |

## Constraints by file

### AGENTS.md

| Line | Enforcement | Constraint |
| --- | --- | --- |
| 5 | deterministic | Reply in French. |
| 6 | agent | Never call \`a\|b\`. |

### CLAUDE.md

| Line | Enforcement | Constraint |
| --- | --- | --- |
| 1 | deterministic | Reply in German. |
| 2 | agent | \*\*Never\*\* call \`a\|b\` |
| 3 | unverified | Use proper sprockets. |
`,
  });
});

test('gives the same in JSON', async () => {
  const map = await repository(FILES).json(['map']);
  expect(map).toMatchObject({ total: 5, checkable: 2, share: 0.4, errors: [] });
  expect(map.conflicts).toEqual([
    [
      { file: 'AGENTS.md', line: 5, column: 3, text: 'Reply in French' },
      { file: 'CLAUDE.md', line: 1, column: 3, text: 'Reply in German' },
    ],
  ]);
});

test('compares only the rules that apply to the same files', async () => {
  const rule = (globs, option) => `---\nglobs: ${globs}\n---\nUse ${option} for indentation.\n`;
  const repo = repository({ 'go.mdc': rule('**/*.go', 'tabs'), 'py.mdc': rule('**/*.py', 'spaces') });
  expect((await repo.json(['map'])).conflicts).toEqual([]);
  repo.write('more.mdc', rule('["**/*.go"]', 'spaces'));
  expect((await repo.json(['map'])).conflicts).toMatchObject([[{ file: 'go.mdc' }, { file: 'more.mdc' }]]);
});
