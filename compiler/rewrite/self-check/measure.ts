import type { Lexicon } from './lexicon.js';
import { hasNumber } from './numbers.js';
import { LITERAL, VARIABLE } from './mask-quotes.js';

/** Names that are literals without their quotes: max_tokens, src/index.ts, close(), --force, #ff8800. */
const BARE_LITERAL =
  /[a-z]_[a-z]|[a-z]{2}\.(?:[cm]?[jt]sx?|py|md|json|ya?ml|toml|txt|lock)\b|[a-z]\(\)|(?<!\S)--[a-z]|#[\da-f]{6}\b/;
const CLAUSE_END = /[;:。!?()]|\.(?: |$)/;

/** Whether a directive, in its own voice and with numbers in digits, gives a third party something to check. */
export function isMeasurable(voice: string, lexicon: Lexicon): boolean {
  return (
    voice.includes(LITERAL) ||
    hasNumber(voice.replace(lexicon.idleNumber, ' ')) ||
    (lexicon.format.test(voice) && lexicon.format.test(voice.replace(lexicon.idleFormat, ' '))) ||
    BARE_LITERAL.test(voice) ||
    lexicon.boundary.test(voice) ||
    (voice.includes(VARIABLE) && lexicon.limitedVariable.test(voice)) ||
    voice.split(CLAUSE_END).some((clause) => restricts(clause, lexicon) || listsConcreteItems(clause, lexicon))
  );
}

function restricts(clause: string, { restriction, words }: Lexicon): boolean {
  const found = restriction?.exec(clause);
  const allowed = found ? clause.slice(found.index + found[0].length).trim() : '';
  return allowed !== '' && !words.restrictions!.isMatterOfTaste(allowed);
}

function listsConcreteItems(clause: string, lexicon: Lexicon): boolean {
  const { separator, longestItem, isOrder } = lexicon.words.lists;
  // Where lists have a mark of their own, a comma ends the list.
  const runs = separator === ',' ? [clause] : clause.split(',');
  return runs.some((run) => {
    const parts = run.split(separator);
    const items = parts
      .flatMap((part) => part.split(lexicon.joiner))
      .map((item) => item.trim())
      .filter(Boolean);
    const things = items.filter((item) => !lexicon.abstract.test(item.slice(-longestItem)));
    if (things.filter((item) => lexicon.concrete.test(item)).length >= 2) return true;
    // The first item carries the verb and the last the rest of the clause, so only those between must be short.
    const isList = parts.length >= 2 && items.slice(1, -1).some((item) => item.length <= longestItem);
    if (lexicon.pursuit.test(items[0] ?? '') || (isOrder && items.slice(1).every(isOrder))) return false;
    return isList && things.length >= 3 && things.length * 2 > items.length;
  });
}
