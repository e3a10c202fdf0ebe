import { z } from 'zod';
import { wilsonLowerBound } from '../../compiler/rewrite/catalog/confidence.js';
import { InputError } from '../../schemas/errors.js';
import { compareWithScan, Label } from './labels.js';
import type { Key } from './sample.js';

export const Verdict = z.object({ id: z.string(), verdict: z.string().optional(), spans: z.array(Label).optional() });
export type Verdict = z.infer<typeof Verdict>;

const OUTCOMES = {
  rewrites: ['good', 'awkward', 'harmful'],
  warnings: ['useful', 'noise', 'false'],
  spans: ['matched', 'extra', 'missed'],
  literals: ['prompt', 'other'],
  files: ['prompt', 'other'],
};

type Counts = Record<string, number>;

export interface Tally {
  sample: Key['sample'];
  items: number;
  /** By the way of grouping, such as `language`, and then by the group, such as `zh`. */
  counts: Record<string, Record<string, Counts>>;
}

const doubled = (rows: { id: string }[]): string[] =>
  rows.map(({ id }) => id).filter((id, index, ids) => ids.indexOf(id) < index);

function check(keys: Key[], verdicts: Verdict[]): void {
  const samples = new Set(keys.map(({ sample }) => sample));
  if (samples.size !== 1) throw new InputError('the key must hold items, all from one kind of draw');
  const [sample] = samples;
  const lacking = (rows: { id: string }[], others: { id: string }[]) =>
    rows.filter(({ id }) => !others.some((other) => other.id === id)).map(({ id }) => id);
  const isValid = ({ verdict, spans }: Verdict) => (sample === 'spans' ? spans : OUTCOMES[sample].includes(verdict));
  const invalid = sample === 'spans' ? 'no list of spans' : `a verdict other than ${OUTCOMES[sample].join(', ')}`;
  const problems = Object.entries({
    'twice in the key': doubled(keys),
    'no verdict': lacking(keys, verdicts),
    'more than one verdict': doubled(verdicts),
    'not in the key': lacking(verdicts, keys),
    [invalid]: verdicts.filter((verdict) => !isValid(verdict)).map(({ id }) => id),
  }).flatMap(([problem, ids]) => (ids.length > 0 ? `${problem}: ${ids.join(', ')}` : []));
  if (problems.length > 0) throw new InputError(problems.join('\n'));
}

export function tally(keys: Key[], verdicts: Verdict[]): Tally {
  check(keys, verdicts);
  const { sample } = keys[0];
  const counts: Tally['counts'] = {};
  for (const { id, tier, lang, rule, place, text, found } of keys) {
    const { verdict, spans } = verdicts.find((row) => row.id === id);
    const outcomes = sample === 'spans' ? compareWithScan(id, text, spans) : [verdict];
    if (found === false && verdict === 'prompt') outcomes[0] = 'missed';
    const groups = { total: 'all', tier, language: lang, rule: place ? `${rule} ${place}` : rule };
    for (const [by, group] of Object.entries(groups).filter(([, group]) => group)) {
      const row = ((counts[by] ??= {})[group] ??= Object.fromEntries(OUTCOMES[sample].map((name) => [name, 0])));
      for (const outcome of outcomes) row[outcome] = (row[outcome] ?? 0) + 1;
    }
  }
  return { sample, items: keys.length, counts };
}

const Z_95 = 1.96;
const percent = (share: number): string => (100 * share).toFixed(1);

export function describeShare(count: number, total: number): string {
  if (total === 0) return '0/0';
  const [low, high] = [wilsonLowerBound(count, total, Z_95), 1 - wilsonLowerBound(total - count, total, Z_95)];
  return `${count}/${total} ${percent(count / total)}% (${percent(low)}–${percent(high)})`;
}

function describeVerdicts(counts: Counts): string[] {
  const total = Object.values(counts).reduce((sum, count) => sum + count);
  return Object.entries(counts).map(([verdict, count]) => `${verdict} ${describeShare(count, total)}`);
}

const describeSpans = ({ matched, extra, missed }: Counts): string[] => [
  `precision ${describeShare(matched, matched + extra)}`,
  `recall ${describeShare(matched, matched + missed)}`,
  `F1 ${((2 * matched) / (2 * matched + extra + missed) || 0).toFixed(3)}`,
];

const describeFiles = ({ prompt, missed = 0 }: Counts): string[] => [
  `recall ${describeShare(prompt, prompt + missed)}`,
];

export function render({ sample, items, counts }: Tally): string {
  const describe = sample === 'spans' ? describeSpans : sample === 'files' ? describeFiles : describeVerdicts;
  const sections = Object.entries(counts).map(([by, groups]) => {
    const names = Object.keys(groups).sort();
    const width = Math.max(...names.map(({ length }) => length));
    return [by, ...names.map((name) => ['', name.padEnd(width), ...describe(groups[name])].join('  '))].join('\n');
  });
  return [`${items} items, with 95% Wilson intervals`, ...sections].join('\n\n');
}
