import type { JSX } from 'preact';
import type { Review } from '../../schemas/review.js';
import { plural } from '../lib/words.js';
import { type Item, wordingOf } from './queue.js';

/** A span with what is to replace it: the decided wording, the reviewer's own, or the proposal. */
export function Change({ item, editing = false }: { item: Item; editing?: boolean }): JSX.Element {
  const { review, status } = item;
  const directive = review.decided?.directive ?? (editing || status === 'edited' ? wordingOf(item) : review.directive);
  if (!directive || status === 'rejected')
    return <mark class={status === 'rejected' ? 'plain' : 'warn'}>{review.span.text}</mark>;
  return (
    <>
      <del class="bad">{review.span.text}</del>
      {' → '}
      <ins class="good">{directive}</ins>
    </>
  );
}

export const fileAndLine = ({ origin, line }: Review): string =>
  origin ? `${origin.file}:${origin.line}` : `Line ${line}`;

export function placeOf(review: Review): string {
  const { origin, line } = review;
  const within = origin?.place ? `, line ${line} of ${origin.place}` : '';
  return `${fileAndLine(review)}${within}${origin?.repeats ? `, and ${plural(origin.repeats, 'more record')}` : ''}`;
}
