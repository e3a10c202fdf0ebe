import { stat } from 'node:fs/promises';
import type { CorpusOptions } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import { explainFileError } from './file-errors.js';
import { listFolder } from './folder.js';
import { formatOfName } from './formats.js';
import { openCorpus } from './open.js';
import type { Slot } from './piece.js';
import { fileSource, type Source } from './source.js';

/** A user's message, with the record that holds it. `place` is its file and line. */
export interface InputRecord {
  place: string;
  message: string;
  record: unknown;
}

async function slotsOf(source: Source, options: CorpusOptions, most: number): Promise<Slot[]> {
  const opened = await openCorpus(source, { ...options, roles: ['user'] });
  if ('unreadable' in opened) return opened.unreadable ? [{ entry: opened.unreadable }] : [];
  const slots: Slot[] = [];
  for await (const piece of opened.pieces) {
    for (const slot of piece.slots) if (slots.push(slot) > most) return slots;
  }
  if (formatOfName(source.name) !== 'xlsx') return slots;
  // A workbook's reader is given the one column alone.
  const records = await (await import('./xlsx/records.js')).recordsByRow(source, options);
  return slots.map((slot) => ({ ...slot, record: () => records.get(slot.entry.line) }));
}

/** Where the file has no `input` field, the message is found as `batch` finds a prompt. */
async function messagesOf(source: Source, options: CorpusOptions, most: number): Promise<Slot[]> {
  try {
    return await slotsOf(source, { ...options, field: options.field ?? 'input' }, most);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const refusal = new InputError(
      error.message.replace('no prompt found', 'no input found').replace('prompt column', 'input column'),
    );
    if (options.field !== undefined) throw refusal;
    return slotsOf(source, options, most).catch(() => Promise.reject(refusal));
  }
}

/** The users' messages in a file or a folder that `batch` reads. A record that can't be read is refused, with its place. */
export async function readInputs(path: string, options: CorpusOptions, most: number): Promise<InputRecord[]> {
  const stats = await stat(path).catch((cause: unknown) => {
    throw explainFileError(cause, path, 'read');
  });
  const inputs: InputRecord[] = [];
  for (const source of stats.isDirectory() ? await listFolder(path) : [fileSource(path)]) {
    for (const { entry, record } of stats.size > 0 || stats.isDirectory()
      ? await messagesOf(source, options, most)
      : []) {
      const place = `${source.name}:${entry.line}`;
      if (entry.kind === 'bad') throw new InputError(`${place}: ${entry.problem}`);
      if (inputs.push({ place, message: entry.text, record: record?.() }) > most)
        throw new InputError(`${path}: holds more than ${most} inputs; draw a sample`);
    }
  }
  if (inputs.length === 0) throw new InputError(`${path}: holds no inputs`);
  return inputs;
}
