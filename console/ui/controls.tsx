import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useTask } from '../lib/hooks.js';

interface ActionProps {
  run: () => unknown;
  kind?: 'primary' | 'danger' | 'quiet';
  /** A question to ask first, for what can't be undone. */
  ask?: string;
  children: ComponentChildren;
}

/** A button that is busy while its task runs, and reports the task's failure. */
export function Action({ run, kind, ask, children }: ActionProps): JSX.Element {
  const { busy, start } = useTask();
  return (
    <button type="button" class={kind} aria-disabled={busy} onClick={() => (!ask || confirm(ask)) && start(run)}>
      {children}
    </button>
  );
}

interface FormProps {
  action: string;
  submit: (form: FormData) => unknown;
  problem?: string | null;
  /** Stands beside the submit button. */
  aside?: ComponentChildren;
  children: ComponentChildren;
}

/** A form that keeps what was typed when its task fails, and says why. Ctrl+Enter submits it from any field. */
export function Form({ action, submit, problem, aside, children }: FormProps): JSX.Element {
  const [failure, setFailure] = useState<string | null>(null);
  const { busy, start } = useTask(setFailure);
  return (
    <form
      class="stack"
      onKeyDown={(event) => {
        if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) event.currentTarget.requestSubmit();
      }}
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        setFailure(null);
        start(() => submit(form));
      }}
    >
      {children}
      {(failure ?? problem) && (
        <p class="callout bad" role="alert">
          {failure ?? problem}
        </p>
      )}
      <div class="row">
        <button class="primary" aria-disabled={busy}>
          {action}
        </button>
        {aside}
      </div>
    </form>
  );
}

export function textOf(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === 'string' ? value : '';
}

export function Field({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      {children}
    </label>
  );
}

interface SelectProps {
  label: string;
  /** Values with their labels. */
  choices: [string, string][];
  name?: string;
  value?: string;
  /** The choice that a select with no `value` starts with. */
  initial?: string;
  onChange?: (value: string) => void;
}

export function Select({ label, choices, name, value, initial, onChange }: SelectProps): JSX.Element {
  const [chosen, choose] = useState(initial ?? choices[0]?.[0]);
  return (
    <Field label={label}>
      <select name={name} value={value ?? chosen} onChange={(event) => (onChange ?? choose)(event.currentTarget.value)}>
        {choices.map(([choice, text]) => (
          <option key={choice} value={choice}>
            {text}
          </option>
        ))}
      </select>
    </Field>
  );
}

/** A keyboard hint, left out of a control's accessible name. */
export const Key = ({ children }: { children: string }): JSX.Element => <kbd aria-hidden="true">{children}</kbd>;
