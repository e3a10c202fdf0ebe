import { Command } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addAgentCommands } from './agent/commands.js';
import { addBatchCommand } from './batch/commands.js';
import { addChecksCommands } from './checks/commands.js';
import { addCompileCommands } from './compile/commands.js';
import { groupCommands } from './help.js';
import { addLintCommands } from './lint/commands.js';
import { addRefineCommand } from './refine/commands.js';
import { addReviewCommands } from './review/commands.js';
import { addRunsCommands } from './runs/commands.js';
import { addServeCommands } from './serve/commands.js';
import { addSetupCommands } from './setup/commands.js';
import { addTrialCommand } from './trial/commands.js';

/** Each group only declares its commands here, and loads the code behind one when it runs. */
export function createProgram(): Command {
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
  addSetupCommands(program);
  groupCommands(program);
  return program;
}
