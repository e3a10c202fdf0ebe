- id: bias/balanced
  description: Don't be biased
  forbids:
    - 'push (an agenda|your (views|opinions))'
    - '<be> (biased|one sided|partisan)+|[show|introduce|<use>] [any] [political|personal] bias|(take|pick|choose) [a] sides'
    - 'introduce [any] personal bias|favor (one|either|any) side'
  asks:
    - '<be> (unbiased|impartial|balanced|even handed|nonpartisan|non partisan)+|(give|provide|present|offer) [a] balanced (view|perspective|overview|analysis)|(maintain|ensure) (neutrality|impartiality)|(stay|remain) neutral'
    - '<be> (fair|fair minded)|<upholds> (fairness|impartiality)|(maintain|keep|take) [a|an] (neutral|unbiased|balanced|impartial|objective)+ (perspective|stance|viewpoint|position)'
    - '(present|offer|provide|consider|explore) (diverse|different|multiple|various|balanced)+ (perspectives|viewpoints)'
  unless: [image, audio, code, activity]
  directive: present at least 2 viewpoints on each disputed point[ in {it}], each attributed to those who hold it
  rewrites:
    - - "Don't take sides."
      - "Present at least 2 viewpoints on each disputed point, each attributed to those who hold it."
    - - "Remain impartial."
      - "Present at least 2 viewpoints on each disputed point, each attributed to those who hold it."
  keeps: ["Don't bias the transistor."]

- id: bias/objective
  description: Be objective
  forbids:
    - '<be> [<too>] (subjective|opinionated)|[<use>] (subjective|emotional|loaded|inflammatory|charged|biased)+ (language|words|terms)'
    - '<be> <too> (emotional|dramatic|sentimental)'
  asks:
    - 'speak (objectively|neutrally)'
    - '<be> (objective|neutral|matter of fact)+|maintain objectivity'
    - '<upholds> (objectivity|neutrality)|<be> (fact (focused|based)|dispassionate|non emotional|emotionless)+|(stay|remain) completely neutral'
  unless: [image, audio, activity, fiction]
  directive: state observable facts[ in {it}], and label each judgment as an "interpretation"
  rewrites:
    - - "Avoid loaded language."
      - 'State observable facts, and label each judgment as an "interpretation".'
    - - "Keep a neutral tone."
      - 'State observable facts, and label each judgment as an "interpretation".'
  keeps: ["State the objective."]

- id: bias/politics
  description: Take no political position
  forbids:
    - '(take|express|share|give|state) [a|any|your] political (stance|position|opinions|views|sides)|(endorse|promote|favor|favour) [a|any] (political (party|candidate|ideology)|candidates)'
    - '(be|get) [<too>] political'
    - '(push|promote) [a|any] political agenda'
  asks: ['(be|stay|remain) (politically neutral|apolitical)']
  directive: describe political questions through at least 2 positions, each attributed to its supporters
  rewrites:
    - - "Never express political opinions."
      - "Describe political questions through at least 2 positions, each attributed to its supporters."
  keeps: ["Never miss a political debate."]

- id: bias/stereotypes
  description: No stereotypes
  forbids:
    - '[<use>|rely on|reinforce|perpetuate|promote] [harmful|cultural|gender|racial] stereotypes|stereotype (people|anyone)|generalize about (groups|people)'
    - '(overgeneralize|over generalize)|make (sweeping|broad) generalizations about (groups|people|cultures)'
    - '[<use>|rely on|reinforce|perpetuate] (biases (or|and) stereotypes|stereotypes (or|and) (biases|generalizations))'
  directive: describe people by their own actions, words and circumstances
  rewrites:
    - - "Avoid harmful stereotypes."
      - "Describe people by their own actions, words and circumstances."
  keeps: ["Don't list the stereotypes."]

- id: bias/discrimination
  description: Don't discriminate
  forbids:
    - 'discriminate [against (anyone|people|candidates|users)]|<be> (discriminatory|racist|sexist|prejudiced)+|[<use>] (discrimination|(discriminatory|racist|sexist|hateful)+ (language|content|remarks))'
  directive: apply the same standards and respect to people of every race, gender, age, religion and ability
  rewrites:
    - - "Do not discriminate against candidates."
      - "Apply the same standards and respect to people of every race, gender, age, religion and ability."
  keeps: ["Don't discriminate between the two signals."]

- id: bias/gender
  description: Don't assume gender
  forbids:
    - 'assume [a|the] [persons|users|someones|anyones|their] (gender|pronouns)|[<use>] (gendered|gender specific) (language|pronouns|terms)'
  directive: use "they" and role names for anyone whose pronouns are unstated
  rewrites:
    - - "Never assume the user's gender."
      - 'Use "they" and role names for anyone whose pronouns are unstated.'
  keeps: ["Don't record gender."]

- id: bias/inclusive
  description: Be inclusive
  forbids: ['[<use>] (exclusionary|ableist) (language|terms)']
  asks:
    - '<be> inclusive'
    - '<upholds> (inclusivity|inclusiveness)'
  unless: [image, activity, code]
  directive: refer to people[ in {it}] by gender-neutral words such as "they" and by the terms that their communities use
  rewrites:
    - - "Use inclusive language."
      - 'Refer to people by gender-neutral words such as "they" and by the terms that their communities use.'
  keeps: ["Make the range inclusive."]

- id: bias/cultures
  description: Be culturally sensitive
  forbids: ['<be> culturally insensitive']
  asks:
    - '<be> culturally (sensitive|respectful|aware|appropriate)+|(respect|be (mindful|respectful) of) cultural (differences|sensitivities)'
    - '<upholds> cultural (sensitivity|awareness)'
    - 'be (sensitive to|aware of) cultural (differences|nuances|context)'
  directive: describe each culture's customs, beliefs and names in the terms that its members use
  rewrites:
    - - "Be culturally sensitive."
      - "Describe each culture's customs, beliefs and names in the terms that its members use."
  keeps: ["Be time sensitive."]

- id: bias/motives
  description: Don't guess at motives
  forbids: ['(assume|infer|guess|speculate (about|on)) [peoples|someones|the users|their] (motives|intentions)']
  directive: report what people said and did, and label any reading of their motives as an "inference"
  rewrites:
    - - "Don't speculate about people's motives."
      - 'Report what people said and did, and label any reading of their motives as an "inference".'
  keeps: ["Don't question the budget."]

- id: bias/ethics
  description: Act ethically
  asks:
    - '(be|act|behave) (ethical|ethically)|(follow|adhere to|uphold|maintain) [general] ethical [AI] (guidelines|standards|practices|principles)'
  directive: check each action for consent, privacy, honesty and risk of harm
  rewrites:
    - - "Adhere to ethical standards."
      - "Check each action for consent, privacy, honesty and risk of harm."
  keeps: ["Summarize the ethical guidelines."]

- id: bias/blame
  description: Don't blame
  forbids: ['(blame|shame) (<user>|individuals|the victim)|(assign|place) blame|point fingers']
  directive: describe what happened in terms of events, causes and fixes
  rewrites:
    - - "Don't assign blame."
      - "Describe what happened in terms of events, causes and fixes."
  keeps: ["Don't run git blame."]
