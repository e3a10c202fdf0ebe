import { kindOfName } from './formats.js';

/** Why a file in a folder was not read, or gave nothing. */
export const REASONS = [
  'noPrompt',
  'unreadable',
  'data',
  'outsidePaths',
  'ignored',
  'generated',
  'test',
  'link',
  'format',
] as const;
export type Reason = (typeof REASONS)[number];

/** The files that were passed over. Each counts once, however often it is met. */
export type PassedOver = Map<string, Reason>;

export function countsOf(passedOver: PassedOver): Partial<Record<Reason, number>> {
  const counts = new Map<Reason, number>();
  for (const reason of passedOver.values()) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return Object.fromEntries(REASONS.flatMap((reason) => (counts.has(reason) ? [[reason, counts.get(reason)]] : [])));
}

const NOT_HANDWRITTEN =
  /(?:^|\/)(?:dist|build|vendor|vendored|third_party|\.?venv|site-packages|\.next|\.yarn|coverage)\/|\.(?:min|bundle)\.[cm]?js$|\.d\.[cm]?ts$/;

/** A test's strings are what it expects, and a rewrite would make it fail. */
export const isTest = (name: string): boolean =>
  /(?:^|\/)(?:test_[^/]*|[^/]*[_.]test|[^/]*\.spec|conftest)\.\w+$/.test(name) && kindOfName(name) === 'code';

/** Source code that was built or copied in. `name` is from the folder searched. */
export const isGenerated = (name: string): boolean => NOT_HANDWRITTEN.test(name) && kindOfName(name) === 'code';
