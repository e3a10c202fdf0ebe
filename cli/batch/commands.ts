import { type Command, Option } from 'commander';
import { FORMATS } from '../../sources/formats.js';
import { configFlag, withBackendFlags, withCapFlags, withRunFlags } from '../flags.js';
import type { BatchFlags } from './job.js';

export function addBatchCommand(program: Command): void {
  const batch = program
    .command('batch')
    .description('refine a corpus, and give it back in the format it came in')
    .argument('<input>', 'a table, a data file, a prompt file or source code, or a folder')
    .option('-o, --output <path>', 'where to write it; may be the input itself')
    .option('--force', "replace an output that holds people's decisions from another batch")
    .option('--field <name>', 'the column or key that holds the prompt')
    .option('--roles <list>', 'the chat roles to refine, such as system,user (default: system,developer)')
    .addOption(new Option('--format <name>', "where the extension doesn't tell").choices(FORMATS))
    .option('--encoding <name>', "the input's encoding, where it can't be detected")
    .option('--report <file>', 'write a row for each span, as CSV if the name ends in .csv, and else as JSON Lines')
    .option('--dry-run', 'count prompts and spans and estimate the cost, with no model call')
    .option('--economy', 'use the Message Batches API: half the price, and up to a day for each stage')
    .addOption(configFlag());
  withBackendFlags(withRunFlags(withCapFlags(batch))).action(async (input: string, flags: BatchFlags) =>
    (await import('./batch.js')).batchCommand(input, flags),
  );
}
