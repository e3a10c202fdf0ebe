import type { Range } from '../../offsets.js';
import { type Document, perDocument } from '../../document/index.js';
import { withoutMasks } from '../../document/mask.js';
import { findQuotations, replaceQuotations } from '../../document/quotations.js';
import type { Sentence } from '../../document/types.js';
import { lazy } from '../../patterns.js';
import { rangeAt } from '../../ranges.js';
import { constraintsOf } from '../index.js';
import type { Constraint } from '../types.js';
import { ConditionTracker, join } from './condition-tracker.js';
import { limitOf, sectionsOf } from './sections.js';
import { plain, wordingOf, wordsOf } from '../wording.js';

/**
 * When a sentence applies, and to what. Two constraints are compared only where these are equal, and whatever is not
 * understood makes them differ: a missed conflict costs less than a false one.
 */
interface Occasion {
  /** Its section, and the conditions that govern it. */
  occasion: string;
  /** The piece of work that it describes; empty for the whole reply. */
  piece: string;
}

/** A sentence of a prompt, with its constraints. */
export interface Statement extends Range, Occasion {
  text: string;
  /** The text as a `Wording` reads it. */
  words: string;
  /** The text with its code and quotations blanked out. */
  prose: string;
  /** What else it is about. */
  subject: () => string;
  /** What it takes over from the sentences before it. */
  inherited: Occasion;
  /** It asks for the reply as a whole. */
  isTask: boolean;
  /** Where its list item starts, if it stands in one. */
  item: number | undefined;
  /** The fewest characters to a word of its language. */
  wordLength: number;
  constraints: Constraint[];
}

type Placed = Pick<Statement, 'from' | 'to' | 'inherited' | 'isTask' | 'item'>;

const LEADING_LABEL = /^([^:：]{1,60})[:：](?!["”」])\s*\S/;
const CROSSED_OUT = /^(?:❌|✗|✘|🚫|⛔)/;

const NO_SUBJECT = (): string => '';

function settingOf(
  sentence: string,
  words: string,
  { inherited, isTask }: Placed,
): Occasion & Pick<Statement, 'subject'> {
  if (isTask) return { ...inherited, subject: NO_SUBJECT };
  const text = replaceQuotations(words, ' ');
  const wording = wordingOf(text);
  const subject = lazy(() => wordsOf(text.replace(wording.measures, ' ').replace(wording.general, ' ')));
  if (wording.role.test(text)) return { ...inherited, subject };
  const label = LEADING_LABEL.exec(words)?.[1];
  const cue = text.search(wording.condition);
  const condition = cue < 0 ? '' : join(text.slice(cue).split(/[,，]/)[0]!, ...findQuotations(sentence));
  const occasion = join(
    inherited.occasion,
    label && !(label.includes(' ') && wording.order.test(label)) ? limitOf(label) : '',
    condition,
    CROSSED_OUT.test(text) ? 'not' : '',
  );
  const asks = wording.task.test(text);
  if ((asks || wording.piece.test(text)) && subject()) {
    return { occasion, piece: asks ? text : subject(), subject: wording.secondPiece.test(text) ? subject : NO_SUBJECT };
  }
  return { occasion, piece: inherited.piece && !wording.whole.test(text) ? inherited.piece : '', subject };
}

/** The statement that a text makes in a sentence's place. */
export function statementAt(place: Placed, text: string, constraints: Constraint[], prose = text): Statement {
  const { from, to, inherited, isTask, item } = place;
  const words = plain(text);
  const { occasion, piece, subject } = settingOf(text, words, place);
  const { wordLength } = wordingOf(words);
  return { from, to, text, words, prose, occasion, piece, subject, inherited, isTask, item, wordLength, constraints };
}

/** The sentence that asks for the reply as a whole: the prompt's only task, before any other instruction. */
function soleTask(sentences: Sentence[]): Sentence | undefined {
  const says = (sentence: Sentence, what: 'task' | 'role' | 'secondPiece') => {
    const text = plain(withoutMasks(sentence.text));
    return wordingOf(text)[what].test(text);
  };
  const first = sentences.find((sentence) => !says(sentence, 'role'));
  if (!first || !says(first, 'task') || says(first, 'secondPiece')) return undefined;
  return sentences.some((sentence) => sentence !== first && says(sentence, 'task')) ? undefined : first;
}

/** A prompt's sentences, each with its setting and its constraints. */
export const statementsOf = perDocument((document: Document): Statement[] => {
  const entries = sectionsOf(document).map((entry) => ({
    ...entry,
    sentences: entry.sentences.filter((sentence) => /[^\s\ue000-\ue002]/.test(sentence.text)),
  }));
  const task = soleTask(entries.flatMap(({ sentences }) => sentences));
  const conditions = new ConditionTracker();
  const statements: Statement[] = [];
  for (const entry of entries) {
    const { sentences } = entry;
    conditions.enter(entry);
    if (sentences.length === 0) conditions.recordName();
    for (const sentence of sentences) {
      // A table's cells belong to different columns, so none is compared with another.
      const cell = entry.block.kind === 'row' ? `@${sentence.from}` : '';
      const inherited = { occasion: conditions.occasion + cell, piece: conditions.piece };
      const place = {
        from: sentence.from,
        to: sentence.to,
        inherited,
        isTask: sentence === task,
        item: conditions.item,
      };
      const statement = statementAt(place, sentence.raw, [], withoutMasks(sentence.text));
      const previous = statements.at(-1);
      if (previous && wordingOf(statement.words).lifts.test(statement.words)) previous.occasion += `/@${previous.from}`;
      conditions.record(statement);
      statements.push(statement);
    }
  }
  for (const constraint of constraintsOf(document)) rangeAt(statements, constraint.from)?.constraints.push(constraint);
  return statements;
});
