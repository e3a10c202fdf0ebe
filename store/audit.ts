import type { AuditEvent, Difference } from '../schemas/audit.js';
import { type EventRow, firstBreak, hashed, type Head } from './chain.js';
import { getDocument } from './documents.js';
import { sha256 } from './sql.js';
import type { Database } from './tables.js';
import { readTrail } from './trails.js';

export interface Trail {
  /** Those that can still be read, in order. */
  events: AuditEvent[];
  /** Where the hash chain first fails. */
  damage: Difference | null;
  head: Head;
}

export class Audit {
  constructor(private readonly database: Database) {}

  /** A run's events after `afterSeq`, in order and unverified. */
  async events(runId: string, { afterSeq = 0, limit = Infinity } = {}): Promise<AuditEvent[]> {
    const rows = hashed((await readTrail(this.database.db, runId))?.rows ?? []).filter(({ seq }) => seq > afterSeq);
    return rows.slice(0, limit).flatMap(parse);
  }

  /** The whole trail, verified. Null for an unknown run. */
  async trail(runId: string): Promise<Trail | null> {
    const stored = await readTrail(this.database.db, runId);
    if (!stored) return null;
    const { rows, head } = stored;
    return { events: hashed(rows).flatMap(parse), damage: firstBreak(rows, head), head };
  }

  /** The fixed instructions that these events' model calls name, by hash. */
  async instructions(events: AuditEvent[]): Promise<Record<string, string>> {
    const keys = events.flatMap(({ type, data }) => (type === 'model_call' ? [data.request.systemSha256] : []));
    const texts: Record<string, string> = {};
    for (const key of new Set(keys)) texts[key] = (await getDocument(this.database.db, key)) ?? '';
    return texts;
  }

  /** The hashes, of those that these events name, whose text is no longer what was hashed. */
  async alteredInstructions(events: AuditEvent[]): Promise<string[]> {
    return Object.entries(await this.instructions(events)).flatMap(([key, text]) => (sha256(text) === key ? [] : key));
  }
}

export function parse<Event = AuditEvent>({ seq, at, type, data, hash }: EventRow): Event[] {
  try {
    return [{ seq, at, type, data: JSON.parse(data) as unknown, hash } as Event];
  } catch {
    // Someone altered it; verifying the chain names the event.
    return [];
  }
}
