import { createCatalog } from '../compiler/rewrite/catalog/index.js';
import { record } from '../compiler/run/state.js';
import { inPool, isHeavy } from '../pool/index.js';
import { runStages, type StagedRun, type StageName } from '../pool/stages.js';
import type { RunEvent } from '../schemas/audit.js';
import type { Store } from '../store/index.js';
import type { RunFilter } from '../store/runs.js';
import { chunksOf } from '../store/sql.js';
import type { StoredRun } from '../store/stored-run.js';

/** A page is cut into several tasks, so that one batch can use many cores. */
const RUNS_PER_TASK = 64;

/** The stages, or how to choose them from a page's first run. */
type Choice = StageName[] | ((run: StoredRun) => StageName[]);

type Extras = (run: StoredRun) => Pick<StagedRun, 'memories' | 'findings'>;

/** By run: the events that its stages gave, and the end of the trail that they follow from. */
type Prepared = Map<string, { head: string; events: RunEvent[] }>;

/**
 * Takes the runs of one page through the stages, and gives them as they then are. Light work is done in the
 * transaction. Heavy work is done in the pool with none open, and done again for a run that has changed meanwhile.
 */
export async function advance(
  store: Store,
  filter: RunFilter,
  choice: Choice,
  extras: Extras = () => ({}),
): Promise<StoredRun[]> {
  const namesFor = (run: StoredRun): StageName[] => (Array.isArray(choice) ? choice : choice(run));
  const done = new Set<string>();
  for (let prepared: Prepared = new Map(); ;) {
    const left: StoredRun[] = [];
    let heavy: boolean | undefined;
    const runs = await store.runs.change(filter, (run, _nowMs, page) => {
      if (done.has(run.id)) return;
      heavy ??= isHeavy(page.reduce((sum, { text }) => sum + text.length, 0));
      const ready = prepared.get(run.id);
      if (ready?.head === run.head.hash) for (const event of ready.events) record(run, event);
      else if (heavy) return void left.push(run);
      else runStages(Object.assign(run, extras(run)), namesFor(page[0]!), createCatalog(run.setup));
      done.add(run.id);
    });
    if (left.length === 0) return runs;
    prepared = await prepare(left, namesFor(left[0]!), extras);
    if ([...prepared.values()].every(({ events }) => events.length === 0)) return runs;
  }
}

async function prepare(runs: StoredRun[], names: StageName[], extras: Extras): Promise<Prepared> {
  const { rules, disabledRules } = runs[0]!.setup;
  const staged = runs.map((run): StagedRun => {
    const { text, options, state, submittedBy } = run;
    return { text, options, state, submittedBy, fresh: [], ...extras(run) };
  });
  const tasks = [...chunksOf(staged, RUNS_PER_TASK)].map((own) =>
    inPool({ name: 'stages', args: [own, names, { rules, disabledRules }] }),
  );
  const events = (await Promise.all(tasks)).flat();
  return new Map(runs.map(({ id, head }, index) => [id, { head: head.hash, events: events[index]! }]));
}
