import { extname } from 'node:path';
import type { CorpusFormat } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';

const EXTENSIONS: Record<CorpusFormat, string[]> = {
  csv: ['.csv'],
  tsv: ['.tsv', '.tab'],
  json: ['.json', '.jsonc'],
  jsonl: ['.jsonl', '.ndjson'],
  yaml: ['.yaml', '.yml'],
  text: ['.md', '.markdown', '.mdc', '.txt', '.prompt', '.prompty', '.cursorrules'],
};
const FORMATS = Object.keys(EXTENSIONS) as CorpusFormat[];

/** The format that a file's name stands for, if any. */
export const formatOfName = (name: string): CorpusFormat | undefined =>
  FORMATS.find((format) => EXTENSIONS[format].some((extension) => name.toLowerCase().endsWith(extension)));

export function requireFormat(name: string): CorpusFormat {
  const format = formatOfName(name);
  if (format) return format;
  const remedy = /^\.(?:xlsx?|ods|numbers)$/i.test(extname(name))
    ? 'save the sheet as CSV'
    : `name it with --format (${FORMATS.join(', ')})`;
  throw new InputError(`${name}: cannot tell the format from the file's name; ${remedy}`);
}
