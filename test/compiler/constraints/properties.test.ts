import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findSpans } from '../../../compiler/constraints/find-spans.js';
import { readDocument } from '../../../compiler/document/index.js';
import { marked } from './marked.js';

const PIECES = [
  ...["don't ", 'never use tabs', 'no ', 'be brief', 'without ', 'if ', 'and ', 'or ', 'please ', 'unless ', 'word '],
  ...['不要', '简洁', '，', '。', '（', '）', '「', '“', '”', 'Translate this:', 'User: ', 'the text above'],
  ...[
    '"',
    "'",
    '`',
    '```',
    '*',
    '**',
    '_',
    '(',
    ')',
    '[',
    ']',
    '{',
    '{{',
    '}}',
    '<',
    '<a>',
    '</a>',
    '<!--',
    '-->',
    '|',
  ],
  ...[
    '> ',
    '- ',
    '1. ',
    '# ',
    '---',
    '. ',
    ', ',
    ': ',
    '; ',
    ' ',
    '    ',
    '\t',
    '\n',
    '\r\n',
    '\n\n',
    '🫖',
    'İ',
    '\ue000',
    '\x80',
    '\x83',
  ],
];
const piece = fc.constantFrom(...PIECES);
const soup = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));
const seeded = (numRuns) => ({ seed: 20261221, numRuns });

const isOrdered = (ranges, text) =>
  ranges.every(({ from, to }, index) => from >= (ranges[index - 1]?.to ?? 0) && from < to && to <= text.length);

function expectSound(text) {
  const { spans } = findSpans(readDocument(text), { claims: () => 'V' });
  expect(isOrdered(spans, text)).toBe(true);
  expect(
    spans.find((span) => span.text !== text.slice(span.from, span.to).trim() || !span.text.isWellFormed()),
  ).toBeUndefined();
  return spans;
}

describe('on any text', () => {
  it('spans are ordered, apart, trimmed, equal to their slice and never start partway through inert text', () => {
    fc.assert(
      fc.property(soup, (text) => {
        const regions = readDocument(text);
        expect(isOrdered(regions.inert, text) && isOrdered(regions.protected, text)).toBe(true);
        for (const span of expectSound(text)) {
          expect(
            regions.inert.find(
              ({ from, to }) => from <= span.from && span.from < to && (from < span.from || span.to <= to),
            ),
          ).toBeUndefined();
        }
      }),
      seeded(3000),
    );
  });

  it('CRLF gives the spans that LF gives', () => {
    fc.assert(
      fc.property(soup, (mixed) => {
        const text = mixed.replaceAll('\r', '');
        expect(marked(text.replaceAll('\n', '\r\n')).replaceAll('\r', '')).toBe(marked(text));
      }),
      seeded(1000),
    );
  });

  it('nothing inside a code fence is a span', () => {
    const fence = '~'.repeat(4);
    fc.assert(
      fc.property(
        soup,
        (text) => void expect(findSpans(readDocument(`${fence}\n${text}\n${fence}`)).spans).toEqual([]),
      ),
      seeded(300),
    );
  });
});

// Quadratic work on these would take hours, and deep recursion would overflow the stack.
describe('on a long run of one shape', { timeout: 120_000 }, () => {
  const repeated = (unit, length) => unit.repeat(Math.ceil(length / unit.length));

  it.each(["don't ", 'no x, ', '不要，', '"', '“', '(', '[', '{{', '<a>', '`', '*', '> ', '- ', '-- ', ' '])(
    'scans 1 MiB of %j',
    (unit) => void expectSound(`Never ${repeated(unit, 2 ** 19)}x\n${repeated(unit, 2 ** 19)}`),
  );

  it('scans a clause that can be split into qualities in many ways', () => {
    expect(findSpans(readDocument(`${'和'.repeat(500)}的`)).spans).toEqual([]);
  });

  it('scans any short unit, repeated', () => {
    const unit = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(unit, (text) => void expectSound(repeated(text, 2 ** 15))),
      seeded(60),
    );
  });
});
