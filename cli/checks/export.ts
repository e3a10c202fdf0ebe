import { numberedConstraints } from '../../compiler/export/constraints.js';
import type { ExportFormat } from '../../compiler/export/formats.js';
import { WRITERS } from '../../compiler/export/index.js';
import type { PromptFlags } from '../flags.js';
import { readPrompt } from '../input.js';
import { hint, printJson, printPrompt } from '../terminal.js';

export interface ExportFlags extends PromptFlags {
  as: ExportFormat;
}

export async function exportCommand(text: string | undefined, flags: ExportFlags): Promise<void> {
  const prompt = await readPrompt(text, flags.file, flags.encoding);
  const constraints = numberedConstraints(prompt.text);
  const file = flags.file === undefined || flags.file === '-' ? 'PROMPT' : flags.file;
  const document = WRITERS[flags.as](constraints, file, prompt.text);
  if (flags.json) printJson({ format: flags.as, document, constraints });
  else printPrompt(document);
  if (constraints.length === 0) hint(`${prompt.name} holds no constraints.`);
}
