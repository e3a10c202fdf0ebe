import type { Opener, Rewriting } from '../../rewriting.js';
import { contexts, requestOf, tasks } from './contexts.js';
import { DOUBT_WORDS } from './doubts.js';
import { LISTS } from './lists.js';
import { carry, keep, render } from './render.js';
import { stem } from './verbs.js';

const FORBIDS = `(<never> [(try|attempt) to]|{hedge:<hedge>} [any]|{subject:<agent>} {modal:<modal-not>} [ever]
  |{subject:you} (never|do not|don't|avoid)|{it:<text>} <modal-not>)`;
const ASKS = `[always|{hedge:try (to|and)|aim to|strive to}|(make sure|be sure|remember|take care) to|(ensure|make sure) [that] you [always]
  |it is (important|essential|crucial) to|I (want|need) you to
  |{subject:<agent>} {modal:<modal>} [always]|{subject:you} [always]]`;
const WITHOUT = '(without|with no|[while] <avoiding>|while not) [any]';
const ADOPTS = `(use|maintain|keep|adopt|have|employ|take|strike|aim for|(write|respond|reply|answer|speak|talk|communicate) (in|with|using)) [a|an] [more]`;
const ACTION = '{action:<verb> <phrase> [(of|to|about) <phrase>]} (in|with|using) [a|an]';
const SAYS = '(explain|describe|present|communicate|summarize|summarise|state|answer|respond|express|articulate)';
const GIVEN = `[<noun>] (explanations|feedback|criticism|tips|guidance|descriptions|summaries|insights|analysis|analyses|information|content|advice|documentation
  |recommendations|suggestions|reviews|plans|evaluations|comparisons|overviews|breakdowns|improvements|solutions|strategies|steps|takeaways|reports|assessments|updates
  |critiques|interpretations|translations|outlines|walkthroughs|clarifications|arguments|commentary|instructions|hints|answers|responses|fixes|next steps)+
  [(of|on|about|for|to|with|regarding|based on|tailored to) <things> [and <name>]]`;
const WRITES = '(write|give|provide|produce|generate|offer|deliver|create) [me]';
const BANNED = '((is|are) [strictly] (forbidden|prohibited|not (allowed|permitted))|(should|must) be avoided)';

const OPENERS: Opener[] = [
  { pattern: `[please] ${FORBIDS}`, negative: true, form: 'order' },
  { pattern: WITHOUT, negative: true, form: 'phrase' },
  { pattern: `[please] ${ASKS}`, negative: false, form: 'order' },
  { pattern: '[any|all]', ending: BANNED, negative: true, form: 'ban' },
  { pattern: 'while', negative: false, form: 'phrase' },
  { pattern: '{it:<text>} <modal> [always]', negative: false, form: 'order' },
  { pattern: '[{lead:<things> [<preposition>]}] <about>', implies: 'about', negative: false, form: 'estimate' },

  // These let a rule for "be formal" serve "use a formal tone" and "your tone is formal" too, alone or in a list.
  {
    pattern: `${ASKS} (${ADOPTS}|${ACTION})`,
    implies: 'sound',
    ending: '<manner> [[that is] (suitable|appropriate)]',
    negative: false,
    form: 'order',
  },
  { pattern: `${FORBIDS} [${ADOPTS}|a|an]`, implies: 'sound', ending: '<manner>', negative: true, form: 'order' },
  { pattern: `${WITHOUT} [${ADOPTS}]`, implies: 'sound', ending: '<manner>', negative: true, form: 'phrase' },
  {
    pattern: '[your|the] [overall] <manner> [used] (is|<modal> [always] (be|stay|remain))',
    implies: 'sound',
    negative: false,
    form: 'order',
  },
  {
    pattern: `${ASKS} [focus on|prioritize] ${WRITES}`,
    implies: 'be',
    ending: '{it:<replies>}',
    negative: false,
    form: 'order',
  },
  {
    pattern: `${ASKS} {action:${WRITES}|(give|provide|offer) [me] (a|an)}`,
    implies: 'be',
    ending: `{object:${GIVEN}}`,
    negative: false,
    form: 'order',
  },
  { pattern: `${ASKS} {action:${SAYS} [<phrase>]}`, implies: 'speak', negative: false, form: 'order' },
  {
    pattern: `${ASKS} [focus on|prioritize] ${WRITES}`,
    implies: 'keep code',
    ending: '(code|{stack:<technology> code})',
    negative: false,
    form: 'order',
  },
  { pattern: `${ASKS} ${WRITES} code that is`, implies: 'keep code', negative: false, form: 'order' },
  {
    pattern: '[the|your|all] [generated] code <modal> [always] be',
    implies: 'keep code',
    negative: false,
    form: 'order',
  },
];

const PLACE =
  '(in|inside|within|throughout|during) ([the|a|an|any|each|all] [<word>] (<part>)+ [of <phrase>]|[all] your <phrase>|<literal>)';
const PURPOSE =
  '(to|in order to) (ensure|improve|enhance|engage|increase|maintain|keep|make|help|aid|support|reduce|facilitate|promote|boost|simplify|enable) <things>';
const CLOSER = `[at all|[,] ever|whatsoever|of any (kind|sort)|at all times|throughout|under any circumstances|at any (time|point)|please
  |anywhere|in any (way|form)|entirely|altogether|at all costs|for any reason]
  [{place:${PLACE}}|{area:(in|inside|within|for|across) <phrase> [(and|or) <plural>]}]
  [[,] (like|such as) [:] {examples:(<literal>)+}]
  [[,] {hedge:(if|where|when|whenever|wherever) possible|as much as possible}]
  [{purpose:${PURPOSE}}|{condition:(when|while|whenever|if) <rest>}]
  [[,] {exception:(unless|except|other than|apart from|aside from|besides|even (if|when)) <rest>}]`;

const PHRASE_STOP = `and|or|nor|but|not|no|never|any|anything|anyone|that|which|who|than|as|so|because|when|while|where|if
  |unless|until|except|without|before|after|outside|other|even|instead|again|yet|<preposition>|<about>|using|via|through|like|such|over`;

export const englishRewriting = (): Rewriting => ({
  stem,
  lists: LISTS,
  openers: OPENERS,
  closer: CLOSER,
  separator: ',|/|[,] (or|and [/ or]|nor|&|but [also]|yet)',
  shared:
    '<be>|<stresses>|speak|<keep-code>|<guarded>|[<use>|<mention>|<change>|<remove>|<reveal>|<invent>|<limit>] [<excess>|<needless>]|<be> <too>',
  neutralVerb: 'use',
  common: 'the',
  phraseStop: PHRASE_STOP,
  phraseLength: 6,
  tasks: tasks(),
  requestOf,
  contexts: contexts(),
  doubts: DOUBT_WORDS,
  carry,
  render,
  keep,
});
