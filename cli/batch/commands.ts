import { type Command, Option } from 'commander';
import { FORMATS } from '../../sources/formats.js';
import {
  configFlag,
  type PagingFlags,
  serverFlag,
  withBackendFlags,
  withCapFlags,
  withPagingFlags,
  withRunFlags,
} from '../flags.js';
import type { BackendFlags } from '../open-backend.js';
import type { OutputFlags } from './batches.js';
import type { BatchFlags, ResumeFlags } from './job.js';

const forceFlag = (): Option =>
  new Option('--force', "replace an output that holds people's decisions from another batch");
const reportFlag = (): Option =>
  new Option('--report <file>', 'write a row for each span, as CSV if the name ends in .csv, and else as JSON Lines');

export function addBatchCommand(program: Command): void {
  const batch = program
    .command('batch')
    .description('refine a corpus, and give it back in the format it came in')
    .argument('<input>', 'a table, a data file, a prompt file or source code, or a folder')
    .option('-o, --output <path>', 'where to write it; may be the input itself')
    .addOption(forceFlag())
    .option('--field <name>', 'the column or key that holds the prompt')
    .option('--roles <list>', 'the chat roles to refine, such as system,user (default: system,developer)')
    .addOption(new Option('--format <name>', "where the extension doesn't tell").choices(FORMATS))
    .option('--encoding <name>', "the input's encoding, where it can't be detected")
    .addOption(reportFlag())
    .option('--dry-run', 'count prompts and spans and estimate the cost, with no model call')
    .option('--economy', 'use the Message Batches API: half the price, and up to a day for each stage')
    .addOption(configFlag());
  withBackendFlags(withRunFlags(withCapFlags(batch))).action(async (input: string, flags: BatchFlags) =>
    (await import('./batch.js')).batchCommand(input, flags),
  );
  addBatchesCommands(program);
}

function addBatchesCommands(program: Command): void {
  const load = () => import('./batches.js');
  const batches = program.command('batches').description('list, show and resume batches, and fetch their output');
  withPagingFlags(
    withBackendFlags(
      batches.command('list', { isDefault: true }).description('list batches, newest first (the default)'),
    ),
  ).action(async (flags: BackendFlags & PagingFlags) => (await load()).listBatches(flags));
  withBackendFlags(batches.command('show <batch>').description("print a batch's progress, and what to do next")).action(
    async (id: string, flags: BackendFlags) => (await load()).showBatch(id, flags),
  );
  withBackendFlags(
    withCapFlags(
      batches.command('resume <batch>').description('carry a batch on, and write the output that its command named'),
    ),
  )
    .option('--concurrency <calls>', 'model calls in flight (default: 8)')
    .addOption(forceFlag())
    .action(async (id: string, flags: ResumeFlags) => (await load()).resumeBatch(id, flags));
  batches
    .command('output <batch>')
    .description('fetch the refined corpus as it stands')
    .option('-o, --output <path>', 'where to write it (default: standard output)')
    .addOption(reportFlag())
    .addOption(forceFlag())
    .addOption(serverFlag())
    .action(async (id: string, flags: OutputFlags) => (await load()).fetchOutput(id, flags));
}
