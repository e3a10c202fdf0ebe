import type { Memory, RecordedDecision } from '../schemas/review.js';
import type { Page } from '../schemas/run.js';
import { chunksOf, iso, pageOf, type Paging, sha256 } from './sql.js';
import type { Database, Db } from './tables.js';

/** A team's memories are told by how their ids begin. */
const prefixOf = (team?: string): string => (team === undefined ? 'mem_' : `mem_${sha256(team).slice(0, 16)}-`);

export const isMemoryOf = (team: string, id: string): boolean => id.startsWith(prefixOf(team));

/** Spans count as the same when they differ only in spacing, or in the case of their first letter. */
function idOf(text: string, team?: string): string {
  const same = text.charAt(0).toLowerCase() + text.slice(1).replace(/\s+/g, ' ');
  return prefixOf(team) + sha256(same).slice(0, 24);
}

const parse = ({ body }: { body: string }): Memory => JSON.parse(body) as Memory;

/** The latest decision on a span replaces an earlier one. */
export async function remember(
  db: Db,
  text: string,
  decided: RecordedDecision,
  nowMs: number,
  team?: string,
): Promise<void> {
  const { decision, directive, by, note, override } = decided;
  const memory: Memory = { id: idOf(text, team), text, decision, directive, by, note, override, at: iso(nowMs), team };
  const body = JSON.stringify(memory);
  await db
    .insertInto('memories')
    .values({ id: memory.id, body })
    .onConflict((conflict) => conflict.column('id').doUpdateSet({ body }))
    .execute();
}

export class Memories {
  constructor(private readonly database: Database) {}

  async isEmpty(): Promise<boolean> {
    return !(await this.database.db.selectFrom('memories').select('id').limit(1).executeTakeFirst());
  }

  /** Fetches what is remembered about these spans, for looking up by a span's text. */
  async about(texts: string[], team?: string): Promise<(text: string) => Memory | undefined> {
    const found = new Map<string, Memory>();
    for (const ids of chunksOf([...new Set(texts.map((text) => idOf(text, team)))])) {
      const rows = await this.database.db.selectFrom('memories').selectAll().where('id', 'in', ids).execute();
      for (const row of rows) found.set(row.id, parse(row));
    }
    return (text) => found.get(idOf(text, team));
  }

  /** Without `team`, everybody's. */
  async list({ limit, cursor = '', team }: Paging & { team?: string | undefined }): Promise<Page<Memory>> {
    let query = this.database.db.selectFrom('memories').select('body').where('id', '>', cursor);
    if (team !== undefined) query = query.where('id', 'like', `${prefixOf(team)}%`);
    return pageOf(
      (
        await query
          .orderBy('id')
          .limit(limit + 1)
          .execute()
      ).map(parse),
      limit,
    );
  }

  /** False if there was no such memory. */
  async forget(id: string): Promise<boolean> {
    const { numDeletedRows } = await this.database.db.deleteFrom('memories').where('id', '=', id).executeTakeFirst();
    return numDeletedRows > 0n;
  }
}
