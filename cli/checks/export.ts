import { numberedConstraints } from '../../compiler/export/constraints.js';
import type { ExportFormat } from '../../compiler/export/formats.js';
import { WRITERS } from '../../compiler/export/index.js';
import { offsetsOf } from '../../compiler/offsets.js';
import type { PromptFlags } from '../flags.js';
import { isWhole, readPrompt } from '../input.js';
import { hint, printJson, printPrompt } from '../terminal.js';

export interface ExportFlags extends PromptFlags {
  as: ExportFormat;
}

export async function exportCommand(text: string | undefined, flags: ExportFlags): Promise<void> {
  const prompt = await readPrompt(text, flags);
  const offsets = offsetsOf(prompt.text);
  const constraints = numberedConstraints(prompt.text).map((constraint) => {
    const { start, end } = constraint.check;
    return isWhole(prompt.input)
      ? constraint
      : { ...constraint, line: prompt.placeOf({ from: offsets.toUnit(start), to: offsets.toUnit(end) }).line };
  });
  const file = prompt.input.named ? prompt.name : 'PROMPT';
  const document = WRITERS[flags.as](constraints, file, prompt.text);
  if (flags.json) printJson({ format: flags.as, document, constraints });
  else printPrompt(document);
  if (constraints.length === 0) hint(`${prompt.name} holds no constraints.`);
}
