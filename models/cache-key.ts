import { createHash } from 'node:crypto';
import type { ModelRequest } from '../schemas/model.js';
import { digestOf } from './request.js';

/** Format 1 keyed every request by one digest of its three system prompts, whose own digests follow. */
const FORMAT_1 = { version: '23ff13693ee2', systems: ['924fa5d93501', '684f2f7a7bc9', 'eb4d57f7d2d9'] };

const hashOf = (parts: unknown[]): string => createHash('sha256').update(JSON.stringify(parts)).digest('hex');

/** What equal requests share a stored reply under. With no provider, it is the key that format 1 stored. */
export function cacheKeyOf({ role, model, maxTokens, system, user }: ModelRequest, provider?: string): string {
  const digest = digestOf([system]);
  const version = FORMAT_1.systems.includes(digest) ? FORMAT_1.version : digest;
  return hashOf([version, role, model, maxTokens, user, ...(provider ? [provider] : [])]);
}
