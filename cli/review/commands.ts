import { type Command, InvalidArgumentError, Option } from 'commander';
import { CATEGORIES } from '../../schemas/vocabulary.js';
import type { BackendFlags } from '../open-backend.js';
import { type PagingFlags, withBackendFlags, withPagingFlags } from '../flags.js';
import type { DecideFlags, QueueFlags } from './review.js';

function confidence(given: string): number {
  if (/^\d*\.?\d+$/.test(given) && Number(given) <= 1) return Number(given);
  throw new InvalidArgumentError('Expected a number from 0 to 1.');
}

const withFilterFlags = (command: Command): Command =>
  command
    .option('--run <id>', "only this run's")
    .option('--batch <id>', "only this batch's")
    .addOption(new Option('--category <letter>', 'only this category').choices(CATEGORIES))
    .option('--rule <id>', "only this rule's")
    .option('--search <words>', "only those with these words in the span, the directive or the file's name")
    .option('--min-confidence <0..1>', 'only those with at least this confidence', confidence);

export function addReviewCommands(program: Command): void {
  const load = () => import('./review.js');
  const review = program.command('review').description('decide on the directives that wait for a person');
  const withQueueFlags = (command: Command): Command => withFilterFlags(withPagingFlags(withBackendFlags(command)));
  const withDecisionFlags = (command: Command): Command =>
    withBackendFlags(command)
      .option('--note <text>', 'why, for the audit trail')
      .option('--remember', 'reuse this decision for the same span in later runs')
      .option('--identical', 'also settle the reviews of its batch with the same span and directive');

  withQueueFlags(
    review
      .command('walk', { isDefault: true })
      .description('go through the queue; lists it when not at a terminal (the default)'),
  ).action(async (flags: QueueFlags) => (await load()).walkOrList(flags));
  withQueueFlags(review.command('list').description('list the queue, oldest first')).action(async (flags: QueueFlags) =>
    (await load()).listQueue(flags),
  );

  withFilterFlags(
    withDecisionFlags(
      review
        .command('approve [id...]')
        .description('apply the proposed directives, by id or all of a --batch or --run'),
    ),
  ).action(async (ids: string[], flags: DecideFlags) => (await load()).decide(ids, { decision: 'approve' }, flags));
  withDecisionFlags(review.command('edit <id> <directive>').description('apply a directive of your own'))
    .option('--override <reason>', 'apply it even if it fails the self-check')
    .action(async (id: string, directive: string, flags: DecideFlags) =>
      (await load()).decide([id], { decision: 'edit', directive }, flags),
    );
  withFilterFlags(
    withDecisionFlags(
      review.command('reject [id...]').description('keep the original text, by id or all of a --batch or --run'),
    ),
  ).action(async (ids: string[], flags: DecideFlags) => (await load()).decide(ids, { decision: 'reject' }, flags));

  withPagingFlags(withBackendFlags(review.command('remembered').description('list the remembered decisions'))).action(
    async (flags: BackendFlags & PagingFlags) => (await load()).listRemembered(flags),
  );
  withBackendFlags(review.command('forget <id>').description('forget a remembered decision')).action(
    async (id: string, flags: BackendFlags) => (await load()).forget(id, flags),
  );
}
