// Compiling the language packs' regexes takes longer than reading a small file with them. Both flags here only steer
// later compilations, so they are safe in a running process. `--no-regexp-tier-up` is not: it ends in a segfault.
//
// User CPU time of `sayso lint` on one file, against no flag (Node 20, median of 11 prompts, alternating runs): 0.74
// with both flags, 1.03 with only the first, 0.93 with only the second, which also saves 10 MiB. `scan` gains nothing
// from the first, so only lint sets them.
import { setFlagsFromString } from 'node:v8';

/** By default V8 compiles a regex again, to machine code, on its second use. Call this before the compiler loads. */
export function compileOnlyHotRegexes(): void {
  setFlagsFromString('--regexp-tier-up-ticks=100');
}

/** Regexes that are compiled during `work` compile sooner and run slower, for the rest of the process. */
export function withPlainRegexes<Result>(work: () => Result): Result {
  setFlagsFromString('--no-regexp-optimization');
  try {
    return work();
  } finally {
    setFlagsFromString('--regexp-optimization');
  }
}
