import type { CorpusFormat } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import { MAX_PROMPT_BYTES } from '../schemas/vocabulary.js';
import { MAX_CODE_BYTES, MAX_FILE_BYTES, MAX_YAML_BYTES } from './limits.js';
import type { PieceReader } from './piece.js';
import { isNamedByPromptfoo } from './text/promptfoo-config.js';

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
  xlsx: {
    ...TABLE,
    extensions: ['.xlsx', '.xlsm'],
    loadReader: async () => (await import('./xlsx/read.js')).readWorkbook,
  },
  promptfoo: {
    extensions: ['prompts.txt'],
    kind: 'prose',
    maxBytes: 4 * MAX_PROMPT_BYTES,
    adviceIfEmpty: null,
    loadReader: async () => (await import('./text/promptfoo.js')).readPromptfoo,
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

const TEMPLATE_OF_SYNTAX =
  /\.(?:py|[cm]?[jt]sx?|toml|[ct]sv|jsonl|sh|conf|cfg|ini|env|properties|tf)\.(?:j2|jinja2?|njk|liquid|hbs|mustache)$/i;

/** The format that a file's name stands for, if any. A `.gz` has that of the file in it. */
export function formatOfName(name: string): CorpusFormat | undefined {
  if (TEMPLATE_OF_SYNTAX.test(name)) return undefined;
  // A template of JSON or YAML is no prose.
  const plain = name.toLowerCase().replace(/\.gz$|(?<=\.(?:json|ya?ml))\.(?:j2|jinja2?|njk|liquid|hbs|mustache)$/, '');
  return FORMATS.find((format) => PROMPT_SOURCES[format].extensions.some((end) => plain.endsWith(end)));
}

/** The same for a file on this disk, whose neighbours may say more. */
export const formatOfPath = (path: string, mayRead?: (path: string) => boolean): CorpusFormat | undefined =>
  isNamedByPromptfoo(path, mayRead) ? 'promptfoo' : formatOfName(path);

export const kindOfName = (name: string): PromptSource['kind'] | undefined => {
  const format = formatOfName(name);
  return format && PROMPT_SOURCES[format].kind;
};

/** Code and configs that sayso has no parser for. Read as prose, their comments would be rewritten. */
export const isOtherSyntax = (name: string): boolean =>
  TEMPLATE_OF_SYNTAX.test(name) ||
  /\.(?:go|rs|java|kts?|scala|cs|fs|c|h|cc|cpp|hpp|swift|rb|php|lua|pl|r|jl|dart|exs?|vue|svelte|astro|pyi|ipynb|sh|bash|zsh|ps1|bat|sql|tf|hcl|proto|baml|ini|cfg|conf|env|properties|json5)$/i.test(
    name,
  );

const UNREADABLE: [RegExp, string][] = [
  [
    /\.(?:parquet|pq)$/i,
    `sayso cannot read Parquet; export it as JSON Lines or CSV, as with duckdb -c "COPY (FROM 'in.parquet') TO 'out.jsonl'"`,
  ],
  [/\.(?:arrow|feather)$/i, 'sayso cannot read Arrow; export it as JSON Lines or CSV'],
  [/\.(?:xls|xlsb|ods|numbers)$/i, 'sayso cannot read this kind of spreadsheet; save the sheet as CSV or .xlsx'],
  [
    /\.(?:zip|tar|tgz|tar\.gz|xlsx\.gz|7z|rar|bz2|xz|zst)$/i,
    'sayso unpacks only a text file in .gz; unpack this first',
  ],
];

/** Says how to convert a file that no flag would read. */
export function refuseUnreadable(name: string): void {
  const advice = UNREADABLE.find(([ending]) => ending.test(name))?.[1];
  if (advice) throw new InputError(`${name}: ${advice}`);
}

export function requireFormat(name: string): CorpusFormat {
  const format = formatOfName(name);
  if (format) return format;
  throw new InputError(
    `${name}: cannot tell the format from the file's name; name it with --format (${FORMATS.join(', ')})`,
  );
}
