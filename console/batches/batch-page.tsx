import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Batch } from '../../schemas/batch.js';
import { useResource } from '../lib/hooks.js';
import { get, post } from '../lib/http.js';
import { href } from '../lib/route.js';
import { session } from '../lib/session.js';
import { download } from '../lib/transfer.js';
import { cost, dollars, moment, number, plural, sentence } from '../lib/words.js';
import { RunList, StatusFilter } from '../runs/runs-page.js';
import { Action, Form } from '../ui/controls.js';
import { Badge, Loaded } from '../ui/states.js';
import { CapFields, capsOf } from './caps.js';
import { Progress, SpanChart } from './charts.js';

const EXTENSION = /(\.\w+(?:\.gz)?)?$/;

interface Props {
  batch: Batch;
  reload: () => void;
}

export function BatchPage({ id }: { id: string }): JSX.Element {
  const [status, setStatus] = useState('');
  const resource = useResource(
    id,
    () => get<Batch>(`batches/${id}`),
    (batch) => (batch.status === 'running' ? 700 : 5000),
  );
  return (
    <Loaded resource={resource}>
      {(batch) => (
        <>
          <Heading batch={batch} reload={resource.reload} />
          {batch.runs.awaiting_review > 0 && (
            <p class="callout warn">
              Waiting for decisions in {plural(batch.runs.awaiting_review, 'run')}.{' '}
              {session.may('review') && <a href={href('queue', { batch: id })}>Review now</a>}
            </p>
          )}
          <Figures batch={batch} />
          {(batch.status === 'stopped' || batch.runs.failed > 0) && <Trouble batch={batch} reload={resource.reload} />}
          <section class="card stack">
            <div>
              <h2>Spans by category and status</h2>
              <p class="muted">In the {plural(batch.runs.completed, 'completed run')}.</p>
            </div>
            {batch.spans.length > 0 ? <SpanChart spans={batch.spans} /> : <p class="muted">There are none so far.</p>}
          </section>
          <header class="row spread page-head">
            <h2>Runs</h2>
            <StatusFilter status={status} onChange={setStatus} />
          </header>
          <RunList batchId={id} status={status} />
        </>
      )}
    </Loaded>
  );
}

function Heading({ batch, reload }: Props): JSX.Element {
  const { id, name, status, options } = batch;
  const report = (format: string) => () =>
    download(`batches/${id}/report?format=${format}`, () =>
      name.replace(/^.*[/\\](?=.)/, '').replace(EXTENSION, `.report.${format}`),
    );
  const ended = status === 'completed' || status === 'cancelled';
  return (
    <header class="row spread">
      <div>
        <div class="row">
          <h1>{name}</h1>
          <Badge status={status} />
          <code class="muted">{id}</code>
        </div>
        <p class="muted">
          By {batch.submittedBy}, {moment(batch.createdAt)} · {options.model ?? options.provider}, gate {options.gate}
        </p>
      </div>
      <div class="row">
        {!ended && session.may('submit') && (
          <Action
            kind="danger"
            ask="Cancel this batch? Prompts that are finished keep their results."
            run={() => post(`batches/${id}/cancel`).finally(reload)}
          >
            Cancel batch
          </Action>
        )}
        {status !== 'running' && (
          <>
            <Action run={report('csv')}>CSV report</Action>
            <Action run={report('jsonl')}>JSONL report</Action>
            <Action
              kind={ended ? 'primary' : undefined}
              run={() => download(`batches/${id}/output`, (given = name) => given.replace(EXTENSION, '.refined$1'))}
            >
              {ended ? 'Download output' : 'Download output so far'}
            </Action>
          </>
        )}
      </div>
    </header>
  );
}

function Figures({ batch: { prompts, runs, badRecords, usage, caps } }: { batch: Batch }): JSX.Element {
  const figures: [string, string, string | false][] = [
    ['Prompts', number(prompts), runs.total !== prompts && `${number(runs.total)} distinct`],
    ['Unreadable records', number(badRecords), badRecords > 0 && 'passed through unchanged'],
    ['Model calls', number(usage.calls), caps.maxCalls !== undefined && `capped at ${number(caps.maxCalls)}`],
    ['Cost', cost(usage), caps.maxCost !== undefined && `capped at ${dollars(caps.maxCost)}`],
  ];
  return (
    <section class="card stack" aria-label="Progress">
      <dl class="figures">
        {figures.map(([name, value, remark]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>
              <strong>{value}</strong> <small class="muted">{remark}</small>
            </dd>
          </div>
        ))}
      </dl>
      <Progress runs={runs} />
    </section>
  );
}

function Trouble({ batch: { id, status, stopReason, failures, runs, byCommand }, reload }: Props): JSX.Element {
  const stopped = status === 'stopped';
  const canGoOn = status !== 'running' && status !== 'cancelled';
  return (
    <section class="card stack">
      <h2>{stopped ? 'The batch has stopped' : `${plural(runs.failed, 'run')} failed`}</h2>
      {stopReason && <p class="callout warn">{sentence(stopReason.message)}</p>}
      {failures.map(({ code, count, message }) => (
        <p key={code} class="callout bad">
          <strong>{plural(count, 'run')}:</strong> {sentence(message)}
        </p>
      ))}
      {canGoOn && byCommand && (
        <p>
          A command started this batch. Carry it on with <code>sayso batches resume {id}</code>
        </p>
      )}
      {canGoOn && !byCommand && session.may('submit') && (
        <Form
          action={stopped ? 'Resume' : 'Retry failed runs'}
          submit={(form) => post(`batches/${id}/retry`, capsOf(form)).finally(reload)}
        >
          {stopped && (
            <div class="fields">
              <CapFields placeholder="As before" />
            </div>
          )}
        </Form>
      )}
    </section>
  );
}
