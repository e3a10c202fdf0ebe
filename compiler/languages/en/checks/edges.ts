import { allIn, groupOf, quotationsIn, rangeOf } from '../../../constraints/checks/passages.js';
import { isMasked } from '../../../document/mask.js';
import { phrase, SOME } from '../../../constraints/checks/requirements.js';
import type { Match } from '../../../constraints/checks/types.js';
import type { Passage } from '../../../document/types.js';
import { anyOf, source } from '../../../patterns.js';
import { type Clause, isNegated } from './clauses.js';
import { QUOTES } from './phrases.js';
import { MAKE, MODAL, WORKS } from './words.js';

const r = String.raw;

const STARTS =
  'start|begin|open|lead|kick(?: \\w+)? off|preface|prefix(?=ed with| (?:each|every|your|the|all) (?:repl|respons|answer|message))';
const ENDS = 'end|finish|close|conclude|sign(?: \\w+)? off|wrap(?: \\w+)? up|round(?: \\w+)? off';
const EXACT = r`(?:(?:exactly|the|this|these|following|exact|specific|either|a|one of) )*`;
const NOUN = r`(?:words?|phrases?|sentence|question|line|text|string|statement|greeting|salutation|sign-?off|label|prefix|tag|token)`;
/** The words themselves: quoted, or all that follows a colon, or one after "word". */
const WORDS = source`${EXACT}(?:
  (?:${NOUN}(?: of| like| such as)?)?[:,]? ?(?<quoted>${QUOTES})
  |(?:${NOUN}|exactly|like|this|(?<=with)): ?(?<rest>[^\ue000]{2,200})$
  |word (?!(?:it|they|you|that|which|used|from|of|with|starting|beginning|ending) )(?<word>[\w-]+)
)`;

const BY_VERB = new RegExp(
  r`\b(?:(?<start>${STARTS})|${ENDS})(?:s|ed|ing|ning)?\b(?: [\w'-]+){0,6}? (?:with|on|(?<=ends? )in|by (?:saying|writing))(?::? ?)??${WORDS}`,
  'dgi',
);
/** "It must begin 'Dear'", "sign it 'Al'". */
const BY_BARE_VERB = new RegExp(
  r`(?:(?<=\b${MODAL} )(?:(?<start>start|begin|open)|end)|\bsign (?:it(?: off)?|off)(?: as)?):? (?<quoted>${QUOTES})$`,
  'dgi',
);
const BY_PLACE = new RegExp(
  source`
    \b(?:(?<start>first|opening|beginning|start)|last|final|closing|end)(?: (?:words?|sentence|line|phrase|thing you (?:say|write)))?
    (?: (?:of|in) (?:[\w'-]+ ){1,4}?| )
    (?:${MODAL} |is |are )(?:always |not |never )?(?:be|read|say)?:? ?(?:exactly )?${WORDS}`,
  'dgi',
);
/** "Make 'Thanks' your last word", "put 'Hi' at the start", "'Bye' must be the last line". */
const AS_PLACE = new RegExp(
  source`
    (?:\b${anyOf('make use put place write say add append let with')} |^(?=\ue000))${WORDS} (?:as |(?:${MODAL} )?be |at |to )?(?:your|the) (?:very )?
    (?:(?:(?<start>first|opening)|last|final|closing) (?:words?|sentence|line|thing)\b
    |(?:(?<top>start|beginning)|end)(?=$|,| of (?:each|every|your|the) (?:repl|respons|answer|message)))`,
  'dgi',
);
const ON_A_MARK = new RegExp(
  r`\b(?:${ENDS})(?:s|ing)?\b(?: [\w'-]+){0,3}? (?:with|on|in|by asking) (?:an? |any )?(?:follow-up )?(?<mark>question|exclamation|period|full stop)(?: mark| point)?s?(?=$|[,)]| (?:and|or|but|if|unless|when)\b)`,
  'gi',
);
const MARKS: Record<string, string[]> = { q: ['?', '？'], e: ['!', '！'], p: ['.', '。'], f: ['.', '。'] };
const OPENS_A_GERUND = /(?:^|\b(?:avoid|without|from) )$/i;
const ASKS_FOR_A_WORK = new RegExp(r`^${MAKE} (?:me )?an? (?:\w+ ){0,2}${WORKS} (?:that |which )?$`, 'i');
const MARKER_LENGTH = 12;
const POSTSCRIPT = /\bP\. ?(?:P\. ?)*S\b|\bpost[- ]?script\b/gi;
const OFFERS = r`${anyOf('one_of choose_from pick_from select_from choose_between')}\b[\w ]{0,40}?:? ?[(\[]?`;
const ANSWER_WITH = `${anyOf('answer reply respond output say')}(?: ${anyOf('only with either just')})*:? `;
const CHOICE = new RegExp(r`\b(?:${OFFERS}|${ANSWER_WITH})(?<quoted>${QUOTES})`, 'dgi');

/** "Answer yes or no", "one of these options: red/green/blue". */
const BARE_CHOICE = new RegExp(
  r`\b${ANSWER_WITH}(?:an? (?:simple |plain )?)?(?<options>yes or no|true or false)(?=$|[,:;]| (?:only|and)\b)|\b${OFFERS}(?<=: )(?<slashed>\w+(?:/\w+)+)$`,
  'i',
);

function readBareChoice(clause: Clause): Match[] {
  const match = BARE_CHOICE.exec(clause.text);
  const phrases = (match?.groups!.options ?? match?.groups!.slashed)?.split(/ or |\//);
  const isAnswer = phrases && /^(?:only |just )?(?:answer|reply|respond|say|output)\b/i.test(clause.text);
  return isAnswer ? [{ ...rangeOf(match!), requirement: { kind: 'choice', phrases } }] : [];
}

function wordsOf(clause: Passage, match: RegExpExecArray): string[] {
  const quoted = groupOf(clause, match, 'quoted');
  const bare = groupOf(clause, match, 'rest') ?? groupOf(clause, match, 'word');
  // "End with: a short summary" describes the ending, without giving its words.
  const isDescribed = bare !== null && (isMasked(bare.text) || /^(?:an?|the|your|one) /.test(bare.text));
  const phrases = quoted ? quotationsIn(quoted) : isDescribed ? [] : [bare!.raw];
  // The prompt's own comma or full stop often lies inside the quotation marks.
  return phrases.map((text) => text.trim().replace(/(?<=\w)(?:,|\.+|…)$/, '')).filter(Boolean);
}

/** "Hashtags starting with #" and "names that end with 'a'" say nothing about the response's own edges. */
function describesAThing({ text }: Clause, match: RegExpExecArray): boolean {
  const before = text.slice(0, match.index);
  const isRelative =
    /\b(?:that|which) $/i.test(before) ||
    (/^\w+ing\b(?! (?:words?|line|sentence|phrase))/.test(match[0]) && !OPENS_A_GERUND.test(before));
  const isNoun = /\bthe $/i.test(before) && /\bwith\b/.test(match[0]);
  const namesAPiece = /^ (?:section|heading|header|block|field|tag|paragraph)\b/i.test(text.slice(rangeOf(match).to));
  return (isRelative && !ASKS_FOR_A_WORK.test(before)) || isNoun || namesAPiece;
}

/** The marker that a postscript must carry, if the clause asks for one. */
function readPostscript(clause: Clause): Match[] {
  const found = allIn(clause.raw, POSTSCRIPT);
  const marker = found.findLast(([text]) => text.includes('.'));
  const first = found[0];
  if (!first || isNegated(clause, first.index)) return [];
  const asked = /\b(?:add|include|end|with|contain|have|finish|put|append)\b/i.test(clause.text);
  const isMaterial = quotationsIn(clause).some((text) => text.length > MARKER_LENGTH && text.includes(first[0]));
  const markers = marker ? [marker[0].replaceAll(' ', '').toUpperCase()] : ['P.S', 'PS'];
  return asked && !isMaterial
    ? [
        {
          from: 0,
          to: clause.text.length,
          requirement: marker ? phrase(markers[0]!, SOME) : { kind: 'choice', phrases: markers },
        },
      ]
    : [];
}

/** "Don't end with a question". */
const readLastMark = (clause: Clause): Match[] =>
  allIn(clause.text, ON_A_MARK).flatMap((match): Match[] => {
    const banned = isNegated(clause, match.index);
    // "With a question or a summary" leaves a choice.
    if (describesAThing(clause, match) || (!banned && clause.text.startsWith(' or ', rangeOf(match).to))) return [];
    const phrases = MARKS[match.groups!.mark![0]!.toLowerCase()]!;
    return [{ ...rangeOf(match), requirement: { kind: 'edge', at: 'end', phrases, banned } }];
  });

/** First and last words, postscripts, and answers from a fixed set. */
export function readEdges(clause: Clause): Match[] {
  const postscript = readPostscript(clause);
  // In "end with a note that starts with 'P.S.'", the edge is the note's.
  if (postscript.length > 0 && quotationsIn(clause).every((text) => text.length <= MARKER_LENGTH)) return postscript;
  const choice = readBareChoice(clause);
  if (choice.length > 0) return choice;
  if (!/\ue000|:|\bword /i.test(clause.text)) return readLastMark(clause);
  const edges = [BY_VERB, BY_BARE_VERB, BY_PLACE, AS_PLACE].flatMap((pattern) =>
    allIn(clause.text, pattern).map((match): Match => {
      const at = (match.groups!.start ?? match.groups!.top) ? 'start' : 'end';
      const banned = isNegated(clause, pattern === BY_PLACE ? rangeOf(match).to - 1 : match.index);
      // "Start with a phrase like 'Dear Sir'" gives only an example.
      const isExample = !banned && /\b(?:like|such as) \ue000/i.test(match[0]) && !/exactly like/i.test(match[0]);
      const phrases = isExample || describesAThing(clause, match) ? [] : wordsOf(clause, match);
      return { ...rangeOf(match), requirement: { kind: 'edge', at, phrases, banned } };
    }),
  );
  if (edges.length > 0)
    return edges.filter(({ requirement }) => 'phrases' in requirement && requirement.phrases.length > 0);
  return allIn(clause.text, CHOICE).flatMap((match): Match[] => {
    const phrases = wordsOf(clause, match);
    const isChoice = phrases.length > 1 && !isNegated(clause, match.index);
    return isChoice ? [{ ...rangeOf(match), requirement: { kind: 'choice', phrases } }] : [];
  });
}
