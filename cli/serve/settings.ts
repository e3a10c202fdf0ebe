import type { TrafficLimits } from '../../api/context.js';
import { MAX_FILE_BYTES } from '../../sources/limits.js';
import { InputError } from '../../schemas/errors.js';
import { durationMs } from '../../schemas/options.js';
import { namesOutsideServer } from '../../workers/temporal.js';
import { type SettingFlags, spellingsOf } from '../settings.js';
import type { LimitFlags } from './limits.js';

type Name =
  'port' | 'host' | 'healthPort' | 'healthHost' | 'rateLimit' | 'signInLimit' | 'maxUpload' | 'grace' | 'logLevel';
export type ServeFlags = SettingFlags & LimitFlags & Partial<Record<Name, string>>;

export interface Address {
  host: string;
  port: number;
}

export interface ServeSettings {
  address: Address;
  /** Where a worker alone serves its health, if anywhere. */
  healthAddress: Address | null;
  traffic: TrafficLimits;
  graceMs: number;
  logLevel: string;
}

const LOOPBACK = '127.0.0.1';
const MIB = 1024 * 1024;
const PORTS = { min: 0, max: 65_535 };
const RATES = { min: 1, max: 1_000_000_000 };
const LONGEST_GRACE_MS = 60 * 60_000;

export function serveSettings(flags: ServeFlags): ServeSettings {
  function refuse(name: Name, expected: string): never {
    const { option, variable } = spellingsOf(name);
    const place = process.env[variable] === flags[name] ? variable : option;
    throw new InputError(`${place}: "${flags[name]}" won't do: expected ${expected}`);
  }

  function whole(name: Name, byDefault: number, { min, max }: typeof PORTS): number {
    const given = flags[name];
    if (!given) return byDefault;
    if (/^\d+$/.test(given) && Number(given) >= min && Number(given) <= max) return Number(given);
    return refuse(name, `a whole number from ${min} to ${max}`);
  }

  const graceMs = durationMs(flags.grace || '45s');
  if (!(graceMs <= LONGEST_GRACE_MS)) refuse('grace', 'a duration such as 45s, up to 1h');
  const maxUploadMib = MAX_FILE_BYTES / MIB;
  return {
    address: { host: flags.host || LOOPBACK, port: whole('port', 8787, PORTS) },
    healthAddress: flags.healthPort
      ? { host: flags.healthHost || LOOPBACK, port: whole('healthPort', 0, PORTS) }
      : null,
    traffic: {
      requestsPerMinute: whole('rateLimit', 60_000, RATES),
      failedSignInsPerMinute: whole('signInLimit', 30, RATES),
      maxUploadBytes: whole('maxUpload', maxUploadMib, { min: 1, max: maxUploadMib }) * MIB,
    },
    graceMs,
    logLevel: flags.logLevel || 'info',
  };
}

/** Processes that share no disk can share neither SQLite nor the embedded server. */
export function requireOutsideServers(command: string, { env } = process): void {
  const missing = [
    ...(namesOutsideServer(env) ? [] : ['TEMPORAL_ADDRESS']),
    ...(env.SAYSO_DATABASE_URL ? [] : ['SAYSO_DATABASE_URL']),
  ];
  if (missing.length === 0) return;
  throw new InputError(
    `sayso ${command} needs an outside Temporal and PostgreSQL: set ${missing.join(' and ')}, or use sayso serve on one machine`,
  );
}
