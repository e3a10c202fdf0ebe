import { findQuotations } from '../document/quotations.js';
import { plain, wordingOf, wordsOf } from './wording.js';

/** One side of a choice: "always" or "never" for an act, "tabs" or "spaces" for indentation. */
export interface Stance {
  kind: 'stance';
  /** `do` is an order that does not say "always". */
  option: 'always' | 'do' | 'never' | (string & {});
  /** The stems of what the act is done to. Null for an either-or choice. */
  object: string[] | null;
  /** The act only puts its object in the reply. */
  puts?: boolean;
}

/** What a sentence takes a side on. Code counts as it is spelled: `any` is not `any[]`. */
export function stancesOf(text: string): (Stance & { on: string })[] {
  const sentence = plain(text);
  const { actOf, aside, exclusive, requires, stemsOf, order } = wordingOf(sentence);
  const act = /[?？:：]$/.test(sentence) ? null : actOf(sentence.replace(aside, ''));
  if (!act || !(act.forbidden || act.always || order.test(sentence))) return [];
  const literals = findQuotations(text).join();
  const action = wordsOf(sentence.replace(requires, ''));
  const choices = exclusive.flatMap((pattern) => {
    const match = act.forbidden ? null : pattern.exec(action);
    if (!match) return [];
    const on = pattern.source + action.slice(match[0].length) + literals;
    return { kind: 'stance' as const, on, option: match[1]!.replace('informal', 'casual'), object: null };
  });
  const option = act.forbidden ? 'never' : act.always ? 'always' : 'do';
  const on = `act ${act.verb} ${literals}`;
  return [{ kind: 'stance', on, option, object: stemsOf(act.object), puts: act.verb === '' }, ...choices];
}

/** A ban covers the same act and, if that is always asked for, a narrower one: "questions", "a follow-up question". */
function covers(ban: Stance, order: Stance): boolean {
  if (ban.option !== 'never' || order.option === 'never') return false;
  const [banned, asked] = [ban, order].map(({ object }) => ` ${object!.join(' ')} `) as [string, string];
  if (banned === asked) return !ban.puts || ban.object!.length > 0;
  if (order.option !== 'always') return false;
  // In "write comments in English", what follows the object says how it is done, if it is done.
  return ban.puts ? asked.endsWith(banned) && order.object!.length <= ban.object!.length + 2 : asked.startsWith(banned);
}

/** Whether two stances on one thing rule each other out. */
export const opposed = (a: Stance, b: Stance): boolean =>
  a.object === null ? a.option !== b.option : covers(a, b) || covers(b, a);
