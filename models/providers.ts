import type { Options } from '../schemas/options.js';
import { agent } from './agent/index.js';
import { anthropic } from './anthropic/index.js';
import { ModelError } from './errors.js';
import { openai } from './openai/index.js';
import type { ClientSettings, ModelClient, Provider } from './provider.js';

export type ProviderName = Options['provider'];

/** The catalog is the one provider that calls no model. */
export const MODEL_PROVIDERS: Record<Exclude<ProviderName, 'catalog'>, Provider> = { anthropic, openai, agent };

export function providerOf(name: ProviderName): Provider {
  if (name === 'catalog') throw new Error('the catalog calls no model');
  return MODEL_PROVIDERS[name];
}

export interface Connect {
  (name: ProviderName): Promise<ModelClient>;
  serverOf: (name: ProviderName, model: string) => string | null;
}

/** Gives each provider's client, which is made when a run first needs it. */
export function createConnector(settings: ClientSettings): Connect {
  const clients = new Map<ProviderName, Promise<ModelClient>>();
  const serverOf: Connect['serverOf'] = (name, model) => providerOf(name).serverOf?.(settings.env, model) ?? null;
  const connect = async (name: ProviderName): Promise<ModelClient> => {
    const provider = providerOf(name);
    const variable = provider.missingKey(settings.env);
    if (variable) {
      const message = `the worker has no key for the ${name} provider: set ${variable} where it runs`;
      throw new ModelError('auth', message, { scope: 'account' });
    }
    const client = clients.get(name) ?? provider.connect(settings);
    clients.set(name, client);
    return client;
  };
  return Object.assign(connect, { serverOf });
}
