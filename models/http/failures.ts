import { ModelError } from '../errors.js';
import type { Endpoint } from './endpoint.js';

/** What the failed call was doing. Only `read`, which looks at a batch, is never charged for. */
export type Operation = 'message' | 'submit' | 'read';

export type Diagnosis = [kind: ModelError['kind'], scope: ModelError['scope'], cause: string, remedy: string];

const LATER = 'If it persists, try again later.';

/** What a status means on every API. A provider looks for its own cases first. */
export function diagnoseStatus(status: number): Diagnosis {
  if (status === 413) {
    return ['bad_request', 'request', 'found the request too large', 'Split the prompt into smaller ones.'];
  }
  if (status === 407) return ['auth', 'account', 'is behind a proxy that refused the call', 'Check HTTPS_PROXY.'];
  if (status === 429) {
    const remedy = 'If it persists, lower the concurrency or the request rate.';
    return ['rate_limit', 'request', 'is limiting the request rate', remedy];
  }
  if (status === 408 || status === 504) return ['timeout', 'request', 'timed out', LATER];
  if (status === 409 || status >= 500) return ['unavailable', 'request', 'is unavailable', LATER];
  return ['bad_request', 'request', 'rejected the request', 'Fix the cause before you try again.'];
}

/** One short, clean line of a server's words. The key goes first, or the cut could leave a part of it. */
export const tidy = (text: string, { scrub }: Endpoint): string =>
  scrub(text)
    .replace(/[\s\p{Control}]+/gu, ' ')
    .trim()
    .slice(0, 300);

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

export interface Refusal {
  status: number;
  /** The server's words, tidied. */
  said: string;
  headers: Headers | undefined;
  /** It came inside an answer that had begun, so work was done. */
  midway: boolean;
}

/** The error for a call that the API turned down. */
export function refusalError(
  { status, said, headers, midway }: Refusal,
  [kind, scope, cause, remedy]: Diagnosis,
  operation: Operation,
): ModelError {
  // A gateway's 502 or 504 says nothing of what happened behind it, and a batch may exist after any 5xx.
  const unanswered = operation === 'submit' ? status >= 500 : status === 502 || status === 504;
  return new ModelError(kind, `The model API ${cause} (${status}${said && `: ${said}`}). ${remedy}`, {
    scope,
    status,
    retryAfterMs: retryAfterMsIn(headers),
    mayBeBilled: operation !== 'read' && (midway || unanswered),
  });
}

export function timeoutError(operation: Operation): ModelError {
  const message = 'The model API did not answer in time. If it persists, raise SAYSO_MODEL_TIMEOUT or try again later.';
  return new ModelError('timeout', message, { mayBeBilled: operation !== 'read' });
}

const NEVER_CONNECTED = /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT|proxy .*)$|CERT/;

function codeIn(error: unknown): string {
  if (!(error instanceof Error)) return '';
  const tunnel = /^Proxy response \((\d+)\)/.exec(error.message);
  if (tunnel) return `proxy status ${tunnel[1]}`;
  return 'code' in error && typeof error.code === 'string' ? error.code : codeIn(error.cause);
}

/** The error for a connection that failed, or for an answer that is not the API's. */
export function transportError(error: unknown, operation: Operation, endpoint: Endpoint): ModelError {
  const code = codeIn(error);
  const reached = !NEVER_CONNECTED.test(code);
  const cause = reached ? 'gave a broken or incomplete answer' : 'could not be reached';
  const settings = endpoint.proxyVariable
    ? `, ${endpoint.urlVariable}, ${endpoint.proxyVariable} and NO_PROXY`
    : ` and ${endpoint.urlVariable}`;
  const { origin } = new URL(endpoint.baseUrl);
  const message = `The model API at ${origin} ${cause}${code && ` (${code})`}. Check the network${settings}.`;
  return new ModelError('unavailable', message, { mayBeBilled: reached && operation !== 'read' });
}
