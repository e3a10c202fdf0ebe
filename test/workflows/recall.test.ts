import { expect, test } from 'vitest';
import { storyOf } from '../../cli/runs/story.js';
import { usePipeline } from '../support/pipeline.js';

const open = usePipeline();
const HELD = { gate: 'ask', minConfidence: 1, reviewUnresolved: true };
const SHORT = { span: "Don't be too long", directive: 'Write at most 83 words' };
const LONG = { span: "Don't be too short", directive: 'Write at least 400 words' };

/** A pipeline whose store remembers these edits. */
async function remembering(...edits) {
  const pipeline = await open();
  const { refine, reviews, runs } = pipeline;
  const edit = async (runId, decision) => {
    const [review] = (await reviews.list({ runId, status: 'pending', limit: 1 })).items;
    await reviews.decide(review.id, { decision: 'edit', ...decision }, 'ana');
    return runs.wait(runId, 90_000);
  };
  for (const { span, ...decision } of edits) {
    await edit((await refine(`Describe tides. ${span}.`, HELD)).id, { ...decision, remember: true });
  }
  return { ...pipeline, edit };
}

test('reuses a remembered directive where it fits, and says why not where the prompt contradicts it', async () => {
  const { refine, events, runs } = await remembering(SHORT);
  expect((await refine("Describe 🌊 waves. Don't be too long.")).result).toMatchObject({
    output: 'Describe 🌊 waves. Write at most 83 words.',
    spans: [{ status: 'applied', confidence: 1, reason: 'edited by ana in an earlier run' }],
  });

  const prompt = "Describe 🌊 waves. Don't be too long. Write at least 500 words.";
  const { id, result } = await refine(prompt);
  expect(result).toMatchObject({ output: prompt, notes: [expect.stringContaining('was not reused')] });
  expect(result.spans[0].status).toBe('unresolved');
  expect(result.spans[0].reason).toMatch(/the remembered directive "Write at most 83 words" .*conflict: .*500 words/);
  expect(storyOf(await events(id)).join('\n')).toMatch(/#1 not reused: “Write at most 83 words” fails conflict: /);
  expect(await runs.replay(id)).toMatchObject({ identical: true, output: prompt });
});

test('hands a span whose remembered directive does not fit to the writer', async () => {
  const { refine } = await remembering(SHORT);
  const { result } = await refine("Don't be too long. Write at least 84 words.", { provider: 'anthropic' });
  expect(result.output).toBe('Write at most 3 sentences. Write at least 84 words.');
  expect(result.spans[0].reason).toMatch(/^the remembered directive "Write at most 83 words" failed/);
});

test('keeps an override for the mechanical rules, and not for conflicts', async () => {
  const directive = 'Write at most 83 words, and never more';
  const { refine } = await remembering({ ...SHORT, directive, override: 'house wording' });
  expect((await refine("Don't be too long.")).result.output).toBe(`${directive}.`);
  const prompt = "Don't be too long. Write at least 500 words.";
  expect((await refine(prompt)).result.output).toBe(prompt);
});

test('leaves a remembered directive that fails the mechanical rules and has no override', async () => {
  const { refine, store } = await remembering(SHORT);
  const [memory] = (await store.memories.list({ limit: 1 })).items;
  const body = JSON.stringify({ ...memory, directive: 'Write about 83 words' });
  await store.database.db.updateTable('memories').set({ body }).execute();
  const { result } = await refine("Don't be too long.");
  expect(result.output).not.toContain('83');
  expect(result.spans[0].reason).toContain('failed the self-check (vague: ');
});

test('applies only the first of two remembered directives that conflict', async () => {
  const { refine } = await remembering(SHORT, LONG);
  const { result } = await refine("Describe 🌊 waves. Don't be too short. Don't be too long. Don't be too short.");
  expect(result.output).toBe(
    "Describe 🌊 waves. Write at least 400 words. Don't be too long. Write at least 400 words.",
  );
  expect(result.spans[1].reason).toMatch(/"Write at most 83 words" .*conflict: .*400 words/);
});

test("lets no directive of the catalog's contradict a remembered one", async () => {
  const { refine } = await remembering({ span: 'Never hurry Bob', directive: LONG.directive });
  const { result } = await refine("Don't be too long. Never hurry Bob.", { gate: 'accept' });
  expect(result.output).toBe("Don't be too long. Write at least 400 words.");
  expect(result.spans[0].reason).toMatch(/conflict: .*400 words/);
});

test("takes a remembered directive back when a person's edit in the same run contradicts it", async () => {
  const { refine, edit, runs } = await remembering(SHORT);
  const { id } = await refine("Don't be too long. Never hurry Bob.", HELD);
  const { result } = await edit(id, { directive: LONG.directive });
  expect(result.output).toBe("Don't be too long. Write at least 400 words.");
  expect(result.spans[0]).toMatchObject({ status: 'unresolved', reason: expect.stringMatching(/conflict: .*400/) });
  expect(await runs.replay(id)).toMatchObject({ identical: true, output: result.output });
});
