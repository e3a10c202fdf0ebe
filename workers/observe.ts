import { CancelledFailure } from '@temporalio/common';
import type { ActivityInterceptorsFactory } from '@temporalio/worker';
import { messageOf } from '../schemas/errors.js';

export interface Observer {
  /** Told of trouble that the worker will retry. The message holds no prompt text. */
  warn(message: string): void;
  /** Told how long each activity took, by its name. */
  onStage?: ((stage: string, ms: number) => void) | undefined;
}

/** Times every activity, and reports the failures that a retry would otherwise hide, such as a full disk. */
export const observing =
  (observer: Observer): ActivityInterceptorsFactory =>
  ({ info }) => ({
    inbound: {
      async execute(input, next) {
        const started = performance.now();
        try {
          return await next(input);
        } catch (error) {
          // A role has said what there is to say about the failures that it raises itself.
          const expected =
            error instanceof CancelledFailure || /^(ApplicationFailure|AbortError)$/.test((error as Error).name);
          if (!expected)
            observer.warn(`the ${info.activityType} step failed, and will be retried: ${messageOf(error)}`);
          throw error;
        } finally {
          observer.onStage?.(info.activityType, performance.now() - started);
        }
      },
    },
  });
