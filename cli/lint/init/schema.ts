import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Project } from '../project.js';
import { readIfPresent, type Step } from './change.js';

const INSTALLED = 'node_modules/sayso/dist/config.schema.json';
/** For a project with no sayso of its own: the path of one on the PATH would be right on one machine only. */
const COPY = '.sayso-schema.json';

const isInstalled = (root: string): boolean => existsSync(join(root, INSTALLED));

/** The comment by which editors find the config's JSON Schema. */
export const schemaComment = (root: string): string =>
  `# yaml-language-server: $schema=./${isInstalled(root) ? INSTALLED : COPY}\n`;

/** The schema that a new config will name, or this release's in place of an older copy. */
export async function schemaStep({ root, config }: Project): Promise<Step> {
  const path = join(root, COPY);
  const before = await readIfPresent(path);
  if (!before && (config.path || isInstalled(root))) return null;
  const after = readFileSync(createRequire(import.meta.url).resolve('#dist/config.schema.json'), 'utf8');
  return before?.text === after
    ? null
    : { path, before, after, summary: before ? undefined : "the config's JSON Schema, for editors" };
}
