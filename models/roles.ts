import { JUDGE_PROMPT } from './prompts/judge.js';
import { REVIEWER_PROMPT } from './prompts/reviewer.js';
import { WRITER_PROMPT } from './prompts/writer.js';
import { digestOf } from './request.js';

export { judgeCalls, type Verdict } from './judge.js';
export type { ParsedReply } from './parse-reply.js';
export { withFeedback, type NumberedSpan, type RoleCall, type RoleSubject } from './request.js';
export { reviewerCalls, type SpanReview } from './reviewer.js';
export { directivesIn, writerCalls, type WrittenDirective, type SpanToWrite } from './writer.js';

/** Changes whenever one of the three system prompts does. */
export const PROMPTS_VERSION: string = digestOf([REVIEWER_PROMPT, WRITER_PROMPT, JUDGE_PROMPT]);
