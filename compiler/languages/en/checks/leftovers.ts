// The words of a clause that no reading accounts for: some change what the reading means, and some ask for more.
import type { Match } from '../../../constraints/checks/types.js';
import type { Passage, Sentence } from '../../../document/types.js';
import { anyOf, source } from '../../../patterns.js';
import { CARDINAL_WORD, ORDINAL } from '../numbers.js';
import { type Clause, clausesOf, isNegated, isOrder, runsOn, taskAt } from './clauses.js';
import { ANSWER, FILLER, MODAL, USE, WHOLE, WORKS } from './words.js';

const r = String.raw;

const PIECE = anyOf('word letter character syllable sentence line paragraph bullet item section half third quarter');
const ALTERS = new RegExp(
  source`
    \b(?:(?:${ORDINAL}|last|final|middle|odd|even|previous|preceding|next|same)(?:-numbered)? ${PIECE}s?
    |(?:${ORDINAL}|next)[- ](?:to|from)|(?:ante)?penultimate|every (?:other|${ORDINAL}|\d+|${CARDINAL_WORD})
    |(?:each|every|per) (?:single )?(?:word|letter|syllable)(?! (?:must|should|in|of|is|needs|has))
    |(?:unique|distinct|consecutive|adjacent|successive) ${PIECE}s?|in a row|back to back|alternat(?:e|es|ing)
    |ratio|on average|as many|(?:half|third|quarter|percent|most) of (?:the|your|all)|(?:position|index) \d+)\b|\d ?% of\b`,
  'i',
);
/** After a count, these pick out which pieces are counted: "3 words that rhyme". */
const SELECTS = new RegExp(
  source`
    ^ (?:(?:that|which) (?:do not |don['’]t )?(?:start|begin|end|contain|rhyme|ha(?:ve|s)|are|is|include|use)s?
    |starting|beginning|ending|containing|rhyming|whose|apart|deep|(?:longer|shorter|more|fewer|less) than
    |(?:of|with) (?:\S+ ){1,4}(?:letters|syllables|vowels))\b`,
  'i',
);
const ONLY_WITH =
  /(?:^never|\b(?:do|must|should) not|n['’]t) (?!finish|end|answer|reply|respond|stop)(?:(?! and | but )[^,;])* without\b/i;
const TASK_REACH = 30;
const JOINT = /[,(]| (?:and|but|where|while) /i;

const blanked = (text: string, ranges: Match[]): string =>
  ranges.reduce((rest, { from, to }) => rest.slice(0, from) + ' '.repeat(to - from) + rest.slice(to), text);

/** Whether words beside a match, which neither it nor its scope accounts for, make it ask for something else. */
export function isMisread(clause: Clause, match: Match, matches: Match[], scope: string | null): boolean {
  const { requirement, from, to } = match;
  const isTask = taskAt(clause) !== null;
  if (
    requirement.kind === 'count' &&
    requirement.max !== 0 &&
    requirement.of !== 'highlights' &&
    SELECTS.test(clause.text.slice(to))
  ) {
    // "Write 3 sentences that rhyme" asks for 3 sentences in all.
    if (!isTask || requirement.of === 'words' || requirement.of === 'characters') return true;
  }
  // "Anything over 30 words costs extra" sets no bound.
  if (/^anything /i.test(clause.text) && !isNegated(clause, from)) return true;
  // "Never quote a price without the word 'from'" asks for it only beside a price.
  if (ONLY_WITH.test(clause.text.slice(0, from + 'without'.length))) return true;
  // "In 3 sentences or 50 words" leaves a choice.
  const isEither = (a: Match, b: Match): boolean => /^,? or (?:in |as )?$/i.test(clause.text.slice(a.to, b.from));
  const isWanted = !('max' in requirement) || requirement.min !== null;
  if (isWanted && matches.some((other) => isEither(match, other) || isEither(other, match))) return true;

  const rest = blanked(clause.text, matches).replace(scope ?? '', (words) => ' '.repeat(words.length));
  const [before, after] = [rest.slice(0, from).split(JOINT).at(-1)!, rest.slice(to).split(JOINT)[0]!];
  // Further off in a task stands its subject: "an essay on the last line of Hamlet".
  return (isTask ? [before.slice(-TASK_REACH), after.slice(0, TASK_REACH)] : [before, after]).some((words) =>
    ALTERS.test(words),
  );
}

/** Words about the form of a text. A task that holds one of them sets a rule too. */
const OF_FORM = new RegExp(
  r`\b${anyOf(`
    words? letters sentences? syllables? paragraphs? (?:new_?)?lines vowels? consonants? bullets? punctuation case
    capital\\w* rhym\\w+ alliterat\\w+ palindrom\\w+ acrostic whitespace indent\\w* verbs? nouns? adjectives? adverbs?
    pronouns? conjunctions? tense format(?:ted)? template columns? rows? (?:your|the|entire|whole)_(?:response|reply) only exactly without
    must never at_(?:least|most) no_(?:more|fewer) each every backwards? reverse json csv yaml xml emojis? keywords?
  `)}\b`,
  'i',
);
/** These add nothing to what was read. */
const IDLE = new RegExp(
  r`\b(?:${FILLER}|${MODAL}|${USE}|${ANSWER}|${WHOLE}|${WORKS}|${anyOf(`
    don['’]t can['’]t it['’]s i['’]d a an the this that these those it its they them there you your my me i we us of in
    into on at to for with within by as from or nor no not never do does be is are been will would can may any both
    keep kept stay stick make making sure ensure remember limit restrict cap hold fit aim try go run get want need like
    see let long entire entirely whole completely fully exactly exact ever anywhere throughout somewhere whatsoever
    else nothing other following given below allowed permitted required appears? occurs? used included times? once
    split break divide organi[sz]e consist composed made up out here thanks note important valid forget leave work
    per each every single under either language characters? using avoid refrain without overall mark list you['’]re won['’]t fail kind sort all going stop show very circumstances finish including spaces neither call keeping omit skip steer clear away drop too short parse
  `)})\b|[^a-z\d\ue000]`,
  'gi',
);
const A_REASON = /\b(?:because|since|so that|as (?:this|it)|such as|for example|e\.g\.|i\.e\.)[^]*/i;

export function asksMore(rest: string, isTask: boolean): boolean {
  const words = rest.replace(A_REASON, '');
  return words.replace(IDLE, '') !== '' && (!isTask || ALTERS.test(words) || OF_FORM.test(words));
}

const OPENS_A_STATEMENT = new RegExp(
  r`^(?:${anyOf('the an? this that these those our my it they some many most there here hi hello hey thanks thank')}\b|\d|[a-z]+(?<!please|always|unless)(?:[^su]s|ed)\b)`,
  'i',
);
const ONLY_A_CONDITION = /^(?:if|when|whenever|unless|for|once|after|before) [^,]*$/i;
const ASKS_FOR = /^(?:name|suggest|recommend|compare|analy[sz]e|calculate|solve|classify) /i;
const OBLIGES = new RegExp(r`\b(?:${MODAL}|please|make sure)\b`, 'i');
/** "Every line is a palindrome". */
const STATES_A_RULE = new RegExp(
  r`^(?:each|every|no|all|your|the)\b(?: \S+){0,2} (?:${PIECE}s?|response|reply|answer|output)\b`,
  'i',
);

export function instructionsIn(sentence: Sentence): (Passage & { isTask: boolean })[] {
  const { text } = sentence;
  if (!/[a-z]{2}/i.test(text)) return [];
  const isQuestion = text.endsWith('?');
  const tells =
    STATES_A_RULE.test(text) ||
    runsOn(sentence) ||
    (isOrder(sentence) && (OBLIGES.test(text) || !OPENS_A_STATEMENT.test(text)));
  if (!tells) return [];
  return clausesOf(sentence, false)
    .filter(
      (clause, index, all) =>
        index === all.length - 1 || !ONLY_A_CONDITION.test(clause.text) || OBLIGES.test(clause.text),
    )
    .map((clause) => ({
      from: clause.from,
      text: clause.text,
      raw: clause.raw,
      isTask: isQuestion || taskAt(clause) !== null || ASKS_FOR.test(clause.text),
    }));
}
