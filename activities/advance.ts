import { createCatalog } from '../compiler/rewrite/catalog/index.js';
import { record } from '../compiler/run/state.js';
import { inPool, isHeavy } from '../pool/index.js';
import { runStages, type StagedRun, type StageName } from '../pool/stages.js';
import type { Store } from '../store/index.js';
import type { RunFilter } from '../store/runs.js';
import { chunksOf } from '../store/sql.js';
import type { StoredRun } from '../store/stored-run.js';

/** A page is cut into several tasks, so that one batch can use many cores. */
const RUNS_PER_TASK = 128;

/** The stages, or how to choose them from a page's first run. */
type Choice = StageName[] | ((run: StoredRun) => StageName[]);

type Extras = (run: StoredRun) => Pick<StagedRun, 'memories' | 'findings'>;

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
  for (;;) {
    const left: StoredRun[] = [];
    let heavy: boolean | undefined;
    const runs = await store.runs.change(filter, (run, _nowMs, page) => {
      if (done.has(run.id)) return;
      done.add(run.id);
      heavy ??= isHeavy(page.reduce((sum, { text }) => sum + text.length, 0));
      if (heavy) left.push(run);
      else runStages([Object.assign(run, extras(run))], namesFor(page[0]!), createCatalog(run.setup));
    });
    const tasks = Array.from(chunksOf(left, RUNS_PER_TASK), (own) => inThread(store, own, namesFor(left[0]!), extras));
    const overtaken = (await Promise.all(tasks)).flat();
    if (overtaken.length === 0) return runs;
    for (const { id } of overtaken) done.delete(id);
  }
}

/** Has a thread work out the runs' events, and stores those. Gives the runs that had changed by then. */
async function inThread(store: Store, runs: StoredRun[], names: StageName[], extras: Extras): Promise<StoredRun[]> {
  const { setup, batchId } = runs[0]!;
  const staged = runs.map((run): StagedRun => {
    const { text, options, state, submittedBy } = run;
    return { text, options, state, submittedBy, fresh: [], ...extras(run) };
  });
  const changes = { rules: setup.rules, disabledRules: setup.disabledRules };
  const events = await inPool({ name: 'stages', args: [staged, names, changes] }, batchId ? 'batch' : 'request');
  runs.forEach((run, index) => events[index]!.forEach((event) => record(run, event)));
  const changed = runs.filter(({ fresh }) => fresh.length > 0);
  return changed.length > 0 ? store.runs.append(changed) : [];
}
