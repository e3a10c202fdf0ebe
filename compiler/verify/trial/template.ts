import { inertBlocks } from '../../document/markdown.js';
import { readDocument } from '../../document/index.js';
import type { Range } from '../../offsets.js';
import { VARIABLE_SYNTAX } from '../../rewrite/self-check/placeholders.js';

export interface Variable extends Range {
  /** As the prompt writes it. */
  written: string;
  /** Null for a statement or an expression, which only the user's own template engine can work out. */
  name: string | null;
  /** It can only be a variable. Any other, such as `$HOME`, stays as it is unless an input has a field of its name. */
  required: boolean;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_.-]*`;
const NAMED = new RegExp(
  String.raw`^(?:[$#]?\{+ *|\[\[ ?|<<|\$|%\(?)(${NAME}(?: ${NAME})*)(?: *\}+| ?\]\]|>>|%|\)s)?$`,
  'u',
);
const DOUBLE_BRACES = /^\$?\{\{|^\{%/;
const ONE_WORD_IN_BRACES = /^\$?\{[^\s{}]+\}$/;
/** Braces that are doubled to get them past Python's `format`: `{{"id": 1}}`. */
const ESCAPED_JSON = /^\{\{\s*["']/;

/** A prompt's template variables. Single braces count for certain only outside code, and where none are doubled. */
export function variablesIn(prompt: string): Variable[] {
  const matches = [...prompt.matchAll(VARIABLE_SYNTAX)].filter(([written]) => !ESCAPED_JSON.test(written));
  if (matches.length === 0) return [];
  const hasDouble = matches.some(([written]) => DOUBLE_BRACES.test(written));
  const code = [...inertBlocks(prompt), ...readDocument(prompt).quotations.filter(({ from }) => prompt[from] === '`')];
  return matches.map(({ 0: written, index: from }) => {
    const name = NAMED.exec(written)?.[1] ?? null;
    const isCode = code.some((range) => range.from <= from && from < range.to);
    const isSingle = !hasDouble && !isCode && name !== null && ONE_WORD_IN_BRACES.test(written);
    const required = isSingle || (DOUBLE_BRACES.test(written) && (name !== null || !isCode));
    return { from, to: from + written.length, written, name, required };
  });
}

export const valueOf = ({ name }: Variable, fields: Record<string, string>): string | undefined =>
  name !== null && Object.hasOwn(fields, name) ? fields[name] : undefined;

/** Gives a function that puts an input's fields in place of the variables. A value is never read as a template. */
export function templateOf(text: string): (fields: Record<string, string>) => string {
  const variables = variablesIn(text);
  return (fields) => {
    let [filled, done] = ['', 0];
    for (const variable of variables) {
      filled += text.slice(done, variable.from) + (valueOf(variable, fields) ?? variable.written);
      done = variable.to;
    }
    return filled + text.slice(done);
  };
}
