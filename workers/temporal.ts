import { InputError, messageOf } from '../schemas/errors.js';
import { leaseServer } from './embedded/lease.js';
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
  if (namesOutsideServer(env)) return outsideServer(env);
  const { address, release } = await leaseServer({ home, env, notify });
  return { embedded: true, namespace: DEFAULT_NAMESPACE, connectionOptions: { address }, close: release };
}

async function outsideServer(env: NodeJS.ProcessEnv): Promise<TemporalServer> {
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
