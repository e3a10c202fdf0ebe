import type { Enforcement } from '../../schemas/check.js';
import { ENDS_WITH_COLON } from '../constraints/statements/condition-tracker.js';
import { type Statement, statementsOf } from '../constraints/statements/index.js';
import { plain, wordingOf, wordsOf } from '../constraints/wording.js';
import { type Document, perDocument, readDocument } from '../document/index.js';
import { findQuotations } from '../document/quotations.js';
import type { Range } from '../offsets.js';
import { productOf } from './subjects.js';
import { type Filed, fileConstraints } from './topics.js';

/** A sentence that tells the model what to do. */
export interface Instruction extends Range {
  statement: Statement;
  /** The weakest among its constraints. */
  enforcement: Enforcement;
  /** Equal for two sentences that differ only in case, emphasis, punctuation or an opening "always". */
  wording: string;
}

/** What lint's rules and the map read of a prompt. */
export interface Analysis {
  text: string;
  document: Document;
  statements: Statement[];
  constraints: Instruction[];
  filed: Filed[];
}

const RUN_IN_HEADING = /^\*\*[^*]{1,40}(?:\*\*:|:\*\*) +/;
const WEAKEST_FIRST: Enforcement[] = ['unverified', 'agent', 'deterministic'];

function normalise({ text, words }: Statement): string {
  const sentence = RUN_IN_HEADING.test(text) ? plain(text.replace(RUN_IN_HEADING, '')) : words;
  const { forbids, requires } = wordingOf(sentence);
  const stance = forbids.test(sentence) ? sentence.replace(forbids, 'never ') : sentence.replace(requires, '');
  return [wordsOf(stance), ...findQuotations(text), ...(text.match(/[<>≤≥]/g) ?? [])].join('\n');
}

export function instructionOf(statement: Statement): Instruction | [] {
  const { from, to, text, constraints } = statement;
  const weakest = WEAKEST_FIRST.find((level) => constraints.some(({ enforcement }) => enforcement === level));
  if (!weakest && (constraints.length === 0 || ENDS_WITH_COLON.test(text))) return [];
  return { from, to, statement, enforcement: weakest ?? 'agent', wording: normalise(statement) };
}

export const filedOf = perDocument((document: Document): Filed[] => {
  const statements = statementsOf(document);
  const product = productOf(statements);
  return statements.flatMap((statement) => fileConstraints(statement, product));
});

export function analyse(text: string): Analysis {
  const document = readDocument(text);
  const statements = statementsOf(document);
  return { text, document, statements, constraints: statements.flatMap(instructionOf), filed: filedOf(document) };
}
