import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { ApiError, type Client } from '../../api/client.js';
import type { Decision, Review } from '../../schemas/review.js';
import type { Page } from '../../schemas/run.js';
import type { Deployment } from './deployment.js';
import { DEADLINE_MS, until, within } from './wait-until.js';
import { decisionOn, promptOf } from './script.js';

const RETRY_MS = 100;
const AT_ONCE = 16;

export const atOnce = <Item, Result>(items: Iterable<Item>, work: (item: Item) => Promise<Result>): Promise<Result[]> =>
  pLimit(AT_ONCE).map(items, work);

/**
 * The service's clients. They do as the manual says: send an idempotency key, and try again after a 503 or no answer.
 * They note all that the service acknowledged, and never send that again.
 */
export class Users {
  readonly runs = new Map<string, string>();
  readonly batches = new Map<string, string[]>();
  readonly decisions = new Map<string, Decision>();
  /** Requests by outcome: `ok`, `unanswered`, or a status and its code. */
  readonly outcomes = new Map<string, number>();
  private promptsMade = 0;
  private gone = false;

  constructor(
    private readonly deployment: Deployment,
    private readonly seed: number,
  ) {}

  get prompts(): string[] {
    return [...this.runs.values(), ...[...this.batches.values()].flat()];
  }

  /** How many requests had an outcome that starts with this. */
  count(outcome = ''): number {
    return [...this.outcomes].reduce((sum, [name, times]) => sum + (name.startsWith(outcome) ? times : 0), 0);
  }

  newPrompts(count: number, { held = false } = {}): string[] {
    return Array.from({ length: count }, () => promptOf(this.seed, this.promptsMade++, held));
  }

  async ask<Reply>(request: (client: Client) => Promise<Reply>): Promise<Reply> {
    const note = (outcome: string) => this.outcomes.set(outcome, (this.outcomes.get(outcome) ?? 0) + 1);
    for (const deadline = Date.now() + DEADLINE_MS; ; await sleep(RETRY_MS)) {
      const { aborted, reason } = this.deployment.death.signal;
      if (aborted) throw new Error(reason);
      try {
        const reply = await within('an answer', request((await this.deployment.api()).client));
        return (note('ok'), reply);
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        // A 2xx is an error when its body was cut short.
        const unanswered = error.status < 300;
        note(unanswered ? 'unanswered' : `${error.status} ${error.code}`);
        if (this.gone || Date.now() > deadline || !(unanswered || error.status >= 500)) throw error;
      }
    }
  }

  async all<Item>(list: (client: Client, paging: { limit: number; cursor?: string }) => Promise<Page<Item>>) {
    const items: Item[] = [];
    for (let cursor: string | undefined; cursor !== null;) {
      const page = await this.ask((client) => list(client, { limit: 1000, cursor }));
      items.push(...page.items);
      cursor = page.nextCursor;
    }
    return items;
  }

  async submitRun(prompt: string, wait?: number): Promise<string> {
    const idempotencyKey = encodeURIComponent(prompt);
    const { id } = await this.ask((client) => client.runs.submit({ prompt }, { idempotencyKey, wait }));
    this.runs.set(id, prompt);
    return id;
  }

  async submitBatch(prompts: string[]): Promise<void> {
    const file = new Blob(prompts.map((prompt) => `${JSON.stringify({ prompt })}\n`));
    const upload = { file, name: 'prompts.jsonl', options: { gate: 'ask' } } as const;
    const idempotencyKey = encodeURIComponent(prompts[0]);
    const { id } = await this.ask((client) => client.batches.submit(upload, { idempotencyKey }));
    this.batches.set(id, prompts);
  }

  /** Leaves out those that were decided, so that a lost decision is not made good by accident. */
  async undecided(runId?: string): Promise<Review[]> {
    const pending = await this.all((client, paging) => client.reviews.list({ ...paging, runId, status: 'pending' }));
    return pending.filter(({ id }) => !this.decisions.has(id));
  }

  async decide(review: Review): Promise<void> {
    const decision = decisionOn(review);
    await this.ask((client) => client.reviews.decide(review.id, decision));
    this.decisions.set(review.id, decision);
  }

  /** Waits until all that was accepted has ended or waits for review. */
  async caughtUp(): Promise<void> {
    await until('every batch to end or await review', async () => {
      const batches = await this.all((client, paging) => client.batches.list(paging));
      return batches.every(({ status }) => status !== 'running');
    });
    await until('every run to end or await review', async () => {
      const { items } = await this.ask((client) => client.runs.list({ status: 'running', limit: 1 }));
      return items.length === 0;
    });
  }

  async finish(): Promise<void> {
    await this.caughtUp();
    await atOnce(await this.undecided(), (review) => this.decide(review));
    await this.caughtUp();
  }

  /** Ends the retries of requests that a failed drill has left behind. */
  leave(): void {
    this.gone = true;
  }
}
