import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Result, ResultSpan } from '../../schemas/span.js';
import { copy, save } from '../lib/transfer.js';
import { categoryLabel, clip, label, number, plural, sentence } from '../lib/words.js';
import { Action, Select } from '../ui/controls.js';
import { Paged, Table } from '../ui/lists.js';
import { Badge, type ShownStatus, TONES } from '../ui/states.js';
import { checkLabel } from './checks.js';
import { type Piece, rowsOf } from './rows.js';

const ROWS_PER_PAGE = 40;

const shownStatus = ({ status, precise }: ResultSpan): ShownStatus => (precise ? 'precise' : status);

function summaryOf(spans: ResultSpan[]): string {
  if (spans.length === 0) return 'No negative or vague constraint was found, so nothing changed.';
  const applied = spans.filter(({ status }) => status === 'applied').length;
  const proposed = spans.filter(
    ({ status, directive }) => directive && (status === 'withheld' || status === 'pending'),
  ).length;
  const precise = spans.filter((span) => span.precise).length;
  return [
    precise < spans.length
      ? `${number(applied)} of ${number(spans.length - precise)} rewritten`
      : 'Nothing needs rewriting',
    ...(proposed > 0 ? [`${number(proposed)} proposed`] : []),
    ...(precise > 0 ? [`${plural(precise, 'precise prohibition')} left as written`] : []),
  ].join(' · ');
}

export function ResultView({ prompt, result }: { prompt: string; result: Result }): JSX.Element {
  const { output, spans, notes = [] } = result;
  const rows = useMemo(() => rowsOf(prompt, spans), [prompt, spans]);
  return (
    <>
      {notes.map((note) => (
        <p key={note} class="callout info">
          {sentence(note)}
        </p>
      ))}
      <section class="stack tight">
        <header class="row">
          <h2>Result</h2>
          <p class="muted">{summaryOf(spans)}</p>
          <div class="row push">
            <Action run={() => save(new Blob([output]), 'prompt.refined.txt')}>Download</Action>
            <Action kind="primary" run={() => copy(output)}>
              Copy result
            </Action>
          </div>
        </header>
        <Paged name="the prompt" items={rows} size={ROWS_PER_PAGE}>
          {(page) => <Comparison rows={page} />}
        </Paged>
      </section>
      {spans.length > 0 && <Spans spans={spans} />}
    </>
  );
}

function Comparison({ rows }: { rows: Piece[][] }): JSX.Element {
  return (
    <table class="comparison" aria-label="Before and after">
      <thead>
        <tr>
          <th scope="col">Before</th>
          <th scope="col">After</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index}>
            <td class="prose">{row.map(before)}</td>
            <td class="prose">{row.map(after)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function before({ text, span }: Piece): JSX.Element | string {
  if (!span) return text;
  return span.status === 'applied' ? (
    <del class="bad">{text}</del>
  ) : (
    <mark class={TONES[shownStatus(span)]}>{text}</mark>
  );
}

function after({ text, span }: Piece): JSX.Element | string {
  if (!span) return text;
  if (span.status === 'applied') return <ins class="good">{span.directive}</ins>;
  return (
    <mark class={TONES[shownStatus(span)]} data-status={shownStatus(span)}>
      {text}
    </mark>
  );
}

function Spans({ spans }: { spans: ResultSpan[] }): JSX.Element {
  const [wanted, setWanted] = useState('');
  const statuses = [...new Set(spans.map(shownStatus))];
  const matching = spans.filter((span) => shownStatus(span) === wanted);
  return (
    <section class="stack tight">
      <header class="row spread page-head">
        <h2>Spans</h2>
        {statuses.length > 1 && (
          <Select
            label="Status"
            choices={[['', 'All'], ...statuses.map((status): [string, string] => [status, label(status)])]}
            value={matching.length > 0 ? wanted : ''}
            onChange={setWanted}
          />
        )}
      </header>
      <Paged key={wanted} name="spans" items={matching.length > 0 ? matching : spans}>
        {(items) => (
          <Table
            name="Spans"
            items={items}
            wide={['Span', 'Directive', 'Checks']}
            columns={{
              Status: (span) => <Badge status={shownStatus(span)} />,
              Span: ({ text }) => clip(text, 400),
              Directive: ({ directive, reason, precise }) => (
                <>
                  {directive}
                  {reason && (
                    <small class="muted">
                      {precise ? 'A precise prohibition, fine as it stands.' : sentence(reason)}
                    </small>
                  )}
                </>
              ),
              Checks: ({ checks }) =>
                checks.length > 0
                  ? [...new Set(checks.map(checkLabel))].map((check) => <div key={check}>{check}</div>)
                  : '–',
              Category: ({ category }) => categoryLabel(category),
              Confidence: ({ confidence }) => confidence?.toFixed(2) ?? '–',
            }}
          />
        )}
      </Paged>
    </section>
  );
}
