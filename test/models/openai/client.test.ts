import { expect, it } from 'vitest';
import { openai } from '../../../models/openai/index.js';
import { connect, request, writerCall } from '../support.js';

const chat = (options = {}, settings = {}) => connect(options, { provider: openai, ...settings });

it('streams a request with a strict schema, and nothing else', async () => {
  const { model, client } = await chat();
  const reply = await client.send(request);
  const schema = expect.objectContaining({ required: ['directives'] });
  expect(model.calls[0].body).toEqual({
    model: request.model,
    messages: [
      { role: 'system', content: request.system },
      { role: 'user', content: request.user },
    ],
    max_tokens: request.maxTokens,
    response_format: { type: 'json_schema', json_schema: { name: 'writer', strict: true, schema } },
    stream: true,
    stream_options: { include_usage: true },
  });
  expect(writerCall.read(reply).value).toMatchObject([
    { id: 1, directive: 'Write at most 3 sentences and keep `var`' },
  ]);
});

it('asks a server that takes no key for free text', async () => {
  const { model, client } = await chat({ key: '' });
  const reply = await client.sendText({ model: 'small', maxTokens: 50, system: 'Be kind.', user: 'Hello' });
  expect(reply).toMatchObject({ text: 'You said: Hello', stopReason: 'end_turn', tokens: { input: 4, output: 4 } });
  expect(model.calls).toMatchObject([{ role: 'text', system: 'Be kind.', user: 'Hello' }]);
});
