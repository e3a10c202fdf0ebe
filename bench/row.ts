import type { Figure } from './figures.js';
import type { Prompts } from './prompts/supply.js';

export interface Context {
  prompts: Prompts;
  /** The `sayso.js` of an earlier build, if `--earlier` names one. */
  earlier?: string;
  /** The first for a full run, and the second under `--quick`. */
  size(full: number, quick: number): number;
  /** The same for a count of samples, unless `--samples` gives one. */
  samples(full: number, quick: number): number;
}

/** Whatever a row starts or writes through `processes.ts` is removed after it. */
export type Row = (context: Context) => Promise<Figure[]>;
