// Any unique start of an id stands for it. The lists are asked, so a key finds only what it may see.
import { InputError } from '../schemas/errors.js';
import type { Backend } from './backend.js';

const SHOWN = 5;
const limit = SHOWN + 1;
const COMPLETE = /^[a-z]+_[\da-f]{23}$/;

interface Kind {
  tag: string;
  complete: RegExp;
  /** The ids nearest to `start`. Each list is in the order of its ids, and its cursor is one. */
  near: (backend: Backend, start: string) => Promise<string[]>;
}

const idsOf = ({ items }: { items: { id: string }[] }): string[] => items.map(({ id }) => id);
/** For a list that has the newest first. No id has a `z` after its tag. */
const downFrom = (start: string) => ({ limit, cursor: `${start}z` });

const KINDS = {
  run: {
    tag: 'run_',
    complete: COMPLETE,
    near: ({ runs }, start) => runs.list({ ...downFrom(start), all: true }).then(idsOf),
  },
  batch: { tag: 'batch_', complete: COMPLETE, near: ({ batches }, start) => batches.list(downFrom(start)).then(idsOf) },
  trial: {
    tag: 'trial_',
    complete: COMPLETE,
    near: async ({ trials }, start) => (await trials.list(downFrom(start))).items.map(({ trialId }) => trialId),
  },
  task: {
    tag: 'task_',
    complete: /^task_\w{20}$/,
    near: async ({ tasks }, start) => (await tasks?.idsFrom(start, limit)) ?? [],
  },
  review: {
    tag: 'run_',
    complete: /-\d{6}$/,
    near: ({ reviews }, cursor) => reviews.list({ limit, cursor }).then(idsOf),
  },
  'remembered decision': {
    tag: 'mem_',
    complete: /[_-][\da-f]{24}$/,
    near: ({ memories }, cursor) => memories.list({ limit, cursor }).then(idsOf),
  },
} satisfies Record<string, Kind>;

type KindName = keyof typeof KINDS;

/** The one id of these kinds that starts with `given`, which may leave out the tag, such as `run_`. */
export async function fullId(backend: Backend, given: string, ...kinds: KindName[]): Promise<string> {
  const found: string[] = [];
  for (const { tag, complete, near } of kinds.map((kind): Kind => KINDS[kind])) {
    const start = given.startsWith(tag) ? given : tag + given;
    if (!given || !/^[a-z]+_[\da-f-]{0,60}$/.test(start)) continue;
    if (complete.test(given) && start === given) return given;
    const ids = (await near(backend, start)).filter((id) => id.startsWith(start));
    // A list that goes upwards leaves out its cursor.
    found.push(...(ids.length === 0 && kinds.length === 1 && complete.test(start) ? [start] : ids));
  }
  if (found.length === 1) return found[0]!;
  const name = JSON.stringify(given.slice(0, 100));
  const kind = kinds.find((one) => given.startsWith(KINDS[one].tag)) ?? kinds.join(' or ');
  if (found.length === 0) throw new InputError(`there is no ${kind} ${name}`);
  const listed = [...found.slice(0, SHOWN), ...(found.length > SHOWN ? ['…'] : [])];
  throw new InputError([`more than one ${kind} starts with ${name}; give more of the id:`, ...listed].join('\n  '));
}
