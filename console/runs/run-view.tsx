import type { JSX } from 'preact';
import type { Run, Stage } from '../../schemas/run.js';
import { type Resource, useResource } from '../lib/hooks.js';
import { get, post } from '../lib/http.js';
import { href } from '../lib/route.js';
import { session } from '../lib/session.js';
import { clip, plural, sentence } from '../lib/words.js';
import { Action } from '../ui/controls.js';
import { ResultView } from './result.js';

const POLL_MS: Partial<Record<Run['status'], number>> = { running: 300, awaiting_review: 2000 };
const SHOWN_CHARS = 20_000;
const STEPS = ['Scan', 'Review spans', 'Write and check', 'Gate', 'Backfill'];
const STEPS_DONE: Record<Stage, number> = { submitted: 0, scanned: 1, reviewed: 2, gated: 4, ended: 5 };

export const useRun = (id: string): Resource<Run> =>
  useResource(
    id,
    () => get<Run>(`runs/${id}`),
    ({ status }) => POLL_MS[status],
  );

/** A run as it goes: its stages, what it waits for, and its result. */
export function RunView({ run, reload }: { run: Run; reload: () => void }): JSX.Element {
  const { id, status, prompt = '', result, error } = run;
  const pending = result?.spans.filter((span) => span.status === 'pending').length ?? 0;
  if (status === 'failed' || status === 'cancelled') {
    return (
      <>
        <p class={status === 'failed' ? 'callout bad' : 'callout plain'} role="status">
          The run {status === 'failed' ? 'failed' : 'was cancelled'}. {error && sentence(error.message)}
        </p>
        <p class="card prose">{clip(prompt, SHOWN_CHARS)}</p>
      </>
    );
  }
  return (
    <>
      <div class="row spread">
        <Stages run={run} />
        {status !== 'completed' && session.may('submit') && (
          <Action kind="danger" ask="Cancel this run?" run={() => post(`runs/${id}/cancel`).finally(reload)}>
            Cancel run
          </Action>
        )}
      </div>
      {pending > 0 && (
        <p class="callout warn" role="status">
          Waiting for a decision on {plural(pending, 'span')}, so this result is not final.{' '}
          {session.may('review') && <a href={href('queue', { run: id })}>Review now</a>}
        </p>
      )}
      {result && <ResultView prompt={prompt} result={result} />}
    </>
  );
}

function Stages({ run: { stage, status } }: { run: Run }): JSX.Element {
  const waiting = status === 'awaiting_review';
  const done = waiting ? STEPS.indexOf('Gate') : STEPS_DONE[stage];
  return (
    <ol class="row stages" aria-label="Stages">
      {STEPS.map((step, index) => (
        <li
          key={step}
          class={index < done ? 'good' : index > done ? 'plain' : waiting ? 'warn' : 'info'}
          aria-current={index === done ? 'step' : undefined}
        >
          <span aria-hidden="true">{index < done ? '✓' : index + 1}</span> {step}
        </li>
      ))}
    </ol>
  );
}
