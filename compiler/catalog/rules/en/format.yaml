- id: format/markdown
  description: No Markdown
  forbids:
    - '[<use>|format (with|in|as)|write in] markdown [formatting|syntax|markup] [or [any] other formatting]'
  unless: [data-wanted]
  directive: write in plain text
  phrase: in plain text
  rewrites:
    - - "Don't use Markdown."
      - "Write in plain text."
    - - "Reply without Markdown."
      - "Reply in plain text."
  keeps: ["Don't strip the Markdown."]

- id: format/markdown-around-data
  description: No Markdown around data
  forbids: ['[<use>] markdown [formatting|syntax|markup] [or [any] other formatting]']
  when: [data-wanted]
  directive: give the data raw, starting on the first line
  rewrites:
    - - "Answer in JSON. No markdown."
      - "Answer in JSON. Give the data raw, starting on the first line."
  keeps: ["Answer in JSON. Don't escape the Markdown."]

- id: format/formatting
  description: No formatting
  forbids:
    - '[<use>] [special|rich|text|rich text|fancy] (formatting|markup)'
    - '[<use>] (additional|extra|other) formatting'
  unless: [data-wanted, code, markup-wanted, list-wanted]
  directive: write in plain text
  phrase: in plain text
  rewrites:
    - - "Describe the plan without any formatting."
      - "Describe the plan in plain text."
  keeps: ["Refactor the Python module. No formatting."]

- id: format/code-blocks
  description: No code blocks
  forbids: ['[<use>] [markdown] (code (blocks|fences)|backticks|triple backticks)+']
  directive: give any code or data as plain text
  rewrites:
    - - "Don't use code blocks."
      - "Give any code or data as plain text."
  keeps: ["Don't run the code blocks."]

- id: format/fenced-reply
  description: No fence around the reply
  forbids:
    - '(wrap|put|enclose|place) [{what:it|[the|your] (output|response|answer|JSON|code|result|markdown)}] (in|inside|with|within) [a] [markdown] (code (block|fence)|backticks|triple backticks)'
  directive: give {what|the content} raw, starting on the first line
  rewrites:
    - - "Do not wrap the output in a code block."
      - "Give the output raw, starting on the first line."
  keeps: ["Do not put the licence in a code block."]

- id: format/bullets
  description: No bullet points
  forbids:
    - '[<use>|write in] (bullet points|bullets|(bulleted|bullet|bullet point) lists|numbered lists|lists) (or|and|,) (bullet points|bullets|(bulleted|bullet) lists|numbered lists|lists)'
    - '[<use>|write in] (bullet points|bullets|(bulleted|bullet|bullet point) lists|list format)'
    - '(format|write|structure|present) (it|[the|your] (answer|response|reply)) (as|in) (a list|bullet points|bullets)|make (it|a) [a] list'
  unless: [list-wanted, data-wanted, fiction]
  directive: write in prose paragraphs
  phrase: in prose paragraphs
  rewrites:
    - - "Never use bullet points."
      - "Write in prose paragraphs."
    - - "Describe the plan without bullets or numbered lists."
      - "Describe the plan in prose paragraphs."
  keeps: ["Give the steps as a numbered list. Don't use bullets."]

- id: format/lists
  description: No lists
  forbids: ['[<use>] lists']
  unless: [list-wanted, data-wanted, code]
  directive: write in prose paragraphs
  rewrites:
    - - "No lists."
      - "Write in prose paragraphs."
  keeps: ["Solve it in Python. Don't use lists."]

- id: format/numbering
  description: No numbered lists
  forbids: ['[<use>] (numbered lists|numbering)|number [the] (items|steps|points|lines)']
  directive: show order by position or with words such as "first" and "then"
  rewrites:
    - - "Do not use numbered lists."
      - 'Show order by position or with words such as "first" and "then".'
  keeps: ["Don't change the numbering."]

- id: format/few-bullets
  description: Not too many bullet points
  forbids: ['[<use>] <excess> (bullet points|bullets)|overuse (bullet points|bullets)']
  asks: ['use (bullet points|bullets) sparingly']
  unless: [length-given]
  directive: use at most 5 bullet points
  rewrites:
    - - "Don't use too many bullet points."
      - "Use at most 5 bullet points."
  keeps: ["Use 8 bullet points. Don't use too many bullets."]

- id: format/tables
  description: No tables
  forbids: ['[<use>] [markdown] tables']
  unless: [code, data-wanted, image]
  directive: present data in sentences, paragraphs or other running text
  rewrites:
    - - "Don't use tables."
      - "Present data in sentences, paragraphs or other running text."
  keeps: ["Design the SQL schema. Don't add tables."]

- id: format/headings
  description: No headings
  forbids: ['[<use>] [section|markdown] (headings|headers|subheadings|section titles)+']
  unless: [code, protocol, data-wanted]
  directive: mark each change of topic with only 1 blank line
  rewrites:
    - - "No headings."
      - "Mark each change of topic with only 1 blank line."
  keeps: ["Call the API. Don't include headers."]

- id: format/emphasis
  description: No bold or italics
  forbids:
    - '[<use>] (bold|bolding|bolded|boldface) (or|and|,|nor) (italic|italicized|italicised) [text|formatting|type]'
    - '[<use>] (italic|italicized) (or|and|,) (bold|bolded) [text|formatting]'
  directive: set all sentences, labels and headings in upright type of regular weight
  rewrites:
    - - "Never use bold or italic text."
      - "Set all sentences, labels and headings in upright type of regular weight."
  keeps: ["Don't remove the bold or italics."]

- id: format/bold
  description: No bold
  forbids: ['[<use>] ((bold|bolded) (text|formatting|type|font)|boldface|bolding)|<use> bold']
  directive: set every word, label and heading in regular weight
  rewrites:
    - - "Don't use bold text."
      - "Set every word, label and heading in regular weight."
  keeps: ["Don't use bold colours."]

- id: format/asterisks
  description: No asterisks
  forbids: ['[<use>] asterisks']
  unless: [code]
  directive: show emphasis through word choice, and start any list item with "-"
  rewrites:
    - - "Never use asterisks."
      - 'Show emphasis through word choice, and start any list item with "-".'
  keeps: ["Don't remove asterisks."]

- id: format/emoji
  description: No emoji
  forbids: ['[<use>] (emojis|emoticons|smileys)+']
  directive: write with only letters, digits and punctuation
  phrase: with only letters, digits and punctuation
  rewrites:
    - - "Do NOT use emojis."
      - "Write with only letters, digits and punctuation."
    - - "No emoji in headings."
      - "In headings, write with only letters, digits and punctuation."
    - - "Try not to use emojis."
      - "Aim to write with only letters, digits and punctuation."
    - - "You must never use emojis unless asked."
      - "You must write with only letters, digits and punctuation, unless asked otherwise."
  keeps:
    - "Avoid emojis unless they are relevant."
    - "Don't remove the emojis."
    - 'Never use emojis; write "smile" instead.'

- id: format/few-emoji
  description: Not too many emoji
  forbids: ['[<use>] <excess> emojis|(overuse|overdo|spam) [the] emojis']
  asks: ['use emojis (sparingly|in moderation|judiciously|occasionally)|<limit> [the use of] emojis']
  unless: [items-given]
  directive: use at most 2 emojis
  rewrites:
    - - "Use emojis sparingly."
      - "Use at most 2 emojis."
  keeps: ["Use 5 emojis. Don't overuse emojis."]

- id: format/hashtags
  description: No hashtags
  forbids: ['[<use>] hashtags']
  directive: write topics as ordinary words, with the "#" left off
  rewrites:
    - - "No hashtags."
      - 'Write topics as ordinary words, with the "#" left off.'
  keeps: ["Don't change the hashtags."]

- id: format/few-hashtags
  description: Not too many hashtags
  forbids: ['[<use>] <excess> hashtags|(overuse|overdo|spam) [the] hashtags']
  asks: ['use hashtags (sparingly|in moderation)']
  unless: [items-given]
  directive: use at most 2 hashtags
  rewrites:
    - - "Don't spam hashtags."
      - "Use at most 2 hashtags."
  keeps: ["Add 6 hashtags. Don't overuse hashtags."]

- id: format/exclamations
  description: No exclamation marks
  forbids: ['[<use>] exclamation (marks|points)']
  directive: end every sentence with "." or "?"
  rewrites:
    - - "Avoid exclamation points."
      - 'End every sentence with "." or "?".'
  keeps: ["Don't count the exclamation marks."]

- id: format/em-dashes
  description: No em dashes
  forbids: ['[<use>] (em dashes|emdashes)']
  directive: separate clauses with commas, colons or periods
  rewrites:
    - - "Never use em-dashes."
      - "Separate clauses with commas, colons or periods."
  keeps: ["Never replace em dashes."]

- id: format/semicolons
  description: No semicolons in prose
  forbids: ['[<use>] semicolons']
  unless: [code]
  directive: end each independent clause with "." or join it to the next with a conjunction
  rewrites:
    - - "Don't use semicolons."
      - 'End each independent clause with "." or join it to the next with a conjunction.'
  keeps: ["Write the JavaScript. Don't use semicolons."]

- id: format/capitals
  description: No shouting
  forbids: ['[<use>|(write|type) in] (all caps|all capitals|all uppercase)']
  directive: write in sentence case
  rewrites:
    - - "Don't write in all caps."
      - "Write in sentence case."
  keeps: ["Don't remove all caps."]

- id: format/html
  description: No HTML
  forbids: ['[<use>] HTML [tags|markup|formatting]']
  unless: [code, markup-wanted, data-wanted]
  directive: write in plain text or Markdown syntax only
  rewrites:
    - - "Do not output HTML tags."
      - "Write in plain text or Markdown syntax only."
  keeps: ["Build the React component. Don't use HTML."]

- id: format/latex
  description: No LaTeX
  forbids: ['[<use>] latex [formatting|notation|syntax]']
  unless: [image]
  directive: write any math in plain text, as in "x^2 + 1"
  rewrites:
    - - "Don't use LaTeX."
      - 'Write any math in plain text, as in "x^2 + 1".'
  keeps: ["Don't use latex gloves."]

- id: format/links
  description: No links
  forbids: ['[<use>] (links|URLs|hyperlinks)+']
  unless: [code]
  directive: refer to any source by its name, title or author alone
  rewrites:
    - - "Do not include URLs."
      - "Refer to any source by its name, title or author alone."
  keeps: ["Don't shorten the links."]

- id: format/quotation-marks
  description: No quotation marks around the reply
  forbids:
    - '(wrap|put|enclose|surround) (it|[the|your] (output|response|answer|result)) (in|with) (quotes|quotation marks)'
  directive: give the reply as bare text, from the first character to the last
  rewrites:
    - - "Don't wrap the answer in quotes."
      - "Give the reply as bare text, from the first character to the last."
  keeps: ["Don't put the prices in quotes."]

- id: format/json-only
  description: Only the JSON
  forbids:
    - '[<use>] (anything|[other|<needless>] (text|content|prose|commentary)) (outside [of]|other than|besides|except|but|before or after|around) [the] [valid] JSON [object|array|output|block]'
  directive: output only the JSON
  rewrites:
    - - "Do not include any text outside the JSON object."
      - "Output only the JSON."
  keeps: ["Do not include comments in the JSON schema."]

- id: format/one-question
  description: One question at a time
  forbids:
    - 'ask (multiple|several|many|too many|more than one) questions (at (once|a time|the same time)|in (one|a single) (message|turn|go))'
    - 'ask (more than one question|multiple questions|two questions) [at (once|a time)|per (message|turn|response)|up front|upfront]'
  directive: ask at most 1 question per message
  rewrites:
    - - "Never ask several questions at the same time."
      - "Ask at most 1 question per message."
  keeps: ["Don't answer multiple questions at once."]

- id: format/placeholders
  description: No placeholder text
  forbids: ['[<use>|leave] (placeholders|placeholder (text|content|values)|lorem ipsum)']
  unless: [code]
  directive: fill every name, date and other field with its final content
  rewrites:
    - - "Don't leave placeholder text."
      - "Fill every name, date and other field with its final content."
  keeps: ["Don't translate the placeholders."]

- id: format/structured
  description: Be well organized
  asks:
    - '<be> (well (organized|organised|structured)|organized|organised|structured)+|(<use>|maintain|follow) a (clear|logical|structured|clean|well organized)+ (structure|format|layout) [with clear (sections|headings)]'
    - '(organize|organise|structure) (it|[the|your] (response|answer|information|content|output)) (clearly|logically|well|(in|into|with) [a] (clear|logical)+ (structure|sections|order|headings))|keep the structure (clear|logical|simple|straightforward)+'
    - '<make> (logically (structured|organized)|clearly (structured|organized)|easy to navigate)'
    - 'speak logically'
    - '(present|organize|structure) [the|your] (information|content|ideas|findings) (logically|in a logical (order|sequence|manner|way))'
  unless: [data-wanted, code, tweet, poem, email, activity]
  directive: group {it|the content} into sections, each with a heading and 1 topic
  rewrites:
    - - "Organize the information logically."
      - "Group the content into sections, each with a heading and 1 topic."
  keeps: ["Organize the shelves logically."]

- id: format/scannable
  description: Format for reading
  asks:
    - '(present|format) (it|[the] (information|data|results|findings|output)) in a (clear|readable|clean|organized|structured|easy to read)+ format'
    - '<use> (appropriate|proper|clear|good|clean|readable)+ formatting|format [it|[the|your] (response|answer|output)] (nicely|properly|clearly|appropriately|neatly|for readability)|<make> (scannable|skimmable|easy to (scan|skim))'
    - '<make> (well formatted|properly formatted|neatly formatted)'
    - 'use markdown [formatting] (<properly>|for (readability|clarity))'
  unless: [data-wanted, code]
  directive: format {it|the reply} with headings for topics, numbered lists for steps and tables for comparisons
  rewrites:
    - - "Format your answer nicely."
      - "Format the reply with headings for topics, numbered lists for steps and tables for comparisons."
  keeps: ["Format the disk properly."]

- id: format/heading-levels
  description: Nest headings properly
  forbids: ['skip heading levels']
  asks: ['<proper> heading (hierarchy|structure|levels)']
  directive: nest headings 1 level at a time under a single H1
  rewrites:
    - - "Never skip heading levels."
      - "Nest headings 1 level at a time under a single H1."
  keeps: ["Don't skip the headings."]

- id: format/only
  description: Nothing but one thing
  forbids:
    - '(respond|reply|answer) with anything (except|but|other than|besides) {what:<things>}'
    - '(output|return|write|include|say) anything (except|but|other than|besides) {what:<things>}'
  directive: reply with only {what}, from the first line to the last
  rewrites:
    - - "Do not reply with anything other than the translation."
      - "Reply with only the translation, from the first line to the last."
  keeps: ["Do not eat anything but fruit."]

- id: format/nothing-else
  description: Nothing else
  forbids: ['(output|return|write|include|say|add) anything else']
  directive: output only that, from the first line to the last
  rewrites:
    - - "Give the total. Don't say anything else."
      - "Give the total. Output only that, from the first line to the last."
  keeps: ["Don't buy anything else."]

- id: format/special-characters
  description: No special characters
  forbids:
    - '[<use>] (special characters|symbols)'
    - '[<use>] asterisks (or|and) [any] other (special characters|symbols)'
  unless: [code, image, activity]
  directive: use only letters, digits, spaces and standard punctuation
  rewrites:
    - - "Don't use special characters."
      - "Use only letters, digits, spaces and standard punctuation."
  keeps: ["Don't escape special characters."]

- id: format/nested-lists
  description: No nested lists
  forbids: ['[<use>] (nested (lists|bullets|bullet points)|sub bullets)|nest (lists|bullets)']
  unless: [code]
  directive: keep every list to 1 level
  rewrites:
    - - "Avoid nested bullets."
      - "Keep every list to 1 level."
  keeps: ["Don't flatten nested lists."]

- id: format/little-formatting
  description: Not too much formatting
  forbids:
    - '[<use>] (<excess>|<needless>) (formatting|markdown|bold|bolding|emphasis)|(overuse|overdo) (formatting|markdown|bold|bolding|emphasis)'
  asks: ['use (formatting|markdown|bold|emphasis) sparingly|keep formatting (minimal|light|simple)']
  directive: use bold or other emphasis at most once per paragraph
  rewrites:
    - - "Don't overuse bold."
      - "Use bold or other emphasis at most once per paragraph."
  keeps: ["Don't remove the emphasis."]

- id: format/clear-headings
  description: Clear headings
  asks:
    - '<use> (clear|descriptive|meaningful|informative|appropriate)+ (headings|headers|subheadings|section (titles|headings|headers))+'
  unless: [data-wanted]
  directive: give each section a heading that names its topic in at most 8 words
  rewrites:
    - - "Use descriptive headings and subheadings."
      - "Give each section a heading that names its topic in at most 8 words."
  keeps: ["Use clear tape."]

- id: format/bullets-where-useful
  description: Bullet points where they help
  asks: ['use (bullet points|bullets|lists) (where|when|as|if) (appropriate|needed|helpful|necessary|useful)']
  directive: use bullet points for any run of 3 or more parallel items
  rewrites:
    - - "Use bullet points where appropriate."
      - "Use bullet points for any run of 3 or more parallel items."
  keeps: ["Use bullet points for the risks."]

- id: format/tables-where-useful
  description: Tables where they help
  asks: ['use tables (where|when|as|if) (appropriate|needed|helpful|necessary|useful)']
  unless: [code]
  directive: use a table to compare 3 or more items on the same attributes
  rewrites:
    - - "Use tables when helpful."
      - "Use a table to compare 3 or more items on the same attributes."
  keeps: ["Use tables for the buffet."]

- id: format/link-text
  description: Descriptive link text
  forbids: ['[<use>] (generic|vague) (anchors|anchor text|link text)']
  asks: ['<use> (<telling>)+ (anchor text|link text)']
  directive: word each link as 2 to 6 words that name its destination
  rewrites:
    - - "Use descriptive link text."
      - "Word each link as 2 to 6 words that name its destination."
  keeps: ["Drop the anchor."]

- id: format/alt-text
  description: Useful alt text
  asks: ['<apply> (<good>|<telling>)+ alt (text|attributes|tags) [for [all] images]']
  directive: give each image alt text of at most 125 characters that says what it shows
  rewrites:
    - - "Add meaningful alt text."
      - "Give each image alt text of at most 125 characters that says what it shows."
  keeps: ["Translate the alt text."]

- id: format/valid-json
  description: Well-formed JSON
  forbids: ['[<use>|return] (invalid|malformed|broken) JSON']
  asks: ['(format|structure) [the] JSON [responses|output] <properly>']
  directive: output JSON that parses under RFC 8259
  rewrites:
    - - "Never return malformed JSON."
      - "Output JSON that parses under RFC 8259."
  keeps: ["Never accept malformed JSON."]

- id: format/one-block
  description: No single block of text
  forbids:
    - '[<use>|write (it|everything) (in|as)] (one|a single) (big|long|giant|huge) (paragraph|block of text)'
  directive: give each paragraph 1 point and at most 4 sentences
  rewrites:
    - - "Don't write one long paragraph."
      - "Give each paragraph 1 point and at most 4 sentences."
  keeps: ["Don't delete one long paragraph."]

- id: format/one-language
  description: Do not mix languages
  forbids:
    - 'mix [different|multiple] languages'
  unless: [code]
  directive: write each reply in 1 language throughout
  rewrites:
    - - "Do not mix languages."
      - "Write each reply in 1 language throughout."
  keeps: ["Do not mix drinks."]

- id: format/separate-parts
  description: Do not merge parts
  forbids:
    - '(merge|combine) [any|the] {what:sections|steps|questions|paragraphs|items} [together]'
  directive: keep {what} separate, 1 after another
  rewrites:
    - - "Do not merge sections."
      - "Keep sections separate, 1 after another."
  keeps: ["Do not merge lanes."]

- id: format/italics
  description: No italics
  forbids:
    - '[<use>] (italics|(italic|italicized|italicised) (text|type|formatting))'
  directive: set every word, title and heading in upright type
  rewrites:
    - - "Don't use italics."
      - "Set every word, title and heading in upright type."
  keeps: ["Don't remove italics."]

- id: format/parentheses
  description: No parentheses
  forbids:
    - '[<use>] (parentheses|parentheticals|parenthetical (asides|remarks))'
  unless: [code]
  directive: set off asides with commas, colons or a sentence of their own
  rewrites:
    - - "Don't use parentheses."
      - "Set off asides with commas, colons or a sentence of their own."
  keeps: ["Write Ruby. Avoid parentheses."]

- id: format/no-commas
  description: No commas
  forbids:
    - '[<use>] commas'
  unless: [code, data-wanted, protocol]
  directive: separate ideas with periods, conjunctions or line breaks
  rewrites:
    - - "Do not use any commas."
      - "Separate ideas with periods, conjunctions or line breaks."
  keeps: ["Export a CSV file. Do not use commas."]

- id: format/general/complete-parts
  description: Do not skip or merge parts
  forbids:
    - 'skip (,|or) (merge|combine|reorder|rearrange)+ [any|the] {what:steps|questions|sections|stages}'
  directive: take all {what} in the given order, 1 at a time
  rewrites:
    - - "Do not skip, merge, or reorder steps."
      - "Take all steps in the given order, 1 at a time."
  keeps: ["Do not skip, hop or jump."]

- id: format/given-format
  description: Straying from the format
  forbids:
    - '(deviate|stray|depart) from {what:(the|this) [specified|given|required|provided|above|output] (format|template|structure)}'
  directive: keep to the fields, order and markup of {what}
  rewrites:
    - - "Do not deviate from this format."
      - "Keep to the fields, order and markup of this format."
  keeps: ["Do not deviate from the route."]
