import type { Backend } from '../backend.js';
import { type BackendFlags, withBackend } from '../open-backend.js';
import { plural, print, printJson } from '../terminal.js';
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

export const auditCommand = (id: string, flags: BackendFlags): Promise<void> =>
  withBackend(flags, async (backend) => {
    const trail = await wholeTrail(backend, id);
    if (flags.json) printJson({ runId: id, ...trail });
    else print([`Run ${id} (times in UTC)`, ...storyOf(trail.items)].join('\n'));
  });

const HISTORY = {
  replayed: "the Temporal history replays on today's workflow code",
  unavailable: 'there is no Temporal history to replay',
  diverged: 'the Temporal history does not replay',
};

export const replayCommand = (id: string, flags: BackendFlags): Promise<void> =>
  withBackend(flags, async ({ runs }) => {
    const replay = await runs.replay(id);
    const { identical, differences, events, history } = replay;
    if (!identical) process.exitCode = 1;
    if (flags.json) printJson(replay);
    else if (identical)
      print(
        `Identical: the chain of ${plural(events, 'event')} verifies, it gives the stored result, and ${HISTORY[history]}.`,
      );
    else print(['Not identical:', ...differences.map(({ message }) => `  ${message}`)].join('\n'));
  });
