import type { JSX } from 'preact';
import type { Memory } from '../../schemas/review.js';
import { send } from '../lib/http.js';
import { clip, moment } from '../lib/words.js';
import { Action } from '../ui/controls.js';
import { Listing, Table } from '../ui/lists.js';
import { Empty } from '../ui/states.js';

const EMPTY = (
  <Empty title="Nothing is remembered yet">
    Press <kbd>M</kbd> in the queue before you decide, and later runs reuse that decision.
  </Empty>
);

export function MemoriesPage(): JSX.Element {
  return (
    <>
      <header>
        <h1>Memories</h1>
        <p class="muted">Decisions that are reused wherever the same span comes up.</p>
      </header>
      <Listing<Memory> path="memories" empty={EMPTY}>
        {(items, reload) => (
          <Table
            name="Memories"
            items={items}
            wide={['Span', 'Becomes']}
            columns={{
              Span: ({ text }) => text,
              Becomes: ({ directive, note }) => (
                <>
                  {directive ?? <span class="muted">Stays as it is</span>}
                  {note && <small class="muted">{note}</small>}
                </>
              ),
              By: ({ by }) => clip(by, 24),
              When: ({ at }) => moment(at),
              Action: ({ id, text }) => (
                <Action
                  kind="danger"
                  ask={`Forget the decision on “${clip(text, 80)}”?`}
                  run={() => send('DELETE', `memories/${encodeURIComponent(id)}`).then(reload)}
                >
                  Forget
                </Action>
              ),
            }}
          />
        )}
      </Listing>
    </>
  );
}
