import { type Command, Option } from 'commander';
import { RUN_STATUSES } from '../../schemas/vocabulary.js';
import type { BackendFlags } from '../open-backend.js';
import { withBackendFlags, withPagingFlags } from '../flags.js';
import type { ListFlags, PurgeFlags, ShowFlags } from './runs.js';

export function addRunsCommands(program: Command): void {
  const load = () => import('./runs.js');
  const runs = program.command('runs').description('list, show, cancel and purge runs');
  withPagingFlags(
    withBackendFlags(runs.command('list', { isDefault: true }).description('list runs, newest first (the default)')),
  )
    .addOption(new Option('--status <status>', 'only runs with this status').choices(RUN_STATUSES))
    .option('--batch <id>', "a batch's runs, which are otherwise left out")
    .addOption(new Option('--batches', 'list the batches').conflicts(['status', 'batch']))
    .addOption(new Option('--trials', 'list the trials').conflicts(['status', 'batch', 'batches']))
    .action(async (flags: ListFlags) => (await load()).listRuns(flags));
  withBackendFlags(runs.command('show <run>').description("print a run's refined prompt, or a trial's verdicts"))
    .addOption(new Option('--diff', 'print a table of the changes and proposals first').conflicts('json'))
    .action(async (id: string, flags: ShowFlags) => (await load()).showRun(id, flags));
  withBackendFlags(runs.command('cancel <id>').description('cancel a run, a batch or a trial')).action(
    async (id: string, flags: BackendFlags) => (await load()).cancel(id, flags),
  );
  withBackendFlags(
    runs.command('purge').description('delete old runs, batches and trials, with their prompts and trails'),
  )
    .requiredOption('--older-than <duration>', 'those that ended longer ago than this, such as 30d')
    .option('--dry-run', 'only count them')
    .action(async (flags: PurgeFlags) => (await load()).purge(flags));

  withBackendFlags(
    program.command('audit <run>').description('tell what happened in a run or a trial, event by event'),
  ).action(async (id: string, flags: BackendFlags) => (await import('./audit.js')).auditCommand(id, flags));
  withBackendFlags(
    program.command('replay <run>').description("verify a run's trail and rebuild its output from it"),
  ).action(async (id: string, flags: BackendFlags) => (await import('./audit.js')).replayCommand(id, flags));
}
