import { countWhile, offsetsOf, type Range } from '../offsets.js';
import { allIn } from '../constraints/checks/passages.js';
import { isPreciseProhibition } from '../constraints/precise-prohibition.js';
import { type PreviewOptions, previewRun } from '../preview.js';
import { type BareSpan, spansOf } from '../run/result.js';
import { actionableIn } from './actionable.js';
import type { Analysis } from './instructions.js';
import { isMeasured, measures } from './measured.js';
import type { Problem } from './rules.js';
import { rangeAt } from '../ranges.js';
import { plain, wordingOf } from '../constraints/wording.js';

/** How far from a prohibition its alternative is looked for. */
const NEARBY = 200;
const MAX_LABEL = 40;
/** In "read `guide.md` (~200 lines)", the number only describes. */
const SIZE_OF_FILE = /[`)] ?\($/;
/** How `prohibitions: keep` joins a directive to its span. */
const KEPT = /^(?:; |，|, (?=\w+ing |with |in ))/;

function givesAlternative({ text, statements }: Analysis, { from, to }: Range): boolean {
  const wording = wordingOf(text.slice(from, to));
  const after = text.slice(to, to + NEARBY).split('\n')[0]!;
  const before = text.slice(Math.max(rangeAt(statements, from)?.from ?? from, from - NEARBY), from);
  const rest = text.slice(to, rangeAt(statements, from)?.to ?? to);
  return (
    (KEPT.test(rest) && measures(rest.replace(KEPT, ''), text.slice(from, to))) ||
    wording.insteadWithin.test(plain(text.slice(from, to))) ||
    wording.insteadAfter.test(plain(after)) ||
    wording.insteadBefore.test(plain(before))
  );
}

/** In "**No apologies**: never say sorry", the label only names the rule that follows it. */
const isRunInHeading = (text: string, { from, to }: Range): boolean =>
  text.startsWith('**', from - 2) && /^(?:\*\*:|:\*\*) +\S/.test(text.slice(to, to + 8)) && to - from <= MAX_LABEL;

const isNamedBan = (text: string, { from, to }: Range): boolean =>
  wordingOf(text.slice(from, to)).namedBan.test(
    plain(text.slice(Math.max(0, from - MAX_LABEL), from + "don't".length)),
  );

function classify(analysis: Analysis, span: BareSpan, range: Range): Pick<Problem, 'rule' | 'message'> {
  if (span.type === 'V') return { rule: 'vague', message: 'has no standard that can be measured' };
  if (givesAlternative(analysis, range)) return { rule: 'prohibition', message: 'gives its alternative' };
  const isChecked = rangeAt(analysis.constraints, range.from)?.enforcement === 'deterministic';
  return isChecked || isPreciseProhibition(span)
    ? { rule: 'prohibition', message: 'names what it rules out' }
    : { rule: 'negative', message: 'does not say what to do instead' };
}

/** A span's sentence, short of the prohibitions on either side, whose numbers and literals are their own. */
function clauseOf({ statements }: Analysis, { from, to }: Range, prohibitions: Range[]): Range {
  const sentence = rangeAt(statements, from) ?? { from, to };
  const before = countWhile(prohibitions.length, (index) => prohibitions[index]!.to <= from);
  return {
    from: Math.max(sentence.from, prohibitions[before - 1]?.to ?? 0),
    to: Math.max(to, Math.min(sentence.to, prohibitions[before]?.from ?? Infinity)),
  };
}

/** The negative and vague spans, each with the catalog's directive where there is one. */
export function spanProblems(analysis: Analysis, options: PreviewOptions): { problems: Problem[]; notes: string[] } {
  const run = previewRun(analysis.text, options);
  const [spans, { notes }] = [spansOf(run), run.state];
  const offsets = offsetsOf(analysis.text);
  const rangeOf = ({ start, end }: BareSpan): Range => ({ from: offsets.toUnit(start), to: offsets.toUnit(end) });
  const prohibitions = spans.filter(({ type }) => type === 'N').map(rangeOf);
  const isActionable = actionableIn(analysis);
  const problems = spans.flatMap((span): Problem | [] => {
    const range = rangeOf(span);
    if (isRunInHeading(analysis.text, range) || isNamedBan(analysis.text, range)) return [];
    if (span.type === 'V' && isMeasured(analysis.text, range, clauseOf(analysis, range, prohibitions))) return [];
    const { rule, message } = classify(analysis, span, range);
    const problem = { rule, message, actionable: isActionable(range, span.type === 'N'), ...range };
    const confident = span.status === 'applied';
    const proposed = span.directive !== null && (confident || span.status === 'withheld');
    return proposed ? { suggestion: span.directive!, confident, ...problem } : problem;
  });
  return { problems, notes };
}

/** "Around 500 words", with a band of a tenth either way as the suggestion. */
export function fuzzyBounds({ text, constraints }: Analysis): Problem[] {
  return constraints.flatMap(({ from, statement: { prose } }) => {
    const wording = wordingOf(prose);
    const bounds = allIn(prose, wording.fuzzyBound).filter(
      ({ index }) => !SIZE_OF_FILE.test(text.slice(Math.max(from, from + index - 4), from + index)),
    );
    return bounds.map(({ 0: found, index, groups }): Problem => {
      const range = { from: from + index, to: from + index + found.length };
      const target = Number(groups!.number!.replaceAll(',', ''));
      const margin = Math.max(1, Math.round(target / 10));
      const [low, high] = groups!.high
        ? [target, Number(groups!.high.replaceAll(',', ''))]
        : [Math.max(1, target - margin), target + margin];
      const suggestion = wording.band(low, high, groups!.unit!);
      return { ...range, rule: 'fuzzy-bound', message: 'does not say how far off is too far', suggestion };
    });
  });
}
