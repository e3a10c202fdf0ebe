import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { withQuery } from '../lib/http.js';
import { href, type Route } from '../lib/route.js';
import { useStore } from '../lib/store.js';
import { categoryLabel, clip, label, number } from '../lib/words.js';
import { Key } from '../ui/controls.js';
import { Badge, Empty, Failure, Loading } from '../ui/states.js';
import { Card } from './card.js';
import { filterOf, Filters, isGrouped, toggleGrouping } from './filters.js';
import { useKeys } from './keys.js';
import { type Item, Queue } from './queue.js';

/** Only the neighbours of the current item are drawn, however long the queue is. */
const NEIGHBOURS = { behind: 2, all: 8 };

export function QueuePage({ query }: { query: Route['query'] }): JSX.Element {
  const queue = useStore(useMemo(() => new Queue(filterOf(query), isGrouped(query)), [withQuery('', query)]));
  useLayoutEffect(() => queue.start(), [queue]);
  // With the editor open but out of focus, a stray letter must not throw the edit away.
  const unlessEditing = (action: () => void) => (): void => void (queue.editing || action());
  useKeys({
    a: unlessEditing(() => queue.decide('approve')),
    r: unlessEditing(() => queue.decide('reject')),
    g: unlessEditing(() => toggleGrouping(query)),
    e: () => queue.edit(true),
    j: () => queue.move(1),
    k: () => queue.move(-1),
    u: () => queue.undo(),
    f: () => document.querySelector<HTMLElement>('.filters select')?.focus(),
    ...(queue.editing && { escape: () => queue.edit(false) }),
  });

  const { current, remaining, decided, problem } = queue;
  const filtered = Object.values(filterOf(query)).some(Boolean);
  return (
    <>
      <header class="row spread page-head">
        <div>
          <h1>Review queue</h1>
          <p class="muted tally">
            {remaining === null ? 'Counting…' : `${number(remaining)} waiting`}
            {decided > 0 && ` · ${number(decided)} decided`}
          </p>
        </div>
        <Filters query={query} />
      </header>
      {problem && <Failure problem={problem} retry={() => void queue.load()} />}
      <div class={queue.items.length > 0 ? 'desk' : undefined}>
        <div class="stack tight">
          {current && <Card queue={queue} item={current} />}
          {!current && (remaining === 0 ? <Clear decided={decided} filtered={filtered} /> : !problem && <Loading />)}
          {queue.items.length > 0 && <LastDecision queue={queue} />}
        </div>
        {queue.items.length > 0 && <Neighbours queue={queue} />}
      </div>
    </>
  );
}

function Clear({ decided, filtered }: { decided: number; filtered: boolean }): JSX.Element {
  return (
    <Empty title={decided > 0 ? 'All done' : 'Nothing to review'}>
      {filtered ? (
        <>
          Nothing that matches is waiting. <a href={href('queue')}>Show the whole queue</a>
        </>
      ) : (
        'Doubtful directives appear here as runs and batches hold them for review.'
      )}
    </Empty>
  );
}

function LastDecision({ queue }: { queue: Queue }): JSX.Element {
  const { item, undoable } = queue.last ?? {};
  return (
    <div class="last">
      <p class="muted one-line" role="status">
        {item && `${label(item.status)} “${clip(item.review.span.text, 60)}”${item.saved ? ' · saved' : ''}`}
      </p>
      {undoable && (
        <button type="button" class="quiet" onClick={() => queue.undo()}>
          Undo <Key>U</Key>
        </button>
      )}
    </div>
  );
}

function Neighbours({ queue }: { queue: Queue }): JSX.Element {
  const from = Math.max(0, Math.min(queue.position - NEIGHBOURS.behind, queue.items.length - NEIGHBOURS.all));
  return (
    <nav class="stack tight" aria-label="Items">
      <ol class="neighbours">
        {queue.items.slice(from, from + NEIGHBOURS.all).map((item, index) => (
          <li key={from + index}>
            <button type="button" aria-current={item === queue.current} onClick={() => queue.select(item)}>
              <Summary item={item} />
            </button>
          </li>
        ))}
      </ol>
      <div class="row spread">
        <button type="button" class="quiet" onClick={() => queue.move(-1)}>
          Previous <Key>K</Key>
        </button>
        <button type="button" class="quiet" onClick={() => queue.move(1)}>
          Next <Key>J</Key>
        </button>
      </div>
    </nav>
  );
}

function Summary({ item: { review, count, status, problem } }: { item: Item }): JSX.Element {
  return (
    <>
      <span class={status === 'pending' ? 'one-line' : 'one-line muted'}>{clip(review.span.text, 120)}</span>
      <small class="row spread muted">
        {categoryLabel(review.span.category)} · {review.confidence?.toFixed(2) ?? 'no proposal'}
        {count > 1 && ` · ×${number(count)}`}
        {status !== 'pending' && <Badge status={status} />}
        {problem && <span class="badge bad">Not saved</span>}
      </small>
    </>
  );
}
