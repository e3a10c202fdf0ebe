import { preciseChecks } from '../constraints/checks/precise.js';
import type { Range } from '../offsets.js';
import { lazy } from '../patterns.js';
import { rangeAt } from '../ranges.js';
import { remembering } from '../remember.js';
import {
  type Claim,
  ClaimIndex,
  claimsIn,
  claimsOf,
  conflict,
  instructs,
  isComparable,
  placed,
  type PlacedCheck,
} from './claims.js';
import { clash } from './clashes.js';
import { type Stance, stancesOf } from './stances.js';
import { readStatements, settingOf, type Statement } from './statements.js';
import { productOf } from './subjects.js';
import { plain, wordingOf } from './wording.js';

/** One sentence may give its bounds to different things: "a story of 300 words, with a title of 5". */
function mayBeApart(a: Claim, b: Claim, { from, to, prose, subject }: Statement): boolean {
  if (b.from < from || b.from >= to) return false;
  const bothCounts = a.asks.kind === 'count' && b.asks.kind === 'count';
  return subject !== '' || /[(（]/.test(prose) || !instructs(prose) || (!bothCounts && a.asks.kind === b.asks.kind);
}

/** The first of the claims on its topic that a claim, made in `statement`, conflicts with. */
export const rivalOf = (claim: Claim, others: readonly Claim[], statement: Statement): Claim | undefined =>
  others.find((other) => conflict(claim, other) && !mayBeApart(claim, other, statement));

const MAX_REMEMBERED = 5000;
/** Comparing a directive with more checks than this, one by one, would not be linear in the prompt. */
const MAX_COMPARED = 64;

const comparableChecks = (text: string): PlacedCheck[] => placed(text, preciseChecks(text).filter(isComparable));

// A batch meets the same few catalog directives again and again.
const checksOfDirective = remembering(comparableChecks, MAX_REMEMBERED);

/** False when no two checks clash wherever they apply, which spares reading what each sentence applies to. */
const mayClash = (own: PlacedCheck[], others: PlacedCheck[], wordLength: number): boolean =>
  others.length > MAX_COMPARED || own.some((one) => others.some((other) => clash(one.check, other.check, wordLength)));

function readPrompt(text: string, checks: PlacedCheck[]) {
  const { statements } = readStatements(text);
  const index = new ClaimIndex();
  for (const claim of claimsOf(statements, checks)) index.add(claim);
  return { statements, index, product: productOf(statements) };
}

/** Reads the prompt once; the function then says how a directive put in a span's place would conflict with the rest. */
export function conflictFinderFor(text: string): (span: Range, directive: string) => string | null {
  const stated = lazy(() => comparableChecks(text));
  const prompt = lazy(() => readPrompt(text, stated()));
  const statesFacts = lazy(() => wordingOf(text).asOrder(text) !== text);
  const stems = lazy(() => new Set(wordingOf(text).stemsOf(plain(text))));
  /** An act can be opposed only by a sentence that names the same thing. */
  const mayBeOpposed = ({ object }: Stance): boolean => !object?.length || object.some((stem) => stems().has(stem));
  return (span, directive) => {
    const checks = checksOfDirective(directive);
    const { wordLength } = wordingOf(directive);
    if (
      !stancesOf(directive).some(mayBeOpposed) &&
      !(checks.length > 0 && (statesFacts() || mayClash(checks, stated(), wordLength)))
    )
      return null;
    const { statements, index, product } = prompt();
    const statement = rangeAt(statements, span.from);
    if (!statement) return null;
    const sentence = text.slice(statement.from, span.from) + directive + text.slice(span.to, statement.to);
    const replaced = {
      ...statement,
      ...settingOf(sentence, statement.inherited, statement.isTask),
      text: sentence,
      prose: sentence,
    };
    for (const claim of claimsIn(replaced, checks, product)) {
      const others = index.on(claim.topic).filter(({ from, to }) => to <= span.from || from >= span.to);
      const rival = rivalOf(claim, others, replaced);
      if (rival) return `it conflicts with "${text.slice(rival.from, rival.to)}" in the prompt`;
    }
    return null;
  };
}
