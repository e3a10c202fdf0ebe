import { z } from 'zod';
import { ModelError } from '../errors.js';

/** What the failed call was doing. Only `read`, which looks at a batch, is never charged for. */
export type Operation = 'message' | 'submit' | 'read';

/** Takes the key out of text that came from the server. */
export type Scrub = (text: string) => string;

export interface ApiFailure {
  /** Null for an error inside a stream or a batch, which has only a type. */
  status: number | null;
  body: unknown;
  headers?: Headers | undefined;
}

const ErrorBody = z.object({
  error: z.object({
    type: z.string().catch(''),
    message: z.string().catch(''),
    details: z.object({ error_code: z.string() }).nullable().catch(null),
  }),
});

const STATUS_OF_TYPE = new Map([
  ['invalid_request_error', 400],
  ['authentication_error', 401],
  ['billing_error', 402],
  ['permission_error', 403],
  ['not_found_error', 404],
  ['request_too_large', 413],
  ['rate_limit_error', 429],
  ['timeout_error', 504],
  ['overloaded_error', 529],
]);

// A limit that the customer set, and an empty balance, come as a plain 400 that only its wording tells apart.
const OUT_OF_MONEY = /spend[_ ](limit|cap)|usage limits?|credit balance/i;
// These parameters are the same in every call.
const UNSUPPORTED_SETUP = /output_config|output format|structured output|anthropic-version/i;

const REMEDIES = {
  spend: 'Raise the spend limit or add credit in the Anthropic Console, then run again.',
  key: 'Set ANTHROPIC_API_KEY to a valid key.',
  permission: "Check that the key's workspace may use this model, or use another key.",
  model: 'Check the name given with --model, and that ANTHROPIC_BASE_URL does not end in /v1.',
  batches: 'Check that the server has the Message Batches API, and that the key is of the same workspace as before.',
  support: 'Choose a model and a server that support structured output.',
  size: 'Split the prompt into smaller ones.',
  request: 'Check the prompt and --model; the same request would fail again.',
  rate: 'If it persists, lower the concurrency or the request rate.',
  later: 'If it persists, try again later.',
};

function retryAfterMsIn(headers: Headers | undefined): number | null {
  const after = headers?.get('retry-after') ?? '';
  const readings = [
    parseFloat(headers?.get('retry-after-ms') ?? ''),
    parseFloat(after) * 1000,
    Date.parse(after) - Date.now(),
  ];
  const ms = readings.find(Number.isFinite);
  return ms === undefined ? null : Math.max(0, Math.ceil(ms));
}

type Diagnosis = [kind: ModelError['kind'], scope: ModelError['scope'], cause: string, remedy: string];

function diagnose(status: number, code: string, said: string, operation: Operation): Diagnosis {
  if (status === 402 || OUT_OF_MONEY.test(code) || (status === 400 && OUT_OF_MONEY.test(said))) {
    return ['spend_cap', 'account', 'has stopped spending on this account', REMEDIES.spend];
  }
  if (status === 401) return ['auth', 'account', 'did not accept the key', REMEDIES.key];
  if (status === 403) return ['auth', 'account', 'denied this key access', REMEDIES.permission];
  if (status === 404) {
    if (operation === 'message')
      return ['bad_request', 'account', 'does not know this model or address', REMEDIES.model];
    return [
      'bad_request',
      operation === 'submit' ? 'account' : 'request',
      'found no such batch or route',
      REMEDIES.batches,
    ];
  }
  if (status === 413) return ['bad_request', 'request', 'found the request too large', REMEDIES.size];
  if (status === 429) return ['rate_limit', 'request', 'is limiting the request rate', REMEDIES.rate];
  if (status === 408 || status === 504) return ['timeout', 'request', 'timed out', REMEDIES.later];
  if (status === 409 || status >= 500) return ['unavailable', 'request', 'is unavailable', REMEDIES.later];
  if (UNSUPPORTED_SETUP.test(said)) return ['bad_request', 'account', 'rejected the request', REMEDIES.support];
  return ['bad_request', 'request', 'rejected the request', REMEDIES.request];
}

/** One short, clean line. The key goes first, or the cut could leave a part of it. */
const tidy = (text: string, scrub: Scrub): string =>
  scrub(text)
    .replace(/[\s\p{Control}]+/gu, ' ')
    .trim()
    .slice(0, 300);

/** The error for a call that the API turned down. */
export function apiError({ status, body, headers }: ApiFailure, operation: Operation, scrub: Scrub): ModelError {
  const error = ErrorBody.safeParse(body).data?.error;
  const said = tidy(error?.message ?? '', scrub);
  const code = status ?? STATUS_OF_TYPE.get(error?.type ?? '') ?? 500;
  const [kind, scope, cause, remedy] = diagnose(code, error?.details?.error_code ?? '', said, operation);
  // A gateway's 502 or 504 says nothing of what happened behind it, and a batch may exist after any 5xx.
  const unanswered = operation === 'submit' ? code >= 500 : code === 502 || code === 504;
  return new ModelError(kind, `The model API ${cause} (${code}${said && `: ${said}`}). ${remedy}`, {
    scope,
    status: code,
    retryAfterMs: retryAfterMsIn(headers),
    mayBeBilled: operation !== 'read' && (status === null || unanswered),
  });
}

export function timeoutError(operation: Operation): ModelError {
  const message = `The model API did not answer in time. ${REMEDIES.later}`;
  return new ModelError('timeout', message, { mayBeBilled: operation !== 'read' });
}

const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT/;

function codeIn(error: unknown): string {
  if (!(error instanceof Error)) return '';
  return 'code' in error && typeof error.code === 'string' ? error.code : codeIn(error.cause);
}

/** The error for a connection that failed, or for an answer that is not the API's. */
export function transportError(error: unknown, operation: Operation, origin: string): ModelError {
  const code = codeIn(error);
  const reached = !NEVER_CONNECTED.test(code);
  const cause = reached ? 'gave a broken or incomplete answer' : 'could not be reached';
  const message = `The model API at ${origin} ${cause}${code && ` (${code})`}. Check the network and ANTHROPIC_BASE_URL.`;
  return new ModelError('unavailable', message, { mayBeBilled: reached && operation !== 'read' });
}
