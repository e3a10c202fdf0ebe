import { fileURLToPath } from 'node:url';
import { Command, InvalidArgumentError, Option } from 'commander';
import { z } from 'zod';
import { InputError } from '../../schemas/errors.js';
import { excerptOf } from './excerpts.js';
import { readJsonl, toJsonl } from './jsonl.js';
import { Prompt } from './prompt.js';
import type { RelayFlags } from './relay.js';
import { rewritesOf } from './rewrites.js';
import { draw, type Item, Key, type Limits, writeSample } from './sample.js';
import { render, tally, Verdict } from './tally.js';
import { warningsOf } from './warnings.js';

interface DrawFlags extends Limits {
  out: string;
  partSize?: number;
  lang?: string;
  tier?: Key['tier'];
}

function positive(given: string): number {
  if (!/^[1-9]\d{0,14}$/.test(given)) throw new InvalidArgumentError('Expected a whole number above 0.');
  return Number(given);
}

const program = new Command('npm run -s quality --').description(
  'Draw a blind sample of what sayso does to real prompts, and tally the verdicts. See bench/quality/judging.md.',
);

program
  .command('collect <folders...>')
  .description('print the prompts of checked-out repositories as JSONL; a folder named owner+name is owner/name')
  .option('--seed <number>', 'decides which prompts are taken', positive, 1)
  .option('--per-repo <number>', 'the most prompts from one repository', positive, 120)
  .option('--unlike <files...>', 'JSONL of prompts already used, whose copies are left out', [])
  .action(async (folders: string[], { seed, perRepo, unlike }) => {
    // Parsers are slow to load, so only the commands that read repositories load them.
    const { collect } = await import('./collect.js');
    const known = unlike.flatMap((path) => readJsonl(path, z.object({ text: z.string() })).map(({ text }) => text));
    process.stdout.write(toJsonl(collect(folders, { seed, perRepo, known })));
  });

const drawCommands = program.command('draw').description('write a key, and a blind sheet for a reader');

const drawCommand = (usage: string, description: string): Command =>
  drawCommands
    .command(usage)
    .description(description)
    .requiredOption('--seed <number>', 'decides the sample and its order', positive)
    .option('--count <number>', 'the size of the sample', positive)
    .option('--per-repo <number>', 'the most items from one repository (default: a tenth of the sample)', positive)
    .addOption(new Option('--lang <language>', 'only prompts in this language').choices(['en', 'zh']))
    .option('--out <prefix>', 'writes PREFIX.key.jsonl and PREFIX.sheet.md', 'sample')
    .option('--part-size <number>', 'split the sheet into parts of this many items', positive)
    .hook('preAction', (command) => {
      const { count, perRule } = command.opts();
      if (!count && !perRule) throw new InputError('give --count, the size of the sample');
    });

function drawAndWrite(items: Item[], flags: DrawFlags): void {
  const { lang, tier, count, out, partSize } = flags;
  const wanted = items.filter(({ key }) => (!lang || key.lang === lang) && (!tier || key.tier === tier));
  const sample = draw(wanted, flags);
  if (sample.length === 0) throw new InputError('there is nothing to draw from; give more prompts');
  const repos = new Set(sample.map(({ key }) => key.repo)).size;
  const shortfall = sample.length < count ? `, short of the ${count} asked for` : '';
  console.log(`Drew ${sample.length} of ${wanted.length} from ${repos} repositories${shortfall}.`);
  console.log(writeSample(sample, out, partSize).join('\n'));
}

drawCommand('rewrites <prompts>', 'rewrites that preview applies or proposes')
  .addOption(new Option('--tier <tier>', 'the tier to draw from').choices(['applied', 'proposed']))
  .option('--per-rule <number>', 'up to this many for each rule and place, from both tiers', positive)
  .action((path: string, flags: DrawFlags) => {
    if (!flags.tier && !flags.perRule) throw new InputError('give --tier, or --per-rule to draw from both tiers');
    drawAndWrite(readJsonl(path, Prompt).flatMap(rewritesOf), flags);
  });

drawCommand('warnings <prompts>', 'warnings and errors of sayso lint').action((path: string, flags: DrawFlags) => {
  drawAndWrite(readJsonl(path, Prompt).flatMap(warningsOf), flags);
});

drawCommand('spans <prompts>', 'excerpts whose spans a reader labels').action((path: string, flags: DrawFlags) => {
  const excerpts = readJsonl(path, Prompt).flatMap((prompt) => excerptOf(prompt, flags.seed));
  drawAndWrite(excerpts, flags);
});

const sourceDraw = (usage: string, description: string, name: 'literalsTaken' | 'filesWithLongStrings'): Command =>
  drawCommand(usage, description)
    .option('--files <number>', 'how many source files of each repository to look at', positive, 100)
    .action(async (folders: string[], flags: DrawFlags & { files: number }) => {
      const itemsOf = (await import('./source-files.js'))[name];
      const items: Item[] = [];
      for (const folder of folders) items.push(...(await itemsOf(folder, flags)));
      drawAndWrite(items, flags);
    });

sourceDraw('literals <folders...>', 'strings in code that were taken for prompts', 'literalsTaken');
sourceDraw('files <folders...>', 'source files with a long string, found or not', 'filesWithLongStrings');

program
  .command('compile <folders...>')
  .description('run lint --fix on a copy of each repository, and compile the source files that it changed')
  .action(async (folders: string[]) => {
    const { fixAndCompile } = await import('./source-files.js');
    const results = folders.map(fixAndCompile);
    const [changed, broken] = [results.flatMap((each) => each.changed), results.flatMap((each) => each.broken)];
    console.log(
      [`${changed.length} source files changed, and ${broken.length} no longer compile.`, ...broken].join('\n'),
    );
    if (broken.length > 0) process.exitCode = 1;
  });

program
  .command('relay <prompts>')
  .description("run the model pipeline with a reader's files as its model, one round at a time")
  .requiredOption('--dir <folder>', 'holds the requests, the replies and, at the end, the sheets')
  .option('--cli <file>', 'the built command to run', fileURLToPath(new URL('../../dist/sayso.js', import.meta.url)))
  .option('--against <file>', "another build's command, whose input tokens to compare with")
  .option('--part-size <number>', 'the most requests in a file', positive, 50)
  .action(async (path: string, flags: RelayFlags) => {
    const { relay } = await import('./relay.js');
    await relay(readJsonl(path, Prompt), flags);
  });

program
  .command('tally <key> <verdicts...>')
  .description('count the verdicts on a sample')
  .option('--json', 'print the counts as JSON')
  .action((key: string, paths: string[], { json }) => {
    const verdicts = paths.flatMap((path) => readJsonl(path, Verdict));
    const result = tally(readJsonl(key, Key), verdicts);
    console.log(json ? JSON.stringify(result, null, 2) : render(result));
  });

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
