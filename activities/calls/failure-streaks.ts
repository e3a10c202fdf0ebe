import type { ModelRequest } from '../../schemas/model.js';

interface BatchCall {
  run: { batchId: string | null };
  call: { request: ModelRequest };
  parsed?: { ok: boolean };
}

const LONGEST_STREAK = 5;

/** A role can fail alone, as when only its instructions outgrow a model's context. */
export const streakOf = ({ run, call }: BatchCall): string => `${run.batchId} ${call.request.role}`;

/** Counts each batch's calls that have failed in a row on this worker, and holds the batch back when they are many. */
export class FailureStreaks {
  private readonly lengths = new Map<string, number>();

  /** An unusable reply is a failure too. */
  note(ask: BatchCall): void {
    if (!ask.run.batchId) return;
    const key = streakOf(ask);
    if (ask.parsed?.ok) this.end(ask);
    else this.lengths.set(key, (this.lengths.get(key) ?? 0) + 1);
  }

  end(ask: BatchCall): void {
    this.lengths.delete(streakOf(ask));
  }

  holdsBack(ask: BatchCall): boolean {
    return (this.lengths.get(streakOf(ask)) ?? 0) >= LONGEST_STREAK;
  }
}
