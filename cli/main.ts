#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { InputError, messageOf } from '../schemas/errors.js';
import { addAgentCommands } from './agent/commands.js';
import { addBatchCommand } from './batch/commands.js';
import { addChecksCommands } from './checks/commands.js';
import { addCompileCommands } from './compile/commands.js';
import { addLintCommands } from './lint/commands.js';
import { addRefineCommand } from './refine/commands.js';
import { addReviewCommands } from './review/commands.js';
import { addRunsCommands } from './runs/commands.js';
import { addServeCommands } from './serve/commands.js';
import { fail } from './terminal.js';
import { addTrialCommand } from './trial/commands.js';

const LAST_WORDS_MS = 3000;

// Each group only declares its commands here, and loads the code behind one when it runs.
const program = new Command('sayso')
  .description('Rewrite the negative and vague constraints in a prompt as positive, measurable directives.')
  .version(manifest.version)
  .showHelpAfterError('(add --help for usage)')
  .exitOverride();
addRefineCommand(program);
addAgentCommands(program);
addCompileCommands(program);
addBatchCommand(program);
addReviewCommands(program);
addRunsCommands(program);
addLintCommands(program);
addChecksCommands(program);
addTrialCommand(program);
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
    process.exitCode = isBadInput(error) ? 2 : 1;
    // A worker that failed to start leaves a thread behind, and a supervisor has to see the failure.
    setTimeout(() => process.exit(), LAST_WORDS_MS).unref();
  }
}

/** The service layer and a remote service both mark a mistake in the request with its HTTP status. */
function isBadInput(error: unknown): boolean {
  return error instanceof InputError || [400, 404, 413, 415, 422].includes((error as { status?: number }).status ?? 0);
}
