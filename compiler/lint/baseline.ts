import type { Baseline, Finding } from '../../schemas/lint.js';
import type { Range } from '../offsets.js';
import type { LintFinding } from './findings.js';

type Accepted = Baseline['findings'][number];
type Located = Finding & { origin: { prompt: { text: string }; range: Range } };
/** Gives the name under which the baseline knows a finding's file. */
type NameOf = (file: string) => string;

/** A release may name a side of a conflict with its full stop or without. */
const keyOf = ({ file, rule, text }: Omit<Accepted, 'count'>): string =>
  JSON.stringify([file, rule, rule === 'conflict' ? text.replace(/[.。](?= \/ |$)/g, '') : text]);

const spaced = (text: string): string => text.replace(/\s+/g, ' ');

/** What identifies a finding while lines come and go around it. */
export function identityOf({ rule, text, related }: LintFinding, file: string): Omit<Accepted, 'count'> {
  // Where the limit is passed moves with every edit above it, and either side of a conflict may come first.
  const texts = rule === 'over-constrained' ? [] : rule === 'conflict' ? [text, related!.text].sort() : [text];
  return { file, rule, text: spaced(texts.join(' / ')) };
}

/** Findings of these rules are about more than their own words. */
const RELATIONS = ['conflict', 'duplicate', 'over-constrained'];

/** Whether the accepted words still stand where the finding is. A release may move a span's edges or change its rule. */
function standsAt({ rule, text }: Accepted, finding: Located): boolean {
  if (RELATIONS.includes(rule) || RELATIONS.includes(finding.rule) || text === '') return false;
  const { prompt, range } = finding.origin;
  const reach = text.length - 1;
  const before = spaced(prompt.text.slice(Math.max(0, range.from - 2 * reach), range.from));
  const after = spaced(prompt.text.slice(range.to, range.to + 2 * reach));
  return (before.slice(Math.max(0, before.length - reach)) + spaced(finding.text) + after.slice(0, reach)).includes(
    text,
  );
}

/** The findings that the baseline does not cover. An entry covers as many as its count. */
export function newFindings<T extends Located>(findings: T[], entries: Accepted[], nameOf: NameOf): T[] {
  const left = new Map(entries.map((entry) => [keyOf(entry), { ...entry }]));
  const spend = (entry?: Accepted): boolean => entry !== undefined && entry.count-- > 0;
  // The same words may be a warning in one place and a note in another. A new note must not uncover an old warning.
  const unmatched = findings
    .toSorted((a, b) => Number(a.severity === 'note') - Number(b.severity === 'note'))
    .filter((finding) => !spend(left.get(keyOf(identityOf(finding, nameOf(finding.file))))));
  const unspent = [...left.values()].filter(({ count }) => count > 0);
  const fresh = new Set(
    unmatched.filter((finding) => {
      const file = nameOf(finding.file);
      return !spend(unspent.find((entry) => entry.file === file && entry.count > 0 && standsAt(entry, finding)));
    }),
  );
  return findings.filter((finding) => fresh.has(finding));
}

/** A baseline of the findings, which keeps the `others`. Sorted, to keep its diffs small. */
export function baselineText(findings: Finding[], nameOf: NameOf, others: Accepted[] = []): string {
  const entries = new Map(others.map((entry) => [keyOf(entry), entry]));
  for (const finding of findings) {
    const identity = identityOf(finding, nameOf(finding.file));
    entries.set(keyOf(identity), { ...identity, count: (entries.get(keyOf(identity))?.count ?? 0) + 1 });
  }
  const baseline: Baseline = { version: 1, findings: [...entries.keys()].sort().map((key) => entries.get(key)!) };
  return `${JSON.stringify(baseline, null, 2)}\n`;
}
