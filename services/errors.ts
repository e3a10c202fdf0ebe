import { promptProblem } from '../schemas/prompt.js';

export { isOutage } from '../store/outage.js';

/** A request that the service turns down. `code` is stable, and `status` is the HTTP status that suits it. */
export class ServiceError extends Error {
  override name = 'ServiceError';

  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    /** Further members of the problem document. */
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

export const notFound = (kind: string, id: string): ServiceError =>
  new ServiceError(404, 'not_found', `there is no ${kind} ${JSON.stringify(id.slice(0, 100))}`);

export const invalidRequest = (message: string): ServiceError => new ServiceError(400, 'invalid_request', message);

export const keyReused = (): ServiceError =>
  new ServiceError(409, 'idempotency_conflict', 'this Idempotency-Key was used for another request; use a new key');

export const agentRefused = (what: string): ServiceError =>
  new ServiceError(
    400,
    'invalid_request',
    `${what} can't use the agent provider, whose tasks only a local sayso refine or sayso mcp hands out; name another provider`,
  );

export function requirePrompt(prompt: string): void {
  const problem = promptProblem(prompt);
  if (problem) throw new ServiceError(problem.code === 'prompt_too_large' ? 413 : 400, problem.code, problem.message);
}
