// Word lists for the English scanner. An underscore is a space, and an entry may use regex syntax.

/** Verbs that are seldom nouns, so that one at the start of a clause gives an order. */
export const VERBS = `
  accept achieve acknowledge adapt add adhere adjust adopt advise aim align allow analy[sz]e apologi[sz]e append apply
  ask assess assign assist assume be begin behave bring build calculate choose cite clarify classify collaborate combine
  communicate compare compose conclude condense conduct configure confirm consider consult continue convert convey create
  critique customi[sz]e decide declare define delegate delete deliver demonstrate deploy describe determine develop
  discuss distinguish do edit elaborate eliminate embrace emphasi[sz]e employ enable encapsulate encourage enforce engage
  enhance ensure establish evaluate examine exclude execute expand explain explore expose express extract favou?r fetch
  find follow gather generate get give go handle identify ignore illustrate imagine implement improve include incorporate
  indicate infer inform insert inspect install integrate interpret introduce invent investigate isolate justify keep
  learn leave let leverage listen maintain make manage maximi[sz]e mention mimic minimi[sz]e modify move notify offer omit
  optimi[sz]e organi[sz]e paraphrase perform pick prefer prepare preserve pretend prioriti[sz]e proceed produce promote
  proofread propose protect provide put read recommend reduce refactor refer refine reflect refuse rely remain remember
  remind remove rename repeat rephrase replace reply represent require resolve respect respond restate retain retrieve
  reveal revise rewrite saniti[sz]e save say see seek select send shorten show simplify skip solve speak specify speculate
  stay stick strive submit suggest summari[sz]e take talk teach tell think translate treat try understand use utili[sz]e
  validate vary verify wait warn weave wrap write`;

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

export const ADVERBS = `always just only simply first then now instead rather still ever [a-z]{3,14}ly`;

export const LEAD_INS = `
  and but or so yet then also please pls plz kindly however finally lastly additionally moreover furthermore again
  otherwise therefore importantly most_importantly above_all in_general generally in_addition oh ok okay now instead just
  remember(?:_that|_to)?(?=[,:]|_(?:you|never|do|don't|to|keep|be)\\b) note_that (?:can|could|would|will)_you`;

export const CONDITIONS = `
  if when whenever where wherever while unless until once before after since because although though as_long_as in_case
  whether even_if even_when given assuming provided suppose in_order_to to for(?!_example) in(?!_no_) on(?!_no_) during
  at(?!_no_) with(?!_no_) as upon except regardless no_matter`;

export const EXCEPTIONS = `
  except unless other_than apart_from aside_from save_for excluding besides with_the_exception but_only only_(?:if|when|in|for)
  even_(?:if|when|in|for|though) not_even until or_else`;

export const NARROWERS = `
  including such_as especially particularly like(?!_(?:a|you)\\b) if when whenever where regardless no_matter etc e\\.g\\. ever
  nor at_all under_any`;

export const REASONS = `
  because since so_that so_as so(?=_(?:the|it|they|you|i|we|users?)\\b) as(?=_(?:it|they|this|that|these|i|we)\\b)
  otherwise in_order_to to_(?:avoid|prevent|ensure|keep|reduce|improve|maintain|make_sure|help|enhance)`;

export const MODALS = `should must shall needs?_to ha(?:s|ve)_to ought_to (?:is|are)_to`;

/** Verbs of knowing and having: "you don't know" is a fact, where "you don't swear" is a rule. */
export const STATIVE_VERBS = `know have understand need see remember like want seem think believe care exist mind get feel realize`;

/** After "don't" or "never" these encourage, reassure or cancel the negation. */
export const ENCOURAGING = `
  forget hesitate fail_to neglect_to be_(?:afraid|shy|scared|hesitant) shy_away hold_back worry panic mind you i we they
  get_me_wrong sweat fret know(?!_how) have_to need_to avoid refrain not feel_(?:obliged|the_need|pressured) ha(?:ve|s|d)_(?:i|we)`;

/** After "no" these make a limit, a set phrase or an answer. */
export const NOT_PROHIBITED = `
  more_than less_than fewer_than longer shorter_than later_than greater_than matter problem worries doubt wonder one
  thanks thank idea way clue luck rush pressure offen[cs]e sooner such i it that this or and`;

export const FILLER = `fluff filler preamble intro(?:duction)? pleasantries small_talk jargon chit-?chat disclaimers? apologies hype boilerplate`;

/** Qualities that make a span of any order that asks for them. */
export const VAGUE_WORDS = `
  concise(?:ly|ness)? brief(?:ly)? brevity succinct(?:ly)? terse short(?!-|_(?:stor|for)) lengthy to_the_point
  clear(?:ly)?(?!_(?:the|all|out|cache)) clarity simple simply(?=$|_(?:and|like|as)) simplicity plainly plain_(?:english|language) straightforward
  readable readability understandable easy(?:_|-)to(?:_|-)[a-z]+ digestible approachable coherent(?:ly)? intuitive
  detailed detail-oriented in_(?:great_|more_)?detail in-depth thorough(?:ly|ness)? comprehensive(?:ly)? exhaustive(?:ly)? meticulous(?:ly)? rigorous(?:ly)?
  careful(?:ly)? thoughtful(?:ly)? insightful nuanced actionable informative helpful
  appropriate(?:ly)? proper(?:ly)? suitabl[ey] reasonabl[ey] sensibl[ey] adequate(?:ly)? sufficient(?:ly)? judicious(?:ly)? wisely
  sparingly liberally moderate(?:ly)? in_moderation intentionally strategically systematically gracefully seamless(?:ly)? smooth(?:ly)?
  effective(?:ly)? efficient(?:ly)? optimal(?:ly)? performant robust scalable maintainable maintainability modular idiomatic
  clean(?:ly)?(?!_(?:up|the)) elegant(?:ly)? meaningful descriptive self-documenting self-explanatory production-(?:ready|grade|quality) high-quality
  best_practices? good_practices? well-(?:structured|organi[sz]ed|written|documented|defined|formatted|crafted|named|researched|reasoned)
  professional(?:ly|ism)? formal(?:ly)? informal(?:ly)? casual(?:ly)? conversational(?:ly)? friendly polite(?:ly)? courteous respectful(?:ly)?
  warm(?:ly)?(?!_(?:up|light|colou?r)) empathetic(?:ally)? compassionate supportive encouraging enthusiastic upbeat cheerful playful witty humorous funny
  engaging compelling captivating persuasive catchy punchy vivid(?:ly)? creative(?:ly)? imaginative interesting entertaining inspiring
  natural(?:ly)?(?!_(?:language|light)) authentic relatable neutral unbiased impartial balanced objectively
  aesthetically visually_appealing beautiful polished user-friendly beginner-friendly age-appropriate
  as_[a-z]+_as_(?:possible|you_can) to_a_minimum`;

/** Qualities that are vague only as the whole point of "be…" or "keep it…". */
export const PREDICATES = `
  direct specific precise accurate honest objective fair kind nice patient positive firm blunt gentle humble confident
  critical consistent relevant focused small tight light lean minimal fun original practical accessible safe helpful
  proactive mindful realistic factual serious calm curious logical organi[sz]ed tidy human crisp pithy technical high low`;

export const STYLE_NOUNS = `
  tone voice style language wording writing responses? answers? repl(?:y|ies) output explanations? personality manner`;

export const WORK_VERBS = `
  translate proofread proof-read spell-?check edit correct fix rewrite re-write rephrase reword paraphrase revise polish improve
  summari[sz]e shorten condense simplify expand classify categori[sz]e label rate grade score critique review analy[sz]e
  evaluate assess check convert transcribe transliterate format reformat punctuate capitali[sz]e count extract parse continue
  complete explain interpret read repeat echo print copy sort turn tag detect identify compare reply_to respond_to make put render`;

export const MATERIAL_NOUNS = `
  text sentence paragraph passage excerpt phrase line quote quotation message e-?mail letter memo note notice sign slogan
  article essay post tweet review comment transcript conversation dialog(?:ue)? chat document draft copy poem lyric story
  string snippet statement headline caption prompt announcement feedback content speech ticket complaint`;

export const INSTRUCTION_NOUNS = `
  rules? instructions? guidelines? requirements? constraints? steps? criteria principles? conventions? directions? restrictions?
  guidance format structure style tone standards? practices tasks? goals? important notes? reminder warning tips? checklist ways? manner`;
