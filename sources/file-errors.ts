import { InputError } from '../schemas/errors.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder; check the path',
  ENOTDIR: 'part of this path is a file, not a folder; check the path',
  EISDIR: 'this is a folder; give the path of a file',
  EACCES: 'permission denied; check its permissions and those of its folder',
  EPERM: 'permission denied; check its permissions and those of its folder',
  EROFS: 'the file system is read-only; choose another place',
  ENOSPC: 'the disk is full; free some space or choose another place',
  ELOOP: 'its symbolic links form a loop; check the path',
  ENAMETOOLONG: 'the name is too long; check the path',
};

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Turns a file system failure that the user can mend into an InputError, and returns any other as it is. */
export function explainFileError(error: unknown, path: string, action: 'read' | 'write'): unknown {
  const cause = CAUSES[codeOf(error) ?? ''];
  return cause ? new InputError(`cannot ${action} ${path}: ${cause}`, { cause: error }) : error;
}
