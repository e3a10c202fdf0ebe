// Each check loads what it tests, so that a part which can't load fails alone.
import manifest from '../../package.json' with { type: 'json' };
import { providerOf } from '../../models/providers.js';
import { pathFrom } from '../../sources/paths.js';
import { isOlder } from '../../workers/embedded/versions.js';
import { openTemporal, requireNamespace } from '../../workers/temporal.js';
import type { Environment } from '../settings.js';
import { hint, plural } from '../terminal.js';
import { withKeys } from '../webhook-secrets.js';

export interface Finding {
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  detail: string;
  remedy?: string;
}

const CALL_TIMEOUT_MS = 60_000;
const ok = (detail: string): Finding => ({ status: 'ok', detail });

export async function checkNode(version = process.versions.node): Promise<Finding> {
  const least = `${manifest.engines.node.replace('>=', '')}.0`;
  if (isOlder(version, least))
    return { status: 'failed', detail: `Node ${version} is too old`, remedy: `Install Node ${least} or later.` };
  await Promise.all([import('libsql'), import('@temporalio/core-bridge')]);
  return ok(`sayso ${manifest.version} on Node ${version}, ${process.platform}-${process.arch}`);
}

export function checkConfig({ configPath, receivers, ignoresWebhooks }: Environment): Finding {
  if (!configPath) return ok('no config file; the defaults apply');
  const path = pathFrom('.', configPath);
  if (ignoresWebhooks) {
    const remedy = 'If you want them sent, name the file with --config or SAYSO_CONFIG.';
    return { status: 'warning', detail: `${path} is valid, but its webhooks are ignored`, remedy };
  }
  withKeys(receivers, process.env);
  return ok(receivers.length > 0 ? `${path}, with ${plural(receivers.length, 'webhook')}` : path);
}

/** It migrates nothing: other processes may be at work on the store. */
export async function checkStore(environment: Environment): Promise<Finding> {
  const { inspectStore } = await import('../../store/inspect.js');
  const { version, latest } = await inspectStore(environment);
  const place = environment.databaseUrl ? 'PostgreSQL at SAYSO_DATABASE_URL' : `SQLite in ${environment.home}`;
  if (version > latest)
    return { status: 'failed', detail: `${place} was written by a newer sayso`, remedy: 'Upgrade sayso.' };
  if (version === latest || version === 0) return ok(version === 0 ? `${place}, still empty` : place);
  const remedy = 'Back it up. The next command that uses it migrates it, and an older sayso then refuses it.';
  return { status: 'warning', detail: `${place} has schema version ${version} of ${latest}`, remedy };
}

export async function checkTemporal({ home }: Environment): Promise<Finding> {
  const temporal = await openTemporal({ home, notify: hint });
  try {
    const { Client, Connection } = await import('@temporalio/client');
    const { embedded, namespace, connectionOptions } = temporal;
    const connection = Connection.lazy(connectionOptions);
    await requireNamespace(new Client({ connection, namespace }), connectionOptions.address).finally(() =>
      connection.close(),
    );
    return ok(
      embedded ? 'the embedded server starts and answers' : `namespace ${namespace} at ${connectionOptions.address}`,
    );
  } finally {
    await temporal.close();
  }
}

export async function checkProvider({ setupFor, model: settings }: Environment, call: boolean): Promise<Finding> {
  const { provider: name, model } = setupFor().options;
  if (name === 'catalog' || name === 'agent' || !model) return ok(`${name}, which needs no key`);
  const provider = providerOf(name);
  const variable = provider.missingKey(settings.env);
  if (variable) {
    const remedy = `Set ${variable}, or use --provider agent, which needs none.`;
    return { status: 'failed', detail: `${name} has no key`, remedy };
  }
  const client = await provider.connect({ ...settings, timeoutMs: settings.timeoutMs ?? CALL_TIMEOUT_MS });
  if (!call) return ok(`${name} is set up for ${model}, which was not called`);
  await client.sendText({ model, maxTokens: 16, system: '', user: 'Reply with the word ok.' });
  return ok(`${model} answers through ${name}`);
}
