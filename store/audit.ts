import type { AuditEvent, Difference } from '../schemas/audit.js';
import { type EventRow, firstBreak, hashed, type Head, type TrailRow } from './chain.js';
import { getDocument } from './documents.js';
import { sha256 } from './sql.js';
import type { Database } from './tables.js';
import { readTrail } from './trails.js';

export interface StoredTrail {
  head: Head;
  rows: TrailRow[];
}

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

  /** Null for an unknown run. */
  stored(runId: string): Promise<StoredTrail | null> {
    return readTrail(this.database.db, runId);
  }

  /** The whole trail, verified. Null for an unknown run. */
  async trail(runId: string): Promise<Trail | null> {
    const stored = await this.stored(runId);
    return stored && verified(stored);
  }

  /** The fixed instructions that model calls name, by hash. */
  async instructions(keys: string[]): Promise<Record<string, string>> {
    const texts: Record<string, string> = {};
    for (const key of keys) texts[key] = (await getDocument(this.database.db, key)) ?? '';
    return texts;
  }

  /** Those of the hashes whose text is no longer what was hashed. */
  async alteredInstructions(keys: string[]): Promise<string[]> {
    return Object.entries(await this.instructions(keys)).flatMap(([key, text]) => (sha256(text) === key ? [] : key));
  }
}

export const verified = ({ rows, head }: StoredTrail): Trail => ({
  events: hashed(rows).flatMap(parse),
  damage: firstBreak(rows, head),
  head,
});

export const instructionKeysIn = (events: AuditEvent[]): string[] => [
  ...new Set(events.flatMap(({ type, data }) => (type === 'model_call' ? [data.request.systemSha256] : []))),
];

export function parse<Event = AuditEvent>({ seq, at, type, data, hash }: EventRow): Event[] {
  try {
    return [{ seq, at, type, data: JSON.parse(data) as unknown, hash } as Event];
  } catch {
    // Someone altered it; verifying the chain names the event.
    return [];
  }
}
