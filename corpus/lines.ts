const LINE_END = /\r\n?|\n/g;

/** Counts LF, CRLF and lone CR alike. */
export function countLineEnds(text: string): number {
  let count = 0;
  for (LINE_END.lastIndex = 0; LINE_END.test(text);) count++;
  return count;
}

/** The line, from 1, on which the character at `index` stands. */
export const lineAt = (text: string, index: number): number => 1 + countLineEnds(text.slice(0, index));
