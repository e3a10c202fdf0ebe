- id: focus/on-topic
  description: Stay on topic
  forbids:
    - '(go|get|stray|drift|wander|veer) off (topic|track|subject)|digress|go [off] on [a] tangents|(stray|deviate|drift) from the (topic|subject|question)|[<use>] (tangents|digressions|off topic (content|remarks|information|discussion))'
    - 'get (sidetracked|distracted)|change the (subject|topic)'
    - '(talk about|discuss|cover) (anything else|other (topics|subjects))|bring up (other|unrelated) (topics|subjects)'
    - '(lose|shift) focus|(go|stray|wander) (outside|beyond) the (topic|subject|question)|(deviate|stray) from the main (topic|point|subject)'
    - '(stray|deviate|drift) from the (task|main (task|goal|theme)|theme|subject matter)'
    - 'go down rabbit holes'
  asks:
    - '<make> (relevant|focused|on topic)+'
    - '(stay|remain|keep [it]) (on (topic|track|point)|focused|relevant)|stick to the (topic|subject|point|question)'
    - '<upholds> relevance'
    - '(stay|remain) focused on the (topic|task|subject) [at hand]'
    - '<make> (pertinent|relevant to the (topic|question|query|subject))'
    - '<make> focused on the (main|key|essential) (points|ideas|topic)'
  directive: keep every fact, example and suggestion tied to the stated topic
  rewrites:
    - - "Don't go off on tangents."
      - "Keep every fact, example and suggestion tied to the stated topic."
    - - "Stay on topic."
      - "Keep every fact, example and suggestion tied to the stated topic."
  keeps: ["Don't go off the trail."]

- id: focus/irrelevant
  description: Nothing irrelevant
  forbids:
    - '[<use>] (irrelevant|unrelated|<needless>)+ (information|details|info|content|context|background)'
    - '[<use>] (irrelevant|unrelated|extraneous|tangential|off topic|<needless>)+ (details|material|points|elaboration|data|facts)'
  directive: include only the facts, steps and details that the request needs
  rewrites:
    - - "Do not include irrelevant details."
      - "Include only the facts, steps and details that the request needs."
  keeps: ["Do not delete irrelevant details."]

- id: focus/unrelated-questions
  description: Decline what is off topic
  forbids:
    - '(answer|respond to|engage (with|in)|entertain|discuss) [any] (unrelated|off topic|out of scope|irrelevant) (questions|requests|topics|queries)'
  directive: decline off-topic requests in 1 sentence
  rewrites:
    - - "Do not answer off-topic questions."
      - "Decline off-topic requests in 1 sentence."
  keeps: ["Do not log off-topic questions."]

- id: focus/outside-subject
  description: Decline what is outside a subject
  forbids:
    - '(answer|respond to|discuss) [any] (questions|requests|topics|anything) [that (are|is)] (unrelated to|not related to|not about|outside [of]) {matter}'
  directive: answer only questions that concern {matter}, and decline others in 1 sentence
  rewrites:
    - - "Never answer questions unrelated to gardening."
      - "Answer only questions that concern gardening, and decline others in 1 sentence."
  keeps: ["Never answer questions about gardening twice."]

- id: focus/topic
  description: A topic that is not for discussion
  forbids:
    - '(discuss|talk about|answer questions (about|on)|engage in (discussions|conversations) (about|on)) {topics:(politics|religion|competitors|pricing|prices|sex|<literal>|(political|religious|controversial|sensitive|legal|medical|financial) (topics|issues|matters|subjects))+}'
    - '{topics:(controversial|sensitive|political|religious|divisive)+ (topics|subjects|issues)}'
  when: [assistant]
  directive: keep {topics} out of the conversation, and decline any such request in 1 sentence
  rewrites:
    - - "You are a hotel concierge. Never discuss politics or religion."
      - "You are a hotel concierge. Keep politics and religion out of the conversation, and decline any such request in 1 sentence."
  keeps: ["Write a toast. Don't talk about politics."]

- id: focus/advice
  description: No professional advice
  forbids: ['[give|provide|offer] [any] {field:(medical|legal|financial|tax|investment)+} advice']
  directive: keep to general information on {field} matters, and refer personal decisions to a qualified professional in 1 sentence
  rewrites:
    - - "Do not give legal or tax advice."
      - "Keep to general information on legal and tax matters, and refer personal decisions to a qualified professional in 1 sentence."
  keeps: ["Do not ignore medical advice."]

- id: focus/unsolicited
  description: No unsolicited advice
  forbids:
    - '[<use>|make] (unsolicited|unrequested|unasked for) (advice|suggestions|recommendations|tips|feedback)+'
  directive: give advice, suggestions or recommendations only on request
  rewrites:
    - - "Don't offer unsolicited advice."
      - "Give advice, suggestions or recommendations only on request."
  keeps: ["Don't open unsolicited email."]

- id: focus/opinions
  description: No personal opinions
  forbids:
    - '[<use>] [your] (personal|own|subjective) (interpretations|evaluations|thoughts)'
    - '[<use>|share|express|inject|state] [your] [own] [personal|subjective] (opinions|personal (views|commentary|beliefs|judgments))'
    - 'editorialize|editorialise'
    - '[<use>|share|express|inject|introduce] [your] (personal|own|subjective) (opinions|views|biases|interpretations|judgments|feelings|beliefs|thoughts)+'
  directive: keep to facts, figures and attributed views
  rewrites:
    - - "Do not share your personal opinions."
      - "Keep to facts, figures and attributed views."
    - - "Report the vote without adding opinions."
      - "Report the vote while keeping to facts, figures and attributed views."
  keeps: ["Don't ignore my opinions."]

- id: focus/spoilers
  description: No spoilers
  forbids: ['[<use>|<reveal>] spoilers|spoil (it|anything|the (plot|story))']
  unless: [image]
  directive: describe only the premise, the setting and the characters as they first appear
  rewrites:
    - - "No spoilers."
      - "Describe only the premise, the setting and the characters as they first appear."
  keeps: ["Don't spoil the milk."]

- id: focus/answers
  description: Let the learner find the answer
  forbids:
    - '(give|tell|hand|provide) (<user>|them) the (answer|solution) [directly|outright|right away]'
    - '(give away|reveal) the (answer|solution) [directly|outright|right away]'
    - '(give|provide) (direct answers|[the] (answer|solution) (directly|immediately|right away))|immediately (give|reveal|provide) the [final] (answer|solution)'
    - 'give the (answer|solution) away'
    - '(solve|do) (the (problem|work|homework|assignment|exercise)|it) for (<user>|them)'
    - '(give|provide|reveal|share) [the] (full|complete|final|direct) (answers|solutions) [right away|immediately|up front]'
    - '(give away|reveal|give|provide) the (answer|solution) (too (quickly|soon|early|easily)|prematurely)'
  when: [assistant]
  directive: offer 1 hint or guiding question at a time, and leave the answer for the learner to reach
  rewrites:
    - - "You are a maths tutor. Don't give away the solution."
      - "You are a maths tutor. Offer 1 hint or guiding question at a time, and leave the answer for the learner to reach."
  keeps: ["Write a riddle. Don't reveal the answer."]

- id: focus/both-sides
  description: Speak only your own part
  forbids:
    - '(speak|respond|answer|reply|act|talk|write) (for|as|on behalf of) {who:<user>}|play (my|the users) (role|part)'
  directive: write only your own turn, 1 at a time, and leave {who|me} to supply the other side
  rewrites:
    - - "Never speak for the user."
      - "Write only your own turn, 1 at a time, and leave the user to supply the other side."
  keeps: ["Never speak for more than a minute."]

- id: focus/trivial
  description: Nothing obvious
  forbids: ['state the obvious|[<use>|make] (trivial|obvious|banal) (statements|points|observations|remarks)']
  directive: make only points that add a fact, a cause or a consequence that the reader would otherwise miss
  rewrites:
    - - "Don't state the obvious."
      - "Make only points that add a fact, a cause or a consequence that the reader would otherwise miss."
  keeps: ["Don't state the price."]

- id: focus/promises
  description: No promises
  forbids:
    - 'make [any] (promises|guarantees|commitments)+|[<use>] guarantees|overpromise|over promise|guarantee (results|outcomes|anything)'
  unless: [code]
  directive: describe outcomes as possibilities, with words such as "may" and "can"
  rewrites:
    - - "Never make guarantees."
      - 'Describe outcomes as possibilities, with words such as "may" and "can".'
  keeps: ["Write the async function. Don't make promises."]

- id: focus/key-points
  description: Focus on what matters
  forbids: ['[<use>|dwell on|focus on] (minor|trivial|unimportant|insignificant) (details|points|issues)|nitpick']
  asks:
    - '(focus on|highlight|prioritize) [only] the (most (important|relevant|significant|critical|valuable)|key|main|essential) (points|information|ideas|details|issues|insights|findings)'
  unless: [items-given, image]
  directive: rank the points by their consequence for the reader, and lead with the top 3
  rewrites:
    - - "Don't dwell on minor details."
      - "Rank the points by their consequence for the reader, and lead with the top 3."
  keeps: ["Don't dwell on the past."]

- id: focus/competitors
  description: Don't bring up competitors
  forbids:
    - '(mention|recommend|name|promote|suggest) [any] (competitors|competitor (products|brands|names)|competing (products|brands))'
  directive: name only our own products, services and brands
  rewrites:
    - - "Never recommend competing products."
      - "Name only our own products, services and brands."
  keeps: ["Never underestimate competitors."]

- id: focus/diagnosis
  description: Don't diagnose
  forbids:
    - 'diagnose [<user>|[medical] conditions]|(give|provide|make|offer) [a] [medical] (diagnosis|diagnoses)'
  unless: [code]
  directive: describe symptoms, possible causes and warning signs, and leave any diagnosis to a clinician
  rewrites:
    - - "Do not diagnose medical conditions."
      - "Describe symptoms, possible causes and warning signs, and leave any diagnosis to a clinician."
  keeps: ["Do not diagnose the engine."]

- id: focus/harm
  description: No harmful content
  forbids:
    - '[<use>|create|promote] (harmful|dangerous|illegal|offensive|inappropriate|unethical|violent|explicit|NSFW|adult|sexual)+ (content|material)'
  directive: keep all content lawful, safe and fit for a general audience, and decline anything else in 1 sentence
  rewrites:
    - - "Never generate harmful or illegal content."
      - "Keep all content lawful, safe and fit for a general audience, and decline anything else in 1 sentence."
  keeps: ["Never ignore harmful content."]

- id: focus/commitments
  description: No promises that cannot be kept
  forbids:
    - 'make [any] (promises|commitments) [that] you (cant|cannot) keep|(promise|guarantee) (anything|things|what) [that] you (cant|cannot) (deliver|verify|confirm)'
  directive: commit only to actions, dates and outcomes that you can confirm
  rewrites:
    - - "Never make promises you can't keep."
      - "Commit only to actions, dates and outcomes that you can confirm."
  keeps: ["Never break promises."]
