import type { Command } from 'commander';
import { configFlag, jsonFlag, withRunFlags } from '../flags.js';
import type { AnswerFlags } from './answer.js';
import type { McpFlags } from './mcp.js';

export function addAgentCommands(program: Command): void {
  program
    .command('answer')
    .description('answer a task of refine --provider agent, and print the next task or the result')
    .argument('<task>', "the task's id; its JSON reply comes on standard input")
    .option('-f, --file <file>', 'read the reply from a file')
    .addOption(jsonFlag())
    .action(async (id: string, flags: AnswerFlags) => (await import('./answer.js')).answerCommand(id, flags));

  program
    .command('task')
    .description("print an agent run's open task again, or its result once no task is left")
    .argument('<id>', 'the id of the run, or of any of its tasks')
    .addOption(jsonFlag())
    .action(async (id: string, flags: { json?: boolean }) => (await import('./answer.js')).taskCommand(id, flags));

  withRunFlags(
    program.command('mcp').description('serve scan, lint, refine, answer, verify and audit to an MCP client'),
  )
    .option('--root <folder>', "the project's folder, outside which no tool reads (default: the working folder)")
    .addOption(configFlag())
    .action(async (flags: McpFlags) => (await import('./mcp.js')).mcpCommand(flags));
}
