import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { readIfPresent, type Step } from './change.js';
import { hasOwnCopy, LOCAL_BIN, type Manifest } from './manifest.js';

const SKILL = 'skills/sayso/SKILL.md';
const SIGNS = ['.claude', 'CLAUDE.md', '.mcp.json'];

const packageFolder = (): string => dirname(createRequire(import.meta.url).resolve('sayso/package.json'));

export const usesClaudeCode = (root: string): boolean => SIGNS.some((name) => existsSync(join(root, name)));

export const hasSkill = (root: string): boolean => existsSync(join(root, '.claude', SKILL));

/** `shown`: the skill and the server were among the changes. */
export const agentOffer = (shown: boolean): string =>
  `A coding agent can refine prompts with no API key.${shown ? '' : ' "sayso init --agent" adds the skill and the MCP server to this project.'}\n` +
  `The Claude Code plugin has the skill and the server for every project: /plugin marketplace add ${packageFolder()}, then /plugin install sayso@sayso`;

/** The skill as this release ships it. A copy that differs is shown as a change. */
export async function skillStep(root: string): Promise<Step> {
  const path = join(root, '.claude', SKILL);
  const [before, after] = [await readIfPresent(path), readFileSync(join(packageFolder(), 'plugin', SKILL), 'utf8')];
  return before?.text === after ? null : { path, before, after, summary: before ? undefined : "sayso's Agent Skill" };
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function serversIn(text: string): Record<string, unknown> | null {
  try {
    const config: unknown = JSON.parse(text);
    const servers = isObject(config) ? (config.mcpServers ?? {}) : null;
    return isObject(servers) ? servers : null;
  } catch {
    return null;
  }
}

/** Adds the server to the project's .mcp.json, beside those that it has. */
export async function mcpStep(root: string, manifest: Manifest): Promise<Step> {
  const path = join(root, '.mcp.json');
  const before = await readIfPresent(path);
  const text = before?.text ?? '{}\n';
  const server = { command: hasOwnCopy(root, manifest) ? LOCAL_BIN : 'sayso', args: ['mcp'] };
  const servers = serversIn(text);
  if (!servers)
    return `.mcp.json does not read as a list of MCP servers, so it is left alone. Add to its mcpServers: "sayso": ${JSON.stringify(server)}`;
  if ('sayso' in servers) return null;
  const indent = /^[ \t]+/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.startsWith('\t'), tabSize: indent.length };
  return {
    path,
    before,
    after: applyEdits(text, modify(text, ['mcpServers', 'sayso'], server, { formattingOptions })),
  };
}
