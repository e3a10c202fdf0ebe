import { relative } from 'node:path';
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import { languageWithCode } from '../compiler/languages/index.js';
import { createCatalog } from '../compiler/rewrite/catalog/index.js';
import { readTextFile } from '../sources/text-file.js';
import { ConfigFile } from '../schemas/config.js';
import { InputError, messageOf } from '../schemas/errors.js';

/** Reads and validates a config file. Each error names its line. */
export async function readConfigFile(path: string): Promise<ConfigFile> {
  const { text } = await readTextFile(path);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const at = (offset: number): string => `${relative('.', path)}:${lineCounter.linePos(offset).line}`;
  const [syntax] = document.errors;
  if (syntax) throw new InputError(`${at(syntax.pos[0])}: ${syntax.message}`);

  let value: unknown;
  try {
    value = document.toJS();
  } catch (error) {
    throw new InputError(`${at(0)}: ${messageOf(error)}`);
  }
  const parsed = ConfigFile.safeParse(value ?? {});
  if (!parsed.success) {
    const problems = parsed.error.issues.map((issue) => {
      const path = issue.code === 'unrecognized_keys' ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
      return `${at(offsetOf(document, path))}: ${path.join('.') || 'the file'}: ${issue.message}`;
    });
    throw new InputError(problems.join('\n'));
  }

  const { rules, disabledRules = [] } = parsed.data;
  const check = (path: PropertyKey[], use: () => unknown): void => {
    try {
      use();
    } catch (error) {
      throw new InputError(`${at(offsetOf(document, path))}: ${messageOf(error)}`);
    }
  };
  rules?.forEach(({ language }, index) => check(['rules', index, 'language'], () => languageWithCode(language)));
  check(['rules'], () => createCatalog({ rules }));
  disabledRules.forEach((id, index) =>
    check(['disabledRules', index], () => createCatalog({ rules, disabledRules: [id] })),
  );
  return parsed.data;
}

/** Where the entry at `path` starts, or the nearest entry around it that exists. */
function offsetOf(document: Document, path: PropertyKey[]): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}
