// A batch's run that completes with no review has its state and its last events compressed together, in one row.
// The two say nearly the same, and a batch is where the volume is.
import { deflateSync, inflateSync } from 'node:zlib';
import type { UnhashedRow } from './chain.js';
import { chunksOf } from './sql.js';
import type { Db } from './tables.js';

/** What `runs.state` holds while the state is in the run's pack. */
export const PACKED = '';

const OUTPUT_HASH = /^\{"outputSha256":"(\w+)"/;

/** zlib's preset dictionary: what most packs say. Stored packs can't be read with any other, so it never changes. */
const dictionary = Buffer.from(
  [
    `"reason":"confidence is under 0.8: that is its rule's record in judged samples","status":"withheld"`,
    `"reason":"a rule rewrote a hard prohibition (MUST_NOT)" stands back in this prompt "status":"protected"`,
    `"reason":"the directive has no place for its subject or scope" "rule":"format/ "rule":"length/ "rule":"tone/`,
    `{"status":"completed","stage":"ended","spans":[{"start":,"end":,"text":"Do not ","type":"V","category":"A",`,
    `"strength":null,"description":"Vague constraint (","type":"N","category":"X","strength":"SHOULD_NOT",`,
    `"description":"Negative constraint (","id":0,"status":"unresolved","directive":null,"confidence":null,`,
    `"attempts":1,"reason":"no catalog rule accounts for all of it","rejected":[],"language":"en"},{"start":`,
    `"status":"applied","directive":"Write at most ","confidence":0.9,"attempts":1,"reason":null,"rejected":[],"rule":"`,
    `","language":"en","precise":true,"numbers":"none","acceptance":0.9}],"notes":[]}\n`,
    `scanned {"catalogVersion":"","notes":[],"spans":[{"category":"D","description":"","end":,"language":"en",`,
    `"precise":true,"protected":false,"rule":"","start":,"strength":"MUST_NOT","text":"Never ","type":"N"},{"category":"`,
    `"}]}\ntransformed {"attempt":1,"proposals":[{"declined":true,"directive":null,"id":0,"reason":""},{"acceptance":0.9,`,
    `"directive":"","id":1,"numbers":"default"}]}\nchecked {"verdicts":[{"failures":[],"id":1}]}\n`,
    `gated {"authorisedBy":null,"expiresAt":null,"gate":"skip","outcomes":[{"confidence":0.9,"id":1,"reason":null,`,
    `"status":"applied"}]}\ncompleted {"outputSha256":"`,
  ].join(''),
);
/** Small buffers, since setting up the default ones costs more than compressing a few kilobytes. */
const ZLIB = { dictionary, level: 4, memLevel: 5, chunkSize: 2048 };

/** A line for the state, one with the first event's `seq` and their common `at`, and one for each event. */
export function pack(state: string, events: UnhashedRow[]): Uint8Array {
  const { seq, at } = events[0]!;
  return deflateSync([state, `${seq} ${at}`, ...events.map(({ type, data }) => `${type} ${data}`)].join('\n'), ZLIB);
}

/** Null for bytes that have been damaged. */
export function unpack(run_id: string, bytes: Uint8Array): { state: string; events: UnhashedRow[] } | null {
  try {
    const [state = '', start = '', ...lines] = inflateSync(bytes, ZLIB).toString().split('\n');
    const [first, at = ''] = start.split(' ');
    const events = lines.map((line, index) => {
      const gap = line.indexOf(' ');
      return { run_id, seq: Number(first) + index, at, type: line.slice(0, gap), data: line.slice(gap + 1) };
    });
    return { state, events };
  } catch {
    return null;
  }
}

/** The packed states of these runs, as JSON, each with the hash that its last event has for its output. */
export async function packedStates(
  db: Db,
  runIds: string[],
): Promise<Map<string, { state: string; outputSha256: string | undefined }>> {
  const states = new Map<string, { state: string; outputSha256: string | undefined }>();
  for (const ids of chunksOf(runIds)) {
    for (const { run_id, bytes } of await db.selectFrom('run_packs').selectAll().where('run_id', 'in', ids).execute()) {
      const { state, events } = unpack(run_id, bytes) ?? { state: PACKED, events: [] };
      states.set(run_id, { state, outputSha256: OUTPUT_HASH.exec(events.at(-1)?.data ?? '')?.[1] });
    }
  }
  return states;
}
