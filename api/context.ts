import type {
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
  FastifyBaseLogger,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { Me } from '../schemas/http.js';
import type { KeyRole } from '../schemas/keys.js';
import type { Health } from './health.js';
import type { Logger } from './log.js';
import type { Metrics } from './metrics.js';
import type { Services } from '../services/index.js';

/** What every process that listens has, a worker included. */
export interface Monitoring {
  health: Health;
  metrics: Metrics;
  log: Logger;
}

export interface Limits {
  /** For each key, or for each address where there is no key. */
  requestsPerMinute: number;
  /** Wrong keys from one address. */
  failedSignInsPerMinute: number;
  maxUploadBytes: number;
}

export interface AppContext extends Monitoring {
  services: Services;
  limits: Limits;
  /** Who the audit trail names while the store has no keys. Null beyond loopback, where a key is always needed. */
  keylessUser: string | null;
}

export type App = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  ZodTypeProvider
>;

declare module 'fastify' {
  interface FastifyRequest {
    /** Set on the routes that name a `role`. */
    caller: Me;
    /** The code of the problem that it was answered with, for the log. */
    problemCode: string | undefined;
  }

  interface FastifyContextConfig {
    /** What the key must be. `admin` passes everywhere, and `any` takes every key. */
    role?: KeyRole | 'any';
    /** Never rate-limited: a supervisor restarts a process that refuses it. */
    isHealthCheck?: boolean;
  }
}
