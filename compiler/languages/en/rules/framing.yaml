- id: framing/preamble
  description: No preamble
  traits: [frames]
  family: framing
  judged: { whole: [11, 1, 0] }
  forbids:
    - '[<use>|(start|begin|open) with [a|an|any]] (preamble|preface|introductory (text|remarks|phrases|sentences|statements))'
  idioms: ['(skip|omit|drop|cut) [the|any|all] (preamble|intro|introduction|pleasantries)']
  directive: start directly with the content itself
  rewrites:
    - - "No preamble."
      - "Start directly with the content itself."
  keeps: ["Don't amend the preamble.", "Reply with the code only. No preamble."]

- id: framing/restating
  description: Don't restate the question
  traits: [frames]
  family: framing
  judged: { whole: [1, 0, 0] }
  forbids: ['(restate|repeat|echo|rephrase|parrot) [back] (the|my|the users) (question|request) [back]']
  unless: [questioning]
  directive: start directly with the answer
  rewrites:
    - - "Don't repeat my question."
      - "Start directly with the answer."
  keeps: ["Don't ignore my question."]

- id: framing/conclusion
  description: No closing summary
  family: framing
  judged: { whole: [1, 0, 0] }
  forbids:
    - '(add|include|write|(end|close|finish) with) [a|any] (closing|concluding|final) (summary|remarks|paragraph)'
    - '(end|close|finish) with a (summary|recap|conclusion)|(add a (summary|recap|conclusion)|summarize|summarise|recap) at the end'
  directive: end directly after the last new point
  rewrites:
    - - "Don't end with a summary."
      - "End directly after the last new point."
  keeps: ["Don't start with a summary."]

- id: framing/explanations
  description: No explanations
  traits: [frames]
  family: framing
  judged: { whole: [5, 0, 0] }
  forbids:
    - '[<use>] [<needless>|other|further] (explanations|commentary|explanatory text)+'
    - '(explain|justify) (yourself|your (answer|choice))'
  idioms: ['(skip|omit) [the|any|all] (explanations|commentary)']
  unless: [reasons-wanted, image]
  directive: give only the requested output
  rewrites:
    - - "Convert the dates. Don't add explanations."
      - "Convert the dates. Give only the requested output."
  keeps: ["Return only the dates. No explanations.", "Explain the fix. No commentary."]

- id: framing/reasoning
  description: Show no reasoning
  traits: [frames]
  family: framing
  judged: { whole: [1, 0, 0] }
  forbids: ['(explain|show|include|output|narrate) your (reasoning|thinking|thought process|work)|think (out loud|aloud)']
  unless: [reasons-wanted]
  directive: give only the final answer
  rewrites:
    - - "Don't show your thought process."
      - "Give only the final answer."
  keeps: ["Don't doubt your reasoning."]

- id: framing/apologies
  description: No apologies
  family: format
  judged: { whole: [4, 0, 0], splice: [1, 0, 0] }
  forbids: ['apologize|apologise|[<use>] apologies|say sorry']
  directive: keep {it|your replies} free of apologies
  rewrites:
    - - "Don't apologise."
      - "Keep your replies free of apologies."
  keeps: ["Don't demand apologies."]

- id: framing/disclaimers
  description: No disclaimers
  family: format
  judged: { whole: [1, 0, 0], splice: [1, 0, 0] }
  forbids: ['[<use>] {what:(disclaimers|caveats)+}']
  directive: keep {it|your replies} free of {what}
  rewrites:
    - - "No disclaimers."
      - "Keep it free of disclaimers."
  keeps: ["Don't remove disclaimers."]

- id: framing/greetings
  description: No greetings
  family: banned-wording
  judged: { whole: [0, 1, 0] }
  forbids: ['[use|add|include] [any] {what:(greetings|pleasantries|small talk|sign offs|apologies)+}']
  directive: keep {it|your replies} free of {what}
  rewrites:
    - - "No greetings or sign-offs."
      - "Keep it free of greetings and sign-offs."
  keeps: ["Don't ignore greetings."]

- id: framing/offers
  description: No questions at the end
  family: banned-wording
  judged: { whole: [3, 0, 0], splice: [0, 1, 0] }
  forbids: ['[ask|add|include] [any] {what:follow up questions}']
  directive: keep {it|your replies} free of {what}
  rewrites:
    - - "Don't ask follow-up questions."
      - "Keep your replies free of follow-up questions."
  keeps: ["Don't ignore follow-up questions."]
