import { type Command, Option } from 'commander';
import { PROVIDERS, TRIAL_DEFAULTS, TRIAL_LIMITS } from '../../schemas/vocabulary.js';
import { indexFlag, wholeNumber, withBackendFlags, withCapFlags, withPromptFlags } from '../flags.js';
import type { TrialFlags } from './trial.js';

export function addTrialCommand(program: Command): void {
  const { samples, maxTokens } = TRIAL_DEFAULTS;
  const trial = withPromptFlags(
    program.command('trial').description('show what each change to a prompt does on your own model'),
  )
    .addOption(indexFlag())
    .option('--against <file>', 'the changed prompt (default: what the catalog makes of the prompt)')
    .addOption(new Option('--run <id>', "try a run's directives and proposals as if applied").conflicts('against'))
    .requiredOption('--inputs <file>', "users' messages, with the values of the prompt's variables")
    .option('--field <name>', 'the column or key that holds the message (default: input)')
    .addOption(new Option('--provider <name>', 'who answers the inputs').choices(PROVIDERS))
    .option('--model <id>', "the provider's model")
    .option(
      '--samples <count>',
      `responses to each input under each prompt (default: ${samples})`,
      wholeNumber(1, TRIAL_LIMITS.samples),
    )
    .option(
      '--max-tokens <count>',
      `the limit on one response (default: ${maxTokens})`,
      wholeNumber(1, TRIAL_LIMITS.tokens),
    )
    .addOption(
      new Option('--judge-provider <name>', "who judges what code can't check (default: --provider)").choices(
        PROVIDERS,
      ),
    )
    .option('--judge-model <id>', "the judge's model (default: --model)")
    .option(
      '--judge-max-tokens <count>',
      "a lower limit on a judge's reply, for a slow model",
      wholeNumber(1, TRIAL_LIMITS.tokens),
    )
    .option('--only <id...>', 'check only these constraints, which --dry-run lists')
    .option('--decide', 'with --run: approve the proposals that are better, and reject those that are worse')
    .option('--report <file>', 'write the trial as one HTML page')
    .option('--dry-run', 'list the constraints and estimate the calls and cost, with no model call')
    .option('--concurrency <calls>', 'model calls in flight (default: 8)');
  withBackendFlags(withCapFlags(trial)).action(async (text: string | undefined, flags: TrialFlags) =>
    (await import('./trial.js')).trialCommand(text, flags),
  );
}
