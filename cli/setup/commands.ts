import { Argument, type Command, Option } from 'commander';
import { PROVIDERS } from '../../schemas/vocabulary.js';
import { configFlag, jsonFlag } from '../flags.js';
import { completionsOf, SCRIPTS } from './completion.js';
import type { DoctorFlags } from './doctor.js';

export function addSetupCommands(program: Command): void {
  program
    .command('doctor')
    .description('check Node, the config, the store, Temporal and the provider, and give the remedy for each')
    .addOption(new Option('--provider <name>', 'the provider to check').choices(PROVIDERS))
    .option('--model <id>', "the provider's model")
    .option('--no-call', "check the provider's settings without the one short call to its model")
    .addOption(configFlag())
    .addOption(jsonFlag())
    .action(async (flags: DoctorFlags) => (await import('./doctor.js')).doctorCommand(flags));

  program
    .command('completion')
    .description('print the script that completes commands and flags in a shell')
    .addArgument(new Argument('<shell>').choices(Object.keys(SCRIPTS)))
    .action((shell: keyof typeof SCRIPTS) => void process.stdout.write(SCRIPTS[shell]));

  program
    .command('__complete', { hidden: true })
    .argument('[word...]')
    .action((words: string[]) => {
      for (const { word, description } of completionsOf(program, words))
        process.stdout.write(`${word}\t${description}\n`);
    });
}
