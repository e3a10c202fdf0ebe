import type { Part, Requirement } from '../../../schemas/check.js';
import type { Range } from '../../offsets.js';
import type { Passage, Sentence } from '../../document/types.js';

/** Some words with what they stand under. */
export type Governed = Passage & Pick<Sentence, 'leads'>;

/** How far a constraint reaches. */
export interface Reach {
  scope: string | null;
  part: Part | null;
  /** Its conditions and exceptions, nearest first. */
  limits: string[];
  soft: boolean;
}

/** A requirement, and the stretch of a clause that states it. */
export interface Match extends Range {
  requirement: Requirement;
}

/** A requirement, with the place in the prompt of its whole clause and, if they are fewer, of the words that state it. */
export type StatedRequirement = Match & Reach & { words?: Range };

/** What a language gives `extractChecks`. */
export interface CheckReader {
  /** The precise constraints in a prompt's sentences of this language. */
  read(sentences: Sentence[], prompt: string): StatedRequirement[];
  /** A sentence's clauses, without the words and marks between them. */
  clausesOf(sentence: Passage): Passage[];
  /** The setting that a sentence, and what it stands under, gives to the clause at `place` in the prompt. */
  settingOf(sentence: Governed, place: Range): Reach;
  /** Whether an order that is neither negative nor vague still sets a rule, rather than the task. */
  binds(order: string): boolean;
  /** The stretches of a sentence that bind and are shaped like an order, whatever their verb. */
  rulesIn(sentence: Sentence): Passage[];
  /** The clauses of a sentence that tell the model something to do. A task asks for the response itself. */
  instructionsIn(sentence: Sentence): (Passage & { isTask: boolean })[];
  /** Whether a clause still asks something of the response, once the words that were read are blanked out. */
  asksMore(rest: string, isTask: boolean): boolean;
}
