import { hash } from 'node:crypto';
import { remembering } from '../compiler/remember.js';
import type { ModelRequest } from '../schemas/model.js';
import { digestOf } from './request.js';

/** Format 1 keyed every request by one digest of its three system prompts, whose own digests follow. */
const FORMAT_1 = { version: '23ff13693ee2', systems: ['924fa5d93501', '684f2f7a7bc9', 'eb4d57f7d2d9'] };

function keyOf(version: string, { role, model, maxTokens, user }: ModelRequest, provider?: string): string {
  const parts = [version, role, model, maxTokens, user, ...(provider ? [provider] : [])];
  return hash('sha256', JSON.stringify(parts));
}

/** The key of a request that had the instructions of format 1, whatever `system` holds. */
export const format1KeyOf = (request: ModelRequest): string => keyOf(FORMAT_1.version, request);

// Every call has one of a few system prompts, and is keyed several times.
const systemDigestOf = remembering((system) => digestOf([system]), 16);

/** What equal requests share a stored reply under. With no provider, it is the key that format 1 stored. */
export function cacheKeyOf(request: ModelRequest, provider?: string): string {
  const digest = systemDigestOf(request.system);
  return keyOf(FORMAT_1.systems.includes(digest) ? FORMAT_1.version : digest, request, provider);
}
