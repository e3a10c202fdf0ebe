import type { Enforcement } from '../../schemas/check.js';
import { constraintsOf } from '../constraints/index.js';
import { readDocument } from '../document/index.js';
import { findQuotations } from '../document/quotations.js';
import { type Claim, claimsOf } from './claims.js';
import { ENDS_WITH_COLON } from './condition-tracker.js';
import { type Statements, readStatements, type Statement } from './statements.js';
import { rangeAt } from '../ranges.js';
import { plain, wordingOf, wordsOf } from './wording.js';

/** A sentence that tells the model what to do. */
export interface Instruction extends Statement {
  /** The weakest among its checks. */
  enforcement: Enforcement;
  /** Equal for two sentences that differ only in case, emphasis, punctuation or an opening "always". */
  wording: string;
}

export interface Analysis extends Statements {
  text: string;
  constraints: Instruction[];
  claims: Claim[];
}

const RUN_IN_HEADING = /^\*\*[^*]{1,40}(?:\*\*:|:\*\*) +/;
const WEAKEST_FIRST: Enforcement[] = ['unverified', 'agent', 'deterministic'];

function normalise(text: string): string {
  const sentence = plain(text.replace(RUN_IN_HEADING, ''));
  const { forbids, requires } = wordingOf(sentence);
  const stance = forbids.test(sentence) ? sentence.replace(forbids, 'never ') : sentence.replace(requires, '');
  return [wordsOf(stance), ...findQuotations(text), ...(text.match(/[<>≤≥]/g) ?? [])].join('\n');
}

export function analyse(text: string): Analysis {
  const reading = readStatements(text);
  const checks = constraintsOf(readDocument(text));
  const enforcements = new Map<Statement | undefined, Enforcement[]>();
  for (const { from, check } of checks) {
    const statement = rangeAt(reading.statements, from);
    enforcements.set(statement, [...new Set([...(enforcements.get(statement) ?? []), check.enforcement])]);
  }
  const constraints = reading.statements.flatMap((statement) => {
    const found = enforcements.get(statement);
    const introducesList = ENDS_WITH_COLON.test(statement.text);
    if (!found && (introducesList || !wordingOf(statement.prose).order.test(plain(statement.prose)))) return [];
    const enforcement = WEAKEST_FIRST.find((level) => found?.includes(level)) ?? 'agent';
    return { ...statement, enforcement, wording: normalise(statement.text) };
  });
  return { ...reading, text, constraints, claims: claimsOf(reading.statements, checks) };
}
