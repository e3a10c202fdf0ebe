import { createHash } from 'node:crypto';
import type { ModelRequest } from '../schemas/model.js';
import { PROMPTS_VERSION } from './roles.js';

/** What equal requests share a stored reply under. With no provider, it is the key that format 1 stored. */
export function cacheKeyOf({ role, model, maxTokens, user }: ModelRequest, provider?: string): string {
  const parts = [PROMPTS_VERSION, role, model, maxTokens, user, ...(provider ? [provider] : [])];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}
