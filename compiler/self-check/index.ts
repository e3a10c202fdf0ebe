import type { RuleId } from '../../schemas/vocabulary.js';

export interface Failure {
  rule: RuleId;
  /** What is wrong, in words that a writer can act on. */
  message: string;
}

export function failuresOf(_original: string, _directive: string): Failure[] {
  return [];
}

export function selfCheck(original: string, directive: string): { ok: boolean; fails: RuleId[] } {
  const fails = [...new Set(failuresOf(original, directive).map((failure) => failure.rule))];
  return { ok: fails.length === 0, fails };
}
