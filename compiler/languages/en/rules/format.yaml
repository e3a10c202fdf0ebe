- id: format/markdown
  description: No Markdown
  traits: [frames]
  family: format
  judged: { whole: [3, 1, 0] }
  forbids: ['[<use>|format (with|in|as)|write in] markdown [formatting|syntax|markup] [or [any] other formatting]']
  unless: [data-wanted, other-markup]
  directive: write in plain text
  phrase: in plain text
  rewrites:
    - - "Don't use Markdown."
      - "Write in plain text."
    - - "Describe the plan without Markdown."
      - "Describe the plan in plain text."
  keeps: ["Reply in JSON. No Markdown.", "Don't parse Markdown."]

- id: format/bullets
  description: No bullet points
  family: format
  judged: { whole: [1, 0, 0] }
  forbids: ['[<use>] {what:(bullet points|bullets|(bulleted|bullet|numbered) lists) [or [numbered] lists]}|use {what:lists}']
  unless: [code]
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "No bullet points."
      - "Keep it free of bullet points."
  keeps: ["Don't reorder bullet points."]

- id: format/emoji
  description: No emoji
  family: format
  judged: { whole: [31, 1, 1], splice: [3, 0, 0] }
  forbids: ['[<use>] {what:(emojis|emoticons)+}']
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "Do not use emojis."
      - "Keep your output free of emojis."
  keeps: ["Don't remove the emojis."]

- id: format/hashtags
  description: No hashtags
  family: format
  judged: { whole: [1, 0, 0] }
  forbids: ['[<use>] {what:hashtags [(or|and) emojis]|emojis (or|and) hashtags}']
  unless: [hashtags-shown]
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "No hashtags or emojis."
      - "Keep it free of hashtags and emojis."
  keeps: ["Don't count hashtags."]

- id: format/exclamations
  description: None of a named punctuation mark
  family: format
  judged: { whole: [3, 0, 0] }
  forbids: ['[use] [any] {what:(exclamation (marks|points)|em dashes|asterisks|ellipses)+}']
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "Avoid exclamation marks."
      - "Keep your output free of exclamation marks."
  keeps: ["Don't count exclamation marks."]

- id: format/headings
  description: No headings
  family: format
  judged: { whole: [2, 0, 0] }
  forbids: ['[use|add|include] [any] {what:[markdown|section] headings|(markdown|section) headers}']
  unless: [sections]
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "Don't use headings."
      - "Keep your output free of headings."
  keeps: ["Don't rename headings."]

- id: format/tables
  description: No tables
  family: format
  forbids: ['[use|include] [any] {what:[markdown] tables}']
  unless: [code]
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "Don't use tables."
      - "Keep your output free of tables."
  keeps: ["Design the SQL schema. Don't use tables."]

- id: format/few-emoji
  description: Few emoji
  family: length
  judged: { whole: [1, 0, 0] }
  forbids: ['([use] too many|overuse) {what:emojis|hashtags|exclamation (marks|points)}']
  asks: ['use {what:emojis|hashtags|exclamation (marks|points)} sparingly']
  unless: [items-given]
  directive: use at most 2 {what} per message
  rewrites:
    - - "Use emojis sparingly."
      - "Use at most 2 emojis per message."
  keeps: ["Use salt sparingly."]

- id: format/json-only
  description: Nothing around the data
  traits: [frames]
  family: own-words
  judged: { whole: [3, 0, 0] }
  forbids:
    - '[<use>|return] (anything|[any] [other|<needless>] (text|content|prose|commentary|explanations)+) (outside [of]|other than|besides|except|but|before or after|around) {what:[the|a] [valid] (JSON|YAML|XML|CSV) [object|array|output|block|structure]}'
  directive: output only {what}
  rewrites:
    - - "Don't write any text before or after the YAML."
      - "Output only the YAML."
  keeps: ["Don't change anything outside the JSON."]

- id: format/only
  description: Nothing but a named thing
  traits: [frames]
  family: own-words
  judged: { whole: [5, 0, 0], splice: [0, 1, 0] }
  forbids:
    - '{verb:output|return|write|include|say|print|(respond|reply|answer) with} anything [else] (except|but|other than|besides|apart from) {what:<things>}'
  directive: '{verb} only {what}'
  rewrites:
    - - "Don't reply with anything other than the shelf code."
      - "Reply with only the shelf code."
  keeps: ["Don't eat anything but soup."]

- id: format/one-question
  description: One question at a time
  family: own-words
  forbids: ['ask [<user>] (multiple|several) questions (at once|at a time|at the same time|in (one|a single) message)']
  directive: ask only 1 question at a time
  rewrites:
    - - "Don't ask several questions at the same time."
      - "Ask only 1 question at a time."
  keeps: ["Don't answer several questions at once."]

- id: format/few-questions
  description: Few questions at a time
  family: length
  forbids: ['ask [<user>] too many questions (at once|at a time|at the same time|in (one|a single) message)']
  unless: [items-given]
  directive: ask at most 2 questions at a time
  rewrites:
    - - "Don't ask too many questions at once."
      - "Ask at most 2 questions at a time."
  keeps: ["Don't answer too many questions at once."]

- id: format/code-blocks
  description: No code fences
  family: format
  judged: { whole: [4, 0, 0], splice: [1, 0, 0] }
  forbids: ['[use|include|add] [any] {what:[markdown] (code (blocks|fences)|backticks)}']
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "Don't use code fences."
      - "Keep your output free of code fences."
  keeps: ["Don't edit code blocks."]

- id: format/bold
  description: No bold or italic type
  family: format
  forbids: ['[use] [any] {what:(bold|italic)+ (text|formatting)|italics}']
  unless: [image]
  directive: keep {it|your output} free of {what}
  rewrites:
    - - "No bold text."
      - "Keep it free of bold text."
  keeps: ["No bold claims."]

- id: format/fenced-reply
  description: No fence around the reply
  forbids: ['wrap [{it:<text>}] in [a] [markdown] code (blocks|fences)']
  directive: keep {it|your output} free of enclosing code fences
  rewrites:
    - - "Don't wrap the reply in a code block."
      - "Keep the reply free of enclosing code fences."
  keeps: ["Don't wrap the gift in paper."]
