import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ChatRole, CorpusFormat, CorpusOptions } from '../schemas/corpus.js';
import { GATES, PROVIDERS } from '../schemas/vocabulary.js';
import { FORMATS } from '../sources/formats.js';

/** How a file's prompts are found. */
export interface ReadingFlags {
  promptField?: string;
  roles?: ChatRole[];
  inputFormat?: CorpusFormat;
  encoding?: string;
}

export interface PromptFlags extends ReadingFlags {
  file?: string;
  text?: boolean;
  index?: number;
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

function roles(given: string): string[] {
  const names = given.split(',').map((role) => role.trim());
  if (names.every((name) => ['system', 'developer', 'user'].includes(name))) return names;
  throw new InvalidArgumentError("Expected a list of system, developer and user. A model's turn is never read.");
}

/** `field` is false for a command whose --field is about another of its files. */
export function withReadingFlags(command: Command, { field = true } = {}): Command {
  return command
    .option(
      `${field ? '--field, ' : ''}--prompt-field <name>`,
      'the key or column that holds the prompt in a data file',
    )
    .option('--roles <list>', 'the chat roles to read, such as system,user (default: system,developer)', roles)
    .addOption(new Option('--input-format <name>', "where the file's name doesn't tell").choices(FORMATS))
    .option('--encoding <name>', "the file's encoding, where it can't be detected");
}

export function withPromptFlags(command: Command, { field = false } = {}): Command {
  command
    .argument('[text]', 'the prompt, or a file that holds prompts; leave it out to use -f or standard input')
    .option('-f, --file <file>', 'read the prompt from a file')
    .addOption(
      new Option('--text', 'take the argument for the prompt, even if a file has that name').conflicts('file'),
    );
  return withReadingFlags(command, { field }).addOption(configFlag());
}

export const indexFlag = (): Option =>
  new Option('--index <number>', 'which prompt, from 1, of a file that holds several').argParser(
    wholeNumber(1, 2 ** 31),
  );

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

function dollars(given: string): number {
  if (/^\d{1,9}(\.\d+)?$/.test(given)) return Number(given);
  throw new InvalidArgumentError('Expected an amount in US dollars, such as 2.50.');
}

export function withCapFlags(command: Command): Command {
  return command
    .option('--max-calls <count>', 'stop before this many model calls are passed', wholeNumber(0, 2 ** 31 - 1))
    .option('--max-cost <usd>', 'stop before this cost could be passed', dollars)
    .option('--requests-per-minute <rate>', 'the most model calls to start in a minute');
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

export const readFlagsOf = ({ inputFormat, promptField, roles, encoding }: ReadingFlags): CorpusOptions => ({
  format: inputFormat,
  field: promptField,
  roles,
  encoding,
});
