// The columns by which reviews are grouped, searched and placed. All follow from the span and its prompt.
import type { SpanState } from '../schemas/run.js';
import { sha256 } from './sql.js';
import type { ReviewRow } from './tables.js';

type Columns = Pick<ReviewRow, 'group_key' | 'rule' | 'words' | 'line'>;

/** Text as it is stored for searching, and searched for: in lower case, and escaped as in JSON. */
export const searchable = (text: string): string =>
  JSON.stringify(text.toLowerCase().replace(/\s+/g, ' ')).slice(1, -1);

/** For the spans of one prompt. It takes linear time as long as they come in order. */
export function columnsIn(
  points: string[],
): (span: Pick<SpanState, 'start' | 'text' | 'directive' | 'rule'>) => Columns {
  let [at, line] = [0, 1];
  return ({ start, text, directive, rule }) => {
    if (start < at) [at, line] = [0, 1];
    for (; at < start; at++) if (points[at] === '\n' || (points[at] === '\r' && points[at + 1] !== '\n')) line++;
    return {
      group_key: sha256(JSON.stringify([text.toLowerCase(), directive?.toLowerCase()])).slice(0, 32),
      rule: rule ?? null,
      words: searchable(`${text} ${directive ?? ''}`),
      line,
    };
  };
}
