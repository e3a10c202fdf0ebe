import type { ModelRequest, Price, Role, TokenCounts } from '../schemas/model.js';

export const DEFAULT_MODEL = 'claude-sonnet-5-5';

/** List prices of December 2026. The `prices` setting overrides and extends them. */
const PRICES = new Map<string, Price>([
  ['claude-fable-5-2', { input: 8, output: 40 }],
  ['claude-opus-5-5', { input: 4, output: 20 }],
  ['claude-sonnet-5-5', { input: 2, output: 10 }],
  ['claude-haiku-5-5', { input: 0.1, output: 0.5 }],
]);

const CACHE_WRITE_FACTOR = 1.25;
const CACHE_READ_FACTOR = 0.1;
const ECONOMY_FACTOR = 0.5;

/** What the API adds to a request for the turn markers and the reply's schema: a ceiling, and a guess. */
const MOST_OVERHEAD_TOKENS = 2_000;
const USUAL_OVERHEAD_TOKENS = 300;

/** Thinking included. */
const USUAL_OUTPUT_TOKENS: Record<Role, { call: number; span: number }> = {
  reviewer: { call: 400, span: 40 },
  writer: { call: 300, span: 150 },
  judge: { call: 200, span: 110 },
};

/** Null for a model whose price is not known. */
export function priceOf(model: string, overrides: Record<string, Price> = {}): Price | null {
  return (Object.hasOwn(overrides, model) ? overrides[model] : PRICES.get(model)) ?? null;
}

function ratesOf({ input, output, cacheWrite, cacheRead }: Price): Record<keyof TokenCounts, number> {
  return {
    input,
    output,
    cacheWrite: cacheWrite ?? input * CACHE_WRITE_FACTOR,
    cacheRead: cacheRead ?? input * CACHE_READ_FACTOR,
  };
}

/** In US dollars. */
export function costOf(tokens: TokenCounts, price: Price, economy: boolean): number {
  const rates = ratesOf(price);
  const perMillion =
    tokens.input * rates.input +
    tokens.cacheWrite * rates.cacheWrite +
    tokens.cacheRead * rates.cacheRead +
    tokens.output * rates.output;
  return (perMillion / 1e6) * (economy ? ECONOMY_FACTOR : 1);
}

/** The most that a request can cost: a token for every byte, at the dearest input rate, and all of `maxTokens`. */
export function worstCostOf(request: ModelRequest, price: Price, economy: boolean): number {
  const { input, cacheWrite, cacheRead, output } = ratesOf(price);
  const sent = Buffer.byteLength(request.system) + Buffer.byteLength(request.user) + MOST_OVERHEAD_TOKENS;
  const tokens = { input: sent, cacheWrite: 0, cacheRead: 0, output: request.maxTokens };
  return costOf(tokens, { input: Math.max(input, cacheWrite, cacheRead), output }, economy);
}

/** Three bytes to a token suits both English with JSON around it and Chinese, where it is one character. */
const tokensIn = (text: string): number => Math.ceil(Buffer.byteLength(text) / 3);

/** A guess for dry runs. It takes the system prompt to be cached, as it is for all but a batch's first calls. */
export function estimateTokens(request: ModelRequest, spanCount: number): TokenCounts {
  const { call, span } = USUAL_OUTPUT_TOKENS[request.role];
  return {
    input: tokensIn(request.user) + USUAL_OVERHEAD_TOKENS,
    cacheWrite: 0,
    cacheRead: tokensIn(request.system),
    output: Math.min(request.maxTokens, call + span * spanCount),
  };
}
