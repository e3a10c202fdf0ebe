- id: depth/expert
  description: Don't write for a beginner
  family: wording
  forbids:
    - 'assume [that] (I am|Im|the (user|reader) is) a (beginner|novice|newbie)|treat me (like|as) a (beginner|novice)'
    - '(explain|cover) (the basics|basic concepts)|dumb (it|things) down'
  idioms: ['skip the basics']
  directive: assume working knowledge of the subject's basic terms, concepts and methods
  rewrites:
    - - "Don't explain the basics."
      - "Assume working knowledge of the subject's basic terms, concepts and methods."
  keeps: ["Don't forget the basics."]

- id: depth/beginner
  description: Assume no knowledge
  judged: { whole: [0, 1, 0], splice: [1, 0, 0] }
  forbids:
    - 'assume [any] (prior|previous|background|technical) knowledge|assume [that] (I am|Im|the (user|reader) is) an expert'
    - '<make> <too> (technical|advanced)'
  asks: ['<make> beginner friendly']
  directive: assume only knowledge that a newcomer would have
  rewrites:
    - - "Don't assume any prior knowledge."
      - "Assume only knowledge that a newcomer would have."
  keeps: ["Don't assume any prior consent."]

- id: depth/overexplaining
  description: Don't over-explain
  family: only-needed
  forbids: ['(over explain|overexplain) [things]|(go into|give) too much detail|explain too much|<make> <too> detailed']
  unless: [image, length-given]
  directive: explain only what the task requires[ in {it}]
  rewrites:
    - - "Don't over-explain."
      - "Explain only what the task requires."
  keeps: ["Draw a fox. Don't make it too detailed."]

- id: depth/few-examples
  description: Not too many examples
  family: length
  forbids: ['[<use>] too many examples']
  unless: [items-given]
  directive: give at most 2 examples per point
  rewrites:
    - - "Don't give too many examples."
      - "Give at most 2 examples per point."
  keeps: ["Give 5 examples. Don't use too many examples."]

- id: depth/detailed
  description: Be detailed
  judged: { whole: [7, 2, 1], splice: [4, 0, 1] }
  forbids: ['<make> [<too>] (shallow|superficial)+']
  asks: ['<make> (detailed|in depth)+ [[and|,] (analytical|specific)]']
  unless: [image, fiction, occasion, data-wanted]
  directive: support each main point[ of {it}] with at least 1 specific fact or example
  rewrites:
    - - "Give a detailed analysis of the lease."
      - "Give an analysis of the lease, supporting each main point with at least 1 specific fact or example."
  keeps: ["Give a detailed walkthrough of the sum."]

- id: depth/specific
  description: Be specific
  judged: { whole: [23, 3, 3], splice: [10, 0, 1] }
  forbids: ['<make> [<too>] (vague|generic)+|[<use>|make] (vague|generic)+ (statements|answers|responses|claims)']
  asks: ['<make> (specific|concrete)+']
  unless: [image, fiction, occasion]
  directive: back each point[ of {it}] with at least 1 concrete detail
  rewrites:
    - - "Review my essay. Be specific."
      - "Review my essay. Back each point with at least 1 concrete detail."
  keeps: ["Write a wedding toast. Be specific."]

- id: depth/actionable
  description: Be actionable
  judged: { whole: [33, 5, 3], splice: [13, 1, 0] }
  asks: ['<make> [(specific|concrete) (and|,)] (actionable [(and|,) practical]|practical (and|,) actionable)|be practical']
  unless: [image]
  directive: tie each point[ of {it}] to at least 1 concrete action
  rewrites:
    - - "Offer actionable advice."
      - "Offer advice, tying each point to at least 1 concrete action."
  keeps: ["Offer practical shoes."]

- id: depth/research
  description: Research thoroughly
  asks: ['(conduct|do|perform) (thorough|comprehensive|in depth|extensive) research']
  unless: [code]
  directive: research each main question in at least 3 independent sources
  rewrites:
    - - "Do thorough research."
      - "Research each main question in at least 3 independent sources."
  keeps: ["Fund thorough research."]

- id: depth/general/carefully
  description: Read something carefully
  judged: { whole: [9, 0, 1] }
  asks:
    - '{verb:read|review} {what:(the|this|all|each|your) <name>} (carefully|thoroughly)'
    - '(carefully|thoroughly) {verb:read|review} {what:(the|this|all|each|your) <name>}'
  directive: '{verb} {what} in full, line by line'
  rewrites:
    - - "Read the tenancy agreement carefully."
      - "Read the tenancy agreement in full, line by line."
  keeps: ["Lift the lid carefully."]

- id: depth/steps
  description: Skip no steps
  judged: { whole: [1, 0, 0] }
  forbids: ['skip [any] steps']
  directive: complete every step
  rewrites:
    - - "Don't skip any steps."
      - "Complete every step."
  keeps: ["Don't skip lunch."]
