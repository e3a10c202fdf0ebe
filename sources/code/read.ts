import { startOf } from '../encoding/stream.js';
import type { PieceReader } from '../piece.js';
import type { Language } from './literal.js';
import { mayHoldPrompt } from './prefilter.js';

/** Most source files hold no prompt, so neither a grammar nor the finder loads until one may. */
const readerOf = (load: (name: string) => Promise<Language>): PieceReader =>
  async function* (source, options) {
    const raw = await startOf(source);
    if (!mayHoldPrompt(raw, source.name)) {
      yield { raw, slots: [] };
      return;
    }
    const [language, { findPrompts }] = await Promise.all([load(source.name), import('./find.js')]);
    yield { raw, ...findPrompts(raw, language, source.name, options) };
  };

export const readPython = readerOf(async () => (await import('./python.js')).python);

export const readJavaScript = readerOf(async () => (await import('./javascript.js')).javascript);

export const readTypeScript = readerOf(async (name) => {
  const { tsx, typescript } = await import('./javascript.js');
  return /\.tsx$/i.test(name) ? tsx : typescript;
});
