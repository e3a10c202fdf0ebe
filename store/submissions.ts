import type { Charge } from './spend.js';
import { newId } from './sql.js';
import type { Database } from './tables.js';

interface Body {
  /** The calls that it carries. */
  items: { id: string; reservation?: string | undefined; charge?: Charge | undefined }[];
  /** The provider's batch, or after a crash those that it may be; null until the provider has answered. */
  remoteIds: string[] | null;
  guessed?: boolean;
  /** In a row. */
  failedPolls?: number;
}

export type Submission = Body & { id: string; createdAt: number };

/** Hand-overs to the Message Batches API. Each is written down before it is sent, so a crash can't hide one. */
export class Submissions {
  constructor(private readonly database: Database) {}

  async begin(workflowId: string, items: Body['items']): Promise<Submission> {
    const submission = { id: newId('sub'), createdAt: Date.now(), items, remoteIds: null };
    const body = JSON.stringify({ items, remoteIds: null });
    await this.database.db
      .insertInto('submissions')
      .values({ id: submission.id, workflow_id: workflowId, done: 0, created_at: submission.createdAt, body })
      .execute();
    return submission;
  }

  async open(workflowId: string): Promise<Submission[]> {
    const rows = await this.database.db
      .selectFrom('submissions')
      .selectAll()
      .where('workflow_id', '=', workflowId)
      .where('done', '=', 0)
      .execute();
    return rows.map((row) => ({ id: row.id, createdAt: row.created_at, ...(JSON.parse(row.body) as Body) }));
  }

  async save({ id, items, remoteIds, guessed, failedPolls }: Submission, { done }: { done: boolean }): Promise<void> {
    const body = JSON.stringify({ items: done ? [] : items, remoteIds, guessed, failedPolls });
    await this.database.db
      .updateTable('submissions')
      .set({ body, done: Number(done) })
      .where('id', '=', id)
      .execute();
  }

  /** The provider's batches that are known to belong to a submission made since then. */
  async accountedFor(sinceMs: number): Promise<Set<string>> {
    const rows = await this.database.db
      .selectFrom('submissions')
      .select('body')
      .where('created_at', '>=', sinceMs)
      .execute();
    const bodies = rows.map(({ body }) => JSON.parse(body) as Body);
    return new Set(bodies.flatMap(({ remoteIds, guessed }) => (guessed ? [] : (remoteIds ?? []))));
  }
}
