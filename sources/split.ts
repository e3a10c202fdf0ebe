import type { TextSource } from './encoding/stream.js';
import { MAX_RECORD_LENGTH, recordTooLarge } from './limits.js';
import { countLineEnds } from './lines.js';

/**
 * Cuts one stretch from the start of `text`, never between CR and LF. Unless the text is `final`, it gives undefined,
 * and changes no state, whenever what follows could alter its answer: that makes results independent of chunking.
 */
export type Cutter<Cut> = (text: string, final: boolean, line: number) => (Cut & { end: number }) | undefined;

/** Cuts a source into consecutive stretches, holding little more than the longest of them. */
export async function* split<Cut>(
  source: TextSource,
  cutter: Cutter<Cut>,
): AsyncGenerator<{ cut: Cut; raw: string; line: number }> {
  let text = '';
  let line = 1;

  function* drain(atEnd: boolean): Generator<{ cut: Cut; raw: string; line: number }> {
    while (text) {
      const cut = cutter(text, atEnd, line) ?? (text.length > MAX_RECORD_LENGTH ? cutter(text, true, line) : undefined);
      if (!cut) return;
      if (cut.end > MAX_RECORD_LENGTH) throw recordTooLarge(`${source.name}:${line}`);
      const raw = text.slice(0, cut.end);
      text = text.slice(cut.end);
      yield { cut, raw, line };
      line += countLineEnds(raw);
    }
  }

  // An unfinished record is tried again only once the text has doubled, which keeps a huge one linear.
  let retryAt = 0;
  for await (const chunk of source.open()) {
    if ((text += chunk).length < retryAt) continue;
    for (const stretch of drain(false)) yield stretch;
    retryAt = Math.min(2 * text.length, MAX_RECORD_LENGTH + 1);
  }
  for (const stretch of drain(true)) yield stretch;
}
