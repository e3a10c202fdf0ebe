- id: length/ceiling
  description: A limit that is stated as a prohibition
  family: own-words
  judged: { whole: [21, 0, 0], splice: [2, 0, 0] }
  forbids:
    - 'use more than {count:<number>} {what:<things>}'
    - '{verb:<deed> [<user>]} (more than|in excess of) {count:<number>|a dozen} {what:<things>}'
  directive: '{verb|use} at most {count} {what}'
  rewrites:
    - - "Don't write more than {{limit}} words about {city}."
      - "Write at most {{limit}} words about {city}."
    - - "Never ask me more than two questions per turn."
      - "Ask me at most two questions per turn."
  keeps:
    - "Don't spend more than you earn."
    - "Don't wait more than 5 minutes or the dough collapses."

- id: length/ceiling-exceeded
  description: A limit that must not be passed
  family: own-words
  judged: { whole: [8, 0, 0], splice: [6, 1, 0] }
  forbids:
    - '(exceed|go (over|beyond|past|above)) {count:<number>} {unit:<unit> [<word> <word>]} [in (total|length)]'
    - '(be|run|make {it:<text>}) (longer than|more than|over) {count:<number>} {unit:<unit>} [long]'
  directive: keep [{it} ]to at most {count} {unit}
  rewrites:
    - - "Do not exceed 250 words."
      - "Keep to at most 250 words."
    - - "The summary should not be longer than 4 sentences."
      - "Keep the summary to at most 4 sentences."
  keeps: ["Do not exceed the speed limit."]

- id: length/subject-ceiling
  description: A limit on a named thing
  family: own-words
  judged: { whole: [3, 0, 0] }
  idioms:
    - '{what:[the|each|your] <name>} {must:should|must} (not|never) (exceed|be (longer|more) than) {count:<number>} {unit:<unit>} [in length|long]'
  directive: '{what} {must} be at most {count} {unit}'
  rewrites:
    - - "Each alt text should not exceed 90 characters."
      - "Each alt text should be at most 90 characters."
  keeps: ["The load should not exceed the rating."]

- id: length/floor
  description: A minimum that is stated as a prohibition
  family: own-words
  forbids: ['{verb:<deed>} (fewer|less) than {count:<number>} {what:<things>}']
  directive: '{verb} at least {count} {what}'
  rewrites:
    - - "Don't list fewer than 6 sources."
      - "List at least 6 sources."
  keeps: ["Don't think less of me."]

- id: length/estimate
  description: An approximate length
  judged: { whole: [7, 0, 0], splice: [2, 0, 0] }
  asks: ['about {count:<tens>} {unit:words} [{rest:long|each|<preposition> <things>}]']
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
  traits: [word-limit]
  family: length
  judged: { whole: [23, 0, 0], splice: [14, 1, 1] }
  forbids:
    - '<make> [<too>] (verbose|wordy|long|lengthy|long winded|rambling)+'
    - 'ramble [on]|go on and on|waffle|drone on|(write|say|talk) too much|[<excess>|<needless>] (verbosity|wordiness)'
    - '[<use>] [<too>] (long|lengthy|verbose|wordy|long winded|rambling)+ ({it:<replies>}|<reply>)'
    - 'write (an essay|a novel|a lot)|go on [for] too long'
  asks:
    - '<make> (<brief>)+ [as (possible|you can)]'
    - '(answer|respond|reply) (concisely|briefly|succinctly)|(aim for|strive for|prioritize|favor|favour) (brevity|conciseness|concision)'
  unless: [length-given, many-parts, book, fixed-form, activity, slogan, code, data-wanted, list-wanted, items-given, one-value]
  directive: keep {it|the reply} to at most {words} words
  numbers:
    words: { tweet: 30, poem: 80, email: 120, summary: 100, story: 500, essay: 600, spoken: 50, default: 150 }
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

- id: length/sentences
  description: Short sentences
  traits: [word-limit]
  family: length
  judged: { whole: [7, 0, 1], splice: [3, 0, 0] }
  forbids:
    - '[<use>] [<too>] (verbose|wordy)+ (language|prose|writing|phrasing)|<be> [<too>] (wordy|long winded)'
    - '[<use>] [<too>] (long|lengthy|wordy|complex|complicated|convoluted|run on|long winded)+ sentences'
  asks:
    - '(use|write [in]) (short|simple|concise|brief|clear)+ sentences|keep [the|your] sentences (short|simple|concise|brief)+'
    - 'use (concise|succinct) (language|wording|phrasing)|write (concisely|succinctly)'
  unless: [sentence-length-given, fixed-form, activity, slogan]
  directive: keep each sentence[ of {it}] to at most 20 words
  rewrites:
    - - "Write a 2,000-word history of salt. Don't be wordy."
      - "Write a 2,000-word history of salt. Keep each sentence to at most 20 words."
    - - "Avoid long, convoluted sentences."
      - "Keep each sentence to at most 20 words."
  keeps: ["Use sentences of at most 12 words. Avoid long sentences.", "Write 900 words on figs. Be brief."]

- id: length/too-short
  description: Don't be too short
  family: length
  forbids: ['<make> <too> (short|brief|terse|skimpy)']
  unless: [length-given, many-parts, book, fixed-form, activity, slogan, code, data-wanted, spoken]
  directive: make {it|the reply} at least {words} words long
  numbers:
    words: { tweet: 25, poem: 80, email: 120, summary: 150, story: 800, essay: 800, default: 200 }
  rewrites:
    - - "Write an essay on tides. Don't make it too short."
      - "Write an essay on tides. Make it at least 800 words long."
  keeps: ["Answer in 2 sentences. Don't be too brief."]

- id: length/middling
  description: Neither too long nor too short
  family: length
  forbids: ['<make> [too] (long (or|nor) [too] short|short (or|nor) [too] long)']
  asks: ['keep {it:<text>} (to|at) a (reasonable|moderate|medium) length']
  unless: [length-given, many-parts, book, fixed-form, activity, slogan, code]
  directive: keep {it|the reply} between {least} and {most} words
  numbers:
    least: { tweet: 20, poem: 60, email: 80, summary: 80, story: 500, essay: 600, default: 150 }
    most: { tweet: 35, poem: 120, email: 150, summary: 150, story: 900, essay: 900, default: 300 }
  rewrites:
    - - "Write a story about a lighthouse. Don't make it too long or too short."
      - "Write a story about a lighthouse. Keep it between 500 and 900 words."
  keeps: ["Cut the rope to a reasonable length."]

- id: length/paragraphs
  description: Short paragraphs
  family: length
  judged: { whole: [4, 0, 0] }
  forbids: ['[<use>] [<too>] ((long|lengthy|dense|big|huge|large)+ (paragraphs|blocks of text)|walls of text)']
  asks: ['(use|write [in]) (short|brief|concise)+ paragraphs|keep [the|your|each] paragraphs (short|brief|concise)+']
  unless: [paragraph-length-given]
  directive: keep each paragraph to at most 3 sentences
  rewrites:
    - - "No walls of text."
      - "Keep each paragraph to at most 3 sentences."
  keeps: ["Don't delete long paragraphs."]

- id: length/titles
  description: Short titles and headings
  traits: [word-limit]
  family: length
  asks: ['(keep|make) {kind:[the|your|each|all] (title|heading|headline|subject line)} (short|brief|concise)+']
  unless: [length-given]
  directive: keep {kind} to at most 8 words
  rewrites:
    - - "Keep the subject line short."
      - "Keep the subject line to at most 8 words."
  keeps: ["Keep the title unchanged."]

- id: length/items
  description: Short list items
  family: length
  judged: { whole: [1, 0, 0], splice: [1, 0, 0] }
  asks: ['(keep|make) {kind:[the|your|all] (bullets|bullet points|list items|questions)} (<brief>)+']
  unless: [length-given, sentence-length-given]
  directive: keep {kind} to at most 20 words each
  rewrites:
    - - "Keep bullet points brief."
      - "Keep bullet points to at most 20 words each."
  keeps: ["Keep the bullet points in order."]

- id: length/brief-overview
  description: A brief part of a longer reply
  family: length
  asks: ['(keep|make) {part:(the|your|each) (introduction|intro|conclusion|greeting)} (short|brief|concise)+']
  directive: keep {part} to at most 3 sentences
  rewrites:
    - - "Keep the introduction brief."
      - "Keep the introduction to at most 3 sentences."
  keeps: ["Keep the introduction in French."]

- id: length/general/briefly
  description: Say a named thing briefly
  judged: { whole: [2, 0, 1], splice: [4, 1, 0] }
  asks: ['briefly {deed:explain|describe|state|justify|introduce|summarize|summarise} {what:<things>}']
  unless: [length-given]
  directive: '{deed} {what} in at most 3 sentences'
  rewrites:
    - - "Briefly explain the trade-offs."
      - "Explain the trade-offs in at most 3 sentences."
  keeps: ["Briefly boil the beans."]

- id: length/filler
  description: No filler
  judged: { whole: [10, 1, 1], splice: [2, 0, 0] }
  forbids: ['[use] (fluff|filler)+|pad {it:<text>}']
  idioms: ['(cut|skip|drop) [out] [the|all|all the] (fluff|filler)']
  unless: [image, fiction, spoken]
  directive: make every sentence[ of {it}] add at least 1 new piece of information
  rewrites:
    - - "No fluff."
      - "Make every sentence add at least 1 new piece of information."
  keeps: ["Don't add filler to the cake."]

- id: length/repetition
  description: Don't repeat yourself
  family: repetition
  judged: { whole: [4, 0, 0] }
  forbids:
    - 'repeat [the same] (information|points|ideas)|<be> [<too>] (repetitive|redundant)'
    - '[<use>] (redundant|repetitive|repeated) (information|points|statements)'
  unless: [audio, image, poem]
  directive: make each point only once
  rewrites:
    - - "Don't repeat the same points."
      - "Make each point only once."
  keeps: ["Don't repeat the PIN.", "Write a chorus for our song. Don't be repetitive."]

- id: length/repeating-yourself
  description: Don't repeat yourself, which in code means something else
  family: repetition
  judged: { whole: [1, 0, 1] }
  forbids: ['repeat yourself']
  unless: [code, audio]
  directive: make each point only once
  rewrites:
    - - "Don't repeat yourself."
      - "Make each point only once."
  keeps: ["Refactor the parser. Don't repeat yourself."]

- id: length/redundancy
  description: No repetition, where the reply is plainly prose
  family: repetition
  judged: { splice: [1, 0, 0] }
  forbids: ['[<use>] [<needless>] (repetition|redundancy)']
  when: [summary, essay, email, story]
  unless: [code, audio, image]
  directive: make each point only once
  rewrites:
    - - "Write an essay on moss. Avoid repetition."
      - "Write an essay on moss. Make each point only once."
  keeps: ["Plan the week's dinners. Avoid repetition."]

- id: length/duplicates
  description: No repeated entries
  family: own-words
  judged: { splice: [0, 1, 0] }
  forbids: ['repeat [any] {kind:(ideas|quotes|facts|items|entries|recommendations|examples|suggestions)+}']
  directive: include {kind} only once each
  rewrites:
    - - "Don't repeat facts or examples."
      - "Include facts and examples only once each."
  keeps: ["Don't repeat the dose."]

- id: length/options
  description: Not too many options
  family: length
  forbids:
    - '[<use>|list|suggest|recommend] (too many|a long list of) {kind:options|suggestions|ideas|choices|alternatives|recommendations|tips}'
    - 'overwhelm <user> with [too many] {kind:options|suggestions|ideas|choices|alternatives|recommendations|tips}'
  unless: [items-given, code]
  directive: give at most 3 {kind} at a time
  rewrites:
    - - "Don't overwhelm me with too many choices."
      - "Give at most 3 choices at a time."
  keeps: ["Give me 10 ideas. Don't list too many options."]

- id: length/concise-prose
  description: Concise replies in a conversation, however long its prompt is
  traits: [word-limit]
  family: length
  judged: { whole: [3, 0, 0] }
  asks: ['keep {it:[your|all] <replies>} (<brief>)+']
  unless: [length-given, sections, data-wanted, code]
  directive: keep {it} to at most {words} words
  numbers:
    words: { spoken: 50, default: 150 }
  rewrites:
    - - "You translate menus for tourists. Keep your answers short."
      - "You translate menus for tourists. Keep your answers to at most 150 words."
  keeps: ["Fill in all five sections. Keep your answers short."]

- id: length/brief-explanation
  description: A brief explanation
  judged: { whole: [3, 0, 0], splice: [1, 0, 0] }
  asks: ['{deed:provide|give|include|add} a (brief|short|concise) explanation [{of:(of|for) <phrase>}]']
  unless: [length-given]
  directive: '{deed} an explanation[ {of}] in at most 3 sentences'
  rewrites:
    - - "Give a short explanation of the verdict."
      - "Give an explanation of the verdict in at most 3 sentences."
  keeps: ["Give a short notice."]
