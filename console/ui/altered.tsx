import type { JSX } from 'preact';
import type { Difference } from '../../schemas/audit.js';
import { sentence } from '../lib/words.js';

export function Altered({ what, differences }: { what: string; differences: Difference[] }): JSX.Element {
  return (
    <div class="callout bad" role="alert">
      <p>
        <strong>Altered.</strong> What is stored of {what} is not what was written.
      </p>
      {differences.map(({ message }) => (
        <p key={message}>{sentence(message)}</p>
      ))}
    </div>
  );
}
