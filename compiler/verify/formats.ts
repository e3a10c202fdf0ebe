import { parseDocument } from 'yaml';
import { messageOf } from '../../schemas/errors.js';
import type { Format } from '../../schemas/check.js';

/** A response that is one code block and nothing else; the group is its content. */
export const FENCED = String.raw`^\x60{3}[\w-]*\s([^]*)\x60{3}$`;

function jsonProblem(text: string): string | null {
  try {
    JSON.parse(text);
    return null;
  } catch (error) {
    return messageOf(error);
  }
}

function yamlProblem(text: string): string | null {
  const { errors, contents } = parseDocument(text, { prettyErrors: false });
  // Any line of prose is a YAML scalar.
  return errors[0]?.message ?? (contents && 'items' in contents ? null : 'it is neither a mapping nor a list');
}

function xmlProblem(text: string): string | null {
  if (!text.startsWith('<') || !text.endsWith('>')) return 'there is text outside its elements';
  const open: string[] = [];
  const tokens = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)([\p{L}_][\p{L}\d_:.-]*)(?:\s[^<>]*?)?(\/?)>/gu;
  for (const [, closes, name, empty] of text.matchAll(tokens)) {
    if (name === undefined || empty) continue;
    if (!closes) open.push(name);
    else if (open.pop() !== name) return `</${name}> closes no open element`;
  }
  return open.length > 0 ? `<${open.at(-1)}> is never closed` : null;
}

function csvProblem(text: string): string | null {
  const rows = text.replace(/"[^"]*"/g, '').split(/\r?\n/);
  const widths = rows.map((row) => row.split(',').length);
  if (widths[0] === 1) return 'its first row has no comma';
  const odd = widths.findIndex((width) => width !== widths[0]);
  return odd < 0 ? null : `row ${odd + 1} has ${widths[odd]} fields, and row 1 has ${widths[0]}`;
}

const PARSERS: Partial<Record<Format, (text: string) => string | null>> = {
  json: jsonProblem,
  yaml: yamlProblem,
  xml: xmlProblem,
  csv: csvProblem,
};

/** Why a trimmed response isn't in a data format; null if it is, and undefined if the format has no parser. */
export const formatProblem = (format: Format, text: string): string | null | undefined =>
  PARSERS[format]?.((new RegExp(FENCED).exec(text)?.[1] ?? text).trim());
