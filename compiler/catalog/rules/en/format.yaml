- id: format/markdown
  description: No Markdown
  forbids: ['[<use>] markdown [formatting|syntax]']
  directive: write in plain text
  phrase: in plain text
  rewrites: [["Don't use Markdown.", "Write in plain text."]]
  keeps: ["Don't strip the Markdown."]
