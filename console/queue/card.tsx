import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CheckedReview } from '../../schemas/http.js';
import { useResource } from '../lib/hooks.js';
import { get } from '../lib/http.js';
import { categoryLabel, label, number, sentence } from '../lib/words.js';
import { EvidenceBox } from '../trials/evidence.js';
import { Altered } from '../ui/altered.js';
import { Key } from '../ui/controls.js';
import { Badge } from '../ui/states.js';
import { Change, placeOf } from './change.js';
import { Decisions } from './decisions.js';
import { Editor } from './editor.js';
import { fieldKeys, useKeys } from './keys.js';
import { type Item, type Queue } from './queue.js';
import { WholePrompt } from './whole-prompt.js';

/** How much text the API gives on each side of a span, in code points. */
const CONTEXT_POINTS = 240;

interface Props {
  queue: Queue;
  item: Item;
}

/** `promptLink` leads to the whole prompt. Without it, the card shows that. */
export function Card({ queue, item, promptLink }: Props & { promptLink?: string }): JSX.Element {
  const { review, count, status } = item;
  const { category, strength, rule } = review.span;
  // The check covers a whole run.
  const altered = useResource(review.runId, () => get<CheckedReview>(`reviews/${review.id}`)).data?.altered;
  return (
    <article class="card stack review" aria-label="Current item">
      <header class="row links">
        <h2>{categoryLabel(category)}</h2>
        <span class="badge plain">{strength ? label(strength.toLowerCase()) : 'Vague'}</span>
        {count > 1 && <span class="badge accent">{number(count)} identical</span>}
        <span class="muted one-line place" title={placeOf(review)}>
          {placeOf(review)}
        </span>
        {promptLink && (
          <a class="keyed" href={promptLink}>
            Whole prompt <Key>P</Key>
          </a>
        )}
      </header>
      {altered && <Altered what="this review’s run" differences={altered} />}
      {promptLink ? <Passage item={item} editing={queue.editing} /> : <WholePrompt queue={queue} item={item} />}
      <dl class="facts">
        <div>
          <dt>Confidence</dt>
          <dd class="row">
            {review.confidence === null ? 'No proposal' : <strong>{review.confidence.toFixed(2)}</strong>}
            {review.confidence !== null && <progress aria-hidden="true" value={review.confidence} />}
          </dd>
        </div>
        <div>
          <dt>Why it was held</dt>
          <dd>
            {sentence(review.reason)}
            {rule && <code class="muted"> {rule}</code>}
          </dd>
        </div>
      </dl>
      {review.evidence && <EvidenceBox evidence={review.evidence} />}
      {item.problem && <p class="callout bad">Not saved. {item.problem}</p>}
      {status !== 'pending' ? (
        <p class="row">
          <Badge status={status} /> {item.overtaken}
        </p>
      ) : (
        <>
          {queue.editing ? <Editor queue={queue} item={item} /> : <Decisions queue={queue} />}
          {queue.picked.size === 0 && <Extras queue={queue} item={item} />}
        </>
      )}
    </article>
  );
}

/** The span in its surroundings. The box keeps its height and centres the span, so eye and pointer stay put. */
function Passage({ item, editing }: { item: Item; editing: boolean }): JSX.Element {
  const { id, span, before, after } = item.review;
  const box = useRef<HTMLDivElement>(null);
  const change = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!box.current || !change.current) return;
    const spare = Math.max(0, box.current.clientHeight - change.current.offsetHeight);
    box.current.scrollTop = change.current.offsetTop - spare / 2;
  }, [id]);
  return (
    <div ref={box} class="prose passage" role="group" aria-label="The span in its text" tabIndex={0}>
      {span.start > CONTEXT_POINTS && '…'}
      {before}
      <span ref={change} aria-live="polite" aria-atomic="true">
        <Change item={item} editing={editing} />
      </span>
      {after}
      {[...after].length >= CONTEXT_POINTS && '…'}
    </div>
  );
}

function Extras({ queue, item: { draft } }: Props): JSX.Element {
  const note = useRef<HTMLInputElement>(null);
  const toggle = (): void => queue.write({ remember: !draft.remember });
  const leave = (): void => note.current?.blur();
  useKeys({ m: toggle, n: () => note.current?.focus() });
  return (
    <div class="row extras">
      <label class="check">
        <input type="checkbox" checked={draft.remember} onChange={toggle} />
        Remember this <Key>M</Key>
      </label>
      <label class="check note">
        Note <Key>N</Key>
        <input
          ref={note}
          maxLength={2000}
          placeholder="Optional, for the audit trail"
          value={draft.note}
          onInput={(event) => queue.write({ note: event.currentTarget.value })}
          onKeyDown={fieldKeys(leave, leave)}
        />
      </label>
    </div>
  );
}
