import { isOutage } from './outage.js';

interface QueuedWrite<Item> {
  items: Item[];
  resolve: () => void;
  reject: (error: unknown) => void;
}

/**
 * Lets the callers of one moment share a transaction, since most of a small write's cost is its commit. Each still
 * returns only once its own items are durable. `write` must store all of its items or none.
 */
export class GroupCommit<Item> {
  private readonly waiting: QueuedWrite<Item>[] = [];
  private writing = false;

  constructor(
    private readonly write: (items: Item[]) => Promise<void>,
    private readonly mostItems: number,
  ) {}

  add(items: Item[]): Promise<void> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ items, resolve, reject });
      if (!this.writing) setImmediate(() => void this.drain());
      this.writing = true;
    });
  }

  private async drain(): Promise<void> {
    while (this.waiting.length > 0) {
      let count = 0;
      const fitting = this.waiting.findIndex(({ items }) => (count += items.length) > this.mostItems);
      await this.commit(this.waiting.splice(0, fitting < 0 ? Infinity : Math.max(1, fitting)));
    }
    this.writing = false;
  }

  private async commit(group: QueuedWrite<Item>[]): Promise<void> {
    try {
      await this.write(group.flatMap(({ items }) => items));
      for (const { resolve } of group) resolve();
    } catch (error) {
      // An item that can never be stored must not keep the others out.
      if (group.length > 1 && !isOutage(error)) for (const one of group) await this.commit([one]);
      else for (const { reject } of group) reject(error);
    }
  }
}
