import type { Check, Requirement } from '../../schemas/check.js';
import { preciseChecks } from '../constraints/checks/precise.js';
import { offsetsOf, type Range } from '../offsets.js';
import { rangeAt } from '../ranges.js';
import { clash, formatExcludes } from './clashes.js';
import { opposed, type Stance, stancesOf } from './stances.js';
import type { Statement } from './statements.js';
import { pieceOf, type Product, productOf, type Sentence, subjectOf } from './subjects.js';
import { plain, wordingOf } from './wording.js';

/** Something that a prompt asks, in a form that can be compared. */
export interface Claim extends Range {
  /** Only claims on one topic, which includes their setting, can conflict. */
  topic: string;
  asks: Requirement | Stance;
  /** Equal for two claims on a topic that ask the same. */
  signature: string;
  /** It is compared with formats alone: "add a table of prices" rules out JSON, but not a ban on other tables. */
  againstFormats?: boolean;
  /** What it is about besides the reply. */
  subject: string;
  /** The fewest characters to a word of its language. */
  wordLength: number;
}

export type PlacedCheck = Range & { check: Check };

/** A text's checks, at UTF-16 offsets. */
export function placed(text: string, checks: Check[]): PlacedCheck[] {
  const offsets = offsetsOf(text);
  return checks.map((check) => ({ from: offsets.toUnit(check.start), to: offsets.toUnit(check.end), check }));
}

export const isComparable = ({ kind, priority, text }: Check): boolean =>
  kind !== 'rubric' && (priority === 'hard' || (kind === 'count' && wordingOf(text).target.test(plain(text))));

const topicOf = (...parts: (string | null)[]): string => parts.join('\n');

/** Some clause of it gives an order, or speaks of the reply. "Most files have under 100 lines" only reports. */
export function instructs(sentence: string): boolean {
  const { order, whole } = wordingOf(sentence);
  return plain(sentence)
    .split(/[,:;，：；] ?/)
    .some((clause) => order.test(clause) || whole.test(clause));
}

/** The claims that a check makes from within its sentence. */
function claimsOfCheck({ from, to, check }: PlacedCheck, sentence: Sentence, product: Product): Claim[] {
  if (!isComparable(check)) return [];
  const { start, end, text, enforcement, priority, scope, part, condition, ...stated } = check;
  const asks = priority === 'soft' ? { ...stated, approximate: true as const } : stated;
  const { occasion, inherited } = sentence;
  const words = plain(sentence.text);
  const { repliesAsData, lasting, container, inEveryReply, stemsOf, wordLength } = wordingOf(words);
  const subject = subjectOf(check, sentence, product);
  if (subject && !instructs(words)) return [];
  const claim = { from, to, asks, signature: JSON.stringify(asks), subject, wordLength };
  const when = topicOf(occasion, condition && plain(condition), pieceOf(sentence, product), part && `${part.which}`);
  if (asks.kind === 'format' || asks.kind === 'language') {
    // "Convert JSON to YAML" names two formats, and asks for neither as such.
    if (!subject || (!scope && repliesAsData.test(words))) return [{ ...claim, topic: topicOf(when, '') }];
    if (!scope) return [];
  }
  // A name in code says what the sentence is about, unless it is the very thing asked for.
  const names = (sentence.text.match(/`[^`]+`/g) ?? []).filter(
    (name) => !claim.signature.includes(JSON.stringify(name).slice(2, -2)),
  );
  const own = { ...claim, topic: topicOf(when, subject + names.join('')) };
  const isInReply = !condition && !lasting.test(words) && !container.test(words);
  if (!subject || !isInReply || !('min' in asks) || !asks.min) return [own];
  const named = plain(scope ?? '');
  if (inEveryReply.test(named) && subject.split(' ').every((stem) => stemsOf(named).includes(stem))) {
    // What each piece must have, the reply must have too.
    const floor = { ...asks, max: null };
    return [own, { ...claim, asks: floor, signature: JSON.stringify(floor), topic: topicOf(occasion, '', '', '', '') }];
  }
  if (asks.kind !== 'count') return [own];
  return [own, { ...claim, topic: topicOf(inherited.occasion, '', inherited.piece, '', ''), againstFormats: true }];
}

/** The claims of one sentence: those of its checks, and the sides that it takes. */
export function claimsIn(sentence: Sentence & Range, checks: readonly PlacedCheck[], product: Product): Claim[] {
  const { from, to, text, occasion, subject } = sentence;
  const stances = stancesOf(text).map(({ on, ...asks }) => ({
    from,
    to,
    topic: topicOf(occasion, pieceOf(sentence, product), on),
    asks,
    signature: JSON.stringify(asks),
    subject,
    wordLength: 1,
  }));
  return [...checks.flatMap((check) => claimsOfCheck(check, sentence, product)), ...stances];
}

function checksOfFact({ from, to, text }: Statement): PlacedCheck[] {
  const order = wordingOf(text).asOrder(text);
  return order === text ? [] : preciseChecks(order).map((check) => ({ from, to, check }));
}

/** Every claim of a prompt, in order. */
export function claimsOf(statements: readonly Statement[], checks: readonly PlacedCheck[]): Claim[] {
  const product = productOf(statements);
  const checksIn = new Map<Statement | undefined, PlacedCheck[]>(statements.map((statement) => [statement, []]));
  for (const check of checks) checksIn.get(rangeAt(statements, check.from))?.push(check);
  return statements.flatMap((statement) => {
    const own = checksIn.get(statement)!;
    return claimsIn(statement, own.some(({ check }) => isComparable(check)) ? own : checksOfFact(statement), product);
  });
}

/** Whether no reply can meet two claims on one topic. */
export function conflict(a: Claim, b: Claim): boolean {
  if (a.asks.kind === 'stance' && b.asks.kind === 'stance') return opposed(a.asks, b.asks);
  if (a.asks.kind === 'stance' || b.asks.kind === 'stance') return false;
  if (a.againstFormats) return b.asks.kind === 'format' && formatExcludes(b.asks, a.asks);
  if (b.againstFormats) return conflict(b, a);
  return clash(a.asks, b.asks, Math.min(a.wordLength, b.wordLength));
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
