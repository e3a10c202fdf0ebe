#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../schemas/errors.js';
import { addChecksCommands } from './checks/commands.js';
import { addCompileCommands } from './compile/commands.js';
import { addLintCommands } from './lint/commands.js';
import { addRefineCommand } from './refine/commands.js';
import { addServeCommands } from './serve/commands.js';
import { fail } from './terminal.js';

// Each group only declares its commands here, and loads the code behind one when it runs.
const program = new Command('sayso')
  .description('Rewrite the negative and vague constraints in a prompt as positive, measurable directives.')
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();
addRefineCommand(program);
addCompileCommands(program);
addLintCommands(program);
addChecksCommands(program);
addServeCommands(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else {
    fail(messageOf(error));
    process.exitCode = error instanceof InputError ? 2 : 1;
  }
}
