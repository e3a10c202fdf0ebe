import { InputError, messageOf } from '../schemas/errors.js';
import { leaseServer } from './embedded/lease.js';
import type { Client } from '@temporalio/client';
import type { NativeConnectionOptions } from '@temporalio/worker';

/** Fits both `NativeConnection.connect` and `Connection.lazy`. */
export type ConnectionOptions = { address: string } & Pick<NativeConnectionOptions, 'tls' | 'apiKey' | 'metadata'>;

export interface TemporalServer {
  embedded: boolean;
  namespace: string;
  connectionOptions: ConnectionOptions;
  /** Lets go of the server. For the last user of an embedded one, it returns once the server is gone. */
  close(): Promise<void>;
}

export interface TemporalOptions {
  home: string;
  env?: NodeJS.ProcessEnv;
  /** Told about installs and restarts, a line at a time. */
  notify?: (message: string) => void;
}

const DEFAULT_NAMESPACE = 'default';

const ALWAYS_VERIFIED =
  "TEMPORAL_TLS_DISABLE_HOST_VERIFICATION has no effect: Temporal's SDK always verifies the server. " +
  'Name its CA in TEMPORAL_TLS_SERVER_CA_CERT_PATH, and the name on its certificate in TEMPORAL_TLS_SERVER_NAME.';

// A default profile in the user's temporal.toml is not enough: it was likely written for another project.
const OUTSIDE_SERVER_VARIABLES = ['TEMPORAL_ADDRESS', 'TEMPORAL_PROFILE', 'TEMPORAL_CONFIG_FILE'];

export const namesOutsideServer = (env: NodeJS.ProcessEnv): boolean =>
  OUTSIDE_SERVER_VARIABLES.some((name) => env[name]);

/**
 * The server that the environment names, or else the embedded one of `home`, started if need be.
 * The boot begins before the first wait for I/O, so a caller can load the SDK in the meantime.
 */
export async function openTemporal(options: TemporalOptions): Promise<TemporalServer> {
  const { home, env = process.env, notify = () => {} } = options;
  if (namesOutsideServer(env)) return outsideServer(env, notify);
  const { address, release } = await leaseServer({ home, env, notify });
  return { embedded: true, namespace: DEFAULT_NAMESPACE, connectionOptions: { address }, close: release };
}

async function outsideServer(env: NodeJS.ProcessEnv, notify: (message: string) => void): Promise<TemporalServer> {
  if (/^(1|t|true)$/i.test(env.TEMPORAL_TLS_DISABLE_HOST_VERIFICATION ?? '')) notify(ALWAYS_VERIFIED);
  const { namespace = DEFAULT_NAMESPACE, connectionOptions } = await readSettings(env);
  const { address, tls, apiKey, metadata } = connectionOptions;
  if (!address) {
    throw new InputError(
      `the Temporal profile "${env.TEMPORAL_PROFILE || 'default'}" has no address; add one, set TEMPORAL_ADDRESS, ` +
        'or unset TEMPORAL_PROFILE and TEMPORAL_CONFIG_FILE to use the embedded server',
    );
  }
  return { embedded: false, namespace, connectionOptions: { address, tls, apiKey, metadata }, close: async () => {} };
}

async function readSettings(env: NodeJS.ProcessEnv) {
  const { loadClientConnectConfig } = await import('@temporalio/envconfig');
  // Compose passes an unset variable as an empty one, and an empty API key would switch TLS on.
  const variables = Object.entries(env).filter((entry): entry is [string, string] => Boolean(entry[1]));
  try {
    return loadClientConnectConfig({ overrideEnvVars: Object.fromEntries(variables) });
  } catch (cause) {
    throw new InputError(`cannot read the TEMPORAL_* settings: ${messageOf(cause)}`, { cause });
  }
}

const NAMESPACE_TIMEOUT_MS = 10_000;
/** By gRPC status. Temporal Cloud answers an unknown namespace as one that is forbidden. */
const NAMESPACE_PROBLEMS: Record<number, string> = {
  5: 'does not exist; create it, or set TEMPORAL_NAMESPACE',
  7: 'does not exist, or these credentials may not use it',
  16: 'needs credentials that were not given or not accepted',
};

/** Refuses a namespace that a worker could not poll, which would otherwise say so only as a raw status. */
export async function requireNamespace(client: Client, address: string): Promise<void> {
  const { namespace } = client.options;
  try {
    await client.withDeadline(Date.now() + NAMESPACE_TIMEOUT_MS, () =>
      client.workflowService.describeNamespace({ namespace }),
    );
  } catch (cause) {
    const problem = NAMESPACE_PROBLEMS[(cause as { code: number }).code] ?? `can't be used: ${messageOf(cause)}`;
    throw new Error(`the Temporal namespace "${namespace}" at ${address} ${problem}`, { cause });
  }
}

/**
 * The least time between an activity's heartbeats, which also bring it word of a cancellation. Temporal Cloud bills
 * each one, so wherever the server may be that, it is the longest that the heartbeat timeout allows.
 */
export const heartbeatIntervalOf = ({ tls }: ConnectionOptions): '2s' | '8s' => (tls ? '8s' : '2s');
