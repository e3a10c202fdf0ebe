import type { NegativePatterns } from '../../scan/pack.js';
import { anyOf, pattern, source, sticky } from '../../scan/patterns.js';
import { DONT, gap, NEVER, subject, word } from './scan-phrases.js';
import * as words from './scan-words.js';

const CUES = `no not never nothing none zero avoid(?:s|ing|ed)? without cannot dont do'nt donot refrain abstain forbidden prohibited banned disallowed
  skip cut drop spare stop down out_of away steer off-limits`;

const MUST_NOT = source`(?:
  (?:must|should|shall)(?: also| absolutely| always| generally)?
  (?: not|n'?t| never| avoid| refrain from| (?:have|be|contain|include|use) no)|
  # "Cannot" mostly states a fact, so it counts only before words that rules use.
  (?:cannot|can't|may not) (?=(?:contain|include|exceed|be (?:in|used|longer|more)|[^,]{1,60} (?:directly|unless))\b)|
  (?:is|are) (?:(?:not|never) (?:(?:allowed|permitted|supposed) to|to be(?! confused))|(?:strictly )?(?:forbidden|prohibited) (?:to|from))
)\b`;

const I_WISH = source`i(?:
  \x20${DONT} want|
  (?:'d| would) (?:rather|prefer)(?: that)? you (?:not|didn't|${DONT})|
  \x20(?:want|need) you (?:not to|to not|to never|to avoid)
)\b`;

const opening = () => sticky`
  ${NEVER}|${I_WISH}|you're not (?:allowed|permitted|supposed) to|absolutely zero(?= [a-z])|
  you(?: will| also)?(?:'ll never| (?:never|not|won't|${DONT}|cannot|can't|can not|may not|are (?:not|never) to|avoid))
  (?= (?!${word(words.STATIVE_VERBS)}))|
  (?:(?:absolutely|use|leave|add|include|give|make|provide|write|offer) )?no(?= [^ ])|
  (?:skip|cut|drop|spare me)(?: out)?(?= (?:the |any |all )?${word(words.FILLER)})|
  ^avoids(?= )|(?:nothing|none of)(?= ${gap(5)}(?:should|must|may) )|
  it(?:'s| is) (?:very )?${anyOf(words.URGENT)} (?:not to|to (?:not|never|avoid)|that you (?:${DONT}|never|not|avoid))\b|
  stop(?= [a-z]{2,20}ing\b)|tone(?= (?:it |that )?down)|
  (?!(?:explain|describe|tell|write|say|discuss)\b)(?:that )?${subject(7)}${MUST_NOT}`;

const idiom = () => pattern`
  ^(?:you (?:should |must |will )?)?(?:${DONT}|never|not)(?: ever)? (?=${word(words.ENCOURAGING)})|
  # "Never tried it" and "no tables were found" are facts.
  ^never [a-z]+(?:[^e]ed|een)\b|
  ^no [^ ]+ ${gap(3)}(?:is|are|was|were|has|have|had|exists?|appears?|available|yet|found|means|will|can)\b(?! (?:allowed|permitted|needed|necessary))|
  ^${word(words.ANYONE)} (?:should|must)|
  # A saying that is the subject of its sentence, and a complaint.
  ^(?:${DONT}|never|avoid) [a-z]+ (?:[a-z]+ )?is (?:an?|the|common|good|bad)\b(?<! (?:assume|say|what|that|it|there|this) .{0,30})|
  ^you .* (?:very well|enough|anymore)$|
  ^(?:(?:use|write|give|include|add|provide|make) )?no ${word(words.NOT_PROHIBITED)}|
  ^without (?:further ado|(?:a )?doubt|fail|exception|question|hesitation)|
  \b(?:should|must)(?: not|n't) (?:have (?:been|[a-z]+ed)|be (?:a problem|hard|difficult|surprising|confused with))\b`;

export const negative = (): NegativePatterns => ({
  cue: pattern`\b${anyOf(CUES)}\b|n't`,
  opening: opening(),
  whole: pattern`
    (?:is|are) (?:strictly |absolutely )?
    (?:forbidden|prohibited|banned|disallowed|off-limits|not (?:allowed|permitted|acceptable)|to be avoided)\b|
    ^(?:ensure|make sure|be sure)\b(?:(?! if | when ).){0,80}?(?: no |n't | not (?!only)| never )|
    ^keep .{1,60} (?:out of|away from) `,
  phrase: pattern`
    \b(?=with|while |avoiding )(?<!\bwho .{0,80})(?:
      (?:while |(?<=, ))avoiding|
      without(?= (?:[a-z]+ly |it |ever )?[a-z]{2,20}ing\b| (?:any )?(?:extra |additional |further )?${word(words.REPLY_PARTS)})|
      # In "list the files without comments" and "a world without jargon" it describes a thing.
      (?<!^${anyOf(words.LOOKUP_VERBS)} .{0,80}|\b(?:about|world|life|that) ${gap(4)})(?:without|with no)(?= [^ ])
    )`,
  idiom: idiom(),
  listHead: pattern`
    \b(?:
      ${DONT}|don'ts|never|avoid(?:ed)?|not (?:to )?do|(?:must|should|will) not|
      forbidden|prohibited|banned|anti-?patterns?|red flags|mistakes|pitfalls
    )(?: (?:do|any|of|the|following|these|this|things|ever))*\W*$`,
  mustNot: pattern`\b(?:
    never|ever|must(?: not|n't| avoid)|shall not|under no|on no account|
    forbidden|prohibited|banned|not (?:allowed|permitted)|absolutely|strictly
  )\b`,
  preferNot: pattern`\b(?:try (?:not|to)|prefer|rather you|(?:if|where|when|whenever) possible|ideally)\b`,
});
