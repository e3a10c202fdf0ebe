import { randomUUID } from 'node:crypto';
import Fastify, { type FastifyBaseLogger, type FastifyError, type FastifyReply, LogController } from 'fastify';
import { validatorCompiler, type ZodTypeProvider } from 'fastify-type-provider-zod';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';
import type { App, Monitoring } from './context.js';
import { answerError, noSuchRoute, sendProblem, unsupportedType } from './problems.js';
import { ServiceError } from '../services/errors.js';

/** JSON may spell one byte of a prompt as six, `\u0041`. The seventh part is room for the rest of the body. */
const MAX_BODY_BYTES = 7 * MAX_PROMPT_BYTES;
const IDLE_SOCKET_MS = 10 * 60_000;

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'] as const;

const SAFETY_HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    ...['script', 'style', 'connect', 'img'].map((kind) => `${kind}-src 'self'`),
    ...['base-uri', 'form-action', 'frame-ancestors'].map((directive) => `${directive} 'none'`),
  ].join('; '),
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'no-referrer',
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'cache-control': 'no-store',
};

/** A server with no routes yet: its parsing, validation, problems, headers and log. */
export function createBase({ health, metrics, log }: Monitoring): App {
  const loggerInstance: FastifyBaseLogger = log;
  const app = Fastify({
    loggerInstance,
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    bodyLimit: MAX_BODY_BYTES,
    connectionTimeout: IDLE_SOCKET_MS,
    return503OnClosing: false,
    frameworkErrors: (_error, _request, reply) =>
      void sendProblem(reply, new ServiceError(400, 'invalid_request', 'the URL is malformed')),
  }).withTypeProvider<ZodTypeProvider>();

  app.decorateRequest('caller');
  app.decorateRequest('problemCode');
  app.setValidatorCompiler(validatorCompiler);
  // Response schemas type and document. Encoding through them would drop parts of an audit event, and so its hash.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  app.setErrorHandler((error: FastifyError, _request, reply) => answerError(error, reply, health));
  app.setNotFoundHandler((_request, reply) => sendProblem(reply, unrouted(app, reply)));
  acceptJson(app);

  app.addHook('onRequest', (request, reply, done) => {
    reply.headers(SAFETY_HEADERS).header('x-request-id', request.id);
    done();
  });
  app.addHook('onSend', (_request, reply, _payload, done) => {
    // A connection that was busy when the drain began would otherwise stay open and hold it up.
    if (health.draining) reply.header('connection', 'close');
    done();
  });
  app.addHook('onResponse', (request, { statusCode: status, elapsedTime }, done) => {
    // The route's pattern and never the URL, which is the client's text.
    const { url: route = 'unknown', config } = request.routeOptions;
    const labels = { method: request.method, route, status };
    metrics.onRequest(labels, elapsedTime);
    const id = status < 400 ? (request.params as { id?: string }).id : undefined;
    const line = { ...labels, ms: Math.round(elapsedTime), id, by: request.caller?.name, code: request.problemCode };
    request.log[config.role || status >= 400 ? 'info' : 'debug'](line, 'request');
    done();
  });
  return app;
}

/** 405 if the path takes other methods, and otherwise 404. */
function unrouted(app: App, reply: FastifyReply): ServiceError {
  const { method, url } = reply.request;
  const allowed = METHODS.filter((other) => app.findRoute({ method: other, url }));
  // A route that finds no file ends here too.
  if (allowed.length === 0 || allowed.some((other) => other === method)) return noSuchRoute();
  reply.header('allow', allowed.join(', '));
  return new ServiceError(405, 'method_not_allowed', `this path takes ${allowed.join(', ')}, and not ${method}`);
}

/** An empty body is no body, whatever type it claims. */
function acceptJson(app: App): void {
  const utf8 = new TextDecoder('utf-8', { fatal: true });
  app.removeAllContentTypeParsers();
  app.addContentTypeParser<Buffer>('application/json', { parseAs: 'buffer' }, (_request, body, done) => {
    let parsed: unknown;
    try {
      parsed = body.length > 0 ? JSON.parse(utf8.decode(body)) : undefined;
    } catch (error) {
      const cause = error instanceof SyntaxError ? `JSON: ${error.message}` : 'UTF-8';
      return done(new ServiceError(400, 'invalid_json', `the body is not valid ${cause}`));
    }
    done(null, parsed);
  });
  app.addContentTypeParser<Buffer>('*', { parseAs: 'buffer' }, (request, body, done) =>
    done(body.length > 0 && !request.is404 ? unsupportedType('application/json') : null),
  );
}
