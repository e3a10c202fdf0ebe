export type { Check, CheckResult } from '../../schemas/check.js';
export { extractChecks } from './extract.js';
export { runChecks } from './run.js';
