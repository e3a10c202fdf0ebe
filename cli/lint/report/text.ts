import type { Finding, Severity } from '../../../schemas/lint.js';
import { oneLine, plural, print, printable } from '../../terminal.js';

/** What `sayso lint --json` prints. */
export interface Report {
  files: string[];
  findings: Finding[];
  /** How many more the baseline covers. */
  baselined: number;
  fixed: number;
  notes: string[];
  /** One for each file that could not be read or saved. */
  errors: string[];
}

/** A file's name on one line, so that it cannot pass for a finding of its own. */
export const shownName = (name: string): string => printable(name.replaceAll('\n', '\\n'));

export function printText(findings: Finding[]): void {
  const lines = findings.flatMap(({ file, line, column, severity, rule, message, suggestion }) => [
    `${shownName(file)}:${line}:${column}: ${severity} ${rule}: ${message}`,
    ...(suggestion === null ? [] : [`    → ${oneLine(suggestion)}`]),
  ]);
  if (lines.length > 0) print(lines.join('\n'));
}

export function summaryOf({ files, findings, baselined, fixed }: Report): string {
  const counts = (['error', 'warning', 'note'] satisfies Severity[]).flatMap((level) => {
    const count = findings.filter(({ severity }) => severity === level).length;
    return count > 0 ? plural(count, level) : [];
  });
  const fixable = findings.filter((finding) => finding.fixable).length;
  return [
    fixed > 0 && `Fixed ${fixed}.`,
    `${counts.join(', ') || (baselined > 0 ? 'No new findings' : 'No findings')} in ${plural(files.length, 'file')}.`,
    baselined > 0 && `The baseline covers ${baselined}.`,
    fixable > 0 && `sayso lint --fix rewrites ${fixable}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
