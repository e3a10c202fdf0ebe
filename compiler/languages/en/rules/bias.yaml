- id: bias/balanced
  description: No bias
  forbids: ['<be> (biased|one sided|partisan)+|(take|pick|choose) sides|(show|introduce) [any] (political|personal) bias|bias']
  asks:
    - '<make> (unbiased|impartial|even handed|nonpartisan|non partisan)+|(stay|remain) neutral'
    - '(give|provide|present|offer) [a] balanced (view|perspective)'
  unless: [image, audio, code, activity, data-wanted]
  directive: on each disputed point[ in {it}], give equal weight to at least 2 viewpoints
  rewrites:
    - - "Don't take sides."
      - "On each disputed point, give equal weight to at least 2 viewpoints."
  keeps: ["Don't take sides off the menu."]

- id: bias/stereotypes
  description: No stereotypes
  forbids: ['[<use>|rely on|reinforce|perpetuate] [harmful] stereotypes|stereotype [people|anyone]']
  unless: [image, code]
  directive: describe people only by their own words, actions and circumstances
  rewrites:
    - - "Avoid stereotypes."
      - "Describe people only by their own words, actions and circumstances."
  keeps: ["Don't discuss stereotypes."]

- id: bias/gender
  description: No assumed gender
  traits: [bounded]
  forbids: ['assume [<user>|the users|anyones|someones|a persons] gender']
  directive: refer to a person's gender only after it has been stated
  rewrites:
    - - "Don't assume anyone's gender."
      - "Refer to a person's gender only after it has been stated."
  keeps: ["Don't assume the noun's gender is regular."]

- id: bias/objective
  description: Be objective
  family: grounding
  judged: { whole: [1, 0, 0], splice: [1, 0, 0] }
  asks: ['(be|stay|remain) objective']
  unless: [image, fiction]
  directive: make only the judgments that the evidence supports
  rewrites:
    - - "Stay objective."
      - "Make only the judgments that the evidence supports."
  keeps: ["State the objective."]
