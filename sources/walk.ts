import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { explainFileError } from './file-errors.js';

export interface FolderItem {
  /** From the folder, with `/`. */
  name: string;
  kind: 'folder' | 'link' | 'file';
}

/**
 * Lists parents before children, by code unit so that the order is the same in every locale. It follows no link.
 * `isSkipped` gets an item's own name and its name from the folder.
 */
export async function walk(dir: string, isSkipped: (base: string, name: string) => boolean): Promise<FolderItem[]> {
  const items: FolderItem[] = [];
  async function visit(prefix: string): Promise<void> {
    const entries = await readdir(join(dir, prefix), { withFileTypes: true }).catch((error: unknown) => {
      throw explainFileError(error, join(dir, prefix), 'read');
    });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const name = prefix + entry.name;
      if (isSkipped(entry.name, name)) continue;
      if (entry.isSymbolicLink()) items.push({ name, kind: 'link' });
      else if (entry.isFile()) items.push({ name, kind: 'file' });
      else if (entry.isDirectory()) {
        items.push({ name, kind: 'folder' });
        await visit(`${name}/`);
      }
    }
  }
  await visit('');
  return items;
}
