import type {
  ClausePatterns,
  Grammar,
  MaterialPatterns,
  NegativePatterns,
  ScanPack,
  VaguePatterns,
} from '../../scan/pack.js';
import { anyOf, every, lazy, pattern, source, sticky } from '../../scan/patterns.js';
import { categories } from './scan-categories.js';
import * as words from './scan-words.js';

/** One of the lists' entries, as a whole word. */
const word = (...lists: string[]) => source`${anyOf(...lists)}(?![\w'-])`;

const DONT = source`(?:do ?not|don'?t|do'nt|don"t)`;
/** Up to `most` words, none of which opens a subordinate clause. */
const subject = (most: number) =>
  source`(?:(?!(?:if|when|that|which|who|what|why|how|where|whether|because|unless|and|but|so|i|we)\b)[^ ,;:—]{1,60} ){1,${String(most)}}?`;

const NEGATIVE_IMPERATIVE = source`(?:
  ${DONT}(?: ever)?|never(?: ever)?|(?:always |strictly )?avoid|refrain from|abstain from|steer clear of|stay away from|
  (?:try|aim|prefer|remember|take care|be careful|be sure|make sure|try your best) (?:not to|to not|to never|never to|to avoid)|
  (?:must|should|shall)(?: not|n't| never)|under no circumstances?|in no case|on no account|at no (?:point|time)|
  (?:there(?:'s| is) )?no need (?:to|for)
)(?![\w'-])`;

function negative(): NegativePatterns {
  const forbidding = source`(?:
    (?:must|should|shall)(?: also| absolutely| always| generally)?(?: not|n'?t| never| avoid| refrain from| (?:have|be|contain|include|use) no)|
    (?:is|are|'re) (?:not|never) (?:allowed|permitted|supposed) to|(?:is|are) (?:strictly )?(?:forbidden|prohibited) (?:to|from)
  )\b`;
  const youNever = source`
    you(?: will| also)?(?: never| not|'ll never| won't| ${DONT}| cannot| can't| can not| may not| are not to| are never to| avoid)
    (?= (?!${word(words.STATIVE_VERBS)}))`;
  const wish = source`i(?: ${DONT} want|(?:'d| would) (?:rather|prefer)(?: that)? you (?:not|didn't|${DONT})| (?:want|need) you (?:not to|to not|to never|to avoid))`;
  return {
    cue: pattern`\b(?:no|not|never|avoid|without|cannot|dont|do'nt|donot|refrain|abstain|forbidden|prohibited|banned|disallowed|skip|cut|drop|spare|stop|down|out|away|steer|nothing|off-limits)\b|n't`,
    opening: sticky`
      ${NEGATIVE_IMPERATIVE}|${youNever}|${wish}\b|you're not (?:allowed|permitted) to|
      (?:absolutely |use |leave |add |include |give |make |provide |write |offer )?no(?= [^ ])|
      (?:skip|cut|drop|spare me)(?: out)?(?= (?:the |any |all )?${word(words.FILLER)})|stop(?= [a-z]{2,20}ing\b)|tone(?= (?:it |that )?down)|
      (?!${word(words.VERBS)})${subject(7)}${forbidding}`,
    whole: pattern`
      (?:is|are) (?:strictly |absolutely )?(?:forbidden|prohibited|banned|disallowed|off-limits|not (?:allowed|permitted|acceptable)|to be avoided)\b|
      ^(?:ensure|make sure|be sure)\b(?:(?! if | when ).){0,80}?(?: no |n't | not (?!only)| never )|
      ^keep .{1,60} (?:out of|away from) `,
    phrase: pattern`\b(?:without|with no|while avoiding)(?= [^ ])`,
    idiom: pattern`
      ^(?:you (?:should |must |will )?)?(?:${DONT}|never|not)(?: ever)? ${word(words.ENCOURAGING)}|^never [a-z]+(?:[^e]ed|een)\b|
      ^(?:use |write |give |include |add |provide |make )?no ${word(words.NOT_PROHIBITED)}|
      ^no (?:[^ ]+ ){1,4}(?:is|are|was|were|has|have|had|exists?|found|means|will|can)\b(?! (?:allowed|permitted|needed|necessary))|
      ^without (?:further ado|(?:a )?doubt|fail|exception|question|hesitation)|
      \b(?:should|must)(?: not|n't) (?:have (?:been|[a-z]+ed)|be (?:a problem|hard|difficult|surprising|confused with))\b`,
    listHead: pattern`
      \b(?:${DONT}|don'ts|never|avoid(?:ed)?|not to do|not do|(?:must|should|will) not|forbidden|prohibited|banned|anti-?patterns?|red flags|(?:common )?mistakes|pitfalls)
      (?: (?:do|any|of|the|following|these|this|things|ever))*\W*$`,
    mustNot: pattern`\b(?:never|must(?: not|n't| avoid)|shall not|under no|on no account|forbidden|prohibited|banned|not (?:allowed|permitted)|absolutely|strictly|ever)\b`,
    preferNot: pattern`\b(?:try (?:not|to)|prefer|rather you|(?:if|where|when|whenever) possible|ideally)\b`,
  };
}

function clauses(): ClausePatterns {
  const verb = word(words.VERBS, words.NOUN_VERBS);
  const adverbs = source`(?:${anyOf(words.ADVERBS)} ){0,2}`;
  const sureOrder = source`${adverbs}(?:${word(words.VERBS)}(?![,.]|$| (?:or|and|of|cases?) )|${word(words.NOUN_VERBS)} (?:${word(words.OBJECT_STARTS)}|\ue000|[a-z]+ly\b))`;
  const ownSubject = source`(?:(?:i|you|we|they|it|he|she|there)(?:'[a-z]+)? [a-z]|(?:this|that)(?:'s| (?:is|will|was|[a-z]+s))\b|(?:the|your|each|all|every|my) ${subject(3)}(?:is|are|will|should|must|can)\b)`;
  const conjunction = source`(?:and|but|so|yet|then|and then|and also|but also)`;
  return {
    joint: every`,|\x20(?=(?:and|but|so|yet|then|or|because|since|as|otherwise|in order|to|instead|please)\b)`,
    leadIn: sticky`${word(words.LEAD_INS)}(?! (?:far|many|much)\b)|i (?:want|need|would like) you to (?=only |just )`,
    condition: sticky`${word(words.CONDITIONS)}`,
    consequence: every`
      ,(?= (?:${word(words.LEAD_INS)},? )?(?:${NEGATIVE_IMPERATIVE}|no |${adverbs}${verb}|${ownSubject}|[^,]{1,40} (?:should|must)\b))|\x20then\b|
      (?<!\b(?:i|you|we|they|and|or|but|that|who|which|to|[a-z]{2,20}s|people|should|must|will|can|is|are|have))\x20(?=please |${DONT} |never |avoid )`,
    continuation: sticky`,? (?:(?:and|but|or) )?(?:${word(words.EXCEPTIONS)}|${word(words.NARROWERS)}(?![^,]{1,80}, ${adverbs}${verb}))`,
    sharedCue: sticky`
      ,? (?:or|nor) (?!${NEGATIVE_IMPERATIVE}|you|i )|
      , (?!${NEGATIVE_IMPERATIVE}|no |just |only |instead|but |and |so |simply )(?:[^,]{1,60}, ){0,8}?[^,]{0,60}?(?:(?<=, )(?:or|nor)|\x20(?:or|nor)(?= ${verb})) |
      (?<=(?:n't|not|never) [a-z]{1,20}) and |(?<=(?:n't|not|never) [a-z]{1,20}), [a-z]+,? and `,
    fresh: sticky`
      ,? ${word(words.REASONS)}|,? instead\b(?! of)|,? please\b|, (?:not|rather|which|ensuring|making|using|focusing|keeping|providing|but rather)\b|
      (?:,|,? ${conjunction},?|, or) (?:${NEGATIVE_IMPERATIVE}|no |${sureOrder}|${ownSubject}|(?:should|must|will|can) |(?:if|when|please|instead|just|only) )|
      , (?:but|so) |, ${verb} (?!or |and )[^ ,]+ [^ ,]`,
    sameSubject: sticky`,? (?:and|but|yet|or) (?!please|you)`,
    exception: sticky`${word(words.EXCEPTIONS)}`,
    announcesList: pattern`\b(?:like|such as|including|following|these|those|e\.g\.|words?|phrases?|terms?|of|in|for|from)\b(?: [a-z]+){0,2}$|^(?:avoid|${DONT} [a-z]+|never [a-z]+)$`,
    remark: pattern`^(?:e\.?g|i\.?e|for (?:example|instance)|see|like|such as|because|since|it|they|this|that|i|we|you)\b`,
    order: pattern`
      ^${adverbs}${verb}(?! (?:is|are|was|were|has|of)\b)|^(?:should|must) |^(?!i |we )${subject(7)}${word(words.MODALS)}|
      ^you(?:'ll| will| can)? ${adverbs}(?!have|do |see|get|understand|work)${verb}|^i(?:'d| would)? (?:want|need|like|expect) (?:you|it|the|your) |^your (?:task|job|goal) is to `,
    statement: pattern`
      ^(?:i|we|he|she|they|it|my|our|his|her|their|there|some|most|many|people)\b|
      ^(?!you)${subject(5)}(?:is|are|was|were|has|have|had|do|does|did|[a-z]{2,20}ed)\b|^(?:the|these|those|this) `,
    report: pattern`
      (?<!\b(?:you|that|as|be|being|i've|is|are) )\b(?:said|says|wrote|writes|told (?:me|us|him|her|them)|tells (?:me|us)|reads|asked (?:me|us)|replied|shouted|yelled|warned|insisted|insists|advised|keeps? (?:saying|telling))\b|
      ^(?:tell|remind|warn|text|ask) (?:him|her|them|my [a-z]+)$|\b(?:motto|slogan|saying|proverb|mantra|catchphrase|advice|title) (?:is|was|goes)\b|^(?:the|my|our|his|her|their) .{0,40}\b(?:rule|policy|feedback) was\b`,
    request: pattern`^\W*(?:please )?(?:can|could|would|will) you\b`,
    dangling: pattern`(?:,|\b(?:the|a|an|and|or|nor|but|of|to|in|for|with|without|from|by|as|at|than|that|any|your|not|never|don't|is|are|be|should|must|unless|if|when|about|too|use|avoid))$`,
  };
}

function vague(): VaguePatterns {
  const quality = anyOf(words.VAGUE_WORDS, words.PREDICATES);
  const degree = source`(?:(?:very|more|less|fairly|quite|extremely|super|really|highly|a bit|slightly|somewhat) )?`;
  return {
    word: pattern`
      \b${word(words.VAGUE_WORDS)}|\b(?:be|stay|remain|sound|keep(?: [^ ]+){1,4}|make (?:it|them)) ${degree}${word(words.PREDICATES)}(?=$|,| (?:and|but|in|about|with|when|yet)\b)|
      \b(?:around|about|roughly|approximately|~) ?\d[\d,]*(?:-\d+)? (?:words|sentences|paragraphs|characters|lines|pages)|^minimi[sz]e |
      ^(?:use|maintain|adopt|keep|write in|respond in) (?:an? |the )?(?:[a-z-]+,? ){1,4}tone\b|^sound like `,
    style: pattern`^your (?:[a-z]+ )?${anyOf(words.STYLE_NOUNS)} (?:is|are|will be) |^${degree}${quality}(?:,? (?:and |but |yet )?${degree}${quality})*(?: ${anyOf(words.STYLE_NOUNS)})?(?: only| please)?$`,
    exempt: pattern`
      ^(?:i (?:want|need|would like) you to |you will |your (?:task|job|goal) is to )?(?:
        (?:act|serve|work) as |pretend|imagine|
        (?:write|create|generate|draft|compose|make|build|design|develop|produce|craft|give me|tell me|draw|paint|prepare) (?:me )?(?:an?|one|two|three|five|\d+) |
        (?:check|identify|assess|evaluate|determine|ask|find|look|note|flag|detect|decide|see|rate|classify) (?:if|whether|for|how|what|which)\b
      )`,
  };
}

function material(): MaterialPatterns {
  const work = word(words.WORK_VERBS);
  const noun = source`${anyOf(words.MATERIAL_NOUNS)}s?\b`;
  const some = source`(?:[\w'-]+ ){0,3}`;
  const numbered = source`(?: ?#?\d+| [a-z])?`;
  return {
    handover: pattern`
      \b(?:translate|proofread|transliterate|paraphrase|rephrase|reword|spell-?check)\b|
      \b${work} (?:.{0,60} )?(?:(?:this|these|following|my|next) ${some}${noun}|${noun} below)|
      \b${work} (?:this|these|the following|the below|it)(?:$| (?:in|into|to|for|as|more|less|sound)\b)|^(?:summari[sz]e|rewrite|classify|edit|correct|tl;dr)(?:$| (?:in|into|as|for|to)\b)|
      \bhere(?:'s| is| are) ${some}${noun}|^(?:the |my |source |original |input )?(?:text|passage|article|document|e-?mail|transcript|draft|essay)(?: to [a-z]+)?$|
      \b(?:this|following) ${some}${noun}$|\bmy first ${noun} is$|\bhow (?:do|would) (?:you|i) say\b|\b(?:said|says|wrote|reads|replied|told (?:me|us)|as follows)(?<!(?:respond|answer|act|reply|format|proceed|are|is) as follows)$|
      \b(?:fix|correct|check) (?:the |my )?(?:spelling|grammar|typos|punctuation)`,
    below: pattern`\b${work} (?:[^.]{0,60} )?(?:(?:following|below) ${some}${noun}|${noun} (?:below|that follows))|^(?:please )?(?:translate|proofread) (?:this|the following)\b`,
    above: pattern`\b${work} (?:[^.]{0,60} )?(?:(?:above|preceding) ${noun}|${noun} above)|\b(?:translate|proofread|summari[sz]e|rewrite) the above\b`,
    instructions: pattern`\b${anyOf(words.INSTRUCTION_NOUNS)}$(?<!(?:this|these|following|my) notes?)(?<!(?:translate|proofread|summari[sz]e|rewrite) (?:these|the following) [a-z]+)(?<! in an? [a-z]+ (?:tone|style))|\b(?:follow|obey|observe|apply|using|according to) (?:these|the following)|^(?:when|if|before|after|while)\b(?!.*,)`,
    label: pattern`^(?:
      (?:(?:good|bad|an|some|few-shot|positive|negative|correct|incorrect|usage) )?(?:examples?|samples?)(?: (?:input|output|response|repl(?:y|ie)|answer|dialogue|conversation|prompt|message|text)s?)?|
      for (?:example|instance)|e\.g\.|bad|wrong|incorrect|before|original|source|input|excuse|english|
      (?:the |my |source |original |input |customer |user )?(?:text|sentence|paragraph|passage|excerpt|phrase|quote|message|e-?mail|article|essay|tweet|review|comment|transcript|document|draft|poem|lyrics|headline|subject)(?: to [a-z]+)?
    )${numbered}$`,
    speaker: pattern`^(?:user|human|assistant|ai|bot|chatbot|customer|client|agent|caller|student|teacher|patient|doctor|interviewer|candidate|me|him|her|speaker|person|q|a|b)${numbered}$`,
    reply: pattern`^(?:output|response|answer|reply|good|correct|right|after|better|label|translation|rewrite|result|you)${numbered}$`,
    conversation: pattern`\b(?:dialog(?:ue)?|transcript|conversation|scene|screenplay|chat|exchange|interview|thread|who said)\b`,
  };
}

export const english: ScanPack = {
  code: 'en',
  script: /[a-z]/i,
  grammar: lazy((): Grammar => ({
    clauses: clauses(),
    negative: negative(),
    vague: vague(),
    material: material(),
    categories: categories(),
  })),
};
