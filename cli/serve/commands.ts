import { type Command, Option } from 'commander';
import { KEY_ROLES, type KeyRole } from '../../schemas/keys.js';
import { configFlag, jsonFlag, withRunFlags } from '../flags.js';
import type { LimitFlags } from './limits.js';
import type { ServeFlags } from './settings.js';

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

/** A flag that its `SAYSO_*` variable can also give. `serveSettings` validates the values. */
function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`SAYSO_${option.name().replaceAll('-', '_').toUpperCase()}`);
}

const LIMITS = {
  '--own-runs': 'a key sees only what it or its team submitted',
  '--providers <names>': 'the providers that may be used, such as anthropic,openai',
  '--models <ids>': 'the models that may be used; a last * stands for any ending',
  '--loosest-gate <gate>': 'the loosest gate that may be used: ask, skip or accept',
  '--daily-spend <usd>': 'the most that model calls may cost in a day of UTC',
};
const KEY_LIMITS = { '--team <name>': "the key sees only the work of this team's keys", ...LIMITS };

/** `withLimits` validates the values. */
function withLimitFlags(command: Command, limits: Record<string, string>): Command {
  for (const [flags, description] of Object.entries(limits)) command.option(flags, description);
  return command;
}

const withProcessFlags = (command: Command): Command =>
  command
    .addOption(setting('--grace <duration>', 'how long work in flight gets to finish at shutdown (default: 45s)'))
    .option('--retention <duration>', 'purge what ended longer ago than this, such as 30d (default: keep all)')
    .addOption(setting('--log-level <level>', 'the least that is logged (default: info)').choices(LOG_LEVELS))
    .addOption(configFlag());

function withApiFlags(command: Command): Command {
  command
    .addOption(setting('--port <number>', 'the port; 0 picks a free one (default: 8787)'))
    .addOption(setting('--host <address>', 'the address; beyond loopback it needs a key (default: 127.0.0.1)'))
    .addOption(setting('--rate-limit <requests>', 'requests a minute for each key or address (default: 60000)'))
    .addOption(setting('--sign-in-limit <requests>', 'wrong keys a minute from each address (default: 30)'))
    .addOption(setting('--max-upload <MiB>', 'the largest corpus that may be uploaded (default: 2048)'));
  return withProcessFlags(withRunFlags(withLimitFlags(command, LIMITS)));
}

export function addServeCommands(program: Command): void {
  const run = (parts: { api: boolean; worker: boolean }) => async (flags: ServeFlags) =>
    (await import('./serve.js')).serveCommand(parts, flags);

  withApiFlags(program.command('serve'))
    .description('run the HTTP API, the review console and a worker')
    .action(run({ api: true, worker: true }));

  withApiFlags(program.command('api'))
    .description('run the HTTP API alone, on an outside Temporal and PostgreSQL')
    .action(run({ api: true, worker: false }));

  const worker = program
    .command('worker')
    .description('run a worker alone, on an outside Temporal and PostgreSQL')
    .option('--concurrency <calls>', 'model calls in flight (default: 8)')
    .addOption(setting('--health-port <number>', 'serve /healthz, /readyz and /metrics on this port'))
    .addOption(setting('--health-host <address>', 'the address for that port (default: 127.0.0.1)'));
  withProcessFlags(worker).action(run({ api: false, worker: true }));

  addKeysCommands(program.command('keys').description("create, limit, list and revoke the service's API keys"));
}

function addKeysCommands(keys: Command): void {
  type Flags = LimitFlags & { json?: boolean };
  withLimitFlags(keys.command('create'), KEY_LIMITS)
    .description('make a key and print it, once')
    .argument('<name>', 'who the audit trail will name')
    .addOption(new Option('--role <role>', 'what the key may do').choices(KEY_ROLES).makeOptionMandatory())
    .addOption(jsonFlag())
    .action(async (name: string, flags: Flags & { role: KeyRole }) =>
      (await import('./keys.js')).createKey(name, flags),
    );

  const limit = withLimitFlags(keys.command('limit'), KEY_LIMITS)
    .description("change a key's limits, on running services too; --no-team, --no-models and so on lift one")
    .argument('<name>', "the key's name")
    .addOption(jsonFlag())
    .action(async (name: string, flags: Flags) => (await import('./keys.js')).limitKey(name, flags));
  for (const flags of Object.keys(KEY_LIMITS))
    limit.addOption(new Option(flags.replace(/^--(\S+).*/, '--no-$1')).hideHelp());

  keys
    .command('list', { isDefault: true })
    .description('list the keys, without their secrets')
    .addOption(jsonFlag())
    .action(async (flags: Flags) => (await import('./keys.js')).listKeys(flags));

  keys
    .command('revoke')
    .description('stop a key from working, on running services too')
    .argument('<name>', "the key's name")
    .addOption(jsonFlag())
    .action(async (name: string, flags: Flags) => (await import('./keys.js')).revokeKey(name, flags));
}
