import { describe, expect, it } from 'vitest';
import { readDocument } from '../../../compiler/document/index.js';
import { findQuotations } from '../../../compiler/document/quotations.js';
import { extractChecks } from '../../../index.js';

const sentences = (text) => readDocument(text).sentences.map(({ raw }) => raw);
const governed = (text) =>
  readDocument(text).sentences.map(({ raw, leads }) => [...leads.map((lead) => lead.raw), raw]);

describe('sentences', () => {
  it.each([
    ['Name a fruit, e.g. a pear. Then stop.', ['Name a fruit, e.g. a pear.', 'Then stop.']],
    ['Use max. 40 words. Go to the max. Then stop.', ['Use max. 40 words.', 'Go to the max.', 'Then stop.']],
    ['**Stay calm.** Ask first.', ['**Stay calm.**', 'Ask first.']],
    ['Say "Wait. Listen" and pause.', ['Say "Wait. Listen" and pause.']],
    ['Send the report to\nFinance by noon.', ['Send the report to\nFinance by noon.']],
    ['<rules>Ask first</rules><tone>Stay calm</tone>', ['Ask first', 'Stay calm']],
    ['- [ ] Ask first\n2. Stay calm', ['Ask first', 'Stay calm']],
  ])('splits %j', (text, expected) => expect(sentences(text)).toEqual(expected));

  it('gives each the headings, lead-ins and items above it', () => {
    const text =
      '## Billing\nFor refunds:\n- Check the date\n  - Ask twice\n- Be kind\n\n**Shipping**\nQuote the carrier.';
    expect(governed(text)).toEqual([
      ['Billing', 'For refunds:'],
      ['Billing', 'For refunds:', 'Check the date'],
      ['Billing', 'For refunds:', 'Check the date', 'Ask twice'],
      ['Billing', 'For refunds:', 'Be kind'],
      ['Billing', 'Shipping', 'Quote the carrier.'],
    ]);
  });

  it('gives each its language', () => {
    expect(readDocument('Ask first. 先提问。').sentences.map(({ language }) => language)).toEqual(['en', 'zh']);
  });

  it("limits a cell's rule to its row", () => {
    expect(extractChecks('| Part | Rule |\n|---|---|\n| Slogan | Use at most 8 words |')).toMatchObject([
      { max: 8, scope: 'Slogan' },
    ]);
  });
});

describe('quotations', () => {
  it.each([
    ['Say "hi", “ho”, «hé», 「嗨」 or `hey`.', ['"hi"', '“ho”', '«hé»', '「嗨」', '`hey`']],
    ["Don't say 'it's fine' to Bo's team.", ["'it's fine'"]],
    ['Don’t say ‘it’s fine’.', ['‘it’s fine’']],
    ['Cut a 5" strip and a 7" strip.', []],
  ])('are the same in a prompt and in a piece of one: %s', (text, expected) => {
    expect(findQuotations(text)).toEqual(expected);
    expect(readDocument(text).quotations.map(({ from, to }) => text.slice(from, to))).toEqual(expected);
  });
});

it('the latest documents are kept, and fewer when they are large', () => {
  const keeps = (text, others) => {
    const first = readDocument(text);
    for (let number = 0; number < others; number++) readDocument(`${text} ${number}`);
    return readDocument(text) === first;
  };
  const large = 'Greet the guest. '.repeat(2000);
  expect([keeps('Wave.', 100), keeps('Nod.', 200), keeps(large, 1), keeps(`${large}Bow.`, 2)]).toEqual([
    true,
    false,
    true,
    false,
  ]);
});
