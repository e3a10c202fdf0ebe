import { z } from 'zod';
import type { ModelReply } from '../../schemas/model.js';
import { ModelError } from '../errors.js';
import type { Endpoint } from '../http/endpoint.js';
import type { BatchResult } from '../provider.js';
import { apiError } from './failures.js';

// The SDK checks nothing that it receives, so a proxy's page with status 200 would pass for a reply.

const count = z.number().nonnegative();

const Message = z.object({
  content: z.array(z.object({ type: z.string(), text: z.string().optional() })),
  stop_reason: z.string(),
  stop_details: z.object({ category: z.string().nullish(), explanation: z.string().nullish() }).nullish(),
  usage: z.object({
    input_tokens: count,
    output_tokens: count,
    cache_creation_input_tokens: count.nullish(),
    cache_read_input_tokens: count.nullish(),
  }),
});

export const Batch = z.object({
  id: z.string().min(1),
  processing_status: z.string(),
  created_at: z.coerce.date(),
  request_counts: z.record(z.string(), count),
});

const BatchLine = z.object({
  custom_id: z.string(),
  result: z.object({ type: z.string(), message: z.unknown().optional(), error: z.unknown().optional() }),
});

function toReply(
  { content, stop_reason, stop_details, usage }: z.infer<typeof Message>,
  { scrub }: Endpoint,
): ModelReply {
  const detail = stop_details?.explanation ?? stop_details?.category;
  return {
    text: scrub(content.map((block) => (block.type === 'text' ? (block.text ?? '') : '')).join('')),
    stopReason: scrub(stop_reason),
    stopDetail: detail ? scrub(detail) : null,
    tokens: {
      input: usage.input_tokens,
      cacheWrite: usage.cache_creation_input_tokens ?? 0,
      cacheRead: usage.cache_read_input_tokens ?? 0,
      output: usage.output_tokens,
    },
  };
}

/** Throws unless `body` is a finished message. */
export const replyOf = (body: unknown, endpoint: Endpoint): ModelReply => toReply(Message.parse(body), endpoint);

/** One line of a batch's results. A bad item becomes its own error, so that it costs the others nothing. */
export function batchResultOf(line: unknown, endpoint: Endpoint): BatchResult {
  const { custom_id: id, result } = BatchLine.parse(line);
  if (result.type === 'errored') {
    const error = apiError({ status: null, body: result.error }, 'message', endpoint);
    return { id, error: new ModelError(error.kind, error.message, { ...error, mayBeBilled: false }) };
  }
  if (result.type === 'expired' || result.type === 'canceled') {
    const ending = result.type === 'expired' ? 'expired' : 'was cancelled';
    const message = `The batch ${ending} before this request ran. It was not charged, and can be sent again.`;
    return { id, error: new ModelError(result.type === 'expired' ? 'timeout' : 'unavailable', message) };
  }
  const message = Message.safeParse(result.message);
  if (message.success) return { id, reply: toReply(message.data, endpoint) };
  const problem = 'The batch holds an unreadable result for this request. It can be sent again.';
  return { id, error: new ModelError('unavailable', problem, { mayBeBilled: true }) };
}
