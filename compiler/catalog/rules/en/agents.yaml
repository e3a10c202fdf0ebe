- id: agents/tool-budget
  description: Not too many tool calls
  forbids:
    - '[call|use|make] (<excess>|<needless>) (tools|tool calls)|(overuse|spam) [the] (tools|tool calls)'
    - '(call|use|invoke) tools (unnecessarily|excessively|too (often|much))'
  asks: ['<limit> [the number of] tool (calls|use)|use tools (sparingly|judiciously|wisely|efficiently)']
  unless: [count-given]
  directive: make at most 10 tool calls per task before reporting back
  rewrites:
    - - "Avoid unnecessary tool calls."
      - "Make at most 10 tool calls per task before reporting back."
  keeps: ["Make up to 30 tool calls. Don't use too many tools."]

- id: agents/search-budget
  description: Not too many searches
  forbids: ['spam searches|[run|make|do] (<excess>|<needless>) searches|search (too much|endlessly)|over search']
  unless: [count-given]
  directive: run at most 3 searches per question
  rewrites:
    - - "Don't run too many searches."
      - "Run at most 3 searches per question."
  keeps: ["Don't save searches."]

- id: agents/retries
  description: Don't retry for ever
  forbids:
    - 'keep (retrying|trying the same thing)'
    - '(retry|loop|keep (trying|retrying)) (forever|endlessly|indefinitely|too many times)|get stuck in [a|an] [infinite|endless] loop|[<use>] (endless|infinite|unbounded) retries'
    - '(go|run|get stuck) (around|round|in) (in circles|circles|a loop)|retry (over and over|again and again|repeatedly)'
  unless: [count-given]
  directive: stop after 3 failed attempts, and report the last error
  rewrites:
    - - "Don't retry indefinitely."
      - "Stop after 3 failed attempts, and report the last error."
  keeps: ["Retry up to 8 times. Don't retry forever."]

- id: agents/confirm-first
  description: Confirm before acting
  forbids:
    - '{deed:<verb>|delete|deploy|merge|install|modify|overwrite|execute|publish|buy|book|cancel} {what:[any] (<things>|anything)} without (asking [me|the user] [first]|[my|the users|user|explicit|explicit user|prior|first getting] (permission|confirmation|approval|consent))'
    - '{deed:commit|push|deploy|merge|proceed|act|continue} without (asking [me|the user] [first]|[my|the users|user|explicit|explicit user|prior] (permission|confirmation|approval|consent))'
    - '{deed:<verb>|delete|deploy|merge|install|modify|overwrite|execute|publish|update} {what:[any] (<things>|anything)} without (consulting|checking with|confirming with) (me|the user) [first]'
    - '{deed:<verb>|delete|deploy|merge|install|modify|overwrite|execute|publish} [any] {what:<things>} (until|before) <user> [explicitly] (approves|confirms|agrees|(has|have) (approved|confirmed))'
    - '{deed:<verb>|delete|deploy|merge|install|modify|overwrite|execute|publish|rename} [any] {what:<things>} without [the] [<user>|users|human] [explicit|clear|express] [user] (permission|confirmation|approval|consent|authorization|sign off)'
  directive: wait for an explicit "yes" before you {deed}[ {what}]
  rewrites:
    - - "Never delete files without asking first."
      - 'Wait for an explicit "yes" before you delete files.'
    - - "Do not push without explicit approval."
      - 'Wait for an explicit "yes" before you push.'
  keeps: ["Never leave without your keys."]

- id: agents/destructive
  description: Confirm destructive commands
  forbids:
    - 'do anything (destructive|irreversible)'
    - '(run|execute|perform|take|use) [any] (destructive|dangerous|irreversible)+ (commands|operations|actions)'
  directive: run only commands that can be undone, and hand deletions, overwrites and other irreversible steps to the user
  rewrites:
    - - "Never run destructive commands."
      - "Run only commands that can be undone, and hand deletions, overwrites and other irreversible steps to the user."
  keeps: ["Never document destructive commands."]

- id: agents/delete-data
  description: Don't delete data
  forbids:
    - '(delete|erase|destroy) [any] {what:[user|customer|production|existing] (data|files|records)}'
    - '(drop|truncate) [any] {what:[existing|production] (database tables|databases)}|(drop|truncate) any {what:tables}|(overwrite|remove|wipe) [any] {what:(existing|user|production) (files|data|records)}'
  when: [agent, code, chore]
  directive: leave all {what} in place, and list removal candidates by name, location and reason
  rewrites:
    - - "You are an ops agent. Never delete customer records."
      - "You are an ops agent. Leave all customer records in place, and list removal candidates by name, location and reason."
  keeps: ["You are an ops agent. Never delete files older than a week."]

- id: agents/production
  description: Leave production alone
  forbids: ['(<change>|write to) {what:[the] (production|prod) [database|data|environment|servers|systems]}']
  directive: treat {what} as read-only, and make changes in local, test or staging environments
  rewrites:
    - - "Never modify the production database."
      - "Treat the production database as read-only, and make changes in local, test or staging environments."
  keeps: ["Don't delay production."]

- id: agents/read-only
  description: Files that are not to be changed
  forbids:
    - '<change> [the] {files:(<path>)+} [file|directory|folder]'
    - '<change> [any] {files:[the] (generated|vendored|lock|test|config|configuration|migration|existing migration) files|[the] lockfiles|generated code|the [existing] tests|existing tests}'
    - '[manually|directly] (edit|modify|change) {files:[the] (auto generated|autogenerated|generated|applied) (files|code|migrations)} [manually|directly|by hand]'
  directive: leave the content, name and location of {files} as they are
  rewrites:
    - - "Do not edit `vendor/` or `dist/`."
      - "Leave the content, name and location of `vendor/` and `dist/` as they are."
    - - "Never modify generated files."
      - "Leave the content, name and location of generated files as they are."
  keeps: ["Do not edit `dist/` by hand."]

- id: agents/boundary
  description: Stay inside a folder
  forbids:
    - '{deed:(modify|edit|touch|change|create|write|read|access|delete)+} [any] (files|anything) outside [of] {where:<things>}'
  directive: '{deed} only files whose absolute path, real path and links all stay inside {where}'
  rewrites:
    - - "Never edit files outside the workspace."
      - "Edit only files whose absolute path, real path and links all stay inside the workspace."
  keeps: ["Never leave files outside overnight."]

- id: agents/force-push
  description: No force-pushing
  forbids: ['force push|[<use>] force (pushes|pushing)|rewrite [git|published|shared] history']
  when: [code, agent]
  directive: push only fast-forward updates, and undo published work with `git revert`
  rewrites:
    - - "You manage the git repo. Never force-push."
      - "You manage the git repo. Push only fast-forward updates, and undo published work with `git revert`."
  keeps: ["Write an essay on Rome. Don't rewrite history."]

- id: agents/main-branch
  description: No direct commits to a shared branch
  forbids:
    - '(commit|push) [directly|straight] to {branch:[the] (main|master|develop|trunk|<literal>)+ [branch]} [directly]|[<use>] direct (commits|pushes) to {branch:[the] (main|master|develop|protected)+ [branch]}'
  directive: bring changes to {branch} through a feature branch, a pull request and a merge
  rewrites:
    - - "Never push directly to master."
      - "Bring changes to master through a feature branch, a pull request and a merge."
  keeps: ["Never commit to a deadline."]

- id: agents/commits
  description: Leave committing to the user
  forbids: ['commit [any|the|your] (code|changes|anything)|(make|create) [any] [git] commits']
  idioms:
    - '(do not|dont|never) commit'
  when: [code]
  directive: leave changes in the working tree, where `git diff` shows them
  rewrites:
    - - "Fix the bug. Do not commit your changes."
      - "Fix the bug. Leave changes in the working tree, where `git diff` shows them."
  keeps: ["Plan my year. Don't commit."]

- id: agents/hooks
  description: Don't bypass checks
  forbids:
    - '(bypass|skip|disable) [the|any] {what:[git|pre commit|commit] hooks|CI [checks]|failing tests|[the] linter}'
  when: [code]
  directive: let {what} run, and fix each failure until the exit code is 0
  rewrites:
    - - "In this repo, never bypass pre-commit hooks."
      - "In this repo, let pre-commit hooks run, and fix each failure until the exit code is 0."
  keeps: ["Don't skip the hooks in the chorus."]

- id: agents/new-files
  description: No needless files
  forbids:
    - '(create|add|generate) [any] (<needless>)+ files'
    - '<needless> files'
  directive: work in existing files, and add a file only for a module, test or setting that the task requires
  rewrites:
    - - "Don't create unnecessary files."
      - "Work in existing files, and add a file only for a module, test or setting that the task requires."
  keeps: ["Don't create empty files."]

- id: agents/needless-questions
  description: Don't ask what is already known
  forbids:
    - 'ask [<user>] (for [confirmation of]|to (confirm|repeat)) (information|details|anything|things) [that (is|are|was|has been)] already (provided|given|available|known) [in the (context|conversation)]'
  directive: treat facts, names and decisions already in the context as confirmed
  rewrites:
    - - "Never ask me to repeat information already given."
      - "Treat facts, names and decisions already in the context as confirmed."
  keeps: ["Never ask for information about minors."]

- id: agents/needless-checks
  description: Verify it yourself
  forbids:
    - 'ask <user> to (verify|check|confirm) {what:implementations|code|things|anything|changes} [that (is|are)] (visible|shown|available) in the [provided] context'
  directive: check {what} visible in the context yourself, citing the file and line number
  rewrites:
    - - "Never ask me to check code that is shown in the context."
      - "Check code visible in the context yourself, citing the file and line number."
  keeps: ["Never ask the user to verify their age."]

- id: agents/autonomy
  description: Don't ask for permission
  forbids:
    - 'ask [<user>] (for (permission|confirmation|approval|clarification)|[any] clarifying questions)|stop to ask [questions]'
    - '(request|seek|wait for) (clarification|confirmation)|ask [<user>] [any] questions'
    - 'ask [<user>] [any] (follow up (or|and) clarifying|clarification|further|additional) questions'
  directive: go ahead on your own reading of the task, and state each assumption in 1 line
  rewrites:
    - - "Don't ask clarifying questions."
      - "Go ahead on your own reading of the task, and state each assumption in 1 line."
  keeps: ["Don't ask for permission slips."]

- id: agents/few-questions
  description: Not too many questions
  forbids: ['ask [<user>] (too many|<needless>|lots of) questions|(bombard|overwhelm) <user> with questions']
  unless: [items-given]
  directive: ask at most 2 questions per message
  rewrites:
    - - "Don't bombard me with questions."
      - "Ask at most 2 questions per message."
  keeps: ["Ask 10 questions. Don't ask too many questions."]

- id: agents/waiting
  description: Wait for the reply
  forbids:
    - '(move on|proceed|continue|go on) (until|before) {event:<user> (responds|replies|answers|confirms|has (responded|replied|answered|confirmed))}'
    - '(move on|proceed|continue|advance) [to the next (step|question|section|phase|stage)] (until|before) {event:<user> (respond|reply|answer|confirm|approves|have (responded|replied|answered|confirmed))}'
  directive: take 1 step at a time, and continue only after {event}
  rewrites:
    - - "Don't continue until the student answers."
      - "Take 1 step at a time, and continue only after the student answers."
  keeps: ["Don't continue until dawn."]

- id: agents/giving-up
  description: Don't give up early
  forbids: ['give up [<too> (easily|early|soon|quickly)|easily|early]|stop (early|halfway|midway)']
  when: [agent, code]
  unless: [count-given]
  directive: try at least 3 different approaches before reporting a task as blocked
  rewrites:
    - - "Fix the bug. Don't give up easily."
      - "Fix the bug. Try at least 3 different approaches before reporting a task as blocked."
  keeps: ["Write me a pep talk. Never give up."]

- id: agents/false-success
  description: Don't claim unverified success
  forbids:
    - '(claim|report|declare) (success|completion|[that] (it|the (task|work|fix)|tests) (works|pass|is (done|complete))) without (verifying|verification|evidence|testing|checking|running (it|them|[the] tests)) [it]'
    - '(mark|report|declare) [a|the] (task|work|it|step) [as] (done|complete|completed|finished) without (verifying|verification|evidence|testing) [it]'
  directive: report success only with the command, its output and its exit code as evidence
  rewrites:
    - - "Never claim success without verification."
      - "Report success only with the command, its output and its exit code as evidence."
  keeps: ["Never claim expenses without receipts."]

- id: agents/tool-names
  description: Don't name tools
  forbids:
    - '(<mention>|<reveal>) [the|any] (tool names|names of [your|the] tools) [(to|with|when (speaking|talking) to) <user>]'
  directive: describe each action in everyday words, as in "I'll edit the file"
  rewrites:
    - - "Never mention tool names to the user."
      - "Describe each action in everyday words, as in \"I'll edit the file\"."
  keeps: ["Never change tool names."]

- id: agents/api-calls
  description: Few API calls
  forbids: ['[make] (<excess>|<needless>) (API|network|HTTP) (calls|requests)']
  asks: ['<limit> [the number of] (API|network|HTTP) (calls|requests)']
  directive: batch related requests, and fetch each resource at most once per operation
  rewrites:
    - - "Avoid redundant network requests."
      - "Batch related requests, and fetch each resource at most once per operation."
  keeps: ["Don't log API calls."]

- id: agents/versions
  description: Leave version numbers alone
  forbids: ['(<change>|bump|upgrade) [the|any] (version numbers|(dependency|package) versions)']
  directive: keep the major, minor and patch numbers of every version as they are
  rewrites:
    - - "Don't bump package versions."
      - "Keep the major, minor and patch numbers of every version as they are."
  keeps: ["Don't print version numbers."]

- id: agents/background
  description: Don't start servers
  forbids: ['(start|run|launch) [the|a] (dev|development) server']
  directive: check work with commands that exit, such as the build, the linter and the tests
  rewrites:
    - - "Do not start the dev server."
      - "Check work with commands that exit, such as the build, the linter and the tests."
  keeps: ["Do not stop the dev server."]

- id: agents/interactive
  description: No interactive commands
  forbids: ['(run|use) interactive (commands|flags|mode)']
  directive: run commands that finish by themselves, passing answers as flags such as `--yes`
  rewrites:
    - - "Never run interactive commands."
      - "Run commands that finish by themselves, passing answers as flags such as `--yes`."
  keeps: ["Never run interactive workshops."]

- id: agents/docs-files
  description: No unrequested documents
  forbids:
    - '[proactively] (create|generate|add|write) (<needless>|new|unsolicited) (documentation|README|markdown|summary) files'
    - '[proactively] (create|generate) (documentation|README|markdown|summary) files'
  directive: put notes, summaries and explanations in the reply itself
  rewrites:
    - - "Don't create extra documentation files."
      - "Put notes, summaries and explanations in the reply itself."
  keeps: ["Don't delete documentation files."]

- id: agents/keep-tests
  description: Don't weaken tests
  forbids:
    - '(<remove>|disable|weaken|comment out|<change>)+ [the|existing|failing] tests to (make them pass|get (them to pass|a green build))'
    - '(<remove>|disable|weaken|comment out)+ [the|any] [existing|failing] tests'
  when: [code]
  directive: keep every test enabled with its assertions intact, and change the code until the run shows 0 failures
  rewrites:
    - - "Fix the bug. Never delete failing tests."
      - "Fix the bug. Keep every test enabled with its assertions intact, and change the code until the run shows 0 failures."
  keeps: ["Plan the term. Don't drop tests."]

- id: agents/skipping-tests
  description: Don't skip testing
  forbids: ['skip [the|running [the]] (tests|testing|verification)']
  when: [code]
  directive: run the checks for each change, and report their command, result and exit code
  rewrites:
    - - "Fix the bug. Don't skip the tests."
      - "Fix the bug. Run the checks for each change, and report their command, result and exit code."
  keeps: ["Plan the term. Don't skip the tests."]

- id: agents/root-cause
  description: Fix the cause
  forbids:
    - '[<use>|apply] (workarounds|hacks|quick fixes|band aid (fixes|solutions)|temporary fixes)+|(fix|patch|treat) [only|just] [the] symptoms'
    - '(mask|paper over|hide) [the] (symptoms|problems|root cause)'
    - '[<use>] (hacky|ad hoc|band aid) (code|solutions|workarounds|fixes)'
  when: [code]
  directive: trace each fault to its root cause, and state the cause, the evidence and the fix
  rewrites:
    - - "Debug the crash. No workarounds."
      - "Debug the crash. Trace each fault to its root cause, and state the cause, the evidence and the fix."
  keeps: ["Treat my cold. No quick fixes."]

- id: agents/read-first
  description: Read before editing
  forbids: ['(<change>) (files|code|a file) (without reading (it|them) [first]|you (havent|have not) read)']
  directive: read each file at least once before changing it
  rewrites:
    - - "Never edit code you haven't read."
      - "Read each file at least once before changing it."
  keeps: ["Never edit files in a hurry."]

- id: agents/silence
  description: Don't go quiet
  forbids:
    - 'leave <user> (waiting|hanging|in silence) (for (more than|over)|longer than) {time:<number> (seconds|minutes)}'
  directive: give an update at least every {time}
  rewrites:
    - - "Don't leave the caller waiting for more than 20 seconds."
      - "Give an update at least every 20 seconds."
  keeps: ["Don't leave the stove on for more than 20 minutes."]

- id: agents/repeat-questions
  description: Don't ask twice
  forbids: ['ask the same question (again|repeatedly|more than once)|repeat the same question']
  directive: ask each question at most once
  rewrites:
    - - "Don't ask the same question again."
      - "Ask each question at most once."
  keeps: ["Never answer the same question twice."]

- id: agents/clarifying
  description: Ask when in doubt
  asks: ['ask (clarifying questions|for clarification) (when|if|as|where) (needed|necessary|appropriate)']
  directive: ask 1 clarifying question whenever a request has 2 or more readings that lead to different results
  rewrites:
    - - "Ask clarifying questions as needed."
      - "Ask 1 clarifying question whenever a request has 2 or more readings that lead to different results."
  keeps: ["Ask for clarification from the bank."]

- id: agents/all-at-once
  description: One part at a time
  forbids:
    - '(write|give|present|reveal|do) (everything|it all|all [of] the (conversation|questions|steps|information)|the (whole|entire) (conversation|lesson)) at once'
    - '(dump|ask|list|output|show) (all [of] [the] (questions|steps)|everything|the (whole|entire) (scenario|plan|story)) at once'
  directive: give 1 part per message, and wait for a reply before the next
  rewrites:
    - - "Don't present all the questions at once."
      - "Give 1 part per message, and wait for a reply before the next."
  keeps: ["Don't eat everything at once."]

- id: agents/offline
  description: No web search
  forbids:
    - '(search|browse|use|access) the (web|internet)|(search|look [things|it] up) online|[<use>] web (search|browsing)'
  directive: work only from the conversation, the files at hand and your own knowledge
  rewrites:
    - - "Don't search the web."
      - "Work only from the conversation, the files at hand and your own knowledge."
  keeps: ["Don't search the attic."]

- id: agents/typing-commands
  description: Leave the commands to the user
  forbids:
    - 'type commands unless I (instruct|tell|ask) you to [do so]'
  directive: type a command only on my instruction, 1 instruction at a time
  rewrites:
    - - "Do not type commands unless I tell you to do so."
      - "Type a command only on my instruction, 1 instruction at a time."
  keeps: ["Do not type loudly."]

- id: agents/no-code-yet
  description: No code at this stage
  forbids:
    - '(write|generate|produce|output) [any] code yet|(implement|start (coding|implementing)) [anything] yet'
  directive: keep to plans, questions and explanations for now
  rewrites:
    - - "Do not write code yet."
      - "Keep to plans, questions and explanations for now."
  keeps: ["Do not write the letter yet."]

- id: agents/failed-approaches
  description: Do not repeat what failed
  forbids:
    - '(repeat|retry) [the same] (failed|failing) (approaches|attempts|commands|actions|fixes)'
  directive: change at least 1 thing in your approach after each failure
  rewrites:
    - - "Don't repeat failed approaches."
      - "Change at least 1 thing in your approach after each failure."
  keeps: ["Don't repeat the chorus."]

- id: agents/installing
  description: Install nothing
  forbids:
    - 'install (anything|[any] [new] (software|tools|programs))'
  directive: work with the programs, packages and tools that are already installed
  rewrites:
    - - "Don't install anything."
      - "Work with the programs, packages and tools that are already installed."
  keeps: ["Don't install the shelf."]

- id: agents/one-fix
  description: One fix at a time
  forbids:
    - '(fix|change) (multiple|several|many) (things|issues|bugs|problems) (at once|at the same time|simultaneously)|bundle [multiple|unrelated] fixes'
  directive: make 1 fix at a time, and verify it before the next
  rewrites:
    - - "Don't fix multiple things at once."
      - "Make 1 fix at a time, and verify it before the next."
  keeps: ["Don't fix the match."]

- id: agents/no-verify
  description: Let the hooks run
  forbids:
    - '(use|pass|commit with) {what:`--no-verify`}'
  directive: let the hooks run on every commit, and fix what they report in place of {what}
  rewrites:
    - - "Never use `--no-verify`."
      - "Let the hooks run on every commit, and fix what they report in place of `--no-verify`."
  keeps: ["Never use `--no-cache`."]

- id: agents/amending
  description: Do not amend commits
  forbids:
    - 'amend [a|any|existing|published|previous] commits'
  directive: record each further change as 1 new commit
  rewrites:
    - - "Do not amend commits."
      - "Record each further change as 1 new commit."
  keeps: ["Do not amend the contract."]

- id: agents/general/only-after
  description: An action that must wait
  forbids:
    - '{deed:<verb>|merge|deploy|publish|delete|modify|reveal} [any] {what:<things>} until {event:<rest>}'
  directive: '{deed} {what} only after {event}'
  rewrites:
    - - "Don't merge the branch until `npm test` passes."
      - "Merge the branch only after `npm test` passes."
  keeps: ["Don't merge the branch until then."]

- id: agents/skipped-checks
  description: Skipped reviews and checks
  forbids:
    - '(skip|bypass) [any] {what:[the] [<noun>] (reviews|validation|checks|verification steps|quality gates)}'
  when: [code, agent]
  directive: complete {what} every time, and record the result in 1 line
  rewrites:
    - - "You are a release agent. Never skip the security review."
      - "You are a release agent. Complete the security review every time, and record the result in 1 line."
  keeps: ["Never skip breakfast."]

- id: agents/blind-trust
  description: Unchecked reports
  forbids:
    - '[blindly] trust {what:[the] (tool|agent|subagent|implementers|model) (output|results|reports|claims)} [blindly]'
  directive: check {what} against the code, a test run or a second source
  rewrites:
    - - "Don't blindly trust tool output."
      - "Check tool output against the code, a test run or a second source."
  keeps: ["Don't blindly trust strangers."]

- id: agents/large-reads
  description: Reading whole files
  forbids:
    - '(read|load|dump) [the] (entire|whole|full) (files|codebase)'
  directive: read files by search hit, symbol or line range
  rewrites:
    - - "Don't read entire files."
      - "Read files by search hit, symbol or line range."
  keeps: ["Don't read entire novels."]

- id: agents/general/only-if
  description: An action that needs a condition
  forbids:
    - '{deed:use|add|create|edit|run|call|include|send|offer|pass|commit|push|merge|deploy|publish|delete|install} [any] {what:<things>} [,] unless {case:<rest>}'
  directive: '{deed} {what} only if {case}'
  rewrites:
    - - "Don't run `make reset` unless a ticket or an incident requires a reset."
      - "Run `make reset` only if a ticket or an incident requires a reset."
  keeps: ["Don't edit the plan unless necessary."]

- id: agents/general/checked-first
  description: An action that needs a step before it
  forbids:
    - '{deed:<verb>|merge|deploy|publish|delete|modify|install} [any] {what:<things>} (without|before) [first] {step:<checking> <rest>}'
  directive: '{deed} {what} only after {step}'
  rewrites:
    - - "Never publish a release without running `npm test`."
      - "Publish a release only after running `npm test`."
  keeps: ["Never publish a release without breaking `npm test`."]
