// The manual shows a command after "$ ", with its output below it. A page's commands run in order, in one folder.
// - "$ cat FILE" makes that file from the lines below it, unless it exists already.
// - In output, "…" stands for any text within a line, and alone on a line for any lines.
// - In a command, an id such as "run_…" stands for the last one that was printed.
import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { BIN } from '../support/cli.js';
import { ROOT } from './pages.js';

/** Lines that depend on the machine's speed: a batch's or a trial's progress, and the notice of a slow Temporal. */
const TIMED = /^(\d+\/\d+ [a-z ]+, [\d.]+\/s|Temporal could not close ).*\n/gm;

export const stepsIn = (code: string) =>
  code
    .split(/^\$ /m)
    .slice(1)
    .map((step) => {
      const [command] = /^(.*\\\n)*.*/.exec(step);
      return { command, shown: step.slice(command.length + 1).trimEnd() };
    });

const tidy = (text: string) => text.replace(/ +$/gm, '').trimEnd();

/** What was printed, with "…" put in where the manual has it, so that a failure's diff shows only true differences. */
export function abridge(printed: string, shown: string): string {
  const patternOf = (line: string) => line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '.*');
  const lines = shown.split('\n');
  const whole = lines.map((line) => (line.trim() === '…' ? '(?:.*\\n)*?' : `${patternOf(line)}\\n`)).join('');
  if (new RegExp(`^${whole}$`).test(`${printed}\n`)) return shown;
  const asShown = (line: string) =>
    lines.find((each) => each.trim() !== '…' && new RegExp(`^${patternOf(each)}$`).test(line));
  return printed
    .split('\n')
    .map((line) => asShown(line) ?? line)
    .join('\n');
}

/** A shell in a new project under `dir`, which for a page that uses examples/ has those and the build, as a clone does. */
export function openSession(dir: string, page, env = {}) {
  const [cwd, bin] = [join(dir, 'project'), join(dir, 'bin')];
  for (const folder of [cwd, bin]) mkdirSync(folder);
  writeFileSync(join(bin, 'sayso'), `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`, { mode: 0o755 });
  if (page.text.includes('examples/')) {
    cpSync(join(ROOT, 'examples'), join(cwd, 'examples'), { recursive: true });
    symlinkSync(dirname(BIN), join(cwd, 'dist'));
  }
  const own = { PATH: bin + delimiter + process.env.PATH, SAYSO_HOME: join(dir, 'home'), FORCE_COLOR: undefined };
  const ids = {};

  return async function run({ command, shown }): Promise<string> {
    const file = /^cat (\S+)$/.exec(command)?.[1];
    if (file && !existsSync(join(cwd, file))) writeFileSync(join(cwd, file), `${shown}\n`);
    const typed = command.replace(/\b(run|batch|trial|task)_…/g, (_, tag) => ids[tag]);
    const shell = spawn('sh', ['-c', `exec 2>&1\n${typed}`], {
      cwd,
      env: { ...process.env, ...own, ...env },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const printed = await readText(shell.stdout);
    for (const [id, tag] of printed.matchAll(/\b(run|batch|trial|task)_[\da-f]{8}\w*/g)) ids[tag] = id;
    return tidy(printed.replace(TIMED, ''));
  };
}
