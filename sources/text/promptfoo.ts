import { lineCounter } from '../lines.js';
import { withChatOpened } from '../records/inner-chat.js';
import { wholeFile } from '../whole-file.js';
import { plainSlot } from './read.js';

const SEPARATOR = /^[ \t]*---[ \t]*(?:\r\n?|\n|$)/gm;

/** promptfoo's text files, in which a line of `---` parts one prompt from the next. */
export const readPromptfoo = wholeFile((text, options) => {
  const lineOf = lineCounter(text);
  const separators = [...text.matchAll(SEPARATOR)];
  const starts = [0, ...separators.map(({ 0: line, index }) => index + line.length)];
  const slots = starts.flatMap((from, nth) => {
    const place = separators.length > 0 ? `prompt ${nth + 1}` : 'text';
    return withChatOpened(plainSlot(text.slice(from, separators[nth]?.index), from, lineOf(from), place), options);
  });
  return { slots };
});
