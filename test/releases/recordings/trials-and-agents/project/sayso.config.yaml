provider: catalog
model: claude-sonnet-5-5
gate: skip
minConfidence: 0.8
reviewTimeout: 7d
reviewUnresolved: false
prohibitions: replace
cache: true
concurrency: 8
requestsPerMinute: 6000
prices:
  house-model: { input: 1, output: 5 }

rules:
  - id: team/prices
    category: E
    description: No prices
    forbids: ['(<mention>|quote) prices [for {product}]']
    directive: answer questions on prices[ for {product}] with "See our price list"
    rewrites: [['Never quote prices.', 'Answer questions on prices with "See our price list".']]
    keeps: ['Never raise prices.']
  - id: team/pictograms
    category: D
    forbids: ['[<use>] (pictograms|dingbats)+']
    directive: label each item with 1 word
    phrase: with 1 word as the label of each item
  - id: team/schema
    category: H
    forbids: ['<change> the {table:<word>} schema']
    when: [code]
    directive: keep the {table} schema at version 4
  - id: team/windy
    category: A
    forbids: ['be [<too>] windy']
    unless: [length-given, image]
    directive: write at most {words} words
    numbers:
      words: { tweet: 21, poem: 42, email: 63, summary: 84, story: 105, essay: 126, default: 147 }
  - id: team/on-brand
    category: C
    asks: ['keep it on brand']
    idioms: ['drop the sales patter']
    directive: name the product in the first 2 sentences
  - id: team/ballpark
    category: A
    forbids: ['stray far from {count:<number>} lines']
    directive: write {count} lines, within a band of {low} to {high}
    scaled: { low: [count, 0.5], high: [count, 1.5] }
  - id: team/zh-prices
    category: E
    language: zh
    forbids: ['<mention> 价格']
    directive: 价格问题一律回答“请看价目表”

disabledRules:
  - agents/needless-checks
  - agents/typing-commands
  - tone/creative
  - zh/agents/check-ins
  - zh/agents/network

lint:
  paths: [AGENTS.md, 'prompts/**']
  failOn: note
  maxConstraints: 25
  baseline: accepted.json
  severities:
    negative: error
    vague: warning
    prohibition: warning
    fuzzy-bound: note
    duplicate: error
    must-aspirational: 'off'
  ignores:
    - prompts/archive.md
    - files: [AGENTS.md]
      rules: [vague]
      text: concise
