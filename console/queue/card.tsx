import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { href } from '../lib/route.js';
import { categoryLabel, label, number, sentence } from '../lib/words.js';
import { EvidenceBox } from '../trials/evidence.js';
import { Key } from '../ui/controls.js';
import { Badge } from '../ui/states.js';
import { Editor } from './editor.js';
import { fieldKeys, useKeys } from './keys.js';
import { type Item, type Queue, wordingOf } from './queue.js';

/** How much text the API gives on each side of a span, in code points. */
const CONTEXT_POINTS = 240;

interface Props {
  queue: Queue;
  item: Item;
}

export function Card({ queue, item }: Props): JSX.Element {
  const { review, count, status } = item;
  const { category, strength } = review.span;
  return (
    <article class="card stack review" aria-label="Current item">
      <header class="row">
        <h2>{categoryLabel(category)}</h2>
        <span class="badge plain">{strength ? label(strength.toLowerCase()) : 'Vague'}</span>
        {count > 1 && <span class="badge accent">{number(count)} identical, settled together</span>}
        <a class="push" href={href(`runs/${review.runId}`)}>
          Whole prompt
        </a>
      </header>
      <Passage item={item} edited={queue.editing || status === 'edited'} />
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
          <dd>{sentence(review.reason)}</dd>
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
          {queue.editing ? <Editor queue={queue} item={item} /> : <Decisions queue={queue} item={item} />}
          <Extras queue={queue} item={item} />
        </>
      )}
    </article>
  );
}

/** The span in its surroundings. The box keeps its height and centres the span, so eye and pointer stay put. */
function Passage({ item, edited }: { item: Item; edited: boolean }): JSX.Element {
  const { id, span, before, after } = item.review;
  const directive = item.review.decided?.directive ?? (edited ? wordingOf(item) : item.review.directive);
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
        {directive ? <del class="bad">{span.text}</del> : <mark class="warn">{span.text}</mark>}
        {directive && ' → '}
        {directive && <ins class="good">{directive}</ins>}
      </span>
      {after}
      {[...after].length >= CONTEXT_POINTS && '…'}
    </div>
  );
}

function Decisions({ queue, item }: Props): JSX.Element {
  const all = item.count > 1 ? ` all ${number(item.count)}` : '';
  const proposed = item.review.directive !== null;
  // The next item's button is in the same place, and a double click or a held Enter must not reach it.
  const decide = (kind: 'approve' | 'reject') => (event: MouseEvent) => event.detail < 2 && queue.decide(kind);
  return (
    <div class="row decisions" onKeyDown={(event) => event.repeat && event.key === 'Enter' && event.preventDefault()}>
      <button type="button" class="primary" aria-disabled={!proposed} onClick={decide('approve')}>
        Approve{all} <Key>A</Key>
      </button>
      <button type="button" onClick={() => queue.edit(true)}>
        Edit <Key>E</Key>
      </button>
      <button type="button" class="danger" onClick={decide('reject')}>
        Reject{all} <Key>R</Key>
      </button>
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
