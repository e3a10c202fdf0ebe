import { DEFAULT_OPTIONS } from '../schemas/defaults.js';
import type { Options } from '../schemas/options.js';
import type { Draft } from '../schemas/run.js';
import type { Result } from '../schemas/span.js';
import { createCatalog } from './rewrite/catalog/index.js';
import type { CatalogChanges } from './rewrite/catalog/types.js';
import { gateRun } from './run/gate.js';
import { NO_USAGE, resultOf } from './run/result.js';
import { rewriteFromCatalog, scanRun, selfCheckRun } from './run/stages.js';
import { newDraft } from './run/state.js';

export type PreviewOptions = CatalogChanges & Partial<Pick<Options, 'prohibitions' | 'minConfidence'>>;

/** A run of the catalog provider, up to and through gate `skip`. */
export function previewRun(text: string, options: PreviewOptions = {}): Draft {
  const { prohibitions = DEFAULT_OPTIONS.prohibitions, minConfidence = DEFAULT_OPTIONS.minConfidence } = options;
  const catalog = createCatalog(options);
  const draft = newDraft(text, { ...DEFAULT_OPTIONS, prohibitions, minConfidence });
  scanRun(draft, catalog);
  rewriteFromCatalog(draft, catalog);
  selfCheckRun(draft);
  gateRun(draft, '', 0);
  return draft;
}

/** What the catalog provider gives with gate `skip`, with no server and no store. */
export const preview = (text: string, options: PreviewOptions = {}): Result =>
  resultOf(previewRun(text, options), NO_USAGE);
