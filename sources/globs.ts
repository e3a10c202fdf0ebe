import { PROMPT_SOURCES } from './formats.js';

const CODE = Object.values(PROMPT_SOURCES).flatMap(({ kind, extensions }) => (kind === 'code' ? extensions : []));
const listed = (extensions: string[]): string => `{${extensions.map((end) => end.slice(1)).join()}}`;

/** The defaults that the first release lacked. `init` offers them to a config that has paths of its own. */
export const NEWER_GLOBS = [
  '**/{QWEN,WARP,CRUSH}.md',
  '**/{.kiro/steering,.junie,.openhands/microagents,.claude/output-styles,.windsurf/workflows}/**/*.md',
  '**/{.agent,.agents,.amazonq,.augment,.continue,.kilocode,.roo,.trae}/{rules,rules-*,workflows,commands}/**/*.md',
  '**/{.codex,.cursor,.gemini,.github,.opencode,.qwen}/{agent,agents,command,commands}/**/*.{md,toml}',
  '**/{.goosehints,.roorules,.augment-guidelines}',
  '**/{skprompt.txt,prompts.{txt,yaml,yml,json,toml},promptfooconfig.{yaml,yml},config/{agents,tasks}.yaml}',
  '**/{prompt,prompts}/**/*.{toml,njk,liquid,handlebars,mustache}',
  '**/*[-_.]prompt.{j2,jinja,jinja2,hbs,liquid,mustache}',
  `**/*.${listed(CODE)}`,
];

/** Where prompts and agents' instructions are kept, unless the config says otherwise. */
export const PROMPT_GLOBS = [
  '**/{AGENTS,AGENTS.override,CLAUDE,CLAUDE.local,GEMINI,SKILL}.md',
  '**/.claude/{agents,commands,rules}/**/*.md',
  '**/{.cursorrules,.windsurfrules,.clinerules}',
  '**/{.cursor/rules,.windsurf/rules,.clinerules}/**/*.{md,mdc}',
  '**/copilot-instructions.md',
  '**/*.{instructions,agent,chatmode}.md',
  '**/*.{mdc,prompt,prompty}',
  '**/*.prompt.{md,txt,yaml,yml}',
  '**/{prompt,system-prompt,system_prompt}.{md,txt}',
  '**/{prompt,prompts}/**/*.{md,txt,j2,jinja,jinja2,hbs,yaml,yml,json,jsonl,csv}',
  ...NEWER_GLOBS,
  // A test's strings are what it expects, and a fix would make it fail.
  `!**/{test_*,*_test,conftest,*.test,*.spec}.${listed(CODE)}`,
  '!**/README.md',
];
