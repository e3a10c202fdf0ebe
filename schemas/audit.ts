import { z } from 'zod';
import { Evidence } from './evidence.js';
import { ModelReply, ModelRequest } from './model.js';
import { Options } from './options.js';
import { Memory, RecordedDecision } from './review.js';
import { Span, Usage } from './span.js';
import { GATES, RULE_IDS } from './vocabulary.js';

/** A span's number within its run: the scan's spans in order from 0, then those that the reviewer added. */
const id = z.number().int();
const attempt = z.number().int();
const NewSpan = Span.extend({
  protected: z.boolean(),
  language: z.string().optional(),
  precise: z.literal(true).optional(),
  /** For a span that the reviewer drew over one that the scan would have held: that one's labels. */
  scannedAs: Span.pick({ category: true, strength: true }).optional(),
});

export const RuleFailure = z.object({ rule: z.enum(RULE_IDS), message: z.string() });
export type RuleFailure = z.infer<typeof RuleFailure>;

export const Proposal = z.object({
  id,
  directive: z.string().nullable(),
  /** The model's own words, where code adjusted their case or punctuation. */
  written: z.string().optional(),
  /** Why there is no directive. */
  reason: z.string().optional(),
  /** The writer chose to leave the span, so it isn't asked again. */
  declined: z.boolean().optional(),
  /** For a catalog rule, where its numbers come from. */
  numbers: z.enum(['none', 'task', 'default']).optional(),
  /** For a built-in rule, how often authors accept its rewrite in such a place; null where it may only propose. */
  acceptance: z.number().nullable().optional(),
  /** The rule that wrote it, where the prompt made that another than the one that recognised the span. */
  rule: z.string().optional(),
  /** Why it may only be a proposal, whatever the judge says. */
  doubt: z.string().optional(),
});
export type Proposal = z.infer<typeof Proposal>;

export const RunError = z.object({ code: z.string(), message: z.string() });
export type RunError = z.infer<typeof RunError>;

const event = <Type extends string, Shape extends z.ZodRawShape>(type: Type, data: Shape) =>
  z.object({ type: z.literal(type), data: z.object(data) });

/** All that can happen to a run. Stored trails depend on these shapes: add to them, and change none. */
export const RunEvent = z.discriminatedUnion('type', [
  event('submitted', { prompt: z.string(), options: Options, by: z.string(), batchId: z.string().nullable() }),
  event('scanned', { catalogVersion: z.string(), spans: z.array(NewSpan), notes: z.array(z.string()) }),
  event('model_call', {
    attempt,
    promptsVersion: z.string(),
    /** The role's fixed instructions are stored once, under their hash. */
    request: ModelRequest.omit({ system: true }).extend({ systemSha256: z.string() }),
    reply: ModelReply.nullable(),
    /** Why the call failed, or why its reply was unusable. */
    problem: z.string().nullable(),
    usage: Usage,
    /** The run whose stored reply stood in for a call. */
    reusedFrom: z.string().nullable(),
    economy: z.boolean(),
    /** A test of the model after failed calls. It holds nothing of the run's prompt. */
    probe: z.literal(true).optional(),
  }),
  event('reviewed', {
    added: z.array(NewSpan),
    dismissed: z.array(z.object({ id, reason: z.string() })),
    /** The scan's spans whose labels the reviewer changed. */
    corrected: z.array(Span.pick({ category: true, strength: true, description: true }).extend({ id })).optional(),
    notes: z.array(z.string()),
  }),
  event('recalled', {
    memories: z.array(z.object({ id, memory: Memory })),
    /** Remembered directives that fail the self-check in this prompt. */
    refused: z.array(z.object({ id, directive: z.string(), failures: z.array(RuleFailure) })).optional(),
  }),
  event('transformed', { attempt, proposals: z.array(Proposal) }),
  event('checked', {
    verdicts: z.array(z.object({ id, failures: z.array(RuleFailure) })),
    notes: z.array(z.string()).optional(),
  }),
  event('judged', {
    verdicts: z.array(
      z.object({
        id,
        pass: z.boolean(),
        certain: z.boolean(),
        reason: z.string(),
        /** False for a fail that no further attempt would mend. */
        retry: z.boolean().optional(),
        /** Whether the judge takes the span to be about privacy or an agent's actions. */
        sensitive: z.boolean().optional(),
        /** Why a pass can't be relied on. */
        doubt: z.string().optional(),
      }),
    ),
  }),
  event('gated', {
    gate: z.enum(GATES),
    /** Who submitted the run, where gate `accept` or a lowered `minConfidence` applied a doubtful directive. */
    authorisedBy: z.string().nullable(),
    expiresAt: z.string().nullable(),
    outcomes: z.array(
      z.object({
        id,
        status: z.enum(['applied', 'pending', 'withheld']),
        confidence: z.number().nullable(),
        reason: z.string().nullable(),
      }),
    ),
  }),
  event('tried', { trialId: z.string(), by: z.string(), spans: z.array(z.object({ id, evidence: Evidence })) }),
  event('decided', { id, via: z.enum(['request', 'signal']), ...RecordedDecision.shape }),
  event('decision_ignored', { problem: z.string(), payload: z.string() }),
  event('expired', { ids: z.array(id) }),
  event('tasks_expired', { taskIds: z.array(z.string()) }),
  event('prohibitions_kept', { spans: z.array(z.object({ id, directive: z.string().nullable() })) }),
  event('completed', { outputSha256: z.string() }),
  event('failed', RunError.shape),
  event('retried', { by: z.string() }),
  event('cancelled', { by: z.string() }),
]);
export type RunEvent = z.infer<typeof RunEvent>;
export type EventData<Type extends RunEvent['type']> = Extract<RunEvent, { type: Type }>['data'];

const Link = z.object({ seq: z.number().int(), at: z.string(), hash: z.string() });

/** An event in its place in a run's hash chain. `seq` counts from 1. */
export const AuditEvent = z.union(RunEvent.options.map((option) => Link.extend(option.shape))) as unknown as z.ZodType<
  AuditEvent,
  AuditEvent
>;
export type AuditEvent = RunEvent & z.infer<typeof Link>;

export const Difference = z.object({
  kind: z.enum(['altered', 'removed', 'truncated', 'directive', 'output', 'history']),
  /** The first event concerned. */
  seq: z.number().int().nullable(),
  message: z.string(),
});
export type Difference = z.infer<typeof Difference>;

export const Replay = z.object({
  identical: z.boolean(),
  /** Rebuilt from the trail; null where the trail is too damaged for that. */
  output: z.string().nullable(),
  differences: z.array(Difference),
  events: z.number().int(),
  /** `unavailable`: Temporal no longer has the history, and it was not saved in time. */
  history: z.enum(['replayed', 'diverged', 'unavailable']),
});
export type Replay = z.infer<typeof Replay>;
