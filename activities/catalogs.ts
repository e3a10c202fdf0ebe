import { createCatalog } from '../compiler/rewrite/catalog/index.js';
import type { Catalog } from '../compiler/rewrite/catalog/types.js';
import type { Setup } from '../schemas/options.js';

const catalogs = new WeakMap<Setup, Catalog>();

/** The catalog with a set-up's own rules, compiled once for all the runs that share it. */
export function catalogOf(setup: Setup): Catalog {
  let catalog = catalogs.get(setup);
  if (!catalog) catalogs.set(setup, (catalog = createCatalog(setup)));
  return catalog;
}
