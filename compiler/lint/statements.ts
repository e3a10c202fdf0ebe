import type { Range } from '../offsets.js';
import { readDocument } from '../document/index.js';
import { withoutMasks } from '../document/mask.js';
import { findQuotations, replaceQuotations } from '../document/quotations.js';
import type { Sentence } from '../document/types.js';
import { ConditionTracker, join } from './condition-tracker.js';
import { limitOf, sectionsOf } from './sections.js';
import { plain, wordingOf, wordsOf } from './wording.js';

/**
 * When an instruction applies, and to what. Two instructions are compared only where these are equal, and whatever is
 * not understood makes them differ: a missed conflict costs less than a false one.
 */
export interface Setting {
  /** Its section, and the conditions that govern it. */
  occasion: string;
  /** The piece of work that it describes; empty for the whole reply. */
  piece: string;
  /** What else its sentence is about. */
  subject: string;
}

/** A sentence of a prompt. */
export interface Statement extends Range, Setting {
  text: string;
  /** The text with its code and quotations blanked out. */
  prose: string;
  /** What it takes over from the sentences before it. */
  inherited: Omit<Setting, 'subject'>;
  /** It asks for the reply as a whole. */
  isTask: boolean;
  /** Where its list item starts, if it stands in one. */
  item?: number;
}

export interface Statements {
  statements: Statement[];
  protected: Range[];
}

const LEADING_LABEL = /^([^:：]{1,60})[:：](?!["”」])\s*\S/;
const CROSSED_OUT = /^(?:❌|✗|✘|🚫|⛔)/;

/** A sentence's setting, given what it inherits. `isTask` says that it asks for the reply as a whole. */
export function settingOf(sentence: string, inherited: Statement['inherited'], isTask = false): Setting {
  const text = replaceQuotations(plain(sentence), ' ');
  const wording = wordingOf(text);
  const subject = wordsOf(text.replace(wording.measures, ' ').replace(wording.general, ' '));
  const label = limitOf(LEADING_LABEL.exec(plain(sentence))?.[1] ?? '');
  if (isTask) return { ...inherited, subject: '' };
  if (wording.role.test(text)) return { ...inherited, subject };
  const cue = text.search(wording.condition);
  const condition = cue < 0 ? '' : join(text.slice(cue).split(/[,，]/)[0]!, ...findQuotations(sentence));
  const occasion = join(inherited.occasion, label, condition, CROSSED_OUT.test(text) ? 'not' : '');
  const asks = wording.task.test(text);
  if (subject && (asks || wording.piece.test(text))) {
    return { occasion, piece: asks ? text : subject, subject: wording.secondPiece.test(text) ? subject : '' };
  }
  return { occasion, piece: wording.whole.test(text) ? '' : inherited.piece, subject };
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

/** A prompt's sentences, each with its setting. */
export function readStatements(text: string): Statements {
  const document = readDocument(text);
  const entries = sectionsOf(document).map((entry) => ({
    ...entry,
    sentences: entry.sentences.filter((sentence) => withoutMasks(sentence.text).trim()),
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
      const isTask = sentence === task;
      const setting = settingOf(sentence.raw, inherited, isTask);
      const statement = {
        from: sentence.from,
        to: sentence.to,
        text: sentence.raw,
        prose: withoutMasks(sentence.text),
        inherited,
        isTask,
        item: conditions.item,
        ...setting,
      };
      conditions.record(statement);
      statements.push(statement);
    }
  }
  return { statements, protected: document.protected };
}
