import type { JSX } from 'preact';
import type { RunOptions } from '../../schemas/options.js';
import { Field, Select, textOf } from './controls.js';

const DEFAULT: [string, string] = ['', 'Server default'];

/** `gate` is the one that is chosen at first. */
export function OptionFields({ gate }: Pick<RunOptions, 'gate'>): JSX.Element {
  return (
    <div class="fields">
      <Select
        label="Provider"
        name="provider"
        choices={[
          DEFAULT,
          ['catalog', 'Catalog (offline)'],
          ['anthropic', 'Anthropic (paid)'],
          ['openai', 'OpenAI or compatible'],
        ]}
      />
      <Field label="Model">
        <input name="model" placeholder="Server default" spellcheck={false} />
      </Field>
      <Select
        label="Proposals"
        name="gate"
        initial={gate}
        choices={[DEFAULT, ['ask', 'Hold for review'], ['skip', 'Keep the original'], ['accept', 'Apply them']]}
      />
      <Field label="Minimum confidence">
        <input name="minConfidence" type="number" min={0} max={1} step="any" placeholder="Server default" />
      </Field>
      <Select
        label="Spans with no proposal"
        name="reviewUnresolved"
        choices={[DEFAULT, ['false', 'Leave alone'], ['true', 'Hold for review']]}
      />
      <Select
        label="Prohibitions"
        name="prohibitions"
        choices={[DEFAULT, ['replace', 'Replace'], ['keep', 'Keep, add the directive']]}
      />
    </div>
  );
}

const READERS = {
  provider: String,
  model: (value: string) => value.trim(),
  gate: String,
  minConfidence: Number,
  reviewUnresolved: (value: string) => value === 'true',
  prohibitions: String,
} satisfies Partial<Record<keyof RunOptions, unknown>>;

/** The options that were chosen in `OptionFields`; the server fills in the rest. */
export function optionsOf(form: FormData): RunOptions {
  const chosen = Object.entries(READERS).filter(([name]) => textOf(form, name) !== '');
  return Object.fromEntries(chosen.map(([name, read]) => [name, read(textOf(form, name))]));
}
