import { cases } from './marked.js';

cases('leaves code and front matter alone', [
  '```\nNever use tabs.\n```\n⟦Never use tabs⟧.',
  '~~~text\r\nNever use tabs.\r\n~~~\r\n⟦Be brief⟧.',
  '`````\n```\nBe brief.\n```\nBe brief.\n`````',
  'Run it:\n```\nNever use tabs.',
  '1. Run:\n   ```sh\n   # never use sudo\n   ```\n2. ⟦Be brief⟧.',
  'What does this print?\n\n    # never use tabs\n    print(1)',
  'What does this print?\n\n\tnever use tabs',
  '- Rules\n    - ⟦Never use tabs⟧.',
  'Search for ``no `tabs` here``.',
  '---\nsummary: Never use tabs\n---\n⟦Be brief⟧.',
  '\ufeff+++\nsummary = never use tabs\n+++\n⟦Be brief⟧.',
  '---\n⟦Never use tabs⟧.\n\n---\nSign as Ana.',
  'Why does this fail?\n// never use tabs\nlet x = 1; // avoid globals',
  'Why does this fail?\nx = 1  # avoid globals',
  '/*\n * Do not add comments.\n */',
  'Read src/**/*.ts. ⟦Be brief⟧. Skip **/*.js.',
  '~~Never use tabs.~~',
  '{"hint": "Never use tabs", "tone": "be brief"}',
]);

cases('leaves headings, comments, links and template syntax alone', [
  '## Never use tabs\n⟦Never use tabs⟧.',
  'Never use tabs\n===\n\nSign as Ana.',
  '<!-- Never use tabs. -->',
  'See [Never use tabs](https://example.com/no-tabs).',
  'Open https://example.com/?q=a,never-use-tabs now.',
  "{% if brief %}⟦Be brief⟧.{% endif %} {# don't ramble #}",
  '{{#if brief}}⟦Be brief⟧.{{/if}}',
  'Greet {{ name | default: never use tabs }}.',
  'Sign it [do not add comments].',
]);

cases('leaves quotations and reported speech alone', [
  'Who said "Stop. Never use tabs. Be brief."?',
  "Make a poster of 'Wait, don't ramble' in red.",
  'Make a poster of ‘Wait, don’t ramble’ in red.',
  'Make a poster of «Wait, never ramble».',
  'Who wrote this?\n\n"Be brief.\n\nNever use tabs."',
  '> Never use tabs.\n\nWho wrote that?',
  '> **Note:** ⟦never use tabs⟧.',
  'My coach said, never use slang.',
  "My coach told me: don't ramble. Be brief. Was she right?",
  'The sign reads: No emojis.',
  "Tell Sam: don't use emojis.",
  'If the user says: be brief, switch mode.',
  'Define YAGNI and DRY (don’t repeat yourself).',
  "Write a post titled Stop, Don't Ramble.",
  "The users' names are long. ⟦Don't shorten the authors' names⟧.",
]);

cases('leaves examples and dialogue alone', [
  '<examples>\n<item>Never use tabs.</item>\n</examples>\n⟦Be brief⟧.',
  '<source_document id="1">Never use tabs.</source_document>',
  '<notice>\nNever use tabs.\n</notice>\nTranslate the text in the notice tags.',
  'User: Be brief.\nAssistant: Yes.\n\n⟦Never use tabs⟧.',
  '**User:** Be brief.\n**Assistant:** Never use tabs.',
  "Ana: Don't ramble.\nBen: Fine.\nAna: Be brief.",
  "Continue the scene.\n\nANA: Don't ramble.\nBEN: Be brief.",
  "Who is angrier?\n\nAna: Don't ramble.\nBen: Be brief.",
  "[10:02] ana: don't ramble\n[10:03] ben: be brief",
  "Input: Don't ramble.\nOutput: Be brief.",
  "Q: Any tips?\nA: Don't ramble.",
  "Don't ramble. -> negative\nBe brief. -> positive",
  '## Examples\n\nNever use tabs.\n\n## Rules\n\n⟦Never use tabs⟧.',
  'Example 2:\nNever use tabs.\n\n⟦Be brief⟧.',
  'Here are some examples of commands:\n- Never use tabs.\n- Be brief.',
  'Tone: ⟦be brief⟧.\nOutput: ⟦no tables⟧.',
  '| Bad | Good |\n|---|---|\n| Never use tabs | Be brief |',
  '| Area | Rule |\n|---|---|\n| Code | ⟦Never use tabs⟧ |',
]);

cases('leaves text to work on alone', [
  'Translate to Polish: Never use tabs. Be brief.',
  'Translate to Polish\n\nNever use tabs.',
  'Put this into Polish:\nNever use tabs.\n\nBe brief.',
  'In Polish, please: Never use tabs.',
  'How do you say never use tabs, be brief in Polish',
  'Proofread the paragraph below.\n\nNever use tabz. Be brief.',
  'Proofread the following. Never use tabz.',
  'Can you fix the grammar here?\n\nNever use tab. Be brief.',
  'Summarise these rules:\n- Never use tabs.\n- Be brief.',
  'Sort these tips by length:\n1. Never use tabs.\n2. Be brief.',
  'Which of these is an order?\n- Never use tabs.\n- It rains.',
  'Is this sentence polite: do not ramble.',
  'Make this sound kinder: Do not ramble.',
  'Rate the following system prompt.\n\nYou are a bot. Never use tabs.',
  'Here is my draft:\n\nNever use tabs.\n\nBe brief.',
  'Repeat after me: never use tabs.',
  'Convert to capitals: never use tabs',
  'The label should read: Never use tabs',
  'The last prompt was: Never use tabs. It failed.',
  'What does this mean?\n\nNever use tabs.',
  'Rewrite in the passive.\nNever use tabs.',
  'Below is a note from my editor. Answer it.\n\nNever use tabs.',
  'Answer her.\n\nDear Ana,\n\nNever use tabs.',
  'Title: Never Use Tabs\n⟦Be brief⟧.',
  'End every reply with this line: Do not share personal information.',
  'Never use tabs. Be brief.\n\nTranslate the text above into Polish.',
  'Never use tabs. Be brief.\n\nTranslate that into Polish.',
  'Summarise the text between the dashes.\n---\nNever use tabs.\n---',
  'Summarise the text between the hashes.\n###\nNever use tabs.\n###',
  'BEGIN TEXT\nNever use tabs.\nEND TEXT',
  'Translate this document:\n\n# House style\n\nNever use tabs.\n\n## Tone\n\nBe brief.',
  "Summarise it.\n'''\nNever use tabs.\n'''\n⟦Be brief⟧.",
  'Translate the following text. ⟦Do not add notes⟧.\n\nText: Never use tabs.',
  'Translate this into Polish, and ⟦do not add notes⟧:\n\nNever use tabs.',
  'Translate this:\n\n{{text}}\n\n⟦Do not add notes⟧.',
  'Translate this:\n\nNever use tabs.\n\nRules:\n- ⟦Do not add notes⟧.',
  'Translate what I send, following these rules:\n- ⟦Do not add notes⟧.',
]);

cases('leaves the items under a negative lead-in alone', [
  "Don't:\n- Be brief\n- Use a formal tone\n\n⟦Be polite⟧.",
  '## Things to avoid\n\n- Keep it casual',
  'You must not:\n1. Be casual',
  '**Avoid:**\n- Be casual\n- ⟦Never use slang⟧',
]);

cases('reads instructions in tags and in an indented prompt', [
  '<rules>\n⟦Never use tabs⟧.\n</rules>',
  '<rules><rule>⟦Never use tabs⟧</rule><rule>⟦Be brief⟧</rule></rules>',
  '<instructions>\n\n    ⟦Never use tabs⟧.\n    ```\n    Be brief.\n    ```\n    ⟦Be brief⟧.\n</instructions>',
  '<output_format>⟦No tables⟧.</output_format>',
  '    You are a tutor.\n\n    ⟦Never use tabs⟧.\n\n        never use spaces\n',
  'You are a tutor.\n        Sign as Ana.\n\n        ⟦Never use tabs⟧.',
  'The text is in <document> tags. ⟦Be brief⟧.\n<document>\nBe brief.\n</document>',
]);

cases('leaves a script, markup and SQL comments alone', [
  'EXT. PIER - DAWN\n\nIVO\n(quietly)\nNever use tabs.',
  'IVO\nBe brief.\n\nUNA\nWhy?\n\nIVO\nNever use tabs.',
  'Who gives in?\n\nIvo - Never use tabs.\nUna - Fine.',
  '**Ivo:** Never use tabs.\n**Una:** Fine.\n\nAdd the next line.',
  'GOAL\nName a river.\n\nRULES\n⟦Never use tabs⟧.',
  '<div class="tip">Never use tabs.</div>',
  '-- never use tabs\nDROP VIEW v; -- be brief',
  'SELECT id -- never use tabs\nFROM t',
  'Name a river -- ⟦no puns⟧.',
]);

cases('leaves what a short request points at alone', [
  'How long is the next sentence?\nNever use tabs.',
  'Number these lines.\n\nNever use tabs.\nBe brief.',
  'Answer him.\n\nHello Una,\nnever use tabs.',
  'Say this in Welsh - never use tabs.',
  'I need the Welsh for this: Never use tabs.',
  'Print a banner: Never use tabs',
  '这句话是谁说的？\n不要用表格。',
  'Traduisez en breton.\n\nNever use tabs. Be brief.',
  'Una nota para los alumnos:\n\nNever use the tabs in this file.',
]);

cases('reads on after a quotation that was handed over', [
  'Is there a typo in the following text: "Helo"? ⟦Do not explain⟧.',
  'Translate this: "Good day"! ⟦Be brief⟧.',
]);
