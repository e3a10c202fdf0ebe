// The console shows this, and the build also renders it to the page that `sayso trial --report` writes. So it uses no hooks.
import type { JSX } from 'preact';
import type { Side, Trial, TrialConstraint } from '../../schemas/trial.js';
import { label, number, plural, sentence, spending } from '../lib/words.js';
import { IntervalPlot, Marks, Scale, Verdict } from './parts.js';
import { percent, points } from './words.js';

const SIDES: [Side, string][] = [
  ['before', 'Original prompt'],
  ['after', 'Changed prompt'],
];

export function TrialFacts({ trial }: { trial: Trial }): JSX.Element {
  const { model, judgeModel, inputs, samples, usage, submittedBy, createdAt, trialId } = trial;
  return (
    <p class="muted">
      {model}
      {judgeModel !== model && `, judged by ${judgeModel}`} · {plural(inputs, 'input')} × {plural(samples, 'sample')} ·{' '}
      {spending(usage)} · by {submittedBy}, {createdAt.slice(0, 10)} · {trialId}
    </p>
  );
}

export function Report({ trial }: { trial: Trial }): JSX.Element {
  const { constraints, notes, reviews, prompts } = trial;
  const failing = constraints
    .filter(({ failures }) => failures.length > 0)
    .sort((a, b) => Number(b.verdict === 'worse') - Number(a.verdict === 'worse'));
  return (
    <>
      <Results rows={constraints} />
      <ul class="notes" aria-label="Notes">
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
        <li>
          Before and after are the shares of responses that pass. The intervals are paired by input, and hold all
          together with 95% confidence. One that crosses 0 is unclear.
        </li>
      </ul>
      {reviews.length > 0 && <Reviews reviews={reviews} />}
      {failing.length > 0 && <h2>Failing responses</h2>}
      {failing.map((row, index) => (
        <Failures key={row.id} row={row} open={row.verdict === 'worse' || index === 0} />
      ))}
      <details class="card">
        <summary>The two prompts</summary>
        <div class="sides">
          {SIDES.map(([side, name]) => (
            <div key={side}>
              <h3>{name}</h3>
              <p class="prose">{prompts[side]}</p>
            </div>
          ))}
        </div>
      </details>
    </>
  );
}

function Results({ rows }: { rows: TrialConstraint[] }): JSX.Element {
  return (
    <table class="table results" aria-label="Constraints">
      <thead>
        <tr>
          <th scope="col">Constraint</th>
          <th scope="col">Before</th>
          <th scope="col">After</th>
          <th scope="col">
            Change in points <Scale />
          </th>
          <th scope="col">Verdict</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <Result key={row.id} row={row} />
        ))}
      </tbody>
    </table>
  );
}

function historyOf({ original, directive, wording }: TrialConstraint): string {
  if (directive === null) return 'Unchanged';
  if (original === null || directive === '') return original === null ? 'Added' : 'Removed';
  return wording === original ? `Now: ${directive}` : `Was: ${original}`;
}

function Result({ row }: { row: TrialConstraint }): JSX.Element {
  const { id, wording, before, after, difference, interval, inputsNeeded, reason, notApplicable, unjudged } = row;
  return (
    <tr>
      <td class="wide" data-heading="Constraint">
        <div>
          <strong>{wording}</strong> <Marks of={row} />
          <small class="muted">
            {id} · {historyOf(row)}
            {notApplicable > 0 && ` · ${number(notApplicable)} not applicable`}
            {unjudged > 0 && ` · ${number(unjudged)} not judged`}
          </small>
        </div>
      </td>
      <td data-heading="Before">{percent(before)}</td>
      <td data-heading="After">{percent(after)}</td>
      <td class="change" data-heading="Change">
        {interval && difference !== null ? (
          <div>
            <IntervalPlot difference={difference} interval={interval} verdict={row.verdict} />
            <small class="muted">
              {points(difference)} ({interval.map(points).join(' to ')})
            </small>
          </div>
        ) : (
          <small class="muted">{sentence(reason ?? '')}</small>
        )}
      </td>
      <td data-heading="Verdict">
        <div>
          <Verdict verdict={row.verdict} />
          {inputsNeeded && <small class="muted">needs about {number(inputsNeeded)} inputs</small>}
        </div>
      </td>
    </tr>
  );
}

function Reviews({ reviews }: Pick<Trial, 'reviews'>): JSX.Element {
  return (
    <section class="card stack tight">
      <h2>The run’s reviews, when the trial ended</h2>
      {reviews.map(({ id, original, verdict, status, needsPerson }) => (
        <p key={id}>
          <Verdict verdict={verdict} /> {original}{' '}
          <span class="muted">
            · {status === 'pending' && needsPerson ? `Waits for a person, as ${needsPerson}` : label(status)}
          </span>
        </p>
      ))}
    </section>
  );
}

function Failures({ row, open }: { row: TrialConstraint; open: boolean }): JSX.Element {
  return (
    <details class="card failures" open={open}>
      <summary>
        {row.wording} <Verdict verdict={row.verdict} />
      </summary>
      {row.failures.map((failure, index) => (
        <div key={index} class="stack tight">
          <p class="prose">
            <strong>Input:</strong> {failure.input}
          </p>
          <div class="sides">
            {SIDES.map(([side, name]) => {
              const { pass, finding, text } = failure[side];
              return (
                <div key={side} class={pass === null ? 'plain' : pass ? 'good' : 'bad'}>
                  <h3>
                    {name} <span class="badge">{pass === null ? 'Not scored' : pass ? 'Passes' : 'Fails'}</span>
                  </h3>
                  <small class="muted">{finding}</small>
                  <p class="prose">{text}</p>
                </div>
              );
            })}
          </div>
        </div>
      ))}
    </details>
  );
}
