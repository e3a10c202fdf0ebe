import { JUDGE_PROMPT } from './prompts/judge.js';
import { REVIEWER_PROMPT } from './prompts/reviewer.js';
import { WRITER_PROMPT } from './prompts/writer.js';
import { RECIPES } from './prompts/writer-notes.js';
import { digestOf } from './request.js';

export { judgeCalls, type Verdict } from './judge.js';
export { CUT_OFF, type ParsedReply } from './parse-reply.js';
export { withFeedback, type NumberedSpan, type RoleCall, type RoleSubject } from './request.js';
export { reviewerCalls, type SpanReview } from './reviewer.js';
export { copiesExample, directivesIn, writerCalls, type WrittenDirective, type SpanToWrite } from './writer.js';

/** Changes whenever one of the three system prompts does, or the guidance for a category. */
export const PROMPTS_VERSION: string = digestOf([
  REVIEWER_PROMPT,
  WRITER_PROMPT,
  JUDGE_PROMPT,
  JSON.stringify(RECIPES),
]);
