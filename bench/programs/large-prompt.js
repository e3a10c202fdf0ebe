// Usage: large-prompt.js FILE. The file holds a response and rounds of prompts: for each tool, a small and a large one.
import { readFileSync } from 'node:fs';
import process from 'node:process';
import { extractChecks, lint, runChecks, scan, unreadInstructions } from '../../dist/index.js';

const { response, rounds } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const TOOLS = {
  scan,
  lint,
  verify: (prompt) => [runChecks(extractChecks(prompt), response), unreadInstructions(prompt)],
};

function cpuMs(work, prompt) {
  const before = process.cpuUsage();
  work(prompt);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

const timed = rounds.map((round) =>
  Object.fromEntries(
    Object.entries(round).map(([tool, prompts]) => [tool, prompts.map((one) => cpuMs(TOOLS[tool], one))]),
  ),
);
process.stdout.write(JSON.stringify(timed));
