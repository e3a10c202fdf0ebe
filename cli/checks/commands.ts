import { type Command, Option } from 'commander';
import { EXPORT_FORMATS } from '../../compiler/export/formats.js';
import { PROVIDERS } from '../../schemas/vocabulary.js';
import { indexFlag, jsonFlag, withPromptFlags } from '../flags.js';
import type { ExportFlags } from './export.js';
import type { VerifyFlags } from './verify.js';

export function addChecksCommands(program: Command): void {
  withPromptFlags(program.command('verify').description("run a prompt's checks on one response, or on many"))
    .addOption(indexFlag())
    .requiredOption('--response <file>', 'a response, a .jsonl file of them, or - for standard input')
    .option('--jsonl', 'read the responses as JSON Lines, whatever the file is called')
    .option('--field <name>', 'the field of each line that holds the response (default: response or output)')
    .option('--only <id...>', 'run only these constraints, such as LEN-042')
    .option('--strict', 'exit 1 also when a check is not run, or an instruction is not read')
    .addOption(new Option('--provider <name>', "have a model judge the checks that code can't run").choices(PROVIDERS))
    .option('--model <id>', "the provider's model")
    .option('--concurrency <calls>', 'model calls in flight (default: 8)')
    .addOption(jsonFlag())
    .action(async (text: string | undefined, flags: VerifyFlags) =>
      (await import('./verify.js')).verifyCommand(text, flags),
    );

  withPromptFlags(program.command('export').description("write a prompt's constraints for another tool"), {
    field: true,
  })
    .addOption(indexFlag())
    .addOption(new Option('--as <format>', 'what to write').choices(EXPORT_FORMATS).makeOptionMandatory())
    .addOption(jsonFlag())
    .action(async (text: string | undefined, flags: ExportFlags) =>
      (await import('./export.js')).exportCommand(text, flags),
    );
}
