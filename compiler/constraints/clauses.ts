import type { Range } from '../offsets.js';
import type { Grammar } from '../languages/grammar.js';
import { ASIDE, isLetterAt, matchAt, matchFrom, startsAt } from '../patterns.js';

/** A clause that may be a span. One of type `order` has no cue. */
export interface ClauseShape extends Range {
  type: 'N' | 'V' | 'order';
  /** It has no verb of command, as in "no tables" and "short and friendly". */
  isFragment: boolean;
}

const BRACKETED = /\((?<![a-z\d]\()(?:[^()]|\([^()]*\))*\)|（[^（）]*）/g;
// The leading class lets the engine skip quickly to a place where one might be.
const STOP =
  /[;；：:—→=–-](?:(?<=[;；：→])|(?<=[^ ]:)(?![\d/:])|(?<=—)—*|(?<==)>|(?<= [–-])[->]?(?= )|(?<=[a-z]-)-(?=[a-z]))/g;
const ARROW = /→|[=-]>/y;
const FILLER = /(?:\d\ufe0f?\u20e3)?[^\p{L}\d\x80-\x82$%@#./[<]*/uy;
/** Final punctuation and emoji, read one UTF-16 unit at a time from the end. */
const TRAILING =
  /[ .,;:!?…。，；：！？、|）~\u2600-\u27bf\ud83c-\ud83e]|\ufe0f|\u200d|(?<=[\ud83c-\ud83e])[\udc00-\udfff]/y;
/** Nothing longer is one constraint, and the bound keeps the work on each clause constant. */
const LONGEST_CLAUSE = 600;
const LONGEST_TITLE = 30;
/** An aside of one word is a tag, such as "(critical)". */
const TAG = /^[a-z]+$/;

const isColon = (char: string | undefined): boolean => char === ':' || char === '：';

/** Walks through one sentence, clause by clause. */
class SentenceReader {
  readonly found: ClauseShape[] = [];
  /** The sentence with its asides masked. */
  private readonly words: string;
  private readonly asides: Range[] = [];
  private readonly mayProhibit: boolean;
  private nextAside = 0;
  private stop: Range = { from: -1, to: -1 };
  /** What the clause before was, which a clause with no subject of its own inherits. */
  private mood: 'order' | 'statement' | 'embedded' | null = null;

  constructor(
    private readonly sentence: string,
    private readonly grammar: Grammar,
    /** The clause before describes something, so that "no fees" goes on describing it. */
    private isDescribing = false,
  ) {
    this.words = sentence.includes('(') || sentence.includes('（') ? this.maskAsides() : sentence;
    this.mayProhibit = grammar.negative.cue.test(sentence);
    const last = sentence.at(-1);
    const isQuestion = (last === '?' || last === '？') && !grammar.clauses.request.test(sentence);
    if (!isQuestion) for (let at = 0; at < sentence.length;) at = this.readClause(at);
    this.readAsides(sentence.length);
  }

  private maskAsides(): string {
    return this.sentence.replace(BRACKETED, (aside: string, from: number) => {
      this.asides.push({ from, to: from + aside.length });
      return ASIDE.repeat(aside.length);
    });
  }

  /** Reads the clause at or after `at`, and returns where the next may start. */
  private readClause(at: number): number {
    const { clauses, negative } = this.grammar;
    const inherits = this.inherits(at);
    const from = this.skipLeadIn(at);
    if (from >= this.words.length) return from;
    if (startsAt(clauses.condition, this.words, from)) return this.skipCondition(from);
    const cue = this.mayProhibit ? matchAt(negative.opening, this.words, from) : -1;
    const end = this.endOf(from + Math.max(cue, 1), cue >= 0 ? from : null);
    const range = this.trimmed({ from, to: end.from }, cue >= 0);
    const clause = this.words.slice(range.from, range.to);
    if (inherits || clause.length > LONGEST_CLAUSE) return end.to;
    if (cue < 0 && end.to < this.words.length && clauses.report.test(clause)) return this.abandon();
    // In "no match → stop" the first clause is a condition.
    if (cue >= 0 && startsAt(ARROW, this.words, end.from) && negative.fragment.test(clause)) return end.to;
    if (cue >= 0 || (this.mayProhibit && negative.whole.test(clause))) this.readNegative(clause, range, cue);
    else this.readPositive(clause, range, at === 0 && isColon(this.words[end.from]));
    return end.to;
  }

  private readNegative(clause: string, range: Range, cue: number): void {
    const { fragment, unwanted, idiom } = this.grammar.negative;
    const isFragment = fragment.test(clause);
    if (isFragment && this.isDescribing && !unwanted.test(clause)) return;
    if (clause.length > cue && !idiom.test(clause)) this.add('N', range, isFragment);
    this.mood = 'order';
    this.isDescribing = false;
  }

  private inherits(at: number): boolean {
    const { sameSubject, sameEmbedding } = this.grammar.clauses;
    if (this.mood === 'embedded') return startsAt(sameEmbedding, this.words, at);
    return this.mood === 'statement' && startsAt(sameSubject, this.words, at);
  }

  private readPositive(clause: string, range: Range, isLabel: boolean): void {
    const { clauses, negative } = this.grammar;
    const isOrder = clauses.isOrder(clause);
    if (isOrder) this.mood = 'order';
    else if (clauses.statement.test(clause)) this.mood = 'statement';
    const phrase = this.mayProhibit && this.mood === 'order' ? negative.phrase.exec(clause) : null;
    const head = phrase ? this.trimmed({ from: range.from, to: range.from + phrase.index }, false) : range;
    const words = clause.slice(0, head.to - head.from);
    const embedded = isOrder ? words.search(clauses.embeds) : -1;
    const isTitle = isLabel && !isOrder && words.length < LONGEST_TITLE;
    const length = isTitle ? 0 : isOrder ? this.vagueLength(words, embedded) : this.styleLength(words, head.from);
    if (length > 0) this.add('V', this.trimmed({ from: head.from, to: head.from + length }, false), !isOrder);
    else if (isOrder) this.add('order', head);
    if (embedded >= 0) this.mood = 'embedded';
    this.isDescribing =
      this.mayProhibit && !isLabel && length === 0 && this.mood !== 'order' && !clauses.restricts.test(clause);
    if (phrase && !negative.idiom.test(clause.slice(phrase.index))) {
      this.add('N', { from: range.from + phrase.index, to: range.to }, !isOrder);
    }
  }

  /** How much of a clause that is no order sets a style: all or none. */
  private styleLength(words: string, from: number): number {
    const { style, describes } = this.grammar.vague;
    const mayDescribe = this.mood === null || this.mood === 'order';
    const before = this.words.slice(Math.max(0, from - LONGEST_TITLE), from);
    return style.test(words) || (mayDescribe && describes(words, before)) ? words.length : 0;
  }

  /** How much of an order is a vague span: none, unless a vague word starts before any `embedded` clause. */
  private vagueLength(words: string, embedded: number): number {
    const { cueIn, exempt, tail } = this.grammar.vague;
    const cue = cueIn(words);
    if (cue < 0 || (embedded >= 0 && cue >= embedded) || exempt.test(words)) return 0;
    const end = words.search(tail);
    // A vague word in a purpose describes the goal, and asks for nothing.
    return end < 0 ? words.length : end > cue ? end : 0;
  }

  private abandon(): number {
    this.nextAside = this.asides.length;
    return this.words.length;
  }

  private add(type: ClauseShape['type'], { from, to }: Range, isFragment = false): void {
    if (from >= to) return;
    this.readAsides(from);
    const holdsAside = (this.asides[this.nextAside]?.from ?? to) < to;
    if (type === 'order' && holdsAside) return;
    this.found.push({ type, from, to, isFragment });
    this.skipAsides(to);
  }

  private skipAsides(limit: number): void {
    while ((this.asides[this.nextAside]?.from ?? limit) < limit) this.nextAside++;
  }

  /** Reads each aside before `limit` that no span took in, as a sentence of its own. */
  private readAsides(limit: number): void {
    for (let aside; (aside = this.asides[this.nextAside]) && aside.to <= limit; this.nextAside++) {
      const offset = aside.from + 1;
      const inner = this.sentence.slice(offset, aside.to - 1);
      const isRemark = TAG.test(inner) || this.grammar.clauses.remark.test(inner);
      if (this.mood === 'statement' || isRemark || this.spellsOut(aside)) continue;
      for (const found of new SentenceReader(inner, this.grammar, this.isDescribing).found) {
        if (found.type === 'V' && found.isFragment) continue;
        this.found.push({ ...found, from: offset + found.from, to: offset + found.to });
      }
    }
  }

  /** Whether an aside gives the words of the acronym before it: "DRY (don't repeat yourself)". */
  private spellsOut({ from, to }: Range): boolean {
    const initials = this.sentence.slice(from + 1, to - 1).replace(/(\S)\S* ?/g, '$1');
    return initials.length > 2 && this.sentence.slice(Math.max(0, from - 8), from).includes(initials);
  }

  private skipLeadIn(start: number): number {
    let at = start;
    for (let length = 1; length > 0; at += Math.max(length, 0)) {
      if (this.words[at] === ' ' && isLetterAt(this.words, at + 1)) at++;
      if (!isLetterAt(this.words, at)) at += matchAt(FILLER, this.words, at);
      while (this.words[at] === ASIDE) at++;
      length = this.words[at] === ' ' ? 1 : matchAt(this.grammar.clauses.leadIn, this.words, at);
    }
    return at;
  }

  private skipCondition(from: number): number {
    const stop = this.stopAfter(from);
    const reach = this.words.slice(from, Math.min(stop.from, from + LONGEST_CLAUSE));
    const main = matchFrom(this.grammar.clauses.consequence, reach, 1);
    this.mood = null;
    if (!main && this.grammar.clauses.report.test(reach)) return this.abandon();
    const end = main ? from + main.index + main[0].length : stop.to;
    this.readAsides(from);
    this.skipAsides(end);
    return end;
  }

  /** The next semicolon, colon or dash. It is remembered, so that a long sentence is searched once. */
  private stopAfter(at: number): Range {
    if (this.stop.from >= at) return this.stop;
    const match = matchFrom(STOP, this.words, at);
    const from = match?.index ?? this.words.length;
    return (this.stop = { from, to: from + (match?.[0].length ?? 0) });
  }

  /** The gap after the clause that holds `start`. `prohibition` is where that clause began, if it is negative. */
  private endOf(start: number, prohibition: number | null): Range {
    for (let at = start; ;) {
      const stop = this.stopAfter(at);
      const joint = this.jointBetween(at, stop.from, prohibition !== null);
      if (joint !== null) return { from: joint, to: joint };
      if (stop.from === stop.to || !this.runsPast(stop, prohibition)) return stop;
      at = stop.to;
    }
  }

  private jointBetween(from: number, to: number, isNegative: boolean): number | null {
    const { joint, continuation, sharedCue, isFresh } = this.grammar.clauses;
    const stretch = this.words.slice(0, to);
    for (let at = from, match; (match = matchFrom(joint, stretch, at)); at = match.index + match[0].length) {
      if (!isFresh(stretch, match.index) || startsAt(continuation, stretch, match.index)) continue;
      if (!isNegative || !startsAt(sharedCue, stretch, match.index)) return match.index;
    }
    return null;
  }

  private runsPast(stop: Range, prohibition: number | null): boolean {
    const { exception, announcesList } = this.grammar.clauses;
    const next = stop.to + matchAt(FILLER, this.words, stop.to);
    if (startsAt(exception, this.words, next)) return true;
    if (prohibition === null || !isColon(this.words[stop.from])) return false;
    return announcesList.test(this.words.slice(Math.max(prohibition, stop.from - 80), stop.from));
  }

  /** Drops final punctuation, and a final aside unless it narrows the clause. */
  private trimmed({ from, to: end }: Range, isNegative: boolean): Range {
    const { exception, remark, isOrder } = this.grammar.clauses;
    let to = end;
    for (;;) {
      while (to > from && this.endsInPunctuation(from, to)) to--;
      let start = to;
      while (start > from && this.words[start - 1] === ASIDE) start--;
      if (start === to) return { from, to };
      const inner = this.sentence.slice(start + 1, to - 1);
      const explains = remark.test(inner) || isOrder(inner) || startsAt(this.grammar.negative.opening, inner, 0);
      if (startsAt(exception, inner, 0) || (isNegative && !explains)) return { from, to };
      to = start;
    }
  }

  /** The bracket of a name such as `eval()` is no punctuation. */
  private endsInPunctuation(from: number, to: number): boolean {
    const last = this.words[to - 1];
    if (last === ')') return !/\([^()]*$/.test(this.words.slice(Math.max(from, to - 80), to - 1));
    return last === '.' || (!isLetterAt(this.words, to - 1) && startsAt(TRAILING, this.words, to - 1));
  }
}

/** The clauses of a sentence that prohibit, are vague or give an order, in order. */
export const candidatesIn = (sentence: string, grammar: Grammar): ClauseShape[] =>
  new SentenceReader(sentence, grammar).found;
