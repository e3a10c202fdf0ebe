import type { Catalog, CatalogChanges } from './types.js';

export function createCatalog(_changes: CatalogChanges = {}): Catalog {
  return {
    version: '0',
    rules: () => [],
    claims: () => null,
    recognise: () => null,
    rewriterFor: () => () => ({ reason: 'no catalog rule accounts for all of it' }),
  };
}
