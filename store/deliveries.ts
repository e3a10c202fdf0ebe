import { insertAll } from './sql.js';
import type { Database } from './tables.js';

/** What the command that started an `agent` run was asked to do with its result, kept for the command that ends it. */
export class Deliveries {
  constructor(private readonly database: Database) {}

  save(runIds: string[], delivery: object): Promise<void> {
    const body = JSON.stringify(delivery);
    return insertAll(
      this.database.db,
      'deliveries',
      runIds.map((run_id) => ({ run_id, body })),
    );
  }

  async get<Delivery>(runId: string): Promise<Delivery | null> {
    const { db } = this.database;
    const row = await db.selectFrom('deliveries').select('body').where('run_id', '=', runId).executeTakeFirst();
    return row ? (JSON.parse(row.body) as Delivery) : null;
  }

  async forget(runIds: string[]): Promise<void> {
    await this.database.db.deleteFrom('deliveries').where('run_id', 'in', runIds).execute();
  }
}
