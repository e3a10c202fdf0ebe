import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { RuleFailure } from '../../schemas/audit.js';
import type { EditCheck } from '../../schemas/http.js';
import type { RuleId } from '../../schemas/vocabulary.js';
import { post } from '../lib/http.js';
import { messageOf, sentence } from '../lib/words.js';
import { Field, Key } from '../ui/controls.js';
import { fieldKeys } from './keys.js';
import { type Item, type Queue, wordingOf } from './queue.js';

const TYPING_PAUSE_MS = 120;

/** `conflict` and `intent` need the whole prompt or a judge, and an edit faces neither. */
const RULES: Record<Exclude<RuleId, 'conflict' | 'check' | 'intent'>, string> = {
  negation: 'Positive',
  unquantified: 'Measurable',
  vague: 'Exact',
  language: 'Same language',
  placeholder: 'Variables kept',
  number: 'Numbers kept',
  fit: 'Fits',
};

interface Verdict {
  /** The wording that was checked. */
  wording: string;
  failures?: RuleFailure[];
  problem?: string;
}

function useVerdict(id: string, wording: string): Verdict | null {
  const [verdict, setVerdict] = useState<Verdict | null>(null);
  useEffect(() => {
    if (!wording.trim()) return setVerdict(null);
    let wanted = true;
    const timer = setTimeout(() => {
      post<EditCheck>(`reviews/${id}/check`, { directive: wording }).then(
        ({ failures }) => wanted && setVerdict({ wording, failures }),
        (error) => wanted && setVerdict({ wording, problem: messageOf(error) }),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [id, wording]);
  return verdict;
}

export function Editor({ queue, item }: { queue: Queue; item: Item }): JSX.Element {
  const wording = wordingOf(item);
  const verdict = useVerdict(item.review.id, wording);
  const field = useRef<HTMLTextAreaElement>(null);
  const reason = useRef<HTMLInputElement>(null);
  const fails = Boolean(verdict?.failures?.length);

  // Before the next key press can arrive, so that the first letter typed lands in the field.
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.setSelectionRange(wording.length, wording.length);
  }, []);

  function save(): void {
    if (!wording.trim()) return field.current?.focus();
    // With no verdict yet the edit goes ahead; if the server refuses it, it comes back with the wording kept.
    if (fails && verdict?.wording === wording && !item.draft.override.trim()) return reason.current?.focus();
    queue.decide('edit');
  }
  const onKeyDown = fieldKeys(save, () => queue.edit(false));

  return (
    <div class="stack tight">
      <Field label="Your directive">
        <textarea
          ref={field}
          class="growing"
          rows={2}
          maxLength={10_000}
          dir="auto"
          value={wording}
          aria-invalid={fails}
          onInput={(event) => queue.write({ directive: event.currentTarget.value, override: '' })}
          onKeyDown={onKeyDown}
        />
      </Field>
      <Verdicts verdict={verdict} stale={verdict?.wording !== wording} />
      {fails && (
        <Field label="To apply it anyway, give a reason">
          <input
            ref={reason}
            maxLength={2000}
            value={item.draft.override}
            onInput={(event) => queue.write({ override: event.currentTarget.value })}
            onKeyDown={onKeyDown}
          />
        </Field>
      )}
      <div class="row">
        <button type="button" class="primary" onClick={save}>
          Apply edit <Key>Enter</Key>
        </button>
        <button type="button" onClick={() => queue.edit(false)}>
          Back <Key>Esc</Key>
        </button>
      </div>
    </div>
  );
}

function Verdicts({ verdict, stale }: { verdict: Verdict | null; stale: boolean }): JSX.Element {
  const failures = verdict?.failures;
  return (
    <>
      <ul class="row verdicts" aria-label="Self-check" aria-busy={stale}>
        {Object.entries(RULES).map(([id, name]) => {
          const failed = failures?.some(({ rule }) => rule === id);
          return (
            <li key={id} class={`badge ${failures ? (failed ? 'bad' : 'good') : 'plain'}`}>
              {failures ? (failed ? '✗' : '✓') : '·'} {name}
            </li>
          );
        })}
      </ul>
      <div class="findings" role="status">
        {verdict?.problem && <p>The self-check could not run. {verdict.problem}</p>}
        {failures?.length === 0 && <p class="muted">Passes the self-check.</p>}
        {failures?.map(({ message }) => (
          <p key={message}>{sentence(message)}</p>
        ))}
      </div>
    </>
  );
}
