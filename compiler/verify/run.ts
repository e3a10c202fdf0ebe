import type { Check, CheckResult, Part } from '../../schemas/check.js';
import { offsetsOf, type Range } from '../offsets.js';
import { describeBounds, FORMAT_NAMES } from './describe.js';
import { formatProblem } from './formats.js';
import { isNamedPiece, measureOf } from './measures.js';
import { rangeOf, shift } from '../constraints/checks/passages.js';
import { countOf, matchesOf, type Probe, probeOf } from './probes.js';
import { contestsOf } from './detect-language.js';

interface Verdict {
  pass: boolean | null;
  finding: string;
  range?: Range;
}

const notRun = (finding: string): Verdict => ({ pass: null, finding });

function runProbe(check: Check, probe: Probe, text: string): Verdict {
  const { min, max, noun } = probe;
  let found = 0;
  let range: Range | undefined;
  for (const match of matchesOf(probe, text)) if (found++ === max) range = rangeOf(match);
  const pass = found >= (min ?? 0) && range === undefined;

  if (check.kind === 'edge' || check.kind === 'wrap' || check.kind === 'choice') {
    const relation = check.kind === 'edge' ? `${check.at} with` : check.kind === 'wrap' ? 'stand inside' : 'hold';
    const edge = check.kind === 'edge' && check.at === 'end' ? text.length : 0;
    const finding = `${found > 0 ? relation.replace(/^\w+/, '$&s') : `doesn't ${relation}`} ${noun[0]}`;
    return { pass, finding, range: range ?? (check.kind === 'choice' ? undefined : { from: edge, to: edge }) };
  }
  if (found === 0 && check.kind === 'count' && check.of === 'sections' && !check.divider && !check.label) {
    return notRun('has no headings to tell its sections by');
  }
  const finding = `has ${found} ${noun[found === 1 ? 0 : 1]}`;
  return { pass, finding: pass ? finding : `${finding}; wanted ${describeBounds(probe)}`, range };
}

function runLanguage(language: string, text: string): Verdict {
  const tallies = contestsOf(language).map(({ own, other }) => [countOf(own, text), countOf(other, text)] as const);
  if (tallies.length > 0 && tallies.every(([own, other]) => own > other)) {
    return { pass: true, finding: `is in ${language}` };
  }
  // A stray word or two proves nothing about a short text.
  const outvoted = tallies.some(([own, other], index) => other > 2 * own + (index === 0 ? 0 : 2));
  return outvoted
    ? { pass: false, finding: `isn't in ${language}` }
    : notRun(`gives too little to tell ${language} by`);
}

function runOn(check: Check, text: string): Verdict {
  const probe = probeOf(check);
  if (probe) return runProbe(check, probe, text);
  if (check.kind === 'language') return runLanguage(check.language, text);
  const problem = check.kind === 'format' ? formatProblem(check.format, text) : undefined;
  if (check.kind !== 'format' || problem === undefined) return notRun('needs a judge');
  const name = FORMAT_NAMES[check.format];
  return { pass: problem === null, finding: problem === null ? `is ${name}` : `isn't ${name}: ${problem}` };
}

function runOnParts(check: Check, part: Part, text: string): Verdict {
  const { which } = part;
  const [one, many] = measureOf(part).noun;
  const all = Array.from(matchesOf(measureOf(part), text), (match, index) => ({ match, name: `${one} ${index + 1}` }));
  const parts = which === 'each' ? all : [all.at(which > 0 ? which - 1 : which) ?? []].flat();
  if (parts.length === 0) {
    const finding = `has ${all.length} ${all.length === 1 ? one : many}`;
    return which === 'each'
      ? notRun(`${finding} to check`)
      : { pass: false, finding: `${finding}, and so lacks ${check.scope}` };
  }
  const verdicts = parts.map(({ match, name }): Verdict => {
    const { pass, finding, range } = runOn(check, match[0].trimEnd());
    // A named piece may go on past a blank line, so it is not known to fall short.
    if (pass === false && !range && isNamedPiece(part.unit)) return notRun(`${name} ${finding}, unless it goes on`);
    return { pass, finding: `${name} ${finding}`, range: range ? shift(range, match.index) : rangeOf(match) };
  });
  const worst = verdicts.find(({ pass }) => pass === false) ?? verdicts.find(({ pass }) => pass === null);
  return worst ?? (parts.length === 1 ? verdicts[0]! : { pass: true, finding: `holds in all ${parts.length} ${many}` });
}

function verdictOf(check: Check, text: string): Verdict {
  if (check.enforcement === 'unverified') return notRun('sets no standard to measure by');
  if (check.condition !== null) return notRun(`needs a judge, as it applies only "${check.condition}"`);
  if (check.scope !== null && check.part === null) return notRun(`needs a judge, as it is limited to "${check.scope}"`);
  if (check.enforcement === 'agent') return notRun('needs a judge');
  return check.part ? runOnParts(check, check.part, text) : runOn(check, text);
}

export function placeOf(response: string, { from, to }: Range): CheckResult['place'] {
  const offsets = offsetsOf(response);
  const lines = response.slice(0, from).split('\n');
  return {
    start: offsets.toPoint(from),
    end: offsets.toPoint(to),
    line: lines.length,
    column: [...lines.at(-1)!].length + 1,
  };
}

/** Runs each check on a response. `pass` is null for one that code can't decide, with the reason as its finding. */
export function runChecks(checks: Check[], response: string): CheckResult[] {
  const text = response.trim();
  const indent = response.length - response.trimStart().length;
  return checks.map((check) => {
    const { pass, finding, range } = verdictOf(check, text);
    return { check, pass, finding, place: pass === false && range ? placeOf(response, shift(range, indent)) : null };
  });
}
