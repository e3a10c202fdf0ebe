import { expect, it } from 'vitest';
import { readDocument } from '../../../../compiler/document/index.js';
import { isWholeSentence } from '../../../../compiler/rewrite/catalog/place.js';

const isWhole = (marked) =>
  isWholeSentence(readDocument(marked.replace(/[⟦⟧]/g, '')), {
    from: marked.indexOf('⟦'),
    to: marked.indexOf('⟧') - 1,
  });

it.each([
  '⟦Be brief⟧',
  'Hello there. ⟦be brief⟧! Thanks.',
  'Rules:\r\n  - ⟦Be brief⟧\r\n  - Sign',
  '3. **⟦Be brief⟧.**',
  '**House style**: please ⟦be brief⟧.',
  '<rule>⟦Be brief⟧</rule>',
  '写一首诗。请⟦不要太长⟧。',
  '1、⟦不要太长⟧；\n2、署名',
])('takes %j for a whole sentence', (text) => expect(isWhole(text)).toBe(true));

it.each([
  'If asked, ⟦be brief⟧.',
  '⟦Be brief⟧ and sign.',
  'Sign it; ⟦be brief⟧.',
  '⟦Be brief⟧; sign it.',
  'Sign it, greet the guest and\n⟦be brief⟧.',
  `${'word '.repeat(60)}⟦be brief⟧.`,
  '写一首诗，⟦不要太长⟧。',
])('takes %j for a splice', (text) => expect(isWhole(text)).toBe(false));
