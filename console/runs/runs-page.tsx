import type { JSX } from 'preact';
import type { Run } from '../../schemas/run.js';
import type { RUN_STATUSES } from '../../schemas/vocabulary.js';
import { go, href } from '../lib/route.js';
import { clip, cost, label, moment } from '../lib/words.js';
import { Select } from '../ui/controls.js';
import { Listing, Table } from '../ui/lists.js';
import { Badge, Empty } from '../ui/states.js';

export const STATUSES: typeof RUN_STATUSES = ['running', 'awaiting_review', 'completed', 'failed', 'cancelled'];

export function RunsPage({ status = '' }: { status?: string }): JSX.Element {
  return (
    <>
      <header class="row spread page-head">
        <div>
          <h1>Runs</h1>
          <p class="muted">Single prompts, newest first. A batch lists its own runs.</p>
        </div>
        <StatusFilter status={status} onChange={(to) => go('runs', { status: to })} />
      </header>
      <RunList status={status} />
    </>
  );
}

export function StatusFilter({ status, onChange }: { status: string; onChange: (to: string) => void }): JSX.Element {
  const choices = STATUSES.map((name): [string, string] => [name, label(name)]);
  return <Select label="Status" choices={[['', 'All'], ...choices]} value={status} onChange={onChange} />;
}

export function RunList({ status, batchId }: { status: string; batchId?: string }): JSX.Element {
  const empty = status ? (
    <Empty title="No such runs">No run has this status.</Empty>
  ) : (
    <Empty title="No single runs yet">
      Each prompt that is submitted by itself appears here, and a corpus under <a href={href('batches')}>its batch</a>.
    </Empty>
  );
  return (
    <Listing<Run> key={status} path="runs" query={{ status, batchId }} empty={empty}>
      {(items) => (
        <Table
          name="Runs"
          items={items}
          wide={['Prompt']}
          columns={{
            Prompt: ({ id, excerpt }) => <a href={href(`runs/${id}`)}>{clip(excerpt.trim(), 100) || id}</a>,
            Status: (run) => <Badge status={run.status} />,
            Provider: ({ options }) => options.provider,
            Cost: ({ usage }) => cost(usage),
            By: ({ submittedBy }) => clip(submittedBy, 24),
            Started: ({ createdAt }) => moment(createdAt),
          }}
        />
      )}
    </Listing>
  );
}
