import { InputError } from '../../schemas/errors.js';
import type { KeyRole } from '../../schemas/keys.js';
import { createStoreServices, type StoreServices } from '../../services/store-services.js';
import { openStore } from '../../store/index.js';
import { loadEnvironment } from '../settings.js';
import { table } from '../table.js';
import { hint, oneLine, print, printJson } from '../terminal.js';

const NAME = /^[\p{L}\p{N}]([\p{L}\p{M}\p{N} .@_'+-]{0,98}[\p{L}\p{M}\p{N}.])?$/u;

interface Flags {
  json?: boolean;
}

async function withKeys<Result>(use: (keys: StoreServices['keys']) => Promise<Result>): Promise<Result> {
  const store = await openStore(await loadEnvironment({}));
  return use(createStoreServices(store).keys).finally(() => store.close());
}

export async function createKey(name: string, { role, json }: Flags & { role: KeyRole }): Promise<void> {
  if (!NAME.test(name)) {
    throw new InputError(
      `"${oneLine(name, 40)}" won't do as a name: use up to 100 letters, digits, spaces and .@_'+- that start and end with a letter or digit`,
    );
  }
  const created = await withKeys((keys) => keys.create(name, role));
  if (!created) {
    throw new InputError(`the name "${name}" is taken; choose another, since audit trails name even a revoked key`);
  }
  if (json) printJson(created);
  else print(created.key);
  hint(`Made the ${role} key "${name}". Keep it now: it is stored hashed, and can't be shown again.`);
}

export async function listKeys({ json }: Flags): Promise<void> {
  const items = await withKeys((keys) => keys.list());
  if (json) return printJson({ items, nextCursor: null });
  if (items.length === 0) return hint('No keys: the service listens on loopback only, and asks for none.');
  const rows = items.map(({ name, role, createdAt, revokedAt }) => [name, role, createdAt, revokedAt ?? '-']);
  print(table(['Name', 'Role', 'Created', 'Revoked'], rows));
}

export async function revokeKey(name: string, { json }: Flags): Promise<void> {
  const [revoked, all] = await withKeys(async (keys) => [await keys.revoke(name), await keys.list()] as const);
  // What was typed may be the secret itself, so it isn't repeated.
  if (!revoked) throw new InputError('no key has that name; sayso keys list shows the names');
  if (json) printJson(revoked);
  else print(`Revoked "${name}".`);
  if (all.every(({ revokedAt }) => revokedAt))
    hint('No working key is left, so the service refuses every request until you create one.');
}
