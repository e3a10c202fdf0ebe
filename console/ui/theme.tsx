import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

const THEME_ITEM = 'sayso.theme';
const THEMES = ['auto', 'light', 'dark'];

export function ThemeButton(): JSX.Element {
  const [index, setIndex] = useState(() => Math.max(0, THEMES.indexOf(localStorage.getItem(THEME_ITEM) ?? '')));
  const theme = THEMES[index] ?? 'auto';
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    localStorage.setItem(THEME_ITEM, theme);
  }, [theme]);
  return (
    <button type="button" class="quiet" onClick={() => setIndex((index + 1) % THEMES.length)}>
      Theme: {theme}
    </button>
  );
}
