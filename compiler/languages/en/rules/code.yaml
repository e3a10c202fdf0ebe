- id: code/comments
  description: No comments in code
  family: format
  judged: { whole: [3, 0, 0] }
  forbids: ['[add|write|include|use|put] [any] {kind:[code|inline] comments}']
  when: [code]
  unless: [discussion, data-wanted]
  directive: keep new code free of {kind}
  rewrites:
    - - "Write a Python parser for dates. Don't add comments."
      - "Write a Python parser for dates. Keep new code free of comments."
  keeps: ["Reply to the forum thread. Don't add comments."]

- id: code/needless-comments
  description: No comments that say the obvious
  family: only-needed
  judged: { whole: [2, 0, 0], splice: [1, 0, 0] }
  forbids: ['[add|write|include|use] (<needless>|obvious|excessive|too many)+ [code|inline] comments|over comment [the code]']
  when: [code]
  unless: [discussion]
  directive: write a comment only when it says something beyond what the code shows
  rewrites:
    - - "Port this Rust module. Avoid obvious comments."
      - "Port this Rust module. Write a comment only when it says something beyond what the code shows."
  keeps: ["Moderate the forum. Avoid unnecessary comments."]

- id: code/over-engineering
  description: Don't over-engineer
  family: only-needed
  judged: { whole: [32, 1, 0], splice: [16, 1, 0] }
  forbids:
    - '(over engineer|overengineer) [it|things|[the|your] (code|solution)]'
    - '[add|introduce] <needless> complexity|overcomplicate [the|your] (code|solution)'
  when: [code]
  directive: add only the complexity that the task requires
  rewrites:
    - - "Write a Python script that renames photos. Don't over-engineer it."
      - "Write a Python script that renames photos. Add only the complexity that the task requires."
  keeps: ["Plan the picnic. Don't over-engineer it."]

- id: code/features
  description: No features beyond the request
  family: only-needed
  judged: { splice: [1, 0, 0] }
  forbids: ['[add|build|implement|introduce] (unrequested|extra|<needless>) {what:features|functionality}']
  when: [code]
  directive: add only the {what} that the request asks for
  rewrites:
    - - "Fix this bug. Don't add extra features."
      - "Fix this bug. Add only the features that the request asks for."
  keeps: ["Sketch my face. Don't add extra features."]

- id: code/needless-dependencies
  description: Nothing that the code has no use for
  family: only-needed
  judged: { whole: [1, 0, 0] }
  forbids: ['[add|introduce|create] (unnecessary|needless|unneeded) {what:(dependencies|abstractions|libraries|packages|files)+}']
  when: [code]
  directive: add only the {what} that the task requires
  rewrites:
    - - "Port the parser to Go. Avoid unnecessary abstractions."
      - "Port the parser to Go. Add only the abstractions that the task requires."
  keeps: ["Don't remove unnecessary files."]

- id: code/dependencies
  description: No new dependencies
  traits: [frames]
  family: only-needed
  judged: { whole: [1, 0, 0] }
  forbids: ['[add|introduce|install] [any] (new|additional|extra) {what:dependencies|libraries|packages}|add [any] {what:dependencies}']
  when: [code]
  directive: use only the {what} that the project already has
  rewrites:
    - - "Fix the failing test. Don't add new dependencies."
      - "Fix the failing test. Use only the dependencies that the project already has."
  keeps: ["Don't remove new dependencies."]

- id: code/standard-library
  description: No outside libraries
  traits: [frames]
  family: only-needed
  judged: { whole: [2, 0, 0] }
  forbids: ['[use|import] [any] (external|third party)+ (libraries|packages|modules)']
  when: [code]
  directive: use only the language's built-in features and standard library
  rewrites:
    - - "Write a Python function for leap years. Don't use third-party libraries."
      - "Write a Python function for leap years. Use only the language's built-in features and standard library."
  keeps: ["Don't visit external libraries."]

- id: code/scope
  description: No unrelated changes
  family: only-needed
  judged: { whole: [2, 0, 0], splice: [1, 0, 0] }
  forbids: ['(change|modify|edit|touch|refactor) [any] unrelated {what:(code|files)+}']
  directive: change only the {what} that the task requires
  rewrites:
    - - "Don't touch unrelated files."
      - "Change only the files that the task requires."
  keeps: ["Don't read unrelated files."]

- id: code/no-error-handling
  description: No error handling
  family: code
  forbids: ['(add|include|write) [any] error handling']
  when: [code]
  directive: write only the code that the success path requires
  rewrites:
    - - "Sketch a Python uploader. Don't add error handling."
      - "Sketch a Python uploader. Write only the code that the success path requires."
  keeps: ["Sketch a Python uploader. Don't skip error handling."]

- id: code/magic-numbers
  description: No magic numbers
  family: code
  judged: { whole: [0, 0, 1], splice: [0, 1, 0] }
  forbids: ['[use] magic numbers']
  when: [code]
  directive: give each unexplained number a named constant
  rewrites:
    - - "Refactor the parser. Avoid magic numbers."
      - "Refactor the parser. Give each unexplained number a named constant."
  keeps: ["Teach me a card trick. Avoid magic numbers."]

- id: code/duplication
  description: No duplicated code
  family: code
  judged: { splice: [0, 0, 1] }
  forbids: ['[write] (duplicate|duplicated) (code|logic)|code duplication']
  when: [code]
  directive: keep each piece of logic in only 1 place
  rewrites:
    - - "Refactor the parser. Avoid code duplication."
      - "Refactor the parser. Keep each piece of logic in only 1 place."
  keeps: ["Write the unit tests. Avoid duplication."]

- id: code/stubs
  description: No unfinished code
  family: code
  judged: { whole: [0, 0, 1], splice: [1, 0, 0] }
  forbids: ['leave [any] {what:(TODOs|TODO comments|placeholders|stubs)+}']
  when: [code]
  directive: keep your code free of {what}
  rewrites:
    - - "Finish the parser. Don't leave TODOs or stubs."
      - "Finish the parser. Keep your code free of TODOs and stubs."
  keeps: ["Draft the lease. Don't leave placeholders."]

- id: code/globals
  description: No global state
  family: code
  judged: { whole: [1, 0, 0] }
  forbids: ['[use] [any] {what:global (variables|state)}']
  when: [code]
  directive: keep your code free of {what}
  rewrites:
    - - "Finish the parser. Avoid global variables."
      - "Finish the parser. Keep your code free of global variables."
  keeps: ["Finish the parser. Don't rename global variables."]

- id: code/error-handling
  description: Proper error handling
  judged: { whole: [1, 0, 1] }
  asks: ['(implement|add|include|use) (proper|appropriate|robust|comprehensive) error handling']
  when: [code]
  directive: handle every error that input, I/O or an outside call can cause
  rewrites:
    - - "Write the Python uploader. Add robust error handling."
      - "Write the Python uploader. Handle every error that input, I/O or an outside call can cause."
  keeps: ["You greet hotel guests. Handle errors gracefully."]

- id: code/error-messages
  description: Useful error messages
  judged: { whole: [2, 0, 0] }
  asks: ['{verb:provide|write|use|return|give} (clear|helpful|descriptive|meaningful|informative)+ error messages']
  directive: '{verb} error messages that state what failed, where and why'
  rewrites:
    - - "Write informative error messages."
      - "Write error messages that state what failed, where and why."
  keeps: ["Read the error messages."]

- id: code/premature-optimization
  description: No premature optimisation
  traits: [bounded]
  judged: { whole: [1, 0, 0] }
  forbids: ['premature (optimization|optimisation)|(optimize|optimise) prematurely']
  directive: optimize only after measurements show a need
  rewrites:
    - - "Avoid premature optimization."
      - "Optimize only after measurements show a need."
  keeps: ["Avoid premature conclusions."]
