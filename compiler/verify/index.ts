export type { Check, CheckResult } from '../../schemas/check.js';
export { extractChecks } from '../constraints/checks/extract.js';
export { runChecks } from './run.js';
