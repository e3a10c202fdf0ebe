import type { NumberedConstraint } from './constraints.js';
import { constraintDocument, earsSentences, harnessEntries, mustBlocks } from './documents.js';
import type { ExportFormat } from './formats.js';
import { promptfooConfig } from './promptfoo.js';

/** Writes the constraints of `prompt`. `file` is its path, as `sayso verify -f` would take it. */
type Writer = (constraints: NumberedConstraint[], file: string, prompt: string) => string;

export const WRITERS: Record<ExportFormat, Writer> = {
  promptfoo: promptfooConfig,
  constraints: constraintDocument,
  must: mustBlocks,
  harness: harnessEntries,
  ears: earsSentences,
};
