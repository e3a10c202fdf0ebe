import { decode, type Part, sliceParts, textOf } from './parts.js';

/**
 * The indentation that a block of text has from the code or markup around it. The first line, which follows the opening
 * quotes, is left out. A few lines at the left edge don't count against it, as long as most are indented.
 */
export function marginOf(parts: Part[]): number {
  const indents = Array.from(textOf(parts).matchAll(/\n([ \t]*)\S/g), (line) => line[1]!.length);
  const indented = indents.filter((width) => width > 0);
  return 2 * indented.length > indents.length ? indented.reduce((least, width) => Math.min(least, width)) : 0;
}

/** Takes the margin off, lest the text be read as a Markdown code block. A directive's new lines get it. */
export function withoutMargin(parts: Part[], width: number): Part[] {
  if (width === 0) return parts;
  const text = textOf(parts);
  const margin = new RegExp(String.raw`\n([ \t]{${width}})`).exec(text)?.[1] ?? '';
  const lines = decode(parts, {
    pattern: new RegExp(String.raw`\n[ \t]{1,${width}}`, 'g'),
    read: () => '\n',
    escape: (insert) => insert.replaceAll('\n', `\n${margin}`),
  });
  return text.startsWith(margin) ? sliceParts(lines, { from: width, to: Infinity }) : lines;
}
