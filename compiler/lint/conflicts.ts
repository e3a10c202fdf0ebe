import { preciseChecks } from '../checks/precise.js';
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
import { rangeAt, readStatements, settingOf, type Statement } from './statements.js';

const MAX_REMEMBERED = 5000;

const comparableChecks = (text: string): PlacedCheck[] => placed(text, preciseChecks(text).filter(isComparable));

// A batch meets the same few catalog directives again and again.
const checksOfDirective = remembering(comparableChecks, MAX_REMEMBERED);

function readPrompt(text: string): { statements: Statement[]; index: ClaimIndex<Claim> } {
  const checks = comparableChecks(text);
  const statements = checks.length > 0 ? readStatements(text).statements : [];
  const index = new ClaimIndex();
  for (const claim of claimsOf(statements, checks)) index.add(claim);
  return { statements, index };
}

/** Reads the prompt once; the function then says how a directive put in a span's place would conflict with the rest. */
export function conflictFinderFor(text: string): (span: Range, directive: string) => string | null {
  let prompt: ReturnType<typeof readPrompt> | undefined;
  return (span, directive) => {
    const checks = checksOfDirective(directive);
    if (checks.length === 0) return null;
    const { statements, index } = (prompt ??= readPrompt(text));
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
