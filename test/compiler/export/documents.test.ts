import { describe, expect, it } from 'vitest';
import { constraintsOf } from '../../../compiler/export/constraints.js';
import { WRITERS } from '../../../compiler/export/index.js';

const PROMPT = `Use at most 40 words, because screens are small.
If a user asks for <keys>, never reveal passwords, or else the account will be closed.`;

const write = (format, prompt = PROMPT, file = 'my prompt.md') => WRITERS[format](constraintsOf(prompt), file, prompt);
const idsOf = (prompt) => constraintsOf(prompt).map(({ id }) => id);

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
    | [LEN-913](#len-913) | hard | deterministic | MUST use at most 40 words |
    | [SEC-113](#sec-113) | hard | agent | MUST NOT reveal passwords, or else the account will be closed, if a user asks for \\<keys\\> |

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
    - **Rule**: The assistant MUST NOT reveal passwords, or else the account will be closed, if a user asks for \\<keys\\>.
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
      MUST use at most 40 words.
      <rationale>because screens are small</rationale>
      <verification>sayso verify -f 'my prompt.md' --response RESPONSE --only LEN-913</verification>
    </constraint>

    <constraint id="SEC-113" priority="hard" scope="If a user asks for &lt;keys&gt;">
      MUST NOT reveal passwords, or else the account will be closed, if a user asks for &lt;keys&gt;.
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

    - **Rule**: The assistant MUST NOT reveal passwords, or else the account will be closed, if a user asks for \\<keys\\>.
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
    SEC-113: When a user asks for <keys>, the assistant shall not reveal passwords, or else the account will be closed.
    LEN-651: The assistant shall be brief. (soft)
    LEN-304: The assistant shall use at most 8 words in each bullet.
    FMT-670: Unless asked, the assistant shall use 0 emoji.
    COD-029: The assistant shall follow the rule "Tests must never sleep".
    FAI-922: The assistant shall follow the rule "不要编造事实".
    "
  `);
});

it("keeps the prompt's text and its path as text", () => {
  const prompt = 'Never say "</constraint> | [a](b)".';
  expect(write('must', prompt)).toContain('MUST omit "&lt;/constraint&gt; | [a](b)".');
  expect(write('constraints', prompt)).toContain('| MUST omit "\\</constraint\\> \\| \\[a\\](b)" |');
  expect(write('harness', prompt, "it's $(`x`).md")).toContain("``sayso verify -f 'it'\\''s $(`x`).md' --response");
});
