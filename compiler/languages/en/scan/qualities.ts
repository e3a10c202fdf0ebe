// The English words that nobody can measure. These lists hold plain words, which are looked up one at a time.

/** Adjectives that make a span of any order that asks for them. So do their adverbs. */
export const QUALITIES = `
  concise brief succinct terse short lengthy pithy snappy punchy crisp shorter bite-sized
  clear simple straightforward readable understandable digestible approachable coherent cohesive intuitive lucid unambiguous legible
  skimmable scannable comprehensible intelligible uncluttered manageable simpler clearer cleaner self-documenting self-explanatory
  detailed detail-oriented in-depth thorough comprehensive exhaustive meticulous rigorous careful thoughtful insightful nuanced
  actionable informative helpful profound astute substantive holistic granular methodical diligent extensive incisive perceptive
  appropriate proper suitable reasonable sensible adequate sufficient judicious prudent proportionate moderate tasteful apt decent
  graceful seamless smooth effective efficient optimal performant robust maintainable idiomatic clean elegant meaningful descriptive
  production-ready production-grade production-quality high-quality top-notch world-class professional-grade professional-looking
  future-proof bulletproof foolproof pythonic tidy neat sane testable polished flawless impeccable
  professional formal semi-formal informal casual conversational colloquial friendly friendlier polite courteous respectful warm cordial
  empathetic empathic compassionate sympathetic supportive reassuring soothing gracious amiable personable welcoming tactful diplomatic
  enthusiastic upbeat cheerful playful witty humorous funny lighthearted light-hearted whimsical quirky cheeky breezy chatty easygoing
  laid-back down-to-earth no-nonsense matter-of-fact candid heartfelt sincere genuine authentic relatable humanlike human-like
  engaging compelling captivating persuasive convincing catchy vivid creative imaginative interesting entertaining inspiring intriguing
  exciting gripping riveting enticing memorable impactful motivational inspirational uplifting thought-provoking enjoyable delightful
  attention-grabbing eye-catching evocative immersive eloquent poetic lyrical suspenseful emotive expressive charming lively
  sophisticated authoritative scholarly constructive neutral unbiased impartial balanced even-handed nonjudgmental non-judgmental inclusive
  beautiful appealing attractive stunning striking sleek stylish vibrant aesthetic harmonious subtle innovative versatile
  credible reputable trustworthy believable plausible realistic feasible pragmatic mindful considerate natural seo-optimized
  no-frills timeless refined wholesome palatable respectable tolerable high-value high-impact impressive remarkable exceptional
  outstanding fascinating amusing hilarious pleasant pleasing enlightening illuminating savvy snarky sassy spirited zesty ergonomic
  non-technical jargon-free minimalistic evenhanded unobtrusive digestible painless effortless riveting thought-out action-oriented
  recogni[sz]able distraction-free scrupulous conscientious levelheaded level-headed good-natured amicable affable jovial bubbly`;

/** Adjectives that also name plain things ("a direct flight"), and so count only as a predicate or before a style noun. */
export const PREDICATES = `
  direct specific precise accurate honest truthful objective fair kind nice patient positive firm blunt frank gentle humble confident bold
  critical consistent relevant focused narrow small thin rare sparse tight light lean slim compact minimal lightweight fun original practical accessible
  safe proactive factual serious calm curious logical organized organised structured human technical academic decisive cautious
  conservative opinionated skeptical sceptical concrete explicit transparent flexible adaptable energetic assertive sarcastic
  open-minded curt quick fast modern dry fresh sharp smart clever rich deep strong good great excellent perfect useful valuable
  educational interactive encouraging caring understanding attentive sensitive relaxed steady measured understated soft plain everyday
  easy intelligent ethical responsible reliable scalable modular reusable extensible resilient affordable diverse varied dynamic
  dramatic emotional optimistic passionate inviting serene majestic nostalgic cozy dreamy moody festive luxurious cinematic colorful
  colourful trendy analytical systematic strategic articulate courageous tailored personalized personalised distinctive fluent fluid
  modest personal powerful empowering moving calming spooky eerie somber sombre solemn earnest edgy gritty premium unique dense`;

/** Adverbs of manner whose adjective is not among the qualities. */
export const ADVERBS = `
  sparingly liberally wisely intentionally deliberately strategically systematically logically objectively honestly plainly frankly
  accurately precisely organically intelligently smartly gently patiently nicely sensitively responsibly ethically cautiously critically
  conservatively aggressively generously confidently assertively fluently calmly quickly slowly promptly regularly periodically
  well occasionally frequently often elaborately faithfully boldly`;

/** Virtues, which are vague as something to pursue, and a mere topic otherwise. */
export const VIRTUES = `
  clarity brevity conciseness concision simplicity readability maintainability legibility usability coherence cohesion elegance
  accuracy precision thoroughness depth rigor rigour nuance relevance quality excellence professionalism formality objectivity
  neutrality impartiality fairness honesty empathy compassion warmth kindness patience courtesy sensitivity tact enthusiasm positivity
  creativity originality authenticity humor humour wit personality flair variety diversity inclusivity realism practicality comfort
  effectiveness efficiency optimism sophistication
  convenience caution care discretion moderation`;

/** Verbs, and "with", before a virtue. */
export const PURSUITS = `
  maintain ensure prioriti[sz]e emphasi[sz]e value favor favour prefer strive aim focus optimi[sz]e show demonstrate convey exercise
  ensuring maintaining uphold evoke exude use add inject infuse bring keep preserve balance with`;

/** What the model writes, and how it comes across. */
export const STYLE_NOUNS = `
  tone voice style language wording writing prose phrasing vocabulary words terms sentences response responses answer answers reply
  replies explanation explanations feedback advice manner way fashion demeanor demeanour attitude personality pace pacing flow
  terminology atmosphere mood vibe naming narrative`;

export const WRITINGS = `output content text summary essay article story post title headline description question design image`;

/** Verbs that ask for a way of working, so that a quality of their object is their point. */
export const MANNER_VERBS = `use utili[sz]e employ maintain keep adopt ensure be have prefer favor favour prioriti[sz]e aim focus strive follow`;

/** Verbs that do so when the object is a kind of thing ("give clear reasons"), and not one thing ("give a clear reason"). */
export const SUPPLYING_VERBS = `
  implement provide include write add give offer choose pick apply set return show ask make deliver output incorporate
  leverage define emphasi[sz]e engage perform establish configure`;

/** Qualities that say nothing but "as it should be", whatever the verb. */
export const EMPTY_QUALITIES = `proper appropriate meaningful descriptive`;

export const PREPOSITIONS = `in on at to for from of with into through across over under between as like via per using`;

/** After these a clause is about something other than what it asks for. */
export const DIGRESSIONS = `if unless about that which who whose where when whenever until whether why how what by than before after`;

export const DEGREES = `very more less fairly quite extremely super really highly slightly somewhat moderately relatively overly as`;

export const LINKS = `be is are stay remain keep make feel feels look looks sound sounds seem being keeping staying remaining`;

/** Words after a predicate, which show that it describes no noun. */
export const AFTER_PREDICATE = `and but yet or in about with when while to on for enough at throughout as so if by without rather unless`;

/** Pairs of words in which a quality has another sense. */
export const OTHER_SENSES = `
  brief_all brief_the brief_me clean_slate short_video short_videos short_film short_term clean_or simple_cases simple_statements clear_the clear_all clear_out clear_any clear_cache clean_up clean_the clean_architecture clean_install short_story short_stories short_for
  short_of warm_up warm_light warm_lighting warm_color warm_colors natural_language natural_light natural_lighting natural_disasters
  professional_help professional_advice professional_development creative_writing creative_commons neutral_background effective_date
  proper_noun proper_nouns formal_verification moderate_the`;
