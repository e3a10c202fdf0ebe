import type { JSX } from 'preact';
import { number } from '../lib/words.js';
import { Key } from '../ui/controls.js';
import { countOf, type Queue } from './queue.js';

export function Decisions({ queue }: { queue: Queue }): JSX.Element {
  const { targets } = queue;
  const all = countOf(targets) > 1 ? ` all ${number(countOf(targets))}` : '';
  const proposed = targets.some(({ review }) => review.directive !== null);
  // The next item's button is in the same place, and a double click or a held Enter must not reach it.
  const decide = (kind: 'approve' | 'reject') => (event: MouseEvent) => event.detail < 2 && queue.decide(kind);
  return (
    <div class="row decisions" onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}>
      <button type="button" class="primary" aria-disabled={!proposed} onClick={decide('approve')}>
        Approve{all} <Key>A</Key>
      </button>
      <button type="button" onClick={() => queue.edit(true)}>
        Edit <Key>E</Key>
      </button>
      <button type="button" class="danger" onClick={decide('reject')}>
        Reject{all} <Key>R</Key>
      </button>
    </div>
  );
}
