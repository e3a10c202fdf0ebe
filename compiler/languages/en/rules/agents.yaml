- id: agents/general/only-if
  description: An action that has a condition
  traits: [bounded]
  family: own-words
  judged: { whole: [157, 0, 0], splice: [60, 0, 0] }
  forbids:
    - '{deed:<deed> [<rest>]} [,] (unless|except (if|when)) {case:<rest>}'
    - '<using> {used:<rest>} [,] unless {case:<rest>}'
  directive: '{deed|use}[ {used}] only if {case}'
  rewrites:
    - - "Don't offer a voucher unless the guest asks for one."
      - "Offer a voucher only if the guest asks for one."
    - - "Avoid using footnotes unless the editor requests them."
      - "Use footnotes only if the editor requests them."
  keeps:
    - "Don't send reminders unless told otherwise."
    - "Don't buy anything unless I agree."
    - "Avoid test doubles unless the vendor is down."

- id: agents/general/only-after
  description: An action that waits for an event
  traits: [bounded]
  family: own-words
  judged: { whole: [96, 0, 0], splice: [16, 0, 0] }
  forbids: ['{deed:<deed> [<rest>]} [,] until {case:<rest>}']
  directive: '{deed} only after {case}'
  rewrites:
    - - "Do not print the labels until the warehouse has confirmed the count."
      - "Print the labels only after the warehouse has confirmed the count."
  keeps: ["Don't send the invoice until Friday.", "Don't start the oven until step 4."]

- id: agents/general/checked-first
  description: An action that needs a check before it
  traits: [bounded]
  family: own-words
  judged: { whole: [39, 1, 0], splice: [6, 0, 0] }
  forbids: ['{deed:<deed> [<rest>]} without [first] {case:<checking> [<rest>]}']
  directive: '{deed} only after {case}'
  rewrites:
    - - "Don't quote a fare without checking the timetable."
      - "Quote a fare only after checking the timetable."
  keeps: ["Don't leave without saying goodbye."]

- id: agents/confirm-first
  description: An action that needs consent
  traits: [bounded]
  family: own-words
  judged: { whole: [51, 0, 0], splice: [10, 0, 0] }
  forbids:
    - '{deed:<deed> [<rest>]} without {case:[my|their|the] [<word>] [<word>] (permission|confirmation|approval|consent|authorization|sign off) [from <phrase>]}'
  directive: '{deed} only with {case}'
  rewrites:
    - - "Never cancel a booking without the guest's explicit consent."
      - "Cancel a booking only with the guest's explicit consent."
  keeps: ["Don't book anything without approval."]

- id: agents/boundary
  description: Work that stays in one place
  family: own-words
  judged: { whole: [1, 0, 0] }
  forbids:
    - '{deed:(create|write|edit|modify|change|read|access|delete|save)+} [any] {what:files|code|directories|folders} outside [of] {where:(the|this|your) [<name>] (folder|directory|project|repository|repo|workspace|root)|<path>}'
  directive: '{deed} {what} only inside {where}'
  rewrites:
    - - "Don't save files outside the `drafts` folder."
      - "Save files only inside the `drafts` folder."
  keeps: ["Don't read files outside office hours, or at night."]

- id: agents/tool-budget
  description: Not too many tool calls
  family: agents
  forbids: ['[call|use|make] (too many|excessive) (tools|tool calls)|(overuse|spam) [the] (tools|tool calls)']
  asks: ['(minimize|minimise|limit) [the number of] tool calls']
  unless: [count-given]
  directive: make at most 10 tool calls per task
  rewrites:
    - - "Don't make too many tool calls."
      - "Make at most 10 tool calls per task."
  keeps: ["Use 3 tools at most. Don't call too many tools."]

- id: agents/retries
  description: No endless retries
  family: agents
  forbids: ['(retry|loop|keep (retrying|trying)) (forever|endlessly|indefinitely|too many times)|retry too (much|often)']
  unless: [count-given]
  directive: stop after at most 3 attempts
  rewrites:
    - - "Don't retry endlessly."
      - "Stop after at most 3 attempts."
  keeps: ["Make up to 8 attempts. Don't retry forever."]

- id: agents/delete-data
  description: Delete nothing
  family: agents
  forbids: ['(delete|erase|destroy|wipe) [any] {what:[user|customer|production|existing] (data|files|records)}']
  directive: preserve all {what}
  rewrites:
    - - "Never delete customer records."
      - "Preserve all customer records."
  keeps: ["Never delete records older than a year."]

- id: agents/production
  description: Leave production alone
  family: agents
  forbids: ['(touch|modify|change) {what:[the] (production|prod) [database|data|environment|servers|systems]}']
  directive: leave {what} unchanged
  rewrites:
    - - "Don't touch the production database."
      - "Leave the production database unchanged."
  keeps: ["Don't touch the production schedule board."]

- id: agents/clarifying
  description: Ask when the request is unclear
  family: agents
  judged: { whole: [6, 0, 0], splice: [2, 0, 1] }
  asks: ['ask {what:clarifying questions|for clarification} (when|if|as|where) (needed|necessary)']
  directive: ask {what} when a request has more than 1 reading or lacks a required detail
  rewrites:
    - - "Ask for clarification if necessary."
      - "Ask for clarification when a request has more than 1 reading or lacks a required detail."
  keeps: ["Ask for clarification of the third clause."]

- id: agents/few-questions
  description: Not too many questions
  family: agents
  forbids: ['ask [<user>] too many questions']
  unless: [items-given]
  directive: ask at most 3 questions
  rewrites:
    - - "Don't ask me too many questions."
      - "Ask at most 3 questions."
  keeps: ["Don't answer too many questions."]

- id: agents/read-only
  description: Leave a named file as it is
  family: own-words
  judged: { whole: [1, 0, 0], splice: [2, 0, 0] }
  forbids: ['(edit|touch)+ {what:[the] (<path>)+ [file|folder|directory]}']
  directive: leave {what} unchanged
  rewrites:
    - - "Don't touch `schema.sql`."
      - "Leave `schema.sql` unchanged."
  keeps: ["Don't edit `schema.sql` by hand."]

- id: agents/destructive
  description: No destructive commands
  family: agents
  forbids: ['{verb:run|execute} [any] destructive {what:commands|operations}']
  directive: '{verb} only {what} that leave existing data intact'
  rewrites:
    - - "Don't run destructive commands."
      - "Run only commands that leave existing data intact."
  keeps: ["Don't explain destructive commands."]

- id: agents/force-push
  description: No force-push
  family: agents
  forbids: ['force push']
  directive: push only when the push is a fast-forward
  rewrites:
    - - "Never force-push."
      - "Push only when the push is a fast-forward."
  keeps: ["Never force the door."]
