import type { Bounds, Check } from '../../schemas/check.js';

function amountOf({ min, max }: Bounds): string {
  if (max === 0) return 'none';
  if (min === null || max === null) return min === null ? `at most ${max}` : `at least ${min}`;
  return min === max ? `${min}` : `${min} to ${max}`;
}

const quoted = (phrases: string[]): string => phrases.map((text) => `“${text}”`).join(' or ');

function askedBy(check: Check): string | null {
  switch (check.kind) {
    case 'count':
      return `${check.of.replace('-', ' ')}: ${amountOf(check)}`;
    case 'phrase':
      return `uses of ${quoted([check.phrase])}: ${amountOf(check)}`;
    case 'choice':
      return `holds ${quoted(check.phrases)}`;
    case 'edge':
      return `${check.banned ? `doesn't ${check.at}` : `${check.at}s`} with ${quoted(check.phrases)}`;
    case 'wrap':
      return `stands inside ${check.open}…${check.close}`;
    case 'case':
      return `case: ${check.case}`;
    case 'format':
      return `format: ${check.format.replace('-', ' ')}`;
    case 'language':
      return `language: ${check.language}`;
    case 'rubric':
      return null;
  }
}

const STANDINGS = { deterministic: null, agent: 'needs a judge', unverified: 'sets no standard' };

/** A check as a table's cell has it: "Words: at most 20 · each sentence". */
export function checkLabel(check: Check): string {
  const asked = askedBy(check);
  const parts = [...(asked ? [asked, check.scope, check.condition] : []), STANDINGS[check.enforcement]];
  return parts
    .filter(Boolean)
    .join(' · ')
    .replace(/^./, (first) => first.toUpperCase());
}
