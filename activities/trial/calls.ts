import { endingOf, SIDES } from '../../compiler/verify/trial/score.js';
import { templateOf } from '../../compiler/verify/trial/template.js';
import { withFeedback } from '../../models/request.js';
import { readRubric, rubricRequest } from '../../models/rubric.js';
import type { ModelRequest } from '../../schemas/model.js';
import type { TrialPlan } from '../../schemas/trial.js';
import { MAX_ATTEMPTS } from '../../schemas/vocabulary.js';
import type { Store } from '../../store/index.js';
import type { NumberedInput } from '../../store/trials.js';
import type { DirectCalls } from '../calls/direct.js';
import { withHeartbeat } from '../calls/heartbeat.js';
import { callIdOf, type CallPlace, type TrialAsk, type TrialPage, TrialRecorder } from './recorder.js';

export interface TrialCalls {
  /** Gets every response of a trial's page, and has a judge look at each. A call that has its answer is not made again. */
  answerTrialPage(page: TrialPage): Promise<void>;
}

type ResponseAsk = TrialAsk & { input: NumberedInput };
type JudgeAsk = TrialAsk & { request: ModelRequest };

const placed = (trialId: string, place: CallPlace) => ({ id: callIdOf(trialId, place), place, failures: 0 });

export function createTrialCalls(
  { trials }: Store,
  direct: DirectCalls,
  notify: (message: string) => void,
): TrialCalls {
  async function answerPage(at: TrialPage): Promise<void> {
    const { trialId, page } = at;
    const plan = (await trials.contents(trialId))?.plan;
    if (!plan) return;
    const judged = plan.constraints.filter(({ checkedBy }) => checkedBy === 'judge');
    const recorder = new TrialRecorder(trials, at, judged.length, notify);
    const answer = async (asks: TrialAsk[]): Promise<void> =>
      direct.send(await recorder.answerFromStore(asks), recorder);

    const responses = responseAsks(trialId, plan, await trials.inputsOf(trialId, page));
    await answer(responses);
    let judgements = judgeAsks(trialId, { ...plan, constraints: judged }, responses);
    for (let attempt = 1; attempt <= MAX_ATTEMPTS && judgements.length > 0; attempt++) {
      await answer(judgements);
      judgements = judgements.flatMap((ask) => askedAgain(trialId, ask));
    }
    recorder.throwIfInterrupted();
    await trials.closePage(trialId, page);
  }
  return { answerTrialPage: (at) => withHeartbeat(() => answerPage(at)) };
}

/** The two prompts take turns, so that a model which drifts or fails for a while does so under both. */
function responseAsks(trialId: string, plan: TrialPlan, inputs: NumberedInput[]): ResponseAsk[] {
  const { prompts, responder: to, samples, maxTokens } = plan;
  const templates = SIDES.map((side) => ({ side, fill: templateOf(prompts[side]) }));
  return inputs.flatMap((input) => {
    const user = input.message.toWellFormed();
    const requests = templates.map(({ side, fill }) => {
      return { side, request: { model: to.model, maxTokens, system: fill(input.fields).toWellFormed(), user } };
    });
    return Array.from({ length: samples }, (_, sample) =>
      requests.map(({ side, request }) => {
        return {
          ...placed(trialId, { input: input.index, side, sample, constraint: null, attempt: 1 }),
          to,
          request,
          input,
        };
      }),
    ).flat();
  });
}

function judgeAsks(
  trialId: string,
  { constraints, judge: to, judgeMaxTokens }: TrialPlan,
  responses: ResponseAsk[],
): JudgeAsk[] {
  const rubrics = constraints.map(({ id, wording, sentence }) => ({
    id,
    wording: templateOf(wording),
    sentence: templateOf(sentence),
  }));
  return responses.flatMap(({ place, parsed, input: { message, fields } }) => {
    if (!parsed?.reply || endingOf(parsed.reply) !== 'complete') return [];
    const response = parsed.reply.text;
    return rubrics.map(({ id, wording, sentence }): JudgeAsk => ({
      ...placed(trialId, { ...place, constraint: id }),
      to,
      request: rubricRequest(
        to.model,
        { wording: wording(fields), sentence: sentence(fields), message, response },
        judgeMaxTokens,
      ),
      problemOf(reply) {
        const verdict = readRubric(reply, response);
        return verdict.ok ? null : verdict.problem;
      },
    }));
  });
}

/** The judgement's next attempt, if the judge's reply was unusable. */
function askedAgain(trialId: string, { parsed, ...ask }: JudgeAsk): JudgeAsk[] {
  if (!parsed?.reply || parsed.problem === null) return [];
  const attempt = ask.place.attempt + 1;
  return [
    {
      ...ask,
      ...placed(trialId, { ...ask.place, attempt }),
      request: withFeedback(ask.request, attempt, parsed.problem),
    },
  ];
}
