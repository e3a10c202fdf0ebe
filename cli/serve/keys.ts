import { InputError } from '../../schemas/errors.js';
import type { KeyRole } from '../../schemas/keys.js';
import type { KeyLimits } from '../../schemas/limits.js';
import { createStoreServices, type StoreServices } from '../../services/store-services.js';
import { openStore } from '../../store/index.js';
import { loadEnvironment } from '../settings.js';
import { table } from '../table.js';
import { hint, oneLine, print, printJson } from '../terminal.js';
import { describeLimits, type LimitFlags, withLimits } from './limits.js';

const NAME = /^[\p{L}\p{N}]([\p{L}\p{M}\p{N} .@_'+-]{0,98}[\p{L}\p{M}\p{N}.])?$/u;

interface Flags extends LimitFlags {
  json?: boolean;
}

async function withKeys<Result>(
  use: (keys: StoreServices['keys'], spend: StoreServices['spend']) => Promise<Result>,
): Promise<Result> {
  const store = await openStore(await loadEnvironment({}));
  const { keys, spend } = createStoreServices(store);
  return use(keys, spend).finally(() => store.close());
}

// What was typed may be the secret itself, so it isn't repeated.
const noSuchKey = (): InputError => new InputError('no key has that name; sayso keys list shows the names');

function limitsFor(role: KeyRole, present: KeyLimits, flags: LimitFlags): KeyLimits {
  const limits = withLimits(present, flags);
  if (role === 'admin' && (limits.ownRuns || limits.team))
    throw new InputError(
      "an admin key sees everybody's work, so it takes neither --own-runs nor --team; make a submit or review key",
    );
  return limits;
}

export async function createKey(name: string, { role, json, ...flags }: Flags & { role: KeyRole }): Promise<void> {
  if (!NAME.test(name)) {
    throw new InputError(
      `"${oneLine(name, 40)}" won't do as a name: use up to 100 letters, digits, spaces and .@_'+- that start and end with a letter or digit`,
    );
  }
  const limits = limitsFor(role, {}, flags);
  const created = await withKeys((keys) => keys.create(name, role, limits));
  if (!created) {
    throw new InputError(`the name "${name}" is taken; choose another, since audit trails name even a revoked key`);
  }
  if (json) printJson(created);
  else print(created.key);
  hint(`Made the ${role} key "${name}". Keep it now: it is stored hashed, and can't be shown again.`);
}

export async function limitKey(name: string, { json, ...flags }: Flags): Promise<void> {
  const limited = await withKeys(async (keys) => {
    const key = (await keys.list()).find((one) => one.name === name);
    if (!key) throw noSuchKey();
    return keys.limit(name, limitsFor(key.role, key.limits ?? {}, flags));
  });
  if (json) printJson(limited);
  else print(`Limits of "${name}": ${describeLimits(limited.limits)}.`);
}

export async function listKeys({ json }: Flags): Promise<void> {
  const [items, spent] = await withKeys(async (keys, spend) => [await keys.list(), await spend.byPayer()] as const);
  if (json) return printJson({ items, nextCursor: null });
  if (items.length === 0) return hint('No keys: the service listens on loopback only, and asks for none.');
  const rows = items.map(({ name, role, createdAt, revokedAt, limits }) => [
    name,
    role,
    createdAt,
    revokedAt ?? '-',
    `$${(spent.get(name) ?? 0).toFixed(2)}`,
    describeLimits(limits),
  ]);
  print(table(['Name', 'Role', 'Created', 'Revoked', 'Spent today', 'Limits'], rows));
}

export async function revokeKey(name: string, { json }: Flags): Promise<void> {
  const [revoked, all] = await withKeys(async (keys) => [await keys.revoke(name), await keys.list()] as const);
  if (!revoked) throw noSuchKey();
  if (json) printJson(revoked);
  else print(`Revoked "${name}".`);
  if (all.every(({ revokedAt }) => revokedAt))
    hint('No working key is left, so the service refuses every request until you create one.');
}
