import { asItStands, outputOf } from '../compiler/run/result.js';
import { newDraft, record } from '../compiler/run/state.js';
import type { AuditEvent, Difference, Replay } from '../schemas/audit.js';
import { messageOf } from '../schemas/errors.js';
import type { Draft } from '../schemas/run.js';
import type { Trail } from '../store/audit.js';
import { sha256 } from '../store/sql.js';
import { directivesIn } from '../models/roles.js';

/** Where a run's trail is damaged or disagrees with its stored result, and the output that the trail gives. */
export function checkAgainstTrail(run: Draft, trail: Trail): Pick<Replay, 'output' | 'differences'> {
  const { draft, differences } = rebuild(trail.events);
  if (trail.damage) differences.unshift(trail.damage);
  const output = draft && outputOf(asItStands(draft));
  if (draft && (output !== outputOf(asItStands(run)) || draft.state.status !== run.state.status)) {
    differences.push({ kind: 'output', seq: null, message: 'the stored result is not the one that the trail gives' });
  }
  return { output, differences };
}

interface Rebuilt {
  /** Null if the events don't add up to a run. */
  draft: Draft | null;
  differences: Difference[];
}

/**
 * Builds a run again from its events alone, with no model call. Each of a model's directives has to be found in a
 * recorded reply, and the output has to have the recorded hash.
 */
function rebuild(events: AuditEvent[]): Rebuilt {
  const differences: Difference[] = [];
  const replied = new Set<string>();
  let draft: Draft | null = null;
  for (const event of events) {
    const { seq, type, data } = event;
    try {
      draft ??= type === 'submitted' ? newDraft(data.prompt, data.options) : null;
      if (!draft) return { draft, differences };
      record(draft, event);
      if (type === 'model_call' && data.request.role === 'writer' && data.reply) {
        for (const [id, directive] of directivesIn(data.reply))
          replied.add(JSON.stringify([data.attempt, id, directive]));
      }
      if (type === 'transformed' && draft.options.provider !== 'catalog') {
        for (const { id, directive, written = directive } of data.proposals) {
          if (written === null || replied.has(JSON.stringify([data.attempt, id, written]))) continue;
          differences.push({
            kind: 'directive',
            seq,
            message: `event ${seq}: no recorded reply holds span ${id}'s directive`,
          });
        }
      }
      if (type === 'completed' && sha256(outputOf(draft)) !== data.outputSha256) {
        differences.push({ kind: 'output', seq, message: `event ${seq}: the rebuilt output has another hash` });
      }
    } catch (error) {
      differences.push({ kind: 'output', seq, message: `event ${seq} can't be applied: ${messageOf(error)}` });
      return { draft: null, differences };
    }
  }
  return { draft, differences };
}
