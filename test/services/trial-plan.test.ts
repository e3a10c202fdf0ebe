import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { loadEnvironment } from '../../cli/settings.js';
import { previewRun } from '../../compiler/preview.js';
import { applyEvidence } from '../../compiler/verify/trial/evidence.js';
import { notRun } from '../../compiler/verify/trial/score.js';
import { estimateTrial } from '../../services/trials/estimate.js';
import { inputOf, inputsOf } from '../../services/trials/inputs.js';
import { planTrial } from '../../services/trials/plan.js';
import { readInputs } from '../../sources/inputs.js';
import { scratch } from '../support/cli.js';
import { CHANGED, PROMPT } from '../support/trials.js';

const { setupFor } = await loadEnvironment({});
const plan = async ({ inputs = ['Hello'], ...request }) =>
  planTrial(
    { provider: 'anthropic', prompt: PROMPT, against: CHANGED, ...request, inputs: inputsOf({ inputs }) },
    { setupFor },
  );

describe('planning a trial', () => {
  it.each([
    [{ provider: 'catalog' }, "the catalog provider can't answer a trial's inputs"],
    [{ provider: 'agent' }, "the agent provider can't answer a trial's inputs"],
    [{ judgeProvider: 'agent' }, "the agent provider can't judge responses"],
    [{ judgeProvider: 'openai' }, "name the judge's model"],
    [{ provider: 'openai', model: 'local', maxCost: 1 }, 'a cost cap needs the price of local'],
    [{ inputs: [] }, 'at least one input'],
    [{ inputs: ['Hello', ' '] }, 'inputs[1]: the message is empty'],
    [{ inputs: [{ question: 'Hello' }] }, 'inputs[0]: no field "input"; its fields are question'],
    [
      {
        against: `${CHANGED} Greet {{name}}.`,
        inputs: [
          { input: 'a', name: 'A' },
          { input: 'b', name: null },
        ],
      },
      'inputs[1]: no field "name"',
    ],
    [{ against: `{% if vip %}${CHANGED}{% endif %}` }, "can't work out {% if vip %}"],
    [{ prompt: 'You sell tea.', against: 'You sell green tea.' }, 'a trial would show nothing'],
    [{ prompt: 'Write in lowercase.', against: undefined }, 'the catalog has no change or proposal'],
    [{ decide: true }, 'only a trial of a run'],
    [{ runId: 'run_1' }, 'not both'],
    [{ only: ['LEN-000'] }, 'neither prompt has a constraint LEN-000'],
  ])('refuses %j', async (request, message) => {
    await expect(plan(request)).rejects.toMatchObject({ status: 400, message: expect.stringContaining(message) });
  });

  it('refines the prompt with the catalog when it is given nothing to try it against', async () => {
    const { prompts } = await plan({ against: undefined });
    expect(prompts.after).toMatch(/^You answer questions about tea\. [^.]*\d+ words\. Never mention the price\.$/);
  });

  it('estimates its calls, and fewer for fewer constraints', async () => {
    const inputs = inputsOf({ inputs: ['Hello'] });
    const whole = estimateTrial(await plan({}), inputs);
    expect(whole).toMatchObject({ responses: 6, judgements: 12, calls: 18 });
    const part = estimateTrial(await plan({ only: [whole.constraints[0].id] }), inputs);
    expect([part.calls, part.costUsd > 0, part.costUsd < whole.costUsd]).toEqual([6, true, true]);
  });
});

it.each(['B', 'J'])('leaves a proposal of category %s to a person, whatever its verdict', async (category) => {
  const run = previewRun(PROMPT, { minConfidence: 1 });
  const span = Object.assign(run.state.spans[0], { status: 'pending', category });
  run.state.status = 'awaiting_review';
  const planned = await plan({});
  const constraints = [{ ...planned.constraints[0], spanIds: [span.id] }];
  const trial = { id: 'trial_1', submittedBy: 'ada', plan: { ...planned, constraints, decide: true } };
  const tried = () => applyEvidence(run, { ...trial, rows: [{ ...notRun(constraints[0], ''), verdict: 'better' }] });
  tried();
  expect(span.status).toBe('pending');
  span.category = 'A';
  tried();
  expect(span.status).toBe('applied');
});

describe('reading inputs', () => {
  async function read(name, text, options = {}) {
    const path = join(scratch(), name);
    writeFileSync(path, text);
    return (await readInputs(path, options, 3)).map(inputOf);
  }

  it.each([
    ['a.csv', 'age,input,prompt\n7,"Hi, you",x\n', {}],
    ['a.jsonl', '{"input": "Hi, you", "age": 7, "prompt": "x"}\n', {}],
    ['a.json', '[{"ask": "Hi, you", "age": 7}]', { field: 'ask' }],
    ['a.yaml', '- question: Hi, you\n  age: 7\n', {}],
    ['a.toml', '[[cases]]\ninput = "Hi, you"\nage = 7\n', {}],
    [
      'chat.jsonl',
      '{"age": 7, "messages": [{"role": "system", "content": "x"}, {"role": "user", "content": "Hi, you"}]}',
      {},
    ],
  ])('takes the message and the other fields from %s', async (name, text, options) => {
    expect(await read(name, text, options)).toMatchObject([{ message: 'Hi, you', fields: { age: '7' } }]);
  });

  it("takes a workbook's other columns, numbers included", async () => {
    const text = (words) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;
    const relation = (type, target) =>
      `<Relationships><Relationship Id="r" Type="x/${type}" Target="${target}"/></Relationships>`;
    const parts = {
      '_rels/.rels': relation('officeDocument', 'xl/workbook.xml'),
      'xl/workbook.xml': '<workbook><sheets><sheet name="S" r:id="r"/></sheets></workbook>',
      'xl/_rels/workbook.xml.rels': relation('worksheet', 'one.xml'),
      'xl/one.xml': `<worksheet><sheetData><row>${text('age')}${text('input')}</row><row><c><v>7</v></c>${text('Hi')}</row></sheetData></worksheet>`,
    };
    const bytes = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
    expect(await read('a.xlsx', bytes)).toMatchObject([{ message: 'Hi', fields: { age: '7' } }]);
  });

  it('keeps apart the records of one line', async () => {
    const inputs = await read('a.json', '[{"input": "a", "n": 1}, {"input": "b"}, "c"]');
    expect(inputs.map(({ fields }) => fields)).toEqual([{ input: 'a', n: '1' }, { input: 'b' }, { input: 'c' }]);
  });

  it.each([
    ['a.jsonl', '', 'a.jsonl: holds no inputs'],
    ['a.csv', 'input\n', 'a.csv: no input found'],
    ['a.jsonl', '{"input": "a"}\n{"other": "b"}\n', 'a.jsonl:2: no field "input"'],
    ['a.jsonl', '{"input": "a"}\n{"input": \n', 'a.jsonl:2: not valid JSON'],
    ['a.csv', 'name,age\nAda,7\n', 'a.csv:1: no column "input"; the columns are name, age'],
    ['a.csv', 'input\na\nb\nc\nd\n', 'more than 3 inputs'],
  ])('refuses %s with %j', async (name, text, message) => {
    await expect(read(name, text)).rejects.toThrow(message);
  });
});
