import type { ClausePatterns } from '../../grammar.js';
import { anyOf, every, matchAt, pattern, source, startsAt, sticky } from '../../../patterns.js';
import { DONT, gap, NEVER, subject, word } from './phrases.js';
import { verbs, type Verbs } from './verbs.js';
import * as words from './words.js';

const ADVERBS = `(?:${anyOf(words.PLAIN_ADVERBS, '[a-z]{3,14}ly')} )*`;
const NEW_CUE = `(?:${DONT}|never|avoid|no|refrain|try not|must|should)\\b`;
const OWN_SUBJECT = source`(?:
  (?:i|you|we|they|he|she|there)(?:'[a-z]+)? [a-z]|
  (?:this|that|it)(?:'s| (?:will|should|must|can|may|would|[a-z]+s))\b|
  (?:the|your|each|all|every|my) ${subject(3)}(?:is|are|will|should|must|can)\b
)`;

function sharedCue(): RegExp {
  const newClause = source`${NEW_CUE}|${word(words.ALTERNATIVE_VERBS)}`;
  return sticky`
    ,? (?:or|nor) (?!${NEW_CUE}|you|i )|
    # An item of a list that ends in "or".
    , (?!${NEW_CUE}|(?:just|only|instead|but|and|so|simply)\b)(?:[^,]{1,60}, ){0,8}?
    (?:(?<=, )(?:or|nor) |(?!${newClause}|and )[^,]{1,40} (?:or|nor) |(?!and )[^,]{1,40} or [a-z]+(?<!s)\b)|
    # A middle item, then the last item, of a list that ends in "and".
    , (?!${newClause}|(?:just|only|instead|but|and|so|please|then)\b)[^,]{1,40}, and (?!${NEW_CUE})|
    (?=, and )(?<=, (?!${NEW_CUE})[^,]{1,30}), and (?!${newClause})|
    # "Don't copy and paste."
    (?<=(?:n't|not|never) [a-z]{1,20}) and (?!${newClause})`;
}

function freshTest({ resumes }: Verbs): ClausePatterns['isFresh'] {
  const tail = sticky`
    ,? (?:${word(words.REASONS)}|instead\b(?! of)|please\b)|
    , (?:not|rather|which|so|while|same|ideally|pure|ensuring|making|using|focusing|keeping|providing|and (?:are|is))\b|
    , but(?! (?:also|still) ) |,(?=${NEW_CUE})`;
  const conjunction = /(?:,? (?:and then|and also|but also|and|but|so|yet|then),?|, or|,) /y;
  const opener = sticky`${NEVER}|${OWN_SUBJECT}|(?:no|nothing too|should|must|will|can|if|when|please|instead|just|only)\x20`;
  return (sentence, at) => {
    if (startsAt(tail, sentence, at)) return true;
    const length = matchAt(conjunction, sentence, at);
    return length > 0 && (resumes(sentence, at + length) || startsAt(opener, sentence, at + length));
  };
}

function orderTest({ opens }: Verbs): ClausePatterns['isOrder'] {
  const shapes = pattern`^(?:
    # A verb that no list has shows itself by its object: "Triage the backlog".
    (?=[a-z]{3,15}(?<!s|ed|ing|ly) (?:(?:the|an?|this|these|my|me|all|each|every|it|as) |[a-z]{4,14}ly$))(?!${word(words.FUNCTION_WORDS)})|
    (?:keeping|being|staying|remaining|maintaining) (?!.* (?:is|can|may|will) )|(?:should|must) |
    you(?:'ll| will| can)? (?=${ADVERBS}(?!(?:are|were|don't|not|did|had|may|might|work|[a-z]+ed) |${word(words.STATIVE_VERBS)})[a-z]+ )|
    i(?:'d| would)? (?:want|need|like|expect|prefer) (?!to )|your (?:task|job|goal|role) is to |
    it(?:'s| is) ${anyOf(words.URGENT)} (?:to|that)\x20
  )`;
  const modal = pattern` ${word(words.MODALS)}`;
  const duty = pattern`^(?:that )?${subject(7)}(?<!n't |not )(?=${word(words.MODALS)})`;
  return (clause) => opens(clause) || shapes.test(clause) || (modal.test(clause) && duty.test(clause));
}

const report = () => pattern`
  \b${anyOf(words.REPORTING)}\b(?<!\b(?:you|that|as|be|being|i've|is|are) [a-z]+)|\bhow (?:do|would) (?:you|i) say\b|
  ^(?:tell|remind|warn|text) (?!me$)(?:my |the )?[a-z]+$|
  \b(?:motto|slogan|saying|proverb|mantra|catchphrase|advice|title) (?:is|was|goes)\b|
  ^(?:the|my|our|his|her|their) .{0,40}\b(?:rule|policy|feedback) was\b`;

export const clauses = (known = verbs()): ClausePatterns => ({
  joint: every`,(?<!\b(?:not|never), (?:ever|under any circumstances?|for any reason),)|\x20(?=(?:and|but|so|yet|then|or|because|since|as|otherwise|in order|to|instead|please)\b)(?<!, )`,
  leadIn: sticky`${word(words.LEAD_INS)}(?! (?:far|many|much)\b)|while (?=(?:keep|be|stay|remain|maintain)ing )`,
  condition: sticky`${word(words.CONDITIONS)}`,
  consequence: every`
    ,(?! (?:and|or|but|nor) )|\x20then\b|
    # With no comma, a cue opens the main clause unless the word before it could be its subject.
    \x20(?=(?:please|${DONT}|never|avoid|respond|reply|wrap up|keep it) )
    (?<!\b(?:i|you|we|they|and|or|but|that|who|which|to|[a-z]{2,20}s|people|should|must|will|can|is|are|have) )`,
  continuation: sticky`,? (?:(?:and|but|or) )?(?:
    ${word(words.EXCEPTIONS)}|
    # In "…, and if it fails, ask" the condition opens a clause of its own.
    (?!(?:if|when|whenever|where) [^,]{1,80}, )${word(words.NARROWERS)}
  )|
    # "Do and don't" names two kinds of example.
    (?<=\bdo)(?<!\b(?:to|you) do) (?:and|or) ${DONT}\b|
    # The next verb has the subject of "ensure they are…" or of "it should be warm, brief, and…".
    ,? and (?!${NEVER}|no |${word(words.ALTERNATIVE_VERBS, 'ensure')}|${OWN_SUBJECT})
    (?<=^ensure .{1,60} are [a-z, -]{3,50} and |^ensure .{1,80} and (?=can )|(?:should|must) be [a-z-]{3,20}(?:, [a-z-]{3,20}){1,4}, and )`,
  sharedCue: sharedCue(),
  isFresh: freshTest(known),
  sameSubject: sticky`,? (?:and|but|yet|or) (?!please|you|must (?:not|never)|no ${gap(3)}(?:should|must) )|, (?!and )[^,]{1,60}, (?:and|or) `,
  embeds: pattern`\b(?:
    how to|(?:why|whether) ${gap(3)}(?:should|must|to)|ways to|who|(?:saying|says|stating|tell (?!me )[a-z]+) that|
    (?:tell|remind|ask|teach|urg|advis|encourag|motivat|instruct|warn)(?:e|s|es|ing)? (?!me )(?:[^ ]+ ){1,3}to
  )\b`,
  sameEmbedding: sticky`(?:,? (?:and|or)|,(?=[^,]{1,60}, (?:and|or) )) (?:never|avoid|be|stay|use) `,
  exception: sticky`${word(words.EXCEPTIONS)}`,
  announcesList: pattern`
    \b(?:like|such as|including|following|these|those|e\.g\.|words?|phrases?|terms?)(?: [a-z]+){0,2}$|\b(?:of|in|for|from)$|
    ^(?:avoid|(?:${DONT}|never) [a-z]+)$`,
  remark: pattern`^(?:e\.?g|i\.?e|for (?:example|instance)|see|like|such as|because|since|avoids|it|they|this|that|i|we|you)\b`,
  isOrder: orderTest(known),
  statement: pattern`^(?:
    (?:i|we|he|she|they|it|my|our|his|her|their|there|some|most|many|people|the|these|those|this|how|what|why|who)\b|
    (?!you|ensuring|making sure)${subject(5)}(?:is|are|was|were|has|have|had|do|does|did|[a-z]{2,20}ed)\b|
    # A plural and its verb: "Good writers avoid…".
    (?:[a-z]+ )?[a-z]{2,20}[^su ]s (?!${word(words.FUNCTION_WORDS)})[a-z']+ [a-z]
  )`,
  restricts: pattern`\bonly\b|^(?:exactly|at most|at least|max|under) |\b(?:words|sentences?|lines?|paragraphs?|text|json|markdown)$`,
  report: report(),
  request: pattern`^\W*(?:please )?(?:can|could|would|will) you\b`,
  dangling: pattern`(?:,|\b${anyOf(words.NEVER_LAST)})$`,
});
