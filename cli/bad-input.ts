import { InputError } from '../schemas/errors.js';

/** The service layer and a remote service both mark a mistake in the request with its HTTP status. */
export function isBadInput(error: unknown): boolean {
  return error instanceof InputError || [400, 404, 413, 415, 422].includes((error as { status?: number }).status ?? 0);
}
