import type { Finding, Severity } from '../../../schemas/lint.js';
import type { Reason } from '../../../sources/passed-over.js';
import { oneLine, plural, printable } from '../../terminal.js';

/** What `sayso lint --json` prints. */
export interface Report {
  files: string[];
  findings: Finding[];
  /** How many more the baseline covers. */
  baselined: number;
  fixed: number;
  /** In a dry run, what would be saved. The rest of the report is of the files as they would then stand. */
  diffs?: { file: string; diff: string }[];
  notes: string[];
  /** One for each file that could not be read or saved. */
  errors: string[];
  /** How many files of the folders searched were not read, by reason. */
  passedOver: Partial<Record<Reason, number>>;
}

/** A file's name on one line, so that it cannot pass for a finding of its own. */
export const shownName = (name: string): string => printable(name.replaceAll('\n', '\\n'));

export function listOf(findings: Finding[]): string {
  const lines = findings.flatMap(({ file, line, column, severity, rule, message, suggestion, fixable }) => [
    `${shownName(file)}:${line}:${column}: ${severity} ${rule}: ${message}`,
    ...(suggestion === null
      ? []
      : [`    → ${oneLine(suggestion)}${fixable ? '' : ' (a suggestion: --fix leaves it)'}`]),
  ]);
  return lines.join('\n');
}

/** Control characters are spelled out, but line ends stay as they are, or the patch would not apply. */
export function printPatch(diff: string): void {
  process.stdout.write(diff.split('\r\n').map(printable).join('\r\n'));
}

/** `listed` are the findings that the reader was shown. */
export function summaryOf({ files, findings, baselined, fixed, diffs }: Report, listed: Finding[]): string {
  const counts = (['error', 'warning', 'note'] satisfies Severity[]).flatMap((level) => {
    const count = findings.filter(({ severity }) => severity === level).length;
    return count > 0 ? plural(count, level) : [];
  });
  const fixable = findings.filter((finding) => finding.fixable).length;
  const tally = counts.join(', ') || (baselined > 0 ? 'No new findings' : 'No findings');
  return [
    diffs ? `Would fix ${fixed}; nothing was written.` : fixed > 0 && `Fixed ${fixed}.`,
    `${tally} ${diffs && fixed > 0 ? 'would remain ' : ''}in ${plural(files.length, 'file')}.`,
    baselined > 0 && `The baseline covers ${baselined}.`,
    listed.length < findings.length && '--notes lists the notes.',
    fixable > 0 && !diffs && `sayso lint --fix rewrites ${fixable}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
