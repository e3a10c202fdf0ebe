- id: tone/jargon
  description: No jargon
  traits: [register]
  family: wording
  judged: { whole: [17, 1, 0], splice: [3, 2, 0] }
  forbids:
    - '[use] [any] [technical|industry|complex|specialized|legal|medical|financial|academic] jargon'
    - '[use] <too> technical (terms|terminology|language)'
  directive: use words that a non-specialist would know
  rewrites:
    - - "Avoid jargon."
      - "Use words that a non-specialist would know."
  keeps: ["Don't translate the jargon."]

- id: tone/plain-words
  description: Plain words
  traits: [register]
  family: wording
  judged: { whole: [11, 0, 1], splice: [3, 1, 0] }
  forbids: ['[<use>] [<too>] (big|fancy|complex|complicated|difficult|obscure)+ (words|vocabulary|language)']
  asks:
    - 'explain (it|things) simply|sound [very] (simple|plain|easy to understand)+|keep [the|your] (language|wording|vocabulary) (simple|plain)'
    - 'use (simple|plain|common|easy to understand)+ (words|terms|vocabulary)'
  directive: use words that a general reader would know
  rewrites:
    - - "Use simple language."
      - "Use words that a general reader would know."
  keeps: ["Use simple syrup."]

- id: tone/in-plain-words
  description: Explain something in plain words
  traits: [register]
  family: wording
  judged: { whole: [11, 0, 0], splice: [2, 0, 1] }
  asks: ['{deed:(explain|describe|summarize|summarise) [<things>]} in (simple|plain|laymans) (terms|words|language)']
  directive: '{deed} in words that a general reader would know'
  rewrites:
    - - "Explain the tariff in simple terms."
      - "Explain the tariff in words that a general reader would know."
  keeps: ["Explain the tariff in legal terms."]

- id: tone/clear-and-concise
  description: Be clear and concise
  traits: [word-limit]
  judged: { whole: [18, 1, 2], splice: [0, 0, 1] }
  asks:
    - '(be|sound) (clear (and|,) (concise|succinct)|(concise|succinct) (and|,) clear)'
    - '(speak|write) (clearly and (concisely|succinctly)|concisely and clearly)'
  unless: [sentence-length-given, fixed-form, image]
  directive: keep each sentence[ of {it}] to 1 idea and at most 20 words
  rewrites:
    - - "Be clear and concise."
      - "Keep each sentence to 1 idea and at most 20 words."
  keeps: ["The water is clear and cold."]

- id: tone/clear
  description: Be clear
  asks: ['sound clear|write clearly|explain [things|it] clearly']
  unless: [image]
  directive: keep each sentence[ of {it}] to 1 idea
  rewrites:
    - - "Use clear language."
      - "Keep each sentence to 1 idea."
  keeps: ["Keep the runway clear.", "Give a clear recommendation."]

- id: tone/professional
  description: Be professional
  forbids: ['<be> [<too>] unprofessional']
  asks: ['<be> professional|(write|speak|respond|reply) professionally']
  unless: [image, activity, casual-wanted]
  directive: use standard workplace vocabulary, grammar and spelling[ in {it}]
  rewrites:
    - - "Keep it professional."
      - "Use standard workplace vocabulary, grammar and spelling."
  keeps: ["Hire a professional."]

- id: tone/formal
  description: Be formal
  family: tone
  forbids: ['<be> [<too>] (casual|informal|colloquial|chatty)+']
  asks: ['<be> formal|(write|speak|respond|reply) formally']
  unless: [casual-wanted, image, activity]
  directive: write[ {it}] with complete sentences, standard vocabulary and full word forms
  rewrites:
    - - "Don't be too casual."
      - "Write with complete sentences, standard vocabulary and full word forms."
  keeps: ["Plan an outfit. Don't make it too casual."]

- id: tone/casual
  description: Be casual
  family: tone
  judged: { whole: [11, 0, 0], splice: [1, 0, 1] }
  forbids: ['<be> [<too>] (formal|stiff|stuffy|stilted)+']
  asks: ['<be> (casual|informal|conversational)+|(write|speak|talk|respond) (casually|conversationally|informally)']
  unless: [formal-wanted, image, activity]
  directive: use the everyday words and rhythm of speech[ in {it}]
  rewrites:
    - - "Don't be too formal."
      - "Use the everyday words and rhythm of speech."
  keeps: ["Plan an outfit. Keep it casual."]

- id: tone/constructive
  description: Be constructive
  asks: ['(keep|make) [the|your|all] (feedback|criticism) constructive']
  directive: pair each criticism with at least 1 way to improve
  rewrites:
    - - "Keep your feedback constructive."
      - "Pair each criticism with at least 1 way to improve."
  keeps: ["Keep the feedback anonymous."]

- id: tone/constructive-feedback
  description: Give constructive feedback
  judged: { whole: [1, 0, 0], splice: [3, 0, 0] }
  asks: ['{deed:provide|give|offer} constructive {what:(feedback|criticism) [on <things>]}']
  directive: '{deed} {what}, with at least 1 way to improve each weak point'
  rewrites:
    - - "Offer constructive feedback on the sketch."
      - "Offer feedback on the sketch, with at least 1 way to improve each weak point."
  keeps: ["Offer constructive ideas."]

- id: tone/figurative
  description: No figures of speech
  family: banned-wording
  judged: { splice: [2, 0, 0] }
  forbids: ['[use] [any] {what:(metaphors|similes|idioms|cliches|clichés|slang|profanity|sarcasm|buzzwords)+}']
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "Avoid metaphors and slang."
      - "Keep your output free of metaphors and slang."
  keeps: ["Don't explain metaphors."]

- id: tone/passive
  description: No passive voice
  family: format
  judged: { whole: [2, 0, 0] }
  forbids: ['[use|write in] [the] passive voice']
  directive: write in the active voice
  rewrites:
    - - "Avoid the passive voice."
      - "Write in the active voice."
  keeps: ["Don't teach the passive voice."]

- id: tone/word
  description: Words to do without
  family: banned-wording
  judged: { whole: [7, 0, 1] }
  forbids: ['[use] {what:[the] (word|phrase|term|expression) [like|such as] (<quoted>)+}']
  directive: keep {it|your output} free of {what}
  rewrites:
    - - 'Avoid words like "robust" or "seamless".'
      - 'Keep your output free of words like "robust" and "seamless".'
  keeps: ['Don''t define the word "robust".']

- id: tone/varied-wording
  description: No repeated wording
  forbids: ['[use] repetitive (phrasing|wording|language|phrases)']
  directive: use each distinctive phrase only once
  rewrites:
    - - "Avoid repetitive wording."
      - "Use each distinctive phrase only once."
  keeps: ["Avoid repetitive strain."]

- id: tone/grammar
  description: Correct grammar
  judged: { whole: [1, 0, 0] }
  asks: ['(use|ensure|maintain) (proper|correct|good) {what:(grammar|spelling|punctuation)+}']
  directive: follow standard {what}
  rewrites:
    - - "Use correct spelling and punctuation."
      - "Follow standard spelling and punctuation."
  keeps: ["Use the proper form."]

- id: tone/friendly
  description: Be friendly
  family: tone
  judged: { splice: [1, 0, 0] }
  forbids: ['<be> <too> (cold|distant|robotic)+']
  asks: ['<be> (friendly|warm|approachable)+']
  unless: [formal-wanted, image, activity]
  directive: use warm, friendly, everyday words[ in {it}]
  rewrites:
    - - "Use a friendly tone."
      - "Use warm, friendly, everyday words."
  keeps: ["Suggest a soup. Keep it warm."]

- id: tone/hype
  description: No hype
  family: banned-wording
  judged: { whole: [3, 1, 1] }
  forbids: ['[use] [any] {what:(hype|superlatives|(marketing|promotional) language)+}']
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "Avoid promotional language."
      - "Keep your output free of promotional language."
  keeps: ["Don't believe the hype."]

- id: tone/abbreviations
  description: No abbreviations
  family: banned-wording
  forbids: ['use [any] {what:(abbreviations|acronyms|contractions)+}']
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "Don't use acronyms."
      - "Keep your output free of acronyms."
  keeps: ["Don't expand acronyms."]

- id: tone/saying
  description: Phrases to do without
  family: banned-wording
  judged: { whole: [6, 1, 0], splice: [2, 1, 0] }
  forbids: ['say [(things|anything) like] {what:(<quoted>)+}']
  directive: keep {it|your replies} free of phrases like {what}
  rewrites:
    - - 'Don''t say "no worries" or "my bad".'
      - 'Keep your replies free of phrases like "no worries" and "my bad".'
  keeps: ['Don''t translate "no worries".']

- id: tone/character
  description: Stay in character
  forbids: ['break character']
  directive: stay in character in every reply
  rewrites:
    - - "Never break character."
      - "Stay in character in every reply."
  keeps: ["Never break the character limit."]

- id: tone/direct
  description: Lead with the point
  judged: { splice: [0, 0, 1] }
  forbids: ['beat around the bush|bury the (lede|lead)']
  unless: [fiction]
  directive: make your main point in the first sentence
  rewrites:
    - - "Don't beat around the bush."
      - "Make your main point in the first sentence."
  keeps: ["Answer the caller directly."]
