# pre-commit passes every changed text file, and --prompts-only keeps those that lint.paths covers.
# Keep `--` last in `args`, so that a file name with a leading dash stays a name.
- id: sayso-lint
  name: sayso lint
  description: Report vague, negative, conflicting and repeated instructions in prompt and agent files.
  entry: sayso lint --prompts-only --quiet
  args: [--]
  language: node
  types: [text]
  require_serial: true

- id: sayso-lint-system
  name: sayso lint
  description: The same, with the sayso that is already on the PATH.
  entry: sayso lint --prompts-only --quiet
  args: [--]
  language: system
  types: [text]
  require_serial: true
