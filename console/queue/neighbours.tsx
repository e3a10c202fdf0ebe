import type { JSX } from 'preact';
import { categoryLabel, clip, number } from '../lib/words.js';
import { Key } from '../ui/controls.js';
import { Badge } from '../ui/states.js';
import type { Item, Queue } from './queue.js';

/** Only the neighbours of the current item are drawn, however long the queue is. */
const NEIGHBOURS = { behind: 2, all: 8 };

export function Neighbours({ queue }: { queue: Queue }): JSX.Element {
  const from = Math.max(0, Math.min(queue.position - NEIGHBOURS.behind, queue.items.length - NEIGHBOURS.all));
  return (
    <nav class="stack tight" aria-label="Items">
      <ol class="neighbours">
        {queue.items.slice(from, from + NEIGHBOURS.all).map((item, index) => (
          <li key={from + index}>
            <button type="button" aria-current={item === queue.current} onClick={() => queue.select(item)}>
              <Summary item={item} picked={queue.picked.has(item)} />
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

function Summary({ item: { review, count, status, problem }, picked }: { item: Item; picked: boolean }): JSX.Element {
  return (
    <>
      <span class={status === 'pending' ? 'one-line' : 'one-line muted'}>{clip(review.span.text, 120)}</span>
      <small class="row spread muted">
        {categoryLabel(review.span.category)} · {review.confidence?.toFixed(2) ?? 'no proposal'}
        {count > 1 && ` · ×${number(count)}`}
        {status !== 'pending' && <Badge status={status} />}
        {picked && <span class="badge accent">Selected</span>}
        {problem && <span class="badge bad">Not saved</span>}
      </small>
    </>
  );
}
