import { isPreciseProhibition } from '../../compiler/constraints/precise-prohibition.js';
import { scan } from '../../compiler/spans.js';
import type { Span } from '../../schemas/span.js';
import { CATEGORY_NAMES } from '../../schemas/vocabulary.js';
import { loadConfig } from '../config.js';
import type { PromptFlags } from '../flags.js';
import { readPrompt } from '../input.js';
import { table } from '../table.js';
import { hint, plural, print, printJson } from '../terminal.js';

export const SPAN_COLUMNS = ['#', 'Category', 'Type', 'Strength'];

export const spanCells = ({ category, type, strength }: Span, index: number): string[] => [
  String(index + 1),
  `${category} ${CATEGORY_NAMES[category]}`,
  type,
  strength ?? '-',
];

export const preciseLine = (count: number): string =>
  `${plural(count, 'precise prohibition')}, fine as ${count === 1 ? 'it stands' : 'they stand'}`;

export async function scanCommand(text: string | undefined, flags: PromptFlags): Promise<void> {
  const input = await readPrompt(text, flags.file, flags.encoding);
  const result = scan(input.text, await loadConfig(flags.config));
  if (flags.json) return printJson(result);

  const spans = [...result.spans, ...result.unmatched].sort((a, b) => a.start - b.start);
  const precise = result.unmatched.filter(isPreciseProhibition).length;
  const rows = spans.map((span, index) => [
    ...spanCells(span, index),
    `${span.start}-${span.end}`,
    span.rule ?? '-',
    span.text,
  ]);
  if (rows.length > 0) print(table([...SPAN_COLUMNS, 'Offsets', 'Rule', 'Span'], rows));
  hint(
    rows.length > 0
      ? `${plural(rows.length, 'span')}, ${result.spans.length} known to the catalog.${precise > 0 ? ` Among the rest: ${preciseLine(precise)}.` : ''}`
      : 'No negative or vague constraints found.',
  );
  result.notes?.forEach(hint);
}
