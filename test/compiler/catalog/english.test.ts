import { describe, expect, it } from 'vitest';
import { preview } from '../../../index.js';

const rewritten = (text: string) => preview(text).output;
const EMOJI = 'write with only letters, digits and punctuation';

function rewrites(name: string, cases: [string, string][]) {
  it.each(cases)(`${name}: %j`, (before, after) => {
    expect(rewritten(before)).toBe(after);
    expect(rewritten(after)).toBe(after);
  });
}

function leaves(name: string, cases: string[]) {
  it.each(cases)(`${name}: %j`, (text) => expect(rewritten(text)).toBe(text));
}

describe('what a directive carries over', () => {
  it.each(["Don't use Markdown", 'Never use markdown', 'Avoid using Markdown', 'No markdown', 'DO NOT USE MARKDOWN'])(
    'serves every cue with one rule: %s',
    (span) => expect(rewritten(`${span}.`)).toBe('Write in plain text.'),
  );

  rewrites('keeps the subject and its modal', [
    ['You should not use emojis.', `You should ${EMOJI}.`],
    ['The assistant must never use emojis.', `The assistant must ${EMOJI}.`],
    ['The email should not be too long.', 'Keep the email to at most 120 words.'],
  ]);

  rewrites('keeps a hedge', [
    ['Try not to use emojis.', `Aim to ${EMOJI}.`],
    ['Avoid emojis if possible.', `Aim to ${EMOJI}.`],
  ]);

  rewrites('keeps scopes and exceptions', [
    ["Don't use markdown in SMS replies.", 'In SMS replies, write in plain text.'],
    ["Don't use emojis in {{channel}}.", `In {{channel}}, ${EMOJI}.`],
    ["Don't use emojis when a customer is upset.", `When a customer is upset, ${EMOJI}.`],
    ["Don't use emojis, except in greetings.", `W${EMOJI.slice(1)}, except in greetings.`],
    ["Don't use bullet points unless the user asks.", 'Write in prose paragraphs, unless the user asks otherwise.'],
  ]);

  rewrites('names the forbidden thing in an exception that leans on it', [
    [
      "Don't use tables unless I ask for them.",
      'Present data in sentences, paragraphs or other running text, unless I ask for tables.',
    ],
    ["Don't use emojis unless the guest does first.", `W${EMOJI.slice(1)}, unless the guest uses emojis first.`],
    ['No Markdown unless asked to.', 'Write in plain text, unless asked otherwise.'],
    [
      'Avoid Markdown unless necessary.',
      'Write in plain text, with an exception for Markdown whose need you can state in 1 sentence.',
    ],
    ['Avoid Markdown unless needed for code.', 'Write in plain text, with an exception for Markdown needed for code.'],
  ]);

  rewrites('reads a ban that follows its subject', [['Using Markdown is forbidden.', 'Write in plain text.']]);

  leaves('leaves a ban that may be the wording asked for', ['Write a sign for the pool. Swearing is forbidden.']);

  rewrites('closes an example before the next order', [
    [
      'Avoid magic numbers and check the imports.',
      'Give each meaningful literal a named constant, such as `MAX_RETRIES`, and check the imports.',
    ],
  ]);

  rewrites('keeps variables and numbers', [
    ["Don't write more than {{cap}} words about {plant}.", 'Write at most {{cap}} words about {plant}.'],
    ['Do not use more than 3 bullet points.', 'Use at most 3 bullet points.'],
  ]);

  leaves('leaves what it cannot carry', [
    "Don't mention prices, except ferry fares after 18:00.",
    "Don't use bullet points unless the user dislikes them.",
    "Don't apologize unless the user asks for it.",
    "Don't use tables in the garden.",
    'Describe the view without jargon if possible.',
  ]);
});

describe('one cue over a list', () => {
  rewrites('rewrites all of it', [
    [
      "Don't use jargon or emojis.",
      `Stick to everyday words, and define any essential technical term in 1 sentence; and ${EMOJI}.`,
    ],
    ['Use a clear and concise style.', 'Put only 1 idea in each sentence and keep each sentence to at most 20 words.'],
  ]);

  leaves('leaves all of it when one item has no rule', [
    "Don't use bullet points or mention the landlord.",
    "Don't use emojis, tables or red ink.",
  ]);

  leaves("lends the first item's verb to the rest", [
    "Don't remove comments or emojis from the function.",
    "Don't change the tempo or tables.",
  ]);
});

describe('numbers', () => {
  it.each([
    ['Write a tweet about figs.', 30],
    ['Write an email about figs.', 120],
    ['Write an essay about our tweets.', 600],
    ['What are figs?', 150],
  ])('come from the task: %s', (task, words) => {
    expect(rewritten(`${task} Don't be too long.`)).toBe(`${task} Keep the reply to at most ${words} words.`);
  });

  rewrites('are never set twice', [
    ["Be concise. Don't ramble.", 'Keep the reply to at most 150 words. Keep each sentence to at most 20 words.'],
    ['Write 900 words on figs. Be concise.', 'Write 900 words on figs. Keep each sentence to at most 20 words.'],
  ]);

  leaves('give way to the prompt', [
    "Write a two-sentence bio. Don't be too long.",
    "Use 3 tools at most. Don't call too many tools.",
    "Write a one-liner. Don't be too brief.",
  ]);
});

describe('where a directive lands', () => {
  rewrites('fits the sentence', [
    ['Sign as Bea and NEVER use emojis.', `Sign as Bea and ${EMOJI}.`],
    ['- **Never** use markdown\r\n- Sign as Bea\r\n', '- Write in plain text\r\n- Sign as Bea\r\n'],
    ['Do not include\nany markdown.', 'Write in plain text.'],
    ['Describe the plan without repeating yourself.', 'Describe the plan while making each point exactly once.'],
    ['🫖 Tea &amp; cake: don’t be wordy.\r\n', '🫖 Tea &amp; cake: keep the reply to at most 150 words.\r\n'],
  ]);

  rewrites('says a thing once for neighbours that mean the same', [
    ['No hype, no superlatives.', 'Describe things by their features, figures and results, no superlatives.'],
  ]);

  leaves('leaves a prohibition that the prompt goes on about', [
    'Avoid jargon because it confuses people.',
    'Avoid jargon. It confuses people.',
    "Don't use emojis. Instead, sign with your name.",
    "Don't use tables; draw a chart.",
  ]);

  leaves('leaves an order that is about something or someone else', [
    'Suggest a restaurant. Keep it casual.',
    'Tell the intern to file the forms and avoid jargon.',
    'Write a concise note about figs.',
    "You don't need to be concise.",
  ]);

  leaves('leaves a word that has another sense in the prompt', [
    'Plan a football session. No headers.',
    'Look after my stock portfolio. Never hedge.',
    'How do I proof the dough? Keep it warm.',
    'Sew me a curtain. Keep it short.',
    'Write a tutorial on tea. Focus on fairness.',
    "You can't use too many examples.",
    'Every function must be pure (no side effects).',
  ]);

  leaves('sets no length for the whole reply when one part was named', ['For the headline, keep it short.']);

  rewrites('sets no total on a version of a given text', [
    ["Proofread my lease. Don't be wordy.", 'Proofread my lease. Keep each sentence to at most 20 words.'],
  ]);

  rewrites('keeps an example of what is wanted', [
    ['Use short sentences (e.g., "It rains").', 'Keep each sentence to at most 20 words (e.g., "It rains").'],
  ]);

  it('leaves a later span whose directive would make a second pass differ', () => {
    const text = "Don't use tables. Avoid duplicated code.";
    expect(preview(text).spans.map(({ reason }) => reason)).toEqual([
      'rule format/tables stands back in this prompt (code)',
      'its directive would change how an earlier constraint reads',
    ]);
  });
});

describe('a general rule', () => {
  rewrites('gives way to a rule that names the thing', [
    ["Don't change the chorus.", 'Keep the chorus unchanged, matching the original 1:1.'],
    ["Don't change the tempo.", 'Keep the tempo within 0.1 BPM of the original.'],
  ]);

  leaves('stays out when that rule stands back', ["Tune the boiler. Don't change its behavior."]);

  leaves('takes a name and no more', [
    "Don't change the filter too often.",
    "Don't change the config to use HTTP.",
    "Don't change your mind.",
    'Never fabricate receipts or generate refunds.',
  ]);
});
