import type { VaguePatterns } from '../../scan/pack.js';
import { anyOf, pattern, source, wordSet } from '../../scan/patterns.js';
import { wordSieve } from '../../scan/sieve.js';
import { gap, word } from './scan-phrases.js';
import * as qualities from './scan-qualities.js';
import * as words from './scan-words.js';

const DEGREE = `(?:(?:very|more|less|fairly|quite|extremely|super|really|highly|a bit|slightly|somewhat) )?`;
/** What follows an adjective that is the whole point of its clause, and describes no noun. */
const ALONE = source`(?![\w'-]| (?!and|but|in|about|with|when|yet|to|on|for|enough))`;
const WORD = /[a-z][a-z'‑-]*/g;
const NEXT_WORD = /^,? ([a-z][a-z'-]*)/;
const COMPOUND = /^(?:well-(?!known|being|formed)|easy[-‑]to[-‑]|ultra-(?:det|real))|-(?:friendly|appropriate|clear)$/;
/** Before a quality, these point at a thing that has it already. */
const POINTING = /^(?:the|these|those|following|how|whether|any)$/;
/** After these a clause is about something other than what it asks for. */
const DIGRESSING = /^(?:if|unless|about)$/;
/** An adjective later in its clause than this many words describes some detail of the task. */
const FARTHEST_ATTRIBUTE = 9;
const JOINED = /^,? (?:and|but|yet) ([a-z-]+)/;
const RELATIVE = /^(?:that|which|who|why|what)$/;

function adverbOf(adjective: string): string {
  if (adjective.endsWith('ic')) return `${adjective}ally`;
  return adjective.replace(/le$|$/, 'ly').replace(/yly$/, 'ily');
}

/** Finds the first word that sets a standard with no measure. A lookup costs far less than a regex of so many words. */
function wordFinder(): (clause: string) => number {
  const strong = wordSet(qualities.QUALITIES);
  const weak = wordSet(qualities.PREDICATES);
  const adverbs = wordSet(qualities.ADVERBS, Array.from(strong, adverbOf).join(' '));
  const virtues = wordSet(qualities.VIRTUES);
  const pursuits = wordSet(qualities.PURSUITS);
  const styleNouns = wordSet(qualities.STYLE_NOUNS);
  const degrees = wordSet(qualities.DEGREES);
  const links = wordSet(qualities.LINKS);
  const afterPredicate = wordSet(qualities.AFTER_PREDICATE);
  const otherSenses = wordSet(qualities.OTHER_SENSES);
  const known = new Set([...strong, ...weak, ...adverbs, ...virtues]);
  const mayHoldKnown = wordSieve(known);

  const verbs = wordSet(words.VERBS, words.NOUN_VERBS);
  const completed = wordSet(words.BEFORE_INFINITIVE);

  /** Whether the words so far have turned to a condition, a topic or a purpose. */
  const digresses = (before: string[]) =>
    before.some((found, index) => {
      if (found !== 'to') return index > 1 && DIGRESSING.test(found) && index < before.length - 1;
      const verb = before[index + 1] ?? '';
      return verbs.has(verb) && !links.has(verb) && !completed.has(before[index - 1] ?? '');
    });

  function isVague(found: string, before: string[], rest: string): boolean {
    const previous = before.at(-1) ?? '';
    const next = NEXT_WORD.exec(rest)?.[1] ?? '';
    const standsAlone = !rest.startsWith(' ') || afterPredicate.has(next);
    const isDetail = !standsAlone && before.length > FARTHEST_ATTRIBUTE && !adverbs.has(found);
    if ((isDetail || digresses(before)) && !styleNouns.has(next) && !pursuits.has(previous)) return false;
    // "Simply list them" asks for no manner, and "frequently used" describes a thing.
    if (found === 'well') return previous !== 'as' && previous !== '' && !rest.startsWith(',');
    if (adverbs.has(found))
      return found === 'simply'
        ? previous !== '' && !/^ (?!and|like|as)/.test(rest)
        : previous !== 'the' && !/^ [a-z]+ed\b/.test(rest);
    if (virtues.has(found))
      return previous !== 'the' && before.some((verb) => pursuits.has(verb) || pursuits.has(verb.slice(0, -1)));
    if (POINTING.test(previous) || otherSenses.has(`${found}_${next}`)) return false;
    if (!weak.has(found) || degrees.has(previous) || styleNouns.has(next)) return true;
    if (rest.startsWith(',') && (known.has(next) || pursuits.has(before[0] ?? ''))) return true;
    if (known.has(JOINED.exec(rest)?.[1] ?? '') && before.length <= 2) return true;
    // "Files that are relevant" and "why it is good" describe, and ask for nothing.
    const isAsked = before.some((verb) => links.has(verb)) && !before.slice(-4).some((word) => RELATIVE.test(word));
    return standsAlone && (previous === '' || isAsked);
  }

  return (clause) => {
    const mayCompound = clause.includes('-') || clause.includes('‑');
    if (!mayCompound && !mayHoldKnown(clause)) return -1;
    const all = clause.match(WORD) ?? [];
    const isKnown = (found: string): boolean => known.has(found) || (mayCompound && COMPOUND.test(found));
    const before: string[] = [];
    let at = 0;
    for (const found of all) {
      const from = clause.indexOf(found, at);
      at = from + found.length;
      if (isKnown(found) && isVague(found, before, clause.slice(at, at + 32))) return from;
      before.push(found);
    }
    return -1;
  };
}

/** Turns of phrase that are vague whatever fills them. */
const frame = () => pattern`\b(?:
  ${word(words.VAGUE_PHRASES)}|
  (?:be|stay|remain|sound)(?<=(?:^|to |should |must |always )[a-z]+) (?=${DEGREE}
    (?!${word(words.FUNCTION_WORDS, words.CHECKABLE)})[a-z-]{3,20}(?<!ed|ly|ing|en)${ALONE}
  )|
  (?:should|must|(?:make|keep) (?:it|them|the [a-z]+)) (?:feel|sound|look(?! like| for| at| up)|read (?:like|as)|flow|stand out|pop|evoke|convey|grab|inspire|engage|exude)\b|
  # Whatever a reply is told to be, short of a format or a number.
  (?:should|must|needs? to) be (?<=${anyOf(qualities.STYLE_NOUNS, qualities.WRITINGS)}s? [a-z ]{4,8} be )
  (?=neither|${DEGREE}(?!${word(words.FUNCTION_WORDS, words.CHECKABLE)})[a-z-]{3,20}(?:,| and | but | yet |(?<!ed|en)$))|
  ^(?:speak|talk|write|sound|respond|reply) (?:to [a-z]+ )?like an? |^aim for (?!.*\d)|
  (?:around|about|roughly|approximately) \d[\d,]*(?:-\d+)? (?:words|sentences|paragraphs|characters|lines|pages)|lasts? (?:around|about|roughly|approximately) \d|
  ^keep (?:things|(?:the|your) (?:tone|mood|voice|vibe|pace|language|wording)) (?!${word(words.FUNCTION_WORDS, words.CHECKABLE, 'as same unchanged')})[a-z]|^(?:use|prefer) modern |
  ^(?:minimi[sz]e|maximi[sz]e|limit (?!.*\b(?:to|\d+)\b)|balance|sound like|vary |go (?:easy|deep)|strive|feels? (?!free)|optimi[sz]e for (?:user|read|ease))|
  ^(?:use|maintain|adopt|keep|(?:write|respond|speak) (?:in|with)) (?!the same )(?=[a-z, -]{3,60} (?:tone|demeanou?r|attitude)\b)|
  in an? (?=[a-z, -]{3,50} (?:manner|tone|fashion|voice)\b|[a-z-]+(?:(?:,| and) [a-z-]+ style| way\b(?! that| to))|(?:way|manner) that (?!allows|it |you ))
)`;

const exempt = () => pattern`
  ^(?:i (?:want|need|would like) you to |you will |your (?:task|job|goal) is to )?(?=
    # A role.
    (?:act|serve|work) as |act like |be responsible for |pretend|imagine|(?:use|utili[sz]e|leverage|apply) your |you (?:excel|speciali[sz]e|help|bridge|craft|design|build|bring|combine)\b|
    # The task itself, or its topic.
    ${anyOf(words.CREATING_VERBS)} (?:me )?(?:an?|one|two|three|five|\d+) |
    (?:refer to|see|help|advise|discuss|pay attention|remember that|breathe|take an? ) |
    (?:offer|share|give|provide|suggest|recommend) (?:[a-z-]+ )?${anyOf(words.ADVICE_NOUNS)}|
    # A quality to look for in someone else's work.
    ${anyOf(words.INSPECTING_VERBS)} (?:if |whether |how |(?!.*(?:ly|manner|way|objectivity|care|rigou?r)\b))|
    [a-z]+ly (?:understand|indicate|specify|state|mark|label) |${word(words.ANYONE)} (?:should|must)
  )`;

export function vague(): VaguePatterns {
  const wordIn = wordFinder();
  const frames = frame();
  return {
    cueIn(clause) {
      const index = wordIn(clause);
      return index >= 0 ? index : clause.search(frames);
    },
    tail: pattern`
      \x20to (?<!\b(?:${anyOf(words.BEFORE_INFINITIVE)}|enough ${gap(4)}[^ ]+) to )(?:[a-z]+ly )?${word(words.PURPOSE_VERBS)}|
      , (?:with|featuring|no more than|while|as if) |\x20rather than |
      \x20for (?:better|improved|easier|seamless|efficient|optimal|clear|simpler|simplicity|clarity|readability|maintainability)\b(?<!(?:aim|strive|optimi[sz]e) for [a-z]+)`,
    style: pattern`^(?:your|the) (?:[a-z]+ )?(?:tone|voice|style|personality|demeanou?r|pacing|enthusiasm)(?: of [a-z]+)? (?:is|will be)\x20`,
    description: pattern`^(?:
      (?:your (?:[a-z]+ )?${anyOf(qualities.STYLE_NOUNS)}|responses|replies|answers) (?:is|are|will be) |
      (?=[a-z, -]{3,60} (?:tone|language|voice|wording|responses|answers|replies|sentences)$)(?!${word(words.FUNCTION_WORDS)}(?<!\ban?))(?!.* (?:is|are|of|for) )|
      # Adjectives alone, as after "Tone:".
      (?=${DEGREE}[a-z-]+(?:(?:,|,? and|,? but|,? yet) ${DEGREE}[a-z-]+)*(?: only| please|, (?:like|with|typically|usually) .*| but not .*)?$)
    )`,
    exempt: exempt(),
  };
}
