import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { numberedConstraints } from '../../../compiler/export/constraints.js';
import { WRITERS } from '../../../compiler/export/index.js';
import { responsesFor } from '../verify/responses.js';

const write = (prompt) => WRITERS.promptfoo(numberedConstraints(prompt), 'prompt.md', prompt);

it.each([
  'Use at most 12 words.',
  '每段不超过5字。',
  'Use exactly 2 headings.',
  'Start the second paragraph with "So".',
  'Never say "a/b {% c".',
  'Write in lowercase.',
  'Respond in JSON.',
  'Respond in English.',
])('carries the check in %j as a script', (prompt) => {
  const [{ id, check }] = numberedConstraints(prompt);
  const [{ type, metric, value }] = parse(write(prompt)).defaultTest.assert;
  expect([type, metric]).toEqual(['javascript', id]);
  expect(value).not.toMatch(/\{%|\{#/);
  expect(responsesFor(check).map(new Function('output', value))).toEqual([true, false]);
});

it('gives a judge the rest, and only lists what sets no standard', () => {
  expect(write('file://x {{ topic }}\nIf asked, never guess. Be concise.')).toMatchInlineSnapshot(`
    "# Replace the echo provider with the model to test. llm-rubric assertions also need a grader.
    # LEN-003 sets no standard, and has no assertion: Be concise.
    description: Constraints of prompt.md
    prompts:
      - "{{ prompt }}"
    providers:
      - echo
    defaultTest:
      assert:
        - type: llm-rubric
          metric: FAI-186
          value: If asked, the assistant MUST NOT guess. Pass the response if the rule does not apply to it.
    tests:
      - vars:
          prompt: |-
            {{ '' }}file://x {{ '{' }}{{ '{' }} topic }}
            If asked, never guess. Be concise.
    "
  `);
});
