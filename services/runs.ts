import { endRun, newDraft } from '../compiler/run/state.js';
import type { Replay } from '../schemas/audit.js';
import type { RunOptions } from '../schemas/options.js';
import type { Run } from '../schemas/run.js';
import { canonicalJson } from '../store/chain.js';
import { sha256 } from '../store/sql.js';
import { type Caller, scopedKeyOf, type ServiceContext } from './context.js';
import { agentRefused, keyReused, notFound, requirePrompt, ServiceError } from './errors.js';
import { inspect } from './integrity.js';
import { limited } from './limits.js';
import { RunReader } from './run-reader.js';

export interface RunRequest {
  prompt: string;
  options?: RunOptions | undefined;
}

export class RunService extends RunReader {
  constructor(private readonly context: ServiceContext) {
    super(context.store);
  }

  /** Stores the run and starts its workflow. Once this gives the run's id, the run survives any crash. */
  async submit({ prompt, options = {} }: RunRequest, caller: Caller): Promise<string> {
    const { store, dispatcher, setupFor } = this.context;
    requirePrompt(prompt);
    const setup = limited(setupFor, caller.access)(options);
    const byAgent = setup.options.provider === 'agent';
    if (byAgent && !caller.answersTasks) throw agentRefused('the HTTP API');
    // An agent's run needs no key and outlives its command, so any process may carry it on.
    const taskQueue = byAgent ? dispatcher.sharedQueue : this.context.taskQueue;
    const fingerprint = sha256(canonicalJson({ prompt, options }));
    const run = await store.runs.create({
      draft: newDraft(prompt, setup.options),
      setup,
      taskQueue,
      submittedBy: caller.by,
      fingerprint,
      idempotencyKey: scopedKeyOf(caller),
    });
    if (run.fingerprint !== fingerprint) throw keyReused();
    if (run.created) await dispatcher.start(run.id, taskQueue, dispatcher.inputFor(setup.options, taskQueue));
    return run.id;
  }

  /** Cancelling twice is harmless; a run that has completed or failed can't be cancelled. */
  async cancel(id: string, by: string): Promise<Run> {
    const { store, dispatcher } = this.context;
    const [run] = await store.runs.change({ ids: [id] }, (locked) =>
      endRun(locked, { type: 'cancelled', data: { by } }),
    );
    if (!run) throw notFound('run', id);
    if (run.state.status !== 'cancelled')
      throw new ServiceError(409, 'already_ended', `the run has ${run.state.status} already`);
    // A batch's page goes on for its other prompts.
    await (run.batchId ? dispatcher.wake(run.workflowId) : dispatcher.cancel(run.workflowId));
    return this.get(id);
  }

  /** Checks a run against its trail and its Temporal history. It calls no model and changes nothing. */
  async replay(id: string): Promise<Replay> {
    const { store, dispatcher, historyProblem } = this.context;
    const { run, events, output, differences } = await inspect(store, id);
    if (run?.state.status === 'running' && differences.length === 0)
      throw new ServiceError(409, 'still_running', 'the run is still going; replay it once it stops');
    const executions = run ? await dispatcher.executionsOf(run.workflowId) : [];
    const problem = run && executions.length > 0 ? await historyProblem(run.workflowId, executions) : null;
    if (problem)
      differences.push({ kind: 'history', seq: null, message: `the Temporal history does not replay: ${problem}` });
    const history = executions.length === 0 ? 'unavailable' : problem ? 'diverged' : 'replayed';
    return { identical: differences.length === 0, output, differences, events, history };
  }
}
