import { asItStands, type BareSpan, replacementsOf, spansOf } from '../compiler/run/result.js';
import { ANY_PLACE, csvRow, type Entry, READERS, rewriteCorpus, type Source } from '../sources/index.js';
import type { ReportFormat } from '../schemas/http.js';
import type { Origin } from '../schemas/batch.js';
import type { Replacement } from '../schemas/span.js';
import type { StoredBatch } from '../store/batches.js';
import type { StoredRecord } from '../store/corpora.js';
import type { Store } from '../store/index.js';
import type { StoredRun } from '../store/stored-run.js';
import { isAltered } from './integrity.js';

type RecordWithRun = StoredRecord & { run: StoredRun | undefined };

const RECORDS_AT_ONCE = 128;
const REPORT_CHUNK_LENGTH = 64 * 1024;
const REPORT_COLUMNS = [
  ...(['file', 'line', 'place', 'runId', 'status', 'start', 'end', 'type', 'category', 'strength'] as const),
  ...(['text', 'directive', 'confidence', 'attempts', 'reason', 'precise'] as const),
];
type ReportRow = Partial<Record<(typeof REPORT_COLUMNS)[number], string | number | true | null>>;

const hasResult = ({ state }: StoredRun): boolean => state.status === 'completed' || state.status === 'awaiting_review';

const isStoredAs = (entry: Entry, { origin, run }: RecordWithRun): boolean =>
  entry.kind === 'prompt' &&
  entry.text === run?.text &&
  entry.line === origin.line &&
  (entry.place === origin.place || entry.place === ANY_PLACE);

const changed = ({ name }: Source, line: number): Error =>
  new Error(`${name}:${line}: the file changed while it was being refined; run the command again`);

/** A batch's results as they stand, read back in the corpus's order. */
export class BatchResults {
  /** The records, by position, whose directives were altered or don't suit the file's format. `rewrite` finds them. */
  readonly unwritable = new Map<number, Origin>();
  private readonly unwritten: AsyncGenerator<RecordWithRun, void>;
  private upcoming: RecordWithRun | void = undefined;

  constructor(
    private readonly store: Store,
    private readonly batch: StoredBatch,
  ) {
    this.unwritten = this.outcomes();
  }

  /**
   * A source with its directives in place. Call it for each of the batch's sources, in order. Today's readers might not
   * choose the prompts that earlier ones did, so those are picked out from all the file's strings by their stored places.
   */
  async *rewrite(source: Source): AsyncGenerator<Uint8Array> {
    const { corpus, readers } = this.batch.plan;
    const verbatim = readers !== READERS;
    const records = new WeakMap<Entry, RecordWithRun>();
    yield* rewriteCorpus(
      source,
      { ...corpus, verbatim },
      async (_index, entry) => {
        const record = await this.peek(verbatim);
        const isMatch = record?.origin.file === source.name && (!record.run || isStoredAs(entry, record));
        if (!isMatch && verbatim) return [];
        if (!isMatch) throw changed(source, entry.line);
        records.set(entry, record);
        this.upcoming = undefined;
        return this.replacementsFor(record);
      },
      (_index, problem, entry) => {
        const { position, origin } = records.get(entry)!;
        this.unwritable.set(position, { ...origin, problem });
      },
    );
    const left = await this.peek(verbatim);
    if (left?.origin.file === source.name) throw changed(source, left.origin.line);
  }

  private async replacementsFor({ position, origin, run }: RecordWithRun): Promise<Replacement[]> {
    const replacements = run && hasResult(run) ? replacementsOf(asItStands(run)) : [];
    if (replacements.length === 0 || !(await isAltered(this.store, run!))) return replacements;
    const problem = `its stored result has been altered; sayso audit ${run!.id} says how`;
    this.unwritable.set(position, { ...origin, problem });
    return [];
  }

  private async peek(promptsOnly: boolean): Promise<RecordWithRun | undefined> {
    this.upcoming ??= (await this.unwritten.next()).value;
    while (promptsOnly && this.upcoming && !this.upcoming.run) this.upcoming = (await this.unwritten.next()).value;
    return this.upcoming ?? undefined;
  }

  /** A row for each span, and one for each record that was not refined. Rewrite first, so that it tells the truth. */
  async *report(format: ReportFormat): AsyncGenerator<Uint8Array> {
    const lineOf = (row: ReportRow): string => {
      const cells = REPORT_COLUMNS.map((column) => [column, row[column] ?? null] as const);
      return format === 'csv'
        ? csvRow(cells.map(([, cell]) => (cell === true ? 'true' : cell)))
        : `${JSON.stringify(Object.fromEntries(cells))}\n`;
    };
    let text = format === 'csv' ? csvRow(REPORT_COLUMNS) : '';
    for await (const outcome of this.outcomes()) {
      for (const row of this.rowsOf(outcome)) text += lineOf({ ...outcome.origin, runId: outcome.runId, ...row });
      if (text.length < REPORT_CHUNK_LENGTH) continue;
      yield Buffer.from(text);
      text = '';
    }
    yield Buffer.from(text);
  }

  /** The records that could not be read, and those whose runs failed. */
  async *problems(): AsyncGenerator<Origin> {
    for await (const { origin, run } of this.outcomes()) {
      const problem = origin.problem ?? run?.state.error?.message;
      if (problem) yield { ...origin, problem };
    }
  }

  private rowsOf({ position, origin, run }: RecordWithRun): ReportRow[] {
    if (!run) return [{ status: 'bad_record', reason: origin.problem }];
    if (!hasResult(run)) return [{ status: run.state.status, reason: run.state.error?.message }];
    const problem = this.unwritable.get(position)?.problem;
    const asWritten = (span: BareSpan): ReportRow =>
      problem && span.status === 'applied' ? { ...span, status: 'unwritable', reason: problem } : span;
    return spansOf(asItStands(run)).map(asWritten);
  }

  private async *outcomes(): AsyncGenerator<RecordWithRun, void> {
    for (let from = 0; ; from += RECORDS_AT_ONCE) {
      const records = await this.store.corpora.records(this.batch.id, from, RECORDS_AT_ONCE);
      if (records.length === 0) return;
      const runs = await this.store.runs.load({ ids: records.map(({ runId }) => runId ?? '') });
      const byId = new Map(runs.map((run) => [run.id, run]));
      for (const record of records) yield { run: byId.get(record.runId ?? ''), ...record };
    }
  }
}
