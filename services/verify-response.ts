import { unreadInstructions } from '../compiler/constraints/checks/unread.js';
import { numberedConstraints } from '../compiler/export/constraints.js';
import { runChecks } from '../compiler/verify/run.js';
import type { Verification } from '../schemas/tools.js';

/** Runs the checks of a prompt that code can run on one response. */
export function verifyResponse(prompt: string, response: string): Verification {
  const constraints = numberedConstraints(prompt);
  const checks = constraints.map(({ check }) => check);
  const results = runChecks(checks, response).map((result, index) => ({ id: constraints[index]!.id, ...result }));
  const countOf = (pass: boolean | null): number => results.filter((result) => result.pass === pass).length;
  const summary = { passed: countOf(true), failed: countOf(false), notRun: countOf(null) };
  return { summary, results, unread: unreadInstructions(prompt) };
}
