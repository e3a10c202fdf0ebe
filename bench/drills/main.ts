import { Argument, Command, InvalidArgumentError } from 'commander';
import { type DrillName, DRILLS, type Report, runDrill } from './drills.js';
import { stopwatch } from './wait-until.js';
import { render } from './report.js';

const NAMES = Object.keys(DRILLS) as DrillName[];

function wholeNumber(given: string): number {
  if (!/^\d{1,15}$/.test(given)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(given);
}

const command = new Command('npm run drills --')
  .description('Break the built product in seeded ways, and check that nothing it accepted is lost or changed.')
  .addArgument(new Argument('[drills...]', 'the drills to run; all by default').choices(NAMES))
  .option('--seed <number>', 'decides the prompts, the decisions and the moment of each fault', wholeNumber, 1)
  .option('--short', 'the short form, which the tests run')
  .parse();
const { seed, short } = command.opts();

const reports: Report[] = [];
for (const name of command.args.length > 0 ? (command.args as DrillName[]) : NAMES) {
  const seconds = stopwatch();
  const tell = (progress: string) => console.error(`${name}: ${progress}`);
  reports.push(await runDrill(name, short ? 'short' : 'long', seed, tell));
  const [problem] = reports.at(-1).problems;
  tell(problem ? `FAILED: ${problem}` : `done in ${seconds().toFixed(0)} s`);
}
console.log(`Seed ${seed}\n\n${render(reports)}`);
if (reports.some(({ problems }) => problems.length > 0)) process.exitCode = 1;
