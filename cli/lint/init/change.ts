import { existsSync } from 'node:fs';
import { chmod, mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { explainFileError } from '../../../sources/file-errors.js';
import { readTextFile, type TextFile, writeTextFile } from '../../../sources/text-file.js';
import { unifiedDiff } from '../diff.js';
import { pathFrom } from '../../../sources/paths.js';

export interface Change {
  /** Absolute. */
  path: string;
  /** Null for a new file. */
  before: TextFile | null;
  after: string;
  executable?: boolean;
  /** Shown in place of the diff, for a new file that is too long to read there. */
  summary?: string | undefined;
  /** What is left for the user once the change is made. */
  followUp?: string;
}

/** A change to offer, advice where sayso should not make one, or null where there is nothing to do. */
export type Step = Change | string | null;

export const readIfPresent = async (path: string): Promise<TextFile | null> =>
  existsSync(path) ? readTextFile(pathFrom('.', path)) : null;

/** Inserts whole lines, with the line ends that the text already has. */
export function insertLines(text: string, at: number, lines: string): string {
  const opening = at > 0 && text[at - 1] !== '\n' ? '\n' : '';
  return text.slice(0, at) + (opening + lines).replaceAll('\n', text.includes('\r\n') ? '\r\n' : '\n') + text.slice(at);
}

export function diffOf({ path, before, after }: Change): Promise<string> {
  const name = pathFrom('.', path);
  return unifiedDiff([before ? name : '/dev/null', name], before?.text ?? '', after);
}

export async function apply({ path, before, after, executable }: Change): Promise<void> {
  await mkdir(dirname(path), { recursive: true }).catch((error: unknown) => {
    throw explainFileError(error, pathFrom('.', path), 'write');
  });
  await writeTextFile(path, after, before ?? { text: '', encoding: 'utf-8', bom: false });
  if (executable) await chmod(path, 0o755);
}
