import type { Bounds, Check, Format, Requirement } from '../../schemas/check.js';
import { MEASURES } from './measures.js';

export const FORMAT_NAMES: Record<Format, string> = {
  json: 'JSON',
  yaml: 'YAML',
  xml: 'XML',
  html: 'HTML',
  csv: 'CSV',
  markdown: 'Markdown',
  'plain-text': 'plain text',
};

export function describeBounds({ min, max }: Bounds): string {
  if (max === 0) return '0';
  if (min === null) return `at most ${max}`;
  if (max === null) return `at least ${min}`;
  return min === max ? `exactly ${min}` : `${min} to ${max}`;
}

export const quoted = (phrases: string[]): string => phrases.map((text) => `"${text}"`).join(' or ');
const isOne = ({ min, max }: Bounds): boolean => (max ?? min) === 1;

/** A requirement as an English verb phrase that can follow "must" or "shall". Null for a rubric. */
export function describe(requirement: Requirement): string | null {
  switch (requirement.kind) {
    case 'count': {
      const { of, approximate, divider, label } = requirement;
      const bounds = describeBounds(requirement);
      const amount = approximate ? `about ${bounds.replace('exactly ', '')}` : bounds;
      const marks = divider ? `, separated by ${divider}` : label ? `, each marked "${label}" and its number` : '';
      return `use ${amount} ${MEASURES[of].noun[isOne(requirement) ? 0 : 1]}${marks}`;
    }
    case 'phrase': {
      const name = `${requirement.letter ? 'the letter ' : ''}"${requirement.phrase}"`;
      if (requirement.max === 0) return `omit ${name}`;
      if (requirement.min === 1 && requirement.max === null) return `include ${name}`;
      return `use ${name} ${describeBounds(requirement)} ${isOne(requirement) ? 'time' : 'times'}`;
    }
    case 'choice':
      return `include ${quoted(requirement.phrases)}`;
    case 'edge':
      return `${requirement.at} with ${requirement.banned ? 'words other than ' : ''}${quoted(requirement.phrases)}`;
    case 'wrap':
      return `open with ${requirement.open} and close with ${requirement.close}`;
    case 'case':
      return `use only ${requirement.case === 'lower' ? 'lowercase' : 'capital'} letters`;
    case 'format':
      return `write ${FORMAT_NAMES[requirement.format]}`;
    case 'language':
      return `write in ${requirement.language}`;
    case 'rubric':
      return null;
  }
}

/** A check in one line: what it asks and of what, then why code can't run it, if it can't. */
export function describeCheck(check: Check, judged = 'needs a judge'): string {
  const { scope, condition, enforcement } = check;
  const asked = describe(check);
  const standing = { deterministic: '', agent: judged, unverified: 'sets no standard' }[enforcement];
  if (asked === null) return standing;
  return `${scope === null ? '' : `${scope}: `}${asked}${condition === null ? '' : `, ${condition}`}${standing && ` (${standing})`}`;
}
