import { findQuotations } from '../document/quotations.js';
import type { Deed } from '../languages/lint-wording.js';
import type { Constraint } from './types.js';
import { plain, wordingOf, wordsOf } from './wording.js';

/** One side of a choice: "always" or "never" for a deed, "tabs" or "spaces" for indentation. */
export interface Act {
  kind: 'act';
  /** Equal for the acts that belong to one choice. */
  choice: string;
  /** `do` is an order that does not say "always". */
  option: 'always' | 'do' | 'never' | (string & {});
  /** The stems of what is acted on, each between spaces. Null for an either-or choice. */
  object: string | null;
  /** It only puts its object in the reply. */
  puts?: boolean;
  sense?: Deed['sense'];
  /** It is one clause of several, and the others may limit it. */
  isClause?: boolean;
}

/** What a constraint orders or forbids, in the `text` of its clause or of its whole sentence. Code counts as it is spelled. */
export function actsOf({ polarity, strength }: Constraint, text: string, isClause: boolean): Act[] {
  const words = plain(text);
  if (strength === 'PREFER_NOT' || /[?？:：]$/.test(words)) return [];
  const { deedOf, aside, exclusive, requires, stemsOf } = wordingOf(words);
  const forbids = polarity === 'forbids';
  const deed = deedOf(words.replace(aside, ''), forbids);
  if (!deed) return [];
  const literals = findQuotations(text).join();
  const option = forbids || deed.omits ? 'never' : deed.always ? 'always' : 'do';
  const object = ['', ...stemsOf(deed.object), ''].join(' ');
  const { verb, sense } = deed;
  const acts: Act[] = [{ kind: 'act', choice: `${verb} ${literals}`, option, object, puts: !verb, sense, isClause }];
  // To greet is to put a greeting in the reply.
  if (verb && !object.trim()) acts.push({ ...acts[0]!, choice: ` ${literals}`, object: ` ${verb} `, puts: true });
  const action = option === 'never' || isClause ? '' : wordsOf(words.replace(requires, ''));
  exclusive.forEach((pattern, index) => {
    const match = pattern.exec(action);
    const choice = match && `${index}${action.slice(match[0].length)}${literals}`;
    if (choice) acts.push({ kind: 'act', choice, option: match[1]!.replace('informal', 'casual'), object: null });
  });
  return acts;
}
