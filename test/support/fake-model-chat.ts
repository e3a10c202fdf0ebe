// The fake's side of Chat Completions: what OpenAI is documented to refuse, and the shapes of its answers.
import { systemOf, userTurnOf } from './fake-model-roles.js';
import { invalid, nodesOf, type Refusal } from './fake-model-rules.js';
import { tokensIn } from './fake-model-wire.js';

const PARAMETERS = 'model messages max_tokens max_completion_tokens response_format stream stream_options'.split(' ');
const FINISH_REASONS = {
  end_turn: 'stop',
  refusal: 'stop',
  max_tokens: 'length',
  model_context_window_exceeded: 'length',
};

function strictProblem(schema): string | undefined {
  if (schema.type !== 'object') return 'the root must be an object';
  const nodes = nodesOf(schema);
  const objects = nodes.filter((node) => node.type === 'object');
  if (objects.some((node) => node.additionalProperties !== false)) return 'additionalProperties must be false';
  if (objects.some((node) => Object.keys(node.properties).some((key) => !node.required?.includes(key)))) {
    return 'every field must be required';
  }
  if (nodes.some(({ pattern }) => pattern && !/^\^.*\$$/.test(pattern))) return 'a pattern must be anchored';
}

export function refuseChat(body): Refusal | undefined {
  const extra = Object.keys(body).find((name) => !PARAMETERS.includes(name));
  if (extra) return invalid(`Unrecognized request argument supplied: ${extra}`);
  if (!body.model) return invalid('you must provide a model parameter');
  if (body.messages?.at(-1)?.role !== 'user') return invalid('messages: must end with a user turn');
  if (body.stream_options && !body.stream) return invalid('stream_options: allowed only with stream');
  const problem = body.response_format && strictProblem(body.response_format.json_schema.schema);
  // Not in OpenAI's words, which name `response_format`: the client would fall back, and hide the mistake.
  if (problem) return invalid(`fake model: ${problem}`);
}

export const chatErrorBody = ({ status, message = 'The request failed.', errorCode }: Refusal) => ({
  error: { message, type: 'invalid_request_error', param: null, code: errorCode ?? status },
});

/** `cached` holds the system prompts that this server has seen. */
export function completionBody(body, { text = '', stopReason = 'end_turn', stopDetail = null }, cached: Set<string>) {
  const system = systemOf(body);
  const read = cached.has(system) ? tokensIn(system) : 0;
  cached.add(system);
  const limit = body.max_completion_tokens ?? body.max_tokens ?? Infinity;
  const refusal = stopReason === 'refusal' ? (stopDetail ?? 'I cannot help with that.') : null;
  return {
    id: 'chatcmpl-1',
    object: 'chat.completion',
    model: body.model,
    choices: [
      {
        index: 0,
        message: { role: 'assistant', content: text || null, refusal },
        finish_reason: FINISH_REASONS[stopReason] ?? stopReason,
      },
    ],
    usage: {
      prompt_tokens: tokensIn(system) + tokensIn(userTurnOf(body)),
      completion_tokens: stopReason === 'max_tokens' ? limit : Math.min(limit, tokensIn(text)),
      prompt_tokens_details: { cached_tokens: read },
    },
  };
}

/** A completion as server-sent events. With `failure`, an error takes the place of its ending. */
export function chatStreamOf({ choices: [choice], usage, ...rest }, body, failure?: Refusal): string {
  const { content, refusal } = choice.message;
  const chunk = (fields) => ({ ...rest, object: 'chat.completion.chunk', ...fields });
  const delta = (words, reason = null) => chunk({ choices: [{ index: 0, delta: words, finish_reason: reason }] });
  const ending = [
    delta({}, choice.finish_reason),
    ...(body.stream_options?.include_usage ? [chunk({ choices: [], usage })] : []),
  ];
  const events = [
    delta({ role: 'assistant', content: null, refusal }),
    ...(content?.match(/.{1,200}/gsu) ?? []).map((piece) => delta({ content: piece })),
    ...(failure ? [chatErrorBody(failure)] : ending),
  ];
  return [...events.map((event) => JSON.stringify(event)), '[DONE]'].map((data) => `data: ${data}\n\n`).join('');
}
