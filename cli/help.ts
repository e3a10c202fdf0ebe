import type { Command } from 'commander';

/** The commands by job, each with an example: the words that follow its name. */
export const JOBS: Record<string, Record<string, string>> = {
  'Rewrite a prompt': {
    refine: 'prompt.md --diff',
    scan: 'prompt.md',
    rules: '--category A',
    backfill: '< replacements.json',
  },
  'Rewrite a corpus, and decide on proposals': {
    batch: 'prompts.csv -o refined.csv',
    batches: 'show BATCH',
    review: 'list',
  },
  'Check a repository': {
    init: '--dry-run',
    lint: 'AGENTS.md',
    map: 'prompts/',
  },
  'Measure what a prompt does': {
    trial: 'prompt.md --inputs in.csv --provider anthropic',
    verify: 'prompt.md --response reply.txt',
    export: 'prompt.md --as promptfoo',
  },
  'Let a coding agent be the model': {
    answer: 'TASK < reply.json',
    task: 'RUN',
    mcp: '',
  },
  'Look back': {
    runs: 'show RUN --diff',
    audit: 'RUN',
    replay: 'RUN',
  },
  'Run the service': {
    serve: '--port 8787',
    api: '--host 0.0.0.0',
    worker: '--concurrency 32',
    keys: 'create ci --role submit',
  },
  'Set up': {
    doctor: '--provider anthropic',
    completion: 'bash',
    help: 'refine',
  },
};

const EXAMPLES = new Map(Object.values(JOBS).flatMap(Object.entries<string>));
const ORDER = [...EXAMPLES.keys()];

const exampleOf = (name: string): string => `$ sayso ${name} ${EXAMPLES.get(name)}`.trim();

/** Lists the program's commands by job, with an example each, and repeats the example in the command's own help. */
export function groupCommands(program: Command): void {
  const plain = program.createHelp();
  const rank = (command: Command): number => ORDER.indexOf(command.name());
  for (const command of program.commands.filter((command) => rank(command) >= 0))
    command.addHelpText('after', `\nExample:\n  ${exampleOf(command.name())}`);
  program.configureHelp({
    subcommandTerm: (command) => command.name(),
    subcommandDescription: (command) =>
      [plain.subcommandDescription(command), ...(rank(command) >= 0 ? [exampleOf(command.name())] : [])].join('\n'),
    visibleCommands(parent) {
      const commands = plain.visibleCommands(parent);
      for (const command of commands) {
        const [job] = Object.entries(JOBS).find(([, examples]) => command.name() in examples) ?? [];
        if (job) command.helpGroup(`${job}:`);
      }
      return commands.sort((a, b) => rank(a) - rank(b));
    },
    // Commander would order the groups by when their commands were added.
    groupItems: (_, visible, groupOf) =>
      visible.reduce(
        (groups, item) => groups.set(groupOf(item), [...(groups.get(groupOf(item)) ?? []), item]),
        new Map<string, typeof visible>(),
      ),
  });
}
