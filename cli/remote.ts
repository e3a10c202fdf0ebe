import { type Client, createClient } from '../api/client.js';
import { InputError } from '../schemas/errors.js';
import type { RunOptions } from '../schemas/options.js';
import type { Environment } from './settings.js';

export function remoteClient(url: string): Client {
  if (!/^https?:\/\/[^/]/.test(url) || !URL.canParse(url)) {
    throw new InputError(`--server: "${url}" won't do: expected a URL such as http://127.0.0.1:8787`);
  }
  return createClient({ url, key: process.env.SAYSO_API_KEY || undefined });
}

/** The settings that travel with a request. Rules, prices and pace are the service's own. */
export function requestOptionsOf({ settings }: Environment): RunOptions {
  const { concurrency, requestsPerMinute, ...options } = settings;
  return options;
}
