// Two constraints are compared only if they are filed under one topic: the same occasion, piece of work and subject.
import type { Requirement } from '../../schemas/check.js';
import { type Act, actsOf } from '../constraints/acts.js';
import type { Statement } from '../constraints/statements/index.js';
import type { Constraint } from '../constraints/types.js';
import { plain, wordingOf } from '../constraints/wording.js';
import type { Range } from '../offsets.js';
import { isNamedPiece } from '../verify/measures.js';
import { clash, formatExcludes } from './clashes.js';
import { pieceOf, type Product, subjectOf } from './subjects.js';

/** A constraint under one of its topics, at the place that a finding names. */
export interface Filed extends Range {
  statement: Statement;
  topic: string;
  asks: Requirement | Act;
  /** Equal for two on a topic that ask the same. */
  signature: string;
  /** It is compared with formats alone: "add a table of prices" rules out JSON, but not a ban on other tables. */
  againstFormats?: boolean;
  /** What it is about besides the reply. */
  subject: string;
}

const topicOf = (...parts: (string | number | null)[]): string => parts.join('\n');

export const isComparable = ({ requirement: { kind }, soft, text }: Constraint): boolean =>
  kind !== 'rubric' && (!soft || (kind === 'count' && wordingOf(text).target.test(plain(text))));

/** Some clause of it gives an order, or speaks of the reply. "Most files have under 100 lines" only reports. */
export function instructs(words: string): boolean {
  const { order, obliges, whole } = wordingOf(words);
  return words
    .split(/[,:;，：；] ?/)
    .some((clause) => order.test(clause) || obliges.test(clause) || whole.test(clause));
}

function fileRequirement(constraint: Constraint, statement: Statement, product: Product): Filed[] {
  const { from, to, text, requirement, soft, scope, part, condition, exception } = constraint;
  const { occasion, inherited, words } = statement;
  const asks = soft ? { ...requirement, approximate: true as const } : requirement;
  const { repliesAsData, lasting, lifts, container, inEveryReply, puts, stemsOf } = wordingOf(words);
  const subject = subjectOf(constraint, statement, product);
  if (subject && !instructs(words)) return [];
  const signature = JSON.stringify(asks);
  const under = (topic: string): Filed => ({ from, to, statement, topic, asks, signature, subject });
  const limits = (condition ?? exception) ? plain(`${condition}, ${exception}`) : '';
  const rest = plain(statement.text.slice(statement.text.indexOf(text) + text.length));
  const when = topicOf(
    occasion,
    lifts.test(rest) ? rest : limits,
    pieceOf(statement, product),
    part && !isNamedPiece(part.unit) ? part.which : '',
  );
  if (asks.kind === 'format' || asks.kind === 'language') {
    // "Convert JSON to YAML" names two formats, and asks for neither as such.
    if (!subject || (!scope && repliesAsData.test(words))) return [under(topicOf(when, ''))];
    if (!scope) return [];
  }
  // A name in code says what the sentence is about, unless it is the very thing asked for.
  const names = statement.text
    .match(/`[^`]+`/g)
    ?.filter((name) => !signature.includes(JSON.stringify(name).slice(2, -2)));
  const own = under(topicOf(when, subject + (names?.join('') ?? '')));
  if (!subject || !('min' in asks) || !asks.min || limits || lasting.test(words) || container.test(words)) return [own];
  const named = plain(scope ?? '');
  const isInEach = inEveryReply.test(named) && subject.split(' ').every((stem) => stemsOf(named).includes(stem));
  const formats = { ...under(topicOf(inherited.occasion, '', inherited.piece, '', '')), againstFormats: true };
  if (isInEach || (puts.test(words) && !names?.length)) {
    // What a piece must have, the reply must have too.
    const floor = { ...asks, max: null };
    return [
      own,
      { ...under(topicOf(occasion, '', '', '', '')), asks: floor, signature: JSON.stringify(floor) },
      formats,
    ];
  }
  return [own, formats];
}

/** A sentence with one clause is read whole, so that no word of it that limits the clause is lost. */
function fileActs(statement: Statement, product: Product): Filed[] {
  const clauses = statement.constraints.filter(({ from }, index, all) => from !== all[index - 1]?.from);
  const isClause = clauses.length > 1;
  // "Add a disclaimer" is an act in the piece that came before it, though it names one of its own.
  const piece = pieceOf({ ...statement, piece: statement.piece && statement.inherited.piece }, product);
  return clauses.flatMap((constraint) => {
    const { from, to, text } = isClause ? constraint : statement;
    return actsOf(constraint, text, isClause).map((asks): Filed => {
      const scope = isClause ? topicOf(constraint.scope, ...constraint.limits).trim() : '';
      const topic = topicOf(statement.occasion + scope, piece, `act ${asks.choice}`);
      return {
        from,
        to,
        statement,
        topic,
        asks,
        signature: `${asks.option}${asks.object}${asks.isClause}${asks.sense}`,
        subject: '',
      };
    });
  });
}

/** A sentence's constraints under their topics: by what they measure, and by what they order or forbid. */
export const fileConstraints = (statement: Statement, product: Product): Filed[] => [
  ...statement.constraints.filter(isComparable).flatMap((one) => fileRequirement(one, statement, product)),
  ...fileActs(statement, product),
];

/** Whether no reply can meet two constraints on one topic. */
export function conflict(a: Filed, b: Filed): boolean {
  if (a.againstFormats) return b.asks.kind === 'format' && a.asks.kind !== 'act' && formatExcludes(b.asks, a.asks);
  if (b.againstFormats) return conflict(b, a);
  return clash(a.asks, b.asks, Math.min(a.statement.wordLength, b.statement.wordLength));
}

/** More different constraints on one topic than this are not kept, so that comparing stays linear in any prompt. */
const MAX_PER_TOPIC = 64;

/** Of those that ask the same it keeps two, so that one is left when the other is being replaced. */
export class TopicIndex<T extends Filed> {
  private readonly topics = new Map<string, T[]>();

  on(topic: string): readonly T[] {
    return this.topics.get(topic) ?? [];
  }

  add(filed: T): void {
    const kept = this.topics.get(filed.topic);
    if (!kept) return void this.topics.set(filed.topic, [filed]);
    if (kept.length >= MAX_PER_TOPIC) return;
    const same = kept.filter(
      (other) => other.signature === filed.signature && other.againstFormats === filed.againstFormats,
    );
    if (same.length < 2) kept.push(filed);
  }
}
