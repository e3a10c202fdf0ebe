import type { JSX } from 'preact';
import type { Batch } from '../../schemas/batch.js';
import { categoryLabel, label, number } from '../lib/words.js';
import { STATUSES } from '../runs/runs-page.js';
import { type ShownStatus, TONES } from '../ui/states.js';

type Part = { status: keyof typeof TONES; count: number };

const SPAN_ORDER: ShownStatus[] = [
  'applied',
  'pending',
  'withheld',
  'rejected',
  'dismissed',
  'unresolved',
  'precise',
  'protected',
];

const sum = (parts: Part[]): number => parts.reduce((total, { count }) => total + count, 0);
const describe = (parts: Part[]): string =>
  parts.map(({ status, count }) => `${number(count)} ${label(status).toLowerCase()}`).join(', ');

/** A stacked bar, on which `scale` is the full width. The figures always stand beside it as text. */
function Bar({ parts, scale }: { parts: Part[]; scale: number }): JSX.Element {
  const percent = (count: number): string => `${(100 * count) / scale}%`;
  return (
    <svg class="bar" aria-hidden="true">
      {parts.map(({ status, count }, index) => (
        <rect
          key={status}
          class={TONES[status]}
          x={percent(sum(parts.slice(0, index)))}
          width={percent(count)}
          height="100%"
        />
      ))}
    </svg>
  );
}

export function Progress({ runs }: Pick<Batch, 'runs'>): JSX.Element {
  const parts = STATUSES.map((status) => ({ status, count: runs[status] })).filter(({ count }) => count > 0);
  const finished = parts.filter(({ status }) => status !== 'running');
  return (
    <div class="progress">
      <Bar parts={finished} scale={runs.total} />
      <small class="muted">{describe(parts).replace('running', 'to do') || 'No runs'}</small>
    </div>
  );
}

export function SpanChart({ spans: tallies }: Pick<Batch, 'spans'>): JSX.Element {
  const spans = tallies.flatMap(({ category, status, count, precise = 0 }) => [
    { category, status, count: count - precise },
    { category, status: 'precise' as const, count: precise },
  ]);
  const partsOf = (cells: Part[]): Part[] =>
    SPAN_ORDER.map((status) => ({ status, count: sum(cells.filter((cell) => cell.status === status)) })).filter(
      ({ count }) => count > 0,
    );
  const rows = [...new Set(spans.map(({ category }) => category))]
    .map((category) => ({ category, parts: partsOf(spans.filter((cell) => cell.category === category)) }))
    .sort((a, b) => sum(b.parts) - sum(a.parts));
  const scale = sum(rows[0]?.parts ?? []);
  return (
    <>
      <ul class="row legend" aria-label="Totals">
        {partsOf(spans).map(({ status, count }) => (
          <li key={status} class={TONES[status]}>
            {label(status)} <strong>{number(count)}</strong>
          </li>
        ))}
      </ul>
      <dl class="chart">
        {rows.map(({ category, parts }) => (
          <div key={category}>
            <dt>{categoryLabel(category)}</dt>
            <dd>
              <Bar parts={parts} scale={scale} />
              <small class="muted">{describe(parts)}</small>
            </dd>
          </div>
        ))}
      </dl>
      {tallies.some(({ status }) => status === 'withheld') && (
        <p class="muted">
          Withheld spans have a proposal, which the report lists. To decide on them, upload the corpus with proposals
          held for review.
        </p>
      )}
      {tallies.some(({ precise }) => precise) && <p class="muted">Precise prohibitions are fine as they stand.</p>}
    </>
  );
}
