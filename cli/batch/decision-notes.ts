// Which files hold people's decisions. The notes are files in the home, so they outlast a purge and cover `--server`.
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { codeOf } from '../../sources/file-errors.js';
import { isPromptName, realOrPlanned } from '../../sources/folder.js';
import { statIfPresent, writeAtomically } from '../../sources/write-atomically.js';
import { sha256 } from '../../store/sql.js';
import { plural } from '../terminal.js';

interface Note {
  batchId: string;
  decisions: number;
  /** Hashes of real paths. An older note has none: its own name is the hash of its output, which may be a folder. */
  files: string[];
}

const keyOf = async (path: string): Promise<string> => sha256(await realOrPlanned(path));

const foldersAbove = (path: string): string[] =>
  dirname(path) === path ? [] : [dirname(path), ...foldersAbove(dirname(path))];

function unlessGone(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
  return undefined;
}

export class DecisionNotes {
  private readonly folder: string;

  constructor(home: string) {
    this.folder = join(home, 'outputs');
  }

  /** Says which of these files holds decisions that were not made in the batch `except`, if any does. */
  async clashIn(paths: string[], except?: string): Promise<string | undefined> {
    const notes = [...(await this.all()).values()].filter(({ batchId }) => batchId !== except);
    const byKey = new Map(notes.flatMap((note) => note.files.map((key) => [key, note] as const)));
    for (const path of byKey.size > 0 ? paths : []) {
      if (!(await statIfPresent(path))?.isFile()) continue;
      const real = await realOrPlanned(path);
      for (const place of [real, ...(isPromptName(basename(real)) ? foldersAbove(real) : [])]) {
        const note = byKey.get(sha256(place));
        if (!note) continue;
        const holds = place === real && note.files.length === 1 ? 'holds' : 'is part of an output that holds';
        return `${path} ${holds} ${plural(note.decisions, 'decision')} that people made in ${note.batchId}`;
      }
    }
    return undefined;
  }

  async add(batchId: string, decisions: number, paths: string[]): Promise<void> {
    const name = `${sha256(batchId)}.json`;
    const earlier = (await this.read(name))?.files ?? [];
    const files = [...new Set([...earlier, ...(await Promise.all(paths.map(keyOf)))])];
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    await this.save(name, { batchId, decisions, files });
  }

  /** For paths that have been written over. */
  async forget(paths: string[]): Promise<void> {
    const notes = await this.all();
    const gone = new Set(notes.size > 0 ? await Promise.all(paths.map(keyOf)) : []);
    for (const [name, note] of notes) {
      const files = note.files.filter((key) => !gone.has(key));
      if (files.length === 0) await rm(join(this.folder, name), { force: true });
      else if (files.length < note.files.length) await this.save(name, { ...note, files });
    }
  }

  private async all(): Promise<Map<string, Note>> {
    const notes = new Map<string, Note>();
    for (const name of (await readdir(this.folder).catch(unlessGone)) ?? []) {
      const note = name.endsWith('.json') && (await this.read(name));
      if (note) notes.set(name, note);
    }
    return notes;
  }

  private async read(name: string): Promise<Note | undefined> {
    const text = await readFile(join(this.folder, name), 'utf8').catch(unlessGone);
    return text ? ({ files: [basename(name, '.json')], ...(JSON.parse(text) as Partial<Note>) } as Note) : undefined;
  }

  private save(name: string, note: Note): Promise<void> {
    return writeAtomically(join(this.folder, name), [Buffer.from(JSON.stringify(note))]);
  }
}
