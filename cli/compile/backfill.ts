import { z } from 'zod';
import { backfill } from '../../compiler/rewrite/backfill.js';
import { decodeText } from '../../sources/text-file.js';
import { InputError, messageOf } from '../../schemas/errors.js';
import { Replacement } from '../../schemas/span.js';
import { readStdin } from '../input.js';
import { printJson, printPrompt } from '../terminal.js';

const Input = z.object({ text: z.string(), replacements: z.array(Replacement) });
const EXPECTED = 'expected {"text": …, "replacements": [{"start": …, "end": …, "directive": …}]}';

export async function backfillCommand(flags: { json?: boolean }): Promise<void> {
  if (process.stdin.isTTY) throw new InputError(`nothing on standard input; ${EXPECTED}`);
  const { text: json } = decodeText(await readStdin(64 * 1024 * 1024, 'over the limit of 64 MiB'), 'stdin');
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw new InputError(`stdin: ${messageOf(error)}; ${EXPECTED}`);
  }
  const parsed = Input.safeParse(value);
  if (!parsed.success) {
    const { path, message } = parsed.error.issues[0]!;
    throw new InputError(`stdin: ${z.core.toDotPath(path) || 'the document'}: ${message}; ${EXPECTED}`);
  }
  const output = backfill(parsed.data.text, parsed.data.replacements);
  if (flags.json) printJson({ output });
  else printPrompt(output);
}
