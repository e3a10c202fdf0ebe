import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Run } from '../../schemas/run.js';
import { useResource } from '../lib/hooks.js';
import { get } from '../lib/http.js';
import { type Piece, rowsOf } from '../runs/rows.js';
import { Loaded } from '../ui/states.js';
import { Change } from './change.js';
import type { Item, Queue } from './queue.js';

/** Of a very long prompt, only this many rows on each side of the current span are drawn. */
const ROWS_AROUND = 150;

interface Props {
  queue: Queue;
  item: Item;
}

/** The current item's prompt, with every proposal in its place. */
export function WholePrompt({ queue, item }: Props): JSX.Element {
  const { runId } = item.review;
  const resource = useResource(runId, () => get<Run>(`runs/${runId}`));
  return <Loaded resource={resource}>{(run) => <Text queue={queue} item={item} run={run} />}</Loaded>;
}

function Text({ queue, item, run: { prompt = '', result } }: Props & { run: Run }): JSX.Element {
  const rows = useMemo(
    () => rowsOf(prompt, result?.spans.filter(({ status }) => status === 'pending' || status === 'applied') ?? []),
    [prompt, result],
  );
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const current = box.current?.querySelector<HTMLElement>('[aria-current=true]');
    if (box.current && current) box.current.scrollTop = current.offsetTop - box.current.clientHeight / 2;
  }, [item]);

  const items = new Map(queue.items.map((one) => [one.review.span.start, one]));
  function draw({ text, span }: Piece): JSX.Element | string {
    if (!span) return text;
    const own = items.get(span.start);
    if (!own)
      return span.status === 'applied' ? <ins class="plain">{span.directive}</ins> : <mark class="warn">{text}</mark>;
    return (
      <span
        class="proposal"
        aria-current={own === item}
        data-picked={queue.picked.has(own)}
        onClick={() => queue.select(own)}
      >
        <Change item={own} editing={queue.editing && own === item} />
      </span>
    );
  }
  const at = rows.findIndex((row) => row.some(({ span }) => span?.start === item.review.span.start));
  const [from, to] = [Math.max(0, at - ROWS_AROUND), at + ROWS_AROUND];
  return (
    <div ref={box} class="prose passage whole" role="group" aria-label="The whole prompt" tabIndex={0}>
      {from > 0 && '…'}
      {rows.slice(from, to).flat().map(draw)}
      {to < rows.length && '…'}
    </div>
  );
}
