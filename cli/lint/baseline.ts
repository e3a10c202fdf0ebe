import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { readTextFile } from '../../sources/text-file.js';
import { InputError, messageOf } from '../../schemas/errors.js';
import type { Baseline, Finding } from '../../schemas/lint.js';
import type { Project } from './project.js';
import { pathFrom } from '../../sources/paths.js';
import type { Found } from './findings.js';

type Entry = Baseline['findings'][number];

export const BASELINE_NAME = '.sayso-baseline.json';

export const baselinePath = ({ root, settings }: Project): string => resolve(root, settings.baseline ?? BASELINE_NAME);

const keyOf = ({ file, rule, text }: Omit<Entry, 'count'>): string => JSON.stringify([file, rule, text]);

const spaced = (text: string): string => text.replace(/\s+/g, ' ');

/** What identifies a finding while lines come and go around it. */
export function identityOf({ file, rule, text, related }: Finding, root: string): Omit<Entry, 'count'> {
  // Where the limit is passed moves with every edit above it, and either side of a conflict may come first.
  const texts = rule === 'over-constrained' ? [] : rule === 'conflict' ? [text, related!.text].sort() : [text];
  return { file: pathFrom(root, file), rule, text: spaced(texts.join(' / ')) };
}

export async function readBaseline(path: string): Promise<Entry[]> {
  const name = pathFrom('.', path);
  const { text } = await readTextFile(name);
  const refuse = (cause: string) =>
    new InputError(`${name}: ${cause}; mend it, or delete it and run sayso lint --update-baseline`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw refuse(`not valid JSON (${messageOf(error)})`);
  }
  const { version } = (value ?? {}) as { version?: unknown };
  if (typeof version === 'number' && version > 1) {
    throw new InputError(
      `${name}: this baseline has version ${version}, and this sayso reads version 1; upgrade sayso`,
    );
  }
  const { data, error } = (await import('../../schemas/lint.js')).Baseline.safeParse(value);
  if (error)
    throw refuse(`not a baseline (${error.issues[0]!.path.join('.') || 'the file'}: ${error.issues[0]!.message})`);
  return data.findings;
}

/** Findings of these rules are about more than their own words. */
const RELATIONS = ['conflict', 'duplicate', 'over-constrained'];

/** Whether the accepted words still stand where the finding is. A release may move a span's edges or change its rule. */
function standsAt({ rule, text }: Entry, finding: Found): boolean {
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
export function newFindings(findings: Found[], entries: Entry[], root: string): Found[] {
  const left = new Map(entries.map((entry) => [keyOf(entry), { ...entry }]));
  const spend = (entry?: Entry): boolean => entry !== undefined && entry.count-- > 0;
  // The same words may be a warning in one place and a note in another. A new note must not uncover an old warning.
  const unmatched = findings
    .toSorted((a, b) => Number(a.severity === 'note') - Number(b.severity === 'note'))
    .filter((finding) => !spend(left.get(keyOf(identityOf(finding, root)))));
  const unspent = [...left.values()].filter(({ count }) => count > 0);
  const fresh = new Set(
    unmatched.filter((finding) => {
      const file = pathFrom(root, finding.file);
      return !spend(unspent.find((entry) => entry.file === file && entry.count > 0 && standsAt(entry, finding)));
    }),
  );
  return findings.filter((finding) => fresh.has(finding));
}

/** A baseline of the findings, which keeps the `others` whose files still exist. Sorted, to keep its diffs small. */
export function baselineText(findings: Finding[], root: string, others: Entry[] = []): string {
  const entries = new Map(
    others.filter(({ file }) => existsSync(resolve(root, file))).map((entry) => [keyOf(entry), entry]),
  );
  for (const finding of findings) {
    const identity = identityOf(finding, root);
    entries.set(keyOf(identity), { ...identity, count: (entries.get(keyOf(identity))?.count ?? 0) + 1 });
  }
  const baseline: Baseline = { version: 1, findings: [...entries.keys()].sort().map((key) => entries.get(key)!) };
  return `${JSON.stringify(baseline, null, 2)}\n`;
}
