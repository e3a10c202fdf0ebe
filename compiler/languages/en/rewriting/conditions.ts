// "Don't X unless Y" becomes "X only if Y". These checks find the spans whose words mean something else that way round.
import { replaceQuotations } from '../../../document/quotations.js';
import type { DraftDirective } from '../../rewriting.js';
import { anyWord } from './verbs.js';

/** A directive made of the author's own action and condition. */
const BOUNDED = /^(?<action>.+?) only (?<link>if|after|with) (?<condition>.+)$/;
/** These need the negation that the directive drops, or start a second clause that the condition may belong to. */
const NEEDS_NEGATION = anyWord(
  'anything anyone anybody anywhere ever either nor also just simply merely even too yet only further more again instead single if when while because where before after until unless without but and so beyond other',
);
const OPEN_CONDITION = /\botherwise\b|^and\b|[(;:—–]|\b(?:unless|until|without|then|instead)\b|, (?!or |and )/i;
const HAS_A_VERB =
  /\b(?:is|are|has|have|can|you|they|I|we|exists?|pass(?:es)?|holds)\b|^(?:the|a|an|that|this|your) (?:\S+ ){1,2}(?:\w+ly )?(?:ask|confirm|approve|respond|repl(?:y|ie)|say|agree|answer|provide|request|complete|finishe|succeed|return|give|accept)s\b|^\w+ing\b/i;
/** "Buy or sell" and "tags, links or ads" are one action. Any other list may hold a second, which the condition is not for. */
const TWO_VERBS = /^\w+ or \w+/;
const LIST_OF_THINGS = /^[^,]+?(?:, \S+(?: \S+s)?)*,? or (?:\S+ed |\S+-\S+ )?\S+s$/;
const ANY_ONE = /\bany\b(?! (?:\S+ ){0,2}(?:\w+s|code|text|content|information|data)\b)/i;
const MAX_ACTION_WORDS = 14;

/** "Cargo-cult" and "gold-plate" name a fault, which no condition makes right. */
const COINED_VERB = /^(?!(?:re|pre|auto|hand|hard|force)-)\w+-/i;

function isOneAction(action: string): boolean {
  if (COINED_VERB.test(action)) return false;
  if (NEEDS_NEGATION.test(action) || ANY_ONE.test(action) || /[(:;—–]/.test(action)) return false;
  const rest = action.replace(TWO_VERBS, 'x');
  const isPlain = !/,| or /.test(rest) || LIST_OF_THINGS.test(rest);
  return isPlain && action.split(' ').length <= MAX_ACTION_WORDS;
}

function unsoundBoundary({ span, directives }: DraftDirective): string | null {
  if (!/\b(?:unless|until|without|except)\b/i.test(span.text)) return null;
  const { action, link, condition } = BOUNDED.exec(directives[0]!.text)?.groups ?? {};
  if (!action || !condition || !isOneAction(replaceQuotations(action, 'x'))) {
    return 'its action would not read the same as an order';
  }
  const isClear = !OPEN_CONDITION.test(condition) && (link !== 'after' || HAS_A_VERB.test(condition));
  return isClear ? null : 'its condition would not read the same after "only"';
}

/** "Don't cite papers you haven't read" turns round only if its clause is single, and its verb one that can be wanted. */
const DOUBLE_NEGATIVE = /^(?<verb>\w+) only .+? (?<clause>(?:that|which|you|the user) .+)$/;
const UNWANTED = /^(?:skip|omit|drop|miss|break|waste|fake|pretend|force|overload|dump|spam)$/i;

function unsoundRestriction({ directives }: DraftDirective): string | null {
  const { verb, clause } = DOUBLE_NEGATIVE.exec(directives[0]!.text)?.groups ?? {};
  const isSingle = verb && clause && !NEEDS_NEGATION.test(clause) && !/[,(;:—–]| or | any /.test(clause);
  return isSingle && !UNWANTED.test(verb) ? null : 'it would not read the same without its negations';
}

/** Why the author's words would not survive being turned round, or null. A directive that can't be taken apart is refused. */
export function unsoundCondition(draft: DraftDirective): string | null {
  if (draft.traits.includes('bounded')) return unsoundBoundary(draft);
  return draft.traits.includes('restricted') ? unsoundRestriction(draft) : null;
}
