import { parseReviewId, type Review } from '../../schemas/review.js';
import type { RunState } from '../../schemas/run.js';
import { columnsIn } from '../review-columns.js';
import { sha256 } from '../sql.js';
import type { Db, ReviewRow } from '../tables.js';
import type { Migration } from './migration.js';

type Held = Pick<Review, 'span' | 'directive'> & { rule?: string | undefined };

/** A damaged row is left as it is, for `sayso audit` to report. */
function parsed<Value>(json: string): Value | undefined {
  try {
    return JSON.parse(json) as Value;
  } catch {
    return undefined;
  }
}

async function updateEach(db: Db, changesIn: (prompt: string) => (held: Held) => Partial<ReviewRow>): Promise<void> {
  for (const { run_id } of await db.selectFrom('reviews').select('run_id').distinct().execute()) {
    const run = await db
      .selectFrom('runs')
      .select(['prompt', 'state'])
      .where('id', '=', run_id)
      .executeTakeFirstOrThrow();
    const spans = parsed<Partial<RunState>>(run.state)?.spans;
    const changesOf = changesIn(parsed<string>(run.prompt) ?? '');
    const rows = await db
      .selectFrom('reviews')
      .select(['id', 'body'])
      .where('run_id', '=', run_id)
      .orderBy('id')
      .execute();
    for (const { id, body } of rows) {
      const held = parsed<Held>(body);
      if (!held?.span) continue;
      const rule = spans?.[parseReviewId(id)?.spanId ?? -1]?.rule;
      await db
        .updateTable('reviews')
        .set(changesOf({ ...held, rule }))
        .where('id', '=', id)
        .execute();
    }
  }
}

const COLUMNS = { rule: 'text', words: "text not null default ''", line: 'integer not null default 1', origin: 'text' };

export const reviewSearch: Migration = {
  up: () => Object.entries(COLUMNS).map(([name, type]) => `alter table reviews add column ${name} ${type}`),

  afterUp: (db) =>
    updateEach(db, (prompt) => {
      const columnsOf = columnsIn([...prompt]);
      return ({ span, directive, rule }) => columnsOf({ ...span, directive, rule });
    }),

  beforeDown: (db) =>
    updateEach(db, () => ({ span, directive }) => ({
      group_key: sha256(JSON.stringify([span.text, directive])).slice(0, 32),
    })),

  down: () => Object.keys(COLUMNS).map((name) => `alter table reviews drop column ${name}`),
};
