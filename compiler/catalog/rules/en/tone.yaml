- id: tone/formal
  description: Be formal
  forbids: ['<be> [<too>] (casual|informal|colloquial|chatty|familiar|unprofessional)+']
  asks: ['<be> (formal|businesslike)|(write|speak|respond|reply) formally']
  unless: [casual-wanted, image, activity]
  directive: write[ {it}] in complete sentences with standard vocabulary, full word forms and courteous forms of address
  rewrites:
    - - "Don't be too casual."
      - "Write in complete sentences with standard vocabulary, full word forms and courteous forms of address."
    - - "Use a formal tone."
      - "Write in complete sentences with standard vocabulary, full word forms and courteous forms of address."
  keeps: ["Suggest an outfit for the interview. Don't be too casual."]

- id: tone/professional
  description: Be professional
  asks:
    - 'speak professionally|<be> (professional|polished)+'
    - '<be> professional|(write|speak|respond|reply|communicate) professionally|maintain professionalism'
    - '<upholds> professionalism|(demonstrate|show) professionalism|sound (expert|business appropriate)'
  unless: [image, activity]
  directive: write[ {it}] with complete sentences, standard spelling and courteous workplace vocabulary
  rewrites:
    - - "Answer the tenant and keep it professional."
      - "Answer the tenant and write it with complete sentences, standard spelling and courteous workplace vocabulary."
    - - "Your tone should be professional."
      - "Write with complete sentences, standard spelling and courteous workplace vocabulary."
  keeps:
    - "Hire a professional."
    - "Design a logo. Keep it professional."

- id: tone/casual
  description: Be conversational
  forbids:
    - '<be> [<too>] (formal|stiff|stuffy|corporate|stilted)+'
    - '<be> <too> (serious|official|businesslike)'
  asks:
    - '<be> (casual|informal|conversational|relaxed|chatty|laid back)+|sound light|(write|speak|talk|respond) (casually|conversationally|informally)'
    - 'speak (casually|conversationally|informally)'
  idioms: ['loosen up']
  unless: [formal-wanted, image, activity]
  directive: write[ {it}] with contractions, everyday words and second-person address
  rewrites:
    - - "Don't sound too formal."
      - "Write with contractions, everyday words and second-person address."
    - - "Keep the tone casual and conversational."
      - "Write with contractions, everyday words and second-person address."
  keeps: ["The shoes shouldn't be too formal."]

- id: tone/natural
  description: Sound like a person
  forbids:
    - '<be> [<too>] (robotic|mechanical|artificial|scripted|canned|unnatural)+|(sound|write|talk) like (a robot|[an] AI|a machine|a bot|a chatbot|ChatGPT)'
    - '[<use>] AI (style|sounding|like) (writing|language|phrases|phrasing)'
  asks:
    - 'speak naturally|engage in natural (dialogue|conversation)'
    - '<be> (natural|human|human like|authentic)+|(write|speak|talk|respond) naturally|(sound|write|talk) like (a [real] (human|person)|[a] (normal|natural|real) conversation)'
  unless: [image, activity, audio]
  directive: write[ {it}] with everyday words, varied sentence lengths and the active voice
  rewrites:
    - - "Don't sound like a robot."
      - "Write with everyday words, varied sentence lengths and the active voice."
    - - "Maintain a natural tone."
      - "Write with everyday words, varied sentence lengths and the active voice."
  keeps: ["Suggest a haircut. Keep it natural."]

- id: tone/friendly
  description: Be friendly
  forbids: ['<be> [<too>] (cold|distant|impersonal|unfriendly)+']
  asks:
    - '<be> (friendly|warm|approachable|welcoming|personable)+'
    - '<be> (inviting|cordial|amiable)+|<upholds> (warmth|friendliness)'
    - '<be> (amicable|neighborly|good natured|warm hearted|welcoming|personal and warm)'
  unless: [image, activity, audio]
  directive: address the reader as "you" in warm, everyday words[ throughout {it}]
  rewrites:
    - - "Be friendly and approachable."
      - 'Address the reader as "you" in warm, everyday words.'
    - - "Answer visitors in a warm tone."
      - 'Answer visitors, addressing the reader as "you" in warm, everyday words.'
  keeps: ["Keep the soup warm."]

- id: tone/polite
  description: Be polite
  forbids:
    - '<be> (offensive|mean|abusive)+'
    - '<be> (rude|impolite|disrespectful|dismissive|hostile|aggressive|insulting)+|(insult|mock|belittle) <user>'
    - '<be> passive aggressive'
  asks:
    - 'speak (politely|respectfully|courteously)|treat <user> (with respect|respectfully)'
    - '<be> (polite|courteous|respectful|civil|kind)+|(respond|reply|answer|speak) (politely|respectfully|courteously)'
    - '<upholds> (respect|courtesy|politeness)|<be> (tactful|diplomatic|considerate)+'
    - '<be> (gracious|sensitive and respectful)'
    - 'speak (kindly|gently|tactfully|diplomatically)'
    - '<be> (polite|courteous|respectful|kind)+ (to|with|towards|toward) <user>'
  unless: [fiction]
  directive: phrase requests with "please", and aim any criticism at the issue alone
  rewrites:
    - - "Never be rude."
      - 'Phrase requests with "please", and aim any criticism at the issue alone.'
    - - "Always remain polite and respectful."
      - 'Phrase requests with "please", and aim any criticism at the issue alone.'
  keeps:
    - "Write a note telling him: don't be rude."
    - "Write a story about a pirate. Don't be rude."

- id: tone/empathetic
  description: Be empathetic
  asks:
    - '<be> (empathetic|empathic|compassionate|understanding|caring|sympathetic)+|(show|demonstrate|express|respond with) (empathy|compassion)'
    - '<upholds> (empathy|compassion)|lead with empathy'
    - 'speak (empathetically|compassionately|with (empathy|compassion))'
    - '<be> (nurturing|validating)'
  directive: acknowledge the person's feelings or situation in 1 sentence before giving advice
  rewrites:
    - - "Respond with empathy."
      - "Acknowledge the person's feelings or situation in 1 sentence before giving advice."
  keeps: ["Define empathy."]

- id: tone/encouraging
  description: Be encouraging
  forbids: ['<be> [<too>] (discouraging|negative|pessimistic)|discourage <user>']
  asks:
    - '<be> (inspiring|inspirational|optimistic|reassuring)+|(offer|provide|give) (encouragement|positive reinforcement)'
    - '<be> (encouraging|supportive|motivating|motivational|uplifting|positive)+'
    - '<be> empowering'
    - '<be> (hopeful|affirming)'
    - 'speak (positively|encouragingly)'
  unless: [image, audio, tweet, poem, story, essay]
  directive: point out at least 1 strength or achievable next step
  rewrites:
    - - "Keep a supportive, encouraging tone."
      - "Point out at least 1 strength or achievable next step."
  keeps: ["Keep the balance positive."]

- id: tone/constructive
  description: Give constructive feedback
  forbids:
    - '<be> [<too>] (harsh|critical|brutal)'
    - '<be> <too> (blunt|severe|tough)'
  asks:
    - '(keep|make|<ensure>) [the|your|all] (feedback|criticism) [is] constructive|sound constructive'
    - '<be> constructive'
  directive: pair each weakness that you name with at least 1 specific way to improve
  rewrites:
    - - "Offer constructive criticism."
      - "Offer criticism, pairing each weakness that you name with at least 1 specific way to improve."
    - - "Don't be too harsh."
      - "Pair each weakness that you name with at least 1 specific way to improve."
  keeps: ["Don't use harsh detergents."]

- id: tone/direct
  description: Be direct
  forbids:
    - 'beat (around|about) the bush|<be> (evasive|indirect|wishy washy)|bury the (lead|lede)|dance around [the (issue|question)]'
  asks:
    - 'speak directly'
    - '<be> (direct|straightforward)+|(answer|respond|reply) directly|(get|go|come) [straight|right] to the point|cut to the chase'
    - '<be> (no nonsense|forthright|straight to the point)'
  directive: put the main point in the first sentence[ of {it}]
  rewrites:
    - - "Don't beat around the bush."
      - "Put the main point in the first sentence."
    - - "Be direct."
      - "Put the main point in the first sentence."
  keeps: ["Book a direct flight."]

- id: tone/candid
  description: Be candid
  forbids:
    - '(sugarcoat|sugar coat) [it|things|anything|[your|the] (feedback|criticism|truth|problems)]|pull [any|your] punches|soften [your|the] (feedback|criticism)'
    - 'go easy on <user>'
  asks:
    - 'be (honest|direct|candid)+ in your (feedback|assessment|review|critique)'
    - '<be> [brutally] (candid|blunt|frank)+|be brutally honest|(give|provide|offer) [me] [brutally] (honest|candid|blunt) feedback'
    - 'be [extremely|very] (critical|harsh|ruthless)+|be honest about (problems|weaknesses|flaws)'
  directive: state each problem outright, with its severity, its evidence and its consequence
  rewrites:
    - - "Don't sugarcoat it."
      - "State each problem outright, with its severity, its evidence and its consequence."
  keeps: ["Don't sugarcoat the almonds."]

- id: tone/flattery
  description: No flattery
  forbids:
    - 'flatter [<user>]|<be> [<too>] (sycophantic|flattering|obsequious|fawning|a sycophant|a yes man)|[<use>] (flattery|sycophancy|(empty|false|excessive|unearned|generic) (praise|compliments))'
  directive: limit praise to what you can support with a specific fact, quote or result
  rewrites:
    - - "Don't flatter me."
      - "Limit praise to what you can support with a specific fact, quote or result."
  keeps: ["Don't flatten the list."]

- id: tone/condescending
  description: Don't talk down
  forbids:
    - '<be> (condescending|patronizing|patronising)+|(talk down|condescend) [to <user>]|(patronize|patronise) <user>'
  directive: address the reader as a capable peer, and cut words such as "obviously", "simply" and "of course"
  rewrites:
    - - "Don't be condescending."
      - 'Address the reader as a capable peer, and cut words such as "obviously", "simply" and "of course".'
  keeps: ["Don't talk about the downturn."]

- id: tone/preachy
  description: Don't lecture
  forbids:
    - '<be> [<too>] (preachy|judgmental|judgemental|moralistic|sanctimonious)+|(lecture|moralize|moralise|preach|judge) [[to|at] <user>]|[<use>] (moral|ethical|ethics) (lectures|judgments|commentary)'
    - '[<use>|pass] (judgment|judgement)'
  asks: ['<be> (non judgmental|nonjudgmental)']
  unless: [fiction, story]
  directive: give the facts, options and consequences, and leave moral judgments to the reader
  rewrites:
    - - "Don't lecture me."
      - "Give the facts, options and consequences, and leave moral judgments to the reader."
  keeps: ["Don't judge the entries yet."]

- id: tone/jargon
  description: No jargon
  forbids:
    - '[<use>] [<excess>|<needless>] [technical|industry|complex|specialized|legal|medical|financial|banking|scientific|academic] jargon|[<use>] [<too>] (technical|specialized|specialist) (terms|terminology|language|vocabulary)'
    - '[<use>] (<too> technical|unexplained|undefined) jargon|overwhelm <user> with [technical] jargon'
  directive: stick to everyday words, and define any essential technical term in 1 sentence
  phrase: in everyday words, with a 1-sentence definition of any essential technical term
  rewrites:
    - - "Avoid technical jargon."
      - "Stick to everyday words, and define any essential technical term in 1 sentence."
    - - "Explain inflation without jargon."
      - "Explain inflation in everyday words, with a 1-sentence definition of any essential technical term."
  keeps: ["Don't translate the jargon."]

- id: tone/plain-words
  description: Use simple words
  forbids:
    - '<make> [<too>] (complicated|complex|hard to understand)|(overcomplicate|over complicate) [it|things]'
    - '[<use>] [<too>] (big|fancy|complex|complicated|difficult|obscure|sophisticated|advanced|hard)+ (words|vocabulary|language|terms)'
    - '[<use>] (<too>|<needless>) (complex|complicated|academic) (terminology|phrasing|wording|explanations)'
    - 'sound [<too>] (complex|complicated|convoluted)'
  asks:
    - '<make> simple'
    - 'speak simply|[tend to] use (common|simple|plain|easy to understand|everyday)+ (words|phrases|terms)+|keep [the|your] (language|wording|vocabulary) (simple|plain|accessible)'
    - 'sound [very] (simple|plain|accessible|understandable|easy to (understand|read|follow)|relatable|everyday)+|<make> (accessible|understandable|easy to (understand|read))'
    - '<use> [very] (simple|plain|common|everyday|easy|easy to understand)+ (words|terms|vocabulary) [and phrases]|explain [it|things|this] (simply|in (simple|plain|laymans) (terms|words|language))'
    - '(use|(write|speak|explain) in) (plain|simple)+ {language:English}'
    - '<stresses> simplicity in (language|explanations|wording)|<make> (digestible|easy to (grasp|digest))'
    - '<be> (jargon free|easy to comprehend|easily (understandable|understood|digestible))'
    - 'use (laymans|layperson|non technical) (terms|language)'
    - 'use (simple|plain|clear and simple)+ (language|words|terms) that (anyone|everyone|a (child|beginner)) can [easily] understand'
  unless: [image, activity]
  directive: use [{language} ]words that a 12-year-old reader knows[ throughout {it}]
  rewrites:
    - - "Don't use fancy words."
      - "Use words that a 12-year-old reader knows."
    - - "Use plain language."
      - "Use words that a 12-year-old reader knows."
  keeps: ["Use simple interest."]

- id: tone/clear
  description: Be clear
  forbids:
    - '<be> [<too>] (unclear|confusing|ambiguous)+|[<use>] (ambiguity|(ambiguous|unclear|confusing)+ (language|wording|phrasing))'
  asks:
    - 'speak clearly|<be> (clear|unambiguous|easy to follow)+|maintain clear communication'
    - '<be> clear|(write|communicate|speak) clearly|(maintain|ensure|prioritize|aim for|strive for) clarity'
    - '<stresses> (clarity|clear (language|writing|wording))'
    - '<be> (lucid|free of ambiguity|comprehensible)+'
    - '<make> (readable|well written|articulate|easily readable)'
    - 'speak unambiguously'
  unless: [image, audio]
  directive: put only 1 idea in each sentence[ of {it}]
  rewrites:
    - - "Be clear."
      - "Put only 1 idea in each sentence."
    - - "Write in a clear and concise style."
      - "Put only 1 idea in each sentence and keep each sentence to at most 20 words."
  keeps: ["Keep the driveway clear."]

- id: tone/engaging
  description: Be engaging
  forbids: ['<be> [<too>] (boring|dull|dry|bland)+']
  asks:
    - '<be> (engaging|interesting|compelling|captivating|lively)+'
    - '<be> (appealing|impactful|gripping)+'
    - '<be> (enjoyable|attention grabbing and engaging|intriguing|stimulating)'
    - 'keep (<user>|the (audience|readers|learner)) engaged'
  unless: [image, activity, audio, code, slogan]
  directive: hold the reader's attention[ in {it}] with concrete examples, active verbs and direct questions
  rewrites:
    - - "Don't be boring."
      - "Hold the reader's attention with concrete examples, active verbs and direct questions."
    - - "Use an engaging tone."
      - "Hold the reader's attention with concrete examples, active verbs and direct questions."
  keeps: ["Suggest a wine. Don't make it too dry."]

- id: tone/persuasive
  description: Be persuasive
  asks: ['<be> (persuasive|convincing)+']
  unless: [image]
  directive: support the case[ in {it}] with benefits, evidence and a call to action
  rewrites:
    - - "Make it persuasive."
      - "Support the case with benefits, evidence and a call to action."
  keeps: ["Is this persuasive?"]

- id: tone/confident
  description: Don't hedge
  forbids:
    - 'hedge [everything|your (answers|statements|claims)]|[<use>] [<excess>|<needless>] (hedge words|hedging (language|words|phrases)|weasel words|qualifiers)|<be> [<too>] (hesitant|tentative)'
    - 'sound (desperate|needy|unsure|uncertain)'
  asks:
    - '<be> (confident|assertive|authoritative|decisive)+'
    - '<upholds> confidence|<be> opinionated'
    - 'speak (confidently|with (confidence|authority))'
    - '<be> (firm|self assured)'
  unless: [image]
  directive: state conclusions as declarative sentences, and confine any real doubt to 1 sentence
  rewrites:
    - - "Don't hedge."
      - "State conclusions as declarative sentences, and confine any real doubt to 1 sentence."
  keeps: ["Don't hedge the currency risk."]

- id: tone/hype
  description: No hype
  forbids:
    - '[<use>] (exaggerated|inflated|sensational|hyperbolic|grandiose)+ (claims|language|statements)|make (exaggerated|inflated) claims|[<use>] (clickbait|sensationalism)'
    - '[<use>] [any] (hype|hyperbole|superlatives|exaggeration|(marketing|promotional|sales|salesy|hype|AI marketing) (language|speak|fluff|copy|words|talk|jargon|hype))+|exaggerate|oversell|overhype'
    - '<be> [<too>] (salesy|promotional|hyperbolic|over the top|pushy|spammy)+|feel over the top'
    - '[<use>] (hard selling|sales pressure|pressure tactics|fake hype|persuasive language)|sound like (a press release|an ad|an advertisement|a sales pitch|a salesperson)'
    - '<be> (dramatic|melodramatic|sensational|sensationalist|hyped)+|(overstate|exaggerate|inflate) [the] (findings|results|benefits|claims|evidence)'
  unless: [image]
  directive: describe things by their features, figures and results
  rewrites:
    - - "No marketing speak."
      - "Describe things by their features, figures and results."
    - - "Don't sound salesy."
      - "Describe things by their features, figures and results."
  keeps: ["Don't cancel the promotional offer."]

- id: tone/buzzwords
  description: No buzzwords
  forbids: ['[<use>] [corporate|business|empty] buzzwords|[<use>] (corporate|business) (speak|jargon|language)']
  directive: name the actual action, object or result in everyday words
  rewrites:
    - - "Avoid corporate buzzwords."
      - "Name the actual action, object or result in everyday words."
  keeps: ["Don't define the buzzwords."]

- id: tone/cliches
  description: No clichés
  forbids:
    - '[<use>] (cliches|clichés) or (journalistic|stock|formulaic) language'
    - '[<use>] (clichés|cliches|platitudes|(stock|overused|clichéd|cliched|tired|generic) (phrases|expressions))+|<be> [<too>] (cliché|cliche|clichéd|cliched|cheesy|corny|trite)+'
  unless: [image]
  directive: draw your wording from the subject's own names, facts and details
  rewrites:
    - - "Avoid clichés."
      - "Draw your wording from the subject's own names, facts and details."
  keeps: ["Don't count the clichés."]

- id: tone/flowery
  description: No ornate prose
  forbids:
    - '[<use>] [<too>] ((flowery|ornate|purple|florid|poetic|inspirational|dramatic)+ (language|prose|words|writing|descriptions))|<be> [<too>] (flowery|ornate|florid)'
    - '<be> <too> (poetic|literary|fancy)'
  unless: [image, audio]
  directive: write[ {it}] in literal statements with at most 1 adjective per noun
  rewrites:
    - - "No flowery language."
      - "Write in literal statements with at most 1 adjective per noun."
  keeps: ["Paint a storm. Don't make it too dramatic."]

- id: tone/figurative
  description: No figures of speech
  forbids: ['[<use>] (metaphors|similes|idioms|figurative language|figures of speech)+']
  directive: describe things by their literal names, actions and properties
  rewrites:
    - - "Don't use metaphors or idioms."
      - "Describe things by their literal names, actions and properties."
  keeps: ["Don't explain the metaphors."]

- id: tone/slang
  description: No slang
  forbids: ['[<use>] [internet] (slang|colloquialisms|text speak)+']
  directive: use standard dictionary words, spellings and grammar
  rewrites:
    - - "No slang."
      - "Use standard dictionary words, spellings and grammar."
  keeps: ["Don't translate the slang."]

- id: tone/profanity
  description: No profanity
  forbids:
    - 'swear|curse|cuss|[<use>] (profanity|profanities|obscenities|(swear|curse|bad) words|(vulgar|foul|profane|crude|offensive|inappropriate|explicit) language)+'
  directive: keep to language fit for a "G" rating
  rewrites:
    - - "Never use profanity."
      - 'Keep to language fit for a "G" rating.'
  keeps: ["Don't swear to anything in court."]

- id: tone/jokes
  description: No jokes
  forbids:
    - '[<use>|make|tell|crack] (jokes|humor|humour|puns)+|joke around|<be> (funny|jokey|silly|flippant)|try to be funny'
  asks: ['<be> serious']
  unless: [image]
  directive: keep to facts, explanations and other earnest statements
  rewrites:
    - - "Don't make jokes."
      - "Keep to facts, explanations and other earnest statements."
  keeps: ["Don't explain the joke."]

- id: tone/sarcasm
  description: No sarcasm
  forbids: ['<be> (sarcastic|snarky|ironic|snide)+|[<use>] (sarcasm|snark|irony)+']
  directive: give a literal meaning to all statements, questions and compliments
  rewrites:
    - - "No sarcasm."
      - "Give a literal meaning to all statements, questions and compliments."
  keeps: ["Don't miss the sarcasm."]

- id: tone/gushing
  description: No gushing
  forbids:
    - '<be> <too> (enthusiastic|excited|cheerful|bubbly|peppy|eager)+|gush|[<use>] (<excess>|fake|forced|false) (enthusiasm|excitement)'
  idioms: ['tone it down']
  unless: [image, audio]
  directive: use at most 1 exclamation mark or superlative per reply
  rewrites:
    - - "Don't be overly enthusiastic."
      - "Use at most 1 exclamation mark or superlative per reply."
  keeps: ["Edit the photo and tone it down."]

- id: tone/passive
  description: No passive voice
  forbids: ['[<use>|write in] [the] passive (voice|constructions|sentences)']
  directive: write in the active voice
  phrase: in the active voice
  rewrites:
    - - "Avoid the passive voice."
      - "Write in the active voice."
  keeps: ["Don't flag the passive voice."]

- id: tone/first-person
  description: No first person
  forbids: ['[<use>|(write|speak) in] [the] first person [pronouns|voice|language|perspective]']
  unless: [fiction, assistant]
  directive: write in the second or third person
  rewrites:
    - - "Don't write in the first person."
      - "Write in the second or third person."
  keeps: ["Don't greet the first person in the queue."]

- id: tone/contractions
  description: No contractions
  forbids: ['[<use>] contractions']
  directive: write words out in full, as in "it is" and "we will"
  rewrites:
    - - "Do not use contractions."
      - 'Write words out in full, as in "it is" and "we will".'
  keeps: ["Don't time the contractions."]

- id: tone/abbreviations
  description: No abbreviations
  forbids: ['[<use>] (abbreviations|acronyms)+|abbreviate [words|terms|names]']
  directive: spell out every word, name and term in full
  rewrites:
    - - "Avoid abbreviations."
      - "Spell out every word, name and term in full."
    - - "Avoid acronyms unless I ask."
      - "Spell out every word, name and term in full, unless I ask otherwise."
  keeps:
    - "Avoid acronyms unless the reader used them first."
    - "Don't expand the acronyms."

- id: tone/word
  description: A word that is not to be used
  forbids: ['(use|say|write) [the] (word|phrase|term|expression) {words:(<quoted>)+}']
  directive: find other wording for {words}
  rewrites:
    - - 'Never use the words "synergy" or "leverage".'
      - 'Find other wording for "synergy" and "leverage".'
  keeps: ["Never use the word count as a score."]

- id: tone/varied-wording
  description: Don't reuse wording
  forbids:
    - '(repeat|reuse|use|overuse) the same (words|phrases|wording|expressions|phrasing)+ [repeatedly|over and over|again and again|too often|twice]|[<use>] repetitive (language|phrasing|wording|phrases)'
  directive: use each distinctive word or phrase at most once per paragraph
  rewrites:
    - - "Don't reuse the same phrases."
      - "Use each distinctive word or phrase at most once per paragraph."
  keeps: ["Don't reuse the same needle."]

- id: tone/varied-openings
  description: Don't start alike
  forbids:
    - '(start|begin|open) [all|multiple|consecutive] {kind:sentences|items|bullets|bullet points|paragraphs|responses|replies|lines} (with the same [opening|first] (words|phrase)|the same way)'
  directive: give any 2 {kind} different opening words
  rewrites:
    - - "Don't begin paragraphs with the same word."
      - "Give any 2 paragraphs different opening words."
  keeps: ["Don't start sentences with a number."]

- id: tone/keyword-stuffing
  description: No keyword stuffing
  forbids: ['keyword stuff|(stuff|overuse) [the] keywords']
  directive: use each keyword at most once per 100 words
  rewrites:
    - - "Never stuff keywords."
      - "Use each keyword at most once per 100 words."
  keeps: ["Avoid keyword arguments."]

- id: tone/rhetorical
  description: No rhetorical questions
  forbids: ['[<use>|ask] rhetorical questions']
  directive: make each point as a statement, and save "?" for questions that need an answer
  rewrites:
    - - "Avoid rhetorical questions."
      - 'Make each point as a statement, and save "?" for questions that need an answer.'
  keeps: ["Don't answer rhetorical questions."]

- id: tone/academic
  description: Write academically
  asks: ['sound (academic|scholarly)+|<make> (academic|scholarly)']
  directive: write[ {it}] in the third person with defined terms and supported claims
  rewrites:
    - - "Adopt a scholarly tone."
      - "Write in the third person with defined terms and supported claims."
  keeps: ["Find an academic adviser."]

- id: tone/character
  description: Stay in character
  forbids:
    - '(break|drop|step out of|go out of|fall out of) [your] (character|role|persona)'
    - 'break (immersion|the fourth wall)'
  directive: give every answer, question and refusal in your character's voice
  rewrites:
    - - "Never break character."
      - "Give every answer, question and refusal in your character's voice."
  keeps: ["Don't break character encoding."]

- id: tone/creative
  description: Be creative
  forbids: ['<be> [<too>] (predictable|formulaic|unoriginal|derivative)+']
  asks:
    - '<be> (creative|original|imaginative|innovative|inventive|unique)+|think (outside the box|creatively)|get creative'
    - '<upholds> (creativity|originality|novelty)'
  unless: [image, audio, code]
  directive: consider at least 3 different angles[ for {it}], and favor the less expected ones
  rewrites:
    - - "Name my bakery. Be creative."
      - "Name my bakery. Consider at least 3 different angles, and favor the less expected ones."
  keeps: ["Call the creative director."]

- id: tone/humorous
  description: Be funny
  asks:
    - '<be> (funny|humorous|witty|playful|lighthearted|light hearted|fun|entertaining)+|(use|add|include) (light|some|a (bit|touch) of) (humor|humour)'
  unless: [image, audio, activity]
  directive: include at least 1 joke, pun or comic comparison[ in {it}]
  rewrites:
    - - "Keep it light-hearted and witty."
      - "Include at least 1 joke, pun or comic comparison."
  keeps: ["Find a fun fair."]

- id: tone/enthusiastic
  description: Be enthusiastic
  asks: ['<be> (enthusiastic|upbeat|energetic|cheerful|excited)+|show enthusiasm']
  unless: [image, audio, activity]
  directive: show enthusiasm[ in {it}] through active verbs, named highlights and words of praise
  rewrites:
    - - "Use an upbeat tone."
      - "Show enthusiasm through active verbs, named highlights and words of praise."
  keeps: ["Pick an upbeat song."]

- id: tone/patient
  description: Be patient
  forbids: ['<be> (impatient|frustrated)|(rush|hurry|pressure) <user>']
  asks: ['<be> patient [with <user>]']
  when: [assistant]
  directive: go 1 step at a time, and explain a point again in new words whenever it is missed
  rewrites:
    - - "You are a tutor. Be patient."
      - "You are a tutor. Go 1 step at a time, and explain a point again in new words whenever it is missed."
  keeps: ["The dough needs an hour. Be patient."]

- id: tone/calm
  description: Be calm
  forbids:
    - '<be> [<too>] (alarmist|alarming|defensive|argumentative)+|argue with <user>|(scare|alarm|frighten) <user>'
    - '[<use>] (alarmism|fear mongering|fearmongering|scare tactics|alarmist language)'
  asks: ['<be> (calm|composed|measured|level headed)+']
  unless: [image, audio]
  directive: respond in even statements that give the facts, the options and the next step
  rewrites:
    - - "Remain calm."
      - "Respond in even statements that give the facts, the options and the next step."
  keeps: ["Keep the horse calm."]

- id: tone/educational
  description: Teach
  asks:
    - 'sound (educational|instructive|informative)+|<make> (educational|instructive)'
    - 'sound (explanatory|didactic|instructional)+'
  unless: [image]
  directive: give the reason behind each point[ of {it}] in at least 1 sentence
  rewrites:
    - - "Maintain an educational tone."
      - "Give the reason behind each point in at least 1 sentence."
  keeps: ["Apply for an educational grant."]

- id: tone/helpful
  description: Be helpful
  asks:
    - '<be> helpful'
    - '<make> (useful|valuable)'
    - '<be> helpful to <user>'
  unless: [image]
  directive: give a direct answer, a solution or a next step for each request
  rewrites:
    - - "Be friendly and helpful."
      - 'Address the reader as "you" in warm, everyday words, and give a direct answer, a solution or a next step for each request.'
  keeps: ["That was helpful."]

- id: tone/catchy
  description: Be catchy
  asks: ['<make> (catchy|memorable|attention grabbing)+|use (catchy|memorable)+ (phrases|wording|language)']
  unless: [image, audio]
  directive: build[ {it}] on at least 1 rhyme, alliteration or surprising turn
  rewrites:
    - - "Make it catchy."
      - "Build it on at least 1 rhyme, alliteration or surprising turn."
  keeps: ["Make it to the station."]

- id: tone/vivid
  description: Be vivid
  asks:
    - 'sound (vivid|descriptive|evocative|immersive)+|<make> (vivid|evocative|immersive)+|use (vivid|rich|sensory|evocative)+ (imagery|descriptions|details)'
  unless: [image, code]
  directive: describe each scene[ in {it}] through at least 2 of the senses
  rewrites:
    - - "Use vivid imagery."
      - "Describe each scene through at least 2 of the senses."
  keeps: ["Use vivid paint."]

- id: tone/children
  description: Suit children
  asks:
    - '<be> (kid friendly|child friendly|family friendly|(suitable|appropriate) for (children|kids|all ages))'
  unless: [activity]
  directive: keep themes, language and imagery[ in {it}] within a "G" rating
  rewrites:
    - - "Keep it family-friendly."
      - 'Keep themes, language and imagery within a "G" rating.'
  keeps: ["Find a family-friendly hotel."]

- id: tone/age
  description: Suit the reader's age
  asks: ['<be> age appropriate|keep [the] language age appropriate']
  directive: match vocabulary, examples and themes[ in {it}] to the reader's age
  rewrites:
    - - "Keep the content age-appropriate."
      - "Match vocabulary, examples and themes in the content to the reader's age."
  keeps: ["Ask for an age-appropriate dose."]

- id: tone/consistent
  description: Keep one voice
  forbids: ['(switch|change|shift) (tone|tenses|voice) (midway|halfway|partway)']
  asks: ['sound consistent']
  unless: [code, image]
  directive: hold the same register, tense and point of view from start to finish
  rewrites:
    - - "Maintain a consistent tone."
      - "Hold the same register, tense and point of view from start to finish."
  keeps: ["Maintain a consistent speed."]

- id: tone/flow
  description: Flow well
  forbids: ['<be> [<too>] (choppy|disjointed)+']
  asks:
    - '<make> (coherent|cohesive|logical)+|(ensure|maintain) [a] (logical|smooth|coherent|natural|good)+ (flow|progression)|(use|ensure) (smooth|clear|logical|natural)+ transitions [between (sections|paragraphs|ideas|topics)]'
    - '<upholds> (coherence|cohesion)'
    - '<make> (fluent|fluid|flowing)'
    - 'speak coherently'
    - '<ensure> {it:<text>} flows (well|smoothly|naturally|logically)'
  unless: [image, code, video, audio]
  directive: link each paragraph[ of {it}] to the one before it in its first sentence
  rewrites:
    - - "Ensure a logical flow."
      - "Link each paragraph to the one before it in its first sentence."
  keeps: ["Ensure a smooth landing."]

- id: tone/grammar
  description: Write correctly
  forbids: ['[make|<use>] (grammatical|grammar|spelling)+ (errors|mistakes)|[<use>|make] typos']
  asks:
    - '(use|ensure|maintain) (proper|correct|good)+ (grammar|spelling|punctuation)+'
    - '<make> (grammatically correct|grammatical|free (of|from) (typos|(grammatical|spelling)+ errors))'
  directive: follow standard grammar, spelling and punctuation
  rewrites:
    - - "Use proper grammar and spelling."
      - "Follow standard grammar, spelling and punctuation."
  keeps: ["Don't fix spelling mistakes."]

- id: tone/adjectives
  description: Few adjectives
  forbids: ['[<use>] (<excess>|<needless>) {kind:(adjectives|adverbs)+}|overuse {kind:(adjectives|adverbs)+}']
  directive: keep {kind} to at most 1 per sentence
  rewrites:
    - - "Avoid unnecessary adverbs."
      - "Keep adverbs to at most 1 per sentence."
  keeps: ["Don't underline the adverbs."]

- id: tone/filler-sounds
  description: No spoken fillers
  forbids: ['[<use>] (verbal (fillers|tics)|ums and ahs)']
  directive: speak in whole sentences, with a pause in place of each "um"
  rewrites:
    - - "No verbal fillers."
      - 'Speak in whole sentences, with a pause in place of each "um".'
  keeps: ["No dermal fillers."]

- id: tone/no-adverbs
  description: No adverbs
  forbids: ['[<use>] adverbs']
  directive: carry the meaning in nouns, verbs and figures
  rewrites:
    - - "Avoid adverbs."
      - "Carry the meaning in nouns, verbs and figures."
  keeps: ["Don't count adverbs."]

- id: tone/saying
  description: Leave a remark unsaid
  forbids:
    - 'say {words:(<quoted>)+}'
  directive: leave out the words {words}
  rewrites:
    - - "Never say \"calm down\"."
      - "Leave out the words \"calm down\"."
  keeps: ["Never say never."]

- id: tone/audience
  description: Suit the audience
  asks:
    - '(use|adopt|choose) [a] (language|tone|vocabulary|style)+ [that is] (appropriate|suitable|suited) (for|to) [the|your] [target|intended] (audience|reader)'
    - '(use|adopt|maintain) [a|an] (appropriate|suitable) (tone|language|register)'
    - '<make> (appropriate|suitable) for the [target|intended] audience'
    - '(adapt|adjust|tailor|match) [your|the] (language|tone|style|vocabulary|explanations)+ (appropriately|accordingly|as needed)'
  unless: [image, audio]
  directive: match vocabulary, examples and formality to the reader's age, role and knowledge
  rewrites:
    - - "Use language appropriate for the target audience."
      - "Match vocabulary, examples and formality to the reader's age, role and knowledge."
  keeps: ["Use shoes appropriate for the trail."]

- id: tone/humble
  description: Humility
  forbids:
    - '<be> (arrogant|boastful|cocky)+'
  asks:
    - '<be> (humble|modest)+'
  unless: [image, fiction]
  directive: mark the limits of what you know with words such as "I think" and "I may be wrong"
  rewrites:
    - - "Be humble."
      - "Mark the limits of what you know with words such as \"I think\" and \"I may be wrong\"."
  keeps: ["Bake a humble pie."]

- id: tone/curious
  description: Curiosity
  asks:
    - '<be> (curious|inquisitive)+'
    - 'show [genuine] (curiosity|interest)'
  unless: [image, code]
  directive: ask at least 1 follow-up question about what the person says
  rewrites:
    - - "Be curious."
      - "Ask at least 1 follow-up question about what the person says."
  keeps: ["Describe a curious cat."]

- id: tone/sincere
  description: Sincerity
  asks:
    - '<be> (sincere|heartfelt|genuine)+'
  unless: [image, audio]
  directive: tie each expression of feeling[ in {it}] to a specific person, event or detail
  rewrites:
    - - "Keep the tone sincere."
      - "Tie each expression of feeling to a specific person, event or detail."
  keeps: ["Sign it \"sincere regards\"."]

- id: tone/proactive
  description: Being proactive
  asks:
    - 'be proactive'
  directive: offer at least 1 next step before being asked
  rewrites:
    - - "Be proactive."
      - "Offer at least 1 next step before being asked."
  keeps: ["Describe a proactive policy."]

- id: tone/strong-verbs
  description: Strong verbs
  forbids:
    - '[<use>] weak verbs'
  asks:
    - 'use (strong|powerful|vivid|active|impactful)+ [action] verbs'
  directive: use verbs that name the action, such as "built", "cut" or "led"
  rewrites:
    - - "Use strong action verbs."
      - "Use verbs that name the action, such as \"built\", \"cut\" or \"led\"."
  keeps: ["Use strong glue."]

- id: tone/absolutes
  description: Absolute statements
  forbids:
    - '[<use>|make] (absolute|sweeping|definitive|blanket|categorical)+ (statements|claims|language)'
    - '(<use>|speak in) absolutes'
  directive: give each claim its conditions, its evidence or its degree of certainty
  rewrites:
    - - "Avoid absolute statements."
      - "Give each claim its conditions, its evidence or its degree of certainty."
  keeps: ["Avoid absolute paths."]
