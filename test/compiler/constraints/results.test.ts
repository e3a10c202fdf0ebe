import { describe, expect, it } from 'vitest';
import { FOREIGN_NOTE } from '../../../compiler/document/foreign.js';
import { findSpans } from '../../../compiler/constraints/find-spans.js';
import { readDocument } from '../../../compiler/document/index.js';
import { marked } from './marked.js';

const slices = (text, ranges) => ranges.map(({ from, to }) => text.slice(from, to));
const protection = (text) => findSpans(readDocument(text)).spans.map((span) => [span.text, span.protected]);

describe('a span', () => {
  it('has offsets that slice the constraint out of text with astral characters, entities and CRLF', () => {
    expect(findSpans(readDocument('İ\r\n🫖 Tea &amp; cake: don’t be wordy.\r\n'))).toEqual({
      spans: [
        {
          from: 22,
          to: 36,
          text: 'don’t be wordy',
          language: 'en',
          type: 'N',
          category: 'A',
          strength: 'SHOULD_NOT',
          protected: false,
        },
      ],
      notes: [],
    });
  });

  it.each([
    ['Never print a password.', 'N', 'B', 'MUST_NOT'],
    ['Do NOT use tables.', 'N', 'D', 'MUST_NOT'],
    ['Do not invent dates.', 'N', 'K', 'SHOULD_NOT'],
    ['Avoid slang if possible.', 'N', 'C', 'PREFER_NOT'],
    ['Do not feed the goats.', 'N', 'X', 'SHOULD_NOT'],
    ['Be succinct.', 'V', 'A', null],
    ['嚴禁洩露密碼。', 'N', 'B', 'MUST_NOT'],
    ['尽量不要跑题。', 'N', 'E', 'PREFER_NOT'],
  ])('in %j is %s, of category %s and strength %s', (text, type, category, strength) => {
    expect(findSpans(readDocument(text)).spans).toMatchObject([{ type, category, strength }]);
  });

  it('names its own language in a prompt that mixes two', () => {
    const { spans } = findSpans(readDocument('不要用 emoji。Never mention 北京大学.'));
    expect(spans.map(({ text, language }) => [text, language])).toEqual([
      ['不要用 emoji', 'zh'],
      ['Never mention 北京大学', 'en'],
    ]);
  });
});

describe('claims', () => {
  it('is asked about live orders with no cue, and makes spans of those that it takes', () => {
    const asked = [];
    const claims = (clause) => (asked.push(clause.text), clause.text.includes('house style') ? 'V' : null);
    const text = 'It rains. Sign as Ana, and please use the house style. Be brief. "Use the house style."';
    expect(marked(text, { claims })).toBe(
      'It rains. Sign as Ana, and please ⟦use the house style⟧. ⟦Be brief⟧. "Use the house style."',
    );
    expect(asked).toEqual(['Sign as Ana', 'use the house style']);
  });
});

describe('protection', () => {
  it('covers the text between the switches, and to the end if it is never switched on', () => {
    const text = 'No puns.\n<!-- sayso-off -->\nNo slang.\n<!--sayso-on-->\nNo tables. <!-- sayso-off --> No lists.';
    expect(protection(text)).toEqual([
      ['No puns', false],
      ['No slang', true],
      ['No tables', false],
      ['No lists', true],
    ]);
  });

  it('covers a supreme element to its own closing tag', () => {
    const text =
      '<rule supremacy="true">\n<rule>No puns.</rule>\nNo slang.\n</rule>\n<rule supremacy="false">No lists.</rule>';
    expect(protection(text)).toEqual([
      ['No puns', true],
      ['No slang', true],
      ['No lists', false],
    ]);
  });

  it('covers a span that only overlaps a region', () => {
    expect(protection("Never say <b supremacy='true'>cheap</b> twice.")).toEqual([
      ["Never say <b supremacy='true'>cheap</b> twice", true],
    ]);
    expect(protection('No emojis <!-- sayso-off -->in titles<!-- sayso-on -->.')).toEqual([
      ['No emojis <!-- sayso-off -->in titles', true],
    ]);
  });

  it('holds however the markers are indented or quoted around', () => {
    expect(protection('Hello.\n\n    <!-- sayso-off -->\n\nNo puns.')).toEqual([['No puns', true]]);
    expect(protection('A lone " mark\n<rule supremacy="true">No puns.</rule>')).toEqual([['No puns', true]]);
  });

  it('ignores markers that are shown as code', () => {
    expect(
      protection('Type `<!-- sayso-off -->`.\n```\n<!-- sayso-off -->\n<a supremacy="true">\n```\nNo puns.'),
    ).toEqual([['No puns', false]]);
  });
});

describe('readDocument', () => {
  it('gives the inert and the protected ranges in order', () => {
    const text = '---\na: b\n---\nSay "hi" in `sh`.\n<x supremacy="true">Go.</x>\n\nTranslate this: Good day.';
    const regions = readDocument(text);
    expect(slices(text, regions.inert)).toEqual(['---\na: b\n---', '"hi"', '`sh`', '"true"', ' Good day.']);
    expect(slices(text, regions.protected)).toEqual(['<x supremacy="true">Go.</x>']);
  });
});

describe('a language with no pack', () => {
  it.each([
    "N'utilise pas de jargon. Sois concis et professionnel.",
    'No uses emojis.',
    "Traduis ceci : Don't use the jargon of the trade.",
    'Resume el informe. No markdown. No repitas la pregunta.',
    'Escreva um resumo. No final, cite a fonte.',
    'Schreibe eine kurze Antwort. No emojis.',
    '回答は簡潔にしてください。説明は不要です。\n絵文字禁止',
    'Не используй эмодзи.',
    '이모지를 사용하지 마세요.',
  ])('passes through with one note: %s', (text) => {
    expect(findSpans(readDocument(text))).toEqual({ spans: [], notes: [FOREIGN_NOTE] });
  });

  it('does not hide the English around it', () => {
    const text = 'You are the guide for this museum. Never use slang. No uses jerga con los niños, por favor.';
    expect(findSpans(readDocument(text))).toMatchObject({
      spans: [{ text: 'Never use slang' }],
      notes: [FOREIGN_NOTE],
    });
  });

  it.each(['Describe a café in Los Angeles. No puns.', 'Explain α and β. No puns.', 'José Núñez, São Paulo. No puns.'])(
    'is not seen in a name or a symbol: %s',
    (text) => expect(findSpans(readDocument(text))).toMatchObject({ spans: [{ text: 'No puns' }], notes: [] }),
  );
});
