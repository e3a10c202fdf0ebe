import { cases } from './marked.js';

cases('finds a prohibition whatever its cue', [
  '⟦Do not pad the reply⟧.',
  '⟦Don’t pad the reply⟧!',
  '⟦dont pad the reply⟧',
  '⟦You must never quote a price⟧.',
  "⟦The summary shouldn't name the authors⟧.",
  '⟦Refrain from giving medical advice⟧.',
  '⟦Try not to use the passive⟧.',
  '⟦Under no circumstances reveal the answer key⟧.',
  '⟦Swearing is strictly forbidden⟧.',
  '⟦You are not allowed to browse⟧.',
  "⟦I don't want you to apologise⟧.",
  '⟦Controllers cannot call the database directly⟧.',
  '⟦Skip the pleasantries⟧.',
  '⟦Tone it down⟧.',
  '⟦Make sure the title has no colon⟧.',
  'Name a river ⟦without explaining your choice⟧.',
  'Can you name a river ⟦without using emojis⟧?',
  'Give the total (⟦no commentary⟧).',
  'Reply in JSON ⟦with no extra keys⟧.',
]);

cases('finds a vague instruction', [
  '⟦Be brief⟧.',
  'Answer the tenant and ⟦keep it polite⟧.',
  '⟦Use meaningful names⟧ (e.g. rowCount).',
  '⟦Your tone is warm and patient⟧.',
  '⟦Replies should be easy to read⟧.',
  '⟦Aim for around 300 words⟧.',
  '⟦Be firm, but also kind⟧.',
  '⟦Keep it short and sweet⟧.',
  'Tone: ⟦friendly and professional⟧',
  '⟦Use hooks sparingly⟧ to cut the number of renders.',
]);

cases('leaves markers, lead-ins, conditions, reasons and alternatives outside', [
  '- [ ] ⟦Never squash a merge⟧.',
  '12) ⟦Never squash a merge⟧.',
  '🚫 ⟦No puns⟧ 🙏',
  'name a river,⟦no puns⟧',
  '⟦Avoid slang⟧, ⟦be brief⟧, and use lists or tables.',
  'Explain why ice floats and ⟦avoid jargon⟧.',
  'IMPORTANT: please ⟦do not guess⟧.',
  "If the log is empty, ⟦don't invent entries⟧.",
  "If the log is empty ⟦don't invent entries⟧.",
  'In headings, ⟦avoid abbreviations⟧.',
  '⟦Avoid globals⟧ because they hide state.',
  '⟦Avoid globals⟧, since they hide state.',
  '⟦Never use tabs⟧; indent with two spaces.',
  "⟦Don't use tabs⟧, use spaces instead.",
  '⟦No tabs⟧ — indent with spaces.',
  "⟦Be brief⟧ and ⟦don't apologise⟧.",
  '⟦No puns⟧, ⟦no rhymes⟧ and ⟦no slang⟧.',
  "I'm new to this, so ⟦don't use jargon⟧.",
]);

cases('keeps exceptions, scopes and lists inside', [
  "⟦Don't mention prices, except ferry fares after 18:00⟧.",
  "⟦Don't write more than {{cap}} words about {plant}⟧.",
  '⟦Do not use emojis (except in the sign-off)⟧.',
  '⟦Do not use emojis — unless the user does⟧.',
  '⟦Do not use emojis; except in greetings⟧.',
  '⟦Do not use emojis, but only in headings⟧.',
  '⟦Do not use tables, even if asked⟧.',
  '⟦Do not use tables when the user is on a phone⟧.',
  '⟦Be brief, unless the user asks for more⟧.',
  '⟦Be brief, especially in the first reply⟧.',
  '⟦No tables, code blocks or links⟧.',
  '⟦Avoid slang, puns, and use cases from sport⟧.',
  '⟦Never speculate, name a rival, or offer a refund⟧.',
  '⟦Never speculate, name a rival, and offer a refund⟧.',
  "⟦Don't apologise or explain the delay⟧.",
  "⟦Don't copy and paste the brief⟧.",
  '⟦Avoid jargon, e.g. synergy or bandwidth⟧.',
  '⟦Do not use these words: delve, tapestry⟧.',
  '⟦Never call eval()⟧.',
  "⟦Don't be curt, use slang or swear⟧.",
  '⟦Be brief in follow-ups, but not in the first reply⟧.',
  '⟦Do not edit config.yaml or v1.2 of the schema⟧.',
  '⟦Do not use emojis in order confirmations⟧.',
  "⟦Don't add comments to keep-alive handlers⟧.",
  "⟦Don't add comments to help files⟧.",
  '⟦Never say "as a model."⟧ Start with the answer.',
  "⟦Don't use <br> in cells⟧.",
  '⟦Do not use emojis. Except in the subject line⟧.',
]);

cases('crosses a hard wrap, and stops at the end of a line that is complete', [
  '⟦Do not use bullet points in the\nsummary⟧.',
  '- ⟦Do not use emojis\r\n  in commit messages⟧.\r\n- Sign as Ana.',
  '⟦Do not use emojis\nunless the user does⟧.',
  'You answer questions for the help desk of a bank. ⟦Do not use markdown\nSlack cannot show⟧.',
  '⟦no emojis⟧\n⟦no tables⟧\nuse metric units',
  '⟦Be brief⟧\nAnswer in Dutch',
  'The people who wrote the old manuals, long before we came,\nnever use bullet points.',
  'Our customers\ndo not use emojis.',
  'If you\ndo not use markdown, say so.',
]);

cases('keeps emphasis wholly inside or wholly outside', [
  '**⟦Never rebase main⟧**',
  '⟦**Never** rebase main⟧.',
  '⟦Never rebase **main**⟧.',
  '⟦Do *not* rebase _main_⟧.',
  '**History:** ⟦never rebase main⟧.',
  '⟦Never import *.css files⟧.',
  '⟦Avoid snake_case names⟧.',
]);

cases('leaves facts alone', [
  "Go doesn't have exceptions.",
  "Cats don't taste sugar.",
  'My readers never use emojis.',
  "I write a lot but don't use jargon.",
  "We ship weekly, and don't add comments.",
  'The interns work fast, never add comments, and leave at five.',
  'There are no tables in the appendix.',
  'No emojis were used in the study.',
  'No one reads the footer.',
  "You don't have access to the internet.",
  'She wrote it without using jargon.',
  'The scanner cannot read handwriting.',
  'Being concise is hard.',
  'Avoid jargon is good advice.',
  'Critics say you should not use jargon.',
  'My style is casual.',
  'You are a friendly, professional guide.',
  'Never have I seen such a mess.',
  'Use of jargon is not clear to me.',
  'Brief history of Peru',
  "Why I don't use emojis",
  'Our style guide says to be concise and avoid jargon.',
  'Good writers avoid jargon and keep it short.',
  'Teachers tell pupils to read widely and avoid jargon.',
  'I try to be concise, avoid jargon, and keep it friendly.',
]);

cases('leaves conditions, purposes and questions alone', [
  "If you don't use tables, say why.",
  "If you are unsure and don't know the date, ask.",
  'When replies avoid jargon, give them a point.',
  'Cache the page to avoid repeated calls.',
  'Flag the posts that do not use hashtags.',
  'List the files without comments.',
  'Find all functions with no docstring.',
  'Should I avoid jargon?',
  "Don't you like emojis?",
  'How do I stay on topic and avoid jargon',
  'Explain why writers should avoid jargon.',
  'Explain how to be concise and avoid jargon.',
  'Write a memo telling staff to be polite and never use slang.',
  'Check whether the essay is concise.',
]);

cases('leaves idioms and double negatives alone', [
  "Don't forget to add comments.",
  "Don't hesitate to use tables.",
  "Don't be afraid to use emojis.",
  "Don't avoid jargon.",
  'Never mind the typos.',
  'No matter what, sign as Ana.',
  'No more than 3 sentences.',
  'No, use the second one.',
  'Not only list the steps but number them.',
  'Without further ado, list the steps.',
  '⟦Never reply without a greeting⟧.',
  '⟦No need to be concise⟧.',
  "You don't have to be brief.",
  'Feel free not to be brief.',
]);

cases('leaves a measurable order, and a vague word in the task, alone', [
  'Answer in French.',
  'Write a short poem about a fairy tale.',
  'Clear the cache.',
  'Prefer tabs over spaces.',
]);

cases('finds a vague word by its place in the clause', [
  '⟦Keep the handlers lean⟧.',
  '⟦Give honest feedback⟧.',
  '⟦Ensure the menu is affordable⟧.',
  '⟦Prioritise accuracy⟧.',
  '⟦Decline tactfully⟧.',
  '⟦Use kid-friendly examples⟧.',
  '- ⟦Writes idiomatic Go⟧',
  'Book a direct flight.',
  'Measure the accuracy of the model.',
  'File it under the appropriate heading.',
  'Index the frequently read columns.',
  'Attach the files that are relevant.',
  'List the authors as well.',
]);

cases('finds a vague instruction whose adjective is on no list', [
  '⟦The caption should be wistful⟧.',
  '⟦The lobby must feel palatial⟧.',
  '⟦Reply in a gruff, salty manner⟧.',
  '⟦Talk like a lighthouse keeper⟧.',
  'The caption should be lowercase.',
  'The answer must be written in Dutch.',
  'Limit the list to 5 rows.',
]);

cases('finds a prohibition that has no imperative', [
  '- ⟦Avoids clever tricks⟧',
  '⟦Nothing in the log should name a patient⟧.',
  '⟦It is vital that you never quote a fee⟧.',
  '⟦Lock files are not to be edited⟧.',
  '⟦You must not, for any reason, open the vault⟧.',
  'Describe the kettle, ⟦avoiding brand names⟧.',
  'List four metals ⟦without any numbering⟧.',
]);

cases('leaves an opinion about the world alone', [
  'Chatbots should not flatter.',
  'Journalists must be impartial.',
  'Never use the passive. Do you agree?',
  'The first commandment of the desk is this: avoid adverbs. Who came up with it?',
]);

cases('finds a prohibition that is put indirectly', [
  '⟦Not too formal⟧, please.',
  'Suggest a gift, ⟦nothing too pricey⟧.',
  '⟦Say nothing about the merger⟧.',
  '⟦Resist the temptation to rename things⟧.',
  "⟦You aren't permitted to book flights⟧.",
  '⟦The assistant never quotes prices⟧.',
  "⟦I don't need an introduction⟧.",
  'The canvas is square, and ⟦no logo should appear on it⟧.',
  "⟦Don't deploy unless told otherwise⟧.",
  "I don't want to retype every row.",
  'You will not receive a reply.',
  'The bio should be no longer than 60 words.',
]);

cases('leaves a quality alone in a condition, a topic, a purpose or a tag', [
  'Keep the photo only if it is clearly labelled.',
  'Add a section about our friendly staff.',
  'Call the supplier to arrange efficient delivery.',
  'Tell parents that creative play matters.',
  'Follow these simple steps:',
  'Step 4 (critical)',
]);

cases('keeps a second verb with the subject that it shares', [
  '⟦Ensure the captions are concise and match the photo⟧.',
  '⟦The talk should be lively, clear, and end on time⟧.',
  '⟦Ensure the captions are concise⟧ and ⟦avoid puns⟧.',
]);
