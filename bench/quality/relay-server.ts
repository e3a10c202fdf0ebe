// A loopback Messages API that answers from a reader's files, and notes the requests that they don't cover yet.
import { defaultJson, type FakeCall, startFakeModel } from '../../test/support/fake-model.js';
import { idOf } from './shuffle.js';

export interface RelayedCall extends Pick<FakeCall, 'role' | 'system' | 'user'> {
  id: string;
  schema: string;
  answered: boolean;
}

/** A reply after which the run needs as few further calls as can be. */
function endingFor(call: FakeCall): object {
  const { role, spans } = call;
  if (role === 'reviewer') return { added: [], dismissed: spans.map(({ id }) => ({ id, reason: '' })) };
  return role === 'writer'
    ? { directives: spans.map(({ id }) => ({ id, directive: null, reason: '' })) }
    : defaultJson(call);
}

/** With no `replies`, it answers as the tests' model does, whose directives pass at once. */
export async function startRelay(replies?: Map<string, unknown>) {
  const calls: RelayedCall[] = [];
  const waiting = new Map<string, string>();
  const server = await startFakeModel({
    respond(call) {
      const { role, system, user, prompt, body } = call;
      const id = idOf(system, user);
      const reply = replies ? replies.get(id) : defaultJson(call);
      // What follows a made-up reply is no request of the real run.
      if ((waiting.get(prompt) ?? role) === role) {
        const schema = JSON.stringify(body.output_config.format.schema);
        calls.push({ id, role, system, user, schema, answered: reply !== undefined });
        if (reply === undefined) waiting.set(prompt, role);
      }
      return { json: reply ?? endingFor(call) };
    },
  });
  return { calls, env: server.env, close: () => server.close() };
}
