export type { Check, CheckResult, Unread } from '../../schemas/check.js';
export { extractChecks } from '../constraints/checks/extract.js';
export { unreadInstructions } from '../constraints/checks/unread.js';
export { runChecks } from './run.js';
