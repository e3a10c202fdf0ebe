import { createHash } from 'node:crypto';
import { isIPv4 } from 'node:net';
import rateLimit from '@fastify/rate-limit';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { App, AppContext } from './context.js';
import { ServiceError } from '../services/errors.js';

const MINUTE_MS = 60_000;

/** By its spelling alone: a name that merely resolves to loopback may be anyone's. */
export const isLoopback = (host: string): boolean =>
  ['localhost', '::1', '[::1]'].includes(host.toLowerCase()) || (isIPv4(host) && host.startsWith('127.'));

/** Checks every request's origin, key, role and rate before its body is read. */
export async function guardAccess(app: App, context: AppContext): Promise<void> {
  const { health, traffic, limits, keylessUser } = context;
  await app.register(rateLimit, { global: false, timeWindow: MINUTE_MS });
  const byAddress = limiter(app, 'requests', { max: traffic.requestsPerMinute });
  const byCaller = limiter(app, 'requests', {
    max: traffic.requestsPerMinute,
    keyGenerator: ({ caller, ip }) => (caller.keysRequired ? caller.name : ip),
  });
  const failures = limiter(app, 'wrong keys', { max: traffic.failedSignInsPerMinute });

  const { keys, access } = context.services;
  const provenKeys = new Set<string>();
  let closed = keylessUser === null;
  const needsKey = async (): Promise<boolean> => closed || ((await keys.everMade()) && (closed = true));

  async function identify(request: FastifyRequest, reply: FastifyReply): Promise<FastifyRequest['caller']> {
    if (!(await needsKey())) {
      refuseForeign(request);
      return { ...(await access.of({ name: keylessUser!, role: 'admin' }, limits)), keysRequired: false };
    }
    const [, secret] = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '') ?? [];
    if (!secret) {
      await byAddress(reply);
      throw new ServiceError(401, 'key_required', 'this service needs a key: send Authorization: Bearer KEY');
    }
    // A key that has worked is let past, so that one bad client behind a shared address locks out no other.
    const hash = createHash('sha256').update(secret).digest('hex');
    if (!provenKeys.has(hash)) await failures(reply, { increment: false });
    const key = await keys.find(secret);
    if (!key) {
      provenKeys.delete(hash);
      await failures(reply);
      throw new ServiceError(401, 'invalid_key', 'the key is unknown or revoked');
    }
    provenKeys.add(hash);
    return { ...(await access.of(key, limits)), keysRequired: true };
  }

  app.addHook('onRequest', async (request, reply) => {
    const { role, takesKey, isHealthCheck } = request.routeOptions.config;
    if (!role) {
      if (foreignPart(request) && !(await health.unlessStoreHangs(needsKey()))) refuseForeign(request);
      if (
        takesKey &&
        !health.refusal() &&
        (request.headers.authorization || !(await health.unlessStoreHangs(needsKey())))
      )
        request.caller = await health.unlessStoreHangs(identify(request, reply));
      return isHealthCheck ? undefined : byAddress(reply);
    }
    const refusal = health.refusal();
    if (refusal) throw refusal;
    const caller = (request.caller = await health.unlessStoreHangs(identify(request, reply)));
    await byCaller(reply);
    if (role !== 'any' && caller.role !== role && caller.role !== 'admin') {
      const needed = role === 'admin' ? role : `${role} or admin`;
      throw new ServiceError(403, 'forbidden', `this needs a key with the role ${needed}; yours has ${caller.role}`);
    }
  });
}

/** Without keys, these two headers are all that keeps a web page in the user's browser away from the service. */
function foreignPart({ hostname, headers: { host, origin } }: FastifyRequest): 'Host' | 'Origin' | null {
  if (!isLoopback(hostname)) return 'Host';
  return origin === undefined || origin === `http://${host}` ? null : 'Origin';
}

function refuseForeign(request: FastifyRequest): void {
  const header = foreignPart(request);
  if (!header) return;
  const detail = `a service with no keys refuses a foreign ${header}; use its loopback address, or run sayso keys create`;
  throw new ServiceError(403, `foreign_${header.toLowerCase()}`, detail);
}

/** Gives a function that counts a request, and throws a 429 once there are too many. */
function limiter(app: App, what: string, options: { max: number; keyGenerator?: (request: FastifyRequest) => string }) {
  const count = app.createRateLimit(options);
  return async (reply: FastifyReply, how?: { increment: false }): Promise<void> => {
    const usage = await count(reply.request, how);
    if (usage.isAllowed || !usage.isExceeded) return;
    reply.header('retry-after', usage.ttlInSeconds);
    const detail = `over the limit of ${options.max} ${what} a minute; try again in ${usage.ttlInSeconds} s`;
    throw new ServiceError(429, 'rate_limited', detail);
  };
}
