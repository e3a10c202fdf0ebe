import type { JSX } from 'preact';
import type { Caps } from '../../schemas/batch.js';
import { Field, textOf } from '../ui/controls.js';

export function CapFields({ placeholder }: { placeholder: string }): JSX.Element {
  return (
    <>
      <Field label="Cap on model calls">
        <input name="maxCalls" type="number" min={0} placeholder={placeholder} />
      </Field>
      <Field label="Cap on cost (USD)">
        <input name="maxCost" type="number" min={0} step="any" placeholder={placeholder} />
      </Field>
    </>
  );
}

export function capsOf(form: FormData): Caps {
  const given = ['maxCalls', 'maxCost'].filter((name) => textOf(form, name) !== '');
  return Object.fromEntries(given.map((name) => [name, Number(textOf(form, name))]));
}
