import type { Check, Requirement } from '../../schemas/check.js';

import { offsetsOf, type Range } from '../offsets.js';
import { clash, formatExcludes } from './clashes.js';
import { findQuotations } from '../document/quotations.js';
import { limitOf } from './sections.js';
import { type Setting, type Statement } from './statements.js';
import { rangeAt } from '../ranges.js';
import { plain, wordingOf, wordsOf } from './wording.js';

/** One side of a choice: "always" or "never" for an action, "tabs" or "spaces" for indentation. */
interface Stance {
  kind: 'stance';
  option: string;
}

/** Something that a prompt asks, in a form that can be compared. */
export interface Claim extends Range {
  /** Only claims on one topic, which includes their setting, can conflict. */
  topic: string;
  asks: Requirement | Stance;
  /** Equal for two claims on a topic that ask the same. */
  signature: string;
  /** It is compared with formats alone: "add a table of prices" rules out JSON, but not a ban on other tables. */
  againstFormats?: boolean;
}

type Sentence = Setting & Pick<Statement, 'text' | 'inherited'>;

export type PlacedCheck = Range & { check: Check };

/** A text's checks, at UTF-16 offsets. */
export function placed(text: string, checks: Check[]): PlacedCheck[] {
  const offsets = offsetsOf(text);
  return checks.map((check) => ({ from: offsets.toUnit(check.start), to: offsets.toUnit(check.end), check }));
}

export const isComparable = ({ kind, priority }: Check): boolean => kind !== 'rubric' && priority === 'hard';

const topicOf = (...parts: (string | null)[]): string => parts.join('\n');

/** The claims that a check makes from within its sentence. */
export function claimsOfCheck({ from, to, check }: PlacedCheck, sentence: Sentence): Claim[] {
  if (!isComparable(check)) return [];
  const { start, end, text, enforcement, priority, scope, part, condition, ...asks } = check;
  const { occasion, piece, subject, inherited } = sentence;
  const words = plain(sentence.text);
  const wording = wordingOf(words);
  const claim = { from, to, asks, signature: JSON.stringify(asks) };
  const when = topicOf(occasion, condition && plain(condition), piece, scope && limitOf(scope));
  if (asks.kind === 'format' || asks.kind === 'language') {
    // "Convert JSON to YAML" names two formats, and asks for neither as such.
    return !subject || wording.repliesAsData.test(words) ? [{ ...claim, topic: topicOf(when, '', '') }] : [];
  }
  // A name in code says what the sentence is about, unless it is the very thing asked for.
  const names = (sentence.text.match(/`[^`]+`/g) ?? []).filter(
    (name) => !claim.signature.includes(JSON.stringify(name).slice(2, -2)),
  );
  const own = {
    ...claim,
    topic: topicOf(when, subject + names.join(''), asks.kind === 'phrase' ? asks.phrase.toLowerCase() : ''),
  };
  const isInReply = !condition && !wording.lasting.test(words) && !wording.container.test(words);
  if (!subject || asks.kind !== 'count' || !isInReply) return [own];
  return [own, { ...claim, topic: topicOf(inherited.occasion, '', inherited.piece, '', '', ''), againstFormats: true }];
}

/** What a sentence takes a side on. Code counts as it is spelled: `any` is not `any[]`. */
function stancesOf({ from, to, text, occasion, piece }: Statement): Claim[] {
  const sentence = plain(text);
  const wording = wordingOf(sentence);
  if (!wording.order.test(sentence)) return [];
  const forbidden = wording.forbids.test(sentence);
  const action = wordsOf(sentence.replace(forbidden ? wording.forbids : wording.requires, ''));
  const stance = (on: string, option: string): Claim => ({
    from,
    to,
    topic: topicOf(occasion, piece, on, ...findQuotations(text)),
    asks: { kind: 'stance', option },
    signature: option,
  });
  const choices = wording.exclusive.flatMap((pattern) => {
    const match = forbidden ? null : pattern.exec(action);
    return match ? stance(pattern.source + action.slice(match[0].length), match[1]!.replace('informal', 'casual')) : [];
  });
  return [stance(action, forbidden ? 'never' : 'always'), ...choices];
}

/** Every claim of a prompt, in order. */
export function claimsOf(statements: readonly Statement[], checks: readonly PlacedCheck[]): Claim[] {
  const checked = checks.flatMap((check) => {
    const statement = rangeAt(statements, check.from);
    return statement ? claimsOfCheck(check, statement) : [];
  });
  return [...checked, ...statements.flatMap(stancesOf)].sort((a, b) => a.from - b.from);
}

export function conflict(a: Claim, b: Claim): boolean {
  if (a.asks.kind === 'stance' || b.asks.kind === 'stance') return a.signature !== b.signature;
  if (a.againstFormats) return b.asks.kind === 'format' && formatExcludes(b.asks, a.asks);
  if (b.againstFormats) return conflict(b, a);
  return clash(a.asks, b.asks);
}

/** More different claims on one topic than this are not kept, so that comparing stays linear in any prompt. */
const MAX_PER_TOPIC = 64;

/** Claims by topic. Of those that ask the same it keeps two, so that one is left when the other is being replaced. */
export class ClaimIndex<T extends Claim> {
  private readonly topics = new Map<string, T[]>();

  on(topic: string): readonly T[] {
    return this.topics.get(topic) ?? [];
  }

  add(claim: T): void {
    const claims = this.topics.get(claim.topic) ?? [];
    const same = claims.filter(
      (other) => other.signature === claim.signature && other.againstFormats === claim.againstFormats,
    );
    if (same.length < 2 && claims.length < MAX_PER_TOPIC) claims.push(claim);
    this.topics.set(claim.topic, claims);
  }
}
