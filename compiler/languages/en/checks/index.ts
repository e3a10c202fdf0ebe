import { LANGUAGES } from '../../../verify/detect-language.js';
import type { CheckReader, Match, Reach, StatedRequirement } from '../../../constraints/checks/types.js';
import type { Sentence } from '../../../document/types.js';
import { shift, slice } from '../../../constraints/checks/passages.js';
import { anyOf, source } from '../../../patterns.js';
import { readBans } from './bans.js';
import { asClause, type Clause, clausesOf, isOrder, taskAt } from './clauses.js';
import { readCounts } from './counts.js';
import { readEdges } from './edges.js';
import { readForms } from './forms.js';
import { applyLayout, readEcho } from './layout.js';
import { readKeys, readPhrases } from './phrases.js';
import { addedPiece, type Discourse, scopeOf, setsTheTask, subjectOf } from './scopes.js';
import { isForbidden, partOf, settingOf } from './setting.js';
import { NAMED_PIECES, UNITS, WORKS } from './words.js';
import { asksMore, instructionsIn, isMisread } from './leftovers.js';
import { asksForJson, isLimited, namedPart } from '../../../constraints/checks/requirements.js';

/** Every precise constraint holds one of these, and most sentences hold none. */
const CUE_WORDS = anyOf(
  'key_?words? letters? phrases? name lists? times exactly post_?script with(?=:) prose punctuation terms? questions? markup rich formatting unformatted keys? fields? properties yes true options',
);
const CUE_STEMS = anyOf(
  'exclamation period highlight italic capital caps lower upper quot bracket json yaml xml html csv markdown plain mandarin farsi',
);
const CUE = new RegExp(
  String.raw`\ue000|<<|\bP\. ?S|\b(?:${UNITS.pattern}|${LANGUAGES.join('|')}|${CUE_WORDS})\b|\b${CUE_STEMS}`,
  'i',
);
/** A word of obligation, or what a judge can go by: a number, a list or a literal. */
const BINDS =
  /\b(?:must|should|shall|always|only|alone|omit|every|each|exactly|at (?:least|most)|before|first|last|\d+)\b|, .+ (?:and|or) |[`"“[]/i;
const A_THING = /^(?:an?|this|these|about|why|how|what|the following) /i;
const NO_VERB = anyOf(
  'the an? this that these those your? our my it each every all some many most no here there in on for with by as at from',
);
/** A full sentence whose first word is neither grammar nor a plural or participle. */
const STARTS_WITH_A_VERB = new RegExp(String.raw`^(?!${NO_VERB}\b)[a-z]+(?<![^s]s|ing|ed) (?:\S+ ){2}[^]*\.$`, 'i');
const WORK = new RegExp(String.raw`\b${WORKS}\b`, 'i');

const A_WORK = new RegExp(String.raw`\ban? (?:[\w-]+ ){0,2}(${WORKS})\b`, 'i');

const REPLY = anyOf('repl(?:y|ies) responses? answers? outputs?');
const BOUND = anyOf(
  'limit(?:ed)? ceiling cap(?:ped)? max(?:imum)? minimum at_(?:least|most) no_(?:more|fewer) (?:rejected|refused)',
);
/** "Every reply has…" sets a rule. "Each line has…" may describe the input, so it is left to a judge. */
const STATED_AS_FACT = new RegExp(
  source`
  ^(?:the (?:max|min)\w* (?:length|size) (?:of|for) )?
  (?:(?:(?:each|every|all|your|an?) ){0,2}${REPLY}(?: \w+ than \S+ \w+| (?:over|under) \S+ \w+)?
  |(?<thing>(?:each|every)(?: \w+){1,2}?|(?:your|an?)(?=.* ${BOUND}\b|(?<= (?:of|for) \w+))(?: \w+){1,2}?))
  ${' '}(?:always )?${anyOf('has have is are contains? uses? runs? takes? (?:start|begin|open|end|close)s? gets? will_be')}\b`,
  'i',
);

function matchesIn(clause: Clause, { isJson }: Discourse): Match[] {
  const edges = readEdges(clause);
  const apart = ({ from, to }: Match): boolean => edges.every((edge) => to <= edge.from || edge.to <= from);
  const counts = readCounts(clause);
  const isCounted = ({ requirement }: Match): boolean =>
    requirement.kind === 'count' &&
    counts.some((other) => other.requirement.kind === 'count' && other.requirement.of === requirement.of);
  const forms = readForms(clause).filter((match) => !isCounted(match));
  const keys = isJson || forms.some(asksForJson) ? readKeys(clause) : [];
  const phrases = keys.length > 0 ? keys : readPhrases(clause);
  // "These five words: …" counts the list.
  const unlisted = counts.filter(({ from, to }) => !phrases.some((list) => list.from <= from && to <= list.to));
  return [...edges, ...[...unlisted, ...phrases].filter(apart), ...readBans(clause), ...forms].sort(
    (a, b) => a.from - b.from,
  );
}

/** Notes what a clause asks for, so that a later "the poem" or "it" can be told from a piece of the response. */
function follow(clause: Clause, discourse: Discourse): void {
  const task = taskAt(clause);
  if (task === null || !setsTheTask(clause)) {
    // The first piece of writing that a prompt names is what it asks for, whatever the verb.
    const work = discourse.asked.size === 0 && !addedPiece(clause.text) ? A_WORK.exec(clause.text)?.[1] : undefined;
    if (work) discourse.asked.add(work.toLowerCase());
    discourse.topic = addedPiece(clause.text) ?? discourse.topic;
    return;
  }
  discourse.topic = null;
  const asked = clause.text.slice(task, task + 80).split(/ (?:about|for|on|that|with|to|in|of) /i)[0]!;
  for (const word of asked.toLowerCase().match(/[a-z]+/g) ?? []) discourse.asked.add(word);
  if (/\bsummari[sz]e\b/i.test(clause.text)) discourse.asked.add('summary');
}

const findablePart = (scope: string, { requirement }: Match): Reach['part'] =>
  partOf(scope) ?? namedPart(NAMED_PIECES.find(scope.replace(/^(?:the|your|each|every|all|an?) /i, '')), requirement);

/** "In the subject line, …" names a piece, where a heading such as "Titles" names only a topic. */
const frontedPiece = ({ scope }: Reach, match: Match): Reach['part'] =>
  scope?.startsWith('the ') ? findablePart(scope, match) : null;

function readSentence(sentence: Sentence, discourse: Discourse): StatedRequirement[] {
  const isCued = CUE.test(sentence.text);
  const isAsked = isCued && isOrder(sentence);
  const fact = isCued && !isAsked ? STATED_AS_FACT.exec(sentence.text)?.groups : undefined;
  const mayHold = isAsked || fact !== undefined;
  const forbidden = mayHold && isForbidden(sentence);
  let subject: string | undefined;
  return (mayHold ? clausesOf(sentence, forbidden) : [asClause(sentence, forbidden)]).flatMap((clause) => {
    const isTask = taskAt(clause) !== null;
    if (isTask) follow(clause, discourse);
    const place = { from: clause.from, to: clause.from + clause.text.length };
    const matches = mayHold ? matchesIn(clause, discourse) : [];
    const setting = matches.length > 0 ? settingOf(sentence, place) : null;
    const readings = matches.flatMap((match): StatedRequirement[] => {
      const own = fact?.thing ?? scopeOf(clause, match, discourse, subject);
      // Code can find "each line" in a response, but not each line of the commit message in it.
      const part = own !== null && setting!.scope === null && !fact?.thing ? findablePart(own, match) : null;
      const { limits, soft } = setting!;
      const reading = {
        from: place.from,
        to: place.to,
        requirement: match.requirement,
        words: shift(match, clause.from),
        scope: own === null ? setting!.scope : restore(clause, own),
        part: own === null ? (setting!.part ?? frontedPiece(setting!, match)) : part,
        limits,
        soft,
      };
      return !isLimited(reading) && isMisread(clause, match, matches, own) ? [] : [reading];
    });
    discourse.isJson ||= readings.some(
      (reading) => asksForJson(reading) && reading.scope === null && !isLimited(reading),
    );
    // "The title must be short and contain no commas": the subject carries over.
    if (mayHold) subject = subjectOf(clause.text) ?? subject;
    if (!isTask) follow(clause, discourse);
    return readings;
  });
}

/** A phrase of a clause as the prompt has it, with its quotations unmasked. */
function restore({ text, raw }: Clause, phrase: string): string {
  const index = text.indexOf(phrase);
  return index < 0 ? phrase : raw.slice(index, index + phrase.length);
}

/** When a prompt asks for several pieces of writing, the size of one isn't the size of the response. */
function scopeToWorks(readings: StatedRequirement[], prompt: string): void {
  const sized = readings.flatMap((reading) => {
    const text = prompt.slice(reading.from, reading.to);
    const isSize =
      reading.requirement.kind === 'count' &&
      /^(?:words|characters|sentences|paragraphs)$/.test(reading.requirement.of);
    const work = isSize && reading.scope === null && taskAt({ text }) !== null ? WORK.exec(text)?.[0] : undefined;
    return work ? [{ reading, work: work.toLowerCase() }] : [];
  });
  if (new Set(sized.map(({ work }) => work)).size < 2) return;
  for (const { reading, work } of sized) reading.scope = `the ${work}`;
}

function binds(order: string): boolean {
  const task = taskAt({ text: order });
  return BINDS.test(order) && (task === null || !A_THING.test(order.slice(task)));
}

export const englishChecks: CheckReader = {
  read(sentences, prompt) {
    const discourse: Discourse = { asked: new Set(), topic: null, isJson: false, isOpening: true };
    const readings = sentences.flatMap((sentence, index) => {
      discourse.isOpening = index === 0;
      return readSentence(sentence, discourse);
    });
    scopeToWorks(readings, prompt);
    applyLayout(sentences, readings);
    return [...readings, ...readEcho(sentences, prompt)];
  },
  clausesOf: (sentence) => clausesOf(sentence, false),
  settingOf,
  binds,
  instructionsIn,
  asksMore,
  rulesIn: (sentence) =>
    STARTS_WITH_A_VERB.test(sentence.text) && isOrder(sentence) && binds(sentence.raw) ? [slice(sentence, 0, -1)] : [],
};
