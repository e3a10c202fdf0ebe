import { randomBytes } from 'node:crypto';
import { constants, rmSync, type Stats } from 'node:fs';
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../schemas/errors.js';
import { codeOf, explainFileError } from './file-errors.js';

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const drafts = new Set<string>();

function removeDrafts(): void {
  for (const draft of drafts) rmSync(draft, { recursive: true, force: true });
}

/** Lends `use` an unused path beside `target`, and removes what is left there afterwards, even on `process.exit`. */
export async function withDraft(target: string, use: (draft: string) => Promise<void>): Promise<void> {
  const draft = join(dirname(target), `.sayso-${randomBytes(6).toString('hex')}.tmp`);
  if (drafts.size === 0) process.on('exit', removeDrafts);
  drafts.add(draft);
  try {
    await use(draft);
  } finally {
    await rm(draft, { recursive: true, force: true }).catch(() => undefined);
    drafts.delete(draft);
    if (drafts.size === 0) process.off('exit', removeDrafts);
  }
}

export async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Unlike realpath, this also follows a link whose target does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : followLinks(resolve(await realpath(dirname(path)), link));
}

async function replace(target: string, chunks: Chunks, old: Stats | undefined, mode?: number): Promise<void> {
  // A rename would get past a read-only flag.
  if (old) await access(target, constants.W_OK);
  await withDraft(target, async (draft) => {
    const file = await open(draft, 'wx', old?.mode ?? mode);
    try {
      await writeFile(file, chunks);
      if (old) {
        // Only a privileged user may keep another's ownership.
        await file.chown(old.uid, old.gid).catch(() => undefined);
        await file.chmod(old.mode);
      }
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  });
}

/**
 * Writes a file that appears whole or not at all, so `chunks` may be read from the very file that they replace.
 * It keeps the old file's mode (`mode` is for a new file) and writes through symbolic links. A device or a pipe is
 * written directly.
 */
export async function writeAtomically(path: string, chunks: Chunks, mode?: number): Promise<void> {
  try {
    const old = await statIfPresent(path);
    if (old && !old.isFile()) await writeFile(path, chunks);
    else await replace(await followLinks(path), chunks, old, mode);
  } catch (error) {
    throw explainFileError(error, path, 'write');
  }
}

/** Refuses a path that `writeAtomically` could not write, by taking its first steps. Permission bits alone can mislead. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const old = await statIfPresent(path);
    if (old?.isDirectory()) throw new InputError(`cannot write ${path}: this is a folder; name a file`);
    if (old && !old.isFile()) return await access(path, constants.W_OK);
    if (old) await (await open(path, constants.O_WRONLY)).close();
    await withDraft(await followLinks(path), (draft) => writeFile(draft, '', { flag: 'wx' }));
  } catch (error) {
    throw explainFileError(error, path, 'write');
  }
}
