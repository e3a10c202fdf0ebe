import type { FindOptions, Found, Regions } from './types.js';

export function findSpans(_text: string, _options: FindOptions = {}): Found {
  return { spans: [], notes: [] };
}

export function regionsOf(_text: string): Regions {
  return { inert: [], protected: [] };
}
