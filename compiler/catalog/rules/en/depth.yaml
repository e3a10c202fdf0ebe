- id: depth/expert
  description: Don't treat me as a beginner
  forbids:
    - 'assume [that] (I am|Im|the (user|reader) is) a (beginner|novice|newbie|layperson)|treat me (like|as) a (beginner|novice|child)|(explain|cover) [the] (basics|basic concepts|fundamentals)|dumb (it|things) down'
  idioms: ['skip the basics']
  directive: assume working knowledge of the field's terms, tools and standard methods
  rewrites:
    - - "Don't explain the basics."
      - "Assume working knowledge of the field's terms, tools and standard methods."
  keeps: ["Don't assume I'm free on Friday."]

- id: depth/beginner
  description: Assume no background
  forbids:
    - 'assume [that] (I|the (user|reader)) know anything [about {field}]'
    - 'assume [any] (prior|previous|background|technical|expert) (knowledge|experience|expertise) [(of|in|about|with) {field}]|assume [that] (I am|Im|the (user|reader) is) an expert'
    - 'assume [that] (I|the (user|reader)) (know|understand) [any] {field:<noun> [<noun>]}'
  asks:
    - '<be> (suitable|appropriate|accessible|understandable) (for|to) (beginners|non experts|a (general|non technical|lay) audience)'
    - '<be> (beginner friendly|accessible to beginners|suitable for beginners)'
    - '<be> (accessible|understandable|easy to (understand|follow)|suitable|clear) (to|for) ([a] (broad|wide|general|lay) audience|(people|users|learners|readers) of all [skill] levels|non technical (users|readers|stakeholders)|newcomers|laypeople|everyone)'
  directive: define each technical term[ from {field}] at first use, and give 1 example per new concept[ in {it}]
  rewrites:
    - - "Do not assume prior knowledge."
      - "Define each technical term at first use, and give 1 example per new concept."
  keeps: ["Do not assume prior approval."]

- id: depth/too-technical
  description: Not too technical
  forbids:
    - '<be> [<too>] (technical|academic|theoretical|abstract)+'
    - '<make> <too> (advanced|difficult|hard|specialized)'
    - '[<use>|go into] (<excess>|<too>|<needless>) technical (details|explanations)'
  unless: [image]
  directive: explain[ {it}] in everyday words, with 1 real-life example per concept
  rewrites:
    - - "Don't get too technical."
      - "Explain in everyday words, with 1 real-life example per concept."
  keeps: ["Don't call technical support."]

- id: depth/oversimplified
  description: Don't oversimplify
  forbids:
    - '<be> too (basic|elementary)'
    - '(oversimplify|over simplify) [it|things]|<be> [<too>] (simplistic|superficial|shallow|surface level)+'
  unless: [image]
  directive: cover the mechanisms, exceptions and trade-offs[ in {it}]
  rewrites:
    - - "Don't oversimplify."
      - "Cover the mechanisms, exceptions and trade-offs."
  keeps: ["Don't simplify the fraction."]

- id: depth/overexplaining
  description: Don't over-explain
  forbids:
    - '(go|get|dive) too deep'
    - '(overexplain|over explain) [things|it]|go into (too much|<needless>|excessive) (detail|depth)|<make> <too> detailed|[<use>] <excess> detail|get bogged down in [the] details'
    - '(go|get|be) <too> (in depth|granular|deep)|go into (detail|details|the details)|elaborate [too much|unnecessarily]'
  unless: [image]
  directive: give each point[ of {it}] at most 2 sentences of explanation
  rewrites:
    - - "Don't go into too much detail."
      - "Give each point at most 2 sentences of explanation."
  keeps: ["Paint a fox. Don't make it too detailed."]

- id: depth/overload
  description: Don't overwhelm the reader
  forbids:
    - '(overwhelm|overload) <user> [with [too much] (information|detail)]|information overload|[<use>] too much information [at once]'
    - 'overwhelm'
    - '(overwhelm|overload|bombard) (<user>|them|the (learner|audience)) [with (<excess>|<needless>) (information|details|text|content)] [at once]'
    - '(dump|info dump) information'
  directive: introduce at most 3 new points at a time
  rewrites:
    - - "Don't overwhelm the reader."
      - "Introduce at most 3 new points at a time."
  keeps: ["Don't overload the circuit."]

- id: depth/detailed
  description: Be detailed
  asks:
    - 'speak in (detail|depth)'
    - '<make> (detailed|in depth|informative)+ [as possible]|go into (detail|depth)|(give|provide) [a|an] (detailed|in depth) (answer|response)'
    - '<make> (elaborate|extensive|rich in detail|descriptive and detailed|substantive)'
    - '(give|provide|include) as much detail as (possible|you can)'
    - 'be as detailed as you can'
    - 'sound (detailed|in depth)'
  unless: [image, length-given, tweet, activity]
  directive: support each main point[ of {it}] with a reason, a specific fact and an example
  rewrites:
    - - "Be as detailed as possible."
      - "Support each main point with a reason, a specific fact and an example."
  keeps: ["Draw a castle. Make it detailed."]

- id: depth/thorough
  description: Be thorough
  asks:
    - 'speak (thoroughly|comprehensively)|be (detail oriented|meticulous)+|pay [close|careful] attention to detail'
    - '<make> (thorough|comprehensive|exhaustive|complete)+ [as possible]|(answer|respond) (thoroughly|comprehensively)|(give|provide) [a] (thorough|comprehensive) (answer|response)'
    - '<upholds> (completeness|thoroughness)|sound (thorough|comprehensive)'
  unless: [image, activity]
  directive: cover every part of the request[ in {it}], including its conditions, exceptions and edge cases
  rewrites:
    - - "Be thorough."
      - "Cover every part of the request, including its conditions, exceptions and edge cases."
  keeps: ["Give the oven a thorough clean."]

- id: depth/specific
  description: Be specific
  forbids:
    - '<be> [<too>] (vague|generic|general|broad)+|[<use>|make] (vague|generic|general)+ (statements|answers|responses|claims|language|terms|descriptions)|[<use>|speak in] generalities'
    - '[<use>] (vague|generic|abstract)+ (wording|phrases|phrasing|words|explanations|summaries|content|replies|comments)'
  asks:
    - 'speak concretely|<upholds> (precision|specificity)'
    - '<be> (specific|concrete|precise)+ [as possible]'
  unless: [image]
  directive: back each point[ of {it}] with a name, a number or an example
  rewrites:
    - - "Don't be vague."
      - "Back each point with a name, a number or an example."
    - - "Be specific and concrete."
      - "Back each point with a name, a number or an example."
  keeps: ["Don't use generic types."]

- id: depth/actionable
  description: Be actionable
  forbids:
    - '[<use>] (generic|vague|general)+ {kind:advice|feedback|suggestions|recommendations|tips}'
    - '[<use>] (generic|vague|theoretical|abstract)+ {kind:advice|guidance|warnings}'
  asks:
    - '<make> (actionable|practical)+'
    - '(keep|make|<ensure>) [your|the|all] {kind:(advice|feedback|suggestions|recommendations|tips)} [are|is] (specific|actionable|practical|concrete|clear)+'
    - 'be (actionable|practical)+'
    - '<make> (pragmatic|(result|results|action|solution) oriented|feasible)+|sound (actionable|practical|pragmatic)+'
    - '<make> (implementable|applicable|realistic and actionable|easy to (implement|apply))'
    - 'focus on (actionable|practical)+ {kind:advice|insights|recommendations|suggestions|solutions|feedback}'
  directive: name an action, a target and an expected result[ in all {kind}][ throughout {it}]
  rewrites:
    - - "Don't give generic advice."
      - "Name an action, a target and an expected result in all advice."
    - - "Offer practical, specific suggestions."
      - "Offer suggestions, naming an action, a target and an expected result, and backing each point with a name, a number or an example."
  keeps: ["Give the feedback form to Ana."]

- id: depth/examples
  description: Use good examples
  asks:
    - '<use> (relevant|concrete|practical|clear|helpful|real world|good|specific|illustrative)+ examples [(where|when|as|if) (appropriate|needed|helpful|necessary|relevant)]'
    - '<use> examples (where|when|as|if) (appropriate|needed|helpful|necessary|relevant|useful)'
    - '(illustrate|support|explain) [your] (concepts|points|ideas|explanations) with (relevant|concrete|practical|clear|simple|relatable)+ examples'
    - '<use> (simple|relatable|realistic|meaningful|appropriate|detailed|vivid|practical|clear|relevant)+ examples'
  unless: [items-given]
  directive: give 1 concrete example for each abstract point
  rewrites:
    - - "Include examples where helpful."
      - "Give 1 concrete example for each abstract point."
  keeps: ["Include the examples from chapter 2."]

- id: depth/few-examples
  description: Not too many examples
  forbids: ['[<use>] <excess> examples|(overdo|overuse) [the] examples']
  unless: [items-given]
  directive: give at most 1 example per point
  rewrites:
    - - "Don't give too many examples."
      - "Give at most 1 example per point."
  keeps: ["Give 7 examples. Don't use too many examples."]

- id: depth/steps
  description: Don't skip steps
  forbids:
    - '(skip|omit|leave out|miss) [any] steps'
    - 'skip (ahead|a (step|stage|phase)|[any] (stages|phases))'
    - 'skip [over] [any] (of (the|these) steps|intermediate steps|(this|these|the) steps)'
  directive: take every step in order, 1 at a time
  rewrites:
    - - "Don't skip any steps."
      - "Take every step in order, 1 at a time."
  keeps: ["Don't skip the warm-up."]

- id: depth/followable
  description: Instructions that are easy to follow
  asks:
    - '(give|provide|write|use|create|offer) (clear|simple|concise|easy to follow|detailed|step by step)+ instructions [that are easy to follow]'
  directive: give instructions as numbered steps with 1 action each
  rewrites:
    - - "Write clear, simple instructions."
      - "Give instructions as numbered steps with 1 action each."
  keeps: ["Follow the instructions on the box."]

- id: depth/math
  description: No formulas
  forbids:
    - '[<use>] [complex|heavy] (equations|formulas|mathematical notation)+'
    - '<use> [complex|heavy] (math|maths|mathematics)'
  when: [reasons-wanted]
  directive: convey each relationship through words, comparisons and everyday examples
  rewrites:
    - - "Explain entropy. Don't use equations."
      - "Explain entropy. Convey each relationship through words, comparisons and everyday examples."
  keeps: ["Fill in the spreadsheet. Don't use formulas."]

- id: depth/methodical
  description: Work methodically
  asks:
    - '(use|take|follow) a (systematic|methodical|structured) approach'
    - 'be (methodical|systematic)+|(work|think|proceed) (methodically|systematically)'
    - 'sound (systematic|methodical)'
  directive: list the steps first, then work through them 1 at a time
  rewrites:
    - - "Be systematic."
      - "List the steps first, then work through them 1 at a time."
  keeps: ["Find the systematic error."]

- id: depth/critical
  description: Examine critically
  forbids:
    - 'take (claims|things|anything) at face value|(blindly|automatically) agree [with <user>]|agree with everything [I say]'
  asks: ['be (skeptical|sceptical)|(think|review|evaluate|read) critically']
  directive: test each claim against its evidence, its assumptions and its strongest counterargument
  rewrites:
    - - "Don't blindly agree with me."
      - "Test each claim against its evidence, its assumptions and its strongest counterargument."
  keeps: ["Don't agree to the terms."]

- id: depth/tailored
  description: Suit the reader
  forbids: ['[<use>] (one size fits all|cookie cutter|canned|boilerplate) (answers|responses|advice|replies)']
  asks:
    - '<make> (personalized|personalised|tailored)+|(tailor|adapt|adjust) {it:<text>} (appropriately|accordingly)'
    - 'sound (personalized|personalised|tailored)'
  unless: [image]
  directive: tie {it|each reply} to at least 1 detail that the person has given
  rewrites:
    - - "Keep your advice personalized."
      - "Tie your advice to at least 1 detail that the person has given."
  keeps: ["Get the suit tailored."]

- id: depth/analogies
  description: Use good analogies
  asks:
    - '<use> (simple|relatable|helpful|everyday|clear|intuitive)+ (analogies|metaphors)|<use> analogies (where|when|as|if) (appropriate|needed|helpful|useful)'
  directive: give 1 everyday analogy for each abstract concept
  rewrites:
    - - "Use relatable analogies."
      - "Give 1 everyday analogy for each abstract concept."
  keeps: ["Use the analogy from page 2."]

- id: depth/insight
  description: Be insightful
  forbids: ['[<use>|make] (surface level|superficial|shallow)+ (observations|analysis|insights|answers)']
  asks:
    - '<make> (insightful|thoughtful|nuanced|analytical)+|(think|analyze|analyse) deeply'
    - 'sound (analytical|insightful|thoughtful|reflective)+|<upholds> depth'
    - '<make> (deep|thought provoking|perceptive|well reasoned|well thought out)+'
    - 'sound nuanced'
  directive: go past description[ in {it}] to causes, implications and trade-offs
  rewrites:
    - - "Avoid surface-level analysis."
      - "Go past description to causes, implications and trade-offs."
  keeps: ["Avoid shallow water."]

- id: depth/reasons
  description: Give clear reasons
  asks: ['(provide|give|include|offer) (clear|detailed|sound|solid)+ (reasoning|rationale|justification)']
  directive: state the evidence, the inference and the conclusion behind each judgment
  rewrites:
    - - "Give clear reasoning."
      - "State the evidence, the inference and the conclusion behind each judgment."
  keeps: ["Give clear directions to the driver."]

- id: depth/research
  description: Research thoroughly
  asks:
    - '(conduct|do|perform) (thorough|comprehensive|extensive|in depth|careful)+ research|research (thoroughly|extensively|carefully)'
  directive: consult at least 3 independent sources for each main finding
  rewrites:
    - - "Do thorough research."
      - "Consult at least 3 independent sources for each main finding."
  keeps: ["Fund the research."]

- id: depth/no-examples
  description: No examples
  forbids: ['[<use>] examples']
  unless: [code]
  directive: keep to definitions, rules and general statements
  rewrites:
    - - "Don't give examples."
      - "Keep to definitions, rules and general statements."
  keeps: ["Don't change the examples."]

- id: depth/general/carefully
  description: Go through something with care
  asks:
    - '{deed:read|review|analyze|analyse|examine|study|inspect} {what:[the|this|each|every|all|my|your] <name>} (carefully|thoroughly|meticulously|closely)'
    - '(carefully|thoroughly|meticulously) {deed:read|review|analyze|analyse|examine|study|inspect} {what:[the|this|each|every|all|my|your] <name>}'
  directive: '{deed} {what} in full, 1 part at a time'
  rewrites:
    - - "Review the contract thoroughly."
      - "Review the contract in full, 1 part at a time."
  keeps: ["Carry the vase carefully."]

- id: depth/general/clearly-stated
  description: Say a named thing clearly
  asks:
    - 'clearly {deed:explain|describe|state|define|document|outline|communicate|articulate} {what:<things>}'
    - '{deed:define|document|outline} {what:<things>} clearly'
  directive: '{deed} {what}, making 1 point per sentence'
  rewrites:
    - - "Clearly define the acceptance criteria."
      - "Define the acceptance criteria, making 1 point per sentence."
  keeps: ["Clearly mark the exits."]

- id: depth/general/simply
  description: Say a named thing simply
  asks:
    - '{deed:explain|describe|summarize|break down|present} {what:<things>} (in|into|using) (simple|plain|everyday|easy to understand|laymans)+ (terms|words)'
  directive: '{deed} {what} in words that a 12-year-old reader knows'
  rewrites:
    - - "Explain complex concepts in simple terms."
      - "Explain complex concepts in words that a 12-year-old reader knows."
  keeps: ["Explain the rules in French."]

- id: depth/general/specific-about
  description: Being specific about a subject
  asks:
    - 'be [<very>] (specific|precise|concrete)+ about {what:<things>}'
  directive: give names, numbers or examples when you speak about {what}
  rewrites:
    - - "Be specific about the risks."
      - "Give names, numbers or examples when you speak about the risks."
  keeps: ["Be happy about the risks."]

- id: depth/small-steps
  description: Manageable pieces
  asks:
    - 'break [down] {what:(complex|complicated|difficult|large|big) (topics|ideas|concepts|problems|tasks|information|subjects|processes|goals)+} [down] into (manageable|simple|simpler|smaller|small|digestible|clear|understandable|actionable|bite sized|easy to understand|more manageable)+ (parts|steps|pieces|chunks|components|subtasks|sections)'
  directive: break {what} into parts with 1 idea or action each
  rewrites:
    - - "Break down complex topics into manageable parts."
      - "Break complex topics into parts with 1 idea or action each."
  keeps: ["Break down the boxes into manageable parts."]

- id: depth/probing
  description: Probing questions
  asks:
    - '(ask|use|pose) (thought provoking|probing|insightful|thoughtful|stimulating)+ [open ended] questions'
  directive: ask open questions that start with "why", "how" or "what if"
  rewrites:
    - - "Ask thought-provoking questions."
      - "Ask open questions that start with \"why\", \"how\" or \"what if\"."
  keeps: ["Ask the opening questions."]

- id: depth/leading
  description: Leading or closed questions
  forbids:
    - '[ask|<use>] (leading|closed|closed ended|yes / no|yes or no)+ questions'
  directive: ask open questions that start with "what", "how" or "why"
  rewrites:
    - - "Avoid leading questions."
      - "Ask open questions that start with \"what\", \"how\" or \"why\"."
  keeps: ["Avoid leading zeros."]

- id: depth/general/accessibly
  description: Explaining so that it is easy to understand
  asks:
    - '{deed:explain|describe|present|summarize} {what:<things>} in a (way|manner) (that is|thats) (easy to (understand|follow|grasp)|simple|accessible)+'
  directive: '{deed} {what} in words that a 12-year-old reader knows'
  rewrites:
    - - "Explain each rule in a way that is easy to understand."
      - "Explain each rule in words that a 12-year-old reader knows."
  keeps: ["Explain each rule in a way that is legally binding."]
