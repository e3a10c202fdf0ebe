import { expect, it, onTestFinished } from 'vitest';
import { startRelay } from '../../bench/quality/relay-server.js';
import { createAnthropicClient } from '../../models/anthropic/client.js';
import { judgeCalls, writerCalls } from '../../models/roles.js';
import { inputOf } from '../models/support.js';

it("relays a reader's reply, and notes only a prompt's first unanswered request", async () => {
  const input = inputOf("⟦Don't ramble⟧.", { directive: 'Use 9 words' });
  async function round(replies) {
    const { calls, env, close } = await startRelay(replies);
    onTestFinished(close);
    const client = createAnthropicClient({ env });
    const { text } = await client.send(writerCalls(input)[0].request);
    await client.send(judgeCalls(input)[0].request);
    return { calls, written: JSON.parse(text) };
  }
  const first = await round(new Map());
  expect(first.calls).toMatchObject([{ role: 'writer', answered: false }]);

  const reply = { directives: [{ id: 1, directive: 'Use 9 words', reason: null }] };
  expect(await round(new Map([[first.calls[0].id, reply]]))).toMatchObject({
    written: reply,
    calls: [
      { role: 'writer', answered: true },
      { role: 'judge', answered: false },
    ],
  });
});
