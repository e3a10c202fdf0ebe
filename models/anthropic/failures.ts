import { z } from 'zod';
import type { ModelError } from '../errors.js';
import type { Endpoint } from '../http/endpoint.js';
import { diagnoseStatus, refusalError, tidy, type Diagnosis, type Operation } from '../http/failures.js';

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
// A key that is tied to no one workspace gets this on every call. Its wordings all name the header.
const NO_WORKSPACE = /anthropic-workspace-id/i;

const REMEDIES = {
  spend: 'Raise the spend limit or add credit in the Anthropic Console, then run again.',
  permission: "Check that the key's workspace may use this model, or use another key.",
  workspace: "Set ANTHROPIC_WORKSPACE_ID to the workspace's id, or use a key that belongs to one workspace.",
  model: 'Check the name given with --model, and that ANTHROPIC_BASE_URL does not end in /v1.',
  batches: 'Check that the server has the Message Batches API, and that the key is of the same workspace as before.',
  support: 'Choose a model and a server that support structured output.',
};

function diagnose(status: number, code: string, said: string, operation: Operation, endpoint: Endpoint): Diagnosis {
  if (status === 402 || OUT_OF_MONEY.test(code) || (status === 400 && OUT_OF_MONEY.test(said))) {
    return ['spend_cap', 'account', 'has stopped spending on this account', REMEDIES.spend];
  }
  if (status < 500 && NO_WORKSPACE.test(said)) return ['auth', 'account', 'needs a workspace', REMEDIES.workspace];
  if (status === 401) {
    return ['auth', 'account', 'did not accept the key', `Set ${endpoint.keyVariable} to a valid key.`];
  }
  if (status === 403) return ['auth', 'account', 'denied this key access', REMEDIES.permission];
  if (status === 404 && operation === 'message') {
    return ['bad_request', 'account', 'does not know this model or address', REMEDIES.model];
  }
  if (status === 404) {
    const scope = operation === 'submit' ? 'account' : 'request';
    return ['bad_request', scope, 'found no such batch or route', REMEDIES.batches];
  }
  if (status === 400 && UNSUPPORTED_SETUP.test(said)) {
    return ['bad_request', 'account', 'rejected the request', REMEDIES.support];
  }
  return diagnoseStatus(status);
}

/** The error for a call that the API turned down. */
export function apiError(failure: ApiFailure, operation: Operation, endpoint: Endpoint): ModelError {
  const error = ErrorBody.safeParse(failure.body).data?.error;
  const said = tidy(error?.message ?? '', endpoint);
  const status = failure.status ?? STATUS_OF_TYPE.get(error?.type ?? '') ?? 500;
  const diagnosis = diagnose(status, error?.details?.error_code ?? '', said, operation, endpoint);
  return refusalError(
    { status, said, headers: failure.headers, midway: failure.status === null },
    diagnosis,
    operation,
  );
}
