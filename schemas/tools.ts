// What the MCP tools give back, where no other contract says it already.
import { z } from 'zod';
import { CheckResult, Unread } from './check.js';
import { AuditPage } from './http.js';
import { Finding } from './lint.js';
import { Result } from './span.js';
import { Task } from './task.js';
import { RUN_STATUSES } from './vocabulary.js';

/** `{ runId, task }`, or the result. A tool's schema must be one object, so it can't be their union. */
export const TaskOrResult = Result.partial().extend({ runId: z.string(), task: Task.optional() });
export type TaskOrResult = z.infer<typeof TaskOrResult>;

export const LintReport = z.object({
  files: z.array(z.string()),
  findings: z.array(Finding),
  /** Findings that the baseline accepts. */
  baselined: z.int(),
  notes: z.array(z.string()),
  /** Why a file could not be read. */
  errors: z.array(z.string()),
});
export type LintReport = z.infer<typeof LintReport>;

export const Verification = z.object({
  summary: z.object({ passed: z.int(), failed: z.int(), notRun: z.int() }),
  results: z.array(CheckResult.extend({ id: z.string() })),
  unread: z.array(Unread),
});
export type Verification = z.infer<typeof Verification>;

/** The shapes of the events' data are left open, to keep the tool list short. `RunEvent` has them. */
export const TrailPage = AuditPage.pick({ intact: true, differences: true }).extend({
  runId: z.string(),
  status: z.enum(RUN_STATUSES),
  items: z.array(
    z.object({ seq: z.int(), at: z.string(), hash: z.string(), type: z.string(), data: z.looseObject({}) }),
  ),
  nextCursor: z.string().nullable(),
});
