import type { JSX } from 'preact';
import type { Evidence } from '../../schemas/evidence.js';
import { href } from '../lib/route.js';
import { plural } from '../lib/words.js';
import { Marks, Verdict } from './parts.js';
import { sharesOf } from './words.js';

/** What a trial found for the span under review. */
export function EvidenceBox({ evidence }: { evidence: Evidence }): JSX.Element {
  const { trialId, model, inputs, changes, measurements, worseNeighbours } = evidence;
  return (
    <section class="stack tight" aria-label="Trial">
      {measurements.map((one) => (
        <p key={one.id}>
          <Verdict verdict={one.verdict} /> <strong>{sharesOf(one)}</strong> {one.wording} <Marks of={one} />
        </p>
      ))}
      {worseNeighbours.length > 0 && <p class="callout bad">Left unchanged, and worse: {worseNeighbours.join('; ')}</p>}
      <small class="muted">
        Tried on {model} with {plural(inputs, 'input')}
        {changes > 1 && `, all ${changes} changes together`}. <a href={href(`trials/${trialId}`)}>See the trial</a>
      </small>
    </section>
  );
}
