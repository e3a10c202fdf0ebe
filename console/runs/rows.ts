import type { ResultSpan } from '../../schemas/span.js';

/** A stretch of the prompt: a span, or the text between two. */
export interface Piece {
  text: string;
  span?: ResultSpan;
}

/** A row ends at a line break once it has a span or `full` characters, and anywhere outside a span at `most`. */
const ROW = { full: 600, most: 1200 };

/** Cuts a prompt into rows that keep before and after level. Together the pieces are the prompt, exactly. */
export function rowsOf(prompt: string, spans: ResultSpan[]): Piece[][] {
  const rows: Piece[][] = [];
  let row: Piece[] = [];
  let length = 0;
  for (const piece of piecesOf(prompt, spans)) {
    const last = row.at(-1);
    if (last && !last.span && !piece.span) last.text += piece.text;
    else row.push(piece);
    length += piece.text.length;
    const complete = piece.text.endsWith('\n') && (length >= ROW.full || row.some(({ span }) => span));
    if (piece.span || !(complete || length >= ROW.most)) continue;
    rows.push(row);
    [row, length] = [[], 0];
  }
  return row.length > 0 ? [...rows, row] : rows;
}

/** A line with the blank lines after it; of a very long line, a part that ends at a space if it can. */
const LINE = /[^\n]{0,400}\n[\r\n]{0,20}|[^\n]{1,400}(?: |$)|[^\n]{1,400}/gu;

function* piecesOf(prompt: string, spans: ResultSpan[]): Generator<Piece> {
  // Offsets count code points, where a string's indices count UTF-16 units.
  const points = [...prompt];
  const between = (start: number, end?: number): Piece[] =>
    (points.slice(start, end).join('').match(LINE) ?? []).map((text) => ({ text }));
  let at = 0;
  for (const span of withoutOverlaps(spans)) {
    yield* between(at, span.start);
    yield { text: span.text, span };
    at = span.end;
  }
  yield* between(at);
}

/** Of two spans that overlap, the applied one is drawn, or else the earlier. */
function withoutOverlaps(spans: ResultSpan[]): ResultSpan[] {
  const kept: ResultSpan[] = [];
  for (const span of spans) {
    const last = kept.at(-1);
    if (!last || last.end <= span.start) kept.push(span);
    else if (span.status === 'applied' && last.status !== 'applied') kept[kept.length - 1] = span;
  }
  return kept;
}
