import { offsetsOf } from '../../compiler/offsets.js';
import type { Result } from '../../schemas/span.js';
import { endOfLine } from '../../sources/lines.js';
import type { Prompt } from '../../sources/prompt-file.js';

/** The result for a file's only prompt, as the file's own: its output is the whole file, and its spans count from the top. */
export function resultInFile(result: Result, prompt: Prompt, file: string, output: string): Result {
  const [inFile, inPrompt] = [offsetsOf(file), offsetsOf(prompt.text)];
  const starts = [0];
  while (starts.at(-1)! < file.length) starts.push(endOfLine(file, starts.at(-1)!, true)!);
  const offsetAt = (line: number, column: number): number => inFile.toPoint(starts[line - 1]!) + column - 1;
  const spans = result.spans.map((span) => {
    const place = prompt.placeOf({ from: inPrompt.toUnit(span.start), to: inPrompt.toUnit(span.end) });
    return { ...span, start: offsetAt(place.line, place.column), end: offsetAt(place.endLine, place.endColumn) };
  });
  return { ...result, output, spans };
}
