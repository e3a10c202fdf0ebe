import type { VaguePatterns } from '../../scan/pack.js';
import { anyOf, pattern, source } from '../../scan/patterns.js';
import { oneWord, word } from './scan-phrases.js';
import * as words from './scan-words.js';

const DEGREE = `(?:(?:very|more|less|fairly|quite|extremely|super|really|highly|a bit|slightly|somewhat) )?`;
/** What follows an adjective that is the whole point of its clause, and describes no noun. */
const ALONE = source`(?![\w'-]| (?!and|but|in|about|with|when|yet|to|on|for|enough))`;

const frame = () => pattern`
  (?:^|\b(?:to|should|must|always) )(?:be|stay|remain|sound) ${DEGREE}
  (?!${word(words.FUNCTION_WORDS, words.CHECKABLE)})[a-z-]{3,20}(?<!ed|ly|ing|en)${ALONE}|
  \b(?:be|stay|remain|keep(?: [^ ]+){1,4}|make (?:it|them)) ${DEGREE}${oneWord(words.PREDICATES)}${ALONE}|
  \b(?:around|about|roughly|approximately) \d[\d,]*(?:-\d+)? (?:words|sentences|paragraphs|characters|lines|pages)|
  ^(?:minimi[sz]e|maximi[sz]e|optimi[sz]e for|limit (?:the )?use of|balance|sound like) |
  \b(?:should|must) (?:feel|sound|read) |
  ^(?:use|maintain|adopt|keep|write in|respond in) (?:[a-z-]+,? ){1,5}tone\b|
  \bin an? (?:(?:[a-z-]+,? ){1,4}(?:manner|tone|fashion)|(?:way|manner) that (?:is|feels|sounds))\b`;

const exempt = () => pattern`
  ^(?:i (?:want|need|would like) you to |you will |your (?:task|job|goal) is to )?(?:
    # A role.
    (?:act|serve|work) as |pretend|imagine|(?:use|utili[sz]e|leverage|apply) your |
    # The task itself, or its topic.
    ${anyOf(words.CREATING_VERBS)} (?:me )?(?:an?|one|two|three|five|\d+) |
    (?:refer to|see|help|advise|discuss|pay attention|remember that|breathe) |
    (?:offer|share|give|provide|suggest|recommend) (?:[a-z-]+ )?${anyOf(words.ADVICE_NOUNS)}|
    # A quality to look for in someone else's work.
    ${anyOf(words.INSPECTING_VERBS)} (?!.*ly\b)|
    [a-z]+ly (?:understand|indicate|specify|state|mark|label)\x20
  )`;

export const vague = (): VaguePatterns => ({
  word: pattern`\b${word(words.VAGUE_WORDS)}`,
  frame: frame(),
  tail: pattern`
    \x20to (?<!\b${anyOf(words.BEFORE_INFINITIVE)} to )(?:[a-z]+ly )?${word(words.PURPOSE_VERBS)}|
    , (?:with|featuring|no more than|while|as if) |\x20rather than |
    \x20for (?:better|improved|easier|efficient|optimal|clear|simplicity|clarity|readability|maintainability)\b`,
  style: pattern`^(?:
    (?:your|the) (?:[a-z]+ )?(?:tone|voice|style|personality|demeanou?r|pacing)(?: of [a-z]+)? (?:is|will be)\x20
  )`,
  description: pattern`^(?:
    your ${anyOf(words.STYLE_NOUNS)} (?:is|are|will be) |${anyOf(words.HABITS)} |
    (?:an? )?(?:[a-z-]+,? ){1,4}(?:tone|language|voice|wording|responses|answers|replies)$|
    # Adjectives alone, as after "Tone:".
    ${DEGREE}[a-z-]+(?:(?:,|,? and|,? but|,? yet) ${DEGREE}[a-z-]+){0,4}(?: only| please)?$
  )`,
  exempt: exempt(),
});
