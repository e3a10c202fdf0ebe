import type {
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
  FastifyBaseLogger,
} from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import type { KeyRole } from '../schemas/keys.js';
import type { Limits } from '../schemas/limits.js';
import type { Access } from '../services/access.js';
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

export interface TrafficLimits {
  /** For each key, or for each address where there is no key. */
  requestsPerMinute: number;
  /** Wrong keys from one address. */
  failedSignInsPerMinute: number;
  maxUploadBytes: number;
}

export interface AppContext extends Monitoring {
  services: Services;
  traffic: TrafficLimits;
  /** They hold for every caller. */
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
    caller: Access & { keysRequired: boolean };
    /** The code of the problem that it was answered with, for the log. */
    problemCode: string | undefined;
  }

  interface FastifyContextConfig {
    /** What the key must be. `admin` passes everywhere, and `any` takes every key. */
    role?: KeyRole | 'any';
    /** On a route that needs no key: a key that is sent all the same sets `caller`. */
    takesKey?: boolean;
    /** Never rate-limited: a supervisor restarts a process that refuses it. */
    isHealthCheck?: boolean;
  }
}
