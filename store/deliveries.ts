import { insertAll } from './sql.js';
import type { Database } from './tables.js';

/** What the command that started an `agent` run was asked to do with its result, kept for the command that ends it. */
export class Deliveries {
  constructor(private readonly database: Database) {}

  /** It holds the whole file, so it is stored with the first run alone, and the others name that run. */
  save(runIds: string[], delivery: object): Promise<void> {
    const rows = runIds.map((run_id, nth) => ({ run_id, body: JSON.stringify(nth === 0 ? delivery : runIds[0]) }));
    return insertAll(this.database.db, 'deliveries', rows);
  }

  async get<Delivery extends object>(runId: string): Promise<Delivery | null> {
    const { db } = this.database;
    const row = await db.selectFrom('deliveries').select('body').where('run_id', '=', runId).executeTakeFirst();
    const body = JSON.parse(row?.body ?? 'null') as Delivery | string | null;
    return typeof body === 'string' ? this.get(body) : body;
  }

  async forget(runIds: string[]): Promise<void> {
    await this.database.db.deleteFrom('deliveries').where('run_id', 'in', runIds).execute();
  }
}
