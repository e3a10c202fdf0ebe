import type { AuditEvent, Difference } from '../schemas/audit.js';
import { type EventRow, firstBreak } from './chain.js';
import { getDocument } from './documents.js';
import type { Database } from './tables.js';

export interface Trail {
  /** Those that can still be read, in order. */
  events: AuditEvent[];
  /** Where the hash chain first fails. */
  damage: Difference | null;
}

export class Audit {
  constructor(private readonly database: Database) {}

  /** A run's events after `afterSeq`, in order. */
  async events(runId: string, { afterSeq = 0, limit = 2 ** 31 - 1 } = {}): Promise<AuditEvent[]> {
    return (await this.rows(runId).where('seq', '>', afterSeq).limit(limit).execute()).flatMap(parse);
  }

  /** The whole trail, verified. Null for an unknown run. */
  async trail(runId: string): Promise<Trail | null> {
    // One statement, so that the head and the events are of the same moment.
    const joined = await this.database.db
      .selectFrom('runs')
      .leftJoin('audit_events', 'audit_events.run_id', 'runs.id')
      .select(['audit_count', 'audit_head'])
      .selectAll('audit_events')
      .where('runs.id', '=', runId)
      .orderBy('seq')
      .execute();
    if (!joined[0]) return null;
    const rows = joined.filter((row) => row.seq !== null) as EventRow[];
    const damage = firstBreak(rows, { count: joined[0].audit_count, hash: joined[0].audit_head });
    return { events: rows.flatMap(parse), damage };
  }

  /** The fixed instructions that these events' model calls name, by hash. */
  async instructions(events: AuditEvent[]): Promise<Record<string, string>> {
    const keys = events.flatMap(({ type, data }) => (type === 'model_call' ? [data.request.systemSha256] : []));
    const texts: Record<string, string> = {};
    for (const key of new Set(keys)) texts[key] = (await getDocument(this.database.db, key)) ?? '';
    return texts;
  }

  private rows(runId: string) {
    return this.database.db.selectFrom('audit_events').selectAll().where('run_id', '=', runId).orderBy('seq');
  }
}

function parse({ seq, at, type, data, hash }: EventRow): AuditEvent[] {
  try {
    return [{ seq, at, type, data: JSON.parse(data) as unknown, hash } as AuditEvent];
  } catch {
    // Someone altered it; verifying the chain names the event.
    return [];
  }
}
