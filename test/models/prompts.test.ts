import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { failuresOf } from '../../compiler/rewrite/self-check/index.js';
import { RECIPES } from '../../models/prompts/writer-notes.js';
import { copiesExample, judgeCalls, reviewerCalls, writerCalls } from '../../models/roles.js';
import { REPLY_CONTRACTS } from '../../schemas/model.js';
import { inputOf } from './support.js';

const notesOf = ([{ request }]) => request.user.split(/<\/spans-\w+>/)[1];

it.each([
  [reviewerCalls, 9920],
  [writerCalls, 13_504],
  [judgeCalls, 9373],
])(
  '%o has one system prompt, long enough to be cached and under 40% of the %i bytes of format 1',
  (callsOf, before) => {
    const [first, second] = ['⟦No puns⟧.', '⟦别啰嗦⟧。'].map(
      (marked) => callsOf(inputOf(marked, { directive: 'Use 9 words' }))[0].request.system,
    );
    expect(first).toBe(second);
    // A word or a mark is at least one token, and the newest models cache from 512.
    expect(first.match(/[\w']+|[^\w\s]+/g).length).toBeGreaterThan(512);
    expect(Buffer.byteLength(first)).toBeLessThan(0.4 * before);
  },
);

it.each(['reviewer', 'writer', 'judge'])("the %s's schema requires every field and has no defaults", (role) => {
  const schema = JSON.stringify(z.toJSONSchema(REPLY_CONTRACTS[role]), (key, node) => {
    if (node?.type === 'object')
      expect(node).toMatchObject({ required: Object.keys(node.properties), additionalProperties: false });
    return node;
  });
  expect(schema).not.toMatch(/default|prefault/);
});

describe("the writer's notes", () => {
  it('cover only the categories and the language of its spans', () => {
    const notes = notesOf(writerCalls(inputOf("⟦Don't guess⟧.", { category: 'K' })));
    expect(notes.trim().split('\n')).toEqual([expect.stringMatching(/^K \(faithfulness\): .*A ban stays a ban/)]);
    expect(notesOf(writerCalls(inputOf('⟦别啰嗦⟧。')))).toContain('In Chinese');
  });

  it.each([
    ["## Don'ts\n\n- ⟦Don't ramble⟧.", 'it is in a list of things not to do'],
    ['- **⟦No rambling⟧**: stop at the answer.', 'it is the title of the words after it'],
  ])('name the place of the span in %j', (marked, hazard) => {
    expect(notesOf(writerCalls(inputOf(marked)))).toContain(`id 1: ${hazard}`);
  });

  const examples = Object.values(RECIPES).flatMap(({ example }) => (example ? [example] : []));
  it.each(examples)(
    'show a directive for "%s" that passes the rules, and is a copy anywhere else',
    (span, directive) => {
      expect(failuresOf(span, directive)).toEqual([]);
      expect(copiesExample(directive, span)).toBe(false);
      expect(copiesExample(directive, "Don't ramble")).toBe(true);
    },
  );

  it("may lend an example's form", () => {
    expect(copiesExample('Keep the summary to at most 15 words', 'Keep the summary short')).toBe(false);
  });
});

it.each([
  ["Don't ramble", 'Use at most 9 words', 'Code has checked wording', "Code can't read"],
  ["Don't touch the rest", 'Leave everything else unchanged', 'Code has checked wording', "Code can't read"],
  ["Don't ramble", 'Používej devět slov', "Code can't read", 'Code has checked wording'],
  ['不要啰嗦', '最多写50字', 'Code has checked wording', "Code can't read"],
  ['Ne sois pas trop long', 'Écris au plus 9 mots', "Code can't read", 'Code has checked wording'],
  ['Не пиши длинно', 'Пиши до 9 слов', "Code can't read", 'Code has checked wording'],
])('the judge is told what code checked for %j', (span, directive, said, unsaid) => {
  const [{ request }] = judgeCalls(inputOf(`⟦${span}⟧.`, { directive }));
  expect(request.user).toContain(said);
  expect(request.system + request.user).not.toContain(unsaid);
});
