import type { ModelRequest, Price, Role, TextRequest, TokenCounts } from '../schemas/model.js';
import type { Options, Setup } from '../schemas/options.js';
import type { Rates } from './provider.js';
import { providerOf } from './providers.js';

/** What an API adds to a request for the turn markers and the reply's schema: a ceiling, and a guess. */
const MOST_OVERHEAD_TOKENS = 2_000;
const USUAL_OVERHEAD_TOKENS = 300;

/** Thinking included. */
const USUAL_OUTPUT_TOKENS: Record<Role, { call: number; span: number }> = {
  reviewer: { call: 400, span: 40 },
  writer: { call: 300, span: 150 },
  rubric: { call: 200, span: 60 },
  judge: { call: 200, span: 110 },
};

/** The user's price for the model, or else its provider's. Null for the catalog, and where neither has one. */
export function priceOf(
  { provider, model }: Pick<Options, 'provider' | 'model'>,
  overrides: Record<string, Price> = {},
): Price | null {
  if (!model) return null;
  return Object.hasOwn(overrides, model) ? overrides[model]! : providerOf(provider).listPrice(model);
}

const FREE: Rates = { input: 0, cacheWrite: 0, cacheRead: 0, output: 0 };

/** What a run's calls are charged at. A model whose price is not known counts as free. */
export const ratesOf = ({ options, price }: Setup, economy: boolean): Rates =>
  ratesAt(options.provider, price, economy);

export const ratesAt = (provider: Options['provider'], price: Price | null, economy = false): Rates =>
  price ? providerOf(provider).rates(price, economy) : FREE;

/** In US dollars. */
export function costOf(tokens: TokenCounts, rates: Rates): number {
  const perMillion =
    tokens.input * rates.input +
    tokens.cacheWrite * rates.cacheWrite +
    tokens.cacheRead * rates.cacheRead +
    tokens.output * rates.output;
  return perMillion / 1e6;
}

/** The most that a request can cost: a token for every byte, at the dearest input rate, and all of `maxTokens`. */
export function worstCostOf(request: TextRequest, rates: Rates): number {
  const sent = Buffer.byteLength(request.system) + Buffer.byteLength(request.user) + MOST_OVERHEAD_TOKENS;
  const tokens = { input: sent, cacheWrite: 0, cacheRead: 0, output: request.maxTokens };
  return costOf(tokens, { ...rates, input: Math.max(rates.input, rates.cacheWrite, rates.cacheRead) });
}

/** Three bytes to a token suits both English with JSON around it and Chinese, where it is one character. */
export const tokensIn = (text: string): number => Math.ceil(Buffer.byteLength(text) / 3);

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
