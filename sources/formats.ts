import { extname } from 'node:path';
import type { CorpusFormat } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';
import { MAX_CODE_BYTES, MAX_FILE_BYTES, MAX_YAML_BYTES } from './limits.js';
import type { PieceReader } from './piece.js';

/** A format in which users keep prompts. */
export interface PromptSource {
  extensions: string[];
  /**
   * `prose`, templates included, is there to be a prompt. `code` seldom holds one, so a file without any is passed over.
   * A folder gives both of those, whereas `data` has to be named or to stand among prompts.
   */
  kind: 'prose' | 'code' | 'data';
  /** A larger file is refused. */
  maxBytes: number;
  /** What to try when a file holds no prompt. Null where that is no mistake, as in a blank text file. */
  adviceIfEmpty: string | null;
  /** A parser loads only once a file needs it, since lint has to start quickly. */
  loadReader: () => Promise<PieceReader>;
}

const TABLE = {
  kind: 'data' as const,
  maxBytes: MAX_FILE_BYTES,
  adviceIfEmpty: 'it needs a header row and a row with text in the prompt column',
  loadReader: async () => (await import('./csv/read.js')).readCsv,
};

const RECORDS = {
  kind: 'data' as const,
  maxBytes: MAX_FILE_BYTES,
  adviceIfEmpty:
    'choose another field with --field or other chat messages with --roles; file:// references are not followed',
  loadReader: async () => (await import('./json/read.js')).readJson,
};

const CODE = {
  kind: 'code' as const,
  maxBytes: MAX_CODE_BYTES,
  adviceIfEmpty: 'to have a string read, put the comment "sayso: prompt" on the line above it',
};

export const PROMPT_SOURCES: Record<CorpusFormat, PromptSource> = {
  csv: { ...TABLE, extensions: ['.csv'] },
  tsv: { ...TABLE, extensions: ['.tsv', '.tab'] },
  json: { ...RECORDS, extensions: ['.json', '.jsonc'] },
  jsonl: { ...RECORDS, extensions: ['.jsonl', '.ndjson'] },
  yaml: {
    extensions: ['.yaml', '.yml'],
    kind: 'data',
    maxBytes: MAX_YAML_BYTES,
    adviceIfEmpty: RECORDS.adviceIfEmpty,
    loadReader: async () => (await import('./yaml/read.js')).readYaml,
  },
  toml: {
    extensions: ['.toml'],
    kind: 'data',
    maxBytes: MAX_YAML_BYTES,
    adviceIfEmpty: RECORDS.adviceIfEmpty,
    loadReader: async () => (await import('./toml/read.js')).readToml,
  },
  text: {
    extensions: ['.md', '.markdown', '.mdc', '.txt', '.cursorrules'],
    kind: 'prose',
    // No encoding takes more than four times the bytes of UTF-8.
    maxBytes: 4 * MAX_PROMPT_BYTES,
    adviceIfEmpty: null,
    loadReader: async () => (await import('./text/read.js')).readText,
  },
  template: {
    extensions: '.j2 .jinja .jinja2 .njk .liquid .hbs .handlebars .mustache .prompt .prompty'.split(' '),
    kind: 'prose',
    maxBytes: 4 * MAX_PROMPT_BYTES,
    adviceIfEmpty: null,
    loadReader: async () => (await import('./templates/read.js')).readTemplate,
  },
  python: {
    ...CODE,
    extensions: ['.py'],
    loadReader: async () => (await import('./code/read.js')).readPython,
  },
  typescript: {
    ...CODE,
    extensions: ['.ts', '.tsx', '.mts', '.cts'],
    loadReader: async () => (await import('./code/read.js')).readTypeScript,
  },
  javascript: {
    ...CODE,
    extensions: ['.js', '.jsx', '.mjs', '.cjs'],
    loadReader: async () => (await import('./code/read.js')).readJavaScript,
  },
};
export const FORMATS = Object.keys(PROMPT_SOURCES) as CorpusFormat[];

/** The format that a file's name stands for, if any. */
export const formatOfName = (name: string): CorpusFormat | undefined =>
  FORMATS.find((format) => PROMPT_SOURCES[format].extensions.some((end) => name.toLowerCase().endsWith(end)));

export const kindOfName = (name: string): PromptSource['kind'] | undefined => {
  const format = formatOfName(name);
  return format && PROMPT_SOURCES[format].kind;
};

export function requireFormat(name: string): CorpusFormat {
  const format = formatOfName(name);
  if (format) return format;
  const remedy = /^\.(?:xlsx?|ods|numbers)$/i.test(extname(name))
    ? 'save the sheet as CSV'
    : `name it with --format (${FORMATS.join(', ')})`;
  throw new InputError(`${name}: cannot tell the format from the file's name; ${remedy}`);
}
