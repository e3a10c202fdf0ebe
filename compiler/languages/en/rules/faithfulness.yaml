- id: faithfulness/invention
  description: Make nothing up
  family: grounding
  forbids:
    - 'hallucinate|make (things|stuff|anything) up|<invent> (anything|things)'
    - '[(guess|speculate) or] (<invent>)+ [any] {what:(information|facts|details|data)+}|[<use>] (hallucinations|fabrications)'
    - '(provide|give|spread) (false|made up|fabricated)+ {what:information}'
  unless: [fiction, image]
  directive: use only real {what|information}
  rewrites:
    - - "Don't make things up."
      - "Use only real information."
  keeps: ["Write a fairy tale. Don't make things up."]

- id: faithfulness/general/invented-things
  description: Make up no sources, figures or other records
  family: grounding
  judged: { whole: [23, 0, 0], splice: [1, 1, 1] }
  forbids: ['(invent|fabricate|make up|hallucinate)+ [any] {what:(<records>)+}', '(cite|use) (fake|made up|nonexistent) {what:(<records>)+}']
  unless: [fiction, image]
  directive: use only real {what}
  rewrites:
    - - "Do not fabricate case numbers or dates."
      - "Use only real case numbers and dates."
  keeps: ["Don't make up the beds.", "Do not invent new rules."]

- id: faithfulness/guessing
  description: Don't guess
  family: grounding
  judged: { whole: [67, 1, 0], splice: [2, 0, 0] }
  forbids: ['guess [or (assume|make assumptions)]|make [any] guesses|[<use>] guesswork']
  directive: rely only on what you can confirm
  rewrites:
    - - "Don't guess."
      - "Rely only on what you can confirm."
  keeps: ["Don't guess my age."]

- id: faithfulness/speculation
  description: Don't speculate
  family: grounding
  judged: { whole: [5, 0, 0] }
  forbids: ['speculate|[<use>] speculation|[<use>|make] (unsupported|unfounded|unsubstantiated)+ (claims|statements|assertions)']
  directive: state only what the evidence supports
  rewrites:
    - - "Avoid speculation."
      - "State only what the evidence supports."
  keeps: ["Don't speculate on wheat."]

- id: faithfulness/assumptions
  description: Assume nothing
  family: grounding
  judged: { whole: [2, 0, 0] }
  forbids: ['[make] [any] assumptions|assume anything']
  directive: rely only on what is stated or confirmed
  rewrites:
    - - "Don't make assumptions."
      - "Rely only on what is stated or confirmed."
  keeps: ["Don't list assumptions."]

- id: faithfulness/outside-knowledge
  description: Nothing from outside the material
  traits: [frames]
  family: grounding
  judged: { whole: [0, 1, 0], splice: [0, 1, 0] }
  forbids: ['(use|rely on|draw on|bring in) [any] [your] (outside|external|prior)+ (knowledge|information)']
  when: [sources]
  directive: use only the information provided
  rewrites:
    - - "Answer from the excerpt. Don't use outside knowledge."
      - "Answer from the excerpt. Use only the information provided."
  keeps: ["Don't use outside taps."]

- id: faithfulness/additions
  description: Add nothing to the source
  family: own-words
  judged: { whole: [3, 0, 0] }
  forbids:
    - '(add|include|use|introduce) [any] {what:(information|details|content|facts|claims)+} [that (is|are)] not {where:[explicitly|directly] [present|found|stated|contained|mentioned|supported|provided] (in|by) <things>}'
  directive: include only {what} {where}
  rewrites:
    - - "Don't add details that are not stated in the minutes."
      - "Include only details stated in the minutes."
  keeps: ["Don't add details about the minutes."]

- id: faithfulness/general/unchanged
  description: Leave a named thing as it is
  family: own-words
  judged: { whole: [60, 0, 1], splice: [10, 0, 0] }
  forbids: ['(change|alter|modify)+ {what:[the|my|its|their|any] (<name>)+ [of (the|my|any) <name>]}']
  directive: keep {what} unchanged
  rewrites:
    - - "Don't change the chorus."
      - "Keep the chorus unchanged."
    - - "Do not alter any prices or dates."
      - "Keep all prices and dates unchanged."
  keeps: ["Don't change the filter too often.", "Don't change your mind."]

- id: faithfulness/omissions
  description: Leave nothing out
  family: own-words
  judged: { whole: [0, 1, 1], splice: [1, 0, 0] }
  forbids: ['(omit|leave out) {what:any <names>}']
  directive: include {what}
  rewrites:
    - - "Don't leave out any ingredients."
      - "Include all ingredients."
  keeps: ["Don't leave out the milk."]

- id: faithfulness/general/only-those
  description: A prohibition of whatever lacks something
  traits: [restricted]
  judged: { whole: [4, 1, 1], splice: [1, 0, 0] }
  forbids:
    - '{verb:<deed>} [any] {what:<names>|[<noun>] (information|content|code|data|text)} {unmet:([that|which] (you|the user) <lacks>|(that|which) <lacks>) <rest>}'
  directive: '{verb} only {what} {unmet}'
  rewrites:
    - - "Don't recommend books you haven't read."
      - "Recommend only books you have read."
    - - "Never quote prices that are not on the menu."
      - "Quote only prices that are on the menu."
  keeps: ["Don't sell tickets that are not signed or stamped.", "Don't skip pages you haven't read."]

- id: faithfulness/verbatim
  description: Don't paraphrase
  traits: [verbatim]
  forbids: ['paraphrase']
  directive: keep the original wording verbatim
  rewrites:
    - - "Don't paraphrase."
      - "Keep the original wording verbatim."
  keeps: ["Quote the clause exactly. Don't paraphrase."]

- id: faithfulness/terminology
  description: Consistent terms
  judged: { whole: [1, 0, 0] }
  asks: ['(use|maintain) consistent (terminology|terms)|keep [the] terminology consistent']
  directive: use only 1 term for each concept
  rewrites:
    - - "Keep the terminology consistent."
      - "Use only 1 term for each concept."
  keeps: ["Use consistent pressure."]
