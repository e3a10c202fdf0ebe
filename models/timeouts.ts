const SHORTEST_DEFAULT_MS = 10 * 60_000;
/** What Anthropic's SDK reckons for a token: an hour for 128,000. */
const MS_PER_TOKEN = 3_600_000 / 128_000;

/** The user's timeout, or else one that leaves time for a reply of `maxTokens`. */
export const timeoutFor = (maxTokens: number, chosenMs: number | undefined): number =>
  chosenMs ?? Math.max(SHORTEST_DEFAULT_MS, Math.ceil(maxTokens * MS_PER_TOKEN));
