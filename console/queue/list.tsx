import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { categoryLabel, number } from '../lib/words.js';
import { Action, Key } from '../ui/controls.js';
import { Badge } from '../ui/states.js';
import { Change, fileAndLine } from './change.js';
import { Decisions } from './decisions.js';
import { countOf, isOpen, type Item, type Queue } from './queue.js';

const ROWS = 8;
const CONTEXT_POINTS = 80;

/** The page of the list that holds the current item. */
export function pageOf({ items, position }: Queue): Item[] {
  const from = position - (position % ROWS);
  return items.slice(from, from + ROWS);
}

/** Picks several items for one decision. `shown` are those on the screen. */
export function Picker({ queue, shown }: { queue: Queue; shown: Item[] }): JSX.Element {
  const { picked, remaining } = queue;
  return (
    <div class="row">
      <button type="button" onClick={() => queue.pick(shown)}>
        Select these <Key>S</Key>
      </button>
      {(remaining ?? 0) > countOf(shown.filter(isOpen)) && (
        <Action run={() => queue.pickAll()}>Select all {number(remaining ?? 0)}</Action>
      )}
      {picked.size > 0 && (
        <button type="button" class="quiet" onClick={() => queue.unpick()}>
          Clear <Key>Esc</Key>
        </button>
      )}
    </div>
  );
}

/** Many items at a glance, each in its own line of the prompt. */
export function List({ queue }: { queue: Queue }): JSX.Element {
  const shown = pageOf(queue);
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(
    () => list.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' }),
    [queue.current],
  );
  return (
    <section class="stack tight" aria-label="Items">
      <div class="row spread toolbar">
        <Picker queue={queue} shown={shown} />
        <Decisions queue={queue} />
      </div>
      <ol ref={list} class="neighbours rows">
        {shown.map((item) => (
          <Row key={item.review.id} queue={queue} item={item} />
        ))}
      </ol>
    </section>
  );
}

function Row({ queue, item }: { queue: Queue; item: Item }): JSX.Element {
  const { review, count, status, problem } = item;
  const lead = [
    ...review.before
      .split(/[\r\n]/)
      .at(-1)!
      .trimStart(),
  ];
  const rest = [...review.after.split(/[\r\n]/)[0]!];
  return (
    <li aria-current={item === queue.current}>
      <input
        type="checkbox"
        aria-label={`Select “${review.span.text}”`}
        checked={queue.picked.has(item)}
        disabled={!isOpen(item)}
        onChange={() => queue.pick([item])}
      />
      <button type="button" onClick={() => queue.select(item)}>
        <span class="prose muted">
          {lead.length > CONTEXT_POINTS && '…'}
          {lead.slice(-CONTEXT_POINTS).join('')}
          <Change item={item} />
          {rest.slice(0, CONTEXT_POINTS).join('')}
          {rest.length > CONTEXT_POINTS && '…'}
        </span>
        <small class="row muted">
          {fileAndLine(review)} · {review.span.rule ?? categoryLabel(review.span.category)} ·{' '}
          {review.confidence?.toFixed(2) ?? 'no proposal'}
          {count > 1 && <span class="badge accent">{number(count)} identical</span>}
          {!isOpen(item) && <Badge status={status} />}
          {problem && <span class="badge bad">Not saved</span>}
        </small>
      </button>
    </li>
  );
}

export const ListKeys = (): JSX.Element => (
  <p class="muted">
    <kbd>J</kbd> <kbd>K</kbd> move and turn the page · <kbd>X</kbd> selects one · <kbd>P</kbd> shows its whole prompt
  </p>
);
