import { lazy, wordSet } from '../../patterns.js';
import type { SelfCheckWords } from '../../rewrite/self-check/types.js';
import * as qualities from './scan/qualities.js';
import { NOUN_VERBS, VERBS } from './scan/words.js';
import { numberWords, SCALES } from './numbers.js';

const TEXT_PARTS = `(?:sentence|line|paragraph|word|character|letter|column|row|section|item|bullet|heading|slide|frame|page|message|mention|use|occurrence|token|commit|failure|error|fact|step)s?`;
const ESTIMATES = `about, around, roughly, approximately, approx\\.?, circa, nearly, almost, close to, more or less,
  somewhere (?:near|between), in the (?:region|ballpark|neighbou?rhood) of, on the order of`;
const ESTIMATE = `(?:${ESTIMATES.split(/,\s+/).join('|')})`;

const PRAISE = `(?:good|great|nice|better|clean|clear|neat|tidy|elegant|beautiful|pretty|solid|strong|readable|efficient|catchy|engaging|compelling|memorable|punchy)`;

const verbs = lazy(() => wordSet(VERBS));
const nounVerbs = lazy(() => wordSet(NOUN_VERBS, 'land surprise win'));

/** "Keep it light" is an order, and "test names" is a thing. */
function isOrder(item: string): boolean {
  const [head = '', next = ''] = item.split(' ', 2);
  return verbs().has(head) || (nounVerbs().has(head) && /^(?:the|an?|it|me|them|your|on|up)$/.test(next));
}

const OPINIONS = `best great important essential essentials necessary needed key main significant relevant valuable worthwhile matter matters counts
  interesting quality high-quality top right truly really`;
const tastes = lazy(() =>
  wordSet(qualities.QUALITIES, qualities.PREDICATES, qualities.VIRTUES, qualities.ADVERBS, OPINIONS),
);
/** "The original text" points at a thing, where "the best ideas" leaves the choice open. */
const POINTED = /\b(?:in|from|of|within) the [a-z-]+/g;
const isMatterOfTaste = (allowed: string): boolean =>
  allowed
    .replace(POINTED, '')
    .split(/[ ,]+/)
    .some((word) => tastes().has(word));

export const english: SelfCheckWords = {
  spaced: true,
  common: `the and of to with for from at most least only each every is are be it its this that your you not don't dont do never avoid
    keep use write make give than more too when if or by words sentences lines within about without should must into up any all one
    first answer reply start end add list stay exactly between please mention say on in as no a an per non plus phrases
    name show include return put cite limit cap ask send state replace set run open cut omit mask quote print output before after under`,
  negations: `not, no, never, none, nothing, nobody, nowhere, neither, nor, cannot, without, w/o, sans(?![- ]serif), [a-z]+n't, do'nt,
    (?:do|does|did|is|are|was|were|ca|wo|should|would|could|must|has|have)nt,
    avoid(?:s|ed|ing)?, refrain(?:s|ed|ing)?, abstain(?:s|ing)?, eschew(?:s|ing)?, (?:steer|stay|keep) clear of,
    (?:stay|keep|shy) away from, forbid(?:s|den|ding)?, prohibit(?:s|ed|ing)?, disallow(?:s|ed|ing)?, banned, off[- ]limits, unacceptable, impermissible, out of bounds, ban(?:s|ning)?(?= (?:all|any|the)), noone, needn't, aint, (?:stop|quit|cease|resist) (?:using|writing|adding|saying|including)`,
  notNegations: `no-(?:op|code|reply|cache|store|show)s?, --?no(?:-[a-z]+)+, yes(?: or |/|-or-|-)no, no\\. ?#, not-for-profit`,
  fuzzy: `${ESTIMATE} (?:#|a (?:page|paragraph|minute|hour|third|quarter)|half), [~≈] ?#, roughly, approximately,
    more or less, or so, or thereabouts, give or take, #-?ish, ballpark,
    (?:as|if|when|where|whenever|wherever)(?: it is| it's)? (?:needed|necessary|possible|feasible|practical|relevant|applicable|useful|helpful|warranted|desired),
    as required, as [a-z]+ as (?:possible|you can|needed|necessary), as you (?:see|think) fit, at your discretion,
    (?:if|when|where) it (?:makes sense|helps), use your (?:best )?judge?ment, (?:do|try) your best, try to, to the extent possible,
    appropriate(?:ly)?, reasonabl[ey], within reason, suitabl[ey], sensibl[ey], adequate(?:ly)?, sufficient(?:ly)?, proper(?:ly)?,
    moderate(?:ly)?, in moderation, sparingly, decent, enough (?:detail|context|examples|background|information), unless more is needed, (?:wherever|whenever|where|if) you can,
    (?:if|when|where) it (?:seems|feels), ideally, preferably, generally, in general, usually, typically,
    normally, mostly, occasionally, sometimes, somewhat, fairly (?:short|long|brief|small|large|simple|formal|[a-z]+ed), relatively, slightly, quite,
    too (?:many|much|long|short), maybe, perhaps, a few, a couple(?: of)?, a handful, a bit, a little, several, plenty of, lots of,
    (?:add|give|include|use|provide|with|and|plus) some, etc, and so (?:on|forth), and the like,
    near #, a bunch, every so often, once in a while, try and, as you see, (?:other|any|all) relevant, and (?:more|others)(?=[.,;]|$),
    (?:if|when|where) (?:it|that) (?:reads|looks|works|sounds|flows) (?:better|best|well), #[^,.;]{0,20} (?:or (?:near|close to) (?:it|that)|plus or minus(?! #)|as a (?:rough )?(?:guide|guideline|rule of thumb)), rough (?:limit|target|guide),
    a (?:small|large|good|fair|limited|modest) (?:number|amount|deal), a (?:tad|touch|lot), loosely, largely, mainly, often, rarely, seldom, frequently,
    regularly, periodically, from time to time, now and then, here and there, most of the time, for the most part, as a rule, judicious(?:ly)?, liberally,
    acceptabl[ey], excessive(?:ly)?, overly, manageable, modest, ample, numerous, fairly [a-z]+(?<! (?:and|to|in|by|with|across|among|between)), pretty (?:short|long|much|brief),
    (?:as|if|when|where|whatever) (?:you (?:deem|like|wish|prefer|want|feel|think|judge)|seems?|feels?|fits?|suits?), (?:if|when|where) (?:it|that) (?:matters|fits|suits|adds value|is worth),
    (?:if|when|where|unless)(?: it is| it's)? (?:important|justified|sensible|convenient|natural|essential|fitting|called for|necessary|needed), if need be, as (?:the )?(?:situation|context|case|need) [a-z]+s,
    (?:moment|time) (?:is|feels) right, (?:depending|based) on (?:the )?(?:situation|context|complexity|needs?), to taste, (?:short|long|brief|small|large|detailed|clear|simple|good) enough, (?:short|long|small|big|brief)-?ish, (?:about|around|roughly) \ue000 (?:words|characters|sentences|lines|paragraphs|items),
    however (?:many|much|long), (?:near|nearing|toward|towards|around|close to) (?:the|an?) #, (?:if|when|where|as|unless) [a-z]+(?: [a-z]+)? (?:calls? for|warrants?|merits?|demands?|deserves?|permits?|allows? it|benefits?),
    (?:if|when|where) (?:they|it|that|this) (?:would |might |could )?(?:fits?|helps?|matters?|suits?|adds? (?:value|clarity)|improves?|aids?), (?:if|when|where) (?:unavoidable|worthwhile|beneficial|pertinent|in doubt),
    (?:feels?|seems?|looks?) (?:right|natural|best), at a (?:minimum|guess)(?=[.;]|$), to a minimum, as (?:far|much|often) as (?:you|is|it), give it your best, best[- ]effort, (?:attempt|strive|endeavou?r) to,
    (?:more|fewer|longer|shorter) (?:if|when|where) (?:required|you (?:must|need)), if (?:required|you must), thereabouts, or more if, just enough, 
    (?:right|optimal|optimum|ideal|minimal|generous|comfortable|healthy|tasteful|natural|normal|average|medium|balanced|satisfactory|respectable|realistic|necessary|good|fitting) (?:amount|length|size|level of|degree|number of|depth|pace),
    (?:something|somewhere) (?:like|around|close to) #, some # (?:words|lines|items|sentences), in the #[- ][a-z]+ (?:range|ballpark|region), #[^,.;]{0,20} or (?:a (?:shade|hair)|just) (?:over|under|more|less),
    upwards of #, (?:dozens|hundreds|thousands) of, #[- ]odd(?= [a-z]+s), #[^,.;]{0,20} (?:on average|approx\\.?), ca\\. #, commonly, virtually, practically, basically, essentially, kind of (?:short|long|brief), rather (?:short|long|brief), where it counts,
    (?:if|when|where|unless) (?:it's|it is|that's|that is|it would be|it gets) (?:overkill|worth|wise|best|better|too [a-z]+|awkward|clearer|unwieldy)`,
  notFuzzy: `how often, most (?:often|frequently), frequently asked, proper (?:noun|name)s?, about one (?:of|another), (?:sentences?|words?|paragraphs?|questions?|lines?|facts?|claims?|statements?) about,
    wrap(?: [a-z]+){0,2} around, (?:spaces?|lines?|quotes|padding|margins?|braces|brackets) around`,
  formats: `json[l5]?, ndjson, csv, tsv, ya?ml, toml, xml, html5?, markdown, commonmark, latex, svgs?, pngs?, jpe?gs?, pdfs?, wav, mp[34], sql,
    mermaid, ascii, utf-?\\d+, base64, uuids?, utc, semver, jsdoc, tsdoc, javadoc, openapi, conventional commits?,
    (?:iso|rfc|pep|wcag|ieee)[ -]?\\d+, apa, mla, chicago style, ap style, imrad, bibtex, e\\.164, h[1-6], rgba?, cmyk, hsl, (?:single|double|straight|curly) quotes, half an? (?:second|minute|hour|page),
    (?:start|begin|open|end|close|finish) with an? (?:question|verb|number|quotation|heading), es\\d+, yyyy[-/a-z]*,
    (?:camel|pascal|snake|kebab|title|sentence|upper|lower)[ _-]?case, plain[- ]text, (?:plain|continuous|running) prose, prose paragraphs?,
    (?:as|in|into|use) an? (?:[a-z-]+ )?table, (?:bullet(?:ed)?|numbered|ordered|comma-separated) (?:list|steps|point)s?, checklist,
    (?:code|fenced) (?:block|fence)s?, n/a, yes(?: or |/)no, true(?: or |/)false, unified diff, haiku, sonnet, limerick, (?:active|passive) voice, (?:first|second|third)[- ]person,
    (?:past|present|future) tense, imperative mood, (?:si|metric) units, (?:parameteri[sz]ed|prepared) (?:quer(?:y|ies)|statements?),
    in (?:english|french|german|spanish|italian|portuguese|dutch|russian|chinese|japanese|korean|arabic|hindi),
    alphabetical(?:ly)?, chronological(?:ly)?, (?:ascending|descending) order, (?:its|their) own (?:line|paragraph|row|file), in (?:bold|italics|backticks|quotation marks|capitals|all caps),
    in (?:(?:kilo|centi|milli)?(?:met(?:re|er)|gram|lit(?:re|er)|second)s|miles|pixels|celsius|fahrenheit|euros|dollars|usd|eur|gbp), (?:british|american|us|uk) (?:english|spelling),
    bullet points, bullets, (?:oxford|serial) comma, (?:arabic|roman) numerals, gherkin, docstrings?, type (?:hints|annotations), ${TEXT_PARTS} one,
    (?:first|second|third|last|final|opening|closing) (?:list |code |table )?${TEXT_PARTS},
    nearest (?:whole|integer|cent|penny|dollar|euro|minute|second|hour|day|tenth|hundredth), (?:newest|oldest|largest|smallest|highest|lowest|cheapest) first, (?:sort|order|group)(?:ed)?(?: [a-z]+){0,2} by (?:date|name|price|size|time|year|id),
    with an? (?:exclamation (?:mark|point)|question mark|full stop|period|colon|semicolon|slash|hyphen|dash|newline|capital letter), with [/@\\x23](?= |$),
    unix (?:time|timestamps?|epoch), subject line, (?:line|paragraph) (?:before|after|above|below), (?:debug|info|warn|warning|error) level, (?:dd|mm|hh)[/:.-](?:dd|mm)[a-z/:.-]*, rfc, gif, webp, flac, docx, xlsx, rst, restructuredtext, asciidoc, protobuf, graphql,
    (?:google|numpy|sphinx|harvard|vancouver|oscola|bluebook)[- ](?:style|format|docstrings?|referencing), iambic pentameter, rhyming couplets, (?:12|24)-hour, hex (?:codes?|values?), footnotes?, semantic versioning, (?:all[- ])?lowercase, two-column`,
  idleFormats: `${PRAISE}(?: and [a-z]+)? (?:sql|html|json|xml|ya?ml|markdown|latex|docstrings?|bullets|bullet points|subject line|(?:first|last|final|opening|closing) ${TEXT_PARTS}),
    (?:sql|html|markdown|latex|docstrings?|bullets|subject line|(?:first|last|final|opening|closing) ${TEXT_PARTS}) (?:(?:should )?(?:look|feel|sound|count|shine|pop|sing)s?|${PRAISE})`,
  boundaries: `only(?: [^ ,;]+){0,12}? (?:after|once|until|if|when|while|where|with (?:[a-z']+ ){0,4}(?:approval|permission|consent|confirmation|evidence))(?= [^ ]|$)(?! (?:it |they )?(?:is |are )?(?:good|right|important|useful)\\b),
    only(?: [^ ,;]+){1,9}? (?:ask(?:s|ed)?|nam(?:es?|ed)|list(?:s|ed)|request(?:s|ed)?|giv(?:es|en)|provid(?:es?|ed)|stat(?:es|ed)|already|supports?|requires?|confirm(?:s|ed)?|approv(?:es|ed)|verif(?:y|ied)|exists?|can (?:confirm|verify)|related to|supported|present|found|contained|mentioned),
    (?:start|begin|end) directly (?:with|after) the, line by line, in every reply, that an? [a-z -]{3,20} would (?:know|have),
    (?:preserve|include|complete) (?:all|every) [a-z]+(?: [a-z]+){0,3}$, confidential, standard library, named constant, standard (?:grammar|spelling|punctuation), everyday words,
    unchanged, unmodified, intact, verbatim, word for word, (?:exactly )?as (?:it is|they are|written|given), (?:emoji|comment|markdown|hashtag|watermark|text|comma|link|citation|preamble)-free,
    free of (?:[a-z-]+ ){0,2}(?:emoji|emoticon|comment|markdown|hashtag|watermark|logo|caption|text|lettering|comma|link|citation|heading|header|table|mark|point|dashe|asterisk|ellipse|apologie|disclaimer|caveat|metaphor|simile|idiom|clich[eé]|slang|profanity|sarcasm|buzzword|vocal|singing|drum|password|key|secret|token|credential|pii|data|information|greeting|pleasantrie|sign-off|hype|superlative|language|abbreviation|acronym|contraction|block|fence|backtick|todo|placeholder|stub|variable|state|talk|question|italic|formatting|bullet|list)s?`,
  restrictions: {
    words: `(?<!not )only, exclusively, solely, (?:limit|restrict|confine)(?: [^ ]+){1,5} to, (?:base|rest|ground) (?:every|each|all)(?: [a-z]+){1,2} (?:on|in),
      (?:approval|confirmation|permission|consent|confirm)(?: [^ ]+){0,5} before, before(?: [^ ]+){1,8} (?:ask|get|obtain|wait for)(?= .*(?:approval|confirm|permission|consent))`,
    isMatterOfTaste,
  },
  steps: `(?<=^|[,;:] |\\b(?:and|then|or|otherwise|while|first|after|before) )(?:ask|flag|label|mark|tag|cit(?:e|(?=ing))|log|verify|check|confirm|run|test|append|escalate|redirect|search|consult)(?:n?ing|ging)?(?! only| at most),
    (?<=; |\\b(?:and|then|otherwise|else) |[^,]{3},(?<=(?:if|when|where|otherwise|for)\\b[^,]{0,80},) )(?:stat(?:e|ing)|(?:list|report|say|tell|explain|add|offer|suggest|mention|admit)(?:ing)?|not(?:e|ing)|rais(?:e|ing)|declin(?:e|ing)|refus(?:e|ing))(?! only| at most),
    (?:end|close|finish)(?= (?:[a-z]+ ){0,3}with (?:an?|one|1) (?:[a-z-]+ )?(?:question|summary|list|note|offer|disclaimer))`,
  replyVerbs: `say(?:ing)?, repl(?:y|ying), respond(?:ing)?, answer(?:ing)?, output(?:ting)?, return(?:ing)?, print(?:ing)?, writ(?:e|ing)(?= \ue001), label(?:l?ing)?,
    mark(?:ing)?, flag(?:ging)?, tag(?:ging)?, stat(?:e|ing), (?:start|begin|open|end|close|sign|prefix|replace|mask)(?:ing)?, add(?:ing)?, append(?:ing)?, tell(?:ing)?, raise`,
  examples: `such as, like, for example, as in, e\\.g`,
  idleNumbers: `(?:step|rule|tip|point|phase|stage|part|priority|goal|principle|option|item) ?\\x23?#(?= ?[:)—–-]), (?<=^ *)\\(?#[.):](?= ),
    (?:number|no\\.|\\x23)[ -]?# (?:priority|goal|rule|concern|focus|job|aim), priority (?:number )?#, day #, 24/7, (?:don't|not|never) [a-z]+ (?:only|just) (?:a )?1, (?:give|giving) (?:it )?1[01]0 ?(?:%|percent),
    (?:be|stay|remain|sound|keep it) 100 ?(?:%|percent), 100 ?(?:%|percent) (?:honest|accurate|sure|certain|clear|professional|correct|effort|helpful|focused),
    5[- ]star, think 2, at 1$, every 1, #x (?:engineer|developer|better), (?:for|with) 100 ?%, 0 tolerance,
    take (?:it|things) 1 (?:step|day) at a time, like (?:a )?1000000 (?:dollars|bucks), (?:in|within) 1 (?:go|piece), 1 of a kind, 2[- ]way street, 360[- ]degree (?:view|perspective), (?:be|act|write|think) like (?:a|the) (?:top |number )?#, 1st[- ](?:class|rate),
    10(?:/| out of )10, like it's #, web #, # ?(?:%|percent) (?:effort|of your (?:effort|attention|best)), (?:be|become) (?:the )?(?:number|no\\.|\\x23) ?1, [a-z]+ 101, 2 cents, 6th sense, (?:rule|tip|step) (?:number )?# is, 1 thing at a time, 365 days a year`,
  limits: `at most, at least, up to, exactly, only, than, within, inside, under, below, over, above, beyond, exceed(?:ing)?, between,
    max(?:imum)?(?: of)?, min(?:imum)?(?: of)?, (?:limit(?:ed)?|keep|cap)(?: [a-z]+)?(?: [a-z]+)? (?:to|at), [≤≥<>=]`,
  estimates: {
    before: `${ESTIMATES}, [~≈], aim for, some`,
    after: `(?:[a-z]+ )?(?:or so|or thereabouts|give or take|more or less), -?ish`,
  },
  units: `words?, (?:character|char)s?, sentences?, paragraphs?, lines?, pages?, tokens?, (?:milliseconds?|ms), (?:second|sec)s?, (?:minute|min)s?,
    (?:hour|hr)s?, days?, weeks?, months?, years?, (?:%|percent|per cent), (?:px|pixels?), kb, mb, gb`,
  numberWords,
  scales: { k: 1e3, ...Object.fromEntries(SCALES) },
  lists: {
    joiners: 'and, or, and/or, plus, then, &',
    separator: ',',
    longestItem: 48,
    isOrder,
    pursuits: `prioriti[sz]e, embrace, embody, exude, radiate, champion, uphold, foster, cultivate, (?:strive|aim) for, be mindful of`,
    // A quality is an item's last word; a way of behaving is its first.
    abstract: `(?:(?!(?:t|vari|execut|deliver|c)able|(?:rep|supp|fami|assemb|anoma|on|dai|week|month|year|hour|quarter|ju|ita)ly|(?:direct|arch|adject|superlat|alternat|object|dr|expl?et|primit)ive|(?:c|ent|ident|quant|sever|prior|dens|national|ethnic)ity|(?:busi|bright|loud)ness)[a-z]+(?:ful|ous|ive|able|ible|ly|less|ity|ness|ical|istic)|
      clear|concise|brief|short|simple|warm|kind|polite|nice|good|great|honest|direct|calm|fair|neutral|balanced|accurate|correct|precise|
      professional|formal|casual|natural|human|humble|patient|gentle|open|safe|secure|clean|tidy|neat|robust|fast|quick|efficient|elegant|
      modern|fresh|fun|funny|witty|engaging|interesting|compelling|encouraging|caring|welcoming|relevant|consistent|coherent|confident|
      transparent|thorough|complete|detailed|focused|organi[sz]ed|structured|specific|empathetic|authentic|enthusiastic|sincere|upbeat|crisp|
      sharp|tight|vivid|bold|smart|original|factual|impartial|unbiased|modular|lean|light|easy|punchy|plain|smooth|relaxed|well|
      care|respect|empathy|warmth|honesty|accuracy|patience|courtesy|compassion|confidence|precision|professionalism|humou?r|grace|tact|
      trust|truth|depth|flow|style|tone|value|impact|insight|substance|rigou?r|balance|efficiency|consistency|elegance|excellence|safety|
      caution|attention|insight|nuance|wit|charm|flair|heart|purpose|intent|wisdom|diligence|restraint|candou?r|conviction|
      crisp|lucid|succinct|terse|candid|frank|fluent|pleasant|decent|solid|strong|sound|sleek|polished|refined|measured|grounded|
      inviting|reassuring|inspiring|convincing|appealing|catchy|snappy|lively|cheery|considerate|appropriate|diplomatic|pragmatic|
      (?:their|your|user's) (?:needs|goals|values)|situation|feelings?|interests?|expectations|wishes|spirit|soul|essence|concern|craft|polish|
      first|second|third|foremost|pop|sparkle|shine|sing|effort|imagination|taste|fun|joy|love|hope|
      transparency|relevance|enthusiasm|energy|passion|understanding|to the point|on (?:topic|point|track))(?: (?:tone|language|manner|style|way|voice|wording|code|prose|answers?|responses?|writing))?$,
      ^(?:be|stay|remain|sound|seem|feel|think|listen|try|care|help|respect|consider|understand|focus|strive|act|do|reflect|empathi[sz]e|engage|inspire|delight|improve|easy to)`,
    concrete: `(?:name|email|address|number|password|key|token|secret|credential|date|time|price|url|link|heading|header|title|bullet|
      table|emoji|hashtag|comment|docstring|import|test|log|file|path|parameter|type|signature|greeting|sign-off|apologie|disclaimer|
      letter|digit|comma|period|colon|contraction|pronoun|noun|verb|adjective|adverb|author|year|page|source|citation|quote|id|command|
      caption|logo|watermark|footnote|subject line|punctuation|full stop)(?:e?s)?`,
  },
};
