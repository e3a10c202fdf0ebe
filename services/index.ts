import { compute } from '../pool/index.js';
import type { Scan } from '../schemas/span.js';
import { type AccessService, createAccessService } from './access.js';
import { BatchService } from './batches.js';
import type { ServiceContext } from './context.js';
import { Dispatcher, type DispatcherOptions } from './dispatcher.js';
import { requirePrompt } from './errors.js';
import { ReviewService } from './reviews.js';
import { RunService } from './runs.js';
import { createStoreServices, type StoreServices } from './store-services.js';
import { startSweeper, type Sweeper } from './sweeper.js';
import { TaskService } from './tasks.js';
import { TrialService } from './trials/service.js';

export interface Services extends StoreServices {
  /** Finds a prompt's spans with the team's rules, and stores nothing. */
  scan(prompt: string): Promise<Scan>;
  access: AccessService;
  runs: RunService;
  tasks: TaskService;
  reviews: ReviewService;
  batches: BatchService;
  trials: TrialService;
  dispatcher: Dispatcher;
  /** Finishes what a crash left half done, and saves histories before Temporal drops them. */
  startSweeper(): Sweeper;
}

export type ServiceOptions = DispatcherOptions &
  Pick<ServiceContext, 'setupFor' | 'pace' | 'historyProblem'> & {
    /** A command's own queue. Without it, new work goes to the queue that all workers share. */
    taskQueue?: string | undefined;
  };

/** The service layer, which the HTTP routes and the commands both call. */
export function createServices(options: ServiceOptions): Services {
  const dispatcher = new Dispatcher(options);
  const context = { ...options, dispatcher, taskQueue: options.taskQueue ?? dispatcher.sharedQueue };
  const batches = new BatchService(context);
  const trials = new TrialService(context);
  return {
    ...createStoreServices(options.store),
    async scan(prompt) {
      requirePrompt(prompt);
      const { rules, disabledRules } = options.setupFor({ provider: 'catalog' });
      return compute(prompt.length, { name: 'scan', args: [prompt, { rules, disabledRules }] });
    },
    access: createAccessService(options.store, options.setupFor),
    batches,
    trials,
    runs: new RunService(context),
    tasks: new TaskService(context),
    reviews: new ReviewService(context),
    dispatcher,
    startSweeper: () =>
      startSweeper(options.store, dispatcher, () => batches.sweep().then(() => trials.sweep()), options.warn),
  };
}
