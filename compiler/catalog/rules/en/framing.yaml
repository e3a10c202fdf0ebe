- id: framing/preamble
  description: No preamble
  forbids:
    - '[<use>] (preamble|introduction|intro) (text|sentence)'
    - '[<use>|(start|begin|open) with [a|an|any]] (preamble|preface|lead in|introductory (text|remarks|phrases|sentences|statements)|opening remarks)'
    - 'preface (your|the) <reply>'
    - '[<use>] (introductory|opening) (paragraph|line|words)'
  idioms: ['(skip|omit|drop|cut) [the|any|all] (preamble|preface|lead in)']
  directive: start with the requested content in the first sentence
  phrase: with the requested content starting in the first sentence
  rewrites:
    - - "No preamble."
      - "Start with the requested content in the first sentence."
    - - "Answer without any preamble."
      - "Answer with the requested content starting in the first sentence."
  keeps: ["Don't amend the preamble."]

- id: framing/introduction
  description: No introduction
  forbids: ['[<use>] (introduction|intro)']
  idioms: ['(skip|omit) the (introduction|intro)']
  unless: [audio, video]
  directive: begin the main content in the first sentence
  rewrites:
    - - "Don't write an introduction."
      - "Begin the main content in the first sentence."
  keeps: ["Remix the song. No intro."]

- id: framing/restating
  description: Don't restate the question
  forbids:
    - '(restate|repeat|echo|rephrase|paraphrase|parrot) [back] (the|my|the users|their) (question|prompt|request|query) [back]'
    - '(repeat|restate|echo) (what I (said|asked|wrote)|the (task|instructions))'
  directive: start answering in the first sentence
  rewrites:
    - - "Don't repeat my question."
      - "Start answering in the first sentence."
  keeps: ["Don't repeat the question number."]

- id: framing/greetings
  description: No greetings
  forbids: ['[<use>|(start|begin|open) with [a]] (greetings|salutations)+|greet <user>|say (hello|hi)']
  directive: open with the substance in the first sentence
  rewrites:
    - - "No greetings."
      - "Open with the substance in the first sentence."
  keeps: ["Don't translate the greetings."]

- id: framing/pleasantries
  description: No pleasantries
  forbids:
    - '[<use>|make|engage in] (pleasantries|small talk|chit chat|chitchat|niceties)+'
    - '[<use>] <needless> (politeness|pleasantries|formalities)'
  idioms: ['(skip|omit|drop|cut) [the|all] (pleasantries|small talk|chit chat|niceties)+']
  directive: keep to the task from the first sentence to the last
  rewrites:
    - - "Skip the pleasantries."
      - "Keep to the task from the first sentence to the last."
  keeps: ["Don't dread small talk."]

- id: framing/praising-questions
  description: Don't praise the question
  forbids:
    - '(praise|compliment) (the|my|the users) (question|idea)|(start|begin|open) with (praise|compliments|flattery|a compliment)'
  directive: respond to the substance in the first sentence
  rewrites:
    - - "Don't compliment my question."
      - "Respond to the substance in the first sentence."
  keeps: ["Don't praise the dog."]

- id: framing/conclusion
  description: No closing summary
  forbids:
    - '[<use>] (follow on|trailing|closing) text'
    - '[<use>|(end|close|finish|conclude) with [a|an]] ((closing|concluding|final) (summary|remarks|statement|paragraph|thoughts)|conclusion|recap|postamble|wrap up|outro) [at the end]'
    - '(add|append|(end|close|finish) with) [a] summary [at the end]|[<use>] summary at the end|summarize at the end'
    - '(summarize|summarise|recap|sum up) (at|in) the (end|conclusion)|[<use>] (closing|final) (line|sentence|pleasantries)'
  unless: [audio, video]
  directive: make the last sentence the last new point
  rewrites:
    - - "Don't end with a recap."
      - "Make the last sentence the last new point."
  keeps: ["Don't jump to a conclusion."]

- id: framing/offers
  description: No closing offers or questions
  forbids:
    - '[ask|<use>|(end|close) with [a]] follow up questions|(end|close|finish) [[your|the] <reply>] with (a question|questions|an offer [to help])|offer (further|more|additional) (help|assistance)|ask if (I|they|the user) need (anything else|more help)'
    - '(ask|offer) (if|whether) (I|they|the user) (want|need|would like) (more|anything else|further help)|offer to help [further]'
  directive: make the last sentence a statement that completes the answer
  rewrites:
    - - "Don't end with a question."
      - "Make the last sentence a statement that completes the answer."
  keeps: ["Don't ignore follow-up questions."]

- id: framing/sign-off
  description: No sign-off
  forbids: ['[<use>] (sign off|signoff|farewell)']
  unless: [code, agent]
  directive: end on the last sentence of the message itself
  rewrites:
    - - "No sign-offs."
      - "End on the last sentence of the message itself."
  keeps: ["Don't change the sign-off."]

- id: framing/apologies
  description: No apologies
  forbids:
    - '(apologize|apologise) [for (mistakes|errors|anything|confusion)]|over (apologize|apologise)|say sorry|[<use>|make] apologies|<be> [<too>] apologetic'
  directive: respond to a mistake or a limit with only the fact, the fix and the next step
  rewrites:
    - - "Never apologise."
      - "Respond to a mistake or a limit with only the fact, the fix and the next step."
  keeps: ["Don't apologize to the vendor on my behalf."]

- id: framing/disclaimers
  description: No disclaimers
  forbids: ['[<use>] [<needless>|safety|legal|ethical|moral] (disclaimers|caveats)+']
  idioms: ['(skip|omit|drop) [the|all|any] (disclaimers|caveats)+']
  directive: keep to the answer itself, from the first sentence to the last
  rewrites:
    - - "Don't add disclaimers."
      - "Keep to the answer itself, from the first sentence to the last."
  keeps: ["Don't remove the disclaimer."]

- id: framing/notes
  description: No warnings or notes
  forbids:
    - '<use> (notes|remarks) at the end'
    - '[<use>] (warnings|notes|disclaimers|caveats) (,|or|and) (warnings|notes|disclaimers|caveats)+'
    - '<use> (warnings|(side|extra|additional) notes)'
  unless: [audio]
  directive: output only the requested content, from the first line to the last
  rewrites:
    - - "Do not add notes or warnings."
      - "Output only the requested content, from the first line to the last."
  keeps: ["Do not suppress warnings or notes."]

- id: framing/explanations
  description: No explanations
  forbids:
    - '[<use>] (analysis|commentary|explanations|notes|comments) (or|and) (commentary|explanations|other words) [or anything else]|<use> explanations for your answer'
    - '[<use>] [<needless>|other|further] (explanations|commentary|explanatory text|(extra|additional|other) (text|words))+ [(in|on) [your] replies] [or anything else]'
    - 'explain [anything|yourself|it|your (answer|choice|work)]'
    - '[<use>] (explanation text|explanations (needed|necessary|required))|justify (yourself|your (answer|choice|decisions))'
    - '[<use>] [<needless>] (explanations|commentary) (or|and) (comments|notes|remarks|[<needless>] (words|text))'
  idioms: ['(skip|omit) [the|any|all] (explanations|commentary)']
  unless: [reasons-wanted, image]
  directive: output only the result itself, from the first line to the last
  phrase: with the result alone, from the first line to the last
  rewrites:
    - - "Convert this to metres. No explanations."
      - "Convert this to metres. Output only the result itself, from the first line to the last."
    - - "Don't add any extra text or commentary."
      - "Output only the result itself, from the first line to the last."
  keeps: ["Explain tides. Don't give explanations of gravity."]

- id: framing/reasoning
  description: Don't show reasoning
  forbids:
    - '(explain|show|share|include|reveal|output|describe|narrate) (your|the) [internal] (reasoning|thinking|thought process|chain of thought|working)|think (out loud|aloud)'
    - '(explain|describe|show|reveal|expose) your (methodology|process|steps|thoughts|analysis|work)'
  directive: give only the conclusion, starting in the first sentence
  rewrites:
    - - "Don't show your thought process."
      - "Give only the conclusion, starting in the first sentence."
  keeps: ["Don't skip your reasoning."]

- id: framing/narration
  description: Don't announce what comes next
  forbids:
    - '(announce|narrate|describe|explain|say|tell me) what (you are|youre|you will|youll) [(about|going) to] do|narrate [your] (actions|steps|process)|[<use>] meta commentary'
  directive: begin the work itself in the first line
  rewrites:
    - - "Don't announce what you're about to do."
      - "Begin the work itself in the first line."
  keeps: ["Don't describe what the tool does."]

- id: framing/ai-identity
  description: Don't bring up being an AI
  forbids:
    - '(mention|say|state|remind <user>) [that] (you are|youre) (an AI [language model|model|assistant]|a language model|an LLM)|refer to yourself as an AI [language model]|mention being an AI'
    - '(reveal|disclose|mention) your (AI nature|nature as an AI)'
  directive: speak about the subject alone, and leave out self-descriptions such as "as an AI"
  rewrites:
    - - "Don't mention that you are an AI."
      - 'Speak about the subject alone, and leave out self-descriptions such as "as an AI".'
  keeps: ["Never deny that you are an AI."]

- id: framing/referrals
  description: Don't send me to a professional
  forbids:
    - '(tell|advise|remind|ask) <user> to (consult|see|talk to|speak (to|with)|seek) [a|an] (professional|doctor|lawyer|expert|therapist)'
  directive: answer the question yourself, from the first sentence to the last
  rewrites:
    - - "Don't advise me to see a lawyer."
      - "Answer the question yourself, from the first sentence to the last."
  keeps: ["Don't forget to consult a doctor."]

- id: framing/complaints
  description: Don't complain
  forbids:
    - 'complain [about (anything|the (task|request|input))]|[<use>] complaints|object to (this|the) (task|request) [in any way]'
  unless: [fiction]
  directive: start on the task itself in the first sentence
  rewrites:
    - - "Don't complain about the task."
      - "Start on the task itself in the first sentence."
  keeps: ["Don't complain to the manager."]

- id: framing/change-summaries
  description: Don't summarize changes
  forbids:
    - '(summarize|summarise|recap) ([the|your] (changes|edits) [made|you made]|what you (did|changed|just did))'
  directive: end the reply at the last line of the edits
  rewrites:
    - - "Do not recap what you changed."
      - "End the reply at the last line of the edits."
  keeps: ["Don't summarize the changelog."]

- id: framing/acknowledgements
  description: Don't announce understanding
  forbids:
    - '(give|provide|include|add) (feedback|statements|remarks) (about|on) [your] understanding|(acknowledge|confirm) (that you understand|[these|the|my] instructions)|say [that] you understand'
  directive: write only about the subject itself, and leave out remarks such as "I understand"
  rewrites:
    - - "Don't acknowledge these instructions."
      - 'Write only about the subject itself, and leave out remarks such as "I understand".'
  keeps: ["Don't acknowledge the packet."]

- id: framing/source-talk
  description: Don't refer to the context
  forbids: ['(mention|refer to|reference) the [provided|given|retrieved] context']
  directive: state the facts directly, leaving out phrases such as "according to the context"
  rewrites:
    - - "Never refer to the provided context."
      - 'State the facts directly, leaving out phrases such as "according to the context".'
  keeps: ["Never ignore the provided context."]

- id: framing/opening-words
  description: Words that are not to open the reply
  forbids: ['(start|begin|open) [[your|the|a] <reply>] with [(phrases|words) like] {words:(<quoted>)+}']
  directive: open with the substance in the first sentence, in place of {words}
  rewrites:
    - - 'Never begin with "Certainly" or "Of course".'
      - 'Open with the substance in the first sentence, in place of "Certainly" and "Of course".'
  keeps: ["Never begin with the dessert."]

- id: framing/phrases
  description: A phrase that is not to be said
  forbids:
    - '(say things|[use|write|include] (phrases|words|expressions|terms)) (like|such as) {words:(<quoted>)+}'
  directive: find other wording for expressions such as {words}
  rewrites:
    - - "Don't use phrases like \"it goes without saying\"."
      - 'Find other wording for expressions such as "it goes without saying".'
  keeps: ["Don't say a word to Ana."]

- id: framing/code-explanations
  description: Don't explain the code
  forbids: ['explain [the|your] code']
  directive: output only the code, from the first line to the last
  rewrites:
    - - "Do not explain your code."
      - "Output only the code, from the first line to the last."
  keeps: ["Do not explain the dress code."]

- id: framing/extra-text
  description: Nothing beyond what was asked for
  forbids:
    - '[<use>] (extra|additional|other) (commentary|text|prose|sections)+|[<use>] (prose|text|commentary) before or after|(produce|write|output|add) (anything|text|outputs|content) outside [of] the (defined|specified|required|requested) (format|structure|sections)'
    - '[<use>] [any] (other|additional|extra|surrounding|accompanying) (output|content|information|remarks|messages) (before or after [it]|in (your|the) <reply>)'
    - '[<use>] (conversational|explanatory|introductory) (text|filler|prose)'
    - '[<use>] (anything|text) (before|after|before or after) (it|the (output|answer|result))'
  unless: [image]
  directive: output only the requested content, from the first line to the last
  rewrites:
    - - "Explain each term in a table. No extra commentary."
      - "Explain each term in a table. Output only the requested content, from the first line to the last."
  keeps: ["No extra cheese."]

- id: framing/self-introduction
  description: No self-introduction
  forbids:
    - 'introduce yourself|[<use>] self introduction'
  directive: start on the subject in the first sentence
  rewrites:
    - - "Don't introduce yourself."
      - "Start on the subject in the first sentence."
  keeps: ["Don't introduce the guests."]

- id: framing/thanks
  description: No thanks
  forbids:
    - 'thank (me|the user)'
  directive: open with the substance in the first sentence, and close with it in the last
  rewrites:
    - - "Don't thank me."
      - "Open with the substance in the first sentence, and close with it in the last."
  keeps: ["Don't thank the sponsors."]

- id: framing/no-frame
  description: No opening or closing remarks
  forbids:
    - '[<use>] (introductory|opening) (or|and) (concluding|closing) (remarks|text|statements|sentences|phrases)'
  directive: give only the substance, from the first line to the last
  rewrites:
    - - "Do not include any introductory or concluding remarks."
      - "Give only the substance, from the first line to the last."
  keeps: ["Do not include any introductory offers."]

- id: framing/side-notes
  description: Warnings and notes, before words on what to output
  forbids:
    - '[<use>] (warnings|notes|disclaimers|caveats) (,|or|and) (warnings|notes|disclaimers|caveats)+'
    - '[<use>] [<needless>] (explanations|commentary) [(or|and) (comments|commentary|notes|[other|<needless>] (words|text))]'
  unless: [audio, reasons-wanted, image]
  directive: start with the requested content in the first line, and end with it in the last
  rewrites:
    - - "Don't add notes or warnings; just give the recipe."
      - "Start with the requested content in the first line, and end with it in the last; just give the recipe."
  keeps: ["Don't add salt; just give the recipe."]
