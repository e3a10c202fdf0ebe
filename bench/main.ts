// `npm run bench`: each figure beside its baseline, in one run. Every row states its method in rows/.
import { resolve } from 'node:path';
import { Argument, Command, Option } from 'commander';
import { wholeNumber } from '../cli/flags.js';
import { hint, print } from '../cli/terminal.js';
import { InputError, messageOf } from '../schemas/errors.js';
import { temporalBinary } from '../workers/embedded/binary.js';
import { hardware, readCommitted, record } from './committed.js';
import { type Figure, marksOf, ratioOf, rounded, tableOf } from './figures.js';
import { cleanUp, cleanUpOnSignals } from './processes.js';
import { corpusPrompts, generatedPrompts } from './prompts/supply.js';
import type { Context, Row } from './row.js';
import { api, serveMemory } from './rows/service.js';
import { calls, modelBatch, modelTrial } from './rows/model.js';
import { catalogAgainstEarlier, catalogBatch, scale } from './rows/catalog.js';
import { coldRefine, coldStart } from './rows/cold.js';
import { repositoryLint } from './rows/repository.js';
import { largePrompt } from './rows/large-prompt.js';
import { scan } from './rows/scan.js';
import { stall } from './rows/stall.js';
import { identicalDecision, storedBytes } from './rows/store.js';

const ROWS: Record<string, Row> = {
  scan,
  'large-prompt': largePrompt,
  'model-64': modelBatch(64),
  'model-256': modelBatch(256, 0.95),
  'trial-64': modelTrial(64),
  catalog: catalogBatch,
  'catalog-earlier': catalogAgainstEarlier,
  'stored-bytes': storedBytes,
  'identical-decision': identicalDecision,
  'cold-refine': coldRefine,
  'cold-scan': coldStart('scan', ['-f', 'prompt.md']),
  'cold-lint': coldStart('lint', ['prompt.md']),
  'lint-repository': repositoryLint,
  api,
  stall,
  calls,
  memory: serveMemory,
  scale,
};

interface Flags {
  corpus?: string;
  field?: string;
  earlier?: string;
  quick?: boolean;
  samples?: number;
  record?: boolean;
}

/** A row that fails gives no figures, and the others go on. */
async function measure(name: string, context: Context): Promise<Figure[]> {
  const started = performance.now();
  try {
    const figures = await ROWS[name](context);
    const ratios = figures.map((figure) => rounded(ratioOf(figure))).join(', ') || 'not measured';
    hint(`${name}: ${ratios} (took ${Math.round((performance.now() - started) / 1000)} s)`);
    return figures;
  } catch (error) {
    await cleanUp();
    hint(`${name} failed: ${messageOf(error)}`);
    process.exitCode = 1;
    return [];
  } finally {
    await cleanUp();
  }
}

async function bench(named: string[], flags: Flags): Promise<void> {
  const newPrompts = flags.corpus ? await corpusPrompts(flags.corpus, flags.field) : generatedPrompts;
  process.env.SAYSO_TEMPORAL_BIN = await temporalBinary(process.env, hint);
  const size = (full: number, quick: number) => (flags.quick ? quick : full);
  const samples = (full: number, quick: number) => flags.samples ?? size(full, quick);
  const committed = readCommitted();
  cleanUpOnSignals();

  const figures: Figure[] = [];
  for (const name of named.length > 0 ? new Set(named) : Object.keys(ROWS)) {
    const measured = await measure(name, { prompts: newPrompts(), size, samples, earlier: flags.earlier });
    if (flags.record) await record(measured);
    figures.push(...measured);
  }

  print(`\n${tableOf(figures, committed)}\n`);
  for (const { name, note } of figures) if (note) print(`${name}: ${note}`);
  print(`\nOn ${hardware()}.`);
  if (flags.quick || flags.corpus) print('The targets and committed ratios are for a full run on generated prompts.');
  if (figures.some((one) => marksOf(ratioOf(one), one.target, committed[one.name]?.ratio).length > 0)) {
    process.exitCode = 1;
  }
}

await new Command('npm run bench --')
  .description('Exits 1 if a target is MISSED, or a ratio is over 10% WORSE than the committed one.')
  .addArgument(new Argument('[row...]', 'the rows to measure; all by default').choices(Object.keys(ROWS)))
  .option('--corpus <file>', 'take the prompts from this corpus in place of generating them')
  .option('--field <name>', "the corpus's column or key that holds the prompt")
  .option('--earlier <sayso.js>', 'a build of commit 53f9a64, for the row catalog-earlier', (path) => resolve(path))
  .option('--quick', 'small sizes, for a rough look')
  .option('--samples <count>', 'how many times to sample each side', wholeNumber(1, 100))
  .addOption(new Option('--record', 'write the figures to bench/committed.json').conflicts(['quick', 'corpus']))
  .exitOverride(({ exitCode }) => process.exit(exitCode && 2))
  .action(bench)
  .parseAsync()
  .catch((error) => {
    if (!(error instanceof InputError)) throw error;
    hint(error.message);
    process.exitCode = 2;
  });
