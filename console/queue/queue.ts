import type { Decision, ReviewStatus } from '../../schemas/review.js';
import type { Page } from '../../schemas/run.js';
import { notices } from '../lib/notices.js';
import { Store } from '../lib/store.js';
import { clip, messageOf, number } from '../lib/words.js';
import { outbox } from './outbox.js';
import { type Filter, listPending, type Outcome, settle, type Shown } from './reviews.js';

export interface Item extends Shown {
  status: ReviewStatus;
  /** Whether the server has confirmed `status`. */
  saved: boolean;
  /** What the reviewer has typed and ticked, kept through moves, undo and failures. */
  draft: { directive: string | null; note: string; override: string; remember: boolean };
  /** Why the last decision was not saved. */
  problem?: string;
  /** What became of it, where that is not what this reviewer decided. */
  overtaken?: string;
}

const PAGE_SIZE = 100;
/** The next page is fetched while this many items are still ahead, so that nobody waits for it. */
const READ_AHEAD = 50;
const POLL_MS = 5000;
const STATUS_AFTER = { approve: 'approved', edit: 'edited', reject: 'rejected' } as const;

/** Where the reviewer left off, under each filter, so that a look at the whole prompt doesn't lose the place. */
const bookmarks = new Map<string, string | undefined>();

export const isOpen = ({ status }: Item): boolean => status === 'pending';
export const countOf = (items: Item[]): number => items.reduce((sum, { count }) => sum + count, 0);
export const nameOf = (items: Item[]): string =>
  items.length === 1 ? `“${clip(items[0]!.review.span.text, 60)}”` : `${number(countOf(items))} spans`;

/** The reviewer's place in the queue. Only the reviewer moves it: a reply from the server never swaps the open item. */
export class Queue extends Store {
  items: Item[] = [];
  current: Item | undefined;
  editing = false;
  picked = new Set<Item>();
  /** Pending reviews that match the filter, loaded or not. Null until the first page is in. */
  remaining: number | null = null;
  decided = 0;
  problem: string | null = null;
  /** The latest decision's items, and whether that decision can still be taken back. */
  last: { items: Item[]; undoable: boolean } | null = null;
  private cursor: string | null = null;
  private loading: Promise<void> | undefined;

  constructor(
    private readonly filter: Filter,
    private readonly grouped: boolean,
    /** The review to start at. */
    private readonly startId?: string,
  ) {
    super();
  }

  /** Keeps the queue filled until the function that it returns is called. */
  start(): () => void {
    void outbox.drain().then(() => this.load());
    const timer = setInterval(() => !document.hidden && void this.load(), POLL_MS);
    return () => {
      clearInterval(timer);
      bookmarks.set(JSON.stringify(this.filter), this.current?.review.id);
      void outbox.drain();
    };
  }

  /** Fetches the next page if it is due. Otherwise it looks again from the top, for what has come and gone. */
  async load(): Promise<void> {
    if (this.loading) return;
    await (this.loading = this.fetch(this.runningLow() ? this.cursor : null));
    if (!this.problem && this.cursor && this.runningLow()) await this.load();
  }

  private async fetch(cursor: string | null): Promise<void> {
    const [wasIdle, decidedBefore] = [outbox.idle, this.decided];
    const known = new Set(this.items.filter((item) => isOpen(item) || !item.saved).map((item) => this.keyOf(item)));
    try {
      const page = await listPending(this.filter, { cursor, limit: PAGE_SIZE, grouped: this.grouped || null });
      const fresh = page.items.filter((shown) => !known.has(this.keyOf(shown))).map(itemOf);
      if (!cursor) this.dropSettled(page);
      this.items.push(...fresh);
      if (cursor || !this.cursor) this.cursor = page.nextCursor;
      // A total that was counted while decisions were on their way would make the number jump.
      if (this.remaining === null || (wasIdle && this.decided === decidedBefore)) this.remaining = page.total;
      this.current ??= this.resumed(fresh) ?? this.nextOpen(fresh);
      this.problem = null;
    } catch (error) {
      this.problem = messageOf(error);
    }
    this.loading = undefined;
    this.changed();
  }

  select(item: Item | undefined): void {
    this.current = item;
    this.editing = false;
    this.changed();
    if (this.cursor && this.runningLow()) void this.load();
  }

  move(step: 1 | -1): void {
    const next = this.items[this.position + step];
    if (next) this.select(next);
  }

  get position(): number {
    return this.current ? this.items.indexOf(this.current) : this.items.length;
  }

  edit(editing: boolean): void {
    this.editing = editing && this.current?.status === 'pending';
    if (this.editing) this.picked.clear();
    this.changed();
  }

  write(draft: Partial<Item['draft']>): void {
    if (this.current && isOpen(this.current)) Object.assign(this.current.draft, draft);
    this.changed();
  }

  /** Picks items for one decision, or drops them again if all are picked already. */
  pick(items: Item[]): void {
    const open = items.filter(isOpen);
    const wanted = open.some((item) => !this.picked.has(item));
    for (const item of open) this.picked[wanted ? 'add' : 'delete'](item);
    this.changed();
  }

  /** Loads the rest of what matches the filter, and picks all of it. */
  async pickAll(): Promise<void> {
    await this.loading;
    while (this.cursor && !this.problem) await (this.loading ??= this.fetch(this.cursor));
    if (!this.problem) this.picked = new Set(this.items.filter(isOpen));
    this.changed();
  }

  unpick(): void {
    this.picked.clear();
    this.changed();
  }

  /** What the next approval or rejection is for: the picked items, or else the current one. */
  get targets(): Item[] {
    return this.items.filter(
      (item) => isOpen(item) && (this.picked.size > 0 ? this.picked.has(item) : item === this.current),
    );
  }

  /** Moves on at once; the decision follows through the outbox. */
  decide(kind: Decision['decision']): void {
    const targets = this.targets;
    const items = targets.filter(({ review }) => kind !== 'approve' || review.directive !== null);
    if (items.length < targets.length) {
      const which = targets.length === 1 ? 'this one' : `the ${number(targets.length - items.length)} left`;
      notices.add('warn', `There is no proposal to approve. Edit or reject ${which}.`);
    }
    if (!items[0]) return;
    const decision = items.length === 1 ? decisionOf(items[0], kind) : { decision: kind };
    for (const item of items) {
      item.problem = undefined;
      this.mark(item, STATUS_AFTER[kind]);
    }
    outbox.hold({ send: () => this.send(items, decision), single: countOf(items) === 1 });
    this.last = { items, undoable: true };
    this.picked.clear();
    this.select(this.nextOpen(this.items.slice(this.position)));
  }

  undo(): void {
    const { last } = this;
    if (!last) return;
    if (!outbox.recall()) return notices.add('warn', 'That decision has been sent, and is final.');
    this.last = null;
    for (const item of last.items) this.mark(item, 'pending');
    this.picked.clear();
    this.select(last.items[0]);
  }

  private async send(items: Item[], decision: Decision): Promise<void> {
    if (this.last?.items === items) this.last.undoable = false;
    this.changed();
    const first = items[0]!;
    try {
      const outcome = await settle(items, decision);
      const overtaken = overtaking(countOf(items), outcome);
      for (const item of items) Object.assign(item, { saved: true, overtaken });
      if (overtaken) notices.add('warn', `${nameOf(items)}: ${overtaken}`);
      if (outcome.settled === 0 && outcome.missed) {
        first.review = outcome.missed;
        first.status = outcome.missed.status;
      }
      this.decided -= Math.max(0, countOf(items) - outcome.settled);
    } catch (error) {
      const what = items.length === 1 ? 'was not saved, and is' : 'were not saved, and are';
      notices.add('bad', `${nameOf(items)} ${what} back in the queue. ${messageOf(error)}`);
      for (const item of items) {
        item.problem = messageOf(error);
        this.mark(item, 'pending');
      }
      if (this.last?.items === items) this.last = null;
      this.current ??= first;
    }
    this.changed();
  }

  private mark(item: Item, status: ReviewStatus): void {
    const change = status === 'pending' ? -item.count : item.count;
    item.status = status;
    this.decided += change;
    this.remaining = Math.max(0, (this.remaining ?? 0) - change);
  }

  /** Takes out what others have settled since it was loaded, as far as the queue's first page can tell. */
  private dropSettled({ items, nextCursor }: Page<Shown>): void {
    const pending = new Set(items.map((shown) => this.keyOf(shown)));
    const beyond = ({ review }: Item): boolean => review.id > (items.at(-1)?.review.id ?? '') && nextCursor !== null;
    this.items = this.items.filter(
      (item) => item === this.current || !isOpen(item) || pending.has(this.keyOf(item)) || beyond(item),
    );
  }

  /** Items that were skipped come round again once nothing is left ahead. */
  private nextOpen(ahead: Item[]): Item | undefined {
    return ahead.find(isOpen) ?? (this.cursor ? undefined : this.items.find(isOpen));
  }

  private resumed(items: Item[]): Item | undefined {
    const id = this.startId ?? bookmarks.get(JSON.stringify(this.filter));
    return id ? items.find(({ review }) => review.id >= id) : undefined;
  }

  private runningLow(): boolean {
    return this.items.length - this.position <= READ_AHEAD;
  }

  private keyOf({ review }: Shown): string {
    return this.grouped ? review.group : review.id;
  }
}

function itemOf(shown: Shown): Item {
  const draft = { directive: null, note: '', override: '', remember: false };
  return { ...shown, status: 'pending', saved: false, draft };
}

/** What the editor holds: the reviewer's wording, or else the proposal. */
export const wordingOf = ({ draft, review }: Item): string => draft.directive ?? review.directive ?? '';

function decisionOf(item: Item, decision: Decision['decision']): Decision {
  const { note, override, remember } = item.draft;
  const edit = decision === 'edit' && { directive: wordingOf(item), override: override.trim() || undefined };
  return { decision, remember, note: note.trim() || undefined, ...edit };
}

function overtaking(count: number, { settled, missed }: Outcome): string | undefined {
  if (settled >= count) return undefined;
  if (settled > 0 || !missed) return `${number(count - settled)} of the ${number(count)} had been settled already.`;
  if (missed.decided) return `${missed.decided.by} got there first, and ${missed.status} it.`;
  return missed.status === 'expired' ? 'It had timed out, so the original text stays.' : 'Its run had ended.';
}
