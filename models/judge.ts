import { JudgeReply } from '../schemas/model.js';
import { JUDGE_PROMPT } from './prompts/judge.js';
import { checkIds, readJson } from './parse-reply.js';
import { spanCalls, type NumberedSpan, type RoleCall, type RoleSubject } from './request.js';

export type Verdict = JudgeReply['verdicts'][number];

/** The judge sees each span and its directive, and nothing of how the writer came to it. */
export function judgeCalls(input: RoleSubject<NumberedSpan & { directive: string }>): RoleCall<Verdict[]>[] {
  return spanCalls(input, {
    role: 'judge',
    system: JUDGE_PROMPT,
    tokensPerSpan: 400,
    details: ({ strength, directive }) => ({ strength, directive }),
    read(reply, ids) {
      const parsed = readJson(reply, JudgeReply);
      return parsed.ok ? checkIds(parsed.value.verdicts, ids) : parsed;
    },
  });
}
