import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../../../schemas/errors.js';
import { readIfPresent } from './change.js';

/** What init reads of a repository's package.json. */
export interface Manifest {
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  'simple-git-hooks'?: unknown;
  husky?: unknown;
  gitHooks?: unknown;
}

export async function readManifest(root: string): Promise<Manifest> {
  const file = await readIfPresent(join(root, 'package.json'));
  try {
    return (JSON.parse(file?.text ?? '{}') as Manifest | null) ?? {};
  } catch (error) {
    throw new InputError(`package.json: not valid JSON (${messageOf(error)}); mend it, then run sayso init again`);
  }
}

/** Where the repository gets sayso from, if it depends on it. */
export const declaredSpec = (manifest: Manifest): string | undefined =>
  manifest.devDependencies?.sayso ?? manifest.dependencies?.sayso;

export const LOCAL_BIN = 'node_modules/.bin/sayso';

export const hasOwnCopy = (root: string, manifest: Manifest): boolean =>
  declaredSpec(manifest) !== undefined || existsSync(join(root, LOCAL_BIN));
