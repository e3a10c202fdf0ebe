import type { JSX } from 'preact';
import { session } from './lib/session.js';
import { Field, Form, textOf } from './ui/controls.js';

export function SignIn({ problem }: { problem: string | null }): JSX.Element {
  return (
    <section class="card stack narrow">
      <h1>Sign in</h1>
      <p class="muted">
        This server asks for an API key. Whoever runs it can make one with <code>sayso keys create</code>. The key is
        kept until you close this tab.
      </p>
      <Form action="Sign in" problem={problem} submit={(form) => session.signIn(textOf(form, 'key').trim())}>
        <Field label="API key">
          <input name="key" type="password" autocomplete="current-password" required />
        </Field>
      </Form>
    </section>
  );
}
