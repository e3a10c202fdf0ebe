import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply } from 'fastify';
import { InputError } from '../schemas/errors.js';
import type { Problem } from '../schemas/http.js';
import { isOutage, ServiceError } from '../services/errors.js';
import type { Health } from './health.js';

export const PROBLEM_TYPE = 'application/problem+json';
const MAX_ERRORS = 10;
const MAX_QUOTED = 300;
const RETRY_SECONDS = 2;

export const noSuchRoute = (): ServiceError =>
  new ServiceError(404, 'not_found', 'there is nothing here; /docs lists the routes');

/** A 400 that names each wrong place. Messages may quote the request, so they are cut short. */
export function invalidRequest(issues: { path: string; message: string }[]): ServiceError {
  const errors = issues
    .slice(0, MAX_ERRORS)
    .map(({ path, message }) => ({ path: path.slice(0, MAX_QUOTED), message: message.slice(0, MAX_QUOTED) }));
  const detail = errors.map(({ path, message }) => `${path}: ${message}`).join('; ');
  return new ServiceError(400, 'invalid_request', detail, { errors });
}

export function sendProblem(reply: FastifyReply, { status, code, message, details }: ServiceError): FastifyReply {
  const title = STATUS_CODES[status] ?? 'Error';
  const problem: Problem = { type: 'about:blank', title, status, code, detail: message, ...details };
  if (status === 401) reply.header('www-authenticate', 'Bearer realm="sayso"');
  if (status === 503) reply.header('retry-after', RETRY_SECONDS);
  reply.request.problemCode = code;
  return reply.removeHeader('content-disposition').code(status).type(PROBLEM_TYPE).send(JSON.stringify(problem));
}

/** The one error handler. What a client is not to blame for, it is told nothing about. */
export async function answerError(error: FastifyError, reply: FastifyReply, health: Health): Promise<FastifyReply> {
  const refusal = refusalOf(error, reply.request.routeOptions.bodyLimit);
  if (refusal) return sendProblem(reply, refusal);
  reply.log.error({ err: error }, 'a request failed');
  if (isOutage(error)) return sendProblem(reply, health.storeDown());
  await health.check();
  const detail = `the service failed; its log has more under the request id ${reply.request.id}`;
  return sendProblem(reply, health.refusal() ?? new ServiceError(500, 'internal_error', detail));
}

function refusalOf(error: Error, bodyLimit: number): ServiceError | null {
  if (error instanceof ServiceError) return error;
  if (error instanceof InputError) return new ServiceError(422, 'invalid_input', error.message);
  const { validation, validationContext, statusCode = 500 } = error as FastifyError;
  if (validation && validationContext === 'params') return new ServiceError(404, 'not_found', 'there is no such id');
  if (validation) {
    const whole = validationContext === 'querystring' ? 'query' : (validationContext ?? 'body');
    return invalidRequest(
      validation.map(({ instancePath, message = 'is not valid' }) => ({
        path: instancePath.slice(1).replaceAll('/', '.') || whole,
        message,
      })),
    );
  }
  if (statusCode === 413)
    return new ServiceError(413, 'body_too_large', `the body is over the limit of ${bodyLimit / 2 ** 20} MiB`);
  if (statusCode === 415) return unsupportedType('application/json');
  if (statusCode === 403 || statusCode === 404) return noSuchRoute();
  return statusCode < 500 ? new ServiceError(statusCode, 'invalid_request', 'the request is malformed') : null;
}

export const unsupportedType = (expected: string): ServiceError =>
  new ServiceError(415, 'unsupported_media_type', `send the body with Content-Type: ${expected}`);
