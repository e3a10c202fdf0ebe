import { matchAt, source } from '../patterns.js';

const KEY = source`[\p{L}\p{M}\d_"'.$-]{1,80} ?[:=]`;
const LINE_END = source`[ \t]*\r?\n`;
const FIRST = new RegExp(
  source`\ufeff?\s*(---|\+\+\+)${LINE_END}(?=[^]{0,400}?^${KEY})[^]*?^(?:\1|\.\.\.)[ \t]*$`,
  'muy',
);
/** A licence or a shebang. */
const HEADER =
  /\ufeff?(?:\s*(?:(?:#|\/\/).*\r?\n|<!--[^]{0,4000}?-->|\{\{![^]{0,4000}?\}\}|\{#[^]{0,4000}?#\}|\/\*[^]{0,4000}?\*\/)){1,60}/y;
/** Under a heading, `---` is as often a rule, so every line has to look like data. */
const AFTER_HEADER = new RegExp(
  source`\s*(---|\+\+\+)${LINE_END}(?:#.*\r?\n)*(?=${KEY}|\[)(?:(?:(?=${KEY}|[ \t#[\]]|- ).+)?\r?\n)+?\1[ \t]*$`,
  'muy',
);

/** Where a text's front matter ends, with any comments before it. It is 0 if there is none. */
export function frontMatterEnd(text: string): number {
  const first = matchAt(FIRST, text, 0);
  const header = first < 0 ? matchAt(HEADER, text, 0) : -1;
  const length = header < 0 ? -1 : matchAt(AFTER_HEADER, text, header);
  return length < 0 ? Math.max(first, 0) : header + length;
}
