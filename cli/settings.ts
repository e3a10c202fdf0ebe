import { hash } from 'node:crypto';
import { homedir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { priceOf } from '../models/pricing.js';
import { providerOf } from '../models/providers.js';
import { Settings } from '../schemas/config.js';
import { InputError } from '../schemas/errors.js';
import type { Limits } from '../schemas/limits.js';
import { durationMs, type Options, resolveOptions, type RunOptions, type Setup } from '../schemas/options.js';
import type { Receiver } from '../schemas/webhook.js';
import type { StoreLocation } from '../store/index.js';
import type { ModelSettings } from '../workers/worker.js';
import { loadConfig } from './config.js';
import { atTerminal } from './terminal.js';

/** Everything that a command which touches the store needs to know. */
export interface Environment extends StoreLocation {
  settings: Settings;
  /** The config file's, for a service. */
  limits: Limits;
  configPath: string | null;
  receivers: Receiver[];
  /** The config has webhooks, but nobody named it. */
  ignoresWebhooks: boolean;
  model: ModelSettings;
  /** Lays a request's options over the settings, and those over the command's own defaults. */
  setupFor: (options?: RunOptions, defaults?: RunOptions) => Setup;
}

/** Commander's parsed flags. */
export type SettingFlags = { config?: string } & Partial<Record<keyof Settings, string | boolean>>;

const DEFAULT_CONCURRENCY = 8;
const NUMERIC = new Set(['minConfidence', 'concurrency', 'requestsPerMinute']);
const BOOLEAN = new Set(['reviewUnresolved', 'cache']);
const TRUTHS: Record<string, boolean> = { true: true, 1: true, false: false, 0: false };

/** The gate of a run for which nobody names one, given what they did choose. */
export type DefaultGate = (chosen: RunOptions) => RunOptions['gate'];

/** Settings come from flags, then `SAYSO_*` variables, then the config file. */
export async function loadEnvironment(flags: SettingFlags, gateFor?: DefaultGate): Promise<Environment> {
  const {
    rules = [],
    disabledRules = [],
    prices,
    limits = {},
    webhooks = [],
    ...config
  } = await loadConfig(flags.config);
  // A config that was only found may have come with a cloned repository, and must not make a command post anywhere.
  const isOperators = Boolean(flags.config ?? process.env.SAYSO_CONFIG);
  const settings: Record<string, unknown> = {};
  for (const [name, schema] of Object.entries(Settings.shape)) {
    const { option, variable } = spellingsOf(name);
    // Commander sets `cache` to true unless --no-cache is given, which is no choice of the user's.
    const flag = name === 'cache' && flags.cache === true ? undefined : flags[name as keyof Settings];
    const given = flag ?? (process.env[variable] || undefined);
    const parsed = schema.safeParse(given === undefined ? config[name as keyof Settings] : typed(name, given));
    if (!parsed.success) {
      const place = flag === undefined ? variable : option;
      throw new InputError(`${place}: "${given}" won't do: ${parsed.error.issues[0]?.message}`);
    }
    if (parsed.data !== undefined) settings[name] = parsed.data;
  }

  const { env } = process;
  const fromEnv = { provider: env.SAYSO_PROVIDER, model: env.SAYSO_MODEL };
  if (modelIsAnothers([flags, fromEnv, config])) delete settings.model;
  return {
    home: resolve(env.SAYSO_HOME || join(homedir(), '.sayso')),
    databaseUrl: env.SAYSO_DATABASE_URL || undefined,
    settings,
    limits,
    configPath: config.path,
    receivers: isOperators
      ? webhooks.map((webhook) => ({ ...webhook, id: hash('sha256', webhook.url).slice(0, 16) }))
      : [],
    ignoresWebhooks: !isOperators && webhooks.length > 0,
    model: {
      env,
      timeoutMs: modelTimeoutMs(env.SAYSO_MODEL_TIMEOUT),
      concurrency: (settings as Settings).concurrency ?? DEFAULT_CONCURRENCY,
    },
    setupFor(requested = {}, ownDefaults = {}) {
      const gate = gateFor?.({ ...settings, ...requested });
      const options = resolveOptions({ gate }, ownDefaults, settings, requested);
      if (modelIsAnothers([requested, settings])) options.model = null;
      // Whoever is calling answers, whatever model the settings name, so no other agent's reply may stand in.
      if (options.provider === 'agent') Object.assign(options, { model: null, cache: false });
      options.model = modelOf(options);
      const usual = (settings as Settings).minConfidence ?? 0;
      if (options.minConfidence < usual) options.usualMinConfidence = usual;
      return { options, rules, disabledRules, price: priceOf(options, prices) };
    },
  };
}

/** Whether the first layer to name a model names it beside a provider that an earlier layer replaces with another. */
function modelIsAnothers(layers: { provider?: unknown; model?: unknown }[]): boolean {
  const chosen = layers.find(({ provider }) => provider)?.provider;
  const meant = layers.find(({ model }) => model)?.provider;
  return Boolean(meant) && meant !== chosen && ![meant, chosen].includes('catalog');
}

function modelOf({ provider, model }: Options): string | null {
  if (provider === 'catalog') return null;
  const chosen = model ?? providerOf(provider).defaultModel;
  if (chosen) return chosen;
  throw new InputError(
    `the ${provider} provider has no default model: name one with --model, or as the option "model"`,
  );
}

/** `minConfidence` is `--min-confidence` and `SAYSO_MIN_CONFIDENCE`. */
export function spellingsOf(name: string): { option: string; variable: string } {
  const words = name.replace(/[A-Z]/g, '-$&').toLowerCase();
  return { option: `--${words}`, variable: `SAYSO_${words.replaceAll('-', '_').toUpperCase()}` };
}

function typed(name: string, given: string | boolean): unknown {
  if (typeof given !== 'string') return given;
  if (NUMERIC.has(name)) return given.trim() === '' || Number.isNaN(Number(given)) ? given : Number(given);
  return BOOLEAN.has(name) ? (TRUTHS[given.toLowerCase()] ?? given) : given;
}

const LONGEST_MODEL_TIMEOUT_MS = 6 * 3_600_000;

function modelTimeoutMs(given: string | undefined): number | undefined {
  if (!given) return undefined;
  const ms = durationMs(given);
  if (ms > 0 && ms <= LONGEST_MODEL_TIMEOUT_MS) return ms;
  throw new InputError(`SAYSO_MODEL_TIMEOUT: "${given}" won't do: expected a duration such as 90s, up to 6h`);
}

/** For a single prompt: ask where there is a person to answer. */
export const defaultGate = (): 'ask' | 'skip' => (atTerminal() ? 'ask' : 'skip');

/** A service's run waits for people only where its caller can expect that: a plain catalog run finishes at once. */
export const serviceGate: DefaultGate = ({ provider = 'catalog', minConfidence, reviewUnresolved }) =>
  provider === 'catalog' && minConfidence === undefined && !reviewUnresolved ? 'skip' : 'ask';

/** Refuses, before anything starts, a command that would call the model without a key. */
export function requireKey({ setupFor, model }: Environment): void {
  const { provider } = setupFor().options;
  const variable = provider !== 'catalog' && providerOf(provider).missingKey(model.env);
  if (variable)
    throw new InputError(`the ${provider} provider needs a key: set ${variable}, or use --provider catalog`);
}

/** The same for a model that answers or judges responses, for which the catalog is no way out. */
export function requireKeyFor(provider: Options['provider'], { model }: Environment): void {
  const variable = providerOf(provider).missingKey(model.env);
  if (variable) throw new InputError(`the ${provider} provider needs a key: set ${variable}`);
}

/** Who the audit trail names for what is done on the command line. */
export function localUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no entry in /etc/passwd.
    return `user ${process.getuid?.() ?? 'unknown'}`;
  }
}
