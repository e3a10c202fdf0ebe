// Which outputs hold people's decisions. The notes are files in the home, so they outlast a purge and cover `--server`.
import { mkdir, readFile, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { InputError } from '../../schemas/errors.js';
import { DECIDED_AS } from '../../schemas/vocabulary.js';
import { realOrPlanned } from '../../sources/folder.js';
import { statIfPresent, writeAtomically } from '../../sources/write-atomically.js';
import { sha256 } from '../../store/sql.js';
import type { Backend } from '../backend.js';
import { plural } from '../terminal.js';
import type { BatchTarget } from './job.js';

interface Note {
  batchId: string;
  decisions: number;
}

export class DecidedOutput {
  constructor(
    private readonly home: string,
    private readonly target: BatchTarget,
  ) {}

  /** Refuses to replace decisions that `batchId`, the batch about to write, did not make. In place, they carry over. */
  async requireReplaceable(batchId?: string): Promise<void> {
    const { output, force, inPlace } = this.target;
    if (force || inPlace || !(await statIfPresent(output))) return;
    const path = await this.notePath();
    if (!(await statIfPresent(path))) return;
    const note = JSON.parse(await readFile(path, 'utf8')) as Note;
    if (note.batchId === batchId) return;
    throw new InputError(
      `${output} holds ${plural(note.decisions, 'decision')} that people made in ${note.batchId}; ` +
        'choose another output, or add --force to replace it',
    );
  }

  /** Writes the output with `write`, and gives the number of decisions in it. */
  async replace(
    batchId: string,
    reviews: Pick<Backend['reviews'], 'list'>,
    write: () => Promise<void>,
  ): Promise<number> {
    await this.requireReplaceable(batchId);
    let decisions = 0;
    for (const status of Object.values(DECIDED_AS))
      decisions += (await reviews.list({ batchId, status, limit: 1 })).total;
    await write();
    const path = await this.notePath();
    if (decisions > 0) {
      await mkdir(dirname(path), { recursive: true, mode: 0o700 });
      await writeAtomically(path, [Buffer.from(JSON.stringify({ batchId, decisions } satisfies Note))]);
    } else if (!this.target.inPlace) await rm(path, { force: true });
    return decisions;
  }

  private async notePath(): Promise<string> {
    return join(this.home, 'outputs', `${sha256(await realOrPlanned(this.target.output))}.json`);
  }
}
