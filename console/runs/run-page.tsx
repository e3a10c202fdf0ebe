import type { JSX } from 'preact';
import { href } from '../lib/route.js';
import { moment, spending } from '../lib/words.js';
import { Badge, Loaded } from '../ui/states.js';
import { Altered } from '../ui/altered.js';
import { Audit } from './audit.js';
import { RunView, useRun } from './run-view.js';

export function RunPage({ id, view }: { id: string; view: string }): JSX.Element {
  const resource = useRun(id);
  const auditing = view === 'audit';
  return (
    <Loaded resource={resource}>
      {(run) => (
        <>
          <header>
            <div class="row">
              <h1>Run</h1>
              <Badge status={run.status} />
              <code class="muted">{id}</code>
            </div>
            <p class="muted">
              By {run.submittedBy}, {moment(run.createdAt)} · {run.options.model ?? run.options.provider},{' '}
              {spending(run.usage)}
              {run.batchId && ' · '}
              {run.batchId && <a href={href(`batches/${run.batchId}`)}>Open its batch</a>}
            </p>
          </header>
          <nav class="tabs ruled" aria-label="Views of the run">
            <a href={href(`runs/${id}`)} aria-current={auditing ? undefined : 'page'}>
              Result
            </a>
            <a href={href(`runs/${id}/audit`)} aria-current={auditing ? 'page' : undefined}>
              Audit trail
            </a>
          </nav>
          {!auditing && run.altered && <Altered what="this run" differences={run.altered} />}
          {auditing ? <Audit run={run} /> : <RunView run={run} reload={resource.reload} />}
        </>
      )}
    </Loaded>
  );
}
