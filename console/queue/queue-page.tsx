import type { JSX } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { withQuery } from '../lib/http.js';
import { href, type Route } from '../lib/route.js';
import { useStore } from '../lib/store.js';
import { label, number } from '../lib/words.js';
import { Key } from '../ui/controls.js';
import { Empty, Failure, Loading } from '../ui/states.js';
import { Card } from './card.js';
import { filterOf, Filters, isGrouped, toggleGrouping } from './filters.js';
import { useKeys } from './keys.js';
import { List, ListKeys, pageOf, Picker } from './list.js';
import { Neighbours } from './neighbours.js';
import { nameOf, Queue } from './queue.js';
import { backHref, promptHref, viewHref, viewOf } from './views.js';

export function QueuePage({ query }: { query: Route['query'] }): JSX.Element {
  const key = withQuery('', { ...query, view: null });
  const queue = useStore(useMemo(() => new Queue(filterOf(query), isGrouped(query), query.at), [key]));
  const view = viewOf(query);
  useLayoutEffect(() => queue.start(), [queue]);
  useLayoutEffect(() => queue.unpick(), [view]);
  useQueueKeys(queue, query);

  const { current, remaining, decided, problem, items } = queue;
  const filtered = Object.values(filterOf(query)).some(Boolean);
  const isList = view === 'list' && !queue.editing;
  return (
    <>
      <header class="row spread">
        <div class="row">
          <h1>{view === 'prompt' ? 'Whole prompt' : 'Review queue'}</h1>
          <p class="muted tally">
            {remaining === null ? 'Counting…' : `${number(remaining)} waiting`}
            {decided > 0 && ` · ${number(decided)} decided`}
          </p>
        </div>
        <Views query={query} />
      </header>
      {view !== 'prompt' && <Filters query={query} />}
      {problem && <Failure problem={problem} retry={() => void queue.load()} />}
      <div class={items.length > 0 && !isList ? 'desk' : undefined}>
        <div class="stack tight">
          {current && isList && <List queue={queue} />}
          {current && !isList && (
            <Card
              queue={queue}
              item={current}
              promptLink={view === 'prompt' ? undefined : promptHref(current.review, query)}
            />
          )}
          {!current &&
            (remaining === 0 ? <Clear decided={decided} filtered={filtered} query={query} /> : !problem && <Loading />)}
          {items.length > 0 && <LastDecision queue={queue} />}
          {current && isList && <ListKeys />}
        </div>
        {items.length > 0 && !isList && (
          <div class="stack tight">
            {view === 'prompt' && current && <Picker queue={queue} shown={items} />}
            <Neighbours queue={queue} />
          </div>
        )}
      </div>
    </>
  );
}

function useQueueKeys(queue: Queue, query: Route['query']): void {
  const view = viewOf(query);
  // With the editor open but out of focus, a stray letter must not throw the edit away.
  const unlessEditing = (action: () => unknown) => (): void => void (queue.editing || action());
  const focus = (selector: string) => (): void => document.querySelector<HTMLElement>(`.filters ${selector}`)?.focus();
  useKeys({
    a: unlessEditing(() => queue.decide('approve')),
    r: unlessEditing(() => queue.decide('reject')),
    e: () => queue.edit(true),
    j: () => queue.move(1),
    k: () => queue.move(-1),
    u: () => queue.undo(),
    escape: () => (queue.editing ? queue.edit(false) : queue.unpick()),
    ...(view === 'prompt'
      ? { p: unlessEditing(() => location.assign(backHref(query))) }
      : {
          p: unlessEditing(() => queue.current && location.assign(promptHref(queue.current.review, query))),
          l: unlessEditing(() => location.assign(viewHref(query, view === 'list' ? 'one' : 'list'))),
          g: unlessEditing(() => toggleGrouping(query)),
          f: focus('select'),
          '/': focus('[type=search]'),
        }),
    ...(view !== 'one' && {
      x: unlessEditing(() => queue.current && queue.pick([queue.current])),
      s: unlessEditing(() => queue.pick(view === 'list' ? pageOf(queue) : queue.items)),
    }),
  });
}

function Views({ query }: { query: Route['query'] }): JSX.Element {
  const view = viewOf(query);
  if (view === 'prompt') {
    return (
      <p class="row links">
        <a href={href(`runs/${query.run}`)}>Open the run</a>
        <a class="keyed" href={backHref(query)}>
          Back to the queue <Key>P</Key>
        </a>
      </p>
    );
  }
  return (
    <nav class="tabs" aria-label="Views of the queue">
      <a href={viewHref(query, 'one')} aria-current={view === 'one' ? 'page' : undefined}>
        One at a time
      </a>
      <a class="keyed" href={viewHref(query, 'list')} aria-current={view === 'list' ? 'page' : undefined}>
        List <Key>L</Key>
      </a>
    </nav>
  );
}

function Clear({
  decided,
  filtered,
  query: { batch },
}: {
  decided: number;
  filtered: boolean;
  query: Route['query'];
}): JSX.Element {
  return (
    <Empty title={decided > 0 ? 'All done' : 'Nothing to review'}>
      {filtered ? (
        <>
          Nothing that matches is waiting. <a href={href('queue')}>Show the whole queue</a>
          {batch && (
            <>
              {' '}
              or <a href={href(`batches/${batch}`)}>open the batch</a> for its output.
            </>
          )}
        </>
      ) : (
        'Doubtful directives appear here as runs and batches hold them for review.'
      )}
    </Empty>
  );
}

function LastDecision({ queue }: { queue: Queue }): JSX.Element {
  const { items = [], undoable } = queue.last ?? {};
  const [item] = items;
  return (
    <div class="last">
      <p class="muted one-line" role="status">
        {item && `${label(item.status)} ${nameOf(items)}${item.saved ? ' · saved' : ''}`}
      </p>
      {undoable && (
        <button type="button" class="quiet" onClick={() => queue.undo()}>
          Undo <Key>U</Key>
        </button>
      )}
    </div>
  );
}
