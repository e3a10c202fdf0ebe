import fc from 'fast-check';
import { rewritten, swap } from './support.js';

const TRICKY = [
  ...'"\'`\\{}$%#<>&:-nu0 \t\né中🙂',
  '"""',
  "'''",
  '${',
  '{{',
  '}}',
  '{%',
  '{#',
  '#}',
  '%s',
  ']]>',
  'word ',
];
const directives = fc.sample(fc.string({ unit: fc.constantFrom(...TRICKY), minLength: 1, maxLength: 8 }), {
  seed: 16,
  numRuns: 60,
});

/** Puts each of many awkward directives in place of `phrase`. A file that was refused must be as it was. */
export async function withEachDirective(name, content, phrase) {
  const written = [];
  for (const directive of directives) {
    const { bytes, skipped } = await rewritten(name, content, swap(phrase, directive));
    if (skipped.length === 0) written.push({ directive, text: bytes.toString() });
    else if (bytes.toString() !== content) throw new Error(`a refused file was changed by ${directive}`);
  }
  return { written, share: written.length / directives.length };
}
