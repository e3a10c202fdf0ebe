import { z } from 'zod';
import { ChatRole, CorpusFormat } from '../schemas/corpus.js';
import { InputError } from '../schemas/errors.js';
import type { Options, RunOptions } from '../schemas/options.js';
import type { Run } from '../schemas/run.js';
import { Scan } from '../schemas/span.js';
import { LintReport, TaskOrResult, TrailPage, Verification } from '../schemas/tools.js';
import type { AgentRuns } from '../services/agent-runs.js';
import type { ProjectFolder } from '../services/project-folder.js';
import type { RunReader } from '../services/run-reader.js';
import type { Turn } from '../services/tasks.js';
import { verifyResponse } from '../services/verify-response.js';
import { type Tool, tool } from './tool.js';

/** What the tools are built on. The store and Temporal are opened by the first call that needs them. */
export interface ToolServices {
  folder: ProjectFolder;
  /** The provider of the server's settings. No call may name another that costs money. */
  provider: Options['provider'];
  /** Who the trail names. */
  by: string;
  scan(prompt: string): Scan;
  lint(targets: Awaited<ReturnType<ProjectFolder['find']>>, field?: string): Promise<LintReport>;
  runs(): Promise<RunReader>;
  agentRuns(): Promise<AgentRuns>;
  /** Takes a run of any other provider to its end, or to its review. */
  refine(prompt: string, options: RunOptions, signal: AbortSignal): Promise<Run>;
}

const READS = { readOnlyHint: true, openWorldHint: false };
/** They add to sayso's own store, and change nothing else. */
const RECORDS = { readOnlyHint: false, destructiveHint: false };
const EVENTS_A_PAGE = 50;

const field = z.string().optional().describe('The key or column that holds the prompt in a data file');
const PROMPT = {
  prompt: z.string().optional().describe("The prompt's text. Give this or file"),
  file: z.string().optional().describe("A file in the project's folder that holds the prompt"),
  index: z.int().min(1).optional().describe('Which prompt, from 1, of a file that holds several'),
  field,
  format: CorpusFormat.optional().describe("The file's format, where its name does not tell it"),
  roles: z
    .array(ChatRole)
    .optional()
    .describe('The messages of a chat that count as prompts. Default: system and developer'),
};

function shown(turn: Turn): TaskOrResult {
  if ('task' in turn) return turn;
  const { id, status, result, error } = turn.run;
  if (result) return { ...result, runId: id };
  throw new Error(error ? `${id} failed: ${error.message}` : `${id} is ${status}, so it has no result`);
}

const refineTool = (services: ToolServices): Tool =>
  tool({
    description:
      "Rewrites a prompt's negative and vague constraints as positive, measurable directives. With provider " +
      '"agent" you are the model: it gives {runId, task}, and you reply with the answer tool. Otherwise it gives the ' +
      'result, whose output is the prompt with the applied directives in it. It changes no file.',
    input: z.strictObject({
      ...PROMPT,
      provider: z
        .enum([...new Set(['agent', 'catalog', services.provider])] as Options['provider'][])
        .optional()
        .describe(
          `Who writes the directives: "agent" is you, "catalog" the offline rules. Default: ${services.provider}`,
        ),
      // Never `accept`, and no minConfidence: either would let the caller approve its own proposals.
      gate: z
        .enum(['skip', 'ask'])
        .optional()
        .describe('For proposals: "skip" leaves their spans as they are, "ask" queues them for a person'),
      prohibitions: z.enum(['replace', 'keep']).optional().describe('"keep" leaves each ban before its directive'),
      runId: z.string().optional().describe('In place of a prompt: an earlier run, for its open task or its result'),
    }),
    output: TaskOrResult,
    annotations: RECORDS,
    async run({ runId, provider = services.provider, gate, prohibitions, ...request }, signal) {
      if (runId !== undefined) {
        if ((request.prompt ?? request.file) !== undefined) throw new InputError('give runId or a prompt, not both');
        const runs = await services.agentRuns();
        return shown(await runs.turnOf(await runs.tasks.runIdOf(runId)));
      }
      const [prompt, options] = [await services.folder.promptOf(request), { provider, gate, prohibitions }];
      if (provider === 'agent') {
        const runs = await services.agentRuns();
        return shown(await runs.advance(await runs.start({ prompt, options }, services.by)));
      }
      const run = await services.refine(prompt, options, signal);
      return shown({ runId: run.id, run });
    },
  });

/** Some clients send an object as its JSON text. */
function replyIn(reply: unknown): unknown {
  try {
    return typeof reply === 'string' ? JSON.parse(reply) : reply;
  } catch {
    return reply;
  }
}

export const toolsOf = (services: ToolServices): Record<string, Tool> => ({
  scan: tool({
    description:
      "Lists a prompt's negative (N) and vague (V) constraints, at once and with no model. spans are those that the " +
      'offline rules know, and unmatched the rest. Offsets count code points in text.',
    input: z.strictObject(PROMPT),
    output: Scan,
    annotations: READS,
    run: async (request) => services.scan(await services.folder.promptOf(request)),
  }),

  lint: tool({
    description:
      'Reports vague, negative, conflicting and repeated instructions in prompt files, each with its line. With no ' +
      "paths it finds the project's prompt and agent files.",
    input: z.strictObject({
      paths: z.array(z.string()).optional().describe("Files, folders or globs in the project's folder"),
      quiet: z.boolean().optional().describe('Leave out the findings of severity "note"'),
      field,
    }),
    output: LintReport,
    annotations: READS,
    async run({ paths = [], quiet, field }) {
      const report = await services.lint(await services.folder.find(paths), field);
      return { ...report, findings: report.findings.filter(({ severity }) => !quiet || severity !== 'note') };
    },
  }),

  refine: refineTool(services),

  answer: tool({
    description:
      "Answers a task from refine: follow the task's instructions on its input, and send a reply that fits its " +
      'schema. Gives {runId, task} for the next task, or the result once none is left. After an error about the ' +
      'schema the task is still open.',
    input: z.strictObject({
      task: z.string().describe("The task's id"),
      reply: z.union([z.looseObject({}), z.string()]).describe("A JSON object that fits the task's schema"),
    }),
    output: TaskOrResult,
    annotations: RECORDS,
    run: async ({ task, reply }) => shown(await (await services.agentRuns()).answer(task, replyIn(reply))),
  }),

  verify: tool({
    description:
      "Checks a model's response against the constraints of its prompt that code can measure. pass is null for a " +
      'check that was not run, and unread lists the instructions that no check covers.',
    input: z.strictObject({ ...PROMPT, response: z.string().describe("The response's text") }),
    output: Verification,
    annotations: READS,
    run: async ({ response, ...request }) => verifyResponse(await services.folder.promptOf(request), response),
  }),

  audit: tool({
    description: "Gives a run's trail: each event in order, with every reply, failed check and verdict.",
    input: z.strictObject({
      runId: z.string(),
      cursor: z.string().optional().describe('The nextCursor of the page before'),
    }),
    output: TrailPage,
    annotations: READS,
    async run({ runId, cursor }) {
      const runs = await services.runs();
      const { instructions, ...page } = await runs.audit(runId, { cursor, limit: EVENTS_A_PAGE });
      return { runId, status: (await runs.get(runId)).status, ...page };
    },
  }),
});
