import { type Slot, splice } from '../piece.js';
import { hasTurns, readingOfTemplate } from '../templates/read.js';
import { wholeFile } from '../whole-file.js';

/** A prompt that stands in the file just as it reads, from `from` on. */
export const plainSlot = (text: string, from: number, line: number, place: string): Slot => ({
  entry: { kind: 'prompt', line, place, text },
  write: (edits) => ({ from, to: from + text.length, insert: splice(text, edits) }),
  locate: (range) => ({ from: from + range.from, to: from + range.to }),
});

/** Markdown and the like: the whole file is one prompt, unless it has role markers. */
export const readText = wholeFile((text, options, name) =>
  hasTurns(text) ? readingOfTemplate(text, options, name) : { slots: [plainSlot(text, 0, 1, 'text')] },
);

export const readVerbatim = wholeFile((text) => ({ slots: [plainSlot(text, 0, 1, 'text')] }));
