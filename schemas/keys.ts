// No zod here: the command line reads the roles when it declares its commands.
import type { KeyLimits } from './limits.js';

export const KEY_ROLES = ['submit', 'review', 'admin'] as const;
export type KeyRole = (typeof KEY_ROLES)[number];

/** What is known of a key once it has been shown. Its name stays taken after it is revoked. */
export interface ApiKey {
  name: string;
  role: KeyRole;
  createdAt: string;
  revokedAt: string | null;
  /** Absent where it has none. */
  limits?: KeyLimits;
}
