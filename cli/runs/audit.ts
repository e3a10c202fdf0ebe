import { alteredText, listOf } from '../altered.js';
import type { Backend } from '../backend.js';
import { type BackendFlags, withBackend } from '../open-backend.js';
import { fullId } from '../ids.js';
import { hint, plural, print, printJson } from '../terminal.js';
import { storyOf } from './story.js';

async function wholeTrail({ runs }: Backend, id: string): ReturnType<Backend['runs']['audit']> {
  const trail = await runs.audit(id);
  while (trail.nextCursor) {
    const { items, nextCursor, instructions } = await runs.audit(id, { cursor: trail.nextCursor });
    trail.items.push(...items);
    trail.nextCursor = nextCursor;
    Object.assign(trail.instructions, instructions);
  }
  return trail;
}

export const auditCommand = (given: string, flags: BackendFlags): Promise<void> =>
  withBackend(flags, async (backend) => {
    const id = await fullId(backend, given, 'run', 'trial');
    if (id.startsWith('trial_')) return (await import('../trial/story.js')).auditTrial(backend, id, flags.json);
    const trail = await wholeTrail(backend, id);
    if (trail.intact === false) process.exitCode = 1;
    if (flags.json) return printJson({ runId: id, ...trail });
    print(`Run ${id} (times in UTC)`);
    if (trail.intact === false) print(`${alteredText('this run', trail.differences)}\n`);
    try {
      print(storyOf(trail.items).join('\n'));
    } catch (error) {
      if (trail.intact !== false) throw error;
      hint('The events that are left no longer make a story; --json lists them.');
    }
  });

const HISTORY = {
  replayed: "the Temporal history replays on today's workflow code",
  unavailable: 'there is no Temporal history to replay',
  diverged: 'the Temporal history does not replay',
};

export const replayCommand = (id: string, flags: BackendFlags): Promise<void> =>
  withBackend(flags, async (backend) => {
    const replay = await backend.runs.replay(await fullId(backend, id, 'run'));
    const { identical, differences, events, history } = replay;
    if (!identical) process.exitCode = 1;
    if (flags.json) printJson(replay);
    else if (identical)
      print(
        `Identical: the chain of ${plural(events, 'event')} verifies, it gives the stored result, and ${HISTORY[history]}.`,
      );
    else print(`Not identical:\n${listOf(differences)}`);
  });
