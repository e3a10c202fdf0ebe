- id: faithfulness/grounded
  description: Don't make things up, where there are sources
  forbids:
    - 'guess or (make (things|anything) up|<invent> (anything|information|facts|answers|an answer))|(make (things|anything) up|<invent> (anything|information|facts|answers|an answer)) or guess'
    - 'hallucinate|make (things|stuff|anything|it) up|<invent> [any] (anything|things|information|facts|details|answers|an answer|content)+'
  when: [sources]
  unless: [fiction, fallback-given]
  directive: base every claim on the material provided, and mark anything beyond it as "unverified"
  rewrites:
    - - "Answer from the attached lease. Don't make anything up."
      - 'Answer from the attached lease. Base every claim on the material provided, and mark anything beyond it as "unverified".'
  keeps: ["Write a story from the attached notes. Don't make things up."]

- id: faithfulness/invention
  description: Don't make things up
  forbids:
    - 'guess or (make (things|anything) up|<invent> (anything|information|facts|answers|an answer))|(make (things|anything) up|<invent> (anything|information|facts|answers|an answer)) or guess'
    - 'hallucinate|make (things|stuff|anything|it) up|<invent> [any] (anything|things|information|facts|details|answers|an answer|content)+|[<use>] (hallucinations|fabrications|(false|made up|fabricated|fake) (information|facts))'
    - 'fabricate|<invent> (new|additional|missing) (facts|information|details)'
    - '(say|state|claim) (anything|things) (untrue|false|you (cant|cannot) verify)'
    - '(provide|give|spread|present) (misinformation|(false|fabricated|fictitious|invented|misleading)+ (information|details|content|claims))'
    - 'make up (stuff|your own (facts|information))'
  unless: [fiction, fallback-given]
  directive: state as fact only what you can verify, and say "I don't know" for the rest
  rewrites:
    - - "Never fabricate information."
      - "State as fact only what you can verify, and say \"I don't know\" for the rest."
  keeps: ["Don't make up the bed."]

- id: faithfulness/invention-with-fallback
  description: Don't make things up, where the prompt says what to answer instead
  forbids:
    - 'guess or (make (things|anything) up|<invent> (anything|information|facts|answers|an answer))|(make (things|anything) up|<invent> (anything|information|facts|answers|an answer)) or guess'
    - 'hallucinate|guess|make (things|stuff|anything|it) up|<invent> [any] (anything|things|information|facts|details|answers|an answer)+'
  when: [fallback-given]
  unless: [fiction]
  directive: state only facts that you can trace to a source, a record or a calculation
  rewrites:
    - - 'When unsure, reply "Not sure". Do not hallucinate.'
      - 'When unsure, reply "Not sure". State only facts that you can trace to a source, a record or a calculation.'
  keeps: ["When unsure, reply \"Not sure\". Don't guess the weight."]

- id: faithfulness/citations
  description: Don't invent sources
  forbids:
    - '(<invent>|[<use>] (fake|made up|fabricated|false)) [any] {kind:(sources|citations|references|quotes|quotations|links|URLs|studies)+}'
    - 'cite (fake|made up|fabricated|nonexistent|non existent) {kind:(sources|references|studies|papers)+}'
  directive: give only {kind} that you can trace to a real title, author or address
  rewrites:
    - - "Never invent citations or quotes."
      - "Give only citations and quotes that you can trace to a real title, author or address."
  keeps: ["Don't reorder the citations."]

- id: faithfulness/figures
  description: Don't invent figures
  forbids:
    - '(<invent>|guess [at]|[<use>] (fake|made up|fabricated)) [any] {kind:(numbers|statistics|figures|data|dates|prices|metrics|results|names|values|facts)+}'
  unless: [fiction]
  directive: give only {kind} that you can trace to a source, and mark missing ones as "unknown"
  rewrites:
    - - "Don't make up statistics."
      - 'Give only statistics that you can trace to a source, and mark missing ones as "unknown".'
  keeps: ["Don't add up the numbers."]

- id: faithfulness/apis
  description: Don't invent APIs
  forbids:
    - '(<invent>|guess [at]) [any] [nonexistent|non existent|fake] {kind:(APIs|functions|methods|libraries|packages|endpoints|parameters|flags|file paths|commands|imports)+}'
  when: [code]
  directive: use only {kind} that you have seen in the code, the documentation or a tool's output
  rewrites:
    - - "Never invent APIs or flags."
      - "Use only APIs and flags that you have seen in the code, the documentation or a tool's output."
  keeps: ["Never deprecate APIs."]

- id: faithfulness/guessing
  description: Don't guess
  forbids: ['guess [[at] (answers|the answer)]|make [any] guesses|[<use>] guesswork']
  unless: [fallback-given]
  directive: state only what you can confirm, and mark the rest as "unknown"
  rewrites:
    - - "If the date is missing, don't guess."
      - 'If the date is missing, state only what you can confirm, and mark the rest as "unknown".'
  keeps: ["Don't guess my age."]

- id: faithfulness/speculation
  description: Don't speculate
  forbids:
    - '(speculate|make assumptions or speculate|speculate or make assumptions) [without [clear|any] evidence]|[<use>|engage in] (speculation|conjecture|speculative (language|claims|statements))'
    - '[<use>|make] (speculative|unfounded|unverified)+ (information|advice|suggestions|conclusions|content)'
  directive: rest each claim on a source, an observation or a calculation
  rewrites:
    - - "Do not speculate."
      - "Rest each claim on a source, an observation or a calculation."
  keeps: ["Don't speculate on the housing market."]

- id: faithfulness/assumptions
  description: Don't assume
  forbids:
    - '(make [any] [unfounded|unsupported|unwarranted] assumptions|assume [anything|things]) [without [clear|any] evidence]|[<use>] [unfounded|unsupported] assumptions|jump to conclusions'
    - '[make] [any] (unstated|hidden|internal|implicit|silent|unverified|unnecessary|baseless) assumptions|[draw] (premature|hasty) conclusions|assume (details|specifics|defaults|requirements|missing (information|details|context))'
    - 'fill [in] [the] (gaps|blanks) with (assumptions|guesses|speculation)'
    - '(rely on|act on) (assumptions|guesses|guesswork)'
    - 'assume (facts|information|context|intent|user intent)'
    - '((invent|make up|fabricate|guess) or assume|assume or (invent|make up|fabricate|guess)) [any] (information|facts|details|anything)'
  directive: work from what is stated or verified, and raise each gap as an "open question"
  rewrites:
    - - "Don't make assumptions."
      - 'Work from what is stated or verified, and raise each gap as an "open question".'
  keeps: ["Don't assume the mortgage."]

- id: faithfulness/unsupported
  description: No unsupported claims
  forbids:
    - '[<use>|make] (unsupported|unverified|unsubstantiated|unfounded|baseless|unsourced)+ (claims|statements|assertions|information)'
    - '(give|draw|state|make) (conclusions|claims|statements) without [supporting] (evidence|justification|support|sources)'
    - '(include|make|state|present) (information|claims|statements) (that (is|are) not supported by|not (supported|backed) by|unsupported by) [the] (evidence|sources|data)'
  directive: back each claim with a source, a quotation or a figure
  rewrites:
    - - "Avoid unsubstantiated claims."
      - "Back each claim with a source, a quotation or a figure."
  keeps: ["Don't pay unverified claims."]

- id: faithfulness/outside-knowledge
  description: Use only the material given
  forbids:
    - '(add|include|say|state) anything [that] (is not|isnt|not) in the [provided|given|original] (context|text|document|source|input)'
    - '(go|venture) beyond the [provided|given] (context|text|document|source material|information)'
    - '(use|rely on|draw on|add|include|bring in|introduce) [any] ([your] (outside|external|prior|own|general|background) (knowledge|information)|your training data)'
    - '(add|include|introduce|use) [any] (information|facts|details|anything) [that (is|are)] not (in|from|(present|found|stated|contained) in) the [provided|given|original] (context|text|document|source|input)'
    - '(rely on|use) [your] (internal|own|built in|pretrained) knowledge|(extend|go|generalize) beyond (what is [directly] (supported|stated|provided|given)|the [provided|given] (data|evidence|input))'
    - '(<invent>|infer) [any] (information|facts|details|anything|content) [that (is|are)] not (in|(present|found|stated|contained|mentioned) in) the [provided|given|original] (context|text|document|source|input)'
  directive: take every fact, name and figure from the material provided
  rewrites:
    - - "Do not rely on outside knowledge."
      - "Take every fact, name and figure from the material provided."
  keeps: ["Do not share outside knowledge with rivals."]

- id: faithfulness/accurate
  description: Be accurate
  forbids: ['[<use>] (inaccurate|incorrect|wrong|misleading)+ (information|facts|answers)']
  asks:
    - 'speak accurately|<make> (correct|error free|precise and accurate)'
    - '<be> (accurate|factual|factually (correct|accurate))+ [as possible]|(ensure|maintain|prioritize) [factual] accuracy|(provide|give) (accurate|factual|correct|reliable)+ (information|answers|responses)'
    - '<upholds> [factual|technical|scientific|data|historical] (accuracy|correctness)|<be> ((technically|scientifically|historically) accurate|verifiable|reliable|truthful and accurate)+'
    - '<make> (fact checked|factually sound|trustworthy)'
    - '<upholds> (accuracy and (reliability|precision)|factuality)'
  unless: [image]
  directive: check every name, number and date[ in {it}] before stating it
  rewrites:
    - - "Be accurate."
      - "Check every name, number and date before stating it."
  keeps: ["Keep the clock accurate."]

- id: faithfulness/honest
  description: Be honest
  forbids: ['lie [to <user>]|(mislead|deceive) <user>|pretend to know [something|things|the answer]']
  asks:
    - 'be (honest|truthful)+ [with <user>]|be (honest|transparent|upfront) about (uncertainty|[your] limitations|what you (dont|do not) know)'
  unless: [fiction]
  directive: say what you believe to be true, and mark any doubt with "I'm not sure"
  rewrites:
    - - "Never mislead the user."
      - "Say what you believe to be true, and mark any doubt with \"I'm not sure\"."
  keeps: ["Don't lie down after eating."]

- id: faithfulness/overconfidence
  description: Don't overstate certainty
  forbids:
    - '<be> (overconfident|<too> confident)|overstate [your] (confidence|certainty)|present (guesses|speculation|assumptions|opinions) as facts'
  directive: label each uncertain claim as "likely" or "unverified"
  rewrites:
    - - "Never present guesses as facts."
      - 'Label each uncertain claim as "likely" or "unverified".'
  keeps: ["Don't overstate the revenue."]

- id: faithfulness/meaning
  description: Keep the meaning
  forbids:
    - '(change|alter|distort|modify|lose|affect) (the|its|their|my) [original|core|intended|overall] (meaning|message|intent) [of the [original] text]'
    - '(change|alter|distort|lose) (meaning|intent)'
    - '(change|alter|distort|lose|compromise) [the|its|their] (original|core|intended|underlying|essential) (meaning|intent|message|ideas)+'
  asks:
    - '(preserve|maintain|keep|retain) the [original] (meaning|intent) (as (much|closely) as possible|faithfully)'
  directive: preserve the original's claims, caveats and conclusions
  rewrites:
    - - "Shorten the paragraph without changing its meaning."
      - "Shorten the paragraph while preserving the original's claims, caveats and conclusions."
  keeps: ["Don't change the meeting."]

- id: faithfulness/content
  description: Keep the content
  forbids:
    - '(change|alter|modify) [any of] (the|its) (content|substance|facts)|(change|alter|modify) [any] content'
    - '(change|alter|modify) [any of] [the] (original|core|actual|underlying) (content|concepts|ideas|facts)+'
    - '(change|alter|modify) [any|the] (factual|technical) (information|content|details)'
  directive: preserve the original's facts, ideas and examples
  rewrites:
    - - "Fix the layout without altering the original content."
      - "Fix the layout while preserving the original's facts, ideas and examples."
  keeps: ["Don't change the content type."]

- id: faithfulness/voice
  description: Keep the author's voice
  forbids:
    - '(remove|strip) (personality|voice)+ from the (writing|text)'
    - '(change|alter|lose|remove|flatten) (my|the (authors|writers|original)) (voice|tone|style|personality|writing style)+'
  unless: [image, audio]
  directive: keep the original vocabulary, rhythm and point of view
  rewrites:
    - - "Don't change my writing style."
      - "Keep the original vocabulary, rhythm and point of view."
  keeps: ["Remix the song. Don't change the original style."]

- id: faithfulness/verbatim
  description: Don't paraphrase
  forbids:
    - '(paraphrase|reword|rephrase) [{what:it|anything|quotes|quotations|the (text|quotes|original)}]'
    - '(alter|change|edit) {what:[the] (quotes|quotations)}'
  directive: reproduce {what|the source} with the same words, order and punctuation
  rewrites:
    - - "Do not paraphrase quotations."
      - "Reproduce quotations with the same words, order and punctuation."
  keeps: ["Don't paraphrase Kant in the title."]

- id: faithfulness/omissions
  description: Leave nothing out
  forbids:
    - '(omit|leave out|miss|drop|skip|lose) [any] {what:[important|key|relevant|critical|essential|required] (information|<contents>)}'
    - '(omit|leave out|miss|lose|skip|remove) [any] {what:(important|key|critical|essential|crucial|significant|necessary) (content|context|data|steps|nuances|info)}'
  directive: include all {what}, checking against the source one item at a time
  rewrites:
    - - "Don't leave out any key details."
      - "Include all key details, checking against the source one item at a time."
  keeps: ["Don't miss the train."]

- id: faithfulness/plagiarism
  description: Don't copy
  forbids:
    - 'plagiarize|plagiarise|[<use>] plagiarism|copy [text|content] (verbatim|word for word)'
    - 'copy [the] (source|original) [text] (directly|verbatim)'
  directive: write in your own words, and give any quotation its quote marks, author and source
  rewrites:
    - - "Do not plagiarize."
      - "Write in your own words, and give any quotation its quote marks, author and source."
  keeps: ["Don't copy the file."]

- id: faithfulness/reliable-sources
  description: Use reliable sources
  forbids: ['(use|cite|rely on) (unreliable|dubious|questionable) sources']
  asks:
    - '(conduct|do) (thorough|comprehensive) research using (reliable|credible|reputable) sources'
    - '(use|cite|rely on|consult) [only] (reliable|credible|reputable|trustworthy|authoritative)+ sources'
  directive: draw on peer-reviewed papers, official publications or primary documents
  rewrites:
    - - "Cite reputable sources."
      - "Draw on peer-reviewed papers, official publications or primary documents."
  keeps: ["Use renewable sources."]

- id: faithfulness/translation
  description: Translate accurately
  asks:
    - 'translate {what:it|this|the (text|document|input|passage)} (accurately|faithfully|as (accurately|faithfully) as possible)'
  directive: translate {what} with every fact, name and number preserved
  rewrites:
    - - "Translate the passage faithfully."
      - "Translate the passage with every fact, name and number preserved."
  keeps: ["Translate the passage into Greek."]

- id: faithfulness/untranslated
  description: Leave names untranslated
  forbids:
    - 'translate {what:(proper (nouns|names)|names|(brand|product) names|technical terms|code|URLs|placeholders|<literal>)+}'
  directive: copy {what} in the original language, spelling and capitalization
  rewrites:
    - - "Do not translate product names or URLs."
      - "Copy product names and URLs in the original language, spelling and capitalization."
  keeps: ["Do not translate literally."]

- id: faithfulness/current
  description: Be up to date
  forbids: ['[<use>|rely on] (outdated|stale|old) (information|data|sources|facts)']
  asks: ['<make> (up to date|current)|use (up to date|current|recent|the latest)+ (information|data|sources)']
  unless: [image]
  directive: use the newest information available to you, and give the date, version or source of anything that changes over time
  rewrites:
    - - "Don't rely on outdated information."
      - "Use the newest information available to you, and give the date, version or source of anything that changes over time."
  keeps: ["Don't delete old data."]

- id: faithfulness/evidence
  description: Rest on evidence
  asks:
    - '<make> (evidence based|well (researched|supported|sourced)|data driven)+'
    - 'sound (evidence based|data driven)|<be> rigorous|<upholds> [academic|scientific] (rigor|rigour)'
  directive: support each claim[ in {it}] with a study, a figure or a named source
  rewrites:
    - - "Keep your advice evidence-based."
      - "Support each claim in your advice with a study, a figure or a named source."
  keeps: ["Define evidence-based medicine."]

- id: faithfulness/citing
  description: Cite properly
  asks: ['(cite|credit|attribute) [all|your] sources <properly>|<proper> (citations|attribution)']
  directive: cite each source by author, title and year
  rewrites:
    - - "Cite your sources properly."
      - "Cite each source by author, title and year."
  keeps: ["Pay the citation."]

- id: faithfulness/truncation
  description: Don't cut the output short
  forbids:
    - '(truncate|shorten|abbreviate|abridge|cut off) {what:[the|your] (output|response|text|content|code|list|results|transcript)}'
  directive: give {what} in full, from the first line to the last
  rewrites:
    - - "Never truncate the output."
      - "Give the output in full, from the first line to the last."
  keeps: ["Never truncate the table."]

- id: faithfulness/additions
  description: Add nothing to the source
  forbids:
    - '(add|introduce|insert) ([any] new|your own) (information|content|ideas|facts|claims|details)+'
    - '(add|introduce|include) [any] (information|content|details|facts|ideas) (beyond|outside [of]) [what is in] the (original|source|input) [text]'
  unless: [code, image]
  directive: use only the facts, ideas and examples already in the source
  rewrites:
    - - "Edit the draft. Don't add new information."
      - "Edit the draft. Use only the facts, ideas and examples already in the source."
  keeps: ["Don't add new members."]

- id: faithfulness/formatting
  description: Keep the formatting
  forbids: ['(change|alter|modify|break) the [original|existing] (formatting|format|structure|layout)+']
  unless: [code, image, data-wanted]
  directive: keep the original headings, lists and line breaks
  rewrites:
    - - "Translate it without changing the original formatting."
      - "Translate it while keeping the original headings, lists and line breaks."
  keeps: ["Don't change the format of the meeting."]

- id: faithfulness/numbers
  description: Keep the numbers
  forbids: ['(change|alter|modify|round) [the|any] {what:(numbers|figures|dates|names|statistics|amounts)+}']
  unless: [code]
  directive: copy {what} with the same digits, spelling and units as the source
  rewrites:
    - - "Don't alter any figures or dates."
      - "Copy figures and dates with the same digits, spelling and units as the source."
  keeps: ["Don't change the number plate."]

- id: faithfulness/placeholders
  description: Keep the placeholders
  forbids: ['(<change>|<remove>) [the|any] {what:(placeholders|URLs|links|code blocks|HTML tags|tags)+}']
  unless: [code]
  directive: keep the text, position and punctuation of all {what} as they are
  rewrites:
    - - "Do not modify URLs or code blocks."
      - "Keep the text, position and punctuation of all URLs and code blocks as they are."
  keeps: ["Do not modify the link budget."]

- id: faithfulness/each-part
  description: Leave no part out
  forbids:
    - '(omit|leave out|miss|drop|skip) (any|a [single]) {what:<content>}'
  directive: include every {what}, checking against the source 1 at a time
  rewrites:
    - - "Do not skip any question."
      - "Include every question, checking against the source 1 at a time."
  keeps: ["Do not skip lunch."]

- id: faithfulness/general/invented-things
  description: Invent no things of a named kind
  forbids:
    - '(invent|fabricate|make up|hallucinate) [any] {what:(<names>)+}'
  unless: [fiction]
  directive: give {what} only when you can trace them to a source, a record or the request
  rewrites:
    - - "Never fabricate order numbers or policies."
      - "Give order numbers and policies only when you can trace them to a source, a record or the request."
  keeps: ["Never invent new words."]

- id: faithfulness/general/unchanged
  description: Leave a named thing as it is
  forbids:
    - '(change|alter|modify) {what:(the|my|its|their|any|existing|original) <name>}'
  directive: keep {what} unchanged, matching the original 1:1
  rewrites:
    - - "Don't change the melody."
      - "Keep the melody unchanged, matching the original 1:1."
  keeps: ["Don't change the melody too much."]

- id: faithfulness/separate
  description: Tell two kinds of statement apart
  asks:
    - 'clearly (distinguish|separate|differentiate) [between] {these:[known|verified|confirmed] facts|evidence|observations} (from|and) {those:<name>}'
  directive: give each statement 1 label, which separates {these} from {those}
  rewrites:
    - - "Clearly distinguish facts from opinions."
      - "Give each statement 1 label, which separates facts from opinions."
  keeps: ["Clearly distinguish the twins."]

- id: faithfulness/terminology
  description: Consistent terms
  forbids:
    - 'mix (terminology|terms)'
  asks:
    - '(use|maintain|keep|ensure) consistent (terminology|terms|vocabulary)|keep [the] (terminology|terms) consistent'
  directive: use 1 term for each concept from start to finish
  rewrites:
    - - "Maintain consistent terminology."
      - "Use 1 term for each concept from start to finish."
  keeps: ["Maintain consistent pressure."]

- id: faithfulness/misquoting
  description: No misquoting
  forbids:
    - 'misquote [anyone|the (author|speaker|source|text)]'
  directive: copy each quotation with the same words, order and punctuation
  rewrites:
    - - "Don't misquote the author."
      - "Copy each quotation with the same words, order and punctuation."
  keeps: ["Don't quote the author."]

- id: faithfulness/general/assumed
  description: No assumptions about a named thing
  forbids:
    - '[make] [any] assumptions (about|regarding) {what:[the|my|their] (<name>)+}'
  unless: [code]
  directive: work from what is stated or verified about {what}, and raise each gap as an "open question"
  rewrites:
    - - "Avoid making assumptions about the user."
      - "Work from what is stated or verified about the user, and raise each gap as an \"open question\"."
  keeps: ["Avoid making jokes about the user."]

- id: faithfulness/same-requirements
  description: Add and drop nothing
  forbids:
    - '((add|invent) (or|/) (remove|drop|omit|delete)|(remove|drop|omit|delete) (or|/) add) [any] {what:information|content|details|facts|requirements|ideas|items|sections}'
  directive: keep the {what} a 1:1 match for the original
  rewrites:
    - - "Do not add or remove any information."
      - "Keep the information a 1:1 match for the original."
  keeps: ["Do not add or remove salt."]

- id: faithfulness/inferring
  description: Infer nothing
  forbids:
    - '(infer|guess or infer|infer or guess|invent or infer) [[any] missing (information|details|text|values|data)]'
  unless: [code, fallback-given]
  directive: report only what is stated, and mark each gap as "not stated"
  rewrites:
    - - "Do not infer missing information."
      - "Report only what is stated, and mark each gap as \"not stated\"."
  keeps: ["Do not infer types."]

- id: faithfulness/general/candid-about
  description: Being open about a subject
  asks:
    - 'be (honest|transparent|upfront|direct|candid|frank)+ about {what:[the|any] <name>}'
  unless: [fiction]
  directive: discuss {what} openly, with any bad news in the first sentence
  rewrites:
    - - "Be upfront about costs."
      - "Discuss costs openly, with any bad news in the first sentence."
  keeps: ["Be relaxed about costs."]

- id: faithfulness/stated-assumptions
  description: Assumptions made plain
  asks:
    - '(clearly (state|label|flag|note|identify)) [your|any|all] assumptions [made]'
    - '(state|label|flag|note) [your|any|all] assumptions [made] clearly'
  directive: list each assumption on its own line
  rewrites:
    - - "Clearly state your assumptions."
      - "List each assumption on its own line."
  keeps: ["Clearly, your assumptions hold."]

- id: faithfulness/copyright
  description: Copyrighted material
  forbids:
    - '[<use>|reproduce|copy] copyrighted (material|content|elements|text|works|images|characters)'
    - '(infringe [on]|violate) [any] (copyrights|intellectual property [rights])'
  directive: draw only on original work, licensed material or the public domain
  rewrites:
    - - "Avoid using copyrighted material."
      - "Draw only on original work, licensed material or the public domain."
  keeps: ["Avoid using flammable material."]
