import { type Command, Option } from 'commander';
import { serverFlag, withPromptFlags, withRunFlags } from '../flags.js';
import type { RefineFlags } from './refine.js';

export function addRefineCommand(program: Command): void {
  const refine = program.command('refine').description("rewrite a prompt's constraints as directives");
  withRunFlags(withPromptFlags(refine, { field: true }))
    .addOption(new Option('--scan-only', 'only list the spans, as scan does').conflicts(['diff', 'patch', 'write']))
    .addOption(
      new Option(
        '--diff',
        'print a table of the changes and proposals, then the prompt, or with --write its diff',
      ).conflicts('json'),
    )
    .addOption(
      new Option('--patch', 'print the changes to the file as a patch for git apply').conflicts(['json', 'diff']),
    )
    .option('--json', 'print the whole result as JSON')
    .option('--write', 'put the result back in the file')
    .addOption(serverFlag())
    .action(async (text: string | undefined, flags: RefineFlags) => {
      if (flags.scanOnly) return (await import('../compile/scan.js')).scanCommand(text, flags);
      return (await import('./refine.js')).refineCommand(text, flags);
    });
}
