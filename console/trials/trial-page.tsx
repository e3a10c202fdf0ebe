import type { JSX } from 'preact';
import type { Trial } from '../../schemas/trial.js';
import { CapFields, capsOf } from '../batches/caps.js';
import { useResource } from '../lib/hooks.js';
import { get, post } from '../lib/http.js';
import { href } from '../lib/route.js';
import { session } from '../lib/session.js';
import { download } from '../lib/transfer.js';
import { number, sentence } from '../lib/words.js';
import { Altered } from '../ui/altered.js';
import { Action, Form } from '../ui/controls.js';
import { Badge, Loaded } from '../ui/states.js';
import { Report, TrialFacts } from './report.js';

const POLL_MS: Partial<Record<Trial['status'], number>> = { running: 700, stopped: 5000 };

interface Props {
  trial: Trial;
  reload: () => void;
}

export function TrialPage({ id }: { id: string }): JSX.Element {
  const resource = useResource(
    id,
    () => get<Trial>(`trials/${id}`),
    ({ status }) => POLL_MS[status],
  );
  return (
    <Loaded resource={resource}>
      {(trial) => (
        <>
          <Heading trial={trial} reload={resource.reload} />
          {trial.altered && <Altered what="this trial" differences={trial.altered} />}
          {trial.status === 'completed' ? (
            <Report trial={trial} />
          ) : (
            <Unfinished trial={trial} reload={resource.reload} />
          )}
        </>
      )}
    </Loaded>
  );
}

function Heading({ trial, reload }: Props): JSX.Element {
  const { trialId: id, status, runId } = trial;
  return (
    <header class="row spread">
      <div>
        <div class="row">
          <h1>Trial</h1>
          <Badge status={status} />
          {runId && <a href={href(`runs/${runId}`)}>Its run</a>}
        </div>
        <TrialFacts trial={trial} />
      </div>
      {(status === 'running' || status === 'stopped') && session.may('submit') && (
        <Action
          kind="danger"
          ask="Cancel this trial? It will give no verdicts."
          run={() => post(`trials/${id}/cancel`).finally(reload)}
        >
          Cancel trial
        </Action>
      )}
      {status === 'completed' && (
        <Action run={() => download(`trials/${id}/report`, () => `${id}.html`)}>Download report</Action>
      )}
    </header>
  );
}

function Unfinished({ trial: { trialId, status, progress, stopReason }, reload }: Props): JSX.Element {
  return (
    <section class="card stack" aria-label="Progress">
      <p class="row">
        <progress aria-label="Done" max={progress.total} value={progress.done} />
        {number(progress.done)} of {number(progress.total)} responses and judgements.
        {status !== 'cancelled' && ' Verdicts come once all are in.'}
      </p>
      {stopReason && <p class="callout warn">{sentence(stopReason.message)}</p>}
      {status === 'stopped' && session.may('submit') && (
        <Form action="Resume" submit={(form) => post<void>(`trials/${trialId}/retry`, capsOf(form)).finally(reload)}>
          <div class="fields">
            <CapFields placeholder="As it was" />
          </div>
        </Form>
      )}
    </section>
  );
}
