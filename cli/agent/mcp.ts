import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { newFindings } from '../../compiler/lint/baseline.js';
import { scan } from '../../compiler/spans.js';
import { serveTools } from '../../mcp/server.js';
import type { ToolServices } from '../../mcp/tools.js';
import manifest from '../../package.json' with { type: 'json' };
import { ProjectFolder } from '../../services/project-folder.js';
import { RunReader } from '../../services/run-reader.js';
import { explainFileError } from '../../sources/file-errors.js';
import { pathFrom } from '../../sources/paths.js';
import { eachPromptFile } from '../../sources/prompt-files.js';
import { openStore } from '../../store/index.js';
import { interruptible } from '../interrupt.js';
import { baselinePath, readBaseline } from '../lint/baseline.js';
import { linterFor } from '../lint/findings.js';
import { openProject, type Project } from '../lint/project.js';
import { openSession, type Session } from '../session.js';
import { type Environment, loadEnvironment, localUser, type SettingFlags } from '../settings.js';
import { hint } from '../terminal.js';
import { agentRunsOn } from './runs.js';

export type McpFlags = SettingFlags & { root?: string };

/** Opens a thing when it is first asked for, and again after a failure, since the server lives on. */
function onDemand<Thing extends { close(): Promise<void> }>(open: () => Promise<Thing>) {
  let opening: Promise<Thing> | undefined;
  return {
    get: (): Promise<Thing> =>
      (opening ??= open().catch((error: unknown) => {
        opening = undefined;
        throw error;
      })),
    close: async (): Promise<void> => (await opening?.catch(() => undefined))?.close(),
  };
}

const lintIn =
  (project: Project, folder: ProjectFolder): ToolServices['lint'] =>
  async (targets, field) => {
    const lint = linterFor(project);
    const { results, errors, notes: unread } = await eachPromptFile(targets, { field, mayRead: folder.holds }, lint);
    const sources = results.map(({ source }) => source);
    const found = results.flatMap(({ findings }) => findings);
    const path = baselinePath(project);
    const accepted = folder.holds(path) && existsSync(path) ? await readBaseline(path) : [];
    const findings = newFindings(found, accepted, (file) => pathFrom(project.root, file));
    const notes = results.flatMap(({ source, notes }) => notes.map((note) => `${source.name}: ${note}`));
    return {
      files: sources.map(({ name }) => name),
      findings: findings.map(({ origin, ...finding }) => finding),
      baselined: found.length - findings.length,
      notes: [...unread, ...notes],
      errors,
    };
  };

const refineIn =
  (open: () => Promise<Session>, { model }: Environment, by: string): ToolServices['refine'] =>
  async (prompt, options, signal) => {
    const session = await open();
    const { runs, dispatcher } = session.services;
    const worker = await session.work({ taskQueue: session.taskQueue, model });
    const id = await runs.submit({ prompt, options }, { by });
    let run = await Promise.race([runs.wait(id, Infinity, signal), worker.stopped]);
    if (!run || run.status === 'running') run = await runs.cancel(id, by);
    await dispatcher.seeOff(id);
    return run;
  };

export async function mcpCommand(flags: McpFlags): Promise<void> {
  try {
    if (flags.root) process.chdir(flags.root);
  } catch (error) {
    throw explainFileError(error, flags.root!, 'read');
  }
  const [project, environment] = [await openProject(flags.config), await loadEnvironment(flags)];
  const setup = environment.setupFor();
  const folder = new ProjectFolder('.', project);
  const by = `${localUser()} (MCP)`;
  const store = onDemand(() => openStore(environment));
  // A queue of its own, so that its key serves no other's prompt.
  const ownQueue = randomBytes(6).toString('hex');
  const session = onDemand(async () => openSession(environment, { store: await store.get(), ownQueue, warn: hint }));
  const services: ToolServices = {
    folder,
    by,
    provider: setup.options.provider,
    scan: (prompt) => scan(prompt, setup),
    lint: lintIn(project, folder),
    runs: async () => new RunReader(await store.get()),
    agentRuns: async () => agentRunsOn(await store.get(), session.get),
    refine: refineIn(session.get, environment, by),
  };
  try {
    await interruptible((stop) => serveTools(services, { version: manifest.version, stop, warn: hint }));
  } finally {
    await session.close();
    await store.close();
  }
}
