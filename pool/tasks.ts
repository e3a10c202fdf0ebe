// What a thread of the pool can do. Arguments and results are plain data.
import { previewRun } from '../compiler/preview.js';
import { createCatalog } from '../compiler/rewrite/catalog/index.js';
import type { CatalogChanges } from '../compiler/rewrite/catalog/types.js';
import { hazardAt } from '../compiler/run/place.js';
import { resultOf } from '../compiler/run/result.js';
import { rangesIn } from '../compiler/run/stages.js';
import { scan } from '../compiler/spans.js';
import { type ChangedPrompt, changesBetween, withProposals } from '../compiler/verify/trial/changes.js';
import { pairConstraints } from '../compiler/verify/trial/pairing.js';
import type { RunEvent } from '../schemas/audit.js';
import type { Span } from '../schemas/span.js';
import { runStages, type StagedRun, type StageName } from './stages.js';

export const TASKS = {
  scan,
  result: resultOf,
  changesBetween,
  pairConstraints,
  /** The prompt with the catalog's directives and proposals in it. */
  previewChanges: (...args: Parameters<typeof previewRun>): ChangedPrompt => withProposals(previewRun(...args)),

  hazards: (prompts: { text: string; spans: Pick<Span, 'start' | 'end'>[] }[]): (string | null)[][] =>
    prompts.map(({ text, spans }) => spans.map(rangesIn(text)).map((range) => hazardAt(text, range))),

  /** The events that the stages record on each run. */
  stages(runs: StagedRun[], names: StageName[], changes: CatalogChanges): RunEvent[][] {
    runStages(runs, names, createCatalog(changes));
    return runs.map(({ fresh }) => fresh);
  },
};

export type Tasks = typeof TASKS;

export interface Task<Name extends keyof Tasks = keyof Tasks> {
  name: Name;
  args: Parameters<Tasks[Name]>;
}

export const perform = ({ name, args }: Task): unknown => (TASKS[name] as (...all: unknown[]) => unknown)(...args);
