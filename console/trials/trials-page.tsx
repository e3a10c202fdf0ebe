import type { JSX } from 'preact';
import type { TrialSummary } from '../../schemas/trial.js';
import { href } from '../lib/route.js';
import { cost, moment, number } from '../lib/words.js';
import { Listing, Table } from '../ui/lists.js';
import { Badge, Empty } from '../ui/states.js';

export function TrialsPage(): JSX.Element {
  return (
    <>
      <header>
        <h1>Trials</h1>
        <p class="muted">What each change to a prompt does on your own model.</p>
      </header>
      <Listing<TrialSummary>
        path="trials"
        empty={
          <Empty title="No trials yet">
            Start one with <code>sayso trial</code>, or through the API.
          </Empty>
        }
      >
        {(items) => (
          <Table
            name="Trials"
            items={items}
            wide={['Prompt']}
            columns={{
              Prompt: ({ trialId, excerpt }) => <a href={href(`trials/${trialId}`)}>{excerpt}</a>,
              Status: ({ status }) => <Badge status={status} />,
              Model: ({ model }) => model,
              Inputs: ({ inputs }) => number(inputs),
              Cost: ({ usage }) => cost(usage),
              Started: ({ createdAt }) => moment(createdAt),
            }}
          />
        )}
      </Listing>
    </>
  );
}
