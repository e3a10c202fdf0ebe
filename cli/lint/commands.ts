import { type Command, Option } from 'commander';
import { configFlag, jsonFlag, withReadingFlags } from '../flags.js';
import type { InitFlags } from './init/index.js';
import type { LintFlags } from './lint.js';
import type { MapFlags } from './map.js';

const PATHS = "files, folders or globs (default: the repository's prompt and agent files)";

const formatFlag = (formats: string[]): Option =>
  new Option('--format <format>', 'how to print the result').choices(formats).default(formats[0]).conflicts('json');

export function addLintCommands(program: Command): void {
  withReadingFlags(program.command('lint'))
    .description('report vague, negative, conflicting and repeated instructions in prompt files')
    .argument('[path...]', `${PATHS}; - is standard input`)
    .addOption(
      new Option('--staged', "lint what is staged, as git's index has it").conflicts(['fix', 'updateBaseline']),
    )
    .option('--prompts-only', 'skip the named files that lint.paths does not cover, for hook managers')
    .option('--fix', "apply the catalog's confident rewrites, and none of its proposals")
    .addOption(new Option('--dry-run', 'with --fix: print a diff and write nothing').conflicts('updateBaseline'))
    .addOption(
      new Option('--preset <name>', 'strict also warns where few authors would act').choices(['default', 'strict']),
    )
    .option('--baseline <file>', 'findings to accept (default: .sayso-baseline.json, if it exists)')
    .option('--no-baseline', 'report the accepted findings too')
    .option('--update-baseline', "accept today's findings, so that only new ones fail")
    .addOption(
      new Option('--fail-on <severity>', 'the lowest severity that exits 1 (default: warning)').choices([
        'note',
        'warning',
        'error',
        'never',
      ]),
    )
    .addOption(new Option('--notes', 'list the notes, which the text report only counts').conflicts('quiet'))
    .option('--quiet', 'leave the notes out of every format, unless they fail the run')
    .addOption(formatFlag(['text', 'json', 'sarif']))
    .addOption(jsonFlag())
    .addOption(configFlag())
    .action(async (paths: string[], flags: LintFlags) => {
      (await import('../regexes.js')).compileOnlyHotRegexes();
      await (await import('./lint.js')).lintCommand(paths, flags);
    });

  program
    .command('init')
    .description('set a repository up with a config, a pre-commit hook, a CI workflow and an agent skill')
    .option('-y, --yes', 'make every change without asking')
    .addOption(new Option('--dry-run', 'show the changes and make none').conflicts('yes'))
    .option('--no-hook', 'leave the git hooks alone')
    .option('--no-ci', 'write no CI workflow')
    .option('--no-baseline', "do not accept today's findings")
    .option('--agent', 'add the Agent Skill and the MCP server for a coding agent')
    .option('--no-agent', 'do not offer them')
    .option('--source <url>', 'the git URL or tarball that CI installs sayso from')
    .addOption(jsonFlag())
    .action(async (flags: InitFlags) => (await import('./init/index.js')).initCommand(flags));

  withReadingFlags(program.command('map'))
    .description('show which constraints stand in which files, and which repeat or conflict across files')
    .argument('[path...]', PATHS)
    .addOption(formatFlag(['markdown', 'json']))
    .addOption(jsonFlag())
    .addOption(configFlag())
    .action(async (paths: string[], flags: MapFlags) => (await import('./map.js')).mapCommand(paths, flags));
}
