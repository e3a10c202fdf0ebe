import { describe, expect, test } from 'vitest';
import { conflictFinderFor } from '../../../compiler/lint/conflicts.js';
import { lintPrompt } from '../../../compiler/lint/index.js';

const found = (text, rule) =>
  lintPrompt(text)
    .problems.filter((problem) => problem.rule === rule)
    .map(({ from, to, related }) => [text.slice(related.from, related.to), text.slice(from, to)]);

describe('conflicts', () => {
  test.each([
    'Keep it under 100 words. Write at least 300 words.',
    'Keep your answer under 100 words.\n\nYour answer must be at least 300 words.',
    'Keep the answer under 100 words and write at least 300 words.',
    'Answer in under 100 words. Use at least 300 words.',
    'You are a tutor. Be concise and keep replies under 100 words. Cite sources. Write at least 300 words.',
    'Write a blog post about bees in under 100 words. Use at least 300 words.',
    'Write an essay of at least 300 words. Your response must be under 100 words.',
    'Summarize the report. Keep the summary under 100 words. The summary must be at least 300 words.',
    '# Helper\n\n## Length\n- Keep answers under 100 words\n\n## Style\n- Write at least 300 words',
    'Rules:\n1. Keep responses under 100 words.\n2. Cite sources.\n3. Responses must be at least 300 words.',
    'Keep answers under 100 words. If you are unsure, say so. Answers must be at least 300 words.',
    'Use exactly 3 bullet points. Use exactly 5 bullet points.',
    'Write about 500 words. Stay under 100 words.',
    'Use at most 50 characters. Write at least 80 words.',
    'Keep each sentence under 10 words. Each sentence must have at least 20 words.',
    '- If the user asks for code, stay under 50 words.\n- If the user asks for code, write at least 200 words.',
    'Respond with JSON only. Include a Markdown table.',
    'Respond only in JSON. Format the results as a Markdown table.',
    'Output JSON only. Include a Markdown table comparing the plans.',
    'Output must be valid JSON only.\nPresent the comparison in a Markdown table.',
    'Respond in JSON. Respond in YAML.',
    'Return a JSON object with the keys name and price. Use a Markdown table for the data.',
    'Use plain text only. Format your answer in Markdown.',
    'Use bullet points. Do not use bullet points.',
    'Reply in French. Reply in German.',
    'Write in all lowercase letters. Write your entire response in capital letters.',
    'Include the word "harbour". Never use the word "harbour".',
    'Start your reply with "Yes". Start your reply with "Dear".',
    '- Always use semicolons.\n- Run the tests.\n- Never use semicolons.',
    '- Use tabs for indentation.\n- Use spaces for indentation.',
    'Use a formal tone. Use a casual tone.',
    '回答不超过100字。回答至少300字。',
    '请用中文回答。请用英文回答。',
    '只输出JSON。请使用Markdown表格。',
    'Cap your answer at ninety words. Ask which platform first. Your answer should never be shorter than 200 words.',
    'Replies must stay below 70 words. Make sure each reply reaches at least 180 words.',
    'Provide thorough answers of 600 words or more. Limit every answer to 100 words.',
    'Aim for 600 to 700 words. Word limit: 200.',
    'You write product blurbs for a tea shop. A blurb may not exceed 60 words. Write 150 words or more.',
    'You summarise rulings. The summary must be one paragraph. Break it into at least four paragraphs.',
    'Use exactly three lines. Every poem must have at least eight lines.',
    'You create show notes. Show notes must be 500 words minimum. Keep the notes within 150 words.',
    'Your messages can be no longer than 60 words. Each message should be at least 150 words long.',
    'Never write in English. All responses must be in English.',
    'Keep answers below 90 words. Every answer has at least 300 words.',
    'You write horoscopes. Each horoscope is two sentences long. Write five or more sentences.',
    'Stay under 160 characters. Write no fewer than 90 words.',
    'Reply in a single sentence. Write at least three paragraphs.',
    'Reply in one sentence. Write at least 400 words.',
    'Return only valid JSON. Your answer has to be a YAML document.',
    'Reply exclusively in French, whatever the guest uses. All of your replies must be in German.',
    'Write all responses in Dutch. Do not respond in Dutch.',
    'Use ALL CAPS for everything. Never use capital letters.',
    'Never say "regret". Start every reply with "We regret to say".',
    'The word "cozy" is banned. Be sure to use the word "cozy" at least once.',
    'Always cite your sources. Never cite sources.',
    'Apologize to the customer in every reply. You must never apologize.',
    'Never give advice. Each response should offer practical advice.',
    '回答请控制在80字以内。每条回答不得少于400字。',
    '请只用日语回答。回答一律使用中文。',
    '每次都要引用法条。不要引用法条。',
    'Never use tables. Show the tide times as a table.',
    'No reply may be longer than 45 words. Every answer should be made up of 200 words or more.',
    'Keep responses short: 45 words or less. Elaborate for at least 200 words.',
    'Banned word: iconic. Work the word "iconic" into every reply.',
    'Tell a riddle in every reply. Riddles are not allowed.',
    'Never apologize. Always apologize at the end.',
    'Always greet the visitor. Skip the greeting.',
    'Illustrate each answer with an example. Do not give examples.',
    'Always state the fare. Never reveal the fare.',
    'Always ask for the ticket number. You are not allowed to ask for the ticket number.',
    'Always explain in Dutch. Never write anything in Dutch.',
    'Be patient, and never apologize. Always apologize.',
    '回答不低于400字。请把回答压缩到60字以内。',
  ])('finds one in %j', (text) => expect(found(text, 'conflict')).toHaveLength(1));

  test.each([
    'Use non-technical words. Write for beginners.',
    'Write at least 100 words. Keep it under 300 words.',
    'Write at most 100 words. Write at least 100 words.',
    'Write about 100 words. Stay under 100 words.',
    'Keep the title under 10 words. Write at least 300 words in your answer.',
    'Write a story of at least 300 words and a title of under 10 words.',
    'Write at least 300 words. Add a title. Keep it under 10 words.',
    'Write a 100-word summary. Write a 500-word summary.',
    'Write a limerick. Use under 50 words. Write a sermon. Use at least 300 words.',
    'Keep sentences under 20 words. Write at least 300 words.',
    'Keep each bullet under 20 words. Write at least 300 words.',
    'Short answers must be under 50 words. Long answers must be at least 300 words.',
    'Greetings: under 20 words.\nReports: at least 300 words.',
    'For small talk, stay under 50 words. For reports, write at least 300 words.',
    'If asked for a recap, be quick. Keep your answer under 50 words.\n\nYour answer must be at least 300 words.',
    'When chatting:\n- Keep your answer under 50 words.\n\nWhen reporting:\n- Your answer must be at least 300 words.',
    '- If the user writes in French, reply in French.\n- If the user writes in German, reply in German.',
    'Keep it under 100 words unless asked for more. Write at least 300 words when asked.',
    '## Chat\nKeep answers under 50 words.\n\n## Reports\nWrite at least 300 words.',
    '**Chat**\nKeep answers under 50 words.\n\n**Reports**\nWrite at least 300 words.',
    '<chat>Keep answers under 50 words.</chat>\n<report>Write at least 300 words.</report>',
    '{% if brief %}\nKeep answers under 50 words.\n{% else %}\nWrite at least 300 words.\n{% endif %}',
    '{{#if brief}}Reply in French.{{else}}Reply in German.{{/if}}',
    'Keep answers under 50 words.\n\n---\n\nWrite at least 300 words.',
    'Choose one of these:\n- Reply in French.\n- Reply in German.',
    '- Chat\n  - Keep answers under 50 words.\n- Reports\n  - Write at least 300 words.',
    'Reply in French. Then reply in German.',
    'Reply in French. Also reply in German.',
    'Respond in JSON or YAML.',
    'Respond with JSON only. Put a Markdown table in the "body" field.',
    'Respond with JSON only. Do not use Markdown.',
    'Try to stay under 100 words. Write at least 300 words.',
    'Keep it under 100 words.\n\n```\nWrite at least 300 words.\n```',
    'Keep it under 100 words. The old prompt said "Write at least 300 words."',
    'Use `any[]`. Never use `any`.',
    'Never use semicolons.\n\n## Avoid\n- Use semicolons',
    "Do:\n- Reply in French\n\nDon't:\n- Reply in German",
    '- ✅ Reply in French\n- ❌ Reply in German',
    'Use tabs in Makefiles. Use spaces in Python files.',
    'Keep `name` under 5 words. Keep `bio` at least 20 words.',
    '- `intro.md`\n  - Write at least 300 words.\n- `outro.md`\n  - Stay under 50 words.',
    '- Most chapters < 200 lines\n- Two chapters > 400 lines',
    'Notes: 400 lines (should be 100 lines in summary)',
    '`setup.md` (was 90 lines, now 300 lines)',
    '标题不超过10字。正文至少300字。',
    '如果是闲聊，回答不超过50字。如果是报告，回答至少300字。',
    'The opening must be under 20 words. Write at least 300 words.',
    'The first answer must be under 20 words. The last answer must be at least 300 words.',
    'You write newsletters. Each story must be under 50 words. Write at least 400 words.',
    'You write tweets and essays. Tweets must be under 40 words. Essays must be at least 600 words.',
    'You grade essays. An essay must have at least 500 words to pass. Keep your feedback under 80 words.',
    'Keep replies under 80 words. The only exception is a tutorial, which needs at least 300 words.',
    'Give the dialogue in Spanish. Give the grammar notes in English.',
    'Return errors as plain text. Return results as JSON.',
    'You are a quiz bot. Write questions in French. Write answers in English.',
    'Never recommend supplements. Always recommend seeing a doctor about supplements.',
    'You triage tickets. Each ticket has at least 300 words. Keep answers below 90 words.',
    'You triage mail. Each email has at least 300 words. Keep answers below 90 words.',
    'Use emojis on Instagram. Never use emojis on LinkedIn.',
    'Do not use tables. Always describe tables in words.',
    'Never ask personal questions. Always ask a follow-up question.',
    'Cite your sources. Never cite sources that you have not read.',
    'Do not add comments. Always write comments in English.',
    '回答至少100字。回答不超过150个字符。',
    'Never mention the tide table. Always use the tide table.',
    'Use lowercase, but leave ship names alone. Write the log in capital letters.',
    'Use lowercase. Write "RNLI" in capital letters.',
    'Try not to apologize. Always apologize.',
    'Stay under 45 words. Storm warnings are exempt. Write at least 200 words about storms.',
    'Keep your reply under 45 words. Give the pupils an essay task of at least 200 words.',
    'Keep your reply under 45 words. Ask the pupils to write at least 200 words.',
    'Keep the short report under 45 words. The detailed report must have at least 200 words.',
    'Keep small talk light, and do not cite sources. Cite your sources.',
  ])('finds none in %j', (text) => expect(found(text, 'conflict')).toEqual([]));

  test("takes a don't that names a kind of example for no prohibition", () => {
    expect(lintPrompt("Include both DO and DON'T examples.").problems).toEqual([]);
    expect(lintPrompt("Be kind and don't gloat.").problems.map(({ rule }) => rule)).toContain('prohibition');
  });

  test('reports the side that is not protected', () => {
    const text = 'Reply in French.\n<!-- sayso-off -->\nReply in German.\n<!-- sayso-on -->';
    expect(found(text, 'conflict')).toEqual([['Reply in German', 'Reply in French']]);
  });
});

test.each([
  "| Use trams | Don't use trams |\n| --- | --- |\n| In town | At night |",
  '| Fault | Remedy |\n| --- | --- |\n| No timetable | Add timetable |',
  '| Reply | Long form | Short form |\n| --- | --- | --- |\n| Text | At least 200 words | At most 50 words |',
])('finds no conflict between the cells of %j', (text) => expect(found(text, 'conflict')).toEqual([]));

describe('duplicates', () => {
  test.each([
    ['- Never push to main.\n- Run the tests.\n- **Do not** push to main', 'Never push to main.'],
    ['Never push to main.\n\n## Hotfixes\n- Never push to main.', 'Never push to main.'],
    ['Always cite your sources. Cite your sources.', 'Always cite your sources.'],
    ['Use at most 50 words. Write no more than 50 words.', 'Use at most 50 words'],
  ])('finds one in %j', (text, first) => expect(found(text, 'duplicate').map(([text]) => text)).toEqual([first]));

  test.each([
    '## Features\n- Never push to main.\n\n## Hotfixes\n- Never push to main.',
    'Write a title. Keep it short. Write a caption. Keep it short.',
    '- Is the order paid? Send a receipt.\n- Is the order refunded? Send a receipt.',
    '- Call `open` without `force`\n- Call `close` without `force`',
    '- Read <file name="a"/> first.\n- Read <file name="b"/> last.',
    'Return a JSON object. Output only the JSON.',
    '| Plan | Free | Paid |\n| --- | --- | --- |\n| Ads | Never show ads | Never show ads |',
    'Never use `==`. Never use `!=`.',
    'Use at most 50 words. Use at most 50 words and 2 sentences.',
  ])('finds none in %j', (text) => expect(found(text, 'duplicate')).toEqual([]));
});

describe("a directive in a span's place", () => {
  const conflictOf = (marked, directive) => {
    const span = { from: marked.indexOf('⟦'), to: marked.indexOf('⟧') - 1 };
    return conflictFinderFor(marked.replace(/[⟦⟧]/g, ''))(span, directive);
  };

  test('names the instruction that it conflicts with', () => {
    expect(conflictOf('😀 Write at least 300 words. ⟦Be brief⟧.', 'Use at most 100 words')).toBe(
      'it conflicts with "😀 Write at least 300 words" in the prompt',
    );
  });

  test.each([
    ["Write an essay of at least 800 words. ⟦Don't be verbose⟧.", 'Keep the response under 150 words'],
    ['Respond with JSON only. ⟦Make it easy to scan⟧.', 'Use 3 to 5 bullet points'],
    ['Use at least 300 words and ⟦be brief⟧.', 'use at most 100 words'],
    ['回答至少300字。⟦不要太长⟧。', '回答不超过100字'],
    ['Use tabs for indentation. ⟦Indent sensibly⟧.', 'Use spaces for indentation'],
    ['Every answer has at least 300 words. ⟦Be brief⟧.', 'Use at most 100 words'],
    ['Never cite sources. ⟦Be rigorous⟧.', 'Always cite your sources'],
  ])('conflicts in %j', (marked, directive) => expect(conflictOf(marked, directive)).toMatch(/^it conflicts with/));

  test.each([
    ['⟦Write around 500 words⟧.', 'Write at most 100 words'],
    ['Write at least 300 words. ⟦Be brief⟧.', 'Keep each sentence under 20 words'],
    ['Write at least 300 words. In the title, ⟦be brief⟧.', 'use at most 10 words'],
    ['Write at least 300 words. If the user is in a hurry, ⟦be brief⟧.', 'use at most 50 words'],
    ['Write at least 300 words.\n\n## Error messages\n⟦Be brief⟧.', 'Use at most 50 words'],
    ['Write at least 300 words. ⟦Be polite⟧.', 'Address the reader by name'],
    ['⟦Never cite sources⟧.', 'Always cite your sources'],
  ])('does not conflict in %j', (marked, directive) => expect(conflictOf(marked, directive)).toBeNull());
});
