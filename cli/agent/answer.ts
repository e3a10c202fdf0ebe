import { InputError, messageOf } from '../../schemas/errors.js';
import { ServiceError } from '../../services/errors.js';
import { MAX_REPLY_BYTES } from '../../services/tasks.js';
import { decodeText, readTextFile } from '../../sources/text-file.js';
import { readStdin } from '../input.js';
import { fullId } from '../ids.js';
import { withBackend } from '../open-backend.js';
import { loadEnvironment } from '../settings.js';
import { withAgentRuns } from './runs.js';
import { showTurn } from './turn.js';

export interface AnswerFlags {
  file?: string;
  json?: boolean;
}

async function readReply(id: string, path = '-'): Promise<unknown> {
  if (path === '-' && process.stdin.isTTY) throw new InputError('no reply: give it on standard input, or with -f FILE');
  const name = path === '-' ? 'stdin' : path;
  const { text } =
    path === '-'
      ? decodeText(await readStdin(MAX_REPLY_BYTES, 'the reply is over the limit of 4 MiB'), name)
      : await readTextFile(path, { maxBytes: MAX_REPLY_BYTES });
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = text.trim() === '' ? 'is empty' : `is not JSON (${messageOf(error)})`;
    throw new InputError(`${name}: the reply ${cause}. ${id} is still open: send one JSON object, and nothing else`);
  }
}

/** Adds the way on to an error that names a run. */
function withWayOn(error: unknown): never {
  if (error instanceof ServiceError && typeof error.details.runId === 'string')
    error.message += `. \`sayso task ${error.details.runId}\` prints its run's open task or result`;
  throw error;
}

const idOf = (given: string): Promise<string> => withBackend({}, (backend) => fullId(backend, given, 'task', 'run'));

export async function answerCommand(given: string, { file, json }: AnswerFlags): Promise<void> {
  const id = await idOf(given);
  await withAgentRuns(await loadEnvironment({}), async (runs) => {
    await runs.tasks.requireOpen(id);
    await showTurn(runs, await runs.answer(id, await readReply(id, file)), json);
  }).catch(withWayOn);
}

export async function taskCommand(given: string, { json }: Pick<AnswerFlags, 'json'>): Promise<void> {
  const id = await idOf(given);
  await withAgentRuns(await loadEnvironment({}), async (runs) =>
    showTurn(runs, await runs.turnOf(await runs.tasks.runIdOf(id)), json),
  ).catch(withWayOn);
}
