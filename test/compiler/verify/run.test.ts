import { describe, expect, it } from 'vitest';
import { extractChecks, runChecks } from '../../../index.js';

function run(prompt, response) {
  const [{ check, ...result }, ...others] = runChecks(extractChecks(prompt), response);
  expect(others).toEqual([]);
  return result;
}

describe('counting', () => {
  it.each([
    ['words', "It's a well-known fact: 1,000 people — yes.", '7 words'],
    ['words', '我喜欢 TypeScript。', '4 words'],
    ['characters', ' 😀é字 ', '3 characters'],
    ['sentences', '# Title\nDr. Lee paid 3.50 dollars. "Why?" Nobody knew!\n1. A step', '4 sentences'],
    ['sentences', '你好。真的吗？是的！', '3 sentences'],
    ['paragraphs', '# Title\r\n\r\nOne\r\nstill one\r\n\r\n---\r\n\r\nTwo', '2 paragraphs'],
    ['bullets', '- a\n  * b\n* * *\n**c**\n```\n- code\n```', '2 bullets'],
    ['headings', '# A\n#tag\n```sh\n# comment\n```\n## B', '2 headings'],
    ['sections', '# Title\n\n## A\ntext\n## B\ntext', '2 sections'],
    ['emoji', '👨‍👩‍👧 👍🏽 🇫🇷 ❤️ © 1', '4 emoji'],
    ['commas', 'a, b，c', '2 commas'],
    ['tables', '| a | b |\n|---|---|\n| 1 | 2 |\n\n---', '1 table'],
  ])('%s in %j', (unit, response, found) => {
    expect(run(`Use at most 99 ${unit}.`, response)).toEqual({ pass: true, finding: `has ${found}`, place: null });
  });
});

describe('a failure says where', () => {
  it('at the first one too many, in code points', () => {
    expect(run('Use at most 2 words.', '\n😀 one two\nthree four')).toEqual({
      pass: false,
      finding: 'has 4 words; wanted at most 2',
      place: { start: 11, end: 16, line: 3, column: 1 },
    });
  });

  it('within the piece that breaks a scoped check', () => {
    expect(run('Keep each bullet under 3 words.', 'Some words before the list.\n- a b\n- c d e')).toEqual({
      pass: false,
      finding: 'bullet 2 has 3 words; wanted at most 2',
      place: { start: 40, end: 41, line: 3, column: 7 },
    });
  });
});

it.each([
  ['Do not say "war".', 'A warm day.', 'WAR!', 'has 1 use of "war"; wanted 0'],
  ['Include the word "meal".', 'Two meals.', 'Oatmeal.', 'has 0 uses of "meal"; wanted at least 1'],
  ['Do not say "C++ (new)".', 'C new', 'Try C++ (new).', 'has 1 use of "C++ (new)"; wanted 0'],
  ['不要出现“首先”。', '其次如此', '我们首先看', 'has 1 use of "首先"; wanted 0'],
  ['Start with "Dear Sir".', '**Dear Sir**, hello', 'Hello\nDear Sir', 'doesn\'t start with "Dear Sir"'],
  ['Never end with "Thanks".', 'Thanks\nBye', 'Bye. Thanks!', 'ends with "Thanks"'],
  ['Start the second paragraph with "So".', 'A\n\nSo b', 'So a', 'has 1 paragraph, and so lacks the second paragraph'],
  ['Wrap your answer in double quotes.', '“Hi”', '"Hi" there', 'doesn\'t stand inside "…"'],
  ['Write in lowercase.', 'été 3', 'Été', 'has 1 capital letter; wanted 0'],
  ['Write in plain text.', '2 * 3 = 6, #1', 'A **bold** claim', 'has 1 piece of Markdown; wanted 0'],
  ['Respond in JSON.', '```json\n{"a": 1}\n```', '', "isn't JSON: Unexpected end of JSON input"],
  ['Respond in YAML.', 'a:\n  - 1', 'Just prose.', "isn't YAML: it is neither a mapping nor a list"],
  ['Respond in XML.', '<a x="1"><b/></a>', '<a><b></a>', "isn't XML: </a> closes no open element"],
  ['Respond in CSV.', 'a,b\n"1,5",2', 'a,b\n1', "isn't CSV: row 2 has 1 fields, and row 1 has 2"],
  ['Respond in French.', 'Vous avez une idée.', 'This is the one that you have.', "isn't in French"],
  ['用中文回答。', '请运行 npm test 来测试。', 'Run the tests.', "isn't in Chinese"],
  ['用中文回答。', '你好', 'これはとてもきれいな花ですね。', "isn't in Chinese"],
])('%s passes %j and fails %j', (prompt, good, bad, finding) => {
  expect(run(prompt, good).pass).toBe(true);
  expect(run(prompt, bad)).toMatchObject({ pass: false, finding });
});

it.each([
  ['Never guess.', 'needs a judge'],
  ['Be concise.', 'sets no standard to measure by'],
  ['If asked, use at most 1 word.', 'needs a judge, as it applies only "If asked"'],
  ['Keep the motto under 2 words.', 'needs a judge, as it is limited to "the motto"'],
  ['Keep the title under 2 words.', 'has 0 titles to check'],
  ['Keep each bullet under 2 words.', 'has 0 bullets to check'],
  ['Use exactly 2 sections.', 'has no headings to tell its sections by'],
  ['Respond in Dutch.', 'gives too little to tell Dutch by'],
])('never passes what it cannot run: %s', (prompt, finding) => {
  expect(run(prompt, 'Alpha beta gamma')).toEqual({ pass: null, finding, place: null });
});

it.each([
  ['Keep the title under 3 words.', '# Rain % today\n\nIt fell all day and all night.'],
  ['Keep the subject line under 3 words.', '**Subject:** Rain % today\nIt fell all day and all night.'],
  ['Keep the summary under 3 words.', '## Summary\n\nRain %\n\ntoday\n\n## Details\nIt fell all day and all night.'],
  ['Keep the summary under 3 words.', '{"summary": "Rain % today", "details": "It fell all day and all night."}'],
  ['Keep the conclusion under 3 words.', 'It fell all day. <conclusion>Rain % today</conclusion>'],
  ['Each alt text must be under 3 words.', 'It fell all day. ![Rain % today](rain.png)'],
  ['标题不超过3个字。', '标题：雨%天\n\n下了一整天的雨。'],
])('finds the named piece of %j', (prompt, response) => {
  expect(['', 'fell hard'].map((more) => run(prompt, response.replace('%', more)).pass)).toEqual([true, false]);
});

it('does not fail a named piece that may go on', () => {
  expect(run('The introduction must be at least 4 words.', 'Introduction: Rain.\n\nIt fell all day.').pass).toBeNull();
});
