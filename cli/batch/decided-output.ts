import { join } from 'node:path';
import { InputError } from '../../schemas/errors.js';
import type { ReportFormat } from '../../schemas/http.js';
import { DECIDED_AS } from '../../schemas/vocabulary.js';
import { isPromptName, namesWritten } from '../../sources/folder.js';
import type { Backend } from '../backend.js';
import { requireUndecided, writeReport } from '../report-file.js';
import { DecisionNotes } from './decision-notes.js';
import type { BatchTarget } from './job.js';

type Bytes = AsyncIterable<Uint8Array>;

/** Writes a batch's output and report, and never over people's decisions unasked. */
export class DecidedOutput {
  private readonly notes: DecisionNotes;

  constructor(
    private readonly home: string,
    private readonly target: BatchTarget,
  ) {
    this.notes = new DecisionNotes(home);
  }

  /** Refuses to replace decisions that `batchId`, the batch about to write, did not make. In place, they carry over. */
  async requireReplaceable(batchId?: string): Promise<void> {
    const { force, inPlace, report } = this.target;
    if (report) await requireUndecided(this.home, report.path);
    const clash = !force && !inPlace && (await this.notes.clashIn(await this.files(), batchId));
    if (clash) throw new InputError(`${clash}; choose another output, or add --force to replace it`);
  }

  /** Writes the output with `write`, and gives the number of decisions in it. */
  async replace(
    batchId: string,
    reviews: Pick<Backend['reviews'], 'list'>,
    write: () => Promise<void>,
  ): Promise<number> {
    const { output, inPlace } = this.target;
    await this.requireReplaceable(batchId);
    let decisions = 0;
    for (const status of Object.values(DECIDED_AS))
      decisions += (await reviews.list({ batchId, status, limit: 1 })).total;
    await write();
    if (!inPlace) await this.notes.forget([output, ...(await this.files())]);
    if (decisions > 0) await this.notes.add(batchId, decisions, await this.files(isPromptName));
    return decisions;
  }

  /** Does nothing unless a report was asked for. */
  async writeReport(rowsAs: (format: ReportFormat) => Bytes | Promise<Bytes>): Promise<void> {
    const { report } = this.target;
    if (report) await writeReport(this.home, report.path, await rowsAs(report.format));
  }

  /** The output file, or those of an output folder's files that are `wanted`. */
  private async files(wanted: (name: string) => boolean = () => true): Promise<string[]> {
    const { output, inputFolder } = this.target;
    if (inputFolder === undefined) return [output];
    return (await namesWritten(inputFolder, output)).filter(wanted).map((name) => join(output, name));
  }
}
