import { describe, expect, it } from 'vitest';
import { summary } from './summary.js';

const reads = (cases) => it.each(cases)('%j', (prompt, ...wanted) => expect(summary(prompt)).toEqual(wanted));

describe('counts', () => {
  reads([
    ['Keep your answer under 100 words.', 'use at most 99 words'],
    ['Do not exceed 1,200 words.', 'use at most 1200 words'],
    ['Keep it to 3 sentences.', 'use at most 3 sentences'],
    ["Your reply shouldn't be longer than twenty-five lines.", 'use at most 25 lines'],
    ['Do not write fewer than 300 words.', 'use at least 300 words'],
    ['Write an essay of between 600 and 700 words.', 'use 600 to 700 words'],
    ['Draft a memo, 250 words or less.', 'use at most 250 words'],
    ['Draft a 120+ word memo.', 'use at least 120 words'],
    ['Word limit: 300', 'use at most 300 words'],
    ['The number of headings should be below 4.', 'use at most 3 headings'],
    ['Use at least 100 words and at most 200 words.', 'use at least 100 words', 'use at most 200 words'],
    ['Summarize the following 3 paragraphs in one sentence.', 'use exactly 1 sentence'],
    ['Give your answer in exactly 3 short bullet points.', 'use exactly 3 bullets'],
    ['Use no more than two exclamation marks.', 'use at most 2 exclamation marks'],
    ['Use markdown to emphasize at least 2 key points.', 'use at least 2 highlighted phrases'],
    ['Words in all caps should appear fewer than 10 times.', 'use at most 9 words in capitals'],
    ['Include at least 4 hashtags, starting with "#".', 'use at least 4 hashtags'],
    ['Write around 500 words.', 'use about 500 words [unverified]'],
    ['Write a 500-word essay.', 'use about 500 words [unverified]'],
    ['Write 3 paragraphs. Put --- between them.', 'use exactly 3 paragraphs, separated by ---'],
    ['Offer two answers, and separate them with *****.', 'use exactly 2 sections, separated by *****'],
    ['Write 4 sections. Label each as Act X.', 'use exactly 4 sections, each marked "Act" and its number'],
  ]);
});

describe('words and edges', () => {
  reads([
    ['Avoid the words "delve," "tapestry," and "realm."', 'omit "delve"', 'omit "tapestry"', 'omit "realm"'],
    ['Do not mention the words cat or dog in your response.', 'omit "cat"', 'omit "dog"'],
    ['The word "ours" should not appear.', 'omit "ours"'],
    ["Don't forget to include the keywords tide and harbour.", 'include "tide"', 'include "harbour"'],
    ['Include the word "tide" or "wave".', 'include "tide" or "wave"'],
    ['The word "fog" should appear 6 or 7 times.', 'use "fog" 6 to 7 times'],
    ['Mention the keyword "fog" more than twice.', 'use "fog" at least 3 times'],
    ['Find other wording for "synergy".', 'omit "synergy"'],
    ['Do not use the letter e.', 'omit the letter "e"'],
    ['Start your response with "Dear Sir".', 'start with "Dear Sir"'],
    ['Never open with "Sure" or "Certainly".', 'start with words other than "Sure" or "Certainly"'],
    ['The last sentence of your reply should be "That is all."', 'end with "That is all"'],
    ['End your response with: Over and out', 'end with "Over and out"'],
    ['Answer only with "yes" or "no".', 'include "yes" or "no"'],
    ['Add a P.S. at the end.', 'include "P.S"'],
    ['Name three rivers.\nRepeat the request above before you answer.', 'start with "Name three rivers."'],
    ['Start with "Hi {{name}}".', 'start with "Hi {{name}}" [agent]'],
  ]);
});

describe('case, punctuation, format and language', () => {
  reads([
    ['Write in lowercase, with no capital letters.', 'use only lowercase letters'],
    ['Write it in ALL CAPS.', 'use only capital letters'],
    ['No emojis, tables or semicolons.', 'use 0 emoji', 'use 0 tables', 'use 0 semicolons'],
    ['Em dashes are not allowed.', 'use 0 em dashes'],
    ["Don't use commas and keep it under 50 words.", 'use 0 commas', 'use at most 49 words'],
    ['Express tone through words, digits and punctuation alone.', 'use 0 emoji'],
    ['Write in prose paragraphs.', 'use 0 list items'],
    ['Avoid markdown tables.', 'use 0 tables'],
    ['Do not use Markdown.', 'write plain text'],
    ['Never:\n- Use bullet points\n- Respond in French', 'use 0 bullets'],
    ['Return only valid JSON.', 'write JSON'],
    ['Respond in Markdown.', 'write Markdown [agent]'],
    ['Present the result as a table.', 'use at least 1 table'],
    ['Surround your whole response with double quotes.', 'open with " and close with "'],
    ['Can you explain the rules of chess in German?', 'write in German'],
  ]);
});

describe('a constraint on a piece of the response keeps its scope', () => {
  reads([
    ['Keep each bullet under 12 words.', 'use at most 11 words @ each bullet'],
    ['Use at most 20 words per sentence.', 'use at most 20 words @ per sentence'],
    ['Write 3 bullets of at most 10 words each.', 'use exactly 3 bullets', 'use at most 10 words @ each bullet'],
    ['No emoji in headings.', 'use 0 emoji @ headings'],
    ['Start the 2nd paragraph with the word "elm".', 'start with "elm" @ the 2nd paragraph'],
    ['Write 5 tweets of at most 280 characters.', 'use at most 280 characters @ each tweet [agent]'],
    ['Keep the subject line under 50 characters.', 'use at most 49 characters @ the subject line'],
    ['In the subject line, use no emoji.', 'use 0 emoji @ the subject line'],
    ['Use lowercase for directories.', 'use only lowercase letters @ directories [agent]'],
    ['The title must be catchy and contain no commas.', 'use 0 commas @ The title'],
    ['Add a title. It should be under 10 words.', 'use at most 9 words @ a title'],
    ['End with a one-sentence summary.', 'use exactly 1 sentence @ the summary'],
    ['Decline other requests in 1 sentence.', 'use exactly 1 sentence @ Decline other requests [agent]'],
    ['Start each bullet with "-".', 'start with "-" @ each bullet [agent]'],
    ['Write a poem. The poem must have 4 lines.', 'use exactly 4 lines'],
    [
      'Write a tweet of at most 30 words. Then write an essay of at least 500 words.',
      'use at most 30 words @ the tweet [agent]',
      'use at least 500 words @ the essay [agent]',
    ],
    [
      '## Commit messages\n- Keep each line under 73 characters\n## Output format\n- Use at most 90 words',
      'use at most 72 characters @ each line [agent]',
      'use at most 90 words',
    ],
  ]);
});

describe('a conditional constraint is left to a judge', () => {
  reads([
    ['If the user asks for data, respond in JSON.', 'write JSON ? If the user asks for data [agent]'],
    ['If the user asks for data,\nrespond in JSON.', 'write JSON ? If the user asks for data [agent]'],
    ['Respond in JSON unless told otherwise.', 'write JSON ? unless told otherwise [agent]'],
    ['Use no emoji, even if asked.', 'use 0 emoji'],
    ['When responding, use no emoji.', 'use 0 emoji'],
    [
      'When the user is angry:\n- Use at most 2 sentences\n\nUse no emoji.',
      'use at most 2 sentences ? When the user is angry [agent]',
      'use 0 emoji',
    ],
  ]);
});

describe('nothing is read from', () => {
  reads([
    ['My essay has 500 words and no commas.'],
    ["Don't use too many emojis."],
    ["Don't remove the emojis."],
    ["Don't use commas to join two clauses."],
    ['Edit a file in which at least 1 line is wrong.'],
    ['Respond in JSON or YAML.'],
    ['Write a story with 3 characters.'],
    ['Write about life in Chinese villages.'],
    ['How do you say dog in French?'],
    ['Write a function that parses dates in JSON.'],
    ['Conclude with a "Verdict" section.'],
    ['Use `const` instead of `var`.'],
    ['Translate "Answer in at most 5 words and use no commas".'],
    ['Review this:\n\n```\nAnswer in at most 5 words.\n```'],
  ]);
});
