// What a team keeps in its repository: a config file, prompt files and a lint baseline.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '../../cli/config.js';
import { preview } from '../../compiler/preview.js';
import { BIN } from '../support/cli.js';

/** One for each list, context and field that the config's own rules use. */
const PROMPTS = [
  'Never quote prices.',
  'You should not discuss prices for {{plan}}.',
  'Try not to mention prices, except in invoices.',
  'Do not include pictograms or dingbats.',
  'Describe the route without using dingbats.',
  "Refactor this Python function. Don't modify the orders schema.",
  ...['a tweet', 'a poem', 'an email', 'a summary', 'a story', 'an essay'].map(
    (kind) => `Write ${kind} about fog. Don't be overly windy.`,
  ),
  "Describe fog. Don't be windy.",
  "Describe fog in at most 90 words. Don't be windy.",
  "Generate an image of fog. Don't be windy.",
  'Keep it on brand.',
  'Drop the sales patter.',
  'Do not stray far from 20 lines.',
  '不要提到价格。',
];

export const configIn = (folder) => loadConfig(join(folder, 'sayso.config.yaml'));

/** What the config's own rules make of a prompt. */
export function ownRewrites(prompt, config) {
  const { output, spans } = preview(prompt, config);
  return {
    prompt,
    output,
    confidences: spans.filter(({ directive }) => directive).map(({ confidence }) => confidence),
  };
}

/** A finding without its message and suggestion, whose wording is free to change. */
export const placed = ({ file, line, column, rule, severity, text }) => ({ file, line, column, rule, severity, text });

/** Copies the project to `folder`, writes its baseline there, and gives what its files mean today. */
export async function recordProject(folder) {
  cpSync(new URL('project', import.meta.url), folder, { recursive: true });
  const lint = (...args) =>
    execFileSync(process.execPath, [BIN, 'lint', '--json', '--fail-on', 'never', ...args], { cwd: folder }).toString();
  lint('--update-baseline');
  const { path, ...config } = await configIn(folder);
  return {
    config,
    rewrites: PROMPTS.map((prompt) => ownRewrites(prompt, config)),
    findings: JSON.parse(lint('--no-baseline')).findings.map(placed),
  };
}
