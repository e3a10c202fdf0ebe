import { decodeText, readTextFile } from '../../sources/text-file.js';
import { InputError, messageOf } from '../../schemas/errors.js';
import { readStdin } from '../input.js';
import { oneLine } from '../terminal.js';

export interface Response {
  /** Its line in a JSONL file; null for a file that is one response. */
  line: number | null;
  text: string;
}

export interface ResponseFlags {
  response: string;
  jsonl?: boolean;
  field?: string;
}

const MAX_BYTES = 64 * 1024 * 1024;
const USUAL_FIELDS = ['response', 'output'];

function responseIn(json: string, place: string, field: string | undefined): string {
  let record: unknown;
  try {
    record = JSON.parse(json);
  } catch (cause) {
    throw new InputError(`${place}: not JSON (${messageOf(cause)}); each line must be a string or an object`, {
      cause,
    });
  }
  if (typeof record === 'string') return record;
  const fields = new Map<string, unknown>(Object.entries(record ?? {}));
  const name = field ?? USUAL_FIELDS.find((usual) => fields.has(usual)) ?? 'response';
  const value = fields.get(name);
  if (typeof value === 'string') return value;
  if (fields.has(name))
    throw new InputError(`${place}: "${name}" is not a string; name the response's field with --field`);
  const known =
    fields.size === 0 ? 'it has no fields' : `the fields are ${oneLine([...fields.keys()].join(', '), 200)}`;
  throw new InputError(`${place}: no field "${name}"; ${known}. Name the response's field with --field`);
}

/** The responses to verify, and how messages refer to their file. */
export async function readResponses({
  response: path,
  jsonl,
  field,
}: ResponseFlags): Promise<{ name: string; responses: Response[] }> {
  const name = path === '-' ? 'stdin' : path;
  const { text } =
    path === '-'
      ? decodeText(await readStdin(MAX_BYTES, 'the responses are over the limit of 64 MiB; split them'), name)
      : await readTextFile(path, { maxBytes: MAX_BYTES });
  if (!jsonl && field === undefined && !/\.(?:jsonl|ndjson)$/i.test(path))
    return { name, responses: [{ line: null, text }] };

  const responses = text
    .split('\n')
    .flatMap((json, index) =>
      json.trim() === '' ? [] : [{ line: index + 1, text: responseIn(json, `${name}:${index + 1}`, field) }],
    );
  if (responses.length === 0)
    throw new InputError(`${name}: holds no responses; give one JSON string or object a line`);
  return { name, responses };
}
