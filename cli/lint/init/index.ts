import { createInterface } from 'node:readline';
import { InputError } from '../../../schemas/errors.js';
import { hint, plural, print, printJson } from '../../terminal.js';
import { discover, NOTHING_FOUND, type Target } from '../../../sources/discover.js';
import { openProject, type Project } from '../project.js';
import { pathFrom } from '../../../sources/paths.js';
import { eachPromptFile } from '../../../sources/prompt-files.js';
import { shownName } from '../report/text.js';
import { agentOffer, hasSkill, mcpStep, skillStep, usesClaudeCode } from './agent.js';
import { apply, type Change, diffOf, type Step } from './change.js';
import { hookStep } from './hook.js';
import { readManifest } from './manifest.js';
import { schemaStep } from './schema.js';
import { baselineStep, configStep } from './settings.js';
import { checkSource, workflowStep } from './workflow.js';

export interface InitFlags {
  yes?: boolean;
  dryRun?: boolean;
  hook: boolean;
  ci: boolean;
  baseline: boolean;
  /** Unset where neither --agent nor --no-agent is given. */
  agent?: boolean;
  source?: string;
  json?: boolean;
}

const FILES_LISTED = 20;

async function plan(project: Project, targets: Target[], flags: InitFlags): Promise<Step[]> {
  const steps = [
    await configStep(project),
    await schemaStep(project),
    flags.baseline ? await baselineStep(project, targets) : null,
  ];
  const { gitRoot, root } = project;
  if (!flags.hook && !flags.ci) return steps;
  if (!gitRoot) return [...steps, 'This is not a git repository. For a hook and CI, run "git init", then this again.'];
  if (gitRoot !== root) return [...steps, `A hook and CI belong to the repository: run this in ${gitRoot} for them.`];
  const manifest = await readManifest(root);
  if (flags.hook) steps.push(await hookStep(root, manifest));
  if (flags.ci) steps.push(await workflowStep(root, manifest, flags.source));
  return steps;
}

function listFiles(files: string[]): void {
  if (files.length === 0) return hint(NOTHING_FOUND);
  const rest = files.length > FILES_LISTED ? [`and ${files.length - FILES_LISTED} more`] : [];
  const names = [...files.slice(0, FILES_LISTED).map(shownName), ...rest];
  hint([`Found ${plural(files.length, 'prompt file')}:`, ...names].join('\n  '));
}

/** Shows each change, and makes it if `agrees` says so. */
async function offer(changes: Change[], flags: InitFlags, agrees: (question: string) => Promise<boolean>) {
  const outcomes = [];
  for (const change of changes) {
    const file = pathFrom('.', change.path);
    const diff = await diffOf(change);
    const { summary } = change;
    if (!flags.json) print(summary ? `New file ${shownName(file)}, ${summary}.\n` : diff);
    const applied = await agrees(`${change.before ? 'Change' : 'Create'} ${shownName(file)}? [y/N] `);
    if (applied) await apply(change);
    outcomes.push({ file, diff, summary, applied });
  }
  return outcomes;
}

async function askAtTerminal(changes: Change[], flags: InitFlags) {
  const terminal = createInterface({ input: process.stdin, terminal: false });
  const answers = terminal[Symbol.asyncIterator]();
  try {
    return await offer(changes, flags, async (question) => {
      process.stderr.write(question);
      return /^y(?:es)?$/i.test(String((await answers.next()).value).trim());
    });
  } finally {
    terminal.close();
  }
}

export async function initCommand(flags: InitFlags): Promise<void> {
  checkSource(flags.source);
  const project = await openProject();
  const { results: targets } = await eachPromptFile(await discover([], project), {}, ({ path }) => ({ path }));
  const files = targets.map(({ path }) => pathFrom('.', path));
  const isDecided = flags.yes || flags.dryRun;
  const asks = !isDecided && !flags.json && process.stdin.isTTY;
  // Unasked, only at the first set-up: a later run changes nothing.
  const agent = flags.agent ?? (!project.config.lint && (asks || usesClaudeCode(project.root)));
  const steps = await plan(project, targets, flags);
  if (agent) steps.push(await skillStep(project.root), await mcpStep(project.root, await readManifest(project.root)));
  const offered = steps.filter((step) => typeof step !== 'string' && step !== null);

  listFiles(files);
  const changes = await (asks
    ? askAtTerminal(offered, flags)
    : offer(offered, flags, () => Promise.resolve(!!flags.yes)));
  const made = offered.filter((_, index) => changes[index]!.applied);
  const advice = [
    ...steps.filter((step) => typeof step === 'string'),
    ...made.flatMap(({ followUp }) => followUp ?? []),
  ];

  if (flags.json) printJson({ files, changes, advice });
  advice.forEach(hint);
  if (flags.agent === undefined && !hasSkill(project.root)) hint(agentOffer(agent));
  if (offered.length === 0) return hint('Nothing to change.');
  if (!isDecided && !asks)
    throw new InputError('nothing was changed, as there is no terminal to ask at; add --yes or --dry-run');
  hint(made.length > 0 ? `Wrote ${made.map(({ path }) => pathFrom('.', path)).join(', ')}.` : 'Nothing was changed.');
}
