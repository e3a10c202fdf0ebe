import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import pRetry from 'p-retry';
import type { NumberedConstraint } from '../compiler/export/constraints.js';
import { placeOf, runChecks } from '../compiler/verify/run.js';
import { ModelError } from '../models/errors.js';
import type { ModelClient } from '../models/provider.js';
import { withFeedback } from '../models/request.js';
import { readRubric, rubricRequest } from '../models/rubric.js';
import type { CheckResult } from '../schemas/check.js';
import type { ModelReply, ModelRequest } from '../schemas/model.js';
import { MAX_ATTEMPTS } from '../schemas/vocabulary.js';

const RETRIES = { retries: 4, minTimeout: 500, maxTimeout: 8000 };
const LONGEST_PAUSE_MS = 60_000;

export interface Judge {
  client: ModelClient;
  model: string;
  /** Calls in flight at once. */
  concurrency: number;
}

/**
 * Runs the constraints' checks on each response, with a model judging those that code can't run. It stores nothing.
 * A failure that every call would meet, such as a wrong key, rejects; any other leaves its check not run.
 */
export async function judgeChecks(
  constraints: NumberedConstraint[],
  responses: string[],
  judge: Judge,
): Promise<CheckResult[][]> {
  const limit = pLimit(judge.concurrency);
  const failed = new AbortController();
  const send = (request: ModelRequest): Promise<ModelReply> =>
    pRetry(() => judge.client.send(request, failed.signal), {
      ...RETRIES,
      signal: failed.signal,
      async shouldRetry({ error }) {
        if (!(error instanceof ModelError && error.retryable)) return false;
        await sleep(Math.min(error.retryAfterMs ?? 0, LONGEST_PAUSE_MS), undefined, { signal: failed.signal });
        return true;
      },
    });

  async function resultOf({ check, sentence }: NumberedConstraint, response: string): Promise<CheckResult> {
    const noVerdict = (problem: string): CheckResult => ({
      check,
      pass: null,
      finding: `no verdict: ${problem}`,
      place: null,
      unjudged: true,
    });
    const first = rubricRequest(judge.model, { wording: check.text, sentence, response });
    try {
      for (let attempt = 1, request = first; ;) {
        const verdict = readRubric(await send(request), response);
        if (verdict.ok) {
          const { pass, finding, quoted } = verdict.value;
          const quote = quoted && response.slice(quoted.from, quoted.to);
          const place = pass === false && quoted ? placeOf(response, quoted) : null;
          return { check, pass, finding, place, quote, ...(pass === null && { notApplicable: true }) };
        }
        if (++attempt > MAX_ATTEMPTS) return noVerdict(verdict.problem);
        request = withFeedback(first, attempt, verdict.problem);
      }
    } catch (error) {
      // A server that is still down after every retry would be down for the other calls too.
      if (error instanceof ModelError && error.scope === 'request' && error.kind !== 'unavailable')
        return noVerdict(error.message);
      failed.abort(error);
      throw failed.signal.reason;
    }
  }

  const checks = constraints.map(({ check }) => check);
  return Promise.all(
    responses.map((response) =>
      Promise.all(
        runChecks(checks, response).map(async (result, index) =>
          result.check.enforcement === 'agent' ? limit(resultOf, constraints[index]!, response) : result,
        ),
      ),
    ),
  );
}
