import type { PiscinaTask, TaskQueue } from 'piscina';

/** How long a task lets later and smaller ones go first: 50 s for 1 MiB. */
const YIELD_MS_PER_CHARACTER = 0.05;

/** Small tasks overtake large ones, so that one user's large prompts hold up nobody else's, but not for ever. */
export class SmallFirstQueue implements TaskQueue {
  private readonly waiting: { task: PiscinaTask; turnAt: number }[] = [];
  private readonly turns = new WeakMap<PiscinaTask, number>();

  get size(): number {
    return this.waiting.length;
  }

  /** The pool puts a task back whenever it finds no thread free, and the task then keeps its turn. */
  push(task: PiscinaTask): void {
    const { length } = (task as unknown as { task: string }).task;
    const turnAt = this.turns.get(task) ?? performance.now() + YIELD_MS_PER_CHARACTER * length;
    this.turns.set(task, turnAt);
    this.waiting.splice(this.waiting.findLastIndex((other) => other.turnAt <= turnAt) + 1, 0, { task, turnAt });
  }

  shift(): PiscinaTask | null {
    return this.waiting.shift()?.task ?? null;
  }

  remove(task: PiscinaTask): void {
    const index = this.waiting.findIndex((other) => other.task === task);
    if (index >= 0) this.waiting.splice(index, 1);
  }
}
