const WINDOW = 100;
const BASE = 37n;
const END_OF_FILE = '\uffff';

/**
 * Gives, for a line's number, the `primaryLocationLineHash` that GitHub's upload computes, and warns about any other
 * value of. It is a 64-bit polynomial hash of the 100 characters from the line's start, blanks aside, and a count
 * that tells equal lines apart.
 */
export function lineHashesOf(text: string): (line: number) => string {
  const dense = text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE;
  const seen = new Map<string, number>();
  let start = 0;
  const lines = dense.split('\n').map(({ length }) => {
    const window = dense.slice(start, start + WINDOW).padEnd(WINDOW, '\0');
    start += length + 1;
    seen.set(window, (seen.get(window) ?? 0) + 1);
    return { window, nth: seen.get(window) };
  });
  return (line) => {
    const { window, nth } = lines[line - 1]!;
    const hash = window
      .split('')
      .reduce((sum, unit) => BigInt.asUintN(64, sum * BASE + BigInt(unit.charCodeAt(0))), 0n);
    return `${hash.toString(16)}:${nth}`;
  };
}
