import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { userTurnOf } from './fake-model-roles.js';
import type { Refusal } from './fake-model-rules.js';

const ERROR_TYPES = {
  400: 'invalid_request_error',
  401: 'authentication_error',
  402: 'billing_error',
  403: 'permission_error',
  404: 'not_found_error',
  413: 'request_too_large',
  429: 'rate_limit_error',
  504: 'timeout_error',
  529: 'overloaded_error',
};
const MIN_CACHED_TOKENS = 512;
const JSON_TYPE = { 'content-type': 'application/json' };

export const tokensIn = (text: string) => Math.ceil(Buffer.byteLength(text) / 4);

export function errorBody({ status, message = 'The request failed.', errorCode }: Refusal) {
  const details = errorCode && { details: { error_code: errorCode } };
  return {
    type: 'error',
    error: { type: ERROR_TYPES[status] ?? 'api_error', message, ...details },
    request_id: 'req_1',
  };
}

/** `cached` holds the system prompts that this server has seen; the first sight of one is a cache write. */
export function messageBody(body, { text = '', stopReason = 'end_turn', stopDetail = null }, cached: Set<string>) {
  const [block] = body.system ?? [];
  const system = tokensIn(block?.text ?? '');
  const cacheable = block?.cache_control && system >= MIN_CACHED_TOKENS ? system : 0;
  const read = cached.has(block?.text) ? cacheable : 0;
  cached.add(block?.text);
  return {
    id: 'msg_1',
    type: 'message',
    role: 'assistant',
    model: body.model,
    content: [{ type: 'thinking', thinking: '', signature: 'c2ln' }, ...(text ? [{ type: 'text', text }] : [])],
    stop_reason: stopReason,
    stop_sequence: null,
    stop_details: stopReason === 'refusal' ? { type: 'refusal', category: null, explanation: stopDetail } : null,
    usage: {
      input_tokens: tokensIn(userTurnOf(body)) + system - cacheable,
      cache_creation_input_tokens: cacheable - read,
      cache_read_input_tokens: read,
      output_tokens: Math.min(body.max_tokens, tokensIn(text)),
    },
  };
}

export function sendJson(response: ServerResponse, json: unknown, status = 200, headers = {}) {
  response.writeHead(status, { ...JSON_TYPE, ...headers }).end(JSON.stringify(json));
}

export function sendError(
  response: ServerResponse,
  refusal: Refusal,
  bodyOf: (refusal: Refusal) => object = errorBody,
) {
  sendJson(response, refusal.body ?? bodyOf(refusal), refusal.status, refusal.headers);
}

export async function sendRaw(response: ServerResponse, { raw, gapMs = 0 }) {
  if (!Array.isArray(raw)) return sendJson(response, raw);
  response.writeHead(200, { 'content-type': 'text/event-stream' });
  for (const event of raw) {
    response.write(`data: ${JSON.stringify(event)}\n\n`);
    await sleep(gapMs);
  }
  response.end('data: [DONE]\n\n');
}

function blockEvents(block, index: number) {
  const pieces = block.text?.match(/.{1,200}/gsu) ?? [];
  return [
    { type: 'content_block_start', index, content_block: block.type === 'text' ? { ...block, text: '' } : block },
    ...pieces.map((text) => ({ type: 'content_block_delta', index, delta: { type: 'text_delta', text } })),
    { type: 'content_block_stop', index },
  ];
}

/** A message as server-sent events. With `failure`, an error event takes the place of its ending. */
export function streamOf({ content, stop_reason, stop_details, usage, ...message }, failure?: Refusal): string {
  const opened = { ...message, content: [], stop_reason: null, usage: { ...usage, output_tokens: 1 } };
  const closed = { input_tokens: null, output_tokens: usage.output_tokens };
  const ending = [
    { type: 'message_delta', delta: { stop_reason, stop_details }, usage: closed },
    { type: 'message_stop' },
  ];
  return [
    { type: 'message_start', message: opened },
    { type: 'ping' },
    ...content.flatMap(blockEvents),
    ...(failure ? [errorBody(failure)] : ending),
  ]
    .map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`)
    .join('');
}
