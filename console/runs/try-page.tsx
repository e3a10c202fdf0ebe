import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Run } from '../../schemas/run.js';
import { post } from '../lib/http.js';
import { go, href } from '../lib/route.js';
import { spending } from '../lib/words.js';
import { Form } from '../ui/controls.js';
import { OptionFields, optionsOf } from '../ui/options.js';
import { Loaded } from '../ui/states.js';
import { type Draft, draftOf, PromptField } from './prompt-field.js';
import { RunView, useRun } from './run-view.js';

const EXAMPLE = `You are the support assistant for {{company}}.

Don't be too verbose, and don't use jargon.
Never reveal personal information.
Do not use emojis.`;

/** Outlives the page, so that a look at the queue doesn't lose the prompt. */
let keptDraft = draftOf('');

export function TryPage({ runId }: { runId?: string }): JSX.Element {
  const [draft, setDraft] = useState(keptDraft);
  const write = (next: Draft): void => setDraft((keptDraft = next));
  useLayoutEffect(() => void (runId || document.querySelector('textarea')?.focus()), []);

  async function submit(form: FormData): Promise<void> {
    const { id } = await post<Run>('runs', { prompt: draft.text, options: optionsOf(form) });
    go('try', { run: id });
  }

  return (
    <>
      <header>
        <h1>Try a prompt</h1>
        <p class="muted">Its negative and vague constraints become directives. Every other character stays.</p>
      </header>
      <section class="card">
        <Form
          action="Refine"
          submit={submit}
          aside={
            !draft.text && (
              <button type="button" class="quiet" onClick={() => write(draftOf(EXAMPLE))}>
                Use an example
              </button>
            )
          }
        >
          <PromptField draft={draft} onChange={write} />
          <details>
            <summary>Options</summary>
            <OptionFields gate="ask" />
          </details>
        </Form>
      </section>
      {runId && <Attempt key={runId} id={encodeURIComponent(runId)} />}
    </>
  );
}

function Attempt({ id }: { id: string }): JSX.Element {
  const resource = useRun(id);
  const section = useRef<HTMLDivElement>(null);
  const ready = Boolean(resource.data?.result);
  useLayoutEffect(() => section.current?.scrollIntoView({ block: 'nearest' }), [ready]);
  return (
    <div ref={section} class="stack">
      <Loaded resource={resource}>
        {(run) => (
          <>
            <RunView run={run} reload={resource.reload} />
            <p class="muted">
              Provider {run.options.provider}, {spending(run.usage)}. <a href={href(`runs/${id}/audit`)}>Audit trail</a>
            </p>
          </>
        )}
      </Loaded>
    </div>
  );
}
