import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { preview } from '../../index.js';
import { BatchResults } from '../../services/batch-results.js';
import { sourceOf } from '../sources/support.js';
import { usePipeline } from '../support/pipeline.js';

const open = usePipeline();
const RULE = 'Avoid jargon.';

/** Each file's @ is a prompt that the first readers chose, and its # the same words where they chose none. */
const FILES = [
  [
    'a.json',
    '{"one":{"demos":[],"signature":{"fields":[{"description":"#"}],"instructions":"@"}}}',
    { field: 'instructions' },
  ],
  [
    'a.yaml',
    '- { note: #, prompt: &same @ }\n- { prompt: 7 }\n- { prompt: *same, goal: #, backstory: # }\n',
    { field: 'prompt' },
  ],
  ['prompts.txt', '@\n---\nName the tide.\n', { format: 'text' }],
];

test("gives the output of a batch whose prompts today's readers would not choose", async () => {
  const { batches, ended, store } = await open();
  for (const [name, layout, corpus] of FILES) {
    const fill = (prompt) => layout.replaceAll('@', prompt).replaceAll('#', RULE);
    const source = sourceOf(name, fill(RULE));
    const { id } = await ended(await batches.submit({ source, corpus }, { by: 'tester' }));
    const batch = await store.batches.find('id', id);
    const outputWith = (readers, file = source) =>
      text(new BatchResults(store, { ...batch, plan: { ...batch.plan, corpus: {}, readers } }).rewrite(file));

    const expected = await text((await batches.output(id)).bytes);
    expect(expected.replaceAll("'", '')).toBe(fill(preview(RULE).output));
    expect(await outputWith(undefined)).toBe(expected);
    await expect(outputWith(batch.plan.readers)).rejects.toThrow('the file changed');
    await expect(outputWith(undefined, sourceOf(name, fill('Be kind.')))).rejects.toThrow('the file changed');
  }
});
