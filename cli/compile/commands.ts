import { type Command, Option } from 'commander';
import { configFlag, jsonFlag, type PromptFlags, withPromptFlags } from '../flags.js';
import type { RulesFlags } from './rules.js';

export function addCompileCommands(program: Command): void {
  withPromptFlags(program.command('scan').description('list the negative and vague constraints of a prompt'), {
    field: true,
  })
    .addOption(jsonFlag())
    .action(async (text: string | undefined, flags: PromptFlags) =>
      (await import('./scan.js')).scanCommand(text, flags),
    );

  program
    .command('rules')
    .description("list the catalog's rules")
    .addOption(new Option('--category <letter>', 'only this category, by letter or name'))
    .option('--language <code>', 'only this language, such as en or zh')
    .addOption(configFlag())
    .addOption(jsonFlag())
    .action(async (flags: RulesFlags) => (await import('./rules.js')).rulesCommand(flags));

  program
    .command('backfill')
    .description('splice directives into a text; reads {text, replacements: [{start, end, directive}]} on stdin')
    .addOption(jsonFlag())
    .action(async (flags: { json?: boolean }) => (await import('./backfill.js')).backfillCommand(flags));
}
