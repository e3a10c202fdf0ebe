export { backfill } from './compiler/backfill.js';
export * from './compiler/checks/index.js';
export { preview, type PreviewOptions } from './compiler/preview.js';
export { selfCheck } from './compiler/self-check/index.js';
export { scan } from './compiler/spans.js';
export { InputError } from './schemas/errors.js';
export type { Replacement, Result, ResultSpan, Scan, Span, Usage } from './schemas/span.js';
export type { Category, RuleId, SpanStatus, Strength } from './schemas/vocabulary.js';
