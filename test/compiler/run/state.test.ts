import { expect, it } from 'vitest';
import { newDraft, record } from '../../../compiler/run/state.js';
import { DEFAULT_OPTIONS } from '../../../schemas/defaults.js';

const COUNT = 500;
const inOrder = Array.from({ length: COUNT }, (_, id) => id);

it.each([
  ['in order', inOrder],
  ['backwards', inOrder.toReversed()],
  ['scattered', inOrder.map((id) => (id * 7) % COUNT)],
])('waits until the last of many decisions, made %s, and looks at each span only a few times', (_, ids) => {
  const draft = newDraft('', DEFAULT_OPTIONS);
  let looks = 0;
  const spans = inOrder.map((id) => ({ id, status: 'pending' }));
  draft.state.spans = new Proxy(spans, { get: (target, key) => (looks++, target[key]) });
  const statuses = ids.map((id) => {
    record(draft, { type: 'decided', data: { id, decision: 'reject', directive: null, by: 'ada' } });
    return draft.state.status;
  });
  expect(statuses).toEqual([...Array(COUNT - 1).fill('awaiting_review'), 'running']);
  expect(looks).toBeLessThan(12 * COUNT);
});
