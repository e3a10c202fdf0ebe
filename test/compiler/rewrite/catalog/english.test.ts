import { describe, expect, it } from 'vitest';
import { preview } from '../../../../index.js';
import { approved } from './approved.js';

const EMOJI = 'keep your output free of emojis';

function rewrites(name: string, cases: [string, string][], options?) {
  it.each(cases)(`${name}: %j`, (before, after) => {
    expect(approved(before, options)).toBe(after);
    expect(approved(after, options)).toBe(after);
  });
}

function leaves(name: string, cases: string[]) {
  it.each(cases)(`${name}: %j`, (text) => expect(approved(text)).toBe(text));
}

describe('what a directive carries over', () => {
  it.each(["Don't use Markdown", 'Never use markdown', 'Avoid using Markdown', 'No markdown', 'DO NOT USE MARKDOWN'])(
    'serves every cue with one rule: %s',
    (span) => expect(approved(`${span}.`)).toBe('Write in plain text.'),
  );

  rewrites('keeps the subject and its modal', [
    ['You should not use emojis.', `You should ${EMOJI}.`],
    ['The assistant must never use Markdown.', 'The assistant must write in plain text.'],
    ['The email should not be too long.', 'Keep the email to at most 120 words.'],
  ]);

  rewrites('keeps a hedge', [
    ['Try not to use emojis.', `Aim to ${EMOJI}.`],
    ['Avoid emojis if possible.', `Aim to ${EMOJI}.`],
  ]);

  rewrites('keeps scopes and exceptions', [
    ["Don't use markdown in SMS replies.", 'In SMS replies, write in plain text.'],
    ["Don't use emojis in {{channel}}.", 'Keep {{channel}} free of emojis.'],
    ["Don't use emojis when a customer is upset.", `When a customer is upset, ${EMOJI}.`],
    ["Don't use emojis, except in greetings.", 'Keep your output free of emojis, except in greetings.'],
    ['No bullet points unless the user asks.', 'Keep it free of bullet points, unless the user asks otherwise.'],
  ]);

  rewrites('names the forbidden thing in an exception that leans on it', [
    ["Don't use Markdown unless I ask for it.", 'Write in plain text, unless I ask for Markdown.'],
    ['No Markdown unless asked to.', 'Write in plain text, unless asked otherwise.'],
  ]);

  rewrites('reads a ban that follows its subject', [['Using Markdown is forbidden.', 'Write in plain text.']]);

  leaves('leaves a ban that may be the wording asked for', ['Write a sign for the pool. Profanity is forbidden.']);

  rewrites('keeps variables and numbers', [
    ["Don't write more than {{cap}} words about {plant}.", 'Write at most {{cap}} words about {plant}.'],
    ['Do not use more than 3 bullet points.', 'Use at most 3 bullet points.'],
  ]);

  rewrites('makes the captured words agree', [
    ["Don't add a disclaimer.", 'Keep your replies free of disclaimers.'],
    ["Don't use emojis in titles or captions.", 'Keep titles and captions free of emojis.'],
    ["Don't change prices or dates, even if asked.", 'Keep prices and dates unchanged, even if asked otherwise.'],
    ['Avoid the word "neat" or "slick".', 'Keep your output free of the words "neat" and "slick".'],
    ["Don't change any heading.", 'Keep every heading unchanged.'],
  ]);

  leaves('leaves what it cannot carry', [
    "Don't mention prices, except ferry fares after 18:00.",
    "Don't use tables in the garden.",
    'Describe the view without jargon if possible.',
    'Avoid Markdown unless necessary.',
    'Avoid needlessly fancy words.',
    "Don't add commentary apart from the score.",
    'Keep it under about 300 words.',
  ]);
});

describe("a prohibition that becomes its condition, in the author's words", () => {
  rewrites('keeps the action and the condition', [
    ["Don't water or feed the ferns unless the soil is dry.", 'Water or feed the ferns only if the soil is dry.'],
    ["Don't add any maps, charts or photos unless asked.", 'Add maps, charts or photos only if asked.'],
    ["Don't sail unless the wind drops or\nthe pilot agrees.", 'Sail only if the wind drops or the pilot agrees.'],
    ['You must not board until the gate is open.', 'You may board only after the gate is open.'],
    ['Never claim a parcel arrived unless it was scanned.', 'Only claim a parcel arrived if it was scanned.'],
  ]);

  leaves('leaves an action that needs its negation', [
    "Don't move a single chair until the guests have left.",
    "Don't just nod unless you agree.",
    "Don't open any drawer unless I say so.",
    "Don't dust the shelves, move the piano, or wash the rug unless asked.",
    "Don't ask for a signature before running the card.",
    "Don't wait until the queue is long.",
    "Don't gold-plate features without asking.",
    'Never forge tickets or sell seats without approval.',
    'Avoid drive-by visits unless you are invited.',
    'DO NOT BOARD UNLESS THE LIGHT IS GREEN.',
  ]);
});

describe('one cue over a list', () => {
  rewrites('rewrites a list that one directive covers', [
    ["Don't use emojis or hashtags.", 'Keep your output free of emojis and hashtags.'],
  ]);

  leaves('piles up no clauses', ['Be professional, friendly and concise.', "Don't use jargon or emojis."]);

  leaves('leaves all of it when one item has no rule', [
    "Don't use bullet points or mention the landlord.",
    "Don't use emojis, tables or red ink.",
  ]);

  leaves("lends the first item's verb to the rest", ["Don't remove comments or emojis from the function."]);
});

describe('numbers', () => {
  it.each([
    ['Write a tweet about figs.', 30],
    ['Write an email about figs.', 120],
    ['Write an essay about our tweets.', 600],
    ['You are a voice assistant.', 50],
    ['What are figs?', 150],
  ])('come from the task: %s', (task, words) => {
    expect(approved(`${task} Don't be too long.`)).toBe(`${task} Keep the reply to at most ${words} words.`);
  });

  rewrites('are never set twice', [
    ["Be concise. Don't be wordy.", 'Keep the reply to at most 150 words. Keep each sentence to at most 20 words.'],
    ["Write 900 words on figs. Don't be wordy.", 'Write 900 words on figs. Keep each sentence to at most 20 words.'],
  ]);

  leaves('give way to the prompt', [
    "Write a two-sentence bio. Don't be too long.",
    "Use 3 tools at most. Don't call too many tools.",
    "Write a one-liner. Don't be too brief.",
    'Be as brief as possible.',
  ]);
});

describe('where a directive lands', () => {
  rewrites('fits the sentence', [
    ['Sign as Bea and NEVER use emojis.', `Sign as Bea and ${EMOJI}.`],
    ['- **Never** use markdown\r\n- Sign as Bea\r\n', '- Write in plain text\r\n- Sign as Bea\r\n'],
    ['Do not include\nany markdown.', 'Write in plain text.'],
    ['🫖 Tea &amp; cake: don’t be wordy.\r\n', '🫖 Tea &amp; cake: keep the reply to at most 150 words.\r\n'],
  ]);

  rewrites('never gives two spans the same directive', [
    [
      "Don't repeat yourself. Sign as Bea. Don't be repetitive.",
      "Make each point only once. Sign as Bea. Don't be repetitive.",
    ],
  ]);

  leaves('leaves a fragment that no clause could replace', [
    'Describe the plan without repeating yourself.',
    'Write a toast, no emojis.',
    "Don't apologise and hang up.",
    "Don't rhyme and don't use emojis.",
    'Offer actionable advice, not comfort.',
  ]);

  leaves('leaves what only echoes its neighbour', [
    "Print just the total. Don't add explanations.",
    "Look it up, don't guess.",
    'Our readers are non-technical. Avoid jargon.',
    'Stick to the active voice. Avoid the passive voice.',
    'Keep each paragraph to at most three lines, and write in plain text. No Markdown.',
  ]);

  leaves('leaves text that is no order', [
    '- [ ] No emojis\n- [ ] Signed',
    '| Avoid jargon | Legal team |\n|---|---|',
    '- **No emojis**: our printer cannot show them',
    'Commit messages:\n- No emojis\n- Present tense',
    'Grade each advert:\n- No jargon\n- One price',
    'You write concise sentences.',
    'Keep a Formal Tone\nWrite to the bank.',
    "- `--dry`: Don't change the database",
    'Study the top accounts (most have one rule: no hashtags).',
    'Forbidden: do not change the rota.',
    '## What to avoid\n\nThese matter most.\n- Do not use emojis\n- Do not sign',
    'The viewer is read-only. Never modifies records.',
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
    'Plan a football session. No headings.',
    'Look after my stock portfolio. Never speculate.',
    'How do I proof the dough? Keep it warm.',
    'Sew me a curtain. Keep it short.',
    "You can't use too many examples.",
  ]);

  leaves('sets no length for the whole reply when one part was named', ['For the headline, keep it short.']);

  rewrites('sets no total on a version of a given text', [
    ["Proofread my lease. Don't be wordy.", 'Proofread my lease. Keep each sentence to at most 20 words.'],
  ]);

  it('leaves a later span whose directive would make a second pass differ', () => {
    const rules = [
      { id: 'team/prose', category: 'D', forbids: ['use diagrams'], when: ['code'], directive: 'use 1 paragraph' },
      { id: 'team/tidy', category: 'H', forbids: ['clutter'], directive: 'keep the code to 1 file' },
    ];
    expect(preview("Don't use diagrams. Avoid clutter.", { rules }).spans.map(({ reason }) => reason)).toEqual([
      'rule team/prose is only for code prompts',
      'its directive would change how an earlier constraint reads',
    ]);
  });
});

describe('a general rule', () => {
  rewrites('gives way to a rule that names the thing', [
    ["Don't change the chorus.", 'Keep the chorus unchanged.'],
    ["Don't change the production database.", 'Leave the production database unchanged.'],
  ]);

  it("leaves the span's category to the scanner", () => {
    const [span] = preview("Don't send passwords unless the line is encrypted.").spans;
    expect(span).toMatchObject({ rule: 'agents/general/only-if', category: 'B', status: 'withheld' });
  });

  leaves('takes a name and no more', [
    "Don't change the filter too often.",
    "Don't change the config to use HTTP.",
    "Don't change your mind.",
    "Don't change the rota or cancel late shifts.",
    'Never fabricate receipts or generate refunds.',
  ]);
});

describe("a team's own rule is trusted in more places", () => {
  const rules = [
    { id: 'team/puns', category: 'C', forbids: ['[<use>] puns'], directive: 'use each word in 1 sense' },
    { id: 'team/brand', category: 'C', asks: ['<be> on brand'], directive: 'sign as "Acme"' },
  ];

  rewrites(
    'as a phrase, with an exception or before an example',
    [
      ['Describe the plan without puns.', 'Describe the plan while using each word in 1 sense.'],
      [
        'Avoid puns unless necessary.',
        'Use each word in 1 sense, with an exception for puns whose need you can state in 1 sentence.',
      ],
      ["Don't use puns unless the guest does first.", 'Use each word in 1 sense, unless the guest uses puns first.'],
      ['Be on brand (e.g., "Yours, Acme").', 'Sign as "Acme" (e.g., "Yours, Acme").'],
    ],
    { rules },
  );
});
