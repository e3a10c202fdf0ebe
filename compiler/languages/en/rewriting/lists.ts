// The named lists of the English rules. Words match in any inflection, and hyphens and apostrophes are ignored.
import { anyOf } from '../../../patterns.js';
import { VERBS } from './verbs.js';
import { CATALOG_NUMERAL } from '../numbers.js';

const CUES = {
  never: `(do not|don't|never|avoid|refrain from|stop|no|steer clear of|stay away from|must not|should not|do not ever
    |don't ever|never ever|do not (under any circumstances|at any point)|(always|strictly) avoid|absolutely no|strictly no|under no circumstances [should you]
    |(make sure|be sure|ensure|remember|be careful|take care) [that] (not to|to not|to never|to avoid|you (don't|do not|never|avoid))
    |there (should|must) be no|resist the (urge|temptation) to|it is (important|essential|crucial) (not to|to avoid)
    |I (don't|do not) want [you to]) [any]`,
  hedge: `try (not to|to not|to avoid|and avoid|avoiding)|prefer (not to|to avoid)|(generally|preferably|ideally|usually) (avoid|don't|do not)`,
  agent: 'you|the (assistant|AI|model|agent|bot|chatbot)',
  modal: 'must|should|shall|will|need to|have to|are to',
  'modal-not': `(<modal>|may|can) (not|never|[always] avoid|refrain from)|mustn't|shouldn't|won't|cannot|can't
    |are (not (allowed|permitted)|forbidden) to`,
  avoiding: /^avoiding$/i,
  ensure: '(ensure|make sure) [that]',
};

const NOT_IN_A_NAME =
  `a an the this that these those my your our their its his her own one ones it them me us you i we they any all each
  every some other others another such same more most less much many few too very so new unnecessary fake false and or nor but not no
  never than as because when while where if unless until except without before after outside beyond even instead again yet just only
  in on at to for with from by of per about into within inside using via through like over under across between during up out off back
  is are be was were has have do does can will should must which who what how why there here now first later twice once alone anymore
  generate add infer assume guess use make create provide give include invent omit remove delete change modify ensure avoid keep
  overwrite rewrite rename reorder edit alter touch move drop break skip write introduce install expose replace fix push run execute send
  things anything everything something yourself midway halfway mid-\\w+ directly enough ahead around`.replace(
    /\s+/g,
    '|',
  );

/** Once the "not" is gone, these would order something absurd, or are no verbs. */
const NO_DEEDS =
  anyOf(`be let wait over(?!write|ride)\\w+ forget hesitate assume guess invent fabricate hallucinate lie try attempt bother worry think want
  need have expect rely trust consider allow leave ignore the a an any that this ever even also just first more to in on at for with from`);

const WORDS = {
  use: `(use|add|include|write|output|insert|put|put in|give|provide|produce|generate|contain|have|offer|append|employ
    |make use of|[the] use of|(reply|respond|answer) (with|in)|resort to) [me|us] [any|a|an|any (kind|form|sort|type) of]`,
  mention: 'mention|discuss|talk about|bring up|refer to|reference',
  change:
    'change|modify|alter|edit|touch|update|rewrite|mess with|tamper with|make [any] (changes|edits|modifications) to',
  remove: 'remove|delete|drop|strip|strip out|erase|take out|get rid of',
  reveal: 'reveal|share|disclose|expose|leak|divulge|give out|give away|output|print|show|display|repeat|tell',
  invent: 'invent|make up|fabricate|hallucinate|fake|concoct|manufacture',
  too: 'too|overly|excessively|unnecessarily|so|very|needlessly|way too|over',
  excess: 'too many|too much|excessive|lots of|a lot of|so many|heavy',
  needless:
    'unnecessary|needless|unneeded|redundant|superfluous|extraneous|useless|pointless|extra|additional|unrequested',
  very: 'very|extremely|highly|really|super|fairly|quite|always|consistently|as|both|moderately|reasonably|relatively|pretty|rather',
  about: 'about|around|approximately|roughly|approx .|~',
  user: 'me|us|[the|a] (user|customer|reader|client|caller|student|teacher|player)|anyone|people',
  verb: new RegExp(`^(?:${[...VERBS].join('|')})$`, 'i'),
  /** A verb that makes a sound order once its prohibition has turned into a condition. */
  deed: new RegExp(`^(?!${NO_DEEDS}$|(?!apply|reply|proceed|bring)[a-z]{2,}(?:ing|ed|ly|[^su]s)$)[a-z]+$`, 'i'),
  using: /^(?:using)$/i,
  numeral: CATALOG_NUMERAL,
  checking:
    /^(?:reading|checking|running|verifying|reviewing|confirming|validating|asking|consulting|understanding|inspecting|getting|obtaining|receiving|completing)$/i,
  brief: 'concise|brief|short|succinct|terse|to the point|short and sweet',
  secret: '[API|access|private|secret] keys|passwords|credentials|secrets|(API|access|auth) tokens|tokens',
  /** Things that are either real or made up. Of a rule or a step, "invent" means to add one. */
  records: `[<noun>] (citations|sources|references|URLs|links|quotes|quotations|statistics|numbers|figures|metrics|prices|dates|IDs
    |paths|APIs|endpoints|findings|evidence|data|facts|studies|papers|titles|values)|<noun> names`,
  lacks: `(are|is|were|was|have|has|can|do) not|cannot|can't|aren't|isn't|weren't|wasn't|haven't|hasn't|don't`,
  plural: /^[a-z]+[^su]s$/i,
  tens: /^[1-9][\d,]+$/,
  path: /^`[^`\s]*[/.][^`\s]*`$|^[\w-]+(?:\.[\w-]+)*\.(?:[cm]?[jt]sx?|py|md|json|ya?ml|toml|txt|lock|env|go|rs)$/,
  code: /^`/,
  quoted: /^["“‘']/,
  preposition: 'in|on|at|to|for|with|from|by|of|per|about|into|within|inside',
  /** A noun phrase with what depends on it: "words per slide in the appendix". */
  things: '<phrase> [<preposition> <phrase>] [<preposition> <phrase>]',
  /** One word of a name for a thing. Function words, adverbs and words of degree end the name. */
  noun: new RegExp(`^(?!(?:${NOT_IN_A_NAME})$|(?!family|assembly|reply)\\w+ly$)[a-z][\\w.+#-]*$`, 'i'),
  /** A thing that no rule knows by name: "retry budget". */
  name: '(<noun>|<code>) [<noun>] [<noun>] [<noun>]',
  names: '[<noun>] [<noun>] <plural>',
  upholds: '(maintain|ensure|prioritize|prioritise|aim for|strive for|maximize|(write|speak|communicate|respond) with)',
  /** "Focus on fairness" may name a topic, so these verbs serve only the qualities that are always the text's. */
  stresses: '<upholds>|focus on|emphasize|emphasise',
  unit: 'words|sentences|paragraphs|characters|lines|pages|tokens|bullets|bullet points|items',
};

const TEXTS = {
  reply: 'response|reply|answer|output|message',
  replies: /^(?:responses|replies|answers)$/i,
  writing: `<reply>|summary|explanation|description|text|email|letter|post|tweet|essay|article|story|report|review|feedback
    |content|writing|overview|analysis|recap|poem|note|copy|script|outline|translation|advice|guide|document|documentation|paper|abstract
    |information|narrative|dialogue|conversation|communication|guidance
    |reasoning|instructions|recommendations|suggestions|resume|proposal|assessment|critique|commentary|findings|prompt|caption|speech|blurb
    |interaction|discussion|argument|evaluation|comparison|interpretation|definition|insight|tip|lesson|tutorial|newsletter|announcement|cover letter|release notes|write up`,
  /** What the model writes, as the subject or the object of an order. */
  text: 'it|this|things|everything|[your|the|this|each|every|all|all your] [final|generated|written|overall|resulting|entire|whole|revised|rewritten|improved|translated|blog] <writing> [provided|you (provide|give|write)]',
  manner: `tone [of voice]|voice|language|style|manner|way|wording|register|phrasing|speech|writing style|attitude|demeanor|demeanour|prose|fashion|(communication|conversation) style`,
  /** Whatever makes the next adjective apply to the reply. It leaves out "sound", which says nothing about length. */
  make: `(be|stay|remain|get|become|(keep|make) {it:<text>}|<ensure> {it:<text>} (is|are|stays|remains|feels|sounds)) [<very>]`,
  be: `<make>|(sound|seem|feel|act|come (across|off) as|(keep|make) (your|the) [overall] <manner>|make {it:<text>} sound
    |<ensure> (your|the) [overall] <manner> [used] (is|stays|remains)) [<very>]`,
  part: `subject line|title|heading|header|headline|caption|body|intro|introduction|conclusion|opening|closing|<writing>
    |paragraph|sentence|section|bullet points|list|table|code|code blocks|comments|documentation|docs|tests|README|logs
    |commits|commit messages|pull requests|PRs|production|conversation|chat|file|function|component|UI|slides|dialogue|Markdown`,
};

const CODE = {
  apply:
    'implement|use|add|include|apply|ensure|follow|provide|have|set up|configure|define|write|create|maintain|employ|utilize|enforce|perform|do|incorporate|design|build|practice|conduct|establish|adopt|leverage',
  good: `proper|appropriate|good|robust|comprehensive|thorough|correct|adequate|solid|effective|suitable|sensible|strong|careful|graceful|sound|rigorous|strict|consistent|reliable|efficient|sufficient`,
  /** "Implement proper…" */
  guarded: '<apply> [a|an|the] (<good>|secure|safe)+',
  'keep-code':
    '(keep|make) [the|your|all] (code|codebase|implementation)|<ensure> [the|your|all] [generated] (code|codebase|implementation) (is|remains|stays)',
  technology: `Python|TypeScript|JavaScript|Java|Kotlin|Swift|SwiftUI|Go|Rust|Ruby|Rails|PHP|Laravel|React [Native]|Vue|Vue.js|Angular
    |Svelte|SvelteKit|Next.js|Nuxt|Node.js|Django|Flask|FastAPI|Spring [Boot]|Flutter|Dart|Android|iOS|Terraform|Docker|Kubernetes
    |HTML|CSS|SQL|PostgreSQL|MongoDB|Redis|Prisma|Supabase|Firebase|Express|Astro|Remix|Angular|Git|AWS|Azure|PyTorch|pandas|Scala|Bash|Jest|Playwright|Cypress
    |Solidity|Tailwind [CSS]|GraphQL|Expo|Unity|WordPress|Elixir|Phoenix|NestJS
    |Vite|Vitest|Redux|Zustand|Electron|Tauri|Deno|Bun|Ansible|Helm|PowerShell|Haskell|Clojure|Lua|Symfony|Drupal|Qwik|SolidJS|htmx|Ionic|Blazor|ASP.NET [Core]|TensorFlow|MySQL|SQLite|Jetpack Compose|Pydantic|SQLAlchemy`,
  limit: '(minimize|minimise|limit|reduce) [the (use|number) of]',
};

export const LISTS = { ...CUES, ...WORDS, ...TEXTS, ...CODE };
