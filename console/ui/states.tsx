import type { ComponentChildren, JSX } from 'preact';
import type { BatchStatus } from '../../schemas/batch.js';
import type { ReviewStatus } from '../../schemas/review.js';
import type { RunStatus, SpanStatus } from '../../schemas/vocabulary.js';
import type { Resource } from '../lib/hooks.js';
import { notices } from '../lib/notices.js';
import { useStore } from '../lib/store.js';
import { label } from '../lib/words.js';

/** A precise prohibition is `unresolved`, but is shown apart: it is fine as it stands. */
export type ShownStatus = SpanStatus | 'precise';
type Status = RunStatus | BatchStatus | ShownStatus | ReviewStatus;

export const TONES: Record<Status, 'good' | 'warn' | 'bad' | 'info' | 'accent' | 'plain'> = {
  applied: 'good',
  approved: 'good',
  completed: 'good',
  edited: 'good',
  pending: 'warn',
  awaiting_review: 'warn',
  stopped: 'warn',
  rejected: 'bad',
  failed: 'bad',
  running: 'info',
  withheld: 'info',
  unresolved: 'accent',
  precise: 'plain',
  protected: 'plain',
  dismissed: 'plain',
  cancelled: 'plain',
  expired: 'plain',
};

export const Badge = ({ status }: { status: Status }): JSX.Element => (
  <span class={`badge ${TONES[status]}`}>{label(status)}</span>
);

export const Loading = (): JSX.Element => (
  <p class="placeholder loading" role="status">
    Loading…
  </p>
);

export function Empty({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <div class="placeholder">
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}

export function Failure({ problem, retry }: { problem: string; retry: () => void }): JSX.Element {
  return (
    <div class="callout bad row spread" role="alert">
      <p>{problem}</p>
      <button type="button" onClick={retry}>
        Try again
      </button>
    </div>
  );
}

interface LoadedProps<Data> {
  resource: Resource<Data>;
  children: (data: Data) => ComponentChildren;
}

export function Loaded<Data>({ resource: { data, problem, reload }, children }: LoadedProps<Data>): JSX.Element {
  return (
    <>
      {problem && <Failure problem={problem} retry={reload} />}
      {data === undefined ? !problem && <Loading /> : children(data)}
    </>
  );
}

export function NoticeList(): JSX.Element {
  return (
    <aside class="notices" aria-label="Notices" aria-live="polite">
      {useStore(notices).items.map((notice) => (
        <div key={notice.text} class={`callout ${notice.tone}`}>
          <p>{notice.text}</p>
          <button type="button" class="quiet" aria-label="Dismiss" onClick={() => notices.dismiss(notice)}>
            ×
          </button>
        </div>
      ))}
    </aside>
  );
}
