import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { matcher, pathFrom } from '../paths.js';

const CONFIGS = ['promptfooconfig.yaml', 'promptfooconfig.yml', 'promptfooconfig.json'];
const FOLDERS_SEARCHED = 3;
const TEXT_FILES = /(?<=file:\/\/|[\s"'[,])(?:\.\/)?([\w*./-]+\.txt)\b/g;

function configIn(folder: string, mayRead: (path: string) => boolean): string {
  for (const path of CONFIGS.map((name) => join(folder, name)).filter(mayRead)) {
    try {
      return readFileSync(path, 'utf8');
    } catch {
      // Most folders have none.
    }
  }
  return '';
}

/** Whether a promptfoo config in the file's folder, or up to two above it, names the file. Elsewhere `---` is a rule. */
export function isNamedByPromptfoo(path: string, mayRead: (path: string) => boolean = () => true): boolean {
  if (!/\.txt$/i.test(path)) return false;
  let folder = resolve(path);
  for (let level = 0; level < FOLDERS_SEARCHED; level++) {
    folder = dirname(folder);
    const globs = Array.from(configIn(folder, mayRead).matchAll(TEXT_FILES), (match) => match[1]!);
    if (matcher(globs)(pathFrom(folder, path))) return true;
  }
  return false;
}
