/** One call's timer. */
export interface SilenceTimer {
  /** Fires when the server has been silent for too long. */
  signal: AbortSignal;
  /** The server sent a part of this call's answer. */
  heard(): void;
  end(): void;
}

interface WatchedCall {
  timer: NodeJS.Timeout;
  /** How many other calls have ended while this one waited. Null once its answer has begun. */
  passedBy: number | null;
}

/**
 * Times out the calls to one server by its silence, since a local model can write for longer than any fixed limit.
 * Such a server also answers one call at a time, so a call that has had no answer yet waits while others get theirs.
 * That lasts for as many calls as were ever in flight at once: one that more have passed is not in a queue.
 */
export class SilenceTimers {
  private readonly calls = new Set<WatchedCall>();
  private mostInFlight = 0;

  start(timeoutMs: number): SilenceTimer {
    const controller = new AbortController();
    const call: WatchedCall = { timer: setTimeout(() => controller.abort(), timeoutMs), passedBy: 0 };
    this.mostInFlight = Math.max(this.mostInFlight, this.calls.add(call).size);
    let sharedAt = 0;
    return {
      signal: controller.signal,
      heard: () => {
        call.passedBy = null;
        call.timer.refresh();
        // Chunks are many, and so can the calls be.
        if (performance.now() - sharedAt < timeoutMs / 100) return;
        sharedAt = performance.now();
        for (const { timer } of this.queued()) timer.refresh();
      },
      end: () => {
        clearTimeout(call.timer);
        this.calls.delete(call);
        if (call.passedBy === null) for (const waiting of this.queued()) waiting.passedBy!++;
      },
    };
  }

  private queued(): WatchedCall[] {
    return [...this.calls].filter(({ passedBy }) => passedBy !== null && passedBy < this.mostInFlight);
  }
}
