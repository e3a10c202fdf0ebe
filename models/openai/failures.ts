import { z } from 'zod';
import { ModelError } from '../errors.js';
import type { Endpoint } from '../http/endpoint.js';
import { diagnoseStatus, refusalError, tidy, type Diagnosis, type Refusal } from '../http/failures.js';

const ErrorBody = z.object({
  message: z.string().catch(''),
  type: z.string().catch(''),
  /** OpenRouter, vLLM and llama.cpp put a status here, and OpenAI a word. */
  code: z.union([z.string(), z.number()]).catch(''),
  /** What the provider behind OpenRouter said. */
  metadata: z.object({ raw: z.string() }).nullable().catch(null),
});

/** A refusal, with the server's own names for it. */
export interface ChatRefusal extends Refusal {
  labels: string;
}

/** `status` is undefined for an error inside an answer. */
export function readRefusal(
  { status, error, headers }: { status?: number | undefined; error: unknown; headers?: Headers | undefined },
  endpoint: Endpoint,
): ChatRefusal {
  const body = ErrorBody.safeParse(typeof error === 'string' ? { message: error } : error).data;
  const inner = Number(body?.code);
  return {
    status: status ?? (inner >= 400 && inner < 600 ? inner : 500),
    said: tidy([body?.message, body?.metadata?.raw].filter(Boolean).join(': '), endpoint),
    labels: `${body?.type} ${body?.code}`,
    headers,
    midway: status === undefined,
  };
}

const OUT_OF_MONEY = /insufficient_quota|credit_balance|billing_(hard_limit|not_active)/;
const TOO_LONG = /context[_ ](length|size|window)|maximum (model|context) length/i;
const MODERATED = /moderation|flagged/i;

const TOO_SMALL = 'has too small a context for this request';
const REMEDIES = {
  spend: 'Add credit or raise the spend limit, then run again.',
  permission: 'Check that the key may use this model, or use another key.',
  model: 'Check the name given with --model, and that OPENAI_BASE_URL ends in /v1.',
  moderation: 'The same request would be refused again.',
  context:
    'Give the server a larger one (llama-server -c, OLLAMA_CONTEXT_LENGTH, vllm --max-model-len), choose another model, or split the prompt.',
};

function diagnose({ status, said, labels }: ChatRefusal): Diagnosis {
  if (status === 402 || OUT_OF_MONEY.test(labels)) {
    return ['spend_cap', 'account', 'has stopped spending on this account', REMEDIES.spend];
  }
  if (status === 401) return ['auth', 'account', 'did not accept the key', 'Set OPENAI_API_KEY to a valid key.'];
  if (status === 403 && MODERATED.test(said)) {
    return ['bad_request', 'request', 'would not take this prompt', REMEDIES.moderation];
  }
  if (status === 403) return ['auth', 'account', 'denied this key access', REMEDIES.permission];
  if (status === 404 || status === 405) {
    return ['bad_request', 'account', 'does not know this model or address', REMEDIES.model];
  }
  if (status !== 429 && TOO_LONG.test(`${labels} ${said}`))
    return ['bad_request', 'request', TOO_SMALL, REMEDIES.context];
  return diagnoseStatus(status);
}

export const apiError = (refusal: ChatRefusal): ModelError => refusalError(refusal, diagnose(refusal), 'message');

/** For a server that answered a request of which it had read only a part. */
export const truncationError = (tokensRead: number): ModelError =>
  new ModelError('bad_request', `The model API ${TOO_SMALL} (it read ${tokensRead} tokens). ${REMEDIES.context}`, {
    mayBeBilled: true,
  });
