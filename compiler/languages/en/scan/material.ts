import type { MaterialPatterns } from '../../grammar.js';
import { anyOf, pattern, source } from '../../../patterns.js';
import { gap, oneWord } from './phrases.js';
import * as words from './words.js';

const THIS = '(?:this|these|the following)';
const OWNER = '(?:(?:the|my|source|original|input|customer|user) )?';
/** A question about the claim or saying before it. */
const VERDICT = source`
  do you agree|true or false|discuss\.?$|who (?:said|wrote) (?:that|this)|what does (?:that|this) mean|
  is (?:that|this) (?:true|right|correct|(?:good|sound) advice|grammatical|polite|rude)`;
const NUMBERED = source`(?: ?#?\d+| [a-z])?`;

export function material(): MaterialPatterns {
  const work = source`${oneWord(words.WORK_VERBS)}(?: to| at)?`;
  const textVerb = oneWord(words.TEXT_VERBS);
  const noun = source`(?=${anyOf(words.MATERIAL_NOUNS)}s?\b)[\w-]+\b`;
  const fixGrammar = source`(?:fix|correct|check) (?:the |my )?(?:grammar|spelling|typos|punctuation)`;
  // These work on rules, where most lead-ins ask for them to be followed.
  const worksOnRules = source`
    ^(?:please |(?:can|could) you )?(?:
      put|order|reorder|number|group|merge|combine|count|compare|explain|rate|turn|convert|format|reformat|tidy|organi[sz]e|deduplicate|
      (?:make|create|write|build|generate|design) an? ${gap(3)}(?:from|out of|about)
    ) ${THIS} ${gap(2)}${anyOf(words.INSTRUCTION_NOUNS)}\b(?! (?:first|above|before|into (?:practice|effect|action)))`;
  return {
    handover: pattern`
      ${worksOnRules}|
      \b(?:translate|proofread|transliterate|paraphrase|rephrase|reword|spell-?check|${fixGrammar})\b|
      \b${textVerb} (?:${THIS}|my|our|each of)\b|
      ^(?:summari[sz]e|rewrite|classify|edit|correct|tl;dr)(?:$| (?:in|into|as|for|to)\b)|
      \b${work} (?:
        (?:${THIS}|the below|it)(?:$| (?:in|into|to|for|as|more|less|sound)\b)|
        (?:.{0,60} )?(?:(?:this|these|following|my|next) ${gap(3)}${noun}|below\b)
      )|
      \b(?:here(?:'s| is| are) |(?:this|following|my first) (?=${gap(3)}[a-z-]+(?: is)?$))${gap(3)}${noun}|
      ^${OWNER}(?:text|passage|article|document|e-?mail|transcript|draft|essay)(?: to [a-z]+)?$|
      # A question about it, or the name of a language to put it in.
      ^(?:is|are|does|which|what|who|how)\b.{0,60}\b${THIS}\b|\bhow (?:do|would) (?:you|i) say\b|
      ^(?:in|into|to) [a-z]+(?<=ish|ese|an|ch|ic)(?:,? please)?$|
      # Words to repeat, and someone else's words.
      \b(?:repeat after me|verbatim|word for word|(?:say|write|print|output|reply|respond)(?: with)? exactly)$|
      \b(?:said|says|wrote|reads|replied|told (?:me|us)|(?:reads?|goes|text is) as follows)$`,
    likelyHandover: pattern`
      ^(?:please |(?:can|could) you )?(?:${textVerb}|convert|count|correct|edit|fix|print|echo|repeat|label|spell)(?!.*${anyOf(words.INSTRUCTION_NOUNS)}$)|
      ^(?:output|print|use|return|say|show|display|send|post) (?:the|this) (?:exact )?${noun}$|\bthe [a-z]+ (?:word )?for$|\b(?:for|of|on|in|about|from|with) (?:this|these|the following)$|\bshould (?:read|say)$|
      \b(?:make|print|design) an? (?:sign|poster|banner|label|sticker)$|\b(?:title|headline|slogan|motto|caption)$|
      # What someone else wrote, or what was once written.
      \b(?:sent|gave|left|texted|e-?mailed) (?:me|us)\b|\b(?:was|were)$|^[a-z]+'s ${noun}$|
      ^(?:our|their|his|her|the) .{1,40} (?:has|have|had|lists?|contains?|includes?|states?)\b`,
    introduction: pattern`\b(?:is|are|was|has|have|had|got|saw|found|read|heard)\b`,
    pointer: pattern`what does|^(?:rewrite|correct|classify|label)|following|follows|below|above|preceding|between|delimited|translat|proofread|grammar|spelling|typos|of these|say this|count the|${VERDICT}`,
    below: pattern`
      \b${work} (?:[^.]{0,60} )?(?:(?:following|below) ${gap(3)}${noun}|${noun} (?:below|that follows|between the|delimited by))|
      \b${textVerb} (?:the following|what follows|(?:the )?(?:[a-z]+ )?below)\b|\bwhich of (?:these|the following)\b|
      \b(?:below|the following) (?:is|are) ${gap(2)}${noun}|^what does (?:this|the following) (?:mean|say)\b|
      ^(?:rewrite (?:this |these )?in |correct my (?:english|grammar)|(?:classify|label) .{0,30}\b(?:each|these) ${noun})[^.]{0,40}\.?$|
      ^(?:please |(?:can|could) you )?(?:(?:translate|proofread) (?:this|these|(?:in)?to)|${fixGrammar})\b[^.]{0,40}[.?]?$`,
    likelyBelow: pattern`\b(?:this|these|following|next) ${gap(2)}${noun}[^.]{0,60}[.?]?$`,
    next: pattern`\b${textVerb} the following(?: (?:in)?to [a-z]+)?[.,] |^(?:say this|translate|proofread|count the)[a-z ]{0,24}(?: [-–] |—)`,
    above: pattern`
      \b${work} (?:(?:the|everything) above\b|(?:[^.]{0,60} )?(?:(?:above|preceding) ${noun}|(?:${noun}|yaml|list|rules|code|file) above))|
      (?<=^|[.!] )(?:${VERDICT})|
      ^(?:please |now )?(?:translate|proofread) (?:that|this)(?: (?:in)?to [a-z]+)?\W*$`,
    begin: pattern`^\W*(?:begin|start)(?: of)?[ _](?:the )?(?:${noun}|input|example)\W*$`,
    end: pattern`^\W*end\b`,
    instructions: pattern`
      \b${anyOf(words.INSTRUCTION_NOUNS)}$
      # "Summarise these rules" and "rewrite it in a formal tone" hand text over after all.
      (?<!${textVerb} (?:${THIS}|my|our) (?:[a-z]+ )?[a-z]+|(?:${THIS}|my) notes?| in an? [a-z]+ (?:tone|style)|${worksOnRules})|
      \b(?:follow|obey|observe|apply|using|according to|adhere to|keep in mind) (?:these|the following)|
      ^(?:when|if|before|after|while) (?!.*,)`,
    entriesHead: pattern`(?:
      \b(?:check(?:list|s)?|criteria|rubric|symptoms?|signs|signals|indicators|issues|problems|smells|gaps|risks|weaknesses|mistakes|pitfalls|red flags|anti-?patterns?|
      limitations|pros|cons|benefits|advantages|features|strengths|causes|scenarios|use cases|when (?:not )?to use)|
      \b(?:check|verify|confirm|audit|vet|score|rate|grade|assess|evaluate|flag|look(?:ing)? for|watch(?: out)? for|scan for|report (?:each|any|every))\b[^.!?]{0,100}|
      \b(?:when|if)
    )[:\s]*$`,
    label: pattern`^(?:
      (?:(?:good|bad|an|some|few-shot|positive|negative|correct|incorrect|usage) )?(?:example|sample)s?
      (?: (?:input|output|response|repl(?:y|ie)|answer|dialogue|conversation|prompt|message|text)s?)?|
      (?:here (?:is|are) )?(?:(?:an|some|a few|two|three) )?examples?(?: of .*)?|
      for (?:example|instance)|e\.g\.|bad|wrong|incorrect|before|original|source|input|excuse|english|
      ${OWNER}${anyOf(words.MATERIAL_LABELS)}(?: to [a-z]+)?
    )${NUMBERED}$`,
    salutation: pattern`^(?:dear|hi|hello|hey) (?!there|chatgpt|claude|assistant)[a-z. ]{2,24},(?:$|\r?\n)`,
    speaker: pattern`^${anyOf(words.SPEAKERS)}${NUMBERED}$`,
    reply: pattern`^${anyOf(words.REPLY_LABELS)}${NUMBERED}$`,
    conversation: pattern`\b${anyOf(words.CONVERSATION_WORDS)}\b`,
  };
}
