import type { NegativePatterns } from '../../grammar.js';
import { anyOf, pattern, source, sticky } from '../../../patterns.js';
import { DONT, gap, NEVER, subject, word } from './phrases.js';
import * as words from './words.js';

const CUES = `no not never nothing none zero avoid(?:s|ing|ed)? without cannot dont do'nt donot refrain abstain forbidden prohibited banned disallowed
  skip cut drop spare stop down out_of away steer off-limits resist leave_out neither discouraged forbid`;

const MUST_NOT = source`(?:
  (?:must|should|shall)(?: also| absolutely| always| generally)?
  (?: not|n'?t| never| avoid| refrain from| (?:have|be|contain|include|use) no)|
  # "Cannot" mostly states a fact, so it counts only before words that rules use.
  (?:cannot|can't|may not) (?=(?:contain|include|exceed|be (?:in|used|longer|more)|[^,]{1,60} (?:directly|unless))\b)|
  (?:is|are)(?:n't (?:allowed|permitted|supposed) to| (?:not|never) (?:(?:allowed|permitted|supposed) to|to be(?! confused))| (?:strictly )?(?:forbidden|prohibited) (?:to|from))
)\b`;

const I_WISH = source`i(?:
  # "I don't want to edit it by hand" is about the writer.
  \x20${DONT} want(?! to (?!see|hear|read))|\x20${DONT} need(?= (?:you to|(?:an? |any |the )?${word(words.REPLY_PARTS)}))|\x20want no|
  (?:'d| would) (?:rather|prefer)(?: that)? you (?:not|didn't|${DONT})|
  (?: want| need|(?:'d| would) like) you (?:not to|to not|to never|to avoid)
)\b`;

const opening = () => sticky`
  ${NEVER}|${I_WISH}|you're (?:not|never) (?:(?:allowed|permitted|supposed) )?to|absolutely zero(?= [a-z])|zero(?= ${word(words.FILLER)})|
  you(?: will| also)?(?:'ll never| (?:never|not|won't|${DONT}|cannot|can not|may not|are (?:not|never) to|avoid))
  (?= (?!${word(words.STATIVE_VERBS)}))|
  (?:(?:absolutely|use|leave|add|include|give|make|provide|write|offer) )?no(?= [^ ])|
  (?:(?:skip|cut|drop|spare me)(?: out)?|leave out)(?= (?:the |any |all )?${word(words.FILLER)})|
  ^avoids(?= )|(?:nothing|none of)(?= ${gap(5)}(?:should|must|may) )|
  not(?= (?:too|overly) [a-z]+(?:[,.!]|$))|nothing(?= (?:too|overly) | fancy)|(?:say|write|output|add|change) nothing|use neither|
  resist the (?:urge|temptation) to|consider avoiding|your (?:task|job|goal|role) is not to|
  # A rule about the model, put as a fact.
  (?:your (?:answer|response|repl(?:y|ie)|output)s? (?:will (?:not|never)|won't)|the (?:assistant|ai|bot) (?:never|does not|doesn't|will (?:not|never)|won't))
  (?= (?!${word(words.STATIVE_VERBS)}|(?:know|ha)s?\b))|
  it(?:'s| is) (?:very )?${anyOf(words.URGENT, 'best')} (?:not to|to (?:not|never|avoid)|that you (?:${DONT}|never|not|avoid))\b|
  stop(?= [a-z]{2,20}ing\b)|tone(?= (?:it |that )?down)|
  (?!(?:explain|describe|tell|write|say|discuss)\b)(?:that )?${subject(7)}${MUST_NOT}`;

const idiom = () => pattern`
  ^(?:you (?:should |must |will )?)?(?:${DONT}|never|not)(?: ever)? (?=${word(words.ENCOURAGING)})|
  # "Never tried it" and "no tables were found" are facts.
  ^never [a-z]+(?:[^e]ed|een)\b|
  ^no (?!${gap(4)}(?:should|must|may|shall) (?!have been))[^ ]+ ${gap(3)}(?:is|are|was|were|has|have|had|exists?|appears?|available|yet|found|means|will|can)\b(?! (?:allowed|permitted|needed|necessary))|
  ^no (?!need |${gap(2)}${word(words.REPLY_PARTS)})${gap(9)}(?<!(?:unless|if|when|where) )(?:required|involved|needed|necessary)\b|^no exceptions?$|
  ^${word(words.ANYONE)} (?:should|must)|
  ^you (?:won't|will not) be (?:[a-z]+ed|told|given|shown)\b|^you ${DONT} just |\b(?:should|must) not only |^(?:this|that|it) is [a-z ]{3,24}$|
  # A lead-in to a list, and a word in one.
  ^${DONT} [a-z]+ (?:for|when|if)$|^never, (?!ever|under|for any)|
  # A saying that is the subject of its sentence, and a complaint.
  ^(?:${DONT}|never|avoid) [a-z]+ (?:[a-z]+ )?is (?:an?|the|common|good|bad)\b(?<! (?:assume|say|what|that|it|there|this) .{0,30})|
  ^you .* (?:very well|enough|anymore)$|
  ^(?:(?:use|write|give|include|add|provide|make) )?no ${word(words.NOT_PROHIBITED)}|\b(?:should|must) (?:be|have|contain) no (?:more|less|fewer|longer|shorter) than|
  ^without (?:further ado|(?:a )?doubt|fail|exception|question|hesitation|delay)|
  \b(?:should|must)(?: not|n't) (?:need|have to|have (?:been|[a-z]+ed)|be (?:a problem|hard|difficult|surprising|confused with))\b`;

export const negative = (): NegativePatterns => ({
  cue: pattern`\b${anyOf(CUES)}\b|n't`,
  opening: opening(),
  whole: pattern`
    (?:is|are) (?:strictly |absolutely )?
    (?:forbidden|prohibited|banned|disallowed|discouraged|off-limits|not (?:allowed|permitted|acceptable)|to be avoided)\b|
    ^(?:ensure|make sure|be sure)\b(?:(?! if | when ).){0,80}?(?: no |n't | not (?!only)| never )|
    ^keep .{1,60} (?:out of|away from) `,
  phrase: pattern`
    \b(?=with|while |avoiding )(?:(?<=, )(?=avoiding)|(?<!\b(?:who|which|(?<!ensure |sure )that|can|could|may|so|lets?|ready|be [a-z]{0,16}able) .{0,80}))(?:
      (?:while |(?<=, ))avoiding|
      without(?= (?:[a-z]+ly |it |ever )?[a-z]{2,20}ing\b)|
      # In "list the files without comments" and "a world without jargon" it describes a thing.
      (?<!^${anyOf(words.LOOKUP_VERBS)} .{0,80}|\b(?:about|world|life) ${gap(4)})(?:without|with no)
      (?= any | ${gap(2)}${word(words.REPLY_PARTS, words.UNWANTED, words.CONSENT)}| (?<=\b${anyOf(words.REPLYING_VERBS)} .{0,80})[^ ])|
      without(?= (?:any )?(?:extra |additional |further )?${word(words.REPLY_PARTS)})
    )`,
  fragment: pattern`^(?:no(?! need | ${subject(5)}(?:should|must|may|shall) )|not|nothing|zero) `,
  unwanted: pattern`^(?:not|nothing|no ${gap(2)}${word(words.REPLY_PARTS, words.UNWANTED)})`,
  idiom: idiom(),
  listHead: pattern`
    \b(?:
      ${DONT}|don'ts|never|avoid(?:ed)?|not (?:to )?do|(?:must|should|will) not|
      forbidden|prohibited|banned|anti-?patterns?|red flags|mistakes|pitfalls
    )(?: (?:do|say|write|any|of|the|following|these|this|things|ever))*\W*$`,
  mustNot: pattern`\b(?:
    never|ever|must(?: not|n't| avoid)|shall not|under no|under any circumstances|on no account|
    forbidden|prohibited|banned|not (?:allowed|permitted)|absolutely|strictly
  )\b`,
  preferNot: pattern`\b(?:try (?:not|to)|prefer|rather you|discouraged|consider avoiding|(?:if|where|when|whenever) possible|ideally)\b`,
});
