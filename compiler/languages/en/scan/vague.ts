import type { VaguePatterns } from '../../grammar.js';
import { anyOf, pattern, source, wordSet } from '../../../patterns.js';
import { wordSieve } from '../../../prefilter.js';
import { gap, word } from './phrases.js';
import * as qualities from './qualities.js';
import * as words from './words.js';

const DEGREE = `(?:(?:very|more|less|fairly|quite|extremely|super|really|highly|a bit|slightly|somewhat) )?`;
/** What follows an adjective that is the whole point of its clause, and describes no noun. */
const ALONE = source`(?![\w'-]| (?!and|but|in|about|with|when|yet|to|on|for|enough))`;
const WORD = /[a-z][a-z'‑-]*/g;
const NEXT_WORD = /^,? ([a-z][a-z'-]*)/;
const COMPOUND = /^(?:well-(?!known|being|formed)|easy[-‑]to[-‑]|ultra-(?:det|real))|-(?:friendly|appropriate|clear)$/;
/** Before a quality, these point at a thing that has it already. */
const POINTING = /^(?:the|following|how|whether|any|most)$/;
const DEMONSTRATIVE = /^(?:this|these|those)$/;
const CONDITION = /^(?:when|whenever|where|if|as)$/;
/** In an order of more words than these, an adjective or an adverb describes some detail of the task. */
const LONGEST_WITH_ATTRIBUTE = 14;
const LONGEST_WITH_ADVERB = 11;
const LONGEST_AFTER_ADVERB = 5;
const LONGEST_WITH_MEANS = 8;
const FARTHEST_FRAME = 10;
const JOINED = /^,? (?:and|but|yet) ([a-z-]+)/;
/** The words before the verb of an order. */
const PREAMBLE =
  /^(?:.{0,60}?\b(?:should|must|you to|needs? to|ha(?:s|ve) to) |you )?(?:(?:always|also|only|[a-z]{3,14}ly) (?<!apply ))*/;
/** An order that narrates the job. */
const NARRATED = /^(?:you(?:'ll| will| can)|your (?:[a-z]+ )?(?:task|job|goal|role) is) /;

function adverbOf(adjective: string): string {
  if (adjective.endsWith('ic')) return `${adjective}ally`;
  return adjective.replace(/le$|$/, 'ly').replace(/yly$/, 'ily');
}

const isCompound = (found: string): boolean => (found.includes('-') || found.includes('‑')) && COMPOUND.test(found);

/** Whether a verb is in a set, as it stands or as a habit: "writes". */
const isOneOf = (verbs: Set<string>, verb: string): boolean => verbs.has(verb) || verbs.has(verb.slice(0, -1));

/** A word in its clause. */
interface Position {
  found: string;
  /** The words before it, and the text after it. */
  before: string[];
  rest: string;
  clause: string;
  /** How many words the clause has. */
  length: number;
}

/** Decides whether a word sets a standard with no measure. A lookup costs far less than a regex of so many words. */
class Qualities {
  private readonly strong = wordSet(qualities.QUALITIES);
  private readonly weak = wordSet(qualities.PREDICATES);
  private readonly adverbs = wordSet(qualities.ADVERBS, Array.from(this.strong, adverbOf).join(' '));
  private readonly virtues = wordSet(qualities.VIRTUES);
  private readonly known = new Set([...this.strong, ...this.weak, ...this.adverbs, ...this.virtues]);
  private readonly mayHoldKnown = wordSieve(this.known);
  private readonly empty = wordSet(qualities.EMPTY_QUALITIES);
  private readonly pursuits = wordSet(qualities.PURSUITS);
  private readonly mannerVerbs = wordSet(qualities.MANNER_VERBS);
  private readonly supplyingVerbs = wordSet(qualities.SUPPLYING_VERBS);
  private readonly creatingVerbs = wordSet(words.CREATING_VERBS);
  private readonly styleNouns = wordSet(qualities.STYLE_NOUNS);
  private readonly degrees = wordSet(qualities.DEGREES);
  private readonly links = wordSet(qualities.LINKS);
  private readonly prepositions = wordSet(qualities.PREPOSITIONS);
  private readonly digressions = wordSet(qualities.DIGRESSIONS);
  private readonly afterPredicate = wordSet(qualities.AFTER_PREDICATE);
  private readonly otherSenses = wordSet(qualities.OTHER_SENSES);
  private readonly verbs = wordSet(words.VERBS, words.NOUN_VERBS);
  private readonly completed = wordSet(words.BEFORE_INFINITIVE);

  /** Where the first such word of an order starts, or -1. */
  firstIn(clause: string): number {
    if (!clause.includes('-') && !clause.includes('‑') && !this.mayHoldKnown(clause)) return -1;
    const all: string[] = clause.match(WORD) ?? [];
    if (!all.some((found) => this.has(found))) return -1;
    // An exception or a purpose makes a clause longer, and no less about its quality.
    const tail = all.findIndex((found, index) => found === 'unless' || this.opensPurpose(all, index));
    const length = tail < 0 ? all.length : tail;
    const before: string[] = [];
    let at = 0;
    for (const found of all) {
      const from = clause.indexOf(found, at);
      at = from + found.length;
      if (this.has(found) && this.isVague({ found, before, rest: clause.slice(at, at + 60), clause, length }))
        return from;
      before.push(found);
    }
    return -1;
  }

  /** How many words of a text are qualities. */
  countIn(text: string): number {
    return (text.match(WORD) ?? []).filter((found) => this.isAdjective(found)).length;
  }

  /** Whether the words so far have turned to a condition, a topic, a purpose or a clause about some noun. */
  digresses(before: string[]): boolean {
    return before.some((found, index) => {
      const [previous = '', next = ''] = [before[index - 1], before[index + 1]];
      if (found === 'to') return this.opensPurpose(before, index);
      if (found === 'while') return index > 0 && next !== '' && !next.endsWith('ing');
      return index > 0 && next !== '' && this.digressions.has(found) && !previous.endsWith('sure');
    });
  }

  private opensPurpose(all: string[], index: number): boolean {
    if (all[index] !== 'to') return false;
    const verb = all[index + 1] ?? '';
    return this.verbs.has(verb) && !this.links.has(verb) && !this.completed.has(all[index - 1] ?? '');
  }

  private has(found: string): boolean {
    return this.known.has(found) || isCompound(found);
  }

  private isAdjective(found: string): boolean {
    return this.strong.has(found) || this.weak.has(found) || isCompound(found);
  }

  private isVague(place: Position): boolean {
    const { found, before, rest } = place;
    const previous = before.at(-1) ?? '';
    const next = NEXT_WORD.exec(rest)?.[1] ?? '';
    if (POINTING.test(previous) || this.otherSenses.has(`${found}_${next}`) || this.digresses(before)) return false;
    if (this.adverbs.has(found)) return this.isManner(place);
    if (this.virtues.has(found)) return this.isPursued(before);
    const noun = this.nounAfter(rest);
    if (noun !== '') return !DEMONSTRATIVE.test(previous) && this.isAttribute(place, noun);
    // "Where appropriate" leaves the whole order to judgement.
    if (CONDITION.test(previous) && !rest.startsWith(' as ')) return this.strong.has(found);
    return before.some((verb) => isOneOf(this.links, verb)) || (previous === 'as' && before.length > 1);
  }

  /** A virtue is asked for if it is the object of a verb such as "prioritise", or comes right after "with". */
  private isPursued(before: string[]): boolean {
    const verb = before.findLastIndex((found) => isOneOf(this.pursuits, found));
    if (before[verb] === 'with') return verb === before.length - 1 && verb < 4;
    return verb >= 0 && !before.slice(verb + 2).some((found) => this.prepositions.has(found));
  }

  /** The noun that an adjective describes, past any more adjectives, or none if it is a predicate. */
  private nounAfter(rest: string): string {
    if (!/^,? [a-z]/.test(rest)) return '';
    const after = (rest.match(WORD) ?? []).slice(0, 6);
    const index = after.findIndex((next) => !this.isAdjective(next) && !/^(?:and|but|yet)$/.test(next));
    const noun = after[index] ?? '';
    const isPredicate = this.afterPredicate.has(noun) || !this.isAdjective(after[index - 1] ?? 'clear');
    return isPredicate || (rest.includes(`, ${noun}`) && !rest.includes(`, ${noun} `)) ? '' : noun;
  }

  /** "Simply list them" asks for no manner, "frequently used" describes a thing, and "carefully read…" gives a task. */
  private isManner({ found, before, rest, clause, length }: Position): boolean {
    if (found === 'well') return before.length > 0 && before.at(-1) !== 'as' && !rest.startsWith(',');
    if (found === 'simply') return before.length > 0 && !/^ (?!and|like|as)/.test(rest);
    if (/^(?:if|when)$/.test(before.at(-1) ?? '') || /^ [a-z]+ed\b/.test(rest) || NARRATED.test(clause)) return false;
    return length <= (before.length === 0 ? LONGEST_AFTER_ADVERB : LONGEST_WITH_ADVERB) || before.length === 1;
  }

  /** An adjective before a noun is the point of an order if it describes the verb's own object, or a style. */
  private isAttribute({ found, before, rest, clause, length }: Position, noun: string): boolean {
    const preamble = PREAMBLE.exec(clause)![0].match(WORD)?.length ?? 0;
    const [verb = '', ...between] = before.slice(preamble);
    const isMannerVerb = isOneOf(this.mannerVerbs, verb);
    const isOneThing = between.includes('a') || between.includes('an');
    if (this.styleNouns.has(noun) && !NARRATED.test(clause) && (isMannerVerb || between.includes('in'))) return true;
    if (length > LONGEST_WITH_ATTRIBUTE || NARRATED.test(clause)) return false;
    const isStrong =
      !this.weak.has(found) ||
      this.degrees.has(before.at(-1) ?? '') ||
      this.styleNouns.has(noun) ||
      this.has(JOINED.exec(rest)?.[1] ?? (rest.startsWith(',') ? NEXT_WORD.exec(rest)![1]! : ''));
    // "Format it with clear headings" asks for a manner, where "build a site with clear headings" gives a task.
    if (before.at(-1) === 'with')
      return isStrong && length <= LONGEST_WITH_MEANS && !isOneThing && !this.creatingVerbs.has(verb);
    const object = /^(?:on|for|in)$/.test(between[0] ?? '') ? between.slice(1) : between;
    if (!isStrong || object.length > 3 || object.includes('the') || object.some((word) => this.prepositions.has(word)))
      return false;
    return isMannerVerb || this.empty.has(found) || (!isOneThing && isOneOf(this.supplyingVerbs, verb));
  }
}

/** Turns of phrase that are vague whatever fills them. */
const frame = () => pattern`\b(?:
  ${word(words.VAGUE_PHRASES)}|
  (?:be|stay|remain|sound)(?<=(?:^|^(?:try|aim|remember) to |\byou (?:to|should|must) |^always )[a-z]+) (?=${DEGREE}
    (?!${word(words.FUNCTION_WORDS, words.CHECKABLE)})[a-z-]{3,20}(?<!ed|ly|ing|en)${ALONE}
  )|
  (?:should|must|(?:make|keep) (?:it|them|the [a-z]+)) (?:feel|sound|look(?! like| for| at| up)|read (?:like|as)|flow|stand out|pop|evoke|grab|inspire|exude)\b|
  (?:should|must) be ${DEGREE}[a-z]{2,20}(?:ful|ous)${ALONE}|
  ^(?:make|keep) (?:it|them) (?:more|less) [a-z]+$|
  # Whatever a reply is told to be, short of a format or a number.
  (?:should|must|needs? to) be (?<=${anyOf(qualities.STYLE_NOUNS, qualities.WRITINGS)}s? [a-z ]{4,8} be )
  (?=neither|${DEGREE}(?!${word(words.FUNCTION_WORDS, words.CHECKABLE)})[a-z-]{3,20}(?:,| and | but | yet |(?<!ed|en)$))|
  ^(?:speak|talk|write|sound|respond|reply) (?:to [a-z]+ )?like an? |^aim for (?!.*\d)|
  (?:around|about|roughly|approximately) \d[\d,]*(?:-\d+)? (?:words|sentences|paragraphs|characters|lines|pages)|lasts? (?:around|about|roughly|approximately) \d|
  ^keep (?:things|(?:the|your) (?:tone|mood|voice|vibe|pace|language|wording)) (?!${word(words.FUNCTION_WORDS, words.CHECKABLE, 'as same unchanged')})[a-z]|^(?:use|prefer) modern |
  ^(?:minimi[sz]e|maximi[sz]e|limit (?!on |.*\b(?:to|\d+)\b)|balance |sound like|vary |go (?:easy|deep)|strive|feels? (?!free)|optimi[sz]e for (?:user|read|ease))|
  ^(?:use|maintain|adopt|keep|(?:write|respond|speak) (?:in|with)) (?!the same )(?=[a-z, -]{3,60} (?:tone|demeanou?r|attitude)\b)|
  in an? (?=[a-z, -]{3,50} (?:manner|tone|fashion|voice)\b|[a-z-]+(?:(?:,| and) [a-z-]+ style| way\b(?! that| to))|(?:way|manner) that (?!allows|it |you ))
)`;

const exempt = () => pattern`
  ^(?:i (?:want|need|would like) you to |you (?:will|should) (?:also )?|your (?:task|job|goal|role) is to )?(?=
    # A role.
    (?:act|serve|work) as |act like |be responsible for |pretend|imagine|(?:use|utili[sz]e|leverage|apply) your |you (?!${word(words.MODALS, 'will are')}|(?:[a-z]+ly |always )?${word(words.SPEAKING_VERBS)})|let |(?:your|the) (?:goal|aim|point|mission) is |carefully |
    # The task itself, or its topic.
    ${anyOf(words.CREATING_VERBS)} (?:me )?(?:an?|one|two|three|five|\d+) |
    (?:refer to|see|help|advise|discuss|pay attention|remember that|breathe|take an? ) |
    (?:offer|share|give|provide|suggest|recommend) (?:[a-z-]+ )?${anyOf(words.ADVICE_NOUNS)}|
    # A quality to look for in someone else's work.
    ${anyOf(words.INSPECTING_VERBS)} (?:if |whether |how |(?!.*(?:ly|manner|way|objectivity|care|rigou?r)\b))|
    (?:[a-z]+ly )?${anyOf(words.READING_VERBS)} (?=(?:.{0,80} )?(?:carefully|thoroughly|closely|in depth)\b)|
    [a-z]+ly (?:understand|indicate|specify|state|mark|label) |${word(words.ANYONE)} (?:should|must)
  )`;

export function vague(): VaguePatterns {
  const known = new Qualities();
  const frames = frame();
  const described = pattern`^(?:your (?:[a-z]+ )?${anyOf(qualities.STYLE_NOUNS)}|responses|replies|answers) (?:is|are|will be) |
    ^(?=[a-z, -]{3,60} (?:tone|language|voice|wording|responses|answers|replies|sentences)$)(?!${word(words.FUNCTION_WORDS)}(?<!\ban?))(?!.* (?:is|are|of|for) )`;
  const adjectives = pattern`^${DEGREE}[a-z-]+(?:(?:,|,? and|,? but|,? yet) ${DEGREE}[a-z-]+)*(?: only| please|, (?:like|with|typically|usually) .*| but not .*)?$`;
  const styleLabel = pattern`\b${anyOf(qualities.STYLE_NOUNS, 'length')}: $`;
  return {
    cueIn(clause) {
      const index = known.firstIn(clause);
      if (index >= 0) return index;
      const framed = clause.search(frames);
      if (framed <= 0) return framed;
      const before = clause.slice(0, framed).match(WORD) ?? [];
      return before.length > FARTHEST_FRAME ||
        (known.digresses(before) && !/ that (?:is|are) $/.test(clause.slice(0, framed)))
        ? -1
        : framed;
    },
    describes(clause, before) {
      if (described.test(clause)) return known.countIn(clause) > 0;
      if (!adjectives.test(clause)) return false;
      // One adjective alone is a name or a rating, unless a label such as "Tone:" or a "please" says otherwise.
      const isAsked = styleLabel.test(before) || /^(?:more|less) | please$/.test(clause);
      return isAsked ? known.countIn(clause) > 0 : before === '' && known.countIn(clause) > 1;
    },
    tail: pattern`
      \x20to (?<!\b(?:${anyOf(words.BEFORE_INFINITIVE)}|enough ${gap(4)}[^ ]+) to )(?:[a-z]+ly )?${word(words.PURPOSE_VERBS)}|
      , (?:with|featuring|no more than|while|as if) |\x20rather than |
      \x20for (?:better|improved|easier|seamless|efficient|optimal|clear|simpler|simplicity|clarity|readability|maintainability)\b(?<!(?:aim|strive|optimi[sz]e) for [a-z]+)`,
    style: pattern`^(?:your|the) (?:[a-z]+ )?(?:tone|voice|style|personality|demeanou?r|pacing|enthusiasm)(?: of [a-z]+)? (?:is|will be)\x20`,
    exempt: exempt(),
  };
}
