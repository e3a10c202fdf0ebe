import { oneOf } from '../../../patterns.js';
import { CARDINAL_WORD } from '../numbers.js';

const mentions = (words: string): RegExp => new RegExp(`\\b${oneOf(words)}s?\\b`, 'i');

/** A mention that no prohibition governs: "as a table", but not "never as a table". */
const wants = (words: string): RegExp =>
  new RegExp(`\\b${oneOf(words)}s?\\b(?<!(?:n['’]?t|\\b(?:not|no|never|avoid|without))\\b[^.;\\n]{0,80})`, 'i');

const ASKING =
  oneOf(`write, draft, compose, create, generate, make, produce, craft, give me, prepare, plan, design, suggest,
  I need, I want, reply to, respond to, answer`);
const DETERMINER = oneOf(`an?, the, this, my, our, some, \\d+, ${CARDINAL_WORD}`);
const HEAD_WORD = String.raw` (?!(?:about|on|for|to|that|of|from|with|and|in)\b)[\w,'’-]{1,30}`;
const MAKING = 'create|generate|make|design|produce|render|transform';
const PICTURE = oneOf(
  'image, photo, photograph, picture, illustration, portrait, logo, poster, artwork, wallpaper, thumbnail, selfie',
);
const COUNT = String.raw`(?:\b\d[\d,]{0,8}[k+]?|\b(?:single|${CARDINAL_WORD})|\}|%[sd]|\$\w{1,40})`;
const UNIT = oneOf('word, sentence, paragraph, character, char, line, page, token, bullet');
const OF_A_SENTENCE = String.raw`\bsentences? (?:[a-z]+ ){0,4}\S{1,9} words?`;

let request: RegExp | undefined;

/** The head of each request: "write a short email" of "write a short email about our tweets". */
export function requestOf(text: string): string {
  request ??= new RegExp(
    `\\b${ASKING}(?<!(?:n['’]?t|not|never) \\w+)(?: me| us)?(?: ${DETERMINER}(?:${HEAD_WORD}){1,5}|${HEAD_WORD})|\\b(?:summari[sz]e|recap|tweet)(?= )`,
    'gi',
  );
  return [...new Set(text.match(request))].join('\n');
}

export const tasks = (): Record<string, RegExp> => ({
  tweet: mentions('tweet, caption, text message, a text, sms, push notification'),
  slogan: mentions(
    'slogan, tagline, headline, title, subject line, name, motto, one-liner, joke, riddle, commit message, greeting, definition, a sentence, a line',
  ),
  'fixed-form': mentions('haiku, limerick, sonnet, couplet, tanka, acrostic'),
  poem: mentions('poem, haiku, limerick, sonnet, lyric, verse, song, rap'),
  email: mentions('e-?mail, letter, memo'),
  summary: mentions('summary, summaries, summari[sz]e, recap, abstract, overview, tl;?dr'),
  story: mentions('story, stories, tale, scene, script'),
  book: mentions('book, novel, chapter, thesis, dissertation, screenplay'),
  essay: mentions('essay, article, report, blog, paper, guide, tutorial, proposal, speech, newsletter, whitepaper'),
  /** Its length is not counted in words. */
  activity:
    mentions(`workout, routine, trip, itinerary, route, hike, meeting, agenda, video, clip, track, playlist, lesson,
    schedule, quiz, presentation, deck, password, outfit, haircut, menu, recipe, game, logo`),
});

export const contexts = (): Record<string, RegExp> => ({
  code: mentions(`code(?! block| fence| of conduct)(?<!(?:dress|zip|postal|promo|discount|area|tax|source of) code), codebase, coding,
    (?:a|the|this|each|small|pure) function(?! of), functions, refactor(?:ing)?, repo, repository, compiler?, unit test, pull request, api, endpoint, cli, sdk, regex, programm(?:er|ing), developer,
    python, typescript, javascript, java, rust, golang, kotlin, swiftui, php, ruby, react(?! to| with), vue, angular, django, node\\.js, sql, css, bash,
    npm, git, docker, backend, frontend, database, (?:the|this|a|fix)(?: \\w+){0,2} bug(?! spray| bite), debug, linter, dependenc(?:y|ie), variable name, async, middleware, (?:ui|server|client|functional) component,
    software, type hint, error handling, test suite, algorithm, terraform, kubernetes, laravel, flutter, next\\.js, graphql,
    \\w{1,40}(?:\\.(?:[jt]sx?|py|rs|java|rb|vue)|(?=\\(\\))), parser, (?:a|in) go (?:server|service|program|handler|module), third-party (?:package|librar(?:y|ie)), implement an?, (?:the|this) crash, existing test, docstring, (?:a|the|this) script (?:that|to|which), (?:this|the) (?:class|module|method)(?! of), (?:failing|flaky|integration) test, fix the build,
    (?:login|web|settings) (?:page|form|app), source file, commit message, stack trace, runtime, hook, callback, svelte, fastapi, flask,
    tailwind, nuxt, solidity, elixir, codegen, force[- ]push, c\\+\\+ \\w+, smart contract, erc-?\\d+, orm, ci/cd, unit testing, microservice, props, linting, eslint, webpack, vite, redux, prisma,
    postgres(?:ql)?, mongodb, redis, nestjs, spring boot, asp\\.net, powershell, pytest, jest, vitest, playwright, dockerfile, monorepo, stylesheet, lazy loading, state management`),
  image:
    mentions(`(?:${MAKING}|edit|retouch|restore|frame)(?: [\\w,-]+){0,4} ${PICTURE}, (?:photo|photograph|portrait|painting|picture|illustration) of,
    (?:paint|draw|sketch|illustrate) an?, photo-?realis(?:tic|m), cinematic, lighting, depth of field, close-up, art style, watercolou?r, aspect ratio,
    (?:reference|uploaded|input|final) (?:image|photo), [48]k, photograph(?:y|ic), vector (?:art|graphic|logo), brushstroke, \\d+mm, bokeh, (?:ultra|hyper)-?realistic, skin texture,
    (?:this|the attached|the original) (?:photo|portrait), negative prompt, camera angle, photorealism, colou?r grading, vector (?:illustration|style)`),
  /** Where "comments" are remarks to people, and "headers" are fields. */
  discussion: mentions('jira, ticket, forum, moderate, reply to'),
  audio: mentions(
    'audio, music, song, (?:a|the|this|my) (?:[\\w-]+ )?(?:track(?! record)|mix(?! of)), remix, mix(?:ing)? (?:the|this|my), melody, podcast, voice-?over, soundtrack, (?:a|the|lo-?fi|hip-hop|trap) beat, instrumental, bassline, jingle, lullaby',
  ),
  fiction: mentions(
    'story, stories, fiction, fantasy (?:campaign|world|setting), novel, role-?play, poem, screenplay, fairy tale, villain, protagonist',
  ),
  sources:
    mentions(`attached, attachment, provided (?:context|text|document|data|source|information), context, document, manual, handbook,
    transcript, knowledge base, input, search result, passage, excerpt, summari[sz]e`),
  /** The reply has so many parts, or follows a given text so closely, that a limit on its length would cut some of it. */
  'many-parts': /^[^]{1200}|\b(?:sections|translate|proofread|transcribe|comprehensive|exhaustive|in-depth)\b/i,
  'length-given': new RegExp(
    `\\byes or no\\b|\\d[ -]minute (?:\\w+ )?(?:speech|talk|toast|script|pitch)|${COUNT}[ -](?:[a-z]+ )?${UNIT}s?\\b(?<!${OF_A_SENTENCE}|\\bin 1 sentence)(?! (?:per|a|each) sentence| each\\b| apiece)`,
    'i',
  ),
  'sentence-length-given': new RegExp(
    `${OF_A_SENTENCE}|words (?:per|a|each) sentence|\\b\\d\\d? words|\\bbullets?\\b[^.\\n]{0,30}\\d words`,
    'i',
  ),
  'paragraph-length-given': /\d sentences?\b/i,
  /** The reply is a single value or a version of a short text, and far under any limit on a reply. */
  'one-value': mentions('extract, classify, label, value, keyword, query, rephrase, rewrite, title'),
  /** The reply is heard, not read. */
  spoken: mentions(
    'voice (?:assistant|agent|ai|bot|call|conversation|interface), phone call, text[- ]to[- ]speech, tts, spoken, read aloud, converted to (?:audio|speech)',
  ),
  /** A text for a person's occasion, which has no points to back up. */
  occasion: mentions('card, toast, eulogy, condolence, vow, greeting, wish, rhyme, love letter, apology'),
  'count-given': new RegExp(
    `${COUNT} (?:[a-z]+ )?${oneOf('times, attempts?, retries, tries, iterations?, calls?, tools?, searches, steps, rounds')}\\b`,
    'i',
  ),
  'items-given': new RegExp(
    `${COUNT} (?:[a-z]+ )?${oneOf('examples?, options?, ideas?, items?, points?, questions?, suggestions?, tips?, emojis?, hashtags?')}\\b`,
    'i',
  ),
  'data-wanted': wants('json, ya?ml, xml, csv'),
  'other-markup': wants('html, latex, org-mode, restructuredtext, asciidoc, mrkdwn, ssml, code block'),
  'hashtags-shown': /(?:^|\s)#[a-z]/i,
  sections: mentions('section, h[23]'),
  /** The model is the one who asks. */
  questioning: mentions('interview, interviewer, quiz, (?:ask|generate)(?: \\w+){0,3} question'),
  'list-wanted': wants('bullet(?:ed)?, numbered, checklist, (?:as|in) a (?:list|table)'),
  'reasons-wanted': wants('explain, explanation, justify, reasoning, rationale, step[- ]by[- ]step'),
  'formal-wanted': wants('(?<!semi-)formal(?:ly)?, academic, professional, full word form, workplace vocabulary'),
  'casual-wanted': wants('casual(?:ly)?, informal(?:ly)?, slang, playful, with contraction'),
});
