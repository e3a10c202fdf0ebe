- id: code/comments
  description: No comments
  forbids: ['[<use>] [code|inline] comments|comment [the|your] code']
  when: [code]
  unless: [discussion]
  directive: make new code explain itself through its names, types and structure alone
  rewrites:
    - - "Write a Python function that sorts dates. Don't add comments."
      - "Write a Python function that sorts dates. Make new code explain itself through its names, types and structure alone."
    - - "Port it to Rust. No comments, except the licence header."
      - "Port it to Rust. Make new code explain itself through its names, types and structure alone, with an exception for the licence header."
  keeps:
    - "Moderate the forum. Don't add comments."
    - "Refactor the function. Don't remove comments from the header file."

- id: code/needless-comments
  description: No needless comments
  forbids:
    - '[<use>] (<needless>|<excess>|obvious|trivial|AI generated)+ comments|over comment [[the] code]|comment (on what the code does|the obvious|obvious code)'
    - '[<use>] comments that [just|simply|only|merely] (restate|repeat|describe|explain|state) (the (obvious|code)|what the code does)'
  asks:
    - '<limit> [the use of] [AI generated] comments|use comments sparingly|keep comments (minimal|to a minimum)'
    - '<use> (meaningful|helpful|useful|clear|proper|appropriate|good|concise)+ [inline|code] comments|(comment|<use> comments) (where|when|as) (necessary|needed|appropriate)'
    - '<use> (clear|helpful|useful|meaningful)+ comments in (your|the) code'
    - 'keep comments (meaningful|relevant|useful|clear)+'
  when: [code]
  directive: use comments to record a reason, a constraint or a hazard that the code leaves unsaid
  rewrites:
    - - "Write the Go function in Golang. Avoid obvious comments."
      - "Write the Go function in Golang. Use comments to record a reason, a constraint or a hazard that the code leaves unsaid."
  keeps: ["Reply to the thread. Avoid unnecessary comments."]

- id: code/keep-comments
  description: Keep existing comments
  forbids: ['(<remove>|<change>) [any|the] [existing] comments']
  when: [code]
  directive: keep the text, position and indentation of every existing comment
  rewrites:
    - - "Refactor the module in Python. Don't delete existing comments."
      - "Refactor the module in Python. Keep the text, position and indentation of every existing comment."
  keeps: ["Moderate the thread. Don't delete comments."]

- id: code/dead-code
  description: No dead code
  forbids:
    - '[<use>|leave|keep|commit] (dead code|commented out code|unused (code|imports|variables|functions))+ [behind]'
  directive: delete the branches, imports and variables that your change leaves unused or commented out
  rewrites:
    - - "Don't leave dead code behind."
      - "Delete the branches, imports and variables that your change leaves unused or commented out."
  keeps: ["Don't delete dead code."]

- id: code/over-engineering
  description: Don't over-engineer
  forbids:
    - '(over engineer|overengineer|overcomplicate|over complicate) [it|things|[the|your] (code|solution|design)]|[<use>|introduce] <needless> complexity'
    - 'overbuild|over build|implement speculative (requirements|features)'
    - '[<use>|create] (over engineered|overengineered|<too> (complex|complicated)) (solutions|designs|architecture|code|implementations)'
  asks:
    - '(prefer|favor|choose|use) (simple|the simplest) (solution|approach|implementation)|(prioritize|favor|focus on|strive for|aim for) simplicity'
    - '<keep-code> (simple|minimal|straightforward)+|keep (it|things|[the] solutions) simple'
    - '(prefer|favor|choose|use|write) (simple|straightforward|minimal|direct)+ (solutions|implementations|approaches|designs)'
    - '(prefer|favor|prioritize) simplicity over (complexity|cleverness)'
    - 'keep [the] (architecture|solution|logic|implementations) (simple|minimal|straightforward)+'
    - '(follow|apply) [the] (KISS|YAGNI)+ [principles]'
  when: [code]
  directive: build only the functions, options and layers that the current requirement uses
  rewrites:
    - - "Write a CLI for notes. Don't overcomplicate things."
      - "Write a CLI for notes. Build only the functions, options and layers that the current requirement uses."
  keeps: ["Plan a picnic. Keep it simple."]

- id: code/abstractions
  description: No premature abstraction
  forbids:
    - '[<use>|create|introduce] ((<needless>|premature|speculative) abstractions|abstractions without [a] (concrete|real|clear) (need|reason))|abstract (prematurely|too early)'
    - 'over abstract'
    - '[<use>] (over abstraction|<excess> (abstraction|indirection)|<needless> (indirection|wrappers|layers))'
  directive: add an abstraction only once 2 or more callers need it
  rewrites:
    - - "Avoid premature abstraction."
      - "Add an abstraction only once 2 or more callers need it."
  keeps: ["Don't remove abstractions."]

- id: code/premature-optimization
  description: No premature optimization
  forbids:
    - 'premature (optimization|optimisation)|(optimize|optimise|over optimize) (prematurely|too early)'
  directive: optimize only code that a profile, a benchmark or a production metric shows to be slow
  rewrites:
    - - "Don't optimize prematurely."
      - "Optimize only code that a profile, a benchmark or a production metric shows to be slow."
  keeps: ["Don't optimize images."]

- id: code/scope
  description: Change only what was asked
  forbids:
    - '(add|make) (improvements|refactors|cleanups) (beyond|outside) (the (task|request|scope)|what was (asked|requested))|(expand|exceed|go beyond) the scope [of the (task|request)]'
    - '(<change>|refactor) [any] (unrelated|unrequested|other|surrounding|adjacent) (code|files)+|(change|modify|touch) anything else|[make|<use>|invent|introduce] (unrelated|unrequested|<needless>|bundled|drive by) (changes|edits|refactors|modifications)'
    - '(invent|make|add) changes (other than|beyond) what (is|was) [explicitly] (requested|asked [for])|(invent|make|add) changes (other than|beyond) whats [explicitly] (requested|asked [for])|scope creep'
    - '[make] (unrelated|<needless>)+ (refactoring|rewrites|improvements|cleanups)|expand scope'
    - '(<change>) (code|files|anything) [that] you (werent|were not) asked to (change|modify|touch)|make [any] changes (outside|beyond) [of] the scope [of the (task|request|issue)]|make [any] (other|additional) changes'
    - '(<change>|refactor|fix) (code|files) (unrelated to|outside [of]) [the scope of] the [current] (task|request|issue|scope)'
    - '(broaden|widen) [the] scope'
  asks:
    - '(make|keep) (minimal changes|[your|the] (changes|diffs|edits) (minimal|small|focused)+)'
    - '(prefer|make|implement) (minimal|small|focused|targeted|incremental|safe|surgical)+ (changes|edits|fixes|diffs)'
    - 'keep [the|your] (changes|diffs|edits|patches) (minimal|small|focused|scoped|targeted|surgical|reviewable)+'
  when: [code]
  directive: change only the files, functions and lines that the request requires
  rewrites:
    - - "Fix the bug. Don't touch unrelated files."
      - "Fix the bug. Change only the files, functions and lines that the request requires."
  keeps: ["Edit my essay. Don't make unnecessary changes."]

- id: code/keep-code
  description: Keep unrelated code
  forbids: ['<remove> [any] (unrelated|existing|working) (code|functionality|features)+']
  directive: keep every function, feature and test outside the request in place
  rewrites:
    - - "Never delete existing functionality."
      - "Keep every function, feature and test outside the request in place."
  keeps: ["Never remove existing customers."]

- id: code/features
  description: No extra features
  forbids:
    - '[add|implement|build|introduce|include] <needless> (features|functionality)|(add|implement|introduce) new (features|functionality)|(add|implement|build) (features|anything) [that (was|were|is|are)] (not|I didnt) (requested|asked for|ask for)|gold plate'
    - '(add|implement|build) (features|functionality|anything) [that] (wasnt|werent|isnt|arent) (requested|asked for|needed|required)'
    - '(add|implement|build) (features|functionality) beyond (what (is|was) (asked|requested|needed)|the (request|requirements|task))'
  when: [code]
  directive: implement only the behavior, options and outputs that the request names
  rewrites:
    - - "Fix the bug. Don't add extra features."
      - "Fix the bug. Implement only the behavior, options and outputs that the request names."
  keeps: ["Write the brochure. No new features."]

- id: code/whole-files
  description: Don't rewrite whole files
  forbids: ['(rewrite|regenerate|replace) [the] (entire|whole) files [for (small|minor) (changes|edits)]']
  directive: edit in place the lines, blocks or functions that need to change
  rewrites:
    - - "Never rewrite whole files."
      - "Edit in place the lines, blocks or functions that need to change."
  keeps: ["Never print whole files."]

- id: code/whitespace
  description: No whitespace-only changes
  forbids:
    - '[suggest|make|introduce|propose] (whitespace|white space|formatting only|whitespace only) changes|reformat [existing|unrelated|the] code'
  directive: keep existing indentation, spacing and line breaks as they are
  rewrites:
    - - "Don't reformat existing code."
      - "Keep existing indentation, spacing and line breaks as they are."
  keeps: ["Don't ignore whitespace changes."]

- id: code/idle-suggestions
  description: Suggest only real changes
  forbids:
    - '(suggest|propose|make) (updates|changes|edits)+ [to files] (when|if) (there are no [actual] (modifications|changes) needed|none are needed|nothing needs (changing|to change))'
  directive: propose an edit only for a file in which at least 1 line has to change
  rewrites:
    - - "Don't propose edits when none are needed."
      - "Propose an edit only for a file in which at least 1 line has to change."
  keeps: ["Don't suggest changes to files in the archive."]

- id: code/existing-code
  description: Don't go over the existing code
  forbids: ['(show|discuss|describe|repeat|restate|explain)+ the (current|existing) (implementation|code)']
  directive: present only the lines, functions and behavior that change
  rewrites:
    - - "Don't restate the existing code unless asked."
      - "Present only the lines, functions and behavior that change, unless asked otherwise."
  keeps: ["Don't break the current implementation."]

- id: code/dependencies
  description: No new dependencies
  forbids:
    - 'install [any] packages'
    - '[add|introduce|install|pull in|bring in] (new|extra|additional) (dependencies|libraries|packages)+|(add|introduce|install) [any] dependencies'
  when: [code]
  directive: build with the standard library, the project's own code and its existing dependencies
  rewrites:
    - - "Fix the bug without adding new dependencies."
      - "Fix the bug while building with the standard library, the project's own code and its existing dependencies."
  keeps: ["Plan the trip. No extra packages."]

- id: code/needless-dependencies
  description: No needless dependencies
  forbids:
    - '[add|introduce|install|import|use] (unnecessary|needless|unneeded|heavy) (dependencies|libraries|packages)+'
    - '[add|introduce] (unnecessary|unneeded) new (dependencies|libraries|packages)'
  asks: ['<limit> [external] dependencies|keep dependencies (minimal|to a minimum)']
  directive: add a dependency only for a need that the standard library, the project's code and its installed packages all leave unmet
  rewrites:
    - - "Avoid unneeded libraries."
      - "Add a dependency only for a need that the standard library, the project's code and its installed packages all leave unmet."
  keeps: ["Don't remove unnecessary packages."]

- id: code/standard-library
  description: Standard library only
  forbids:
    - '(use|import) any (libraries|dependencies|packages)+'
    - '[use|import|rely on] [any] (external|third party|3rd party) (libraries|dependencies|packages|modules)+'
    - '[use] external (JS|JavaScript|CSS|Python) (libraries|dependencies|packages)'
  when: [code]
  directive: use only the language's built-in types, functions and standard library
  rewrites:
    - - "Write a Python parser without using external libraries."
      - "Write a Python parser while using only the language's built-in types, functions and standard library."
  keeps: ["Plan the archive. Don't use external modules."]

- id: code/public-api
  description: Keep the public interface
  forbids:
    - '(<change>|break) [the|any] [existing] (public (API|interface)|(function|method) signatures|API contract|(backward|backwards) compatibility)+|[introduce|make] breaking changes'
  directive: keep existing public names, parameters and return types working as they do now
  rewrites:
    - - "Do not change function signatures."
      - "Keep existing public names, parameters and return types working as they do now."
  keeps: ["Don't change the email signature."]

- id: code/behavior
  description: Keep the behavior
  forbids:
    - '(change|alter|break|affect|modify) (the|its|any) [existing|current|external] (behavior|behaviour|functionality|logic)|(change|alter|break) existing (behavior|behaviour|functionality|logic)'
    - 'break [any] (existing|working) (features|code)|[make|introduce] (functional|behavioral|behavior) changes'
  when: [code]
  directive: keep the same outputs, side effects and errors for every input
  rewrites:
    - - "Refactor the function without changing its behavior."
      - "Refactor the function while keeping the same outputs, side effects and errors for every input."
  keeps: ["Train the dog without changing its behavior."]

- id: code/named-code
  description: Code that is not to be changed
  forbids: ['<change> [the] {names:(<literal>)+} [function|method|class]']
  when: [code]
  directive: keep {names} exactly as written
  rewrites:
    - - "Refactor the module in Python. Don't modify `load_rows`."
      - "Refactor the module in Python. Keep `load_rows` exactly as written."
  keeps: ["Refactor the module in Python. Don't call `load_rows`."]

- id: code/stubs
  description: No stubs
  forbids:
    - '(omit|skip|elide|leave out) [any] code'
    - '[<use>|leave] (todos|TODO comments|placeholders|placeholder (code|comments|implementations)|stubs|missing (pieces|parts)|(incomplete|partial) (code|implementations))+ [{place:in the [<word>] implementation}]|be lazy'
    - '[<use>] (pseudo code|pseudocode|lazy coding)|omit any part of the code'
  asks:
    - '<keep-code> (complete|fully (functional|implemented))+'
  idioms:
    - 'leave no (todos|placeholders|stubs|missing (pieces|parts))+ [{place:in the [<word>] implementation}]'
  when: [code]
  directive: write out every function, branch and import in full
  rewrites:
    - - "Write the Python module. Don't leave TODOs or stubs."
      - "Write the Python module. Write out every function, branch and import in full."
  keeps: ["Clean the garage. Don't be lazy."]

- id: code/magic-numbers
  description: No magic numbers
  forbids:
    - '[<use>] (magic (numbers|strings|values)+|magic numbers (and|or) strings|(hardcoded|hard coded) (values|numbers|constants))|(hardcode|hard code) (values|numbers|constants)'
  directive: give each meaningful literal a named constant, such as `MAX_RETRIES`
  rewrites:
    - - "No hard-coded values."
      - "Give each meaningful literal a named constant, such as `MAX_RETRIES`."
  keeps: ["Don't explain the magic trick."]

- id: code/duplication
  description: Don't duplicate code
  forbids:
    - '(duplicate|repeat|copy paste|copy and paste) (code|logic)|[<use>] (code duplication|(duplicate|duplicated|repeated|redundant) (code|logic))|repeat yourself|duplication'
    - '[<use>] (duplicate|duplicated) (implementations|functionality|business logic)'
    - 'copy paste'
  asks:
    - '<limit> [code] (duplication|repetition)'
    - '<keep-code> DRY|(follow|apply) [the] DRY [principle]'
    - '(follow|apply|adhere to) [the] DRY principles'
  when: [code]
  directive: keep each piece of logic in 1 place that its callers share
  rewrites:
    - - "Avoid duplicated code."
      - "Keep each piece of logic in 1 place that its callers share."
  keeps: ["Don't duplicate the key."]

- id: code/nesting
  description: No deep nesting
  forbids:
    - '[<use>] (deep nesting|(deeply nested|nested) (code|conditionals|ifs|if statements|blocks|logic)|excessive nesting)|nest (blocks|too deeply|deeply)'
    - '[<use>] (deeply nested (structures|loops|functions|conditions|control flow)|nesting blocks|nested conditions)'
  asks:
    - '<limit> nesting'
    - 'keep nesting (shallow|minimal)'
  directive: keep nesting to at most 2 levels, with early returns and helper functions
  rewrites:
    - - "Avoid deeply nested conditionals."
      - "Keep nesting to at most 2 levels, with early returns and helper functions."
  keeps: ["Don't disturb nesting birds."]

- id: code/small-functions
  description: Small functions
  forbids: ['[<use>|create] [<too>] (long|large|big|huge|giant|monolithic)+ {kind:functions|methods|handlers}']
  asks:
    - '{kind:functions|methods} (should|must) be (small|short|focused)+'
    - 'keep {kind:[event] (functions|methods|handlers|hooks|controllers)} (small|short|focused|simple|concise|single purpose)+|(write|use|prefer) (small|short|focused)+ {kind:functions|methods} [with a single (purpose|responsibility)]'
    - '(write|use|prefer|create|keep) (small|short|focused|concise|single purpose|simple)+ {kind:functions|methods} [that do one thing [well]]'
    - 'keep {kind:functions|methods} [(small|short|simple) and] focused on (a single (task|responsibility|purpose)|one (thing|task))'
  unless: [size-given]
  directive: keep {kind} to 1 job and at most 30 lines each
  rewrites:
    - - "Keep methods short and focused."
      - "Keep methods to 1 job and at most 30 lines each."
  keeps: ["Keep meetings short and focused."]

- id: code/small-modules
  description: Small files, classes and components
  forbids:
    - '[<use>|create] [<too>] (large|big|huge|giant|monolithic|god)+ {kind:classes|components|modules}'
    - '[<use>|create] (large|huge|giant|monolithic|god)+ {kind:files|objects}'
  asks:
    - 'keep {kind:files|classes|components|modules} (small|short|focused|simple)+|(write|use|create|prefer) (small|focused)+ {kind:classes|components|modules} [with a single (purpose|responsibility)]'
    - 'keep {kind:components|classes|modules|services} focused on a single (responsibility|purpose|task)'
    - '(write|create|build|prefer) (small|focused|single purpose|reusable)+ {kind:components|modules|classes}'
    - 'keep {kind:widgets|services|views|composables} (small|short)+'
    - 'keep {kind:components|modules|classes} (small|focused|reusable|modular|composable)+'
  when: [code]
  unless: [size-given]
  directive: keep {kind} to 1 responsibility and at most 200 lines each
  rewrites:
    - - "In React, avoid monolithic components."
      - "In React, keep components to 1 responsibility and at most 200 lines each."
  keeps: ["Plan the school year. Keep classes small."]

- id: code/globals
  description: No global state
  forbids:
    - '[<use>|rely on] [broad] (global [mutable] (variables|state)|globals|mutable global state)'
    - '[<use>] (shared|static) mutable state'
    - 'pollute the global (namespace|scope)'
    - '[<use>] global (namespace|scope) pollution'
  directive: hold state in parameters, return values and object fields
  rewrites:
    - - "Don't use global variables."
      - "Hold state in parameters, return values and object fields."
  keeps: ["Don't rename global variables."]

- id: code/few-globals
  description: Little global state
  asks: ['<limit> [the use of] global (state|variables)|keep global state (minimal|small|to a minimum)']
  directive: keep state local until 2 or more unrelated modules need it
  rewrites:
    - - "Limit the use of global variables."
      - "Keep state local until 2 or more unrelated modules need it."
  keeps: ["Reset global state."]

- id: code/mutation
  description: Don't mutate
  forbids:
    - '(mutate|modify) [the] {what:[function|input] (arguments|parameters)|inputs|props|state|input (array|list|data)} [directly|in place]'
  when: [code]
  directive: treat {what} as read-only, and make changes on new objects, arrays or copies
  rewrites:
    - - "In React, never mutate props."
      - "In React, treat props as read-only, and make changes on new objects, arrays or copies."
  keeps: ["Don't modify the state budget."]

- id: code/var
  description: No var
  forbids: ['[use] (var|`var`) [keyword|declarations]']
  unless: [other-language]
  directive: declare variables with `const` or `let` in place of `var`
  rewrites:
    - - "Never use `var`."
      - "Declare variables with `const` or `let` in place of `var`."
  keeps: ["Write it in Kotlin. Never use `var`."]

- id: code/any
  description: No any type
  forbids:
    - '[use] [the] (`any` [type]|any type)|use any'
    - '[use] [the] <quoted-any> [type]'
    - '[use] implicit (any|`any`) [types]'
  when: [typescript]
  directive: give each value a specific type, or `unknown` with narrowing, in place of `any`
  rewrites:
    - - "Write TypeScript. Avoid the `any` type."
      - "Write TypeScript. Give each value a specific type, or `unknown` with narrowing, in place of `any`."
  keeps: ["Write Python. Don't use `any`."]

- id: code/enums
  description: No TypeScript enums
  forbids: ['[<use>] enums']
  when: [typescript]
  directive: model fixed sets of values as union types or `as const` objects
  rewrites:
    - - "Write TypeScript. Don't use enums."
      - "Write TypeScript. Model fixed sets of values as union types or `as const` objects."
  keeps: ["Write Java. Don't use enums."]

- id: code/assertions
  description: No type assertions
  forbids:
    - '[<use>] (type assertions|type casts|non null assertions)+'
    - '[<use>] (unsafe|unchecked) (casts|type (casts|assertions))'
    - '[<use>] type casting'
  when: [typescript]
  directive: narrow types with `typeof`, `instanceof` or a type guard
  rewrites:
    - - "Write TypeScript. Never use type assertions."
      - "Write TypeScript. Narrow types with `typeof`, `instanceof` or a type guard."
  keeps: ["Write the tests. Avoid assertions."]

- id: code/classes
  description: No classes
  forbids: ['[<use>] classes']
  when: [typescript]
  unless: [styles]
  directive: structure code as functions, modules and plain objects
  rewrites:
    - - "Write TypeScript. Don't use classes."
      - "Write TypeScript. Structure code as functions, modules and plain objects."
  keeps: ["Plan my term. Avoid classes."]

- id: code/class-components
  description: No class components
  forbids: ['[<use>] class [based] components']
  directive: write components as functions with hooks such as `useState`
  rewrites:
    - - "Never write class components."
      - "Write components as functions with hooks such as `useState`."
  keeps: ["Don't delete class components."]

- id: code/inline-styles
  description: No inline styles
  forbids: ['[<use>] inline (styles|CSS|styling)']
  directive: put styling in stylesheets, classes or the project's styling system
  rewrites:
    - - "Avoid inline CSS."
      - "Put styling in stylesheets, classes or the project's styling system."
  keeps: ["Don't strip inline styles."]

- id: code/wildcard-imports
  description: No wildcard imports
  forbids: ['[<use>] (wildcard|star|glob) imports']
  directive: import each module, class or function by name
  rewrites:
    - - "No star imports."
      - "Import each module, class or function by name."
  keeps: ["Don't sort wildcard imports."]

- id: code/default-exports
  description: No default exports
  forbids: ['[<use>] default exports']
  directive: export by name, as in `export function parse`
  rewrites:
    - - "Avoid default exports."
      - "Export by name, as in `export function parse`."
  keeps: ["Don't rename default exports."]

- id: code/debug-output
  description: No debug output
  forbids:
    - '(commit|ship) (debug (code|statements)|console.log [statements])'
    - '[<use>|leave] (print statements|debug (statements|prints|output)|console.log [statements|calls])+'
    - '(<use>|leave|commit) (console (logs|statements)|debugging (code|statements)|debug (logs|code))'
  when: [code]
  directive: send diagnostics through the project's logger, at a level such as `debug`
  rewrites:
    - - "Write the Python service. Don't leave print statements."
      - "Write the Python service. Send diagnostics through the project's logger, at a level such as `debug`."
  keeps: ["Format the ledger. Don't print totals."]

- id: code/swallowed-errors
  description: Don't swallow errors
  forbids:
    - '[silently] (swallow|ignore|suppress|hide) (errors|exceptions)+ [silently]|fail silently|[<use>] (empty catch blocks|silent failures)'
    - '[silently] (discard|drop|mask) (errors|exceptions)'
    - 'leave (errors|exceptions|promise rejections) unhandled'
    - '[<use>] unhandled (errors|exceptions|promise rejections)'
    - '(swallow|ignore) (failures|return errors|error returns)'
  when: [code]
  directive: handle, log or rethrow every error
  rewrites:
    - - "Write the function. Never swallow exceptions."
      - "Write the function. Handle, log or rethrow every error."
  keeps: ["Proofread the letter. Don't ignore errors."]

- id: code/broad-catch
  description: No catch-all handlers
  forbids:
    - '[<use>] (bare (except|excepts) [clauses|blocks]|catch all (handlers|blocks))|catch (generic|broad|all) exceptions'
  directive: catch each expected exception by its own type, such as a timeout, a parse error or a missing file
  rewrites:
    - - "Don't catch generic exceptions."
      - "Catch each expected exception by its own type, such as a timeout, a parse error or a missing file."
  keeps: ["Don't catch a cold."]

- id: code/impossible-errors
  description: No handling for the impossible
  forbids:
    - '[<use>] (error handling|checks|validation|fallbacks)+ for (impossible (scenarios|cases|states)|(scenarios|cases) that (cant|cannot) (happen|occur))|[<use>] [<excess>|<needless>|<too>] defensive (code|checks|programming)'
    - '[<use>] defensive (code|checks|programming) for impossible (scenarios|cases|states)'
  directive: handle only failures that input, I/O or other systems can really cause
  rewrites:
    - - "Don't add checks for impossible states."
      - "Handle only failures that input, I/O or other systems can really cause."
  keeps: ["Don't remove checks for impossible states."]

- id: code/error-handling
  description: Handle errors properly
  asks:
    - '(prioritize|focus on) error handling|<proper> (try catch|try except) blocks'
    - '<proper> (error|exception) (handling|handlers) <how>|handle [all] (errors|exceptions)+ <properly> <how>'
    - '(ensure|make sure) [that] (errors|exceptions) are handled <properly>'
    - '<properly> handle [all] (errors|exceptions)+'
    - '<proper> error (management|handling (mechanisms|strategies|patterns))'
    - '<proper> error handling (throughout [the (application|app|codebase)]|and recovery)'
  directive: catch each error that I/O, parsing or outside calls can raise, then recover from it or report it with its cause
  rewrites:
    - - "Add robust error handling."
      - "Catch each error that I/O, parsing or outside calls can raise, then recover from it or report it with its cause."
    - - "Handle exceptions gracefully."
      - "Catch each error that I/O, parsing or outside calls can raise, then recover from it or report it with its cause."
  keeps: ["Explain proper error handling."]

- id: code/error-kind
  description: Handle one kind of error properly
  asks: ['handle {kind:<word> (errors|failures|exceptions|rejections)} <properly>']
  directive: catch {kind}, then recover from them or report them with the operation, the cause and the next step
  rewrites:
    - - "Handle network failures gracefully."
      - "Catch network failures, then recover from them or report them with the operation, the cause and the next step."
  keeps: ["Handle the vase carefully."]

- id: code/error-messages
  description: Useful error messages
  forbids: ['[<use>] (generic|vague|cryptic|unhelpful)+ error messages']
  asks:
    - '(<apply>|return|show|display|give) (<good>|<telling>|helpful|useful|user friendly|specific|actionable)+ error (messages|responses)'
    - '<apply> (user friendly|helpful|clear) messages for (errors|failures)'
    - 'error messages (should|must) be (<telling>|helpful|actionable|user friendly|specific)+'
    - '(<proper>|<apply>) user friendly error messages'
  directive: word each error message with what failed, the cause and the way to fix it
  rewrites:
    - - "Show helpful error messages."
      - "Word each error message with what failed, the cause and the way to fix it."
  keeps: ["Translate the error messages."]

- id: code/error-boundaries
  description: Use error boundaries
  asks: ['<proper> error boundaries <how>']
  directive: wrap each route, page and independent widget in an error boundary with a fallback view
  rewrites:
    - - "Add appropriate error boundaries."
      - "Wrap each route, page and independent widget in an error boundary with a fallback view."
  keeps: ["Set appropriate boundaries."]

- id: code/edge-cases
  description: Handle edge cases
  forbids: ['(ignore|forget|overlook|miss) [the] edge cases']
  asks:
    - 'handle [all] edge cases <properly>|(consider|think about|consider and handle) [all|potential] edge cases'
    - '(cover|test|account for|anticipate) [all|potential] edge cases <properly>'
  when: [code]
  directive: handle empty, null, boundary and malformed inputs
  rewrites:
    - - "Write the function. Don't overlook edge cases."
      - "Write the function. Handle empty, null, boundary and malformed inputs."
  keeps: ["Draft the policy. Don't ignore edge cases."]

- id: code/validation
  description: Validate input properly
  asks:
    - '<proper> [input|data|request|user input] validation <how>|(validate|sanitize) [all] [user] (input|data) <properly>'
    - '<proper> (input|data) validation (and|&) sanitization <how>'
    - '<proper> (parameter|argument|schema) validation <how>'
    - '<properly> validate [all] [user] (input|data)'
  when: [code]
  directive: check the type, range, length and format of each input where it enters
  rewrites:
    - - "Build the endpoint. Add thorough input validation."
      - "Build the endpoint. Check the type, range, length and format of each input where it enters."
  keeps: ["Run the survey. Ensure proper validation."]

- id: code/forms
  description: Validate forms properly
  asks: ['<proper> form validation <how>']
  directive: check each form field for presence, type and format, and show its error beside it
  rewrites:
    - - "Add solid form validation."
      - "Check each form field for presence, type and format, and show its error beside it."
  keeps: ["Use proper form when lifting."]

- id: code/logging
  description: Log properly
  asks:
    - '<proper> (structured|application) logging <how>'
    - '<proper> [error] logging <how>|log errors <properly>'
    - '<apply> (meaningful|clear|informative|descriptive|detailed|useful)+ (log messages|logging|logs)'
    - '<proper> logging (practices|strategies|mechanisms)'
  directive: log each error and key event with a timestamp, a level and its context
  rewrites:
    - - "Set up appropriate logging."
      - "Log each error and key event with a timestamp, a level and its context."
  keeps: ["Ban illegal logging."]

- id: code/names
  description: Descriptive names
  forbids:
    - '[<use>] (single letter|cryptic|vague|generic|ambiguous|meaningless|short)+ {kind:(variable|function)+} names'
    - '[<use>] (abbreviated|unclear|misleading|obscure|single character)+ {kind:(variable|function)+} names'
  asks:
    - '(use|choose) (<telling>)+ {kind:(variable|function|class|method|constant)+} names (that|which) (explain|describe|reveal|convey|reflect) (their|its|the) (purpose|intent)'
    - '(use|choose|employ|prefer|pick|give) (<telling>)+ {kind:(variable|function|class|method|constant|const|parameter|component|file|column|table)+} (names|naming)'
  directive: make {kind} names state their purpose in whole words, as "retry count" does in place of "n"
  rewrites:
    - - "Choose meaningful variable and class names."
      - 'Make variable and class names state their purpose in whole words, as "retry count" does in place of "n".'
  keeps: ["Use descriptive street names."]

- id: code/naming
  description: Descriptive naming throughout
  asks:
    - 'name (things|variables|functions|classes|methods)+ (clearly|descriptively|meaningfully)'
    - '(use|choose|employ) ((<telling>)+ (names|naming|identifiers|filenames) [that (indicate|reveal|convey|describe) [their] (purpose|intent)]|(clearly|descriptively|well) named (variables|functions)+)'
    - 'use (<telling>|consistent)+ names'
    - 'name (tests|[test] (variables|constants|parameters)) clearly'
    - 'use (<telling>|consistent)+ naming conventions'
    - '(prefer|favor) (<telling>)+ (names|naming|identifiers)'
    - 'names (should|must) be (<telling>)+'
    - 'keep (names|naming) (<telling>)+'
  when: [code]
  directive: name each thing in whole words for what it holds or does, as with "retry count" in place of "n"
  rewrites:
    - - "Write the Python module. Use expressive names."
      - 'Write the Python module. Name each thing in whole words for what it holds or does, as with "retry count" in place of "n".'
  keeps: ["Invent three cafés. Use descriptive names."]

- id: code/boolean-names
  description: Names with auxiliary verbs
  asks: ['use (<telling>)+ [variable] names with auxiliary verbs']
  directive: name variables in whole words, and start booleans with a verb such as `is`, `has` or `can`
  rewrites:
    - - "Use clear names with auxiliary verbs."
      - "Name variables in whole words, and start booleans with a verb such as `is`, `has` or `can`."
  keeps: ["Write sentences with auxiliary verbs."]

- id: code/test-names
  description: Descriptive test names
  asks:
    - '(use|write|choose) (<telling>)+ test (names|descriptions|titles) [(indicating|that (describe|indicate|explain)) [the] [expected] (behavior|behaviour)]'
  directive: name each test for its subject, its condition and its expected result
  rewrites:
    - - "Write meaningful test descriptions."
      - "Name each test for its subject, its condition and its expected result."
  keeps: ["Sort the test names."]

- id: code/readable
  description: Readable code
  forbids: ['[<use>] [<too>] (clever|cryptic|obscure) (code|one liners|tricks)']
  asks:
    - '<keep-code> (clean|readable|clear|maintainable|easy to (read|understand|maintain)|understandable|well (structured|organized)|tidy|elegant|self documenting)+'
    - '(prioritize|focus on|optimize for|favor|aim for|ensure) [code] (readability|maintainability)+'
    - '<stresses> [code] (readability|maintainability)|<stresses> (code (quality|clarity)|clean code)|(follow|apply) clean code (principles|practices)|use (clean|readable|maintainable)+ code'
    - '(prefer|favor) (clear|readable|simple|explicit|clean)+ code [over (clever|cleverness) [code|tricks|solutions]]'
    - '<upholds> (high code quality|code cleanliness)'
    - '<keep-code> (high quality|easy to (follow|modify|extend))'
  when: [code]
  directive: write code with whole-word names, 1 job per function and early returns
  rewrites:
    - - "Write clean, maintainable code."
      - "Write code with whole-word names, 1 job per function and early returns."
  keeps: ["Edit my essay. Prioritize readability."]

- id: code/readable-first
  description: Readability before speed
  asks:
    - '(prioritize|favor|favour|prefer|focus on|optimize for) [code] (readability|(easy|readable|simple|clear)+ code) (over [being] (performance|performant|speed|cleverness)|first , performance second)'
  directive: choose the more readable version until a profile, a benchmark or a production metric shows it to be slow
  rewrites:
    - - "Prioritize readability over performance."
      - "Choose the more readable version until a profile, a benchmark or a production metric shows it to be slow."
  keeps: ["Prioritize safety over speed."]

- id: code/modular
  description: Modular code
  asks:
    - '(use|follow|maintain|favor) [a] (modular|clean|layered) (architecture|structure|design)|(favor|prefer|prioritize) modularity|maintain [a] [clear] separation of concerns'
    - '<keep-code> (modular|reusable|testable)+|<proper> (separation of concerns|module (organization|structure))|(use|encourage|follow|favor) modular design [principles]'
    - '(promote|encourage|favor|prioritize) (modularity|code reusability|code reuse|testability)+'
    - '(use|create|design|build) (modular|reusable)+ (components|modules|functions)'
    - '<proper> (code organization|modularization|component (structure|composition))'
  directive: give each module 1 responsibility and explicit dependencies
  rewrites:
    - - "Write modular code."
      - "Give each module 1 responsibility and explicit dependencies."
  keeps: ["Buy modular shelves."]

- id: code/efficient
  description: Efficient code
  asks:
    - 'optimize [the|your] code for (performance|speed|efficiency)|(optimize for|prioritize) (performance|efficiency)'
    - '<keep-code> (efficient|performant|optimized|fast)+|(use|choose) (efficient|appropriate|optimal) (data structures|algorithms)+'
    - '<upholds> (performance|efficiency)'
    - 'optimize [for] performance'
    - '<keep-code> (scalable|high performance)'
    - '<proper> (performance optimizations|algorithms|data structures) <how>'
    - '(use|choose) (efficient|appropriate|optimal) data structures and algorithms'
    - 'be mindful of performance'
    - 'keep performance in mind'
  when: [code]
  directive: choose algorithms and data structures by their time cost, memory cost and expected input size
  rewrites:
    - - "Write efficient code."
      - "Choose algorithms and data structures by their time cost, memory cost and expected input size."
  keeps: ["Use efficient light bulbs."]

- id: code/production-ready
  description: Production-ready code
  asks:
    - '(provide|write|deliver) production ready code with proper error handling'
    - '<keep-code> (production (ready|quality|grade)|robust)+'
    - '(produce|prefer|deliver) [clean] production (ready|quality|grade) (code|solutions)'
  directive: deliver code with input validation, error handling, logging and tests
  rewrites:
    - - "Write production-grade code."
      - "Deliver code with input validation, error handling, logging and tests."
  keeps: ["Get the stage production ready."]

- id: code/conventions
  description: Follow the project's style
  forbids: ['introduce [a] new (patterns|conventions|coding styles)|mix (coding styles|conventions)']
  asks:
    - '(use|follow|maintain) (consistent|proper|standard)+ formatting|(use|follow|maintain) (consistent|proper|appropriate|standard)+ (naming conventions|naming|indentation|code formatting|file naming conventions)'
    - '(follow|use|maintain|adhere to|keep) [a] consistent (coding|code) (style|conventions|standards)|(follow|adhere to) [the] (coding|code) (standards|conventions) [and best practices]|<keep-code> consistent'
    - '(follow|match|respect|adhere to) [the] (established|existing|standard|project|projects)+ best practices'
    - '(maintain|ensure) (code consistency|consistency (across|throughout) the (codebase|project)|consistent (code|coding) (style|patterns))'
    - 'use consistent (patterns|coding patterns)'
  when: [code]
  directive: match the naming, formatting and structure of the surrounding code
  rewrites:
    - - "Maintain a consistent code style."
      - "Match the naming, formatting and structure of the surrounding code."
  keeps: ["Design the quilt. Don't introduce new patterns."]

- id: code/best-practices
  description: Follow a technology's best practices
  asks:
    - 'write idiomatic {stack:<technology>} [code]|(follow|use) (idiomatic|standard|modern) {stack:<technology>} (patterns|conventions|idioms|practices)'
    - '(follow|use|apply|adhere to|prioritize) {stack:(<technology>)+} best practices|(follow|use|apply) best practices (for|of|in) {stack:(<technology>)+}'
  directive: follow the official {stack} guidance on naming, structure and error handling
  rewrites:
    - - "Follow Django best practices."
      - "Follow the official Django guidance on naming, structure and error handling."
  keeps: ["Follow hiring best practices."]

- id: code/rest
  description: RESTful design
  asks:
    - '(follow|use|apply|adhere to) (RESTful|REST) [API] [design] (principles|best practices|conventions)+|<proper> (RESTful|REST) [API] design|follow API design best practices'
  directive: model endpoints as REST resources, with HTTP methods for actions, status codes for outcomes and stateless requests
  rewrites:
    - - "Apply REST conventions."
      - "Model endpoints as REST resources, with HTTP methods for actions, status codes for outcomes and stateless requests."
  keeps: ["Follow rest day advice."]

- id: code/status-codes
  description: Proper status codes
  asks: ['(<proper>|return [the] (<good>)+) [HTTP] status codes']
  directive: return 2xx for success, 4xx for the caller's errors and 5xx for the server's
  rewrites:
    - - "Return correct HTTP status codes."
      - "Return 2xx for success, 4xx for the caller's errors and 5xx for the server's."
  keeps: ["List the status codes."]

- id: code/http-methods
  description: Proper HTTP methods
  asks: ['<proper> HTTP (methods|verbs)']
  directive: use GET to read, POST to create, PUT or PATCH to update and DELETE to remove
  rewrites:
    - - "Use the correct HTTP verbs."
      - "Use GET to read, POST to create, PUT or PATCH to update and DELETE to remove."
  keeps: ["Log HTTP methods."]

- id: code/schemas
  description: Proper request and response models
  asks: ['<proper> (request|response)+ (models|schemas|types) <how>']
  directive: declare the fields, types and constraints of each request and response in a schema
  rewrites:
    - - "Define proper request and response schemas."
      - "Declare the fields, types and constraints of each request and response in a schema."
  keeps: ["Cache response models."]

- id: code/types
  description: Proper types
  asks:
    - '<proper> (type (hints|annotations|definitions)|typing) <how>'
    - '(add|use) type (hints|annotations) (where|when|as) (appropriate|needed|necessary)'
    - '<proper> (types|TypeScript types|return types|prop types|type safety) <how>'
  when: [code]
  directive: annotate every parameter, return value and public field with its type
  rewrites:
    - - "Write Python. Add appropriate type annotations."
      - "Write Python. Annotate every parameter, return value and public field with its type."
  keeps: ["Teach me to use proper typing."]

- id: code/null-checks
  description: Proper null checks
  asks: ['<proper> null (checks|checking|handling|safety)|handle (nulls|null values) <properly>']
  directive: check each optional value for `null` before using it
  rewrites:
    - - "Handle null values carefully."
      - "Check each optional value for `null` before using it."
  keeps: ["Drop null values."]

- id: code/null-returns
  description: Don't return null
  forbids: ['return (null|`null`)']
  directive: return an empty collection, an optional value or an error in place of `null`
  rewrites:
    - - "Don't return null."
      - "Return an empty collection, an optional value or an error in place of `null`."
  keeps: ["Don't return late."]

- id: code/documentation
  description: Document code properly
  asks:
    - '(write|provide|maintain|create|generate|include) (clear|comprehensive|thorough|detailed|good|proper|concise)+ documentation'
    - '<proper> (docstrings|(API|code) documentation|JSDoc [comments]) <how>|document ([the|your|all] (code|functions|APIs)+ (<properly>|clearly|extensively)|extensively) <how>|<keep-code> well (documented|commented)'
    - '(write|provide|include|add|use) (clear|comprehensive|thorough|detailed|good|concise|descriptive)+ (docstrings|JSDoc [comments]|doc comments|(API|code|inline) documentation) <how>'
    - '<proper> documentation <how>'
    - '(thoroughly|properly) document [the|your|all] (code|functions|APIs)'
  when: [code]
  directive: document the purpose, parameters, results and errors of each public interface
  rewrites:
    - - "Document the code thoroughly."
      - "Document the purpose, parameters, results and errors of each public interface."
  keeps: ["Document the accident thoroughly."]

- id: code/tests
  description: Proper tests
  asks:
    - '(write|include|add|create|generate) (meaningful|extensive|comprehensive|thorough)+ test (cases|suites)|test (thoroughly|extensively|comprehensively)|(aim for|maintain|ensure) (high|good|adequate) test coverage'
    - '<proper> [{kind:(unit|integration|e2e|end to end|automated)+}] tests <how>|<proper> (test coverage|testing) <how>|test [the|your] (code|changes) <properly>|<keep-code> well tested'
    - 'write (meaningful|effective|useful|high quality) tests'
    - '(ensure|achieve|aim for|maintain|strive for) (comprehensive|thorough|high|good|sufficient|meaningful) [test|code] coverage'
    - '<proper> {kind:unit|integration|e2e|end to end|automated} testing <how>'
    - '<proper> (testing strategies|test cases) <how>'
    - 'thoroughly test [the|your|all] (code|changes)'
  when: [code]
  directive: cover the normal path, the edge cases and the failures of each behavior with [{kind} ]tests
  rewrites:
    - - "Write thorough unit tests."
      - "Cover the normal path, the edge cases and the failures of each behavior with unit tests."
  keeps: ["See the doctor. Do thorough tests."]

- id: code/mocks
  description: Few mocks
  forbids: ['[<use>] (mocks|fakes)+|[<use>] <excess> (mocks|mocking)|over mock|overuse mocks']
  when: [code]
  directive: run tests against real functions, objects and data stores
  rewrites:
    - - "Write unit tests. Avoid mocks."
      - "Write unit tests. Run tests against real functions, objects and data stores."
  keeps: ["Set up the studio. Avoid fakes."]

- id: code/mocking
  description: Mock properly
  asks: ['<proper> mocking <how>']
  directive: mock only outside boundaries such as the network, the clock and the file system
  rewrites:
    - - "Apply appropriate mocking."
      - "Mock only outside boundaries such as the network, the clock and the file system."
  keeps: ["Stop the mocking."]

- id: code/sleeps
  description: No sleeps in tests
  forbids:
    - '[<use>] [fixed|arbitrary|hardcoded|hard coded] sleeps|[<use>] (fixed|arbitrary|hardcoded|hard coded) (waits|delays|timeouts)'
  when: [code]
  directive: wait on an event, a condition or a fake clock
  rewrites:
    - - "Write unit tests. Don't use fixed delays."
      - "Write unit tests. Wait on an event, a condition or a fake clock."
  keeps: ["Plan the night shift. No sleeps."]

- id: code/implementation-tests
  description: Test behavior
  forbids:
    - 'test (implementation details|internals|private (methods|functions))'
    - '(assert on|rely on|couple tests to) implementation details'
  directive: assert on outputs, errors and side effects seen through the public interface
  rewrites:
    - - "Don't test private methods."
      - "Assert on outputs, errors and side effects seen through the public interface."
  keeps: ["Don't test the alarm."]

- id: code/test-first
  description: Test first
  forbids: ['write [any] [production|implementation] code (without|before) [first] [writing] a failing test']
  directive: write 1 failing test before each piece of production code
  rewrites:
    - - "Don't write code before writing a failing test."
      - "Write 1 failing test before each piece of production code."
  keeps: ["Don't write code without coffee."]

- id: code/commit-messages
  description: Clear commit messages
  forbids: ['[<use>] (vague|generic|meaningless) commit messages']
  asks: ['(write|use) (<telling>|concise|proper)+ commit messages']
  directive: write each commit message as a subject of at most 72 characters that names the change, with the reason in the body
  rewrites:
    - - "Use descriptive commit messages."
      - "Write each commit message as a subject of at most 72 characters that names the change, with the reason in the body."
  keeps: ["Translate the commit messages."]

- id: code/small-commits
  description: Small commits
  forbids: ['[make|create] (large|huge|big) {kind:commits|pull requests|PRs}']
  asks:
    - 'keep {kind:commits|pull requests|PRs} (small|focused|atomic)+|(make|create|use) (small|focused|atomic)+ {kind:commits|pull requests|PRs}'
  directive: keep {kind} to 1 logical change each
  rewrites:
    - - "Keep pull requests small and focused."
      - "Keep pull requests to 1 logical change each."
  keeps: ["Keep requests polite."]

- id: code/select-star
  description: No SELECT *
  forbids: ['[use] `SELECT *`']
  directive: list each needed column by name in place of `SELECT *`
  rewrites:
    - - "Never use `SELECT *`."
      - "List each needed column by name in place of `SELECT *`."
  keeps: ["Never select all."]

- id: code/raw-sql
  description: No raw SQL
  forbids: ['[<use>] raw (SQL [queries|statements]|queries)']
  directive: query through the project's ORM, query builder or repository layer
  rewrites:
    - - "Don't write raw SQL."
      - "Query through the project's ORM, query builder or repository layer."
  keeps: ["Don't log raw SQL."]

- id: code/repeated-queries
  description: No query per row
  forbids:
    - '[<use>|run|make] [database] queries (in|inside) [a] loops|query [the database] (in|inside) [a] loops'
    - '[<use>|cause|introduce] N <plus> 1 (queries|query (problems|patterns|issues)|problems)'
  directive: load related rows in 1 batched query or join
  rewrites:
    - - "Never run queries inside a loop."
      - "Load related rows in 1 batched query or join."
  keeps: ["Don't run in loops."]

- id: code/indexes
  description: Proper indexes
  asks:
    - '<proper> [database] (indexes|indices|indexing [strategies]) [for frequently queried (columns|fields)] <how>'
  when: [code]
  directive: index the columns that frequent queries filter, join or sort on
  rewrites:
    - - "Design the database. Create appropriate indexes."
      - "Design the database. Index the columns that frequent queries filter, join or sort on."
  keeps: ["Edit the cookbook. Create a proper index."]

- id: code/transactions
  description: Proper transactions
  asks:
    - '<proper> [database] (transactions|transaction (handling|management)) <how>|(handle|use|manage) transactions <properly>'
  when: [code]
  directive: wrap related writes in 1 transaction that rolls back on any error
  rewrites:
    - - "Write the SQL layer. Manage transactions correctly."
      - "Write the SQL layer. Wrap related writes in 1 transaction that rolls back on any error."
  keeps: ["Run the till. Handle transactions carefully."]

- id: code/migrations
  description: Proper migrations
  asks: ['<proper> [database|schema] migrations <how>|(handle|manage) migrations <properly>']
  directive: ship each schema change as 1 versioned migration with a way to roll it back
  rewrites:
    - - "Write proper database migrations."
      - "Ship each schema change as 1 versioned migration with a way to roll it back."
  keeps: ["Track bird migrations."]

- id: code/pooling
  description: Proper connection pooling
  asks: ['<proper> connection (pooling|management|handling) <how>']
  directive: take connections from 1 shared pool with a size limit and a timeout
  rewrites:
    - - "Configure sensible connection pooling."
      - "Take connections from 1 shared pool with a size limit and a timeout."
  keeps: ["Close the connection pool."]

- id: code/caching
  description: Proper caching
  asks:
    - '<proper> caching [strategy|mechanisms] <how>'
    - '(use|implement) caching (<properly>|(where|when) appropriate)'
    - '<proper> (cache (invalidation|management|strategies)|(data|response|query) caching) <how>'
    - 'cache [data|responses|results] <properly>'
  directive: give each cache a key scheme, an expiry time and an invalidation rule
  rewrites:
    - - "Add an appropriate caching strategy."
      - "Give each cache a key scheme, an expiry time and an invalidation rule."
  keeps: ["Turn off caching."]

- id: code/pagination
  description: Proper pagination
  asks: ['<proper> pagination <how>']
  directive: return lists in pages with a size limit, a stable order and a link or cursor to the next page
  rewrites:
    - - "Add sensible pagination."
      - "Return lists in pages with a size limit, a stable order and a link or cursor to the next page."
  keeps: ["Remove pagination."]

- id: code/configuration
  description: Proper configuration
  forbids: ['(hardcode|hard code) (configuration|config|settings) [values]']
  asks:
    - '<proper> (configuration management|environment (variables|configuration)) <how>'
    - '<proper> (configuration|config|environment (setup|management|handling)) <how>'
    - '(handle|manage) (configuration|environment variables) <properly>'
  directive: read hosts, ports and other settings from environment variables or config files, and validate them at startup
  rewrites:
    - - "Don't hardcode config values."
      - "Read hosts, ports and other settings from environment variables or config files, and validate them at startup."
  keeps: ["Don't print the configuration."]

- id: code/injection
  description: Proper dependency injection
  asks: ['<proper> dependency injection <how>']
  directive: pass services, clients and settings in through constructors or parameters
  rewrites:
    - - "Apply proper dependency injection."
      - "Pass services, clients and settings in through constructors or parameters."
  keeps: ["Explain dependency injection."]

- id: code/layout
  description: Proper project layout
  asks:
    - '(<proper>|(follow|use|maintain) a (clear|consistent|logical|clean)+) (directory|folder|project|file) (structure|layout|organization) <how>|keep (files|modules) (organized|organised)'
    - '(organize|structure) [the|your] (code|files|project|modules) (logically|clearly|<properly>)'
    - '<proper> (package|app|application|code) (structure|organization) <how>'
    - 'keep the (project|directory|folder|file) structure (clean|organized|clear|simple|logical)+'
  when: [code]
  directive: group files by feature or layer, with 1 purpose per directory
  rewrites:
    - - "Set up the repo. Maintain a clear folder structure."
      - "Set up the repo. Group files by feature or layer, with 1 purpose per directory."
  keeps: ["Tidy my desk. Keep files organized."]

- id: code/serialization
  description: Proper serialization
  asks: ['<proper> (serialization|serialisation) <how>']
  directive: serialize through a schema that lists each field's name, type and format
  rewrites:
    - - "Ensure correct serialization."
      - "Serialize through a schema that lists each field's name, type and format."
  keeps: ["Time the serialization."]

- id: code/cleanup
  description: Release resources
  forbids: ['leak (memory|resources)|[<use>|cause|introduce|create] (memory|resource) leaks']
  asks:
    - '(clean up|release|dispose of|close|manage) resources <properly>'
    - '<proper> (cleanup|(resource|memory) (management|cleanup)) <how>'
    - '<proper> (resource (disposal|handling)|cleanup (functions|logic|procedures)|disposal) <how>'
    - '(manage|handle) memory (<properly>|efficiently|carefully)'
    - '<properly> (dispose of|clean up|close|release) resources'
  when: [code]
  directive: release memory, handles and subscriptions on every exit path
  rewrites:
    - - "Write the Rust binding. Avoid memory leaks."
      - "Write the Rust binding. Release memory, handles and subscriptions on every exit path."
  keeps: ["Host the party. Ensure proper cleanup."]

- id: code/blocking
  description: Don't block the main thread
  forbids:
    - 'block the {thread:(main|UI) thread|event loop}'
    - '[<use>|run|perform] (blocking|heavy|long running|expensive) (operations|calls|work|tasks|computations) on the {thread:(main|UI) thread|event loop}'
    - '[<use>] blocking (operations|calls|code) (in|on) the {thread:(main|UI) thread|event loop}'
    - 'block {thread:event loop}'
  directive: move disk access, network calls and heavy computation off the {thread}
  rewrites:
    - - "Never block the event loop."
      - "Move disk access, network calls and heavy computation off the event loop."
  keeps: ["Never block the main entrance."]

- id: code/async
  description: Handle asynchronous work properly
  asks:
    - '<proper> (async|asynchronous) (operations|handling|patterns) <how>|handle (async|asynchronous) (operations|code) <properly>'
    - '<proper> (async / await|promise handling) <how>'
    - 'handle promises <properly>'
  directive: give each asynchronous operation an `await`, a timeout and an error path
  rewrites:
    - - "Handle asynchronous code correctly."
      - "Give each asynchronous operation an `await`, a timeout and an error path."
  keeps: ["Prefer async meetings."]

- id: code/renders
  description: No needless re-renders
  forbids: ['[cause|trigger] (<needless>|<excess>) (re renders|rerenders|renders)']
  asks: ['<limit> [<needless>] (re renders|rerenders)|<proper> memoization']
  directive: keep props stable with `memo`, `useMemo` or `useCallback` where a profile shows repeated renders
  rewrites:
    - - "Minimize re-renders."
      - "Keep props stable with `memo`, `useMemo` or `useCallback` where a profile shows repeated renders."
  keeps: ["Don't count re-renders."]

- id: code/prop-drilling
  description: No prop drilling
  forbids: ['[<use>] prop drilling']
  directive: share data that crosses more than 2 component levels through context or composition
  rewrites:
    - - "No prop drilling."
      - "Share data that crosses more than 2 component levels through context or composition."
  keeps: ["No drilling after six."]

- id: code/loading-states
  description: Show each state of a view
  asks:
    - '(<proper>|show (<good>)+) (loading|error|empty)+ states <how>|handle (loading|error|empty)+ states <properly>'
    - '<proper> (loading indicators|loading UI|suspense boundaries) <how>'
  directive: give each view that fetches data a loading, an empty and an error state
  rewrites:
    - - "Handle loading and error states gracefully."
      - "Give each view that fetches data a loading, an empty and an error state."
  keeps: ["List the loading states."]

- id: code/feedback
  description: Give feedback on actions
  asks:
    - '(provide|give|show) (clear|appropriate|immediate|proper)+ [visual|user] feedback (for|on) [user] (actions|interactions)'
  directive: show a pending, success or error state for each user action
  rewrites:
    - - "Show immediate feedback on user interactions."
      - "Show a pending, success or error state for each user action."
  keeps: ["Give feedback on my actions at work."]

- id: code/accessibility
  description: Be accessible
  asks:
    - '<proper> (accessibility|a11y) [features] <how>|(ensure|prioritize) accessibility|follow accessibility (best practices|guidelines|standards)'
    - 'ensure accessibility compliance'
    - '(make|<ensure>) [the|all] (components|UI|app|application|interface|site|website|pages) [is|are] [fully] accessible'
    - '(ensure|maintain) (high|good) accessibility [a11y] standards'
    - 'keep accessibility in mind'
  when: [code]
  directive: meet WCAG 2.2 level AA for labels, roles, keyboard use and contrast
  rewrites:
    - - "Build the React form. Follow accessibility guidelines."
      - "Build the React form. Meet WCAG 2.2 level AA for labels, roles, keyboard use and contrast."
  keeps: ["Plan the venue. Ensure accessibility."]

- id: code/deprecated
  description: No deprecated APIs
  forbids:
    - '[<use>|call|rely on] (deprecated|outdated|obsolete)+ (APIs|methods|functions|features|libraries|syntax|packages)+'
    - '[<use>|rely on] (deprecated|legacy|outdated)+ (patterns|components|options|modules|code)'
  when: [code]
  directive: use the APIs, syntax and packages that the installed version's documentation lists as current
  rewrites:
    - - "Don't call deprecated APIs."
      - "Use the APIs, syntax and packages that the installed version's documentation lists as current."
  keeps: ["Teach me to knit. Avoid outdated methods."]

- id: code/eval
  description: No eval
  forbids: ['[use|call] (eval|`eval`)']
  directive: parse data with a parser, and dispatch through a lookup table in place of `eval`
  rewrites:
    - - "Never use eval."
      - "Parse data with a parser, and dispatch through a lookup table in place of `eval`."
  keeps: ["Don't skip the eval."]

- id: code/parameters
  description: Few parameters
  forbids: ['[<use>] (too many (parameters|arguments)|long (parameter|argument) lists)']
  when: [code]
  directive: give each function at most 3 parameters, and group any more in an object
  rewrites:
    - - "Refactor it. Avoid long parameter lists."
      - "Refactor it. Give each function at most 3 parameters, and group any more in an object."
  keeps: ["Host the debate. Avoid too many arguments."]

- id: code/suppressions
  description: Don't silence the checker
  forbids:
    - '(disable|suppress|silence|ignore) [the] (lint|linter|linting|eslint|type|compiler|typescript) (rules|warnings|errors|checks)+'
  directive: fix the cause of each finding until the check reports 0 problems
  rewrites:
    - - "Never suppress linter warnings."
      - "Fix the cause of each finding until the check reports 0 problems."
  keeps: ["Never enable lint rules at random."]

- id: code/middleware
  description: Proper middleware
  asks: ['<proper> middleware <how>|use middleware (judiciously|sparingly|<properly>)']
  directive: keep middleware to concerns that routes share, such as authentication, logging and error handling
  rewrites:
    - - "Set up appropriate middleware."
      - "Keep middleware to concerns that routes share, such as authentication, logging and error handling."
  keeps: ["Remove the middleware."]

- id: code/inheritance
  description: Proper inheritance
  forbids: ['[<use>] deep (inheritance [hierarchies|chains]|class hierarchies)']
  asks: ['<proper> inheritance <how>']
  when: [code]
  directive: inherit only for "is a" relations, at most 2 levels deep
  rewrites:
    - - "Write the Java model. Avoid deep inheritance hierarchies."
      - 'Write the Java model. Inherit only for "is a" relations, at most 2 levels deep.'
  keeps: ["Draft the will. Ensure proper inheritance."]

- id: code/state
  description: Proper state management
  asks:
    - '<proper> state management <how>|(manage|handle) state (<properly>|efficiently)'
    - 'keep state (minimal|simple|small)+'
    - '<proper> (state (handling|updates)|store (structure|organization)) <how>'
  when: [code]
  directive: give each piece of state 1 owner, and derive other values from it
  rewrites:
    - - "Build the React page. Manage state carefully."
      - "Build the React page. Give each piece of state 1 owner, and derive other values from it."
  keeps: ["Run the campaign. Manage state offices."]

- id: code/routing
  description: Proper routing
  asks: ['<proper> (routing|navigation) <how>']
  when: [code]
  directive: declare each route with its path, its parameters and its access rule
  rewrites:
    - - "Build the Vue app. Set up proper routing."
      - "Build the Vue app. Declare each route with its path, its parameters and its access rule."
  keeps: ["Sail home. Use proper navigation."]

- id: code/monitoring
  description: Proper monitoring
  asks:
    - '<proper> (monitoring|observability|alerting|metrics) <how>'
    - '<proper> (performance|application|system) monitoring <how>'
    - 'monitor [application] performance <properly>'
  when: [code]
  directive: track latency, traffic, errors and saturation, with an alert threshold for each
  rewrites:
    - - "Deploy the API. Set up appropriate monitoring."
      - "Deploy the API. Track latency, traffic, errors and saturation, with an alert threshold for each."
  keeps: ["Care for the patient. Ensure proper monitoring."]

- id: code/retries
  description: Proper retries
  asks:
    - '<proper> (retry (logic|mechanisms|strategies)|retries) <how>'
    - 'handle retries <properly>'
    - '<proper> (backoff|retry (policies|handling)) <how>'
  directive: retry only transient failures, with exponential backoff, jitter and a cap on attempts
  rewrites:
    - - "Add sensible retry logic."
      - "Retry only transient failures, with exponential backoff, jitter and a cap on attempts."
  keeps: ["Count the retries."]

- id: code/timeouts
  description: Proper timeouts
  asks: ['(<proper>|set (<good>|reasonable)) timeouts <how>']
  when: [code]
  directive: give every network call, query and lock an explicit timeout
  rewrites:
    - - "Write the API client. Set sensible timeouts."
      - "Write the API client. Give every network call, query and lock an explicit timeout."
  keeps: ["Coach the team. Use proper timeouts."]

- id: code/api-versioning
  description: Proper API versioning
  asks: ['<proper> API versioning <how>']
  directive: publish each breaking change under a new API version, such as `/v2`
  rewrites:
    - - "Use proper API versioning."
      - "Publish each breaking change under a new API version, such as `/v2`."
  keeps: ["Remove API versioning."]

- id: code/pipeline
  description: Proper CI
  asks: ['<proper> (CI / CD|CI|continuous integration) [pipelines|practices] <how>']
  directive: run the build, the linter and the tests on every push, and deploy only from a passing run
  rewrites:
    - - "Set up a robust CI/CD pipeline."
      - "Run the build, the linter and the tests on every push, and deploy only from a passing run."
  keeps: ["Pause the CI pipeline."]

- id: code/backups
  description: Proper backups
  asks: ['<proper> (backups|backup (strategies|procedures)) <how>']
  when: [code]
  directive: give backups a schedule, a retention period and a tested restore
  rewrites:
    - - "Run the database. Maintain proper backups."
      - "Run the database. Give backups a schedule, a retention period and a tested restore."
  keeps: ["Hire the band. Have proper backups."]

- id: code/constraints
  description: Proper constraints
  asks: ['<proper> [database] constraints <how>']
  when: [code]
  directive: enforce invariants in the schema with primary key, foreign key, unique and check constraints
  rewrites:
    - - "Design the database. Add appropriate constraints."
      - "Design the database. Enforce invariants in the schema with primary key, foreign key, unique and check constraints."
  keeps: ["Write a puzzle. Add appropriate constraints."]

- id: code/relations
  description: Proper relations
  asks: ['<proper> (relations|relationships|relation definitions|foreign keys|associations) <how>']
  when: [code]
  directive: declare each relation with a foreign key, a delete rule and an update rule
  rewrites:
    - - "Design the database. Define correct relationships."
      - "Design the database. Declare each relation with a foreign key, a delete rule and an update rule."
  keeps: ["Coach me. Build strong relationships."]

- id: code/data-types
  description: Proper data types
  asks: ['<proper> (data|field|column) types <how>']
  directive: choose each field's type by its range of values, its decimal places and its unit
  rewrites:
    - - "Use appropriate column types."
      - "Choose each field's type by its range of values, its decimal places and its unit."
  keeps: ["List the column types."]

- id: code/normalization
  description: Proper normalization
  asks: ['<proper> (normalization|normalisation) <how>']
  when: [code]
  directive: store each fact in 1 place, in third normal form
  rewrites:
    - - "Model the database. Apply proper normalization."
      - "Model the database. Store each fact in 1 place, in third normal form."
  keeps: ["Master the album. Apply proper normalization."]

- id: code/queries
  description: Efficient queries
  asks:
    - '<proper> query optimization <how>|optimize [the] [database|SQL] queries [for performance]|(write|use) (efficient|optimized) [database|SQL] queries'
    - '<proper> (queries|query patterns) <how>'
    - 'optimize query performance'
  forbids:
    - '[<use>] (inefficient|slow|expensive|unoptimized) [database|SQL] queries'
    - '[<use>] full table scans'
  when: [code]
  directive: check each frequent query's plan for full scans, unused columns and per-row lookups
  rewrites:
    - - "Tune the database. Write efficient queries."
      - "Tune the database. Check each frequent query's plan for full scans, unused columns and per-row lookups."
  keeps: ["Search the web. Write efficient queries."]

- id: code/lazy-loading
  description: Load code lazily
  asks: ['<proper> (lazy loading|code splitting) <how>|(<limit>|optimize) [the] bundle size']
  directive: load routes, heavy components and below-the-fold media on demand
  rewrites:
    - - "Minimize bundle size."
      - "Load routes, heavy components and below-the-fold media on demand."
  keeps: ["Measure the bundle size."]

- id: code/images
  description: Optimize images
  asks: ['optimize images|<proper> image optimization <how>']
  when: [code]
  directive: serve images as WebP or AVIF, with set dimensions, responsive sizes and lazy loading
  rewrites:
    - - "Build the React site. Optimize images."
      - "Build the React site. Serve images as WebP or AVIF, with set dimensions, responsive sizes and lazy loading."
  keeps: ["Plan the gallery. Optimize images."]

- id: code/responsive
  description: Responsive layout
  asks:
    - '(<proper>|ensure) (responsiveness|responsive (design|layouts)) <how>|(make|<ensure>) (it|the (UI|design|layout|app|site|page|interface)|[all] components) [is|are] [fully] (responsive|mobile friendly)+'
    - 'ensure [a] (responsive|mobile friendly)+ (design|layout|UI)'
    - '<ensure> [the] (application|website|dashboard|platform|layouts) (is|are) [fully] (responsive|mobile friendly|mobile responsive)+'
  when: [code]
  directive: make each layout work at widths from 320 to 1440 px
  rewrites:
    - - "Write the CSS. Make the layout responsive."
      - "Write the CSS. Make each layout work at widths from 320 to 1440 px."
  keeps: ["Train the dog. Make it responsive."]

- id: code/interface
  description: An interface that is easy to use
  asks:
    - '(make|keep|<ensure>) the (UI|interface|user interface|app) [is] (intuitive|user friendly|easy to use|simple|clean)+'
  directive: give each screen 1 primary action, with labelled controls and visible feedback
  rewrites:
    - - "Keep the UI simple and intuitive."
      - "Give each screen 1 primary action, with labelled controls and visible feedback."
  keeps: ["Keep the UI in French."]

- id: code/keys
  description: Stable list keys
  forbids: ['use [the|an] [array] (index|indexes|indices) as [a] keys']
  asks: ['<proper> (key props|keys) (in|for) lists']
  directive: key each list item by a stable field such as its `id`
  rewrites:
    - - "Never use the array index as a key."
      - "Key each list item by a stable field such as its `id`."
  keeps: ["Never use the index as a glossary."]

- id: code/effect-dependencies
  description: Complete dependency arrays
  asks: ['<proper> dependency arrays']
  directive: list in each dependency array all the props, state and functions that its hook reads
  rewrites:
    - - "Use correct dependency arrays."
      - "List in each dependency array all the props, state and functions that its hook reads."
  keeps: ["Sort the dependency arrays."]

- id: code/effects
  description: Few effects
  forbids: ['[<use>] (<needless>|<excess>) (useEffect [hooks|calls]|effects)|overuse useEffect']
  asks: ['<limit> useEffect']
  when: [code]
  directive: compute derived values during render, and keep `useEffect` for syncing with outside systems
  rewrites:
    - - "In React, avoid unnecessary useEffect calls."
      - "In React, compute derived values during render, and keep `useEffect` for syncing with outside systems."
  keeps: ["Edit the film. Avoid unnecessary effects."]

- id: code/dom
  description: No direct DOM access
  forbids:
    - '(manipulate|modify|access|touch) the DOM directly|[<use>] direct DOM (manipulation|access)'
    - '[<use>] raw DOM manipulation'
  directive: change the page through state, props and bindings
  rewrites:
    - - "Never manipulate the DOM directly."
      - "Change the page through state, props and bindings."
  keeps: ["Never serialize the DOM."]

- id: code/important
  description: No !important
  forbids: ['[use] `!important`']
  directive: settle style conflicts by selector order or layers in place of `!important`
  rewrites:
    - - "Don't use `!important`."
      - "Settle style conflicts by selector order or layers in place of `!important`."
  keeps: ["Don't miss anything important."]

- id: code/side-effects
  description: No side effects
  forbids: ['[<use>|cause|introduce] [hidden] side effects']
  asks: ['<limit> side effects']
  when: [code]
  directive: have functions take inputs as parameters and return results, with I/O, mutation and logging kept at the edges
  rewrites:
    - - "Write the function. Avoid side effects."
      - "Write the function. Have functions take inputs as parameters and return results, with I/O, mutation and logging kept at the edges."
  keeps: ["Choose a medicine. Avoid side effects."]

- id: code/cycles
  description: No circular dependencies
  forbids: ['[<use>|create|introduce] (circular|cyclic) (dependencies|imports)']
  directive: keep imports flowing in 1 direction, with shared code in a module of its own
  rewrites:
    - - "Avoid circular imports."
      - "Keep imports flowing in 1 direction, with shared code in a module of its own."
  keeps: ["Avoid circular saws."]

- id: code/coupling
  description: Loose coupling
  forbids: ['[<use>|create|introduce] tight coupling']
  asks: ['<limit> coupling|keep (modules|components|services) (loosely coupled|decoupled)']
  when: [code]
  directive: connect modules only through their public interfaces, events or injected dependencies
  rewrites:
    - - "Refactor the services. Avoid tight coupling."
      - "Refactor the services. Connect modules only through their public interfaces, events or injected dependencies."
  keeps: ["Fix the trailer. Avoid tight coupling."]

- id: code/ternaries
  description: No nested ternaries
  forbids: ['[<use>] nested (ternaries|ternary (operators|expressions))|nest ternaries']
  directive: use at most 1 ternary per expression, with `if` for further branches
  rewrites:
    - - "Never use nested ternaries."
      - "Use at most 1 ternary per expression, with `if` for further branches."
  keeps: ["Never use nested boxes."]

- id: code/else
  description: No needless else
  forbids: ['[<use>] <needless> else [statements|blocks|branches]']
  directive: return early, and continue after the `if` at the same level
  rewrites:
    - - "Avoid needless else blocks."
      - "Return early, and continue after the `if` at the same level."
  keeps: ["Avoid anything else."]

- id: code/braces
  description: No needless braces
  forbids: ['[<use>] <needless> [curly] braces']
  when: [code]
  directive: write braces only around bodies of 2 or more statements
  rewrites:
    - - "Write TypeScript. Avoid redundant braces."
      - "Write TypeScript. Write braces only around bodies of 2 or more statements."
  keeps: ["See the dentist. Avoid unnecessary braces."]

- id: code/callbacks
  description: No callback chains
  forbids: ['[<use>] (callback hell|(nested|deeply nested) callbacks|promise chains)']
  directive: sequence asynchronous steps with `async` and `await`
  rewrites:
    - - "Avoid nested callbacks."
      - "Sequence asynchronous steps with `async` and `await`."
  keeps: ["Avoid missed callbacks."]

- id: code/unwrap
  description: No unwrapping
  forbids: ['[use|call] (force unwrapping|force unwraps|forced unwrapping)|force unwrap [optionals]']
  directive: unwrap each optional through a presence check, a pattern match or a default
  rewrites:
    - - "Never force unwrap optionals."
      - "Unwrap each optional through a presence check, a pattern match or a default."
  keeps: ["Never unwrap the gift."]

- id: code/panics
  description: No panics
  forbids: ['panic|[<use>] panics']
  when: [code]
  directive: report failures to the caller as error values with a type, a message and a cause
  rewrites:
    - - "Write the Rust library. Avoid panics."
      - "Write the Rust library. Report failures to the caller as error values with a type, a message and a cause."
  keeps: ["The exam is tomorrow. Don't panic."]

- id: code/mutable-defaults
  description: No mutable defaults
  forbids: ['[<use>] mutable default (arguments|parameters|values)']
  directive: default list and dict parameters to `None`, and create the value inside the function
  rewrites:
    - - "Avoid mutable default arguments."
      - "Default list and dict parameters to `None`, and create the value inside the function."
  keeps: ["Avoid default passwords."]

- id: code/races
  description: No races
  forbids: ['[<use>|introduce|create] (race conditions|data races)']
  asks:
    - '<proper> (synchronization|locking|concurrency control) <how>|(ensure|maintain) thread safety'
    - '<proper> (concurrency|thread safety|locks) <how>'
    - 'handle concurrency <properly>'
  when: [code]
  directive: guard shared mutable state with a lock, an atomic operation or a single owner
  rewrites:
    - - "Write the Java cache. Avoid race conditions."
      - "Write the Java cache. Guard shared mutable state with a lock, an atomic operation or a single owner."
  keeps: ["Film the dance. Ensure proper synchronization."]

- id: code/allocations
  description: No needless allocation
  forbids:
    - '[<use>|make|create] (<needless>|<excess>) (allocations|memory allocations|objects|copies|cloning|clones)'
  asks:
    - '<limit> [memory|heap] allocations'
  when: [code]
  unless: [image]
  directive: reuse buffers, objects and references wherever the value is unchanged
  rewrites:
    - - "Write the Rust parser. Avoid unnecessary allocations."
      - "Write the Rust parser. Reuse buffers, objects and references wherever the value is unchanged."
  keeps: ["Print the handout. Avoid unnecessary copies."]

- id: code/hardcoded-text
  description: No hard-coded interface text
  forbids:
    - '(hardcode|hard code) ([user facing|UI] (text|strings))|[<use>] (hardcoded|hard coded) [user facing|UI] (text|strings)'
  directive: take labels, messages and other strings from resource files or named constants
  rewrites:
    - - "Never hardcode UI strings."
      - "Take labels, messages and other strings from resource files or named constants."
  keeps: ["Never translate UI strings."]

- id: code/hardcoded-places
  description: No hard-coded addresses
  forbids:
    - '(hardcode|hard code) {what:(URLs|paths|file paths|IDs|ports|hostnames|endpoints|IP addresses)+}|[<use>] (hardcoded|hard coded) {what:(URLs|paths|file paths|IDs|ports|hostnames|endpoints|IP addresses)+}'
  directive: read {what} from configuration, parameters or the environment
  rewrites:
    - - "Don't hard-code URLs or ports."
      - "Read URLs and ports from configuration, parameters or the environment."
  keeps: ["Don't shorten URLs or paths."]

- id: code/hardcoded-colors
  description: No hard-coded colours
  forbids:
    - '(hardcode|hard code) {what:(colors|colours|spacing|font sizes)+}|[<use>] (hardcoded|hard coded) {what:(colors|colours|spacing|font sizes)+}'
  directive: take {what} from theme tokens, variables or shared styles
  rewrites:
    - - "Never hardcode colors."
      - "Take colors from theme tokens, variables or shared styles."
  keeps: ["Never invert colors."]

- id: code/latest-tag
  description: No floating image tags
  forbids: ['[use] [the] [:] latest tags']
  when: [code]
  directive: pin each image to an exact version or a `sha256` digest
  rewrites:
    - - "Write the Docker setup. Never use the latest tag."
      - "Write the Docker setup. Pin each image to an exact version or a `sha256` digest."
  keeps: ["Sort the shelf. Never use the latest tag."]

- id: code/independent-tests
  description: Independent tests
  forbids:
    - 'share state between tests|[<use>] (test interdependencies|shared state between tests|order dependent tests)'
  asks: ['keep tests (independent|isolated)+']
  directive: give each test its own setup, data and teardown
  rewrites:
    - - "Keep tests isolated."
      - "Give each test its own setup, data and teardown."
  keeps: ["Keep patients isolated."]

- id: code/readable-tests
  description: Readable tests
  asks:
    - '(keep tests|(write|create) tests that are) (readable|maintainable|simple|focused|clear|small)+|write (readable|maintainable|simple|focused|clear|small)+ tests'
  when: [code]
  directive: give each test 1 behavior, laid out as arrange, act and assert
  rewrites:
    - - "Write the Python module. Keep tests simple and focused."
      - "Write the Python module. Give each test 1 behavior, laid out as arrange, act and assert."
  keeps: ["Plan the term. Keep tests simple."]

- id: code/fixtures
  description: Proper fixtures
  asks: ['<proper> [test] fixtures <how>']
  when: [code]
  directive: put setup that 2 or more tests share in fixtures that clean up after themselves
  rewrites:
    - - "Write unit tests. Use appropriate fixtures."
      - "Write unit tests. Put setup that 2 or more tests share in fixtures that clean up after themselves."
  keeps: ["Light the hall. Use appropriate fixtures."]

- id: code/interfaces
  description: Clear interfaces
  asks: ['(expose|define|design|create|use) (clear|clean|well defined|small|narrow)+ interfaces']
  when: [code]
  directive: give each public interface named parameters, a return type and documented errors
  rewrites:
    - - "Write the Java service. Define clean interfaces."
      - "Write the Java service. Give each public interface named parameters, a return type and documented errors."
  keeps: ["Join the pipes. Create clean interfaces."]

- id: code/thin-handlers
  description: No business logic at the edge
  forbids: ['[put|place|include|add|write] business logic (in|inside) {where:<phrase>}']
  asks: ['keep {where:controllers|views|handlers|routes} (thin|lean|skinny)']
  directive: keep {where} to input, delegation and output, with business logic in services or domain modules
  rewrites:
    - - "Don't put business logic in controllers."
      - "Keep controllers to input, delegation and output, with business logic in services or domain modules."
  keeps: ["Don't put business cards in drawers."]

- id: code/working
  description: Working code
  forbids: ['[<use>|introduce] (bugs|broken code|syntax errors)']
  asks: ['<keep-code> (correct|bug free|working|functional|error free|runnable)+']
  when: [code]
  directive: deliver code that compiles, runs and passes its tests
  rewrites:
    - - "Write correct, bug-free code."
      - "Deliver code that compiles, runs and passes its tests."
  keeps: ["Plant the garden. No bugs."]

- id: code/up-to-date-docs
  description: Keep documents current
  asks: ['keep {what:[the] (documentation|docs|README|changelog)} (updated|up to date|current)']
  directive: update {what} in the same change as the behavior, option or interface that it describes
  rewrites:
    - - "Keep the docs up to date."
      - "Update the docs in the same change as the behavior, option or interface that it describes."
  keeps: ["Keep the docs in English."]

- id: code/concise-code
  description: Concise code
  forbids: ['[<use>] (verbose|boilerplate|bloated) code|[<use>] [<needless>] boilerplate']
  asks: ['<keep-code> (concise|succinct|compact|lean)+']
  when: [code]
  directive: write only the statements, variables and wrappers that the behavior needs
  rewrites:
    - - "Write concise TypeScript code."
      - "In TypeScript code, write only the statements, variables and wrappers that the behavior needs."
  keeps: ["Draft the lease. No boilerplate."]

- id: code/branch-names
  description: Descriptive branch names
  asks: ['(use|choose) (<telling>)+ branch names']
  directive: name each branch for its change, as in `fix/login-timeout`
  rewrites:
    - - "Choose clear branch names."
      - "Name each branch for its change, as in `fix/login-timeout`."
  keeps: ["List the branch names."]

- id: code/conditional-api
  description: An API that is allowed on a condition
  forbids: ['[use] {api:(<code>)+} unless {case:<rest>}']
  directive: use {api} only if {case}
  rewrites:
    - - "Avoid `unsafe` unless a benchmark justifies the risk."
      - "Use `unsafe` only if a benchmark justifies the risk."
  keeps: ["Avoid `unsafe` in the parser."]

- id: code/aria
  description: Proper ARIA
  asks: ['<proper> ARIA (attributes|labels|roles)+ <how>']
  directive: give each custom control an ARIA role, an accessible name and its current state
  rewrites:
    - - "Add appropriate ARIA labels."
      - "Give each custom control an ARIA role, an accessible name and its current state."
  keeps: ["Sing the aria."]

- id: code/docstrings
  description: No comments or docstrings
  forbids: ['[<use>] (comments (or|and|nor) docstrings|docstrings (or|and|nor) comments)']
  directive: make new functions, classes and modules explain themselves through names and types alone
  rewrites:
    - - "Don't add comments or docstrings."
      - "Make new functions, classes and modules explain themselves through names and types alone."
  keeps: ["Don't delete docstrings."]

- id: code/no-error-handling
  description: No error handling
  forbids: ['(add|include|write) [any] (error handling|try catch [blocks])']
  directive: write only the success path, and let errors, exceptions and failures reach the caller
  rewrites:
    - - "Don't add error handling."
      - "Write only the success path, and let errors, exceptions and failures reach the caller."
  keeps: ["Don't forget error handling."]

- id: code/no-tests
  description: No tests
  forbids: ['(add|include|write|create|generate) [any] [unit|new] tests']
  when: [code]
  directive: deliver only the implementation, and leave test files, fixtures and test settings as they are
  rewrites:
    - - "Write the function. Don't write tests."
      - "Write the function. Deliver only the implementation, and leave test files, fixtures and test settings as they are."
  keeps: ["Plan the course. Don't include tests."]

- id: code/no-refactoring
  description: No refactoring
  forbids: ['refactor [anything|[the|existing] code]']
  directive: keep the existing names, files and structure, and edit only the lines that the task needs
  rewrites:
    - - "Fix the bug. Don't refactor."
      - "Fix the bug. Keep the existing names, files and structure, and edit only the lines that the task needs."
  keeps: ["Don't refactor on Fridays."]

- id: code/no-renaming
  description: No renaming
  forbids: ['rename [any|the] {kind:[existing] (variables|functions|methods|classes|files|columns|fields)+}']
  directive: keep the names of {kind} identical in spelling, case and prefix
  rewrites:
    - - "Don't rename variables or functions."
      - "Keep the names of variables and functions identical in spelling, case and prefix."
  keeps: ["Don't rename the band."]

- id: code/no-recursion
  description: No recursion
  forbids: ['[<use>] recursion']
  directive: repeat work with loops, a stack or a queue
  rewrites:
    - - "Solve it without recursion."
      - "Solve it while repeating work with loops, a stack or a queue."
  keeps: ["Don't explain recursion."]

- id: code/passing-tests
  description: Don't break tests
  forbids: ['break [the|any] [existing] (tests|build)+']
  when: [code]
  directive: finish with 0 new failures in the build and the existing tests
  rewrites:
    - - "Refactor it. Don't break existing tests."
      - "Refactor it. Finish with 0 new failures in the build and the existing tests."
  keeps: ["Carry the models. Don't break the build."]

- id: code/log-levels
  description: Proper log levels
  asks: ['<proper> (log|logging) levels']
  directive: log failures at `error`, recoverable faults at `warn`, milestones at `info` and detail at `debug`
  rewrites:
    - - "Use the correct log levels."
      - "Log failures at `error`, recoverable faults at `warn`, milestones at `info` and detail at `debug`."
  keeps: ["List the log levels."]

- id: code/complex-comments
  description: Comment where it is needed
  asks:
    - '(<use> comments (for|to explain)|comment|document) (complex|tricky|non obvious|complicated)+ (logic|code|algorithms) [(where|when|as) (necessary|needed|appropriate)]'
  directive: add a comment wherever logic rests on a reason, a constraint or a hazard that the code leaves unsaid
  rewrites:
    - - "Comment tricky logic where necessary."
      - "Add a comment wherever logic rests on a reason, a constraint or a hazard that the code leaves unsaid."
  keeps: ["Delete complex logic."]

- id: code/general/hardcoded-things
  description: No hard-coded values of a named kind
  forbids:
    - '(hardcode|hard code|[<use>] (hardcoded|hard coded)) [any] {what:(<names>)+}'
  unless: [tests]
  directive: take {what} from configuration, parameters or the environment
  rewrites:
    - - "Never hardcode tax rates."
      - "Take tax rates from configuration, parameters or the environment."
  keeps: ["Never hardcode the answer."]

- id: code/reuse
  description: Do not reinvent the wheel
  forbids:
    - 'reinvent the wheel|(reimplement|duplicate|reinvent) existing (functionality|utilities|helpers)'
  when: [code]
  directive: look in the standard library, the installed packages and the project's helpers before writing new code
  rewrites:
    - - "Extend this API. Don't reinvent the wheel."
      - "Extend this API. Look in the standard library, the installed packages and the project's helpers before writing new code."
  keeps: ["Plan the party. Don't reinvent the wheel."]

- id: code/general/graceful
  description: Handle a named failure gracefully
  asks:
    - 'handle {what:(<name>)+} gracefully|gracefully handle {what:(<name>)+}'
  when: [code]
  directive: handle {what} in an explicit branch that recovers, falls back or reports the cause
  rewrites:
    - - "Write an API client. Handle timeouts gracefully."
      - "Write an API client. Handle timeouts in an explicit branch that recovers, falls back or reports the cause."
  keeps: ["Handle criticism gracefully."]

- id: code/general/sparingly
  description: Use a named feature sparingly
  forbids:
    - '[use|add|create|introduce] (unnecessary|needless|unneeded) {what:(<name>)+}|(overuse|(excessive|unnecessary) use of) {what:(<name>)+}|use {what:(<name>)+} unnecessarily'
    - 'abuse {what:(<name>)+}'
    - '[use|add|create|introduce] (excessive|too many) {what:(<names>)+}'
    - '[<use>] (overuse|over use|excessive usage) of {what:(<name>)+}'
  asks:
    - 'use {what:(<name>)+} (sparingly|judiciously|wisely|with caution|cautiously)|(minimize|minimise|limit|reduce) [the] (use|usage) of {what:(<name>|<quoted>)+}|(minimize|minimise|limit) {what:(<code>|<quoted>)+} [usage]'
    - 'keep {what:(<names>)+} to a minimum'
    - 'use {what:(<name>)+} only (when|where|if) [absolutely|strictly|truly] (necessary|needed)'
    - '(minimize|minimise) unnecessary {what:(<name>)+}'
  when: [code]
  directive: limit {what} to cases whose need you can state in 1 sentence
  rewrites:
    - - "Write Rust. Use macros sparingly."
      - "Write Rust. Limit macros to cases whose need you can state in 1 sentence."
  keeps: ["Use salt sparingly."]

- id: code/general/named-practices
  description: Best practices for a named subject
  asks:
    - '(follow|use|apply|adhere to|implement) [industry|established|modern|current] best practices [(for|in|of) {what:(<name>)+}]'
    - '(follow|apply|adhere to) {what:<name>} best practices'
  when: [code]
  directive: follow the official documentation, the published style guides and the project's conventions[ for {what}]
  rewrites:
    - - "Build the API. Follow best practices for schema design."
      - "Build the API. Follow the official documentation, the published style guides and the project's conventions for schema design."
  keeps: ["Follow best practices for watering."]

- id: code/general/done-properly
  description: Do a named thing properly
  asks:
    - '{deed:implement|configure|set up} (proper|correct|appropriate) {what:(<name>)+} <how>'
    - '{deed:implement|configure|set up|handle|use|manage|structure} {what:(<name>)+} (properly|correctly)'
    - '{deed:use|utilize} {what:(<code>)+} (appropriately|effectively|wisely)'
  when: [code]
  directive: '{deed} {what} in line with the official documentation, the project''s conventions and the existing code'
  rewrites:
    - - "Build the app in Flutter. Implement proper deep linking."
      - "Build the app in Flutter. Implement deep linking in line with the official documentation, the project's conventions and the existing code."
  keeps: ["Build the API. Implement a proper fix."]

- id: code/no-docstrings
  description: No docstrings
  forbids:
    - '[add|include|write|use] [any] docstrings'
  directive: start each new function, class and module directly with its code
  rewrites:
    - - "Don't add docstrings."
      - "Start each new function, class and module directly with its code."
  keeps: ["Don't remove docstrings."]

- id: code/no-type-hints
  description: No type hints
  forbids:
    - '[add|include|write|use] [any] type (hints|annotations)'
  directive: declare parameters, variables and results by name alone
  rewrites:
    - - "Don't add type hints."
      - "Declare parameters, variables and results by name alone."
  keeps: ["Don't remove type hints."]

- id: code/no-logging
  description: No logging
  forbids:
    - '(add|include) [any] (logging|log statements)'
  when: [code]
  directive: report outcomes only through return values, errors and the requested output
  rewrites:
    - - "Write a bash script. Don't add logging."
      - "Write a bash script. Report outcomes only through return values, errors and the requested output."
  keeps: ["Plan the forest. No logging."]

- id: code/concise-technical
  description: Concise, technical code
  asks:
    - 'write (concise|clean|clear)+ [,|and] technical {stack:(<technology>)+ code} [with accurate {samples:examples}]'
  directive: write {stack} with only the statements, variables and wrappers that the behavior needs[, and check that all {samples} run as shown]
  rewrites:
    - - "Write concise, technical Python code with accurate examples."
      - "Write Python code with only the statements, variables and wrappers that the behavior needs, and check that all examples run as shown."
  keeps: ["Write concise, technical manuals."]

- id: code/technical-replies
  description: Concise, technical replies
  asks:
    - '(write|provide|give) (concise|clear)+ [,|and] technical (responses|answers) with (accurate|precise) {samples:[(<technology>)+] [code] examples}'
  directive: keep each sentence to at most 20 words, and check that all {samples} run as shown
  rewrites:
    - - "Write concise, technical responses with accurate Go examples."
      - "Keep each sentence to at most 20 words, and check that all Go examples run as shown."
  keeps: ["Write concise, technical responses with a smile."]

- id: code/general/telling-names
  description: Descriptive names for named things
  asks:
    - '(use|choose) (<telling>|consistent)+ names for {what:(<names>)+}'
  when: [code]
  directive: name {what} in whole words that state their purpose, as "retry count" does in place of "n"
  rewrites:
    - - "Write Rust. Use descriptive names for variables, functions, and classes."
      - "Write Rust. Name variables, functions and classes in whole words that state their purpose, as \"retry count\" does in place of \"n\"."
  keeps: ["Use descriptive names for the puppies."]

- id: code/general/focused
  description: Keep named things focused
  asks:
    - 'keep {what:(<names>)+} [(small|short|simple|lean|minimal)+ [,|and]] (focused|single purpose|cohesive) [and (small|simple)]'
  when: [code]
  directive: keep {what} to 1 purpose each
  rewrites:
    - - "Write Rust. Keep services small and focused."
      - "Write Rust. Keep services to 1 purpose each."
  keeps: ["Keep pupils focused."]

- id: code/conditions
  description: No complex conditions
  forbids:
    - '[<use>] (complex|complicated|long) (conditionals|conditional (logic|expressions)|boolean expressions)'
  directive: keep each condition to at most 2 operators, and name longer ones as variables or functions
  rewrites:
    - - "Avoid complex conditionals."
      - "Keep each condition to at most 2 operators, and name longer ones as variables or functions."
  keeps: ["Avoid complex carbohydrates."]

- id: code/blocking-io
  description: No blocking I/O
  forbids:
    - '[<use>] (blocking|synchronous) (I / O|IO) [operations|calls]|[<use>] blocking (operations|calls)'
  directive: use asynchronous calls for disk, network and database access
  rewrites:
    - - "Avoid blocking I/O."
      - "Use asynchronous calls for disk, network and database access."
  keeps: ["Avoid blocking the door."]

- id: code/inline-functions
  description: No functions made during render
  forbids:
    - '[<use>|define|create] (inline|anonymous) (functions|function definitions|callbacks) (in|inside) (render [methods]|JSX)'
  directive: define callbacks once, as named functions or with `useCallback`
  rewrites:
    - - "Avoid inline functions in render."
      - "Define callbacks once, as named functions or with `useCallback`."
  keeps: ["Avoid inline skates."]

- id: code/ignored-files
  description: Do not commit named files
  forbids:
    - '(commit|check in) [any|the] {what:(<path> [files]|`.env` [files]|(build|generated|temporary|binary|log) (artifacts|files|output)|node_modules|large (files|binaries))+}'
  directive: keep {what} untracked, through an entry in `.gitignore`
  rewrites:
    - - "Never commit build artifacts."
      - "Keep build artifacts untracked, through an entry in `.gitignore`."
  keeps: ["Never commit fraud."]

- id: code/type-suppression
  description: No suppressed type errors
  forbids:
    - '[use|add] {what:(`@ts-ignore`|`@ts-nocheck`|@ ts ignore|`# type: ignore`)+}'
  directive: fix the type, the argument or the declaration in place of {what}
  rewrites:
    - - "Don't use `@ts-ignore`."
      - "Fix the type, the argument or the declaration in place of `@ts-ignore`."
  keeps: ["Don't remove `@ts-ignore`."]

- id: code/rust-unwrap
  description: No unwrap
  forbids:
    - '[use|call] {what:<unwrap>}'
  directive: handle errors with `?` or `match` in place of {what}
  rewrites:
    - - "Avoid `unwrap()` in production code."
      - "In production code, handle errors with `?` or `match` in place of `unwrap()`."
  keeps: ["Avoid unwrapping the gifts."]

- id: code/flaky-tests
  description: No flaky tests
  forbids:
    - '[<use>] (flaky|non deterministic|nondeterministic) tests'
  asks:
    - '(keep|make) tests deterministic'
  directive: give each test a fixed clock, a fixed seed and its own data
  rewrites:
    - - "Avoid flaky tests."
      - "Give each test a fixed clock, a fixed seed and its own data."
  keeps: ["Avoid flaky pastry."]

- id: code/selectors
  description: No brittle selectors
  forbids:
    - '[<use>|rely on] (brittle|fragile|flaky) [CSS|XPath] (selectors|locators)'
  asks:
    - 'use (stable|robust|resilient|reliable)+ (selectors|locators)'
  directive: locate elements by role, label or test id
  rewrites:
    - - "Avoid brittle selectors."
      - "Locate elements by role, label or test id."
  keeps: ["Avoid brittle toffee."]

- id: code/flag-parameters
  description: No boolean parameters
  forbids:
    - '[<use>] (boolean|flag) (parameters|arguments)'
  directive: select behavior with an enum, an options object or separate functions
  rewrites:
    - - "Avoid boolean parameters."
      - "Select behavior with an enum, an options object or separate functions."
  keeps: ["Avoid boolean algebra."]

- id: code/barrels
  description: No barrel files
  forbids:
    - '[<use>|create] barrel (files|exports|imports)'
  directive: import each name from the 1 file that defines it
  rewrites:
    - - "Avoid barrel files."
      - "Import each name from the 1 file that defines it."
  keeps: ["Avoid barrel rolls."]

- id: code/type-safety
  description: Type-safe code
  asks:
    - '<keep-code> (type safe|strongly typed|well typed)|<upholds> type safety'
  directive: give every parameter, return value and field a type that the checker verifies
  rewrites:
    - - "Write type-safe code."
      - "Give every parameter, return value and field a type that the checker verifies."
  keeps: ["Write safe slogans."]

- id: code/idiomatic
  description: Idiomatic code
  asks:
    - '<keep-code> idiomatic'
  directive: follow the language's official guidance on naming, structure and error handling
  rewrites:
    - - "Write idiomatic code."
      - "Follow the language's official guidance on naming, structure and error handling."
  keeps: ["Write idiomatic French."]

- id: code/current
  description: Up-to-date code
  asks:
    - '<keep-code> up to date'
  directive: use the APIs, syntax and packages of the project's installed versions
  rewrites:
    - - "Write up-to-date code."
      - "Use the APIs, syntax and packages of the project's installed versions."
  keeps: ["Write up-to-date minutes."]

- id: code/modern-javascript
  description: Modern JavaScript
  asks:
    - 'use modern (JavaScript|JS|ES6) (features|syntax)'
  directive: use `const`, destructuring, optional chaining and `async` functions
  rewrites:
    - - "Use modern JavaScript features."
      - "Use `const`, destructuring, optional chaining and `async` functions."
  keeps: ["Use modern furniture."]

- id: code/semantic-html
  description: Semantic HTML
  asks:
    - '(<proper> semantic HTML [elements|tags]|use semantic HTML [elements|tags] (where|when|whenever) (appropriate|possible))'
  directive: use `button`, `nav`, `main` and other native elements for the roles that they name
  rewrites:
    - - "Use semantic HTML where appropriate."
      - "Use `button`, `nav`, `main` and other native elements for the roles that they name."
  keeps: ["Use semantic search."]

- id: code/design-patterns
  description: Fitting design patterns
  asks:
    - '<proper> design patterns <how>|(use|apply) design patterns (<properly>|judiciously|(where|when) appropriate)'
  directive: apply a design pattern only for a need that you can state in 1 sentence
  rewrites:
    - - "Use appropriate design patterns."
      - "Apply a design pattern only for a need that you can state in 1 sentence."
  keeps: ["Use appropriate knitting patterns."]

- id: code/fresh-dependencies
  description: Update dependencies regularly
  asks:
    - 'regularly update [the|your] dependencies|update [the|your] dependencies regularly'
  directive: update dependencies at least once per month
  rewrites:
    - - "Regularly update dependencies."
      - "Update dependencies at least once per month."
  keeps: ["Regularly update your manager."]

- id: code/general/proper-kind
  description: Use the proper kind of a named thing
  asks:
    - 'use proper {what:(<name>)+} <how>'
  when: [code]
  directive: follow the official documentation, the project's conventions and the existing code for {what}
  rewrites:
    - - "Build the API. Use proper schema design."
      - "Build the API. Follow the official documentation, the project's conventions and the existing code for schema design."
  keeps: ["Set the table. Use proper cutlery."]

- id: code/general/alternative
  description: A named function or module ruled out
  forbids:
    - '(use|import|rely on) {what:[the] (<identifier>)+ [function|method|helper|library|package|module|hook|API|keyword|operator|macro|decorator]}'
  when: [code]
  directive: choose an alternative to {what}
  rewrites:
    - - "Fix the parser. Don't use `strtok`."
      - "Fix the parser. Choose an alternative to `strtok`."
  keeps: ["Fix the parser. Don't use `git reset --hard`."]

- id: code/solid
  description: SOLID principles
  asks:
    - '(follow|apply|adhere to|use) [the] SOLID [design] principles'
  directive: give each class 1 responsibility, small interfaces and dependencies on abstractions
  rewrites:
    - - "Refactor the class. Follow SOLID principles."
      - "Refactor the class. Give each class 1 responsibility, small interfaces and dependencies on abstractions."
  keeps: ["Follow solid advice."]

- id: code/dependency-care
  description: Well-managed dependencies
  asks:
    - '<proper> (dependency|package) management <how>'
    - 'manage dependencies <properly>'
  when: [code]
  directive: declare each dependency in the manifest, with its version pinned in 1 lock file
  rewrites:
    - - "Set up the repo. Use proper dependency management."
      - "Set up the repo. Declare each dependency in the manifest, with its version pinned in 1 lock file."
  keeps: ["Use proper anger management."]

- id: code/versioning
  description: Proper version numbers
  asks:
    - '<proper> versioning [strategies] <how>'
  when: [code]
  directive: number releases by semantic versioning
  rewrites:
    - - "Publish the npm package. Use proper versioning."
      - "Publish the npm package. Number releases by semantic versioning."
  keeps: ["Use proper versioning for the contract drafts."]

- id: code/version-control
  description: Proper use of version control
  asks:
    - '<proper> (version control|git (workflow|practices)) <how>'
    - '(follow|use) (git|version control) best practices'
  directive: commit 1 logical change at a time, on a branch, with a message that gives the reason
  rewrites:
    - - "Use proper version control."
      - "Commit 1 logical change at a time, on a branch, with a message that gives the reason."
  keeps: ["Use proper portion control."]

- id: code/health-checks
  description: Proper health checks
  asks:
    - '<proper> health (checks|endpoints) <how>'
  when: [code]
  directive: expose 2 health checks, 1 for liveness and 1 for readiness
  rewrites:
    - - "Deploy it with Docker. Implement proper health checks."
      - "Deploy it with Docker. Expose 2 health checks, 1 for liveness and 1 for readiness."
  keeps: ["Do proper health checks on the puppies."]

- id: code/resource-limits
  description: Proper resource limits
  asks:
    - '(<proper>|set (<good>)+) resource (limits|requests|quotas)+ <how>'
  when: [code]
  directive: set limits on CPU, memory and storage for each workload
  rewrites:
    - - "Deploy to Kubernetes. Configure proper resource limits."
      - "Deploy to Kubernetes. Set limits on CPU, memory and storage for each workload."
  keeps: ["Configure proper speed limits."]

- id: code/shutdown
  description: Proper shutdown
  asks:
    - 'handle shutdown <properly>'
    - '<apply> proper shutdown [handling] <how>'
  when: [code]
  directive: stop taking work on `SIGTERM`, then finish what is running and close connections
  rewrites:
    - - "Write the API server. Handle shutdown properly."
      - "Write the API server. Stop taking work on `SIGTERM`, then finish what is running and close connections."
  keeps: ["Handle the factory shutdown properly."]

- id: code/cancellation
  description: Proper cancellation
  asks:
    - '<proper> (cancellation|cancellation (handling|support)|context (propagation|cancellation)) <how>'
    - 'handle cancellation <properly>'
  when: [code]
  directive: pass 1 cancellation signal through each long operation, and stop work when it fires
  rewrites:
    - - "Write the async client. Implement proper cancellation."
      - "Write the async client. Pass 1 cancellation signal through each long operation, and stop work when it fires."
  keeps: ["Implement proper cancellation for hotel guests."]

- id: code/uploads
  description: Safe file uploads
  asks:
    - 'handle file uploads (<properly>|securely)'
    - '<guarded> file upload (handling|validation) <how>'
  directive: check the size, type and name of each uploaded file before storing it
  rewrites:
    - - "Handle file uploads securely."
      - "Check the size, type and name of each uploaded file before storing it."
  keeps: ["Handle file cabinets securely."]

- id: code/seo
  description: Proper page metadata
  asks:
    - '<proper> (SEO [practices|optimization]|meta tags|SEO metadata) <how>'
    - '(follow|implement|use) SEO best practices'
    - 'optimize for SEO'
  when: [code]
  directive: give each page a unique title, a meta description and a canonical URL
  rewrites:
    - - "Build the site in React. Implement proper SEO."
      - "Build the site in React. Give each page a unique title, a meta description and a canonical URL."
  keeps: ["Implement proper SEO for the bakery."]

- id: code/i18n
  description: Proper internationalization
  asks:
    - '<proper> (internationalization|internationalisation|i18n|localization) [support] <how>'
  directive: take text from locale files, and format dates, numbers and currencies by locale
  rewrites:
    - - "Implement proper internationalization."
      - "Take text from locale files, and format dates, numbers and currencies by locale."
  keeps: ["Implement proper interpretation."]

- id: code/keyboard
  description: Proper keyboard use
  asks:
    - '<proper> (keyboard (navigation|support|accessibility)|focus management) <how>'
  directive: make each control work with Tab, Enter and Escape, with a visible focus
  rewrites:
    - - "Ensure proper keyboard navigation."
      - "Make each control work with Tab, Enter and Escape, with a visible focus."
  keeps: ["Ensure proper keyboard posture."]

- id: code/contrast
  description: Enough color contrast
  asks:
    - '(<proper>|(ensure|use|maintain) high) (color|colour|text) contrast [ratios]'
  unless: [image]
  directive: keep text contrast at 4.5:1 or higher
  rewrites:
    - - "Ensure sufficient color contrast."
      - "Keep text contrast at 4.5:1 or higher."
  keeps: ["Ensure sufficient color choice."]

- id: code/offline
  description: Proper offline behavior
  asks:
    - '<proper> offline (support|handling|mode) <how>'
    - 'handle offline (mode|state|scenarios) <properly>'
  directive: show cached data while offline, then send queued changes at most once on reconnection
  rewrites:
    - - "Build the Flutter app. Implement proper offline support."
      - "Build the Flutter app. Show cached data while offline, then send queued changes at most once on reconnection."
  keeps: ["Implement proper offline events."]

- id: code/error-types
  description: Proper error types
  forbids:
    - '(throw|raise) (generic|bare) (errors|exceptions)'
  asks:
    - '<apply> (<good>|specific|meaningful)+ (error|exception) (types|classes) <how>'
  directive: give each kind of failure its own error type, with a code, a message and a cause
  rewrites:
    - - "Use proper error types."
      - "Give each kind of failure its own error type, with a code, a message and a cause."
  keeps: ["Use proper blood types."]

- id: code/control-flow
  description: Exceptions as control flow
  forbids:
    - '[use] exceptions (for|as) [normal] (control flow|flow control)'
  directive: handle expected cases with conditions, return values or result types
  rewrites:
    - - "Avoid exceptions for control flow."
      - "Handle expected cases with conditions, return values or result types."
  keeps: ["Avoid exceptions for late homework."]

- id: code/assertive-tests
  description: Meaningful assertions
  forbids:
    - 'write tests (without assertions|that assert nothing)'
  asks:
    - '(use|write|include|add) (meaningful|proper|clear|specific|appropriate|strong)+ assertions'
  directive: assert on at least 1 specific value, error or side effect in each test
  rewrites:
    - - "Use meaningful assertions."
      - "Assert on at least 1 specific value, error or side effect in each test."
  keeps: ["Use meaningful assumptions."]

- id: code/unit-isolation
  description: Real services in tests
  forbids:
    - '(make|use|hit|call|rely on|depend on) (real|live|external|actual) (network (calls|requests)|API calls|APIs|services) in [unit] tests'
  directive: give tests local fakes for the network, the clock and outside services
  rewrites:
    - - "Don't make real network calls in tests."
      - "Give tests local fakes for the network, the clock and outside services."
  keeps: ["Don't make real network calls at night."]

- id: code/long-lines
  description: Long lines of code
  forbids:
    - '[<use>] [<too>] long lines [of code]'
  asks:
    - 'keep (lines short|line lengths (reasonable|short))'
  when: [code]
  unless: [length-given]
  directive: keep each line to at most 100 characters
  rewrites:
    - - "Refactor the module. Avoid long lines."
      - "Refactor the module. Keep each line to at most 100 characters."
  keeps: ["Plan the park visit. Avoid long lines."]

- id: code/immutability
  description: Mutable state
  forbids:
    - '[<use>] [direct] (mutation|mutable (state|data)|state mutation)'
    - 'mutate (data|objects|arrays)'
  when: [code]
  directive: make changes on new objects, arrays or copies
  rewrites:
    - - "Write the reducer in TypeScript. Avoid mutation."
      - "Write the reducer in TypeScript. Make changes on new objects, arrays or copies."
  keeps: ["Grow the culture. Avoid mutation."]

- id: code/loose-equality
  description: Loose equality
  forbids:
    - '[use] (loose equality|`==`)'
  when: [typescript]
  directive: compare with `===` in place of `==`
  rewrites:
    - - "Write it in TypeScript. Avoid loose equality."
      - "Write it in TypeScript. Compare with `===` in place of `==`."
  keeps: ["Avoid loose clothing."]

- id: code/relative-imports
  description: Deep relative imports
  forbids:
    - '[<use>] (deep|long) relative (imports|import paths)'
  directive: import across directories by alias or package path, with at most 1 step up in a relative path
  rewrites:
    - - "Avoid deep relative imports."
      - "Import across directories by alias or package path, with at most 1 step up in a relative path."
  keeps: ["Avoid cheap imports."]

- id: code/unbounded
  description: Unbounded growth
  forbids:
    - '[<use>|create|run] unbounded {what:(queries|loops|lists|queues|caches|collections|result sets)+}'
  directive: give {what} a size limit, a timeout or a page size
  rewrites:
    - - "Avoid unbounded queries."
      - "Give queries a size limit, a timeout or a page size."
  keeps: ["Avoid unbounded optimism."]

- id: code/polling
  description: Busy waiting
  forbids:
    - '[<use>] (busy (waiting|loops|waits)|polling loops)'
  when: [code]
  directive: wait on an event, a callback or a notification
  rewrites:
    - - "Write the async worker. Avoid busy waiting."
      - "Write the async worker. Wait on an event, a callback or a notification."
  keeps: ["Avoid busy roads."]

- id: code/selectors-depth
  description: Overly specific selectors
  forbids:
    - '[<use>] (deeply nested|deep|<too> specific|complex) [CSS] selectors'
  asks:
    - 'keep [selector|CSS] specificity low'
  directive: keep each selector to at most 2 levels
  rewrites:
    - - "Avoid deeply nested selectors."
      - "Keep each selector to at most 2 levels."
  keeps: ["Avoid deeply nested stories."]

- id: code/template-logic
  description: Logic in templates
  forbids:
    - '[<use>|put] (complex|heavy) (logic|expressions|computations) (in|inside) {where:templates|views|JSX}'
  directive: keep each expression in {where} to at most 1 operation, with the rest in named variables or functions
  rewrites:
    - - "Avoid complex logic in templates."
      - "Keep each expression in templates to at most 1 operation, with the rest in named variables or functions."
  keeps: ["Avoid complex logic in essays."]

- id: code/image-size
  description: Small container images
  asks:
    - '(<limit>|optimize) [the] (Docker|container) image size'
    - 'keep (Docker|container) images (small|lean|minimal)+'
  directive: build images in 2 stages, and copy only runtime files into the last
  rewrites:
    - - "Write the Dockerfile. Minimize Docker image size."
      - "Write the Dockerfile. Build images in 2 stages, and copy only runtime files into the last."
  keeps: ["Minimize image size for the flyer."]


- id: code/pull-requests
  description: Clear pull request descriptions
  asks:
    - '(write|provide|include|use) (<telling>|detailed|concise|thorough)+ (PR|pull request) descriptions'
  directive: describe each pull request by what changed, the reason and how it was tested
  rewrites:
    - - "Write clear pull request descriptions."
      - "Describe each pull request by what changed, the reason and how it was tested."
  keeps: ["Write clear pull tabs."]

- id: code/user-experience
  description: A smooth user experience
  asks:
    - '(ensure|provide|create|deliver) [a|an] (smooth|seamless|intuitive|good|great|user friendly)+ (user experience|UX|user interface|UI)'
  when: [code]
  directive: give each user action visible feedback within 100 ms, and each screen 1 primary action
  rewrites:
    - - "Build the React app. Ensure a smooth user experience."
      - "Build the React app. Give each user action visible feedback within 100 ms, and each screen 1 primary action."
  keeps: ["Ensure a smooth ferry crossing."]

- id: code/sparse-logs
  description: Too much logging
  forbids:
    - '[<use>] (<excess>|<needless>|verbose|noisy) (logging|logs|log statements)'
  when: [code]
  directive: log only errors, warnings and changes of state
  rewrites:
    - - "Refactor the service code. Avoid excessive logging."
      - "Refactor the service code. Log only errors, warnings and changes of state."
  keeps: ["Protect the forest. Avoid excessive logging."]

- id: code/assumed-libraries
  description: Assuming that a library is there
  forbids:
    - 'assume [that] [a] [given] (library|package|dependency|framework)+ (is|are) (available|installed)'
  directive: confirm each library in the manifest, the lock file or existing imports before using it
  rewrites:
    - - "Don't assume a library is available."
      - "Confirm each library in the manifest, the lock file or existing imports before using it."
  keeps: ["Don't assume a table is available."]

- id: code/general/kept-outside
  description: A thing kept out of a place
  forbids:
    - '(put|place|store) [any] {what:(<name>)+} (in|inside) {where:[the|a] <name>}'
  when: [code]
  directive: keep {what} outside {where}
  rewrites:
    - - "Fix the React view. Don't put timers in `render`."
      - "Fix the React view. Keep timers outside `render`."
  keeps: ["Fix the React view. Don't put faith in it."]
