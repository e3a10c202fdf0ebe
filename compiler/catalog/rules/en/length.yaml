- id: length/ceiling
  description: A limit that is stated as a prohibition
  forbids:
    - 'use more than {count:<number>} {what:<things>}'
    - '{verb:<verb>} (more than|over|in excess of) {count:<number>} {what:<things>}'
  directive: '{verb|use} at most {count} {what}'
  rewrites:
    - - "Don't write more than {{limit}} words about {city}."
      - "Write at most {{limit}} words about {city}."
    - - "Never ask more than two questions per turn."
      - "Ask at most two questions per turn."
  keeps:
    - "Don't spend more than you earn."
    - "Don't wait more than 5 minutes or the dough collapses."

- id: length/ceiling-exceeded
  description: A limit that must not be passed
  forbids:
    - '(exceed|go (over|beyond|past|above)) {count:<number>} {unit:<unit>} [in (total|length)]'
    - '(be|run|make {it:<text>}) (longer than|more than|over) {count:<number>} {unit:<unit>} [long]'
  directive: keep [{it} ]to at most {count} {unit}
  rewrites:
    - - "Do not exceed 250 words."
      - "Keep to at most 250 words."
    - - "The summary should not be longer than 4 sentences."
      - "Keep the summary to at most 4 sentences."
  keeps: ["Do not exceed the speed limit."]

- id: length/floor
  description: A minimum that is stated as a prohibition
  forbids: ['{verb:<verb>} (fewer|less) than {count:<number>} {what:<things>}']
  directive: '{verb} at least {count} {what}'
  rewrites:
    - - "Don't list fewer than 6 sources."
      - "List at least 6 sources."
  keeps: ["Don't think less of me."]

- id: length/estimate
  description: An approximate length
  asks: ['about {count:<tens>} {unit:words|characters|tokens|lines} [{rest:long|each|<preposition> <things>}]']
  directive: '[{lead} ]{low} to {high} {unit}[ {rest}]'
  scaled: { low: [count, 0.9], high: [count, 1.1] }
  rewrites:
    - - "Aim for around 400 words."
      - "Aim for 360 to 440 words."
    - - "The introduction should be roughly 150 words long."
      - "The introduction should be 135 to 165 words long."
  keeps: ["The river is about 400 miles long."]

- id: length/concise
  description: Be concise
  forbids:
    - '<make> [<too>] (verbose|wordy|long|lengthy|long winded|rambling)'
    - 'ramble [on]|go on and on|waffle|drone on|babble|yap|(write|say|talk) too much|[<excess>|<needless>] (verbosity|wordiness)'
    - '[<use>] [<too>] (long|lengthy|verbose|wordy|long winded|rambling) ({it:<replies>}|<reply>|explanation)'
    - 'write (an essay|a novel|a lot)|drag (it|things) (out|on)|[<use>] (long|lengthy) (prose|text)'
    - 'go overboard (on|with) [the] length'
    - '<make> <too> (wordy and long|drawn out|extensive)'
    - 'go on [for] too long'
  asks:
    - '<make> (concise|brief|short|succinct|terse|to the point|short and sweet|compact|pithy)+ [as (possible|you can)]'
    - '(answer|respond|reply|write) (concisely|briefly|succinctly)|(maintain|aim for|strive for|prioritize|favor|favour) (brevity|conciseness|concision)'
  unless: [length-given, many-parts, book, fixed-form, activity, slogan, code, data-wanted, list-wanted, items-given]
  directive: keep {it|the reply} to at most {words} words
  numbers:
    words: { tweet: 30, poem: 80, email: 120, summary: 100, story: 500, essay: 600, default: 150 }
  rewrites:
    - - "Why is the sky blue? Be concise."
      - "Why is the sky blue? Keep the reply to at most 150 words."
    - - "Write a tweet about our new oven. Don't be wordy."
      - "Write a tweet about our new oven. Keep the reply to at most 30 words."
    - - "Draft an email to the plumber and keep it short."
      - "Draft an email to the plumber and keep it to at most 120 words."
    - - "Keep the summary brief and to the point."
      - "Keep the summary to at most 100 words."
  keeps:
    - "Write a limerick about a goat. Don't make it too long."
    - "Plan a workout for Monday. Keep it short."
    - "Don't make the sleeves too long."

- id: length/concise-prose
  description: Be concise, where the reply also holds code
  forbids: ['<make> [<too>] (verbose|wordy|long winded)|ramble|[<excess>|<needless>] (verbosity|wordiness)']
  asks:
    - '<make> (concise|brief|succinct|terse|to the point)+ [as (possible|you can)]'
    - '(answer|respond|reply) (concisely|briefly|succinctly)|(<limit>) [any|all] [other|<needless>] (prose|chatter|commentary)'
  when: [code]
  unless: [length-given, many-parts]
  directive: keep the prose of {it|each reply} to at most 120 words
  rewrites:
    - - "You review Python code. Be concise."
      - "You review Python code. Keep the prose of each reply to at most 120 words."
  keeps: ["You review Python code. Be concise: 2 sentences at most."]

- id: length/sentences
  description: Short sentences, also for conciseness where the length is set or the reply has many parts
  forbids:
    - '[<use>] [<too>] (verbose|wordy)+ (language|prose|writing|phrasing|explanations|descriptions)'
    - '<be> [<too>] (verbose|wordy|long winded|rambling)|ramble [on]|[<excess>|<needless>] (verbosity|wordiness)'
    - '[<use>] [<too>] (long|lengthy|wordy|complex|complicated|convoluted|run on|long winded)+ sentences'
  asks:
    - 'speak (concisely|briefly|succinctly)|(maintain|ensure|prioritize) (brevity and clarity|clarity and (brevity|conciseness))'
    - '<be> (concise|brief|succinct|terse|to the point|crisp|tight|snappy|punchy)+ [as (possible|you can)]'
    - '<use> (short|simple|concise|brief|crisp|clear)+ sentences|keep [the|your] sentences (short|simple|concise|brief)+'
    - '(answer|respond|reply|write) (concisely|briefly|succinctly)|(maintain|aim for|strive for|prioritize) (brevity|conciseness|concision)'
    - '<stresses> (brevity|conciseness|concision)|keep (concise|brief)|<be> (economical|efficient with words)'
  unless: [sentence-length-given, fixed-form, activity, slogan]
  directive: keep each sentence[ of {it}] to at most 20 words
  rewrites:
    - - "Write a 2,000-word history of salt. Don't be verbose."
      - "Write a 2,000-word history of salt. Keep each sentence to at most 20 words."
    - - "Avoid long, convoluted sentences."
      - "Keep each sentence to at most 20 words."
    - - "Use concise language."
      - "Keep each sentence to at most 20 words."
  keeps: ["Use sentences of at most 12 words. Avoid long sentences."]

- id: length/too-short
  description: Don't be too short
  forbids:
    - '<make> [<too>] (short|brief|terse|curt|skimpy)'
    - '[<use>] [<too>] (short|brief|terse|one word|one line) ({it:<replies>}|<reply>)'
    - '(cut it short|skimp [on (length|words)])'
  unless: [length-given, many-parts, book, fixed-form, activity, slogan, code]
  directive: make {it|the reply} at least {words} words long
  numbers:
    words: { tweet: 25, poem: 80, email: 120, summary: 150, story: 800, essay: 800, default: 200 }
  rewrites:
    - - "Write an essay on tides. Don't make it too short."
      - "Write an essay on tides. Make it at least 800 words long."
    - - "Write a tweet about the fair. Don't be too brief."
      - "Write a tweet about the fair. Make the reply at least 25 words long."
  keeps: ["Answer in 2 sentences. Don't be too brief."]

- id: length/middling
  description: Neither too long nor too short
  forbids: ['<make> [too] (long (or|nor) [too] short|short (or|nor) [too] long)']
  asks: ['(<use>|keep {it:<text>} (to|at) a) (appropriate|reasonable|moderate|medium|suitable) length']
  unless: [length-given, many-parts, book, fixed-form, activity, slogan, code]
  directive: keep {it|the reply} between {least} and {most} words
  numbers:
    least: { tweet: 20, poem: 60, email: 80, summary: 80, story: 500, essay: 600, default: 150 }
    most: { tweet: 35, poem: 120, email: 150, summary: 150, story: 900, essay: 900, default: 300 }
  rewrites:
    - - "Write a story about a lighthouse. Don't make it too long or too short."
      - "Write a story about a lighthouse. Keep it between 500 and 900 words."
  keeps: ["Cut the rope to an appropriate length."]

- id: length/paragraphs
  description: Short paragraphs
  forbids:
    - '[<use>] [<too>] ((long|lengthy|dense|big|huge|large)+ (paragraphs|blocks of text)|walls of text)'
    - '[<use>] (long|dense) [,] unstructured paragraphs'
  asks:
    - '<use> (short|brief|concise|small)+ paragraphs|keep [the|your|each] paragraphs (short|brief|concise|small|focused)+'
  directive: keep each paragraph to at most 3 sentences
  rewrites:
    - - "No walls of text."
      - "Keep each paragraph to at most 3 sentences."
    - - "Keep paragraphs short."
      - "Keep each paragraph to at most 3 sentences."
  keeps: ["Don't delete long paragraphs."]

- id: length/titles
  description: Short titles and headings
  forbids: ['[<use>] [<too>] (long|lengthy|wordy) {kind:titles|headings|headlines|subject lines}']
  asks:
    - '(keep|make) {kind:[the|your|each|all] (title|heading|headline|subject line)} (short|brief|concise|snappy|punchy)+'
  unless: [length-given]
  directive: keep {kind} to at most 8 words
  rewrites:
    - - "Keep the subject line short."
      - "Keep the subject line to at most 8 words."
  keeps: ["Keep the title unchanged."]

- id: length/items
  description: Short list items
  forbids: ['[<use>] [<too>] (long|lengthy|wordy) {kind:bullets|bullet points|entries|list items}']
  asks:
    - '{kind:[each|every] (bullet|bullet point|entry|item|point|step|question)} (should|must) be (short|brief|concise|succinct|to the point)+'
    - '(keep|make) {kind:[the|your|each|all] (bullet|bullet point|entry|item|point|step|question)} (short|brief|concise|succinct|to the point)+'
    - '(keep|make) {kind:[the|your|each|all] (tip|suggestion|idea|option|hint|takeaway|label|quote|example sentence)} (short|brief|concise|succinct|to the point)+'
    - '{kind:(each|every) (tip|suggestion|idea|option|hint|takeaway)} (should|must) be (short|brief|concise|succinct)+'
  unless: [length-given, sentence-length-given]
  directive: keep {kind} to at most 20 words apiece
  rewrites:
    - - "Keep bullet points brief."
      - "Keep bullet points to at most 20 words apiece."
  keeps: ["Keep the bullet points in order."]

- id: length/filler
  description: No filler
  forbids:
    - '[<use>] (empty|filler|meaningless) (phrases|statements|sentences)'
    - '[<use>] [<needless>] (fluff|filler [words|phrases|content|text]|padding|waffle)+|<needless> (words|wording|verbiage)|<use> <needless> words|pad {it:<text>} [out]|waste words'
    - '[<use>] (generic|conversational|motivational) (filler|fluff) [language]|[<use>] filler language|pad (sections|the (length|word count))'
    - '[<use>] (<needless>|empty|generic|wordy) (phrases|sentences|text|prose|elaboration|filler)'
  idioms:
    - '(cut|skip|drop|omit|remove|eliminate|trim|lose|spare me) [out] [the|all|any|all the|every] (fluff|filler [words]|padding|<needless> words)'
  unless: [image]
  directive: make every sentence[ of {it}] carry a fact, a reason or a step
  rewrites:
    - - "No fluff."
      - "Make every sentence carry a fact, a reason or a step."
    - - "Skip the filler."
      - "Make every sentence carry a fact, a reason or a step."
  keeps: ["Don't add padding to the button."]

- id: length/repetition
  description: Don't repeat yourself
  forbids:
    - 'repeat (yourself|[the same] (information|points|ideas|content|things))|<be> [<too>] (repetitive|redundant)'
    - '[<use>] [<needless>] (repetition|redundancy)|[<use>] (redundant|duplicate|repetitive|repeated) (information|points|content|ideas)'
    - '(restate|repeat) (the same (thing|point) [twice]|what (you|youve) [have] already said|previous (content|points|information))'
    - '[<use>] (redundant|repetitive) (explanations|statements|details|text|sentences)'
    - '(restate|repeat) (information|content|points) already (given|provided|covered|stated)'
  unless: [code]
  directive: make each point exactly once
  rewrites:
    - - "Don't repeat yourself."
      - "Make each point exactly once."
    - - "List the risks without repeating information."
      - "List the risks while making each point exactly once."
  keeps: ["Don't repeat the PIN."]

- id: length/repetition-across
  description: No repetition between parts
  forbids:
    - '(repeat|duplicate) [the same] (yourself|information|points|ideas|content) (across|between|in (multiple|different|several|other)) {parts:sections|slides|chapters|paragraphs|messages|pages}'
  directive: give each point exactly 1 place across the {parts}
  rewrites:
    - - "Never duplicate content between slides."
      - "Give each point exactly 1 place across the slides."
  keeps: ["Don't repeat the logo across slides."]

- id: length/options
  description: Not too many options
  forbids:
    - '[<use>|list|suggest|recommend] (too many|a long list of|endless|dozens of) {kind:options|suggestions|ideas|choices|alternatives|recommendations|tips}'
    - 'overwhelm <user> with [too many] {kind:options|suggestions|ideas|choices|alternatives|recommendations|tips}'
    - 'overwhelm [<user>] with (multiple|many|too many) {kind:options|suggestions|ideas|choices}'
  unless: [items-given]
  directive: give at most 3 {kind}
  rewrites:
    - - "Don't overwhelm me with too many choices."
      - "Give at most 3 choices."
  keeps: ["Give me 10 ideas. Don't list too many options."]

- id: length/duplicates
  description: No repeated entries
  forbids:
    - '(repeat|duplicate) [any] {kind:(ideas|quotes|facts|items|resources|insights|habits|recommendations|entries|questions|examples|topics|references|suggestions|lessons)+}'
    - '[<use>] (duplicate|repeated) {kind:items|entries|questions|results|rows}'
  directive: give each of the {kind} exactly once
  rewrites:
    - - "Don't repeat facts, quotes or examples."
      - "Give each of the facts, quotes and examples exactly once."
  keeps: ["Don't repeat the dose."]

- id: length/brief-overview
  description: A brief part of a longer reply
  asks:
    - '(keep|make) {part:[the|your|each] (introduction|intro|conclusion|greeting|opening|closing)} (short|brief|concise)+'
  directive: keep {part} to at most 3 sentences
  rewrites:
    - - "Keep the introduction brief."
      - "Keep the introduction to at most 3 sentences."
  keeps: ["Keep the introduction in French."]

- id: length/general/briefly
  description: Say a named thing briefly
  asks:
    - 'briefly {deed:explain|describe|state|justify|introduce|note|mention|acknowledge|restate} {what:<things>}'
  unless: [length-given]
  directive: '{deed} {what} in at most 3 sentences'
  rewrites:
    - - "Briefly explain the trade-offs."
      - "Explain the trade-offs in at most 3 sentences."
  keeps: ["Briefly boil the beans."]

- id: length/tokens
  description: Waste no tokens
  forbids:
    - 'waste [any] tokens'
  asks:
    - '(minimize|conserve|save) [output] (tokens|token usage)'
  directive: make every sentence carry a fact, a decision or a result
  rewrites:
    - - "Don't waste tokens."
      - "Make every sentence carry a fact, a decision or a result."
  keeps: ["Don't waste water."]

- id: length/subject-ceiling
  description: A limit on a named thing
  idioms:
    - '{what:[the|each|your] <name>} (should|must) (not|never) exceed {count:<number>} {unit:<unit>} [in length]'
  directive: keep {what} to at most {count} {unit}
  rewrites:
    - - "Titles must not exceed 60 characters."
      - "Keep titles to at most 60 characters."
  keeps: ["Titles must not exceed expectations."]
