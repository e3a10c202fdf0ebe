// The bodies and queries of the HTTP API. They validate requests, type the routes and the client, and make the OpenAPI document.
import { z } from 'zod';
import { AuditEvent, Difference, RuleFailure } from './audit.js';
import { Caps } from './batch.js';
import { CorpusOptions } from './corpus.js';
import { KEY_ROLES } from './keys.js';
import { KeyLimits, Limits } from './limits.js';
import { Duration, RunOptions } from './options.js';
import { Decision, Review, REVIEW_STATUSES } from './review.js';
import { CATEGORIES, RULE_IDS, RUN_STATUSES } from './vocabulary.js';

export const MAX_WAIT_SECONDS = 300;
const BARE_WAIT_SECONDS = 30;
const MAX_PAGE = 1000;

/** An RFC 9457 problem document. */
export const Problem = z.looseObject({
  type: z.string(),
  title: z.string(),
  status: z.number().int(),
  /** Stable, unlike `detail`. */
  code: z.string(),
  detail: z.string(),
  /** With `invalid_request`: each place that is wrong. */
  errors: z.array(z.object({ path: z.string(), message: z.string() })).optional(),
  /** With an edit that fails the mechanical rules. */
  failures: z.array(RuleFailure).optional(),
  fails: z.array(z.enum(RULE_IDS)).optional(),
  /** With a decision that came too late. */
  review: Review.optional(),
});
export type Problem = z.infer<typeof Problem>;

// Queries and forms hold only text.
const fromText = <Schema extends z.ZodType>(schema: Schema, read: (text: string) => unknown) =>
  z.preprocess((given) => (typeof given === 'string' ? read(given) : given), schema);
const readNumber = (text: string): unknown => (/^-?\d*\.?\d+(e-?\d+)?$/.test(text) ? Number(text) : text);
const numeric = <Schema extends z.ZodType>(schema: Schema) => fromText(schema, readNumber);
const TRUTHS = new Map(Object.entries({ '': true, true: true, 1: true, false: false, 0: false }));
const Flag = fromText(z.boolean('expected true or false'), (text) => TRUTHS.get(text) ?? text);

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

const Id = z.string().regex(/^[\w-]{1,100}$/, 'not one that this service gave');
export const IdParams = z.object({ id: Id });

const paging = (byDefault: number) =>
  z.strictObject({ limit: numeric(z.number().int().min(1).max(MAX_PAGE)).default(byDefault), cursor: Id.optional() });
export const PageQuery = paging(50);
export type PageQuery = Partial<z.infer<typeof PageQuery>>;
export const AuditQuery = paging(MAX_PAGE);

type PageOf<Item extends z.ZodType> = z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodNullable<z.ZodString> }>;

export const pageOf = <Item extends z.ZodType>(item: Item): PageOf<Item> =>
  z.object({ items: z.array(item), nextCursor: z.string().nullable() });

export const WaitQuery = z.strictObject({
  wait: fromText(z.number().nonnegative(), (text) => (text === '' ? BARE_WAIT_SECONDS : readNumber(text)))
    .optional()
    .describe(`Seconds to wait for the run to end or await review; ${MAX_WAIT_SECONDS} at most are waited`),
});

export const IdempotencyHeaders = z.looseObject({ 'idempotency-key': z.string().min(1).max(255).optional() });

export const Me = z.object({
  name: z.string(),
  role: z.enum(KEY_ROLES),
  keysRequired: z.boolean(),
  limits: z.object({ key: KeyLimits, service: Limits }).optional().describe('Where there are any. Both hold'),
  spentToday: z
    .number()
    .optional()
    .describe('With a daily spend: US dollars that this key has spent on this day of UTC'),
});
export type Me = z.infer<typeof Me>;

export const ScanRequest = z.strictObject({ prompt: z.string().describe('Up to 1 MiB of UTF-8') });

export const RunRequest = ScanRequest.extend({ options: RunOptions.optional() });
export type RunRequest = z.infer<typeof RunRequest>;

export const RunsQuery = PageQuery.extend({
  status: z.enum(RUN_STATUSES).optional(),
  batchId: Id.optional(),
  all: Flag.optional().describe("Batches' runs too"),
});
export type RunsQuery = Partial<z.infer<typeof RunsQuery>>;

export const AuditPage = pageOf(AuditEvent).extend({
  instructions: z.record(z.string(), z.string()),
  intact: z.boolean().optional().describe('On the first page: false if the trail or the stored run has been altered'),
  differences: z.array(Difference).optional().describe('On the first page: what has been altered'),
});
export type AuditPage = z.infer<typeof AuditPage>;

const Confidence = numeric(z.number().min(0).max(1));
export const ReviewsQuery = PageQuery.extend({
  status: z.enum(REVIEW_STATUSES).optional(),
  batchId: Id.optional(),
  runId: Id.optional(),
  category: z.enum(CATEGORIES).optional(),
  minConfidence: Confidence.optional(),
  maxConfidence: Confidence.optional(),
  rule: z
    .string()
    .regex(/^[^\0]{1,200}$/, 'expected the id of a rule')
    .optional(),
  search: z.string().max(200).optional().describe("Words that all stand in the span, the directive or the file's name"),
  group: Id.optional(),
  grouped: Flag.optional(),
  rules: Flag.optional().describe('Also count the reviews by rule, whatever `rule` is'),
});
export type ReviewsQuery = Partial<z.infer<typeof ReviewsQuery>>;

const count = z.number().int();

export const ReviewPage = pageOf(Review.extend({ count: count.optional() })).extend({
  total: count,
  rules: z.array(z.object({ rule: z.string(), count })).optional(),
});
export type ReviewPage = z.infer<typeof ReviewPage>;

export const DecisionRequest = Decision.extend({ identical: z.enum(['batch', 'all']).optional() });
export type DecisionRequest = z.infer<typeof DecisionRequest>;

export const CheckedReview = Review.extend({
  altered: z.array(Difference).optional().describe('Only if what is stored of its run differs from the trail'),
});
export type CheckedReview = z.infer<typeof CheckedReview>;

export const SettledReview = Review.extend({ settled: count });
export type SettledReview = z.infer<typeof SettledReview>;

export const BulkDecision = Decision.extend({ ids: z.array(Id).min(1).max(MAX_PAGE) });
export type BulkDecision = z.infer<typeof BulkDecision>;

export const BulkOutcome = z.object({
  settled: count,
  skipped: z.array(z.string()).describe('Those that are unknown, over or altered, or that the decision does not suit'),
});
export type BulkOutcome = z.infer<typeof BulkOutcome>;

export const EditRequest = z.strictObject({ directive: Decision.shape.directive.unwrap() });

export const EditCheck = z.object({ ok: z.boolean(), directive: z.string(), failures: z.array(RuleFailure) });
export type EditCheck = z.infer<typeof EditCheck>;

/** The fields that may come with an upload's `file`. */
export const BatchFields = CorpusOptions.extend({
  roles: fromText(CorpusOptions.shape.roles.unwrap(), (text) => text.split(',').map((role) => role.trim())).optional(),
  options: fromText(RunOptions, readJson).optional(),
  economy: Flag.optional(),
  maxCalls: numeric(Caps.shape.maxCalls.unwrap()).optional(),
  maxCost: numeric(Caps.shape.maxCost.unwrap()).optional(),
});
export type BatchFields = z.infer<typeof BatchFields>;

export const ReportQuery = z.strictObject({ format: z.enum(['jsonl', 'csv']).default('jsonl') });
export type ReportFormat = z.infer<typeof ReportQuery>['format'];

export const PurgeRequest = z.strictObject({ olderThan: Duration, dryRun: z.boolean().optional() });
export type PurgeRequest = z.infer<typeof PurgeRequest>;

const Some = z.object({ count, ids: z.array(z.string()).describe('The first 10') });

export const Kept = z.object({
  running: Some.describe('Runs, batches and trials, among them those whose command was killed'),
  awaitingReview: Some.describe('Runs and batches'),
  loading: count.describe('Batches that are being read in, or were until less than an hour ago'),
  memories: count.describe('Remembered decisions, of any age'),
});
export type Kept = z.infer<typeof Kept>;

export const Purged = z.object({
  runs: count.describe("Single runs; a batch's runs go with it"),
  batches: count,
  trials: count.optional(),
  kept: Kept.optional().describe('What began before that time and stays, if anything does'),
});
export type Purged = z.infer<typeof Purged>;

const Availability = z.enum(['up', 'down']);
export const Readiness = z.object({ status: z.literal('ready'), store: Availability, temporal: Availability });
