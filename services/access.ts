// What a caller of the HTTP API may see and change.
import type { ApiKey, KeyRole } from '../schemas/keys.js';
import type { KeyLimits, Limits } from '../schemas/limits.js';
import type { RunOptions, Setup } from '../schemas/options.js';
import { parseReviewId } from '../schemas/review.js';
import type { Store } from '../store/index.js';
import { isMemoryOf } from '../store/memories.js';
import { type SubmittedKind, submitterOf } from '../store/submitters.js';
import { notFound, ServiceError } from './errors.js';

export interface Access {
  name: string;
  role: KeyRole;
  /** Both hold. */
  limits: { service: Limits; key: KeyLimits };
  /** The service's own. Under a limit on the gate, nothing may run with a lower one. */
  minConfidence: number;
  /** Null for a caller who sees everything. A key that is limited to its own runs is a team of one. */
  team: { id: string; members: string[] } | null;
}

export type Kind = SubmittedKind | 'review' | 'remembered decision';

export async function accessOf(
  store: Store,
  { name, role, limits: key = {} }: Pick<ApiKey, 'name' | 'role' | 'limits'>,
  service: Limits,
): Promise<Omit<Access, 'minConfidence'>> {
  const access = { name, role, limits: { service, key } };
  if (role === 'admin' || !(key.team ?? (key.ownRuns || service.ownRuns))) return { ...access, team: null };
  if (key.team === undefined) return { ...access, team: { id: `key ${name}`, members: [name] } };
  // Revoked keys too, so that a team keeps its work when it replaces a key.
  const members = (await store.keys.list()).filter(({ limits }) => limits?.team === key.team).map((one) => one.name);
  return { ...access, team: { id: `team ${key.team}`, members: [name, ...members] } };
}

/** Another team's is refused just as one that doesn't exist. */
export async function requireVisible(store: Store, access: Access | undefined, kind: Kind, id: string): Promise<void> {
  if (access?.team && !(await belongsTo(store, access.team, kind, id))) throw notFound(kind, id);
}

async function belongsTo(store: Store, team: NonNullable<Access['team']>, kind: Kind, id: string): Promise<boolean> {
  if (kind === 'remembered decision') return isMemoryOf(team.id, id);
  if (kind === 'review') return belongsTo(store, team, 'run', parseReviewId(id)?.runId ?? '');
  const submitted = await submitterOf(store.database, kind, id);
  return submitted !== undefined && team.members.includes(submitted.by);
}

/** A batch with its runs, or a trial, is changed only by the key that started it, or by an admin. */
export async function requireChangeable(
  store: Store,
  { name, role }: Access,
  kind: SubmittedKind,
  id: string,
): Promise<void> {
  if (role === 'admin') return;
  const submitted = await submitterOf(store.database, kind, id);
  if (!submitted) throw notFound(kind, id);
  if (submitted.by === name || (kind === 'run' && !submitted.batchId)) return;
  const whole = submitted.batchId ? 'batch' : kind;
  throw new ServiceError(403, 'forbidden', `only the key that started this ${whole}, or an admin, may change it`);
}

/** A decision is remembered for the team that its run was submitted in, which has to be the caller's. */
export async function requireOwnMemories(store: Store, access: Access | undefined, runId: string): Promise<void> {
  if (!access?.team || (await store.runs.get(runId))?.setup.team === access.team.id) return;
  throw new ServiceError(
    403,
    'forbidden',
    'this run is from before its key had its present team; decide it without "remember"',
  );
}

export interface AccessService {
  of(key: Parameters<typeof accessOf>[1], service: Limits): Promise<Access>;
  requireVisible(access: Access, kind: Kind, id: string): Promise<void>;
  requireChangeable(access: Access, kind: SubmittedKind, id: string): Promise<void>;
}

export const createAccessService = (store: Store, setupFor: (asked: RunOptions) => Setup): AccessService => ({
  of: async (...args) => ({
    ...(await accessOf(store, ...args)),
    minConfidence: setupFor({ provider: 'catalog' }).options.minConfidence,
  }),
  requireVisible: (...args) => requireVisible(store, ...args),
  requireChangeable: (...args) => requireChangeable(store, ...args),
});
