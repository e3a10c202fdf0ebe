import { z } from 'zod';
import { Difference, RunError } from './audit.js';
import { Caps } from './batch.js';
import type { Check } from './check.js';
import { Measurement, TrialVerdict } from './evidence.js';
import { ModelReply, type Price } from './model.js';
import { type Options, RunOptions } from './options.js';
import { REVIEW_STATUSES } from './review.js';
import { Usage } from './span.js';
import { TRIAL_LIMITS } from './vocabulary.js';

const count = z.number().int();

/** `stopped`: a cap was reached, the model account refused, or the command was interrupted. It can be resumed. */
export const TrialStatus = z.enum(['running', 'stopped', 'completed', 'cancelled']);
export type TrialStatus = z.infer<typeof TrialStatus>;

/** Which prompt a response was given under. */
export const Side = z.enum(['before', 'after']);
export type Side = z.infer<typeof Side>;

const bySide = <Value extends z.ZodType>(value: Value): z.ZodObject<Record<Side, Value>> =>
  z.object({ before: value, after: value });

/** How a response ended. Only a `complete` one can pass. */
export const Ending = z.enum(['complete', 'failed', 'refused', 'cutOff', 'empty']);
export type Ending = z.infer<typeof Ending>;

export const TrialRequest = z.strictObject({
  prompt: z.string().optional().describe('The original prompt. With `runId`, it is the prompt of that run'),
  against: z.string().optional().describe('The changed prompt. Without it or `runId`, the catalog refines the prompt'),
  runId: z.string().max(100).optional().describe('A run whose directives and proposals are tried as if applied'),
  inputs: z
    .array(z.union([z.string(), z.record(z.string(), z.json())]))
    .describe("Users' messages, or records that hold one and the values of the prompt's variables"),
  field: z.string().min(1).max(200).optional().describe('The field that holds the message (default: input)'),
  provider: RunOptions.shape.provider,
  model: RunOptions.shape.model,
  judgeProvider: RunOptions.shape.provider,
  judgeModel: RunOptions.shape.model,
  samples: count.min(1).max(TRIAL_LIMITS.samples).optional(),
  maxTokens: count.min(1).max(TRIAL_LIMITS.tokens).optional(),
  judgeMaxTokens: count.min(1).max(TRIAL_LIMITS.tokens).optional(),
  only: z.array(z.string().max(100)).min(1).optional().describe('The ids of the constraints to check'),
  decide: z.boolean().optional().describe("Decide the run's pending reviews by their verdicts"),
  ...Caps.shape,
});
export type TrialRequest = z.infer<typeof TrialRequest>;

/** `place` is how messages refer to it, such as `questions.csv:4`. */
export interface TrialInput {
  place: string;
  message: string;
  fields: Record<string, string>;
}

const Wordings = z.object({
  id: z.string(),
  /** Null for a constraint that only the changed prompt has. */
  original: z.string().nullable(),
  /** Null where the wording did not change, and empty where it was removed. */
  directive: z.string().nullable(),
  ...Measurement.pick({ checkedBy: true, wording: true, newNumber: true }).shape,
});

/** One row of a trial, before any response is in. */
export type PlannedConstraint = z.infer<typeof Wordings> & {
  /** What code runs, if it does. */
  check: Check | null;
  /** The whole sentence of `wording`, for a judge. */
  sentence: string;
  /** The spans of the run that it gives evidence for. */
  spanIds: number[];
};

export interface TrialModel {
  provider: Options['provider'];
  model: string;
  price: Price | null;
  /** As in a run's set-up. */
  payer?: string | undefined;
}

/** All that a worker needs besides the inputs. It is stored as JSON, so fields may only be added. */
export interface TrialPlan {
  prompts: Record<Side, string>;
  runId: string | null;
  /** How many places differ between the prompts. */
  changes: number;
  constraints: PlannedConstraint[];
  responder: TrialModel;
  judge: TrialModel;
  inputs: number;
  samples: number;
  maxTokens: number;
  judgeMaxTokens: number;
  decide: boolean;
}

const ShownResponse = z.object({
  text: z.string(),
  pass: z.boolean().nullable(),
  finding: z.string(),
});

export const TrialConstraint = Measurement.extend({
  ...Wordings.shape,
  /** The inputs with a scored response under both prompts, which the shares are taken over. */
  pairedInputs: count,
  /** Responses that the judge found it does not apply to, and that it gave no usable verdict on. */
  notApplicable: count,
  unjudged: count,
  /** Why it was not run. */
  reason: z.string().nullable(),
  /** A few inputs with a response that fails, each beside one from the other prompt. Long texts are cut short. */
  failures: z.array(bySide(ShownResponse).extend({ input: z.string() })),
});
export type TrialConstraint = z.infer<typeof TrialConstraint>;

/** What became of a review that was pending when the trial ended. */
export const TriedReview = z.object({
  id: z.string(),
  original: z.string(),
  verdict: TrialVerdict,
  status: z.enum(REVIEW_STATUSES),
  /** Set if only a person may decide it: what is at stake. */
  needsPerson: z.string().nullable(),
});
export type TriedReview = z.infer<typeof TriedReview>;

export const TrialOutcome = z.object({
  constraints: z.array(TrialConstraint),
  responses: bySide(z.record(Ending, count)),
  reviews: z.array(TriedReview),
  /** What a reader must know in order to weigh the verdicts. */
  notes: z.array(z.string()),
});
export type TrialOutcome = z.infer<typeof TrialOutcome>;

export const TrialSummary = z.object({
  trialId: z.string(),
  status: TrialStatus,
  submittedBy: z.string(),
  createdAt: z.string(),
  /** The original prompt's first words. */
  excerpt: z.string(),
  runId: z.string().nullable(),
  provider: z.string(),
  model: z.string(),
  judgeProvider: z.string(),
  judgeModel: z.string(),
  inputs: count,
  samples: count,
  maxTokens: count,
  caps: Caps,
  /** Responses and judgements. A response that is not complete needs no judge, so its judgements count as done. */
  progress: z.object({ done: count, total: count }),
  calls: count,
  usage: Usage,
  stopReason: RunError.nullable(),
});
export type TrialSummary = z.infer<typeof TrialSummary>;

/** Until it is completed, every verdict is `not run`: a verdict taken midway would be wrong more often than stated. */
export const Trial = TrialSummary.extend({
  prompts: bySide(z.string()),
  ...TrialOutcome.shape,
  altered: z.array(Difference).optional().describe('Only if what is stored of it differs from its trail'),
});
export type Trial = z.infer<typeof Trial>;

/** What a dry run reports. It assumes that every call is answered at once. */
export const TrialEstimate = z.object({
  inputs: count,
  samples: count,
  responses: count,
  judgements: count,
  calls: count,
  /** Null where a model's price is unknown. */
  costUsd: z.number().nullable(),
  constraints: z.array(Wordings),
});
export type TrialEstimate = z.infer<typeof TrialEstimate>;

/** One try of one call. Its request follows from the plan, the input and the response that is judged. */
export const TrialCall = z.object({
  input: count,
  side: Side,
  sample: count,
  /** The id of the constraint that is judged; null for the response itself. */
  constraint: z.string().nullable(),
  attempt: count,
  model: z.string(),
  requestSha256: z.string(),
  reply: ModelReply.nullable(),
  /** Why the call failed, or why a judge's reply was unusable. */
  problem: z.string().nullable(),
  /** It is not asked again. */
  final: z.boolean(),
  usage: Usage,
});
export type TrialCall = z.infer<typeof TrialCall>;

const event = <Type extends string, Shape extends z.ZodRawShape>(type: Type, data: Shape) =>
  z.object({ type: z.literal(type), data: z.object(data) });

/** All that can happen to a trial. Stored trails depend on these shapes: add to them, and change none. */
export const TrialEvent = z.discriminatedUnion('type', [
  event('submitted', { by: z.string(), planSha256: z.string(), inputsSha256: z.string(), caps: Caps }),
  event('model_call', TrialCall.shape),
  event('resumed', { by: z.string(), caps: Caps, stopReason: RunError.nullable() }),
  event('completed', {
    verdicts: z.array(z.object({ id: z.string(), verdict: TrialVerdict })),
    outcomeSha256: z.string().optional(),
  }),
  event('cancelled', { by: z.string() }),
]);
export type TrialEvent = z.infer<typeof TrialEvent>;

export const TrialAuditEvent = TrialEvent.and(z.object({ seq: count, at: z.string(), hash: z.string() }));
export type TrialAuditEvent = z.infer<typeof TrialAuditEvent>;

export const TrialAuditPage = z.object({
  items: z.array(TrialAuditEvent),
  nextCursor: z.string().nullable(),
  /** Where the hash chain first fails within this page. On the last page, also a stored plan or outcome that is not the trail's. */
  damage: Difference.nullable(),
});
export type TrialAuditPage = z.infer<typeof TrialAuditPage>;
