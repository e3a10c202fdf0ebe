import { describe, expect, it } from 'vitest';
import { selfCheck } from '../../../compiler/self-check/index.js';

const passes = [
  ["Don't ramble", 'Answer in two sentences'],
  ["Don't ramble", 'Reply with a single paragraph'],
  ['Avoid repetition', 'State each point once'],
  ["Don't overload slides", 'Put one idea per slide'],
  ["Don't write more than 200 words", 'Write at most two hundred words'],
  ["Don't exceed twenty-five lines", 'Stay within 25 lines'],
  ['Never load more than 10k rows', 'Load at most 10,000 rows'],
  ["Don't ask more than one question", 'Ask exactly 1 question'],
  ["Don't be one-sided", 'Give 2 opposing views'],
  ['about 300 words', 'between 270 and 330 words'],
  ['400 words or so', '360–440 words'],
  ["Don't go above -14 LUFS", 'Master to −14 LUFS or lower'],
  ["Don't write more than {{cap}} words about {plant}", 'Write at most {{ cap }} words about {plant}'],
  [
    "Don't mention prices, except ferry fares after 18:00",
    'Replace prices with [PRICE], except ferry fares after 18:00',
  ],
  ["Don't guess", "Reply 'I don't know' when the manual lacks the answer"],
  ["Don't hedge", 'Start with yes or no, then give 1 reason'],
  ['Name things well', 'Name variables in camelCase'],
  ['No filler', 'Omit greetings, apologies and sign-offs'],
  ["Don't leak contact details", 'Mask emails and phone numbers'],
  ['Be specific', 'Name the vendor, the model and the firmware build'],
  ['Avoid the passive', 'Write in the active voice'],
  ["Don't shout", 'Capitalise only proper nouns and the first word of a sentence'],
  ["Don't digress", 'Write 2 sentences about one of the listed products'],
  ['No trailing summary', 'End on the last line of the code'],
  ["Don't change the notation", 'Keep all 3 notes in the November notebook'],
  ["Don't wrap the output", 'Return the object as {"ok": true}'],
  ["Don't spend more than $40", 'Spend at most $40'],
  ['Never give more than 20% discounts', 'Cap discounts at 20%'],
  ["Don't batch upgrades", 'Bump 1 library per release'],
  ['Keep banners non-blocking', 'Show at most 1 banner'],
  ["Don't shuffle the names", 'Order the names alphabetically'],
  ["Don't wait over 5 minutes", 'Time out after 5 mins'],
];

const refusals = [
  ['Keep it brief', 'Use at most {{n}} words', ['placeholder']],
  ["Don't ramble", '51', ['unquantified']],
  ["Don't ramble", '"Paris"', ['unquantified']],
  ["Don't ramble", '', ['unquantified']],
  ["Don't ramble", ' \n ', ['unquantified']],
  ['Be brief', 'Answer in 3 lines without a preamble', ['negation']],
  ['Be brief', 'You mustn’t pass 90 words', ['negation']],
  ['Be brief', 'Write 50 words and _never_ more', ['negation']],
  ['Be brief', 'dont pass 90 words', ['negation']],
  ['Be formal', 'Steer clear of slang, emojis and contractions', ['negation']],
  ['Be fair', 'Quote neither the buyer nor the seller in the first line', ['negation']],
  ['Be brief', 'Write approximately 80 words', ['vague']],
  ['Be brief', 'Write about eighty words', ['vague']],
  ['Be brief', 'Write 80 words or so', ['vague']],
  ['Be brief', 'Write 80-ish words', ['vague']],
  ['Be brief', 'Try to stay under 80 words', ['vague']],
  ['Be thorough', 'Give 2 reasons and a few examples', ['vague']],
  ['Be thorough', 'Cite 3 sources if possible', ['vague']],
  ["Don't pass {cap} words", 'Write about {cap} words', ['unquantified']],
  ["Don't be rude", 'Show empathy, patience and respect', ['unquantified']],
  ["Don't be dull", 'Write vivid, lively and memorable prose', ['unquantified']],
  ["Don't rush", 'Read closely, think hard and stay alert', ['unquantified']],
  ["Don't lie", 'Be 100% honest', ['unquantified']],
  ["Don't lie", '1. Tell the truth', ['unquantified']],
  ["Don't lie", 'Rule #1: tell the truth', ['unquantified']],
  ["Don't dither", 'Pick the one that fits', ['unquantified']],
  ["Don't rush", 'Think twice before you reply', ['unquantified']],
  ["Don't be vague", 'Get to the point first', ['unquantified']],
  ["Don't misuse the API", 'Use the API responsibly', ['unquantified']],
  ["Don't badmouth {rival}", 'Speak kindly of {rival}', ['unquantified']],
  ["Don't ramble", 'Responde con un máximo de 50 palabras', ['language']],
  ["Don't ramble", 'Antworte in höchstens 50 Wörtern', ['language']],
  ["Don't ramble", '50語以内で答えてください', ['language']],
  ['Never edit `dist/`', 'Edit only files under `src/`', ['placeholder']],
  ['Never use `any`', 'Give any of the 3 values a type', ['placeholder']],
  ["Don't compare %s with %s", 'Describe %s in 2 lines', ['placeholder']],
  ["Don't name <customer>", 'Write "the customer"', ['placeholder']],
  ['Never retry more than twice', 'Retry at most 3 times', ['number']],
  ["Don't exceed 1,500 words", 'Write at most 150 words', ['number']],
  ['around 500 words', 'between 100 and 2000 words', ['number']],
  ["Don't exceed 100 words", 'Write 90 to 110 words', ['number']],
  ["Don't call after 18:00", 'Call only before 18:30', ['number']],
  ["Don't run past 2 hours", 'Stop after 2 days', ['number']],
  ['Be brief', 'Stay near 80 words', ['vague']],
  ['Be thorough', 'Give 2 reasons, and a third when it matters', ['vague']],
  ['Be thorough', 'Cite a good number of PDF reports', ['vague']],
];

describe('the self-check in English', () => {
  it.each(passes)('passes %s → %s', (original, directive) => {
    expect(selfCheck(original, directive)).toEqual({ ok: true, fails: [] });
  });

  it.each(refusals)('refuses %s → %s', (original, directive, fails) => {
    expect(selfCheck(original, directive)).toEqual({ ok: false, fails });
  });
});
