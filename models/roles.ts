import { JUDGE_PROMPT } from './prompts/judge.js';
import { REVIEWER_PROMPT } from './prompts/reviewer.js';
import { WRITER_PROMPT } from './prompts/writer.js';
import { digestOf } from './request.js';

export { judgeCalls, type Verdict } from './judge.js';
export type { Reading } from './reading.js';
export { withFeedback, type NumberedSpan, type RoleCall, type RoleInput } from './request.js';
export { reviewerCalls, type Review } from './reviewer.js';
export { directivesIn, writerCalls, type Draft, type SpanToWrite } from './writer.js';

/** Changes whenever one of the three system prompts does. */
export const PROMPTS_VERSION: string = digestOf([REVIEWER_PROMPT, WRITER_PROMPT, JUDGE_PROMPT]);
