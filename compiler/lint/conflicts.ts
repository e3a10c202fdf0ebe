import { preciseChecks } from '../constraints/checks/precise.js';
import type { Range } from '../offsets.js';
import { remembering } from '../remember.js';
import {
  placed,
  type Claim,
  ClaimIndex,
  claimsOf,
  claimsOfCheck,
  conflict,
  isComparable,
  type PlacedCheck,
} from './claims.js';
import { clash } from './clashes.js';
import { readStatements, settingOf, type Statement } from './statements.js';
import { rangeAt } from '../ranges.js';

const MAX_REMEMBERED = 5000;
/** Comparing a directive with more checks than this, one by one, would not be linear in the prompt. */
const MAX_COMPARED = 64;

const comparableChecks = (text: string): PlacedCheck[] => placed(text, preciseChecks(text).filter(isComparable));

// A batch meets the same few catalog directives again and again.
const checksOfDirective = remembering(comparableChecks, MAX_REMEMBERED);

/** False when no two checks clash wherever they apply, which spares reading what each sentence applies to. */
const mayClash = (own: PlacedCheck[], others: PlacedCheck[]): boolean =>
  others.length > MAX_COMPARED || own.some((one) => others.some((other) => clash(one.check, other.check)));

function readPrompt(text: string, checks: PlacedCheck[]): { statements: Statement[]; index: ClaimIndex<Claim> } {
  const { statements } = readStatements(text);
  const index = new ClaimIndex();
  for (const claim of claimsOf(statements, checks)) index.add(claim);
  return { statements, index };
}

/** Reads the prompt once; the function then says how a directive put in a span's place would conflict with the rest. */
export function conflictFinderFor(text: string): (span: Range, directive: string) => string | null {
  let stated: PlacedCheck[] | undefined;
  let prompt: ReturnType<typeof readPrompt> | undefined;
  return (span, directive) => {
    const checks = checksOfDirective(directive);
    if (checks.length === 0) return null;
    if (!mayClash(checks, (stated ??= comparableChecks(text)))) return null;
    const { statements, index } = (prompt ??= readPrompt(text, stated));
    const statement = rangeAt(statements, span.from);
    if (!statement) return null;
    const sentence = text.slice(statement.from, span.from) + directive + text.slice(span.to, statement.to);
    const { inherited, isTask } = statement;
    const replaced = { ...settingOf(sentence, inherited, isTask), text: sentence, inherited };
    for (const claim of checks.flatMap((check) => claimsOfCheck(check, replaced))) {
      const rival = index
        .on(claim.topic)
        .find((other) => (other.to <= span.from || other.from >= span.to) && conflict(claim, other));
      if (rival) return `it conflicts with "${text.slice(rival.from, rival.to)}" in the prompt`;
    }
    return null;
  };
}
