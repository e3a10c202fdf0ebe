// Word lists for the English scanner. An underscore is a space, and an entry may use regex syntax, but for the
// verbs and habits, which are looked up as they stand.

/** Verbs that are seldom nouns, so that one at the start of a clause gives an order. */
export const VERBS = `
  accept achieve acknowledge adapt add adhere adjust adopt advise aim align allow analy[sz]e apologi[sz]e append apply
  ask assess assign assist assume be begin behave bring build calculate choose cite clarify classify collaborate combine
  communicate compare compose conclude condense conduct configure confirm consider consult continue convert convey create
  critique customi[sz]e decide declare define delegate delete deliver demonstrate deploy describe determine develop
  discuss distinguish do edit elaborate eliminate embrace emphasi[sz]e employ enable encapsulate encourage enforce engage
  enhance ensure establish evaluate examine exclude execute expand explain explore expose express extract favor favour fetch
  find follow gather generate get give go handle identify ignore illustrate imagine implement improve include incorporate
  indicate infer inform insert inspect install integrate interpret introduce invent investigate isolate justify keep
  learn leave let leverage listen maintain make manage maximi[sz]e mention mimic minimi[sz]e modify move notify offer omit
  optimi[sz]e organi[sz]e paraphrase perform pick prefer prepare preserve pretend prioriti[sz]e proceed produce promote
  proofread propose protect provide put read recommend reduce refactor refer refine reflect refuse rely remain remember
  remind remove rename repeat rephrase replace reply represent require resolve respect respond restate retain retrieve
  reveal revise rewrite saniti[sz]e save say see seek select send shorten show simplify skip solve speak specify speculate
  stay stick strive submit suggest summari[sz]e take talk teach tell think translate treat try understand use utili[sz]e
  validate vary verify wait warn weave wrap write
  activate aggregate allocate annotate anticipate arrange attach automate brainstorm cater compile compute conform consolidate construct
  coordinate cultivate curate decompose deduce depict derive detect devise diagnose dive divide educate elevate embed embody empathi[sz]e
  empower emulate enrich enumerate equip escalate exhibit facilitate formulate foster fulfil fulfill greet inject innovate inspire instruct
  invoke iterate locate mitigate motivate narrate navigate normali[sz]e observe obtain paint personali[sz]e persuade polish portray predict
  prefix prevent publish reassure recogni[sz]e redirect reinforce relate reorgani[sz]e restructure restore reuse showcase simulate
  standardi[sz]e streamline strengthen synthesi[sz]e tend tighten transform tune unify uphold visuali[sz]e
  articulate assemble blend boost broaden celebrate connect deepen differentiate emit evoke extend
  infuse initiate interact involve modulari[sz]e opt parse probe pursue reframe reiterate replicate
  rework scrutini[sz]e seize sprinkle strike substantiate sustain uncover underscore weigh`;

/** Verbs that are often nouns or adjectives: after a comma or "and", the next word must show which. */
export const NOUN_VERBS = `
  act address answer approach attempt balance base break cache call capture catch change check clean close code comment
  commit complete copy correct cover craft cut debug design direct display document draft draw drop email end exercise
  filter finish fix flag focus format frame group guess guide help highlight import label lead limit link list load log
  look mark match merge mock model monitor name note open outline output pass pay phrase place plan play point practi[cs]e
  present print process promise push query quote raise rate recap record render report request research return review run
  scale search secure separate set share sort sound split start state stop store structure style support tailor target
  test throw tone touch track trim trust update vet walk watch work`;

/** Words that start the object of a verb. */
export const OBJECT_STARTS = `
  the a an all any each every your my their its our this that these those it them me us him her only what how why when
  on with in out up down like as for to from by`;

/** Verbs that offer what to do in place of the thing prohibited, and are seldom one of a list of such things. */
export const ALTERNATIVE_VERBS = `use be keep stay stick ask say answer reply respond focus return output write give provide prefer make get`;

/** Words that cannot be the verb of an order. */
export const FUNCTION_WORDS = `
  the a an all any each every both some such no not i you we he she it they this that these those there here what how why who which
  where when about after at by for from in of on to with like than over under per via into between through and or but am are were had did`;

export const LEAD_INS = `
  and but or so yet then also please pls plz kindly however finally lastly additionally moreover furthermore again
  otherwise therefore importantly most_importantly above_all in_general generally in_addition oh ok okay now instead just
  (?:important|attention|critical|warning|caution|note)(?=_(?:do_not|don't|never|avoid)\\b)
  remember(?:_that|_to)?(?=[,:]|_(?:you|never|do|don't|to|keep|be)\\b) note_that (?:can|could|would|will)_you`;

export const CONDITIONS = `
  if when whenever where wherever while unless until once before after since because although though as_long_as in_case
  whether even_if even_when given assuming provided suppose in_order_to to for(?!_example) in(?!_no_) on(?!_no_) during
  at(?!_no_) with(?!_no_) as upon except regardless no_matter`;

export const EXCEPTIONS = `
  except unless other_than apart_from aside_from save_for excluding besides with_the_exception but_only but_not only_(?:if|when|in|for)
  even_(?:if|when|in|for|though) not_even until or_else`;

export const NARROWERS = `
  including such_as especially particularly like(?!_(?:a|you)\\b) if when whenever where regardless no_matter etc e\\.g\\. ever
  nor at_all under_any`;

export const REASONS = `
  because since so_that so_as so(?=_(?:the|it|they|you|i|we|users?)\\b) as(?=_(?:it|they|this|that|these|i|we)\\b)
  (?<!(?:ed|told|proven|says?)_)otherwise in_order_to to_(?:avoid|prevent|ensure|reduce|improve|maintain|make_sure|enhance) to_(?:keep|help)(?=_(?:the|it|them|me|things|users?)\\b)`;

export const URGENT = `important crucial essential critical vital imperative`;

export const MODALS = `should must shall needs?_to ha(?:s|ve)_to ought_to (?:is|are)_to`;

/** Verbs of knowing and having: "you don't know" is a fact, where "you don't swear" is a rule. */
export const STATIVE_VERBS = `know have understand need see remember like want seem think believe care exist mind get feel realize receive`;

/** After "don't" or "never" these encourage, reassure or cancel the negation. */
export const ENCOURAGING = `
  forget hesitate fail_to neglect_to be_(?:afraid|shy|scared|hesitant) shy_away hold_back worry panic mind you i we they
  get_me_wrong sweat fret know(?!_how) have_to need_to avoid refrain not feel_(?:obliged|the_need|pressured) ha(?:ve|s|d)_(?:i|we)`;

/** After "no" these make a limit, a set phrase or an answer. */
export const NOT_PROHIBITED = `
  more_than less_than fewer_than longer shorter_than later_than greater_than matter problem worries doubt wonder one
  thanks thank idea way clue luck rush pressure offen[cs]e sooner such i it that this or and`;

/** Verbs that, after "to", give a purpose. */
export const PURPOSE_VERBS = `
  achieve address aid allow assist attract boost build capture catch clarify communicate connect convey create cut demonstrate describe
  drive ease enable encourage engage enhance explain facilitate foster gather get give grab guide handle help highlight identify
  illustrate increase inform keep let make manage maximi[sz]e minimi[sz]e optimi[sz]e promote protect provide show simplify speed
  support understand verify
  assess avoid depict determine emphasi[sz]e fetch find preserve reflect represent showcase strengthen`;

/** What can follow "be" and is not a matter of degree. */
export const CHECKABLE = `
  sure able aware intact ready true false null empty valid present available unique lowercase uppercase json one two three done sent kept set
  put run built made shown found exactly identical equal different visible optional public private static async immutable silent english`;

export const FILLER = `fluff filler preamble intro(?:duction)? pleasantries small_talk jargon chit-?chat disclaimers? apologies hype boilerplate hedging caveats platitudes`;

/** Phrases that make a span of any order that has them. Single words are in scan-qualities.ts. */
export const VAGUE_PHRASES = `
  to_the_point to-the-point straight_to_the plain_english in_(?:great_|more_|greater_)?(?:detail|depth) easy_(?:to|for) (?:best|good)_practices? high_(?:quality|standards?)
  well_(?:written|structured|organi[sz]ed|documented) as_[a-z]+_as_(?:possible|you_can) to_a_minimum unnecessary_[a-z]+ outside_the_box
  enough_(?:detail|information|background) with_enough (?:reliable|quality)_sources layman's right_(?:level|amount|balance) what_matters
  common_sense (?:good|best|your)_judge?ment loosely_coupled modern_(?:and|design|features|[a-z]+_features) logical_(?:structure|order)
  good_(?:grammar|taste|(?:test_)?coverage) strong_(?:hook|opening|verbs) rich_(?:detail|imagery|description)s? (?:a|the)_balance
  an?_(?:sense|touch|hint|dash|bit)_of (?:where|when|if)_(?:it_)?(?:helps|useful|makes_sense)
  down_to_earth high_(?:[a-z]+_)?(?:standards|coverage|level_of)
  like_(?:i'm|i_am)_(?:five|5|an?_child) a_few_(?:sentences|words|lines|paragraphs|examples) at_an?_(?:[a-z]+_)?level_(?:an?|that|suitable)
  ethical_(?:guidelines|standards|practices)`;

/** A list of an agent's habits leaves out the subject: "Writes readable code". */
export const HABITS = `
  maintains provides writes follows implements documents keeps uses communicates explains gives ensures handles emphasi[sz]es
  prioriti[sz]es focuses favors favours prefers applies creates delivers speaks responds monitors balances stays remains feels`;

/** Subjects that make "should" an opinion about the world, and no rule for the reply. */
export const ANYONE = `
  llms (?:large_)?language_models ai_(?:models|systems) chatbots people one everyone nobody writers authors teachers doctors lawyers
  journalists scientists politicians parents children companies governments (?:a_)?good_[a-z]+`;

/** Parts of a reply, which "without" can only be asking to leave out. */
export const REPLY_PARTS = `
  formatting markdown explanations? summary commentary preamble introduction numbering bullet_points bullets emojis? jargon fluff filler disclaimers?`;

/** More that a reply or a picture is told to do without, and words that mark anything as unwanted. */
export const UNWANTED = `
  extra additional other further added unnecessary excessive needless superfluous special invented fabricated hardcoded
  text prose words comments quotes headings? headers lists? tables? links hashtags code_(?:blocks?|fences?) backticks placeholders? repetitions? duplicates punctuation line_breaks
  watermarks? logos? captions? subtitles labels borders? blur distortion artifacts people humans?`;

export const CONSENT = `asking approval permission confirmation consent`;

/** Verbs whose object is the reply itself. */
export const REPLYING_VERBS = `answer reply respond return output write rewrite explain describe summari[sz]e translate say give provide`;

/** Verbs whose object is text to work on, whatever it is called. */
export const TEXT_VERBS = `
  translate proofread proof-read spell-?check copy-?edit rewrite re-write rephrase reword paraphrase summari[sz]e shorten condense
  simplify classify categori[sz]e transcribe transliterate punctuate capitali[sz]e alphabeti[sz]e sort rank critique memori[sz]e`;

/** Verbs whose object is text to work on when it is called so. */
export const WORK_VERBS = `
  ${TEXT_VERBS} edit correct fix revise polish improve expand label rate grade score review analy[sz]e evaluate assess check convert
  format reformat count extract parse continue complete explain interpret read repeat echo print copy turn tag detect identify
  compare reply_to respond_to make put render find list look_at end start begin append include add display`;

export const MATERIAL_NOUNS = `
  text sentence paragraph passage excerpt phrase line quote quotation message e-?mail letter memo note notice sign slogan
  article essay post tweet review comment transcript conversation dialog(?:ue)? chat document draft copy poem lyric story
  string snippet statement headline caption prompt announcement feedback content speech ticket complaint
  tip advice command saying proverb disclaimer footer warning policy manual ad tagline title wording`;

export const INSTRUCTION_NOUNS = `
  rules? instructions? guidelines? requirements? constraints? steps? criteria principles? conventions? directions? restrictions?
  guidance format structure style tone standards? practices tasks? goals? important notes? reminder warning tips? checklist ways? manner`;

/** Labels over a text to work on. */
export const MATERIAL_LABELS = `
  text sentence paragraph passage excerpt phrase quote message e-?mail article essay tweet review comment transcript document
  draft poem lyrics headline subject title slogan tagline caption string error sentiment`;

export const SPEAKERS = `
  user human assistant ai bot chatbot customer client agent caller student teacher patient doctor interviewer candidate
  me him her speaker person q a b`;

export const REPLY_LABELS = `output response answer reply good correct right after better label translation rewrite result you`;

export const CONVERSATION_WORDS = `
  dialog(?:ue)? transcript conversation scene screenplay chat exchange interview thread speakers? who_said who_is next_line`;

export const REPORTING = `
  said says wrote writes reads replied shouted yelled warned insisted insists advised told_(?:me|us|him|her|them)
  tells_(?:me|us) asked_(?:me|us) keeps?_(?:saying|telling) titled entitled `;

/** Words that no sentence ends in. */
export const NEVER_LAST = `
  i we they who the a an and or nor but of to in for with without from by as at than that any your not never don't is are be
  should must unless if when about too use avoid`;

export const LOOKUP_VERBS = `find list flag count show select identify search filter delete remove`;

export const CREATING_VERBS = `write create generate draft compose make build design develop produce craft give_me tell_me draw paint prepare`;

export const INSPECTING_VERBS = `check identify assess evaluate analy[sz]e review determine find look note flag detect decide rate classify understand`;

export const READING_VERBS = `read consider inspect scan study look listen`;

/** After "you" these set a style, where any other verb in the present tense describes a role. */
export const SPEAKING_VERBS = `speak talk write answer reply respond explain communicate use keep stay remain maintain provide give prefer`;

export const ADVICE_NOUNS = `tips improvements advice guidance techniques strategies best_practices`;

/** After these, "to" and a verb complete the clause, and give no purpose. */
export const BEFORE_INFINITIVE = `
  easy easier enough able how simple up hard try aim strive sure you it need needs has have is are ought tend remember want like best them`;

/** Adverbs that can stand before an imperative, besides those in -ly. */
export const PLAIN_ADVERBS = `always just only first then now instead rather still ever`;
