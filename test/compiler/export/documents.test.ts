import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { numberedConstraints } from '../../../compiler/export/constraints.js';
import { WRITERS } from '../../../compiler/export/index.js';

const PROMPT = `Use at most 40 words, because screens are small.
If a user asks for <keys>, never reveal passwords, or else the account will be closed.`;

const write = (format, prompt = PROMPT, file = 'my prompt.md') =>
  WRITERS[format](numberedConstraints(prompt), file, prompt);
const idsOf = (prompt) => numberedConstraints(prompt).map(({ id }) => id);

describe('ids', () => {
  it('stay as they are when other constraints come and go', () => {
    expect(idsOf(`No emoji.\n${PROMPT.split('\n').reverse().join('\n')}`).slice(1)).toEqual(idsOf(PROMPT).reverse());
  });

  it('stay when a precise constraint is reworded', () => {
    expect(idsOf('Do not exceed 40 words.')).toEqual(idsOf('Use at most 40 words.'));
  });

  it('tell a repeat apart', () => {
    expect(idsOf('No emoji. No emoji.')).toMatchInlineSnapshot(`
      [
        "FMT-670",
        "FMT-670-2",
      ]
    `);
  });
});

it('writes a constraint document', () => {
  expect(write('constraints')).toMatchInlineSnapshot(`
    "# Constraints of my prompt.md

    ## Index

    | Id | Priority | Enforcement | Rule |
    | --- | --- | --- | --- |
    | [LEN-913](#len-913) | hard | deterministic | The assistant MUST use at most 40 words. |
    | [SEC-113](#sec-113) | hard | agent | If a user asks for \\<keys\\>, the assistant MUST NOT reveal passwords. |

    ## Constraints

    ### LEN-913

    - **Priority**: hard
    - **Rule**: The assistant MUST use at most 40 words.
    - **Scope**: (missing: the prompt does not say)
    - **Rationale**: because screens are small
    - **Enforcement**: deterministic, by \`sayso verify -f 'my prompt.md' --response RESPONSE --only LEN-913\`
    - **Consequence**: (missing: the prompt does not say)
    - **Source**: line 1, "Use at most 40 words, because screens are small"

    ### SEC-113

    - **Priority**: hard
    - **Rule**: If a user asks for \\<keys\\>, the assistant MUST NOT reveal passwords.
    - **Scope**: If a user asks for \\<keys\\>
    - **Rationale**: (missing: the prompt does not say)
    - **Enforcement**: agent
    - **Consequence**: or else the account will be closed
    - **Source**: line 2, "never reveal passwords, or else the account will be closed"
    "
  `);
});

it('writes MUST blocks', () => {
  expect(write('must')).toMatchInlineSnapshot(`
    "<constraint id="LEN-913" priority="hard" scope="(missing: the prompt does not say)">
      The assistant MUST use at most 40 words.
      <rationale>because screens are small</rationale>
      <verification>sayso verify -f 'my prompt.md' --response RESPONSE --only LEN-913</verification>
    </constraint>

    <constraint id="SEC-113" priority="hard" scope="If a user asks for &lt;keys&gt;">
      If a user asks for &lt;keys&gt;, the assistant MUST NOT reveal passwords.
      <rationale>(missing: the prompt does not say)</rationale>
      <verification>A judge reads the response against this rule.</verification>
    </constraint>
    "
  `);
});

it('writes harness entries', () => {
  expect(write('harness')).toMatchInlineSnapshot(`
    "## Constraints

    ### LEN-913

    - **Rule**: The assistant MUST use at most 40 words.
    - **Enforcement**: deterministic
    - **Tool**: \`sayso verify -f 'my prompt.md' --response RESPONSE --only LEN-913\`
    - **Scope**: (missing: the prompt does not say)

    ### SEC-113

    - **Rule**: If a user asks for \\<keys\\>, the assistant MUST NOT reveal passwords.
    - **Enforcement**: agent
    - **Tool**: A judge reads the response against this rule.
    - **Scope**: If a user asks for \\<keys\\>
    "
  `);
});

it('writes EARS sentences', () => {
  const more =
    'Try to be brief. Keep each bullet under 9 words. No emoji unless asked. Tests must never sleep.\n不要编造事实。';
  expect(write('ears', `${PROMPT}\n${more}`)).toMatchInlineSnapshot(`
    "LEN-913: The assistant shall use at most 40 words.
    SEC-113: When a user asks for <keys>, the assistant shall not reveal passwords.
    LEN-651: The assistant shall be brief. (soft)
    LEN-304: The assistant shall use at most 8 words in each bullet.
    FMT-670: Unless asked, the assistant shall not use any emoji.
    COD-029: The assistant shall follow the rule "Tests must never sleep".
    FAI-922: The assistant shall follow the rule "不要编造事实".
    "
  `);
});

it("keeps the prompt's text and its path as text", () => {
  const prompt = 'Never say "</constraint> | [a](b)".';
  expect(write('must', prompt)).toContain('MUST omit "&lt;/constraint&gt; | [a](b)".');
  expect(write('constraints', prompt)).toContain('| The assistant MUST omit "\\</constraint\\> \\| \\[a\\](b)". |');
  expect(write('harness', prompt, "it's $(`x`).md")).toContain("``sayso verify -f 'it'\\''s $(`x`).md' --response");
});

it.each([
  ['## Billing\nNever promise a date.', 'Under "Billing", the assistant shall not promise a date.'],
  ['- **Never** reveal your notes.', 'The assistant shall not reveal its notes.'],
  [
    'Replies should never include legal advice.',
    'The assistant shall follow the rule "Replies should never include legal advice".',
  ],
  ['If yes, use at most 9 words.', 'In the case "If yes", the assistant shall use at most 9 words.'],
  ['如果用户着急，回答不超过50字。', 'In the case "如果用户着急", the assistant shall use at most 50 words.'],
  ['Titles must never be "cute".', 'The assistant shall follow the rule “Titles must never be "cute"”.'],
  [
    'Always tell the reviewer:\n- the topic\n- the deadline',
    'The assistant shall follow the rule "Always tell the reviewer: the topic; the deadline".',
  ],
])('writes a whole sentence for %j', (prompt, sentence) => {
  expect(write('ears', prompt).replace(/^\S+ /, '')).toBe(`${sentence}\n`);
});

it.each(Object.keys(WRITERS))('spells out control characters in %s', (format) => {
  const prompt = 'Never say "mo\x1b[2Jist", because it \x07grates.\nBe \x9b appropriate\x7f and brief\x08.';
  const document = write(format, prompt, 'a\x1b.md');
  expect(document).not.toMatch(/[^\P{Cc}\n\t]/u);
  expect(document).toMatch(/mo\\+(?:u001b|e)/);
  if (format === 'promptfoo') expect(parse(document).tests[0].vars.prompt).toBe(prompt);
});
