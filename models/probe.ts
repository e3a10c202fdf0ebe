import { REPLY_CONTRACTS, type ModelRequest } from '../schemas/model.js';
import { readJson } from './parse-reply.js';
import { maxTokensFor, type RoleCall } from './request.js';

export const PROBE_MESSAGE = 'This is a test, with no prompt and no spans. Answer with every list empty.';

/** A call like `request` but for the user's prompt. If this one fails too, the prompt was not the cause. */
export const probeCall = (request: ModelRequest): RoleCall<unknown> => ({
  request: { ...request, maxTokens: Math.min(request.maxTokens, maxTokensFor(0)), user: PROBE_MESSAGE },
  ids: [],
  read: (reply) => readJson<unknown>(reply, REPLY_CONTRACTS[request.role]),
});
