import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { matcher, pathFrom } from '../paths.js';

const CONFIGS = ['promptfooconfig.yaml', 'promptfooconfig.yml', 'promptfooconfig.json'];
const FOLDERS_SEARCHED = 3;
const TEXT_FILES = /(?<=file:\/\/|[\s"'[,])(?:\.\/)?([\w*./-]+\.txt)\b/g;

function configIn(folder: string): string {
  for (const name of CONFIGS) {
    try {
      return readFileSync(join(folder, name), 'utf8');
    } catch {
      // Most folders have none.
    }
  }
  return '';
}

/** Whether a promptfoo config in the file's folder, or up to two above it, names the file. Elsewhere `---` is a rule. */
export function isNamedByPromptfoo(path: string): boolean {
  if (!/\.txt$/i.test(path)) return false;
  let folder = resolve(path);
  for (let level = 0; level < FOLDERS_SEARCHED; level++) {
    folder = dirname(folder);
    const globs = Array.from(configIn(folder).matchAll(TEXT_FILES), (match) => match[1]!);
    if (matcher(globs)(pathFrom(folder, path))) return true;
  }
  return false;
}
