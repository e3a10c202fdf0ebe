import { oneOf } from '../../patterns.js';
import { LANGUAGES } from '../../verify/detect-language.js';
import { WORKS } from './checks/words.js';
import type { Deed, ComparingWording } from '../lint-wording.js';

const r = String.raw;

const REPLY = oneOf('responses?, answers?, repl(?:y|ies), outputs?, messages?, turns?');
const EVERY_TIME = oneOf(r`always, at all times, (?:every|each) (?:single )?time, without (?:exception|fail), ever,
  (?:under|in) (?:any|all) (?:circumstances|cases), for any reason, at all, whatsoever, of any (?:kind|sort), anywhere,
  at any (?:point|time), throughout, no exceptions`);
const EVERY_REPLY = r`(?:(?:each|every|all|any)(?: single| of)?(?: your)?|your|the|an?) ${REPLY}`;

/** Verbs that take a measure or a form, and name no act of their own as "think" and "decline" do. */
const SHAPES =
  oneOf(`aim(?: for)?, allow, answer, appear, arrange, break, cap, close, come, communicate, compose, confine,
  conclude, consist, contain, converse, deliver, divide, emit, end, exceed, express, fall, feature, finish, fit, format,
  give, go, hit, hold, include, insert, keep, lay, lead, let, limit, make, mention, need, offer, open, organi[sz]e, output,
  pass, present, print, produce, provide, put, reach, refrain, remain, render, reply, require, respond, restrict, return,
  run, say, send, sign, span, speak, split, sprinkle, start, begin, stay, stick, structure, take, talk, target, type,
  use, work, wrap, write, add, append, avoid, omit, submit, drop, dip, average, total, measure, stop, trim,
  stretch, extend, comprise, maintain, adhere, observe, respect, supply, share, display, employ, incorporate, weave,
  fill, elaborate, ramble, hand, boil, encode, seriali[sz]e, shout, utter, prefix, conduct, forget, spend, top, last, apply,
  surpass, get, cut, find a way, read, place, slip, throw, strip, steer clear, lean, opt, favou?r, label(?= anything), describe(?= anything)`);
const FILLER =
  oneOf(r`it(?:'s| is) (?:essential|important|crucial|vital), stop (?:after|before), ${SHAPES}(?:e?s|d|ed|ing|ted|ped)?, (?:writ|giv|hav|mak)ing, given, kept, done, made,
  (?:(?:brief|concise|short|succinct|thorough|detailed|crisp|tight|terse)(?:ly)?|long)(?=[,.:;!]|$| (?:and|but|side|sentences|in)\b| \(), (?:brevity|length|space) (?:matters|counts),
  (?:in|into) (?:depth|detail), side, down, mark, whole conversation, (?:whole )?thing, unformatted, machine-readable, remarks, (?:lower|upper)cased, (?<=anything )other, else, (?<=^(?:give|provide|write) (?:an? )?)[a-z-]+(?:,? (?:and )?[a-z-]+)?(?= ${REPLY}),
  ${REPLY}, ${LANGUAGES.join('|').toLowerCase()},
  (?:to|with) (?:the |every |all )?(?:users?|customers?|guests?), (?:every|each|all) (?:questions?|requests?), single, everything,
  anything, yourself, for, from, into, by, on, off, out, up, past, beyond, inside, just, short of, upper, lower, bound, budget, range, anywhere, entirety, kind, form, across, there, we, can, cannot, can't, may,
  mustn't, shouldn't, ought, been, being, nor, neither, even, whether, circumstances, hard, strict, firm, absolute, exact,
  (?:absolute|complete|exclusive|sole|pure|precise|full|total|consistent|strict)ly, full, complete, pure, proper,
  well[- ]formed, parseable, flowing, continuous, fluent, separate, distinct, ceiling, floor, tops, count, size,
  forbidden, prohibited, banned, permitted, mandatory, required, terms?, string, literal, verbatim, somewhere, very, document,
  array, syntax, markup, lower-case, upper-case, all-caps, capitali[sz](?:ed?|ation), small, block, things, acceptable, communication, rejected, tolerated, accepted, unacceptable, budget, allowance, would, d, expect, want, like, i, me, so, some, lots, plenty,
  (?:exclamation|question|quotation) (?:marks?|points?), semi-?colons?, em[- ]dash(?:es)?, contractions?, emoticons?`);
const BLOCKS = oneOf(`sentences?, paragraphs?, lines?,
  bullet(?:ed|s)?, numbered, points?, items?, steps?, headings?, headers?, sections?, code blocks?`);

/** After "your", these name the reply. */
const OWN_WORK = oneOf('feedback, advice, list, reviews?, reports?, analysis, writing, story, poems?, posts?, emails?');

const MAKES = oneOf(
  'write, draft, compose, create, generate, produce, craft, prepare, print, make, give, provide, suggest, build',
);
const NAME = r`(?<name>[a-z-]+(?: [a-z-]+){0,3}?)(?= (?:for|from|about|on|to|of|that|in|based|out|using)\b|\.?$)`;
const PRODUCTS = [
  r`^(?:you |please |your (?:job|task) is to |you are .* (?:who|that) )?${MAKES}s? (?:an? )?(?!the )${NAME}`,
  r`^(?:you )?(?:turn|convert|condense|rewrite) .* (?:into|as) (?:an? )?${NAME}`,
  r`^you are an? (?<name>[a-z -]+) (?:writer|generator|author)\b`,
];
const PRODUCT_OF_VERB = {
  summary: /\bsummari[sz]e[sr]?\b/,
  review: /^(?:you )?review\b|\breviewer\b/,
  translation: /\btranslat(?:es?|or)\b/,
  caption: /^(?:you )?caption\b/,
  definition: /^(?:you )?define\b/,
  comparison: /^(?:you )?compare\b/,
  explanation: /^(?:you )?explain\b/,
  description: /^(?:you )?describe\b/,
};

const TELLS = oneOf(
  'mention, tell(?= an? | jokes| stories), state, share, show, reveal, disclose, quote, display, list, bring up, discuss, talk about',
);
/** Verbs that only put their object in the reply. */
const PUTS =
  oneOf(r`use, include, add, append, give, provide, offer, contain, have, needs?, insert, put, (?:ask|pose)(?=.* questions?\b),
  (?:say|work)(?= (?:the \w+ )?["“]), make(?= \w+s$), ${TELLS}, sprinkle(?: in)?, attach, supply,
  [a-z]+(?: up| off)? with(?= an? | at least| one),
  (?:respond|reply|answer|write|speak|output)(?: only| exclusively)? (?:in|with|using), write, output, return,
  be (?:written )?in, (?:wrap|put) in, (?:back|support)(?: up)? with, (?:end|finish|close|conclude|start|begin|open)(?: off)? with, (?:format|structure|organi[sz]e|present) (?:as|in|with|under|using)`);
const SPEAKS = oneOf('speak, write, explain, answer, respond, reply, communicate, talk, return, output, be(?: \\w+)?');
const NAMED_FORM = `${LANGUAGES.join('|').toLowerCase()}|json|yaml|xml|html|markdown`;
const SYNONYMS: [RegExp, string][] = [
  [/^(?:say sorry|(?:\w+ (?:with )?)?(?:an |any )?apolog(?:y|ies))\b/, 'apologize'],
  [/^(?:show|share|reveal|describe)(?= your (?:reasoning|work))/, 'explain'],
  [/^cit(?:e|ing)(?= (?:\w+ ){0,3}sources?\b)/, 'include'],
  [/^ask(?:ing)?(?: the user)? anything$/, 'ask questions'],
  [/\bcitation/, 'source'],
  [/\b(?:url|hyperlink)/, 'link'],
  [/\bbullet(?: point|ed list)/, 'bullet'],
  [/\bheader/, 'heading'],
  [
    new RegExp(
      `^${SPEAKS}(?: anything| everything| to (?:the|every) \\w+)?(?: only)?(?: in| as)? (?=(?:${NAMED_FORM})(?: only)?$)`,
    ),
    'use ',
  ],
];

const stemOf = (word: string): string =>
  word
    .replace(/ies$/, 'y')
    .replace(/(?<=.[^su])s$|(?<=...)ing$/, '')
    .replace(/is(?=e?$)/, 'iz')
    .replace(/(?<=...)e$/, '');

function deedReader(): ComparingWording['deedOf'] {
  const everyTime = new RegExp(
    r`,? ?\b(?:${EVERY_TIME}|(?:(?:in|to|into|with|for|at the (?:end|start) of) )?${EVERY_REPLY})\b(?!')`,
    'g',
  );
  const everyWork = new RegExp(` (?:in|to|into|with) (?:each|every) (?:${WORKS}|${OWN_WORK}|greeting|message)$`);
  const modal = '(?:must|should|shall|needs? to|ha(?:s|ve) to|(?:make|be) sure to|remember to)';
  const opening = /^(?:(?:please|and|also|you|the assistant),? )*/;
  const forbids =
    /^(?:(?:(?:must|should|shall|may) (?:not|never)|never|do not|don't|(?:are|it is) (?:not allowed|not permitted|forbidden) to|refrain from|under no circumstances,?(?: (?:should|may|must|are) you(?: to)?)?) |avoid (?=\w+ing ))/;
  const bansThing =
    /^(?:no|avoid(?! \w+ing )|(?:never|not)(?: in| as)?(?= (?:json|yaml|xml|html|markdown)$)) (.+)|^(.+) (?:(?:is|are) (?:strictly )?(?:forbidden|prohibited|banned|(?:not|never) (?:allowed|permitted))|(?:must|should|may) (?:not|never) be (?:used|included|given|cited|provided|added)|ha(?:s|ve) no place(?: here)?)$/;
  const requires = new RegExp(`^(?:${modal} )?(?:only )?(?:(?:end|finish|close|start|begin|open) by )?`);
  const omits =
    /^(?:omit|skip|leave out|exclude|do without|withhold) |^(?:keep|leave) (?=.+ (?:to yourself|out(?: of it)?)$)/;
  const tells = new RegExp(`^${TELLS} `);
  const puts = new RegExp(`^(?:${PUTS}|using|adding|including|giving|offering|providing|asking(?=.* questions?\\b)) `);
  const idle =
    /\b(?:(?:to |with )?(?:(?:the |every )?(?:user|customer)s?|the (?:caller|guest|student|reader|client|patient|player|visitor))(?!')|(?:a lot|lots|plenty) of|a few|several|to yourself$|out(?: of it)?$|on (?:each|every) \w+$|all|liberally|generously|freely|an?|the|any|your|some|only|one|at least|once|exclusively|(?:word|phrase|term)(?= ["“]))\b/g;
  return (sentence, forbidden): Deed | null => {
    const order = sentence
      .replace(/[.!]+$/, '')
      .replace(everyTime, '')
      .replace(everyWork, '')
      .trim()
      .replace(opening, '');
    const isLeftOut = omits.test(order.replace(requires, ''));
    const thing = bansThing.exec(isLeftOut ? order.replace(requires, '').replace(omits, 'no ') : order);
    if (forbidden && !thing && !forbids.test(order)) return null;
    const bare = thing
      ? (thing[1] ?? thing[2])!.replace(/^(?!\w+ing \w)/, 'include ')
      : order.replace(forbids.test(order) ? forbids : requires, '');
    const action = SYNONYMS.reduce((text, [from, to]) => text.replace(from, to), bare);
    const bans = thing !== null || forbids.test(order);
    if (!bans && /\b(?:not|never|no|without|don't|avoid|rather)\b/.test(action)) return null;
    const always = /\b(?:always|every|each|all|must)\b/.test(sentence);
    const [verb = ''] = puts.exec(action) ?? action.split(' ', 1);
    const object = action.slice(verb.length).replace(idle, ' ');
    const sense = tells.test(action) ? 'mention' : /^us(?:e|ing) /.test(action) ? 'use' : undefined;
    return { always, verb: puts.test(action) ? '' : stemOf(verb), object, sense, omits: bans };
  };
}

export function englishComparingWording(): ComparingWording {
  const products = PRODUCTS.map((pattern) => new RegExp(pattern));
  return {
    everyTime: new RegExp(
      r`\b(?:${EVERY_TIME}|each(?! (?:questions?|requests?))|per|(?:every|any)thing you \w+|your ${OWN_WORK})\b`,
      'g',
    ),
    inEveryReply: new RegExp(`^(?:each|every|your) (?:${WORKS}|${OWN_WORK})$`),
    filler: new RegExp(r`\b${FILLER}(?![\w'-])`, 'g'),
    blocks: new RegExp(r`\b${BLOCKS}\b`, 'g'),
    edges:
      /\b(?:very )?(?:first|last|final|opening|closing) (?:words?|thing you \w+|(?:sentence|line)(?=.* (?:be|is|read) ))|\bquestion(?: mark)?$/g,
    links: new RegExp(
      r`(?<=\b(?:${REPLY}|it) (?:(?:must|should|shall|may|can|needs? to|ha(?:s|ve) to)(?:n?'t|not)? )(?:always |never |not )?(?:be )?)(?!always|never|not|be\b)[a-z-]+`,
      'g',
    ),
    puts: new RegExp(
      r`^(?:please |always |also )*(?:${PUTS}|take|spend|present|show|format|organi[sz]e|structure|break|split|divide|end|finish) (?!.*\b(?:(?:that|which|who|how|to(?! do so| each| every| your| the | \d))\b|(?<!${REPLY}|minimum|total) of ))`,
    ),
    aside:
      /^(?:whatever|no matter|regardless)[^,]*, |,? (?:because|since|so that|so (?:it|they|the)|even (?:if|when)|regardless|no matter|whatever|and nothing else|with nothing else)\b.*/,
    productOf(sentence, isTask) {
      if (!isTask && !/^(?:you|your (?:job|task))\b/.test(sentence)) return '';
      const name = products.map((pattern) => pattern.exec(sentence)?.groups!.name).find(Boolean);
      if (name) return /\b(?:and|or|with|two|three|four|five|several)\b/.test(name) ? '' : name;
      const made = Object.entries(PRODUCT_OF_VERB).filter(([, verb]) => verb.test(sentence));
      return made.length === 1 && !/ and /.test(sentence) ? made[0]![0] : '';
    },
    detail: /^(?:please |also )?(?:give|provide|add|append|explain|describe|list|tell) /,
    pronoun: /\b(?:it|its|this|that|they|them|these|each one)\b/,
    target: /^aim for /,
    stemsOf: (text) => (text.match(/[\p{L}\d][\p{L}\d+#]*/gu) ?? []).map(stemOf),
    wordLength: 3,
    deedOf: deedReader(),
    exclusive: [
      /^(?:use|indent with) (tabs|spaces)\b/,
      /^use (single|double) quotes\b/,
      /^use (american|british) (?:english|spelling)\b/,
      /^use (npm|yarn|pnpm|bun)$/,
      /^(?:be|use an?) (formal|informal|casual)(?: tone)?$/,
    ],
  };
}
