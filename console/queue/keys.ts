import { useLayoutEffect } from 'preact/hooks';

const TEXT_ENTRY = 'textarea, input:not([type=checkbox])';
/** Holding one of these down repeats it. Holding any other must not decide items that nobody has read. */
const REPEATING = ['j', 'k'];

/** The letter on the key, whatever Caps Lock says; on a non-Latin layout, the letter in that place on a US one. */
function letterOf({ key, code }: KeyboardEvent): string {
  return (/^[ -~]+$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
}

/** Runs an action for each single key that is pressed outside a text field. */
export function useKeys(actions: Record<string, () => void>): void {
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.target instanceof Element && event.target.matches(TEXT_ENTRY)) return;
      const letter = letterOf(event);
      const action = actions[letter];
      if (!action) return;
      // Or the letter would be typed into the field that it opens, or pick an option in a focused filter.
      event.preventDefault();
      if (!event.repeat || REPEATING.includes(letter)) action();
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  });
}

/** Enter and Escape in a text field, except while an input method is using them to pick a word. */
export const fieldKeys =
  (onEnter: () => void, onEscape: () => void) =>
  (event: KeyboardEvent): void => {
    if (event.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    (event.key === 'Enter' ? onEnter : onEscape)();
  };
