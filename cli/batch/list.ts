import type { Batch } from '../../schemas/batch.js';
import type { Page } from '../../schemas/run.js';
import { printPage, shortTime } from '../listing.js';
import { costText } from '../refine/report.js';

export function printBatches(page: Page<Batch>, json: boolean | undefined): void {
  printPage(
    page,
    {
      Batch: (batch) => batch.id,
      'Started (UTC)': (batch) => shortTime(batch.createdAt),
      Status: (batch) => batch.status,
      Done: (batch) => `${batch.runs.completed}/${batch.runs.total}`,
      Cost: (batch) => costText(batch.usage),
      Corpus: (batch) => batch.name,
    },
    { json, empty: 'No batches.' },
  );
}
