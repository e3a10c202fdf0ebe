import type { Difference } from '../schemas/audit.js';
import { sha256 } from './sql.js';
import type { Tables } from './tables.js';

export type EventRow = Tables['audit_events'];
export type UnhashedRow = Omit<EventRow, 'hash'>;
/** Only `audit_events` stores hashes. The next stored hash, or the head, vouches for an event that has none. */
export type TrailRow = UnhashedRow & { hash?: string };

/** The end of a run's chain. An empty chain's hash is the empty string. */
export interface Head {
  count: number;
  hash: string;
}

const NEEDS_NO_ESCAPE = /^\w*$/;
const quoted = (key: string): string => (NEEDS_NO_ESCAPE.test(key) ? `"${key}"` : JSON.stringify(key));

/** JSON with its keys sorted, so that anyone can recompute a hash from an exported event. */
export function canonicalJson(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  let members = '';
  for (const key of Object.keys(value).sort()) {
    const member = (value as Record<string, unknown>)[key];
    if (member !== undefined) members += `${members && ','}${quoted(key)}:${canonicalJson(member)}`;
  }
  return `{${members}}`;
}

export const hashOf = (previous: string, { run_id, seq, at, type, data }: UnhashedRow): string =>
  sha256(`${previous}\n${run_id}\n${seq}\n${at}\n${type}\n${data}`);

/** Makes the rows for new events, and moves `head` past them. */
export function link(runId: string, head: Head, events: { type: string; data: unknown }[], at: string): EventRow[] {
  return events.map(({ type, data }) => {
    const row = { run_id: runId, seq: ++head.count, at, type, data: canonicalJson(data), hash: '' };
    row.hash = head.hash = hashOf(head.hash, row);
    return row;
  });
}

/** The rows, each with its stored hash, or else the one that follows from the row before. */
export function hashed(rows: TrailRow[]): EventRow[] {
  let previous = '';
  return rows.map((row) => ({ ...row, hash: (previous = row.hash ?? hashOf(previous, row)) }));
}

/** The first event that was altered, removed or cut off the end; null for a sound chain. The rows follow `start`. */
export function firstBreak(rows: TrailRow[], head: Head, start: Head = { count: 0, hash: '' }): Difference | null {
  let previous = start.hash;
  for (const [index, row] of rows.entries()) {
    const seq = start.count + index + 1;
    if (row.seq !== seq) return { kind: 'removed', seq, message: `event ${seq} was removed` };
    if (seq > head.count) return { kind: 'altered', seq, message: `event ${seq} (${row.type}) is not the run's own` };
    const hash = hashOf(previous, row);
    const fitsItself = (row.hash ?? hash) === hash;
    if (!fitsItself || (seq === head.count && hash !== head.hash)) {
      const suspect = fitsItself || (index > 0 && !rows[index - 1]!.hash) ? ', or one before it,' : '';
      return { kind: 'altered', seq, message: `event ${seq} (${row.type})${suspect} was altered` };
    }
    previous = hash;
  }
  const count = start.count + rows.length;
  if (count === head.count) return null;
  const seq = count + 1;
  return { kind: 'truncated', seq, message: `event ${seq} was cut off: the trail has ${count} of ${head.count}` };
}
