import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { openCorpus } from './open.js';
import type { Range, Slot } from './piece.js';
import { rewriteCorpus } from './rewrite.js';
import type { Source } from './source.js';
import { decodeText, encodeText, type TextFile } from './text-file.js';
import { InputError } from '../schemas/errors.js';
import type { Replacement } from '../schemas/span.js';
import type { Contents, Prompt, ReadFlags } from './prompt-file.js';

const sourceOf = (name: string, file: TextFile): Source => ({
  name,
  open: () => Readable.from([encodeText(file.text, file)]),
});

/**
 * Escapes and folded lines lie between a prompt and its source. The format's writer knows them all, so it is asked to
 * put a letter in the range's place, and what it changes is the range in the file.
 */
function locate(range: Range, text: string, write: Slot['write'], raw: string): Range {
  const insert = [...'QXZ'].find((letter) => letter !== text[range.from] && letter !== text[range.to - 1])!;
  const edit = write?.([{ from: range.from, to: range.to, insert }]);
  if (!edit || 'problem' in edit) return { from: 0, to: raw.trimEnd().length };
  let { from, to } = edit;
  for (let at = 0; from < to && raw[from] === edit.insert[at]; at++) from++;
  for (let at = edit.insert.length - 1; to > from && raw[to - 1] === edit.insert[at]; at--) to--;
  return { from, to };
}

/** The prompts of a JSON, JSONL, YAML or CSV file: the same that `sayso batch` would refine. */
export async function contentsOfData(file: TextFile, name: string, { field }: ReadFlags): Promise<Contents> {
  const source = sourceOf(name, file);
  const options = { field, encoding: file.encoding };
  const prompts: Prompt[] = [];
  const skipped: string[] = [];
  let [length, entries] = [0, 0];
  try {
    const opened = await openCorpus(source, options);
    for await (const { raw, slots } of 'pieces' in opened ? opened.pieces : []) {
      const base = length;
      length += raw.length;
      for (const { entry, write } of slots) {
        const index = entries++;
        if (entry.kind === 'bad') {
          skipped.push(`${name}:${entry.line}: ${entry.problem}`);
          continue;
        }
        const inFile = (range: Range): Range => {
          const { from, to } = locate(range, entry.text, write, raw);
          return { from: base + from, to: base + to };
        };
        prompts.push({ index, text: entry.text, inFile });
      }
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { prompts: [], skipped: [error.message], rewrite: null };
  }

  async function rewrite(replacementsOf: (index: number) => Replacement[]): Promise<string> {
    const bytes = await buffer(Readable.from(rewriteCorpus(source, options, replacementsOf)));
    return decodeText(bytes, name, options).text;
  }
  return { prompts, skipped, rewrite };
}
