// `sayso/pipeline`: what `sayso refine` and `sayso trial` do, for a program.
import { randomBytes } from 'node:crypto';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { z } from 'zod';
import { InputError } from '../schemas/errors.js';
import { RunOptions } from '../schemas/options.js';
import type { Result } from '../schemas/span.js';
import { type Trial, TrialRequest, type TrialSummary } from '../schemas/trial.js';
import { agentRefused, requirePrompt } from '../services/errors.js';
import { inputsOf } from '../services/trials/inputs.js';
import { isBadInput } from './bad-input.js';
import { runToEnd } from './refine/local.js';
import { requireResult } from './refine/report.js';
import { openSession, type Session } from './session.js';
import { type Environment, loadEnvironment, requireKeyFor } from './settings.js';
import { localTrials } from './trial/local.js';

export { InputError };
export type { Result, RunOptions, Trial, TrialRequest };
export type { WebhookEvent } from '../schemas/webhook.js';

export interface PipelineOptions {
  /** The folder of the store and the embedded server, in place of `SAYSO_HOME`. */
  home?: string;
  /** The config file, as `--config` names it. */
  config?: string;
  /** Told of installs, restarts and trouble that is being retried. Nothing is printed. */
  onNotice?: (message: string) => void;
}

export interface CallOptions {
  /** Cancels a run, or stops a trial. The call then rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface Pipeline {
  refine(prompt: string, options?: RunOptions & CallOptions): Promise<Result>;
  trial(request: TrialRequest & CallOptions): Promise<Trial>;
  /** Waits for the calls in flight, and lets go of the store and the server. */
  close(): Promise<void>;
}

const POLL_MS = 100;

function parsed<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  throw new InputError(
    error.issues.map(({ path, message }) => `${path.join('.') || 'options'}: ${message}`).join('\n'),
  );
}

async function followQuietly(get: () => Promise<TrialSummary>, signal: AbortSignal): Promise<TrialSummary> {
  let trial = await get();
  while (trial.status === 'running' && !signal.aborted) {
    await sleep(POLL_MS);
    trial = await get().catch(() => trial);
  }
  return trial;
}

/** Holds one store, server and worker for many calls, from the first that needs them until `close`. */
export function openPipeline({ home, config, onNotice: warn = () => {} }: PipelineOptions = {}): Pipeline {
  const calls = new Set<Promise<unknown>>();
  let environment: Environment | undefined;
  let opening: Promise<Session> | undefined;
  let closed = false;

  async function load(): Promise<Environment> {
    return (environment ??= {
      ...(await loadEnvironment({ config }, () => 'skip')),
      ...(home && { home: resolve(home) }),
    });
  }

  async function call<Value>(work: (environment: Environment) => Promise<Value>): Promise<Value> {
    if (closed) throw new InputError('the pipeline is closed; open another');
    const working = load().then(work);
    calls.add(working);
    try {
      return await working;
    } catch (cause) {
      throw isBadInput(cause) && !(cause instanceof InputError)
        ? new InputError((cause as Error).message, { cause })
        : cause;
    } finally {
      calls.delete(working);
    }
  }

  return {
    refine: (prompt, { signal = new AbortController().signal, ...given } = {}) =>
      call(async (environment) => {
        if (typeof prompt !== 'string') throw new InputError('the prompt has to be a string');
        requirePrompt(prompt);
        const options = parsed(RunOptions, given);
        const { provider } = environment.setupFor(options).options;
        if (provider === 'agent') throw agentRefused('sayso/pipeline');
        if (provider !== 'catalog') requireKeyFor(provider, environment);
        signal.throwIfAborted();

        opening ??= openSession(environment, { ownQueue: randomBytes(6).toString('hex'), eager: true, warn });
        const session = await opening.catch((error: unknown) => {
          opening = undefined;
          throw error;
        });
        const worker = await session.work({ taskQueue: session.taskQueue, model: environment.model });
        signal.throwIfAborted();
        const run = await runToEnd(session, worker, { prompt, options }, signal);
        await session.services.dispatcher.seeOff(run.id);
        if (!run.result) signal.throwIfAborted();
        return requireResult(run);
      }),

    trial: ({ signal = new AbortController().signal, ...given }) =>
      call(async (environment) => {
        const { inputs, field, ...request } = parsed(TrialRequest, given);
        signal.throwIfAborted();
        const runner = localTrials(environment, { warn, follow: followQuietly });
        const trial = await runner.run({ ...request, inputs: inputsOf({ inputs, field }) }, signal);
        if (trial.status !== 'completed') signal.throwIfAborted();
        return trial;
      }),

    async close() {
      closed = true;
      await Promise.allSettled(calls);
      await (await opening?.catch(() => undefined))?.close();
    },
  };
}

const shared = new Map<string, { pipeline: Pipeline; listeners: PipelineOptions['onNotice'][] }>();

/** Calls that overlap share a pipeline. The last of them closes it, so that the program can end. */
async function withPipeline<Value>(
  { home, config, onNotice }: PipelineOptions,
  work: (pipeline: Pipeline) => Promise<Value>,
): Promise<Value> {
  const key = JSON.stringify([home, config]);
  const listeners = shared.get(key)?.listeners ?? [];
  const tellAll = (message: string): void => new Set(listeners).forEach((listener) => listener?.(message));
  const pipeline = shared.get(key)?.pipeline ?? openPipeline({ home, config, onNotice: tellAll });
  shared.set(key, { pipeline, listeners });
  listeners.push(onNotice);
  try {
    return await work(pipeline);
  } finally {
    if (listeners.length > 1) listeners.splice(listeners.indexOf(onNotice), 1);
    else {
      shared.delete(key);
      await pipeline.close();
    }
  }
}

/** Refines a prompt through the workflow, with a model if one is named, and stores the run. */
export function refine(prompt: string, options: RunOptions & PipelineOptions & CallOptions = {}): Promise<Result> {
  const { home, config, onNotice, ...own } = options;
  return withPipeline({ home, config, onNotice }, (pipeline) => pipeline.refine(prompt, own));
}

/** Measures a change to a prompt on a model. The same request resumes a trial that stopped. */
export function trial(request: TrialRequest & PipelineOptions & CallOptions): Promise<Trial> {
  const { home, config, onNotice, ...own } = request;
  return withPipeline({ home, config, onNotice }, (pipeline) => pipeline.trial(own));
}
