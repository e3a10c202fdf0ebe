import { asItStands, type BareSpan, replacementsOf, spansOf } from '../compiler/run/result.js';
import { csvRow, rewriteCorpus, type Source } from '../sources/index.js';
import type { ReportFormat } from '../schemas/http.js';
import type { Origin } from '../schemas/batch.js';
import type { StoredBatch } from '../store/batches.js';
import type { StoredRecord } from '../store/corpora.js';
import type { Store } from '../store/index.js';
import type { StoredRun } from '../store/stored-run.js';

type RecordWithRun = StoredRecord & { run: StoredRun | undefined };

const RECORDS_AT_ONCE = 128;
const REPORT_CHUNK_LENGTH = 64 * 1024;
const REPORT_COLUMNS = [
  ...(['file', 'line', 'place', 'runId', 'status', 'start', 'end', 'type', 'category', 'strength'] as const),
  ...(['text', 'directive', 'confidence', 'attempts', 'reason', 'precise'] as const),
];
type ReportRow = Partial<Record<(typeof REPORT_COLUMNS)[number], string | number | true | null>>;

const hasResult = ({ state }: StoredRun): boolean => state.status === 'completed' || state.status === 'awaiting_review';

/** A batch's results as they stand, read back in the corpus's order. */
export class BatchResults {
  /** The records, by position, whose directives the file's format or encoding could not take. `rewrite` finds them. */
  readonly unwritable = new Map<number, Origin>();
  private readonly unwritten: AsyncGenerator<RecordWithRun, void>;

  constructor(
    private readonly store: Store,
    private readonly batch: StoredBatch,
  ) {
    this.unwritten = this.outcomes();
  }

  /** A source with its directives in place. Call it for each of the batch's sources, in order. */
  rewrite(source: Source): AsyncIterable<Uint8Array> {
    let current: RecordWithRun | void;
    return rewriteCorpus(
      source,
      this.batch.plan.corpus,
      async (_index, entry) => {
        current = (await this.unwritten.next()).value;
        const { run, origin } = current ?? {};
        if (origin?.file !== source.name || (run && (entry.kind !== 'prompt' || run.text !== entry.text))) {
          throw new Error(
            `${source.name}:${entry.line}: the file changed while it was being refined; run the command again`,
          );
        }
        return run && hasResult(run) ? replacementsOf(asItStands(run)) : [];
      },
      (_index, problem) => void (current && this.unwritable.set(current.position, { ...current.origin, problem })),
    );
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
      for (const record of records) yield { ...record, run: byId.get(record.runId ?? '') };
    }
  }
}
