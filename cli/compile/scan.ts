import { isPreciseProhibition } from '../../compiler/constraints/precise-prohibition.js';
import { offsetsOf } from '../../compiler/offsets.js';
import { scan } from '../../compiler/spans.js';
import type { Span } from '../../schemas/span.js';
import { CATEGORY_NAMES } from '../../schemas/vocabulary.js';
import { loadConfig } from '../config.js';
import type { PromptFlags } from '../flags.js';
import { isWhole, placeJson, readInput, reportUnread, whereIs } from '../input.js';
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
  const input = await readInput(text, flags);
  const config = await loadConfig(flags.config);
  const scanned = input.prompts.map((prompt) => ({ prompt, result: scan(prompt.text, config) }));
  if (flags.json) {
    const prompts = scanned.map(({ prompt, result }) => ({
      ...(!isWhole(input) && placeJson(input, prompt)),
      ...result,
    }));
    printJson(prompts.length === 1 ? prompts[0] : { file: input.name, prompts });
    return reportUnread(input);
  }

  const found = scanned.flatMap(({ prompt, result }) => {
    const offsets = offsetsOf(prompt.text);
    const placeOf = ({ start, end }: Span): string =>
      isWhole(input)
        ? `${start}-${end}`
        : whereIs(input, prompt, { from: offsets.toUnit(start), to: offsets.toUnit(end) });
    return [...result.spans, ...result.unmatched]
      .sort((a, b) => a.start - b.start)
      .map((span) => ({ span, place: placeOf(span) }));
  });
  const rows = found.map(({ span, place }, index) => [...spanCells(span, index), place, span.rule ?? '-', span.text]);
  const results = scanned.map(({ result }) => result);
  const known = results.flatMap(({ spans }) => spans).length;
  const precise = results.flatMap(({ unmatched }) => unmatched).filter(isPreciseProhibition).length;
  const within = results.length > 1 ? ` in ${plural(results.length, 'prompt')}` : '';
  if (rows.length > 0) print(table([...SPAN_COLUMNS, isWhole(input) ? 'Offsets' : 'Place', 'Rule', 'Span'], rows));
  hint(
    rows.length > 0
      ? `${plural(rows.length, 'span')}${within}, ${known} known to the catalog.${precise > 0 ? ` Among the rest: ${preciseLine(precise)}.` : ''}`
      : `No negative or vague constraints found${within}.`,
  );
  new Set(results.flatMap(({ notes = [] }) => notes)).forEach((note) => hint(note));
  await reportUnread(input);
}
