import { createInterface } from 'node:readline/promises';
import { styleText } from 'node:util';
import { messageOf } from '../../schemas/errors.js';
import type { Decision, Review } from '../../schemas/review.js';
import { CATEGORY_NAMES, type Category } from '../../schemas/vocabulary.js';
import type { Backend } from '../backend.js';
import { hint, oneLine, plural } from '../terminal.js';
import { evidenceLines } from '../trial/words.js';

export interface QueueFilter {
  runId?: string | undefined;
  batchId?: string | undefined;
  category?: Category | undefined;
}

type Item = Review & { count?: number };
/** Asks at the terminal, with `draft` typed in already. */
type Ask = (question: string, draft?: string) => Promise<string>;

const PAGE = 50;
const CONTEXT = 100;
const CHOICES: Record<string, Decision['decision'] | 'skip' | 'quit'> = {
  a: 'approve',
  e: 'edit',
  r: 'reject',
  s: 'skip',
  q: 'quit',
};

const styled = (style: Parameters<typeof styleText>[0], text: string): string =>
  process.stderr.isTTY && process.stderr.hasColors() ? styleText(style, text) : text;

/** Asks about each pending review in turn; identical ones are asked about once. Leaving early leaves the rest pending. */
export async function walkQueue({ reviews }: Backend, filter: QueueFilter, interrupted: AbortSignal): Promise<void> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const left = new AbortController();
  terminal.on('close', () => left.abort()).on('SIGINT', () => process.kill(process.pid, 'SIGINT'));
  const signal = AbortSignal.any([interrupted, left.signal]);
  const ask: Ask = async (question, draft) => {
    const answer = terminal.question(question, { signal });
    if (draft) terminal.write(oneLine(draft));
    return (await answer).trim();
  };

  try {
    const query = { ...filter, status: 'pending', grouped: true, limit: PAGE } as const;
    let page = await reviews.list(query);
    let { total: waiting } = page;
    if (waiting === 0) hint('Nothing waits for a decision.');
    for (;;) {
      for (const item of page.items) {
        show(item, waiting);
        if ((await settle(item, ask, reviews, filter)) === 'quit') return;
        waiting -= item.count ?? 1;
      }
      if (!page.nextCursor) return;
      page = await reviews.list({ ...query, cursor: page.nextCursor });
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    terminal.close();
  }
}

function show({ span, directive, before, after, reason, evidence, count = 1 }: Item, waiting: number): void {
  const lead = oneLine([...before].slice(-CONTEXT).join(''));
  const facts = [
    `${span.category} ${CATEGORY_NAMES[span.category]}`,
    ...(count > 1 ? [`${count} identical`] : []),
    `${waiting} waiting`,
  ];
  const lines = [
    styled('dim', facts.join(' · ')),
    `  ${lead}${styled('yellow', `⟦${oneLine(span.text)}⟧`)}${oneLine(after, CONTEXT)}`,
    `  → ${directive === null ? '(no proposal)' : styled('green', oneLine(directive))}`,
    styled('dim', `  Held because ${oneLine(reason)}.`),
    ...(evidence ? evidenceLines(evidence).map((line) => `  ${line}`) : []),
  ];
  process.stderr.write(`\n${lines.join('\n')}\n`);
}

async function settle(
  item: Item,
  ask: Ask,
  reviews: Backend['reviews'],
  filter: QueueFilter,
): Promise<'quit' | 'next'> {
  const menu = `${item.directive === null ? '' : '[a]pprove '}[e]dit [r]eject [s]kip [q]uit (add ! to remember): `;
  // A decision must reach no further than what was shown, and one run of a batch is narrower than any scope.
  const scope = filter.runId && item.batchId ? undefined : filter.runId || filter.batchId ? 'batch' : 'all';
  for (;;) {
    const answer = (await ask(menu)).toLowerCase();
    const choice = CHOICES[answer.charAt(0)];
    if (choice === 'quit') return 'quit';
    if (choice === 'skip') return 'next';
    const decision = choice === 'edit' ? await edit(item, ask, reviews) : choice && { decision: choice };
    if (!decision) continue;
    try {
      const identical = (item.count ?? 1) > 1 ? scope : undefined;
      const { status, settled } = await reviews.decide(item.id, {
        ...decision,
        remember: answer.endsWith('!'),
        identical,
      });
      hint(`  ${plural(settled, 'span')} ${status}.`);
      return 'next';
    } catch (error) {
      const { status } = error as { status?: number };
      if (status !== 409 && status !== 422) throw error;
      hint(`  ${messageOf(error)}.`);
      if (status === 409) return 'next';
    }
  }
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
