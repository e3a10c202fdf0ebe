import {
  access,
  constants,
  mkdir,
  readFile,
  readlink,
  realpath,
  rename,
  stat,
  symlink,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../schemas/errors.js';
import { packingOf } from './archives.js';
import { codeOf, explainFileError } from './file-errors.js';
import { kindOfName } from './formats.js';
import { MAX_FILE_BYTES, MAX_RECORD_LENGTH } from './limits.js';
import { isGenerated, isTest, type PassedOver, type Reason } from './passed-over.js';
import { fileSource, readChunks, readWhole, type Source } from './source.js';
import { type FolderItem, walk } from './walk.js';
import { checkWritable, statIfPresent, withDraft, writeAtomically } from './write-atomically.js';

type Rewrite = (source: Source) => AsyncIterable<Uint8Array>;

const SKIPPED = /^(?:\.git|node_modules|\.sayso-[\da-f]{12}\.tmp)$/;

/** The real path of a file, or the one that it will have once it is written. */
export const realOrPlanned = (path: string): Promise<string> =>
  realpath(path).catch(async () =>
    dirname(path) === path ? resolve(path) : join(await realOrPlanned(dirname(path)), basename(path)),
  );

function reasonToPass({ name, kind }: FolderItem): Reason | undefined {
  if (kind === 'link') return 'link';
  const holds = packingOf(name) ? 'data' : kindOfName(name);
  if (holds === 'data' || holds === undefined) return holds ?? 'format';
  if (isTest(name)) return 'test';
  return isGenerated(name) ? 'generated' : undefined;
}

const isPrompt = (item: FolderItem): boolean => item.kind === 'file' && !reasonToPass(item);

/** Whether a folder's batch rewrites a file of this name, where it only copies the others. */
export const isPromptName = (name: string): boolean => isPrompt({ name, kind: 'file' });

function sourceIn(dir: string, name: string, passedOver?: PassedOver): Source {
  const source = fileSource(join(dir, name), name);
  return kindOfName(name) === 'code' ? { ...source, onPassOver: (reason) => passedOver?.set(name, reason) } : source;
}

async function itemsIn(dir: string, except: string | undefined): Promise<FolderItem[]> {
  const root = await realOrPlanned(dir);
  const left = except === undefined ? undefined : await realOrPlanned(except);
  return walk(dir, (base, name) => SKIPPED.test(base) || join(root, name) === left);
}

/**
 * The prompt files below a folder, in a stable order, without `.git`, `node_modules` and the folder `except` (the
 * output, when it lies inside). Symbolic links are not followed: they may lead out of the folder or name a file twice.
 */
export async function listFolder(
  dir: string,
  options: { except?: string; passedOver?: PassedOver } = {},
): Promise<Source[]> {
  const items = await itemsIn(dir, options.except);
  for (const item of items) {
    const reason = item.kind !== 'folder' && reasonToPass(item);
    if (reason) options.passedOver?.set(item.name, reason);
  }
  return items.filter(isPrompt).map(({ name }) => sourceIn(dir, name, options.passedOver));
}

/** The names of the files that `writeFolder` writes. */
export async function namesWritten(inputDir: string, outputDir: string): Promise<string[]> {
  return (await itemsIn(inputDir, outputDir)).flatMap(({ name, kind }) => (kind === 'file' ? name : []));
}

/** Leaves a file that would not change alone, with its modification time. */
async function rewriteInPlace(path: string, chunks: AsyncIterable<Uint8Array>): Promise<void> {
  if ((await stat(path)).size > MAX_RECORD_LENGTH) return writeAtomically(path, chunks);
  const bytes = await readWhole(chunks, path, MAX_FILE_BYTES);
  if (!bytes.equals(await readFile(path))) await writeAtomically(path, [bytes]);
}

async function copyInto(output: string, input: string, items: FolderItem[], rewrite: Rewrite, isDraft: boolean) {
  for (const { name, kind } of items) {
    const [from, to] = [join(input, name), join(output, name)];
    if (kind === 'link') {
      await symlink(await readlink(from), to).catch((error: unknown) => {
        if (codeOf(error) !== 'EEXIST') throw error;
      });
      continue;
    }
    // The copy stays writable by its owner, so that a later run can replace it.
    const mode = ((await stat(from)).mode & 0o777) | 0o200;
    if (kind === 'folder') {
      await mkdir(to, { recursive: true, mode });
      continue;
    }
    const chunks = isPrompt({ name, kind }) ? rewrite(sourceIn(input, name)) : readChunks(from);
    await (isDraft ? writeFile(to, chunks, { mode }) : writeAtomically(to, chunks, mode));
  }
}

/** Refuses an output that a folder can't be written to. */
async function checkOutputFolder(
  inputDir: string,
  outputDir: string,
): Promise<{ input: string; output: string; existing: boolean }> {
  const [input, output] = [await realOrPlanned(inputDir), await realOrPlanned(outputDir)];
  const existing = await statIfPresent(output);
  if (existing && !existing.isDirectory()) {
    throw new InputError(`cannot write ${outputDir}: this is a file, and the output of a folder is a folder`);
  }
  if (input.startsWith(output + sep)) {
    throw new InputError(`cannot write ${outputDir}: it holds the input folder; choose a folder beside that`);
  }
  return { input, output, existing: existing !== undefined };
}

/**
 * Refuses an output that `writeFolder` could not write. In place, only the files that change are written, so those
 * are checked only if `everyFile` is set.
 */
export async function checkFolderWritable(inputDir: string, outputDir: string, everyFile: boolean): Promise<void> {
  try {
    const { input, output } = await checkOutputFolder(inputDir, outputDir);
    if (input === output && !everyFile) return;
    const items = await itemsIn(inputDir, outputDir);
    const targets = new Set<string>();
    for (const { name } of items.filter(input === output ? isPrompt : ({ kind }) => kind === 'file')) {
      const from = join(inputDir, name);
      await access(from, constants.R_OK).catch((error: unknown) => {
        throw explainFileError(error, from, 'read');
      });
      targets.add(await firstToMake(join(outputDir, name)));
    }
    for (const target of targets) await checkWritable(target);
  } catch (error) {
    throw explainFileError(error, outputDir, 'write');
  }
}

/** The path itself if its folder exists, or else the outermost of the folders that are missing. */
const firstToMake = async (path: string): Promise<string> =>
  dirname(path) === path || (await statIfPresent(dirname(path))) ? path : firstToMake(dirname(path));

/**
 * Writes a folder again with its prompt files rewritten, in `listFolder`'s order, and its other files and links copied.
 * A new folder appears all at once; in an existing one each file is replaced atomically, and nothing is deleted.
 */
export async function writeFolder(inputDir: string, outputDir: string, rewrite: Rewrite): Promise<void> {
  try {
    const { input, output, existing } = await checkOutputFolder(inputDir, outputDir);
    const items = await itemsIn(inputDir, outputDir);
    if (input === output) {
      for (const { name } of items.filter(isPrompt)) {
        await rewriteInPlace(join(inputDir, name), rewrite(sourceIn(inputDir, name)));
      }
    } else if (existing) {
      await copyInto(outputDir, inputDir, items, rewrite, false);
    } else {
      await mkdir(dirname(output), { recursive: true });
      await withDraft(output, async (draft) => {
        await mkdir(draft, { mode: (await stat(input)).mode | 0o200 });
        await copyInto(draft, inputDir, items, rewrite, true);
        await rename(draft, output);
      });
    }
  } catch (error) {
    throw explainFileError(error, outputDir, 'write');
  }
}
