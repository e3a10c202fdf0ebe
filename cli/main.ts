#!/usr/bin/env node
import { CommanderError } from 'commander';
import { messageOf } from '../schemas/errors.js';
import { isBadInput } from './bad-input.js';
import { createProgram } from './program.js';
import { fail } from './terminal.js';

const LAST_WORDS_MS = 3000;

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await createProgram().parseAsync();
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
