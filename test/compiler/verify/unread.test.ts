import { describe, expect, it } from 'vitest';
import { extractChecks, unreadInstructions } from '../../../index.js';

describe('an instruction that asks for more than a check can say', () => {
  it.each([
    'The second to last word of your reply must be "harbor".',
    "The second word and the next-to-last word should be the word 'moss'.",
    'The penultimate sentence must end with "indeed".',
    'The third from last line must be "stop".',
    'Use at least 40 unique words.',
    'Use at least 40 different words in the answer.',
    'Every 4th word of your reply must be in Korean.',
    'Write every other sentence in French.',
    'Write every third word in capital letters.',
    'Write half of the answer in German.',
    'Each sentence must have exactly 2 more words than the one before.',
    'Each line should be 3 words longer than the previous line.',
    'Include at least 3 words that start with the letter q.',
    'Use at least five words of more than ten letters.',
    'Keep a 3:1 ratio of statements to questions.',
    'Never use the word "very" twice in a row.',
    'No two consecutive words may start with the letter s.',
    'Put an emoji at the end of every sentence.',
    'Do not repeat any word more than 3 times.',
    'Include at least 6 palindromes, each at least 4 characters long.',
    'Use each punctuation mark at least once, including colons and semicolons.',
    'Nest parentheses at least 4 levels deep.',
    'End each paragraph with the word it started with.',
    'Write each word on its own line.',
    'The last word of each sentence must be the first word of the next sentence.',
    'Capitalize the first letter of every word.',
    'Start each word with a capital letter.',
    'Include the keyword "fern" as the 7th word of the 3rd sentence.',
    'Use the word "oak" as the fifth word.',
    'Sentences should have 12 words on average.',
    'Answer in 3 sentences or 50 words.',
    'Include at least two sentences ending in a question mark.',
    'Instead of bullet points use ">>" to mark the items.',
    'Use at most 20 words as long as the user is on mobile.',
    'At most 10% of the words may be in capitals.',
    'First repeat the request, but change its first word. Name a fish.',
    'Use at least one sub-bullet for each bullet point.',
    'Use only words that have at most 5 letters.',
    'Use at least 3 pronouns and at most 2 numbers.',
    "Don't omit the headings.",
    'Alternate between sentences in English and sentences in Spanish.',
    '倒数第二句必须是“再见”。',
    '每隔一句使用英文。',
    '至少使用20个不重复的词。',
    '每句比上一句多2个字。',
    '第三个词必须是“山”。',
  ])('%s gives no deterministic check, and is not passed over', (instruction) => {
    const prompt = `${instruction}\nDescribe a pond.`;
    const checks = extractChecks(prompt);
    expect(checks.filter(({ enforcement }) => enforcement === 'deterministic')).toEqual([]);
    expect(checks.length + unreadInstructions(prompt).length).toBeGreaterThan(0);
  });
});

describe('unreadInstructions', () => {
  const listed = (prompt) => unreadInstructions(prompt).map(({ text, partly }) => (partly ? `~${text}` : text));

  it('places an instruction in code points', () => {
    expect(unreadInstructions('Describe a 🐸. Rhyme throughout.')).toEqual([
      { start: 14, end: 30, text: 'Rhyme throughout', partly: false },
    ]);
  });

  it.each([
    ['Describe a pond. Use at most 50 words and a pirate voice.', ['~Use at most 50 words and a pirate voice']],
    ['Write 3 sentences that rhyme.', ['~Write 3 sentences that rhyme']],
    ['Describe a pond. Every line is a palindrome.', ['Every line is a palindrome']],
    ['介绍池塘。请押韵。', ['押韵']],
  ])('lists what %j leaves unchecked', (prompt, unread) => expect(listed(prompt)).toEqual(unread));

  it.each([
    'Congratulate the team. Keep your answer under 20 words, since it goes on a card.',
    'You are a guide. My train leaves at noon. What should I see? Reply in French.',
    'Describe a pond. Never guess.',
    '介绍一下池塘，不要超过五十个字。',
  ])('lists nothing of %j', (prompt) => expect(listed(prompt)).toEqual([]));

  it('lists a sentence that is too long to read', () => {
    const long = `Mention ${'reeds, newts, '.repeat(100)}and frogs.`;
    expect(listed(`Describe a pond. ${long} Use no emoji.`)).toEqual([long]);
  });
});
