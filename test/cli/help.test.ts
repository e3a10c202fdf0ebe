import { expect, test } from 'vitest';
import { JOBS } from '../../cli/help.js';
import { createProgram } from '../../cli/program.js';

const EXAMPLES = Object.values(JOBS).flatMap(Object.entries);
const everyCommand = (command) => [command, ...command.commands.flatMap(everyCommand)];

test('every command has a job and an example in cli/help.ts, and --help shows them', () => {
  const program = createProgram();
  const names = program
    .createHelp()
    .visibleCommands(program)
    .map((command) => command.name());
  expect(names.toSorted()).toEqual(EXAMPLES.map(([name]) => name).sort());
  const help = program.helpInformation();
  expect(help.match(/^\S.*(?=:$)/gm)).toEqual(['Options', ...Object.keys(JOBS)]);
  for (const [name, words] of EXAMPLES) expect(help).toContain(`${`$ sayso ${name} ${words}`.trim()}\n`);
});

test.each(EXAMPLES.filter(([name]) => name !== 'help'))('the example of %s parses', async (name, words) => {
  const program = createProgram();
  let ran = false;
  for (const command of everyCommand(program).slice(1)) command.action(() => void (ran = true));
  await program.parseAsync(`${name} ${words}`.replace(/<.*/, '').trim().split(' '), { from: 'user' });
  expect(ran).toBe(true);
});
