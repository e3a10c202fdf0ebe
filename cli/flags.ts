import { type Command, InvalidArgumentError, Option } from 'commander';
import { GATES, PROVIDERS } from '../schemas/vocabulary.js';

export interface PromptFlags {
  file?: string;
  encoding?: string;
  config?: string;
  json?: boolean;
}

export const configFlag = (): Option =>
  new Option('--config <file>', 'settings and rules (default: sayso.config.yaml)');
export const jsonFlag = (): Option => new Option('--json', 'print JSON');
export const serverFlag = (): Option =>
  new Option('--server <url>', 'use a running service, with the key in SAYSO_API_KEY').env('SAYSO_SERVER');

/** A parser for a flag that takes a whole number within bounds. */
export const wholeNumber =
  (least: number, most: number) =>
  (given: string): number => {
    if (/^\d+$/.test(given) && Number(given) >= least && Number(given) <= most) return Number(given);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };

export function withPromptFlags(command: Command): Command {
  return command
    .argument('[text]', 'the prompt; leave it out to use -f or standard input')
    .option('-f, --file <file>', 'read the prompt from a file')
    .option('--encoding <name>', "the file's encoding, where it can't be detected")
    .addOption(configFlag());
}

/** The flags behind `Settings`. Their values are validated with the variables', by `loadSettings`. */
export function withRunFlags(command: Command): Command {
  return command
    .addOption(new Option('--provider <name>', 'who writes the directives (default: catalog)').choices(PROVIDERS))
    .option('--model <id>', "the provider's model")
    .addOption(
      new Option('--gate <mode>', 'what happens to proposals, the directives of low confidence').choices(GATES),
    )
    .option('--min-confidence <0..1>', 'directives under this count as low (default: 0.8)')
    .option('--review-timeout <duration>', 'how long gate ask waits, such as 30m or 7d (default: 7d)')
    .option('--review-unresolved', 'with gate ask, also queue the spans that have no proposal')
    .addOption(
      new Option('--prohibitions <mode>', 'keep leaves a negative span before its directive').choices([
        'replace',
        'keep',
      ]),
    )
    .option('--no-cache', 'call the model even where a stored reply would do')
    .option('--concurrency <calls>', 'model calls in flight (default: 8)');
}

export const withBackendFlags = (command: Command): Command => command.addOption(serverFlag()).addOption(jsonFlag());

export interface PagingFlags {
  limit: number;
  cursor?: string;
}

export function withPagingFlags(command: Command): Command {
  return command
    .option('--limit <count>', 'how many to list', wholeNumber(1, 200), 50)
    .option('--cursor <cursor>', 'go on from where the last list ended');
}
