import { z } from 'zod';
import type { ModelReply, TextRequest, TokenCounts } from '../../schemas/model.js';

// The SDK checks nothing that it receives, so a proxy's page with status 200 would pass for a reply.

const count = z.number().nonnegative();

const Usage = z.object({
  prompt_tokens: count,
  completion_tokens: count,
  prompt_tokens_details: z.object({ cached_tokens: count.nullish(), cache_write_tokens: count.nullish() }).nullish(),
});

const Words = z.object({ content: z.string().nullish(), refusal: z.string().nullish() }).nullish();

/** A chunk of a stream, or a whole completion. OpenRouter can put an error in either, under status 200. */
const Part = z.object({
  choices: z
    .array(
      z.object({ delta: Words, message: Words, finish_reason: z.string().nullish(), error: z.unknown().optional() }),
    )
    .nullish(),
  usage: Usage.nullish().catch(null),
  system_fingerprint: z.string().nullish(),
  error: z.unknown().optional(),
});

/** What a server has said so far. */
export class Completion {
  text = '';
  refusal = '';
  finishReason = '';
  fingerprint = '';
  usage: z.infer<typeof Usage> | null = null;
  error: unknown = null;

  add(part: unknown): void {
    const { choices, usage, system_fingerprint: fingerprint, error } = Part.parse(part);
    const choice = choices?.[0];
    const words = choice?.delta ?? choice?.message;
    this.text += words?.content ?? '';
    this.refusal += words?.refusal ?? '';
    this.finishReason = choice?.finish_reason || this.finishReason;
    this.fingerprint = fingerprint ?? this.fingerprint;
    this.usage = usage ?? this.usage;
    this.error ??= error ?? choice?.error ?? (this.finishReason === 'error' ? {} : null);
  }
}

const bytesOf = ({ system, user }: TextRequest): number => Buffer.byteLength(system) + Buffer.byteLength(user);

/** A server that counts nothing is taken to use a token for three bytes, so that a cap still holds. */
function tokensOf({ usage, text }: Completion, request: TextRequest): TokenCounts {
  if (!usage) {
    const [input, output] = [Math.ceil(bytesOf(request) / 3), Math.ceil(Buffer.byteLength(text) / 3)];
    return { input, cacheWrite: 0, cacheRead: 0, output };
  }
  const cacheRead = usage.prompt_tokens_details?.cached_tokens ?? 0;
  const cacheWrite = usage.prompt_tokens_details?.cache_write_tokens ?? 0;
  const input = Math.max(0, usage.prompt_tokens - cacheRead - cacheWrite);
  return { input, cacheWrite, cacheRead, output: usage.completion_tokens };
}

/**
 * Ollama drops the start of a request that outgrows its context, and says nothing. It then counts as many tokens as
 * the context holds, which is a power of two by default, or fewer tokens than the request has words.
 */
export function lostItsStart({ fingerprint, usage }: Completion, request: TextRequest): boolean {
  if (fingerprint !== 'fp_ollama' || !usage?.prompt_tokens) return false;
  const read = usage.prompt_tokens;
  const words = `${request.system} ${request.user}`.match(/\p{Script=Han}{1,3}|[\p{L}\p{N}]+/gu)?.length ?? 0;
  return read < words || (read >= 2047 && [read, read + 1].some((size) => Number.isInteger(Math.log2(size))));
}

function stopReasonOf({ finishReason, refusal, usage }: Completion, maxTokens: number): string {
  if (refusal || finishReason === 'content_filter') return 'refusal';
  if (finishReason === 'stop') return 'end_turn';
  if (finishReason !== 'length') return finishReason;
  // `length` is also what a server says when its context fills up first.
  return usage && usage.completion_tokens < maxTokens * 0.9 ? 'model_context_window_exceeded' : 'max_tokens';
}

/** A local server with no reasoning parser leaves a model's thinking at the start of its reply. */
const THINKING = /^\s*<think>.*?<\/think>\s*/s;

/** Throws unless the completion has ended. */
export function replyOf(completion: Completion, request: TextRequest, scrub: (text: string) => string): ModelReply {
  if (!completion.finishReason) throw new Error('the answer has no ending');
  return {
    text: scrub(completion.text.replace(THINKING, '')),
    stopReason: scrub(stopReasonOf(completion, request.maxTokens)),
    stopDetail: scrub(completion.refusal) || null,
    tokens: tokensOf(completion, request),
  };
}

/** A model that nothing holds to a schema tends to put its JSON in a code fence. */
export function unfenced(text: string): string {
  if (text.trimStart().startsWith('{')) return text;
  const [only, ...others] = text.matchAll(/^```(?:json)?[ \t]*\r?\n(.*?)\r?\n```/gims);
  return only && others.length === 0 ? only[1]! : text;
}
