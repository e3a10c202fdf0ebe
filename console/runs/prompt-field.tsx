import type { JSX } from 'preact';
import { clip, number } from '../lib/words.js';
import { Field } from '../ui/controls.js';

/** A browser takes seconds to lay out a megabyte in a text area, so a prompt longer than this shows only its start. */
const EDITABLE_CHARS = 100_000;
const PREVIEW_CHARS = 2000;

export interface Draft {
  text: string;
  folded: boolean;
}

export const draftOf = (text: string): Draft => ({ text, folded: text.length > EDITABLE_CHARS });

export function PromptField({ draft, onChange }: { draft: Draft; onChange: (draft: Draft) => void }): JSX.Element {
  const { text, folded } = draft;

  function paste(event: ClipboardEvent): void {
    const { value, selectionStart, selectionEnd } = event.target as HTMLTextAreaElement;
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (folded || pasted.length <= EDITABLE_CHARS) return;
    event.preventDefault();
    onChange(draftOf(value.slice(0, selectionStart) + pasted + value.slice(selectionEnd)));
  }

  return (
    <>
      <Field label="Prompt">
        <textarea
          rows={7}
          dir="auto"
          spellcheck={false}
          required
          readOnly={folded}
          value={folded ? clip(text, PREVIEW_CHARS) : text}
          onInput={(event) => onChange({ text: event.currentTarget.value, folded: false })}
          onPaste={paste}
        />
      </Field>
      {folded && (
        <div class="callout info row">
          <p role="status">Only the start is shown. All {number(text.length)} characters will be refined.</p>
          <button type="button" class="push" onClick={() => onChange({ text, folded: false })}>
            Show all and edit
          </button>
          <button type="button" onClick={() => onChange(draftOf(''))}>
            Clear
          </button>
        </div>
      )}
    </>
  );
}
