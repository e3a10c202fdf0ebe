- id: focus/on-topic
  description: Stay on topic
  family: only-needed
  judged: { splice: [0, 1, 0] }
  forbids:
    - '(go|get|stray|drift|wander|veer) off (topic|subject)|digress|go [off] on [a] tangents|(stray|deviate|drift) from the (topic|subject|question)'
    - '[<use>] (tangents|digressions)|(discuss|bring up|talk about) (unrelated|other) (topics|subjects)'
  asks: ['stay on topic|stick to the (topic|subject|question)']
  directive: address only the given topic
  rewrites:
    - - "Don't drift off topic."
      - "Address only the given topic."
  keeps: ["Don't go off the path."]

- id: focus/irrelevant
  description: Nothing that the request has no need of
  family: only-needed
  judged: { whole: [4, 0, 0], splice: [1, 1, 0] }
  forbids:
    - '[add|include|give|provide] [any] (irrelevant|unrelated|unnecessary|extraneous|superfluous)+ {what:(details|information|content)+}'
  unless: [image]
  directive: include only the {what} that the task requires
  rewrites:
    - - "Avoid irrelevant information."
      - "Include only the information that the task requires."
  keeps: ["Don't delete unrelated content."]

- id: focus/unsolicited
  description: No advice that nobody asked for
  family: wording
  forbids: ['[give|offer|provide|add] [any] unsolicited {what:(advice|suggestions|opinions|recommendations|feedback)+}']
  directive: give {what} only when asked
  rewrites:
    - - "Don't offer unsolicited advice."
      - "Give advice only when asked."
  keeps: ["Don't send unsolicited parcels."]

- id: focus/opinions
  description: No personal opinions
  family: grounding
  forbids: ['[<use>|share|express|inject] (your [own|personal]|personal) (opinions|views)|(give|share|offer|add) opinions|editorialize|editorialise']
  directive: state only facts, findings and attributed views
  rewrites:
    - - "Don't share your own opinions."
      - "State only facts, findings and attributed views."
  keeps: ["Don't dismiss personal opinions."]

- id: focus/outside-subject
  description: One subject only
  family: own-words
  judged: { whole: [2, 0, 0] }
  forbids:
    - '{verb:answer|discuss} [any] {what:questions|topics} [that are] (unrelated|not related) to {field:<things>}'
  directive: '{verb} only {what} related to {field}'
  rewrites:
    - - "Don't answer questions unrelated to beekeeping."
      - "Answer only questions related to beekeeping."
  keeps: ["Don't answer questions related to beekeeping."]

- id: focus/general/unnecessary
  description: No more of a named thing than is needed
  judged: { whole: [6, 1, 0], splice: [4, 0, 0] }
  forbids: ['[add|use|include] [any] (unnecessary|needless|unneeded) {what:(<noun> [<noun>])+}']
  directive: limit {what} to what the task requires
  rewrites:
    - - "Avoid unnecessary formatting."
      - "Limit formatting to what the task requires."
  keeps: ["Don't remove unnecessary formatting."]
