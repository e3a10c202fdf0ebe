import { anyOf, oneOf } from '../../patterns.js';
import type { Wording } from '../lint-wording.js';
import { englishComparingWording } from './comparing.js';
import { NOUN_VERBS, VERBS } from './scan/words.js';
import { CARDINAL } from './numbers.js';

const WHOLE = oneOf('responses?, answers?, repl(?:y|ies), outputs?');
const FUNCTION_WORDS = oneOf(`a, an, the, your, you, it, its, this, these, that, them, they, and, but, of, to, in, as,
  with, at, be, is, are, have, has, must, should, shall, will, needs?, always, never, not, no, do, don't, please, only,
  all, any, every, entire, entirely, whole, make, sure, ensure, keep, use, using, write, written, respond, return, give,
  provide, include, contain, follow, following, below, here, avoid, without, strictly, remember, also, just, want, nothing, s, t`);
const HEADING_WORDS = oneOf(`rules?, instructions?, guidelines?, guidance, constraints?, requirements?, conventions?,
  standards?, general, global, overall, important, critical, notes?, reminders?, additional, other, style, tone, voice,
  format, formats, formatted, formatting, length, language, structure, system, prompt, results?, behaviou?r, role, task,
  (?:hard |strict |word |length )limits?, word count, (?:banned|forbidden|prohibited|required|mandatory) (?:key)?(?:words?|phrases?|terms?), (?:max|maximum|min|minimum) (?:length|words)`);

const NUMBER = String.raw`(?:\d[\d,.]*\+?|${CARDINAL})`;
const BOUNDS =
  oneOf(`under, over, least, most, more, less, fewer, than, up, upwards, within, between, exactly, above, exceed,
  max, maximum, min, minimum, limit, limited, long, longer, shorter, total, about, around, roughly, approximately, or,
  times, once, twice, zero`);
const BLOCKS = oneOf(
  'sentences?, paragraphs?, lines?, bullets?, bullet points?, items?, headings?, headers?, sections?',
);
const FORMS = oneOf(`words?, characters?, letters?, phrases?, keywords?, json, yaml, xml, html, csv, markdown, plain,
  text, valid, raw, object, tables?, lists?, links?, hashtags?, emojis?, commas?, digits?, punctuation, bold, italics?,
  lower ?case, upper ?case, capitals?, caps, english, french, german, spanish, chinese, japanese, start, begin, end,
  finish, mention, say, wrap, wrapped, present, prose, stay`);
const MANNERS =
  oneOf(`concise, brief, short, clear, polite, friendly, professional, helpful, direct, detailed, thorough,
  simple, accurate, formal, casual`);

const CASES = oneOf(`(?<!even )if, (?<!even )when(?! (?:you )?(?:answer|respond|reply)(?:ing)?,), whenever, otherwise,
  in case, first(?! names?| person| words?), second(?! person), then, next, later, finally, alternatively, (?<!nothing |anything )else, on request`);
const EVERY_REPLY = `(?:everything|any reason|(?:the|your) (?:entire|whole) \\w+|all (?:formatting|text)|(?:all|each|every)(?: of)?(?: your)? ${WHOLE}(?=[,.!]|$))`;
const LIMITS =
  oneOf(String.raw`unless, except, exceptions?, apart from, aside from, (?<!anything |any language )other than, besides, exempt, excluding, save for, barring, provided, as long as, while, until, depending, during,
  (?<!\b(?:aim|ask|look|search|check|wait|account|apologi[sz]e|shoot|go) )for(?! ${EVERY_REPLY}| (?:at least|at most|(?:no )?more than|over|up to) ), (?<!stop )(?:after|before), again, either, (?<!only \w+ you |^no \w+ |circumstances )(?:may|can)(?!.* at most| not| never| only| \w+ (?:no|at most|up to)\b), optionally, sometimes,
  usually, normally, by default, instead, also \w+ in, as well,
  or(?<!\b(?:not|never|no|don't|avoid) [^;]{0,200})(?! (?:less|fewer|more|longer|shorter|under|${NUMBER}\b))`);
/** "If you are unsure, say so" is complete in itself. */
const WAYS_OUT = oneOf('say so, admit it, ask, decline, refuse, escalate');
const PRODUCE = oneOf(`write, draft, compose, create, generate, produce, give, provide, add, append, summari[sz]e,
  explain, describe, translate, define, compare, rewrite, list, tell, review`);
const PIECES = oneOf(`titles?, headlines?, subject lines?, summary, abstract, introduction, intro, conclusion, body,
  captions?, taglines?, slogans?, essay, story, poem, article, email, tweet, post, description, version, translation`);
const MODALS = oneOf('must, shall, should');

const JUDGEMENTS = oneOf(String.raw`too, overly, over-?(?:use|do|engineer|explain|complicat|think)\w*, excessive(?:ly)?,
  unnecessar(?:y|ily), needless(?:ly)?, irrelevant, inappropriate, complex, complicated, clever, fancy, verbose, wordy,
  lengthy, long, large, huge, vague, boring, generic, obvious, bad, poor, ugly, messy, weird, fluff, filler, jargon,
  ramble, digress, stray, off[- ]topic, tangents?, unrelated, abuse, (?:unless|if|when) (?:necessary|needed|possible),
  premature, deep(?:ly)?, heavy, (?:be|sound|seem|get) (?:an? )?[a-z]+$`);
const INSTEAD_VERBS = oneOf(`use, prefer, write, say, ask, return, call, keep, make, give, put, respond, reply, answer,
  tell, throw, run, store, refer, state, stick, choose, create, load, read, pass, log, open, send`);

const BRIEF = oneOf('concise, brief, short, succinct, terse');
const BRIEFLY = oneOf('concisely, briefly, succinctly, tersely');
const WORDY = oneOf('long, lengthy, verbose, wordy, long-winded, rambling, short, brief, terse');
const LENGTHS = oneOf('words?, char(?:acter)?s?, tokens?, sentences?, paragraphs?, lines?, pages?, bullets?, seconds');
const REPLY = oneOf(`responses?, answers?, repl(?:y|ies), outputs?, summar(?:y|ies), reports?, explanations?, analysis,
  feedback, posts?, emails?, messages?, documents?, articles?, reviews?, proposals?`);
const THE_REPLY = `(?:(?:all|each|every|the|your|an?) ){0,2}(?:(?:final|own|overall|chat|spoken) )?${REPLY}`;
const DONT = String.raw`(?:you )?(?:do not|don't|never|(?:must|should)(?: not|n't)|try not to)`;
const TOO = oneOf('too, overly, very, excessively, unnecessarily');
const REGISTERS = oneOf('formal, informal, casual, technical, academic, detailed, complex, complicated, stiff, chatty');
const JARGON = oneOf('jargon, buzzwords, (?:overly |too )?(?:technical|complex|complicated) (?:language|terms|words)');
const CODE =
  oneOf(String.raw`code, coding, functions?, methods?, class(?:es)?, modules?, variables?, naming, names?, commits?,
  branch(?:es)?, tests?, testing, comments?, docstrings?, components?, logs?, logging, examples?`);

/** One of the qualities, among at most three others: "clear, concise and friendly". */
function among(qualities: string): string {
  const joint = '(?:,|,? and|,? but|,? yet| &) ';
  const other = '(?:to the point|easy to [a-z]+|[a-z-]+)';
  return `(?:${other}${joint}){0,3}(?:(?:very|as|[a-z]+ly) )?${qualities}(?: as possible)?(?:${joint}${other}){0,3}`;
}

function bareLength(): RegExp {
  const orders = [
    `(?:be|stay|remain|(?:keep|make) (?:it|things|${THE_REPLY})|(?:ensure|make sure) (?:that )?${THE_REPLY} (?:is|are)|${THE_REPLY} (?:${MODALS}|needs? to) (?:always )?(?:be|stay)) ${among(BRIEF)}`,
    `(?:answer|respond|reply)(?: (?:the |all )?(?:user's )?questions?)? ${among(BRIEFLY)}`,
    `(?:give|provide|write|return) (?:an? )?${among(BRIEF)} (?:${WHOLE})`,
    `${DONT} (?:be|get|make (?:it|${THE_REPLY})) (?:${TOO} )?${WORDY}(?: or (?:too )?[a-z-]+)?`,
    `${THE_REPLY} (?:${MODALS} not|shouldn't) be (?:${TOO} )?${WORDY}`,
    `(?:avoid(?: writing| giving)?|no|${DONT} (?:give|write|provide)) (?:${TOO} )?${WORDY} ${REPLY}`,
    `avoid (?:being (?:${TOO} )?${WORDY}|(?:unnecessary )?(?:verbosity|wordiness|rambling))`,
    `${DONT} (?:ramble|(?:write|say|talk) too much)`,
  ];
  return new RegExp(
    `^(?:please |always |try to |you ${MODALS} (?:always )?)*(?:${orders.join('|')})(?: in ${THE_REPLY})?$`,
  );
}

const bareStyle = (): RegExp =>
  new RegExp(
    `^(?:please )?(?:(?:avoid(?: using)?|no|${DONT} use) (?:[a-z]+ ){0,2}${JARGON}(?: (?:and|or) ${JARGON})?` +
      `|(?:${DONT} (?:be|sound|get)|avoid (?:being|sounding)) ${TOO} ${REGISTERS})(?: in ${THE_REPLY})?$`,
  );

const ROUGHLY = oneOf('around, about, approximately, approx\\.?, roughly, circa, close to, more or less');
const UNITS = oneOf(`words?, characters?, tokens?, sentences?, paragraphs?, lines?, pages?, bullet points?, bullets?,
  items?, examples?, sections?, steps?`);

const MUST = String.raw`\b(?:must|shall)(?: always| also)?`;
const EFFORT =
  oneOf(`strive, try(?= to| your| hard), aim (?:to|for), endeavou?r, aspire, do (?:your|its) (?:very )?best,
  make every effort`);
const PERFECTION = oneOf(`perfect(?:ly)?, flawless(?:ly)?, bug-free, error-free, world-class, best possible,
  100% (?:accurate|correct|secure|safe), (?:never|not) (?:make|contain|have) (?:any |a )?(?:mistakes?|bugs?),
  (?:no|zero) (?:bugs|mistakes), never be wrong, highest (?:possible )?quality`);
const QUALITIES = oneOf(`fast, quick, efficient, performant, scalable, secure, robust, reliable, clean, readable,
  maintainable, good, high[- ]quality, user-friendly, intuitive, elegant, appropriate, reasonable, adequate, sufficient`);
const THOUGHTS = oneOf(`understand, think, consider, remember(?! to), (?:keep|bear) in mind, be (?:aware|mindful),
  believe, care, internali[sz]e, reflect on, pay (?:close )?attention`);

const word = (pattern: string, flags = ''): RegExp => new RegExp(String.raw`\b(?:${pattern})(?![\w'-])`, flags);

export function englishWording(): Wording {
  const subject = '(?:(?:please|and|also|you|the assistant),? )*';
  return {
    ...englishComparingWording(),
    general: word(`${FUNCTION_WORDS}|${HEADING_WORDS}|${WHOLE}`, 'g'),
    measures: word(
      [
        `${NUMBER}(?:[- ](?:to|and)[- ]${NUMBER}|-${NUMBER})?(?:[- ](?:${BLOCKS}|${FORMS}))?`,
        `(?:use|include|no|any|as|with|without|avoid) ${BLOCKS}`,
        // Before the reply's name, such a word picks out some replies: "short answers", "JSON output".
        `(?:${BOUNDS}|${FORMS})(?! ${WHOLE}| ${PIECES})`,
        `${MANNERS}(?= and| but|[,.;!]|$)`,
      ].join('|'),
      'g',
    ),
    whole: word(`${WHOLE}|respond`),
    condition: word(`${CASES}|${LIMITS}`),
    lasting: new RegExp(
      String.raw`(?:^(?:for|during|while|after|before)|(?:^|[,;] |\band )(?:but |only |the |your |(?:in|on) (?:the|your) )?${CASES})\b(?!.*, ${WAYS_OUT}\W*$)|:`,
    ),
    alternatives: word('one of|either|choose|pick|steps|options|modes|versions|stages|turns'),
    task: new RegExp(
      `^(?:please |now |also )?${PRODUCE} (?:me |us )?(?:an?|the|this|my|another|two|three|how|why|what) `,
    ),
    piece: word(`(?<!'s |on each |on every |top )${PIECES}`),
    lifts:
      /\b(?:exempt(?:ed)?|(?<!no |without )exceptions?|lifted|waived|overrides?)\b|(?:not|n't) (?:apply|hold|count)\b|^[,;]? ?(?:but|though|although|however|otherwise|ignore (?:this|that))\b/,
    obliges: word("needs? to|ha(?:s|ve) to|(?:is|are) to be|may not|can't|cannot|^the (?:maximum|minimum)"),
    secondPiece: word('(?:with|and|including|plus) (?:an?|the|its|one)'),
    container: word(
      'fields?|keys?|values?|strings?|propert(?:y|ies)|files?|readme|doc\\w*|inside|within|json|prs?|pull requests?|comments?',
    ),
    repliesAsData:
      /^(?:always |only |please )*(?:return|respond|reply|answer|output)(?: only| with| in| as| an?| valid| single)* json(?: object| array| only|[,.]|$)|\b(?:your|the) (?:entire|whole) (?:response|answer|reply|output) /,
    negation: word(`no|not|never|avoid|without|don'?ts?`),
    namedBan: /\bdo(?:'?s)?(?: and | or | vs\.? | & | ?\/ ?)don't$/,
    role: /^(?:you are|you're|act as) /,
    order: new RegExp(
      String.raw`^${subject}(?:always|never|do not|don't|avoid|only|no|${anyOf(VERBS)}|${anyOf(NOUN_VERBS)}(?! (?:\w+ )?(?:is|are) )) |\b${MODALS}\b`,
    ),
    forbids: new RegExp(`^${subject}(?:${MODALS} (?:not|never)|never|do not|don't) (?:ever )?`),
    requires: new RegExp(`^${subject}(?:${MODALS} )?(?:always )?`),
    judgement: word(JUDGEMENTS),
    insteadAfter: new RegExp(
      String.raw`^\s*(?:[;:,(—–]|--?)\s*(?:but |just |always |only )?${INSTEAD_VERBS}\b|^[^.!?]*[.!]?[^.!?]*\b(?:instead|rather)\b(?! of| than)|^\.\s(?:use|prefer) \x60`,
    ),
    insteadBefore: new RegExp(String.raw`^${subject}(?:always |only )?(?:use|prefer) [^.]+(?:[;,—–(]|--?|\band)\s*$`),
    insteadWithin: /^avoid .* (?:by|through)\b/,
    brevity: word(`${BRIEF}|${BRIEFLY}|${WORDY}`),
    quantity: new RegExp(String.raw`[\d{]|\b(?:${NUMBER}|single|hundred|only)\b`),
    length: new RegExp(
      String.raw`(?:\d\+?|\}|\b(?:${NUMBER}|single|few|couple of))[ -](?:[a-z]+,? ){0,2}(?:${LENGTHS}|liners?)\b|\b(?:an?|per) (?:sentence|paragraph|page|screen)\b|\b(?:word|character) (?:count|limit)`,
    ),
    bareLength: bareLength(),
    bareStyle: bareStyle(),
    leadsToOrder:
      /^(?:[a-z ]{1,24}:)? ?(?:(?:please|also|and|but|finally|always),? ?)*$|^(?:be|stay) [a-z]+(?:,|,? and|,? but)$/,
    qualifies: /[?|]|\b(?:if|when|whenever|unless|except|where|by default|such as|e\.g|like)\b/,
    trims:
      /^[.;,] (?:prefer|lead with|focus on|skip|omit|cut|(?:use )?(?:short|bullet)|no (?:preamble|filler|fluff|intro))/,
    spellsOut: /^[^.]*["“`]|\b(?:define|explain|instead|e\.g|for example|such as)\b/,
    reader: word('grade|year[- ]olds?|writ(?:e|ten) for'),
    aboutCode: word(CODE),
    fuzzyBound: new RegExp(
      String.raw`(?:\b${ROUGHLY} |~ ?|\b(?=[\d,]+ \w+ or so\b))(?<number>\d[\d,]*)(?:(?:-|–| to )(?<high>\d[\d,]*))? (?<unit>${UNITS})\b(?: or so\b)?`,
      'gi',
    ),
    band: (low, high, unit) => `${low} to ${high} ${unit}`,
    must: /\b(?:must|shall)\b/,
    aspirational: new RegExp(
      String.raw`${MUST} (?<cue>${EFFORT})\b|${MUST} (?:[\w-]+,? ){0,3}?(?<aim>${PERFECTION})\b`,
    ),
    unmeasurable: new RegExp(
      String.raw`${MUST} (?:be|write|produce|have|stay|remain) (?:very |highly )?(?<cue>${QUALITIES})\b(?!-| (?:to|on|by|from) )`,
    ),
    unscoped: new RegExp(
      String.raw`(?:^(?<all>everything) ${MUST} be \w+|${MUST} (?:\w+ ){1,2}(?<cue>everything|everywhere|all things|all (?:possible |edge )?(?:cases|situations|scenarios)))\W*$`,
    ),
    unobservable: new RegExp(
      String.raw`(?<!\b(?:users?|developers?|readers?|customers?|people|they) )${MUST} (?:\w+ly )?(?<cue>${THOUGHTS})\b`,
    ),
  };
}
