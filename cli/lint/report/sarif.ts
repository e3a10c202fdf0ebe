import { createHash } from 'node:crypto';
import { identityOf } from '../../../compiler/lint/baseline.js';
import { LINT_RULES } from '../../../compiler/lint/rules.js';
import { offsetsOf } from '../../../compiler/offsets.js';
import type { Finding, Place } from '../../../schemas/lint.js';
import type { Project } from '../project.js';
import { pathFrom } from '../../../sources/paths.js';
import type { Linted } from '../findings.js';
import { lineHashesOf } from './line-hash.js';
import type { Report } from './text.js';

/** In a SARIF message, brackets make a link and braces a placeholder. */
const literally = (text: string): string => text.replace(/[\\[\]]/g, '\\$&').replace(/[{}]/g, '$&$&');

/** Findings count columns in code points. Editors that read SARIF count UTF-16 units. */
function regionOf({ line, column, endLine, endColumn }: Place, lines: string[]) {
  const units = (row: number, points: number) => offsetsOf(lines[row - 1]!).toUnit(points - 1) + 1;
  return { startLine: line, startColumn: units(line, column), endLine, endColumn: units(endLine, endColumn) };
}

function resultOf(finding: Finding, lines: string[], root: string, partialFingerprints: object) {
  const { file, rule, severity, message, suggestion, related } = finding;
  const artifactLocation = { uri: pathFrom(root, file).split('/').map(encodeURIComponent).join('/') };
  const locationOf = (place: Place) => ({ physicalLocation: { artifactLocation, region: regionOf(place, lines) } });

  return {
    ruleId: rule,
    ruleIndex: Object.keys(LINT_RULES).indexOf(rule),
    level: severity,
    message: { text: literally(suggestion === null ? message : `${message}. Suggested: ${suggestion}`) },
    locations: [locationOf(finding)],
    partialFingerprints,
    ...(related && { relatedLocations: [{ id: 1, ...locationOf(related) }] }),
  };
}

/** A SARIF 2.1.0 log with all that GitHub's code scanning requires. Its paths start at the repository's root. */
export function sarifOf({ findings, errors }: Report, linted: Linted[], project: Project): object {
  const root = project.gitRoot ?? project.root;
  const linesOf = new Map(linted.map(({ source }) => [source.name, source.file.text.split(/\r\n?|\n/)]));
  const lineHashes = new Map(
    linted.map(({ source: { name, file } }) => [name, lineHashesOf((file.bom ? '\ufeff' : '') + file.text)]),
  );
  const seen = new Map<string, number>();
  const results = findings.map((finding) => {
    const hash = createHash('sha256')
      .update(JSON.stringify(identityOf(finding, pathFrom(root, finding.file))))
      .digest('hex')
      .slice(0, 16);
    seen.set(hash, (seen.get(hash) ?? 0) + 1);
    return resultOf(finding, linesOf.get(finding.file)!, root, {
      primaryLocationLineHash: lineHashes.get(finding.file)!(finding.line),
      'saysoFinding/v1': `${hash}:${seen.get(hash)}`,
    });
  });
  const rules = Object.entries(LINT_RULES).map(([id, { severity, summary, help }]) => ({
    id,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary}. ${help}` },
    help: { text: help },
    defaultConfiguration: { level: severity },
  }));
  const notifications = errors.map((error) => ({ level: 'error', message: { text: literally(error) } }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'sayso', rules } },
        invocations: [{ executionSuccessful: errors.length === 0, toolExecutionNotifications: notifications }],
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
}
