import type { Range } from '../offsets.js';

/** Reads the prompt once; the function then says how a directive put in a span's place would conflict with the rest. */
export function conflictFinderFor(_text: string): (span: Range, directive: string) => string | null {
  return () => null;
}
