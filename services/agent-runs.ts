import type { Store } from '../store/index.js';
import type { Services } from './index.js';
import type { RunRequest } from './runs.js';
import { TaskReader, type Turn } from './tasks.js';

/** Takes `agent` runs from one task to the next, and asks for Temporal only when the store alone won't do. */
export class AgentRuns {
  readonly tasks: TaskReader;
  readonly deliveries: Store['deliveries'];

  constructor(
    store: Store,
    /** Gives the services, once this process has a worker on the shared queue. */
    private readonly serve: () => Promise<Services>,
  ) {
    this.tasks = new TaskReader(store);
    this.deliveries = store.deliveries;
  }

  /** Gives the new run's id. */
  async start({ prompt, options }: RunRequest, by: string): Promise<string> {
    const { runs } = await this.serve();
    return runs.submit({ prompt, options: { ...options, provider: 'agent' } }, { by, answersTasks: true });
  }

  async answer(taskId: string, reply: unknown): Promise<Turn> {
    await this.tasks.check(taskId, reply);
    return this.advance(await (await this.serve()).tasks.answer(taskId, reply));
  }

  async turnOf(runId: string): Promise<Turn> {
    return (await this.tasks.turnOf(runId)) ?? this.advance(runId);
  }

  /** Works until the workflow waits or ends, so that this process may then stop. */
  async advance(runId: string): Promise<Turn> {
    const { tasks, dispatcher } = await this.serve();
    const turn = await tasks.nextTurn(runId);
    await dispatcher.seeOff(runId);
    return turn;
  }
}
