import { createInterface, type Interface } from 'node:readline/promises';
import type { Difference } from '../../schemas/audit.js';
import { messageOf } from '../../schemas/errors.js';
import type { Decision, ReviewOrigin } from '../../schemas/review.js';
import { DECIDED_AS } from '../../schemas/vocabulary.js';
import { alteredText } from '../altered.js';
import type { Backend } from '../backend.js';
import { hint, oneLine, plural } from '../terminal.js';
import { decideMatching, type QueueFilter } from './many.js';
import { type Item, placeOf, show } from './show.js';

/** Asks at the terminal, with `draft` typed in already. */
type Ask = (question: string, draft?: string) => Promise<string>;
type Answer = Decision | 'skip';

const PAGE = 50;
const LAST_CHANCE_SECONDS = 5;

/**
 * Asks about each pending review in turn; identical ones are asked about once. Leaving early leaves the rest pending.
 * A stored decision is final, so each answer is held back until the next or the end, and until then it can be undone.
 * `origins` names the places of reviews that the backend doesn't know.
 */
export async function walkQueue(
  { reviews }: Backend,
  filter: QueueFilter,
  interrupted: AbortSignal,
  origins?: Map<string, ReviewOrigin>,
): Promise<void> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const left = new AbortController();
  terminal.on('close', () => left.abort()).on('SIGINT', () => process.kill(process.pid, 'SIGINT'));
  const signal = AbortSignal.any([interrupted, left.signal]);
  const ask: Ask = async (question, draft) => {
    const answer = terminal.question(question, { signal });
    if (draft) terminal.write(oneLine(draft));
    return (await answer).trim();
  };

  const warnIfAltered = alterationWarner(reviews);
  let held: { item: Item; answer: Answer } | undefined;
  const release = async (): Promise<void> => {
    const last = held;
    held = undefined;
    if (last && last.answer !== 'skip') await send(last.item, last.answer, reviews, filter);
  };
  try {
    const query = { ...filter, status: 'pending', grouped: true, limit: PAGE } as const;
    let { items, nextCursor, total: waiting } = await reviews.list(query);
    if (waiting === 0) return hint('Nothing waits for a decision.');
    if (filter.batchId)
      hint(`${filter.batchId} waits for ${plural(waiting, 'decision')}. What you skip or leave stays waiting.`);
    for (;;) {
      if (items.length === 0 && nextCursor)
        ({ items, nextCursor } = await reviews.list({ ...query, cursor: nextCursor }));
      const [item] = items;
      if (item) show({ ...item, origin: origins?.get(item.id) ?? item.origin }, waiting);
      if (item) await warnIfAltered(item);
      const answer = item ? await answerTo(item, Boolean(held), ask, reviews) : await lastChance(terminal, signal);
      if (answer === 'quit') return;
      if (answer === 'undo') {
        items.unshift(held!.item);
        waiting += held!.item.count ?? 1;
        held = undefined;
        continue;
      }
      await release();
      held = { item: items.shift()!, answer };
      const { count = 1 } = held.item;
      waiting -= count;
      if (answer !== 'skip') hint(`  ${plural(count, 'span')} ${DECIDED_AS[answer.decision]}.`);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    terminal.close();
    await release();
  }
}

/** The check covers a whole run, so each run is asked about once. */
function alterationWarner(reviews: Backend['reviews']): (item: Item) => Promise<void> {
  const byRun = new Map<string, Difference[] | undefined>();
  return async ({ id, runId }) => {
    if (!byRun.has(runId)) byRun.set(runId, (await reviews.get(id)).altered);
    if (byRun.get(runId)) hint(alteredText("this review's run", byRun.get(runId)));
  };
}

/** It ends by itself, so that a program which answers each review and no more is not left waiting. */
async function lastChance(terminal: Interface, left: AbortSignal): Promise<'undo' | 'quit'> {
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(), LAST_CHANCE_SECONDS * 1000);
  const signal = AbortSignal.any([left, late.signal]);
  const question = `\nThat was the last. Enter to finish, or [u]ndo within ${LAST_CHANCE_SECONDS} s: `;
  const answer = await terminal.question(question, { signal }).catch(() => '');
  clearTimeout(timer);
  return /^\s*u/i.test(answer) ? 'undo' : 'quit';
}

async function answerTo(
  item: Item,
  canUndo: boolean,
  ask: Ask,
  reviews: Backend['reviews'],
): Promise<Answer | 'undo' | 'quit'> {
  const isProposed = item.directive !== null;
  const menu = `${isProposed ? '[a]pprove ' : ''}[e]dit [r]eject [s]kip ${canUndo ? '[u]ndo ' : ''}[q]uit (add ! to remember): `;
  for (;;) {
    const answer = (await ask(menu)).toLowerCase();
    const [letter, remember] = [answer.charAt(0), answer.endsWith('!')];
    if (letter === 'q') return 'quit';
    if (letter === 's') return 'skip';
    if (letter === 'u' && canUndo) return 'undo';
    if (letter === 'r') return { decision: 'reject', remember };
    if (letter === 'a' && isProposed) return { decision: 'approve', remember };
    const edited = letter === 'e' && (await edit(item, ask, reviews));
    if (edited) return { ...edited, remember };
  }
}

/** The decision reaches the identical reviews that the filter shows, and no others. */
async function send(item: Item, decision: Decision, reviews: Backend['reviews'], filter: QueueFilter): Promise<void> {
  try {
    await reviews.decide(item.id, decision);
  } catch (error) {
    const { status, code } = error as { status?: number; code?: string };
    if (status !== 409 && status !== 422) throw error;
    hint(`  Your answer for ${placeOf(item)} was not saved: ${messageOf(error)}.`);
    // The reviewer has not seen the words of the identical ones either.
    if (code === 'review_altered') return;
  }
  if ((item.count ?? 1) > 1)
    await decideMatching(reviews, { ...filter, group: item.group }, { ...decision, remember: false });
}

async function edit(item: Item, ask: Ask, reviews: Backend['reviews']): Promise<Decision | undefined> {
  for (let draft = item.directive ?? ''; ;) {
    draft = await ask('  Directive (empty to go back): ', draft);
    if (!draft) return undefined;
    const { failures } = await reviews.check(item.id, draft);
    if (failures.length === 0) return { decision: 'edit', directive: draft };
    for (const { rule, message } of failures) hint(`  Fails ${rule}: ${message}`);
    const override = await ask('  A reason to apply it anyway (empty to edit again): ');
    if (override) return { decision: 'edit', directive: draft, override };
  }
}
