// Runs the built command on real prompts, with a reader outside the process as its model. judging.md has the steps.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { z } from 'zod';
import '../../test/support/clean-env.js';
import { readJsonl, toJsonl } from './jsonl.js';
import type { Prompt } from './prompt.js';
import { type RelayedCall, startRelay } from './relay-server.js';
import { rewritesIn } from './rewrites.js';
import { fenced, writeSample } from './sample.js';
import { shuffled } from './shuffle.js';

export interface RelayFlags {
  dir: string;
  cli: string;
  against?: string;
  partSize: number;
}

const Reply = z.object({ id: z.string(), reply: z.looseObject({}) });
const Row = z.object({
  line: z.number(),
  status: z.string(),
  start: z.number(),
  end: z.number(),
  directive: z.string().nullable(),
});
const BYTES_PER_TOKEN = 4;
const TASK = `Answer each request below as the model would that got these instructions and that request alone. Write one
line for each, \`{"id": "ID", "reply": REPLY}\`, where REPLY keeps to the schema.`;

/** Runs `sayso batch` on a new store, so that no earlier reply stands in for a call. */
async function runBatch(cli: string, prompts: Prompt[], env: object, ...args: string[]): Promise<string> {
  const cwd = mkdtempSync(join(tmpdir(), 'sayso-relay-'));
  try {
    writeFileSync(join(cwd, 'in.jsonl'), toJsonl(prompts.map(({ text }) => ({ prompt: text }))));
    const command = [resolve(cli), 'batch', 'in.jsonl', '--provider', 'anthropic', ...args];
    const options = { cwd, env: { ...process.env, ...env, SAYSO_HOME: join(cwd, 'home') } };
    return (await promisify(execFile)(process.execPath, command, options)).stdout;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

async function callsOf(cli: string, prompts: Prompt[], replies?: Map<string, unknown>, ...args: string[]) {
  const server = await startRelay(replies);
  try {
    await runBatch(cli, prompts, server.env, '-o', 'out.jsonl', ...args);
    return server.calls;
  } finally {
    await server.close();
  }
}

/** Each file holds one role's requests, so that a reader who judges need not be the one who wrote. */
function writeRequests(calls: RelayedCall[], { dir, partSize }: RelayFlags): string[] {
  const files = new Map<string, string>();
  for (const system of new Set(calls.map((call) => call.system))) {
    const own = calls.filter((call) => call.system === system).sort((a, b) => a.id.localeCompare(b.id));
    own.forEach(({ id, role, user, schema }, index) => {
      const path = join(dir, `requests-${role}-${Math.floor(index / partSize) + 1}.md`);
      const opening = `${TASK}\n\n${fenced('Instructions', system)}\n${fenced('Schema', schema)}`;
      files.set(path, `${files.get(path) ?? opening}\n## ${id}\n\n${fenced('Request', user)}`);
    });
  }
  for (const [path, text] of files) writeFileSync(path, text);
  return [...files.keys()];
}

const tokensOf = (calls: RelayedCall[]): number =>
  calls.reduce((sum, { system, user, schema }) => sum + Buffer.byteLength(system + user + schema), 0) / BYTES_PER_TOKEN;

const describe = (calls: RelayedCall[], prompts: number): string =>
  `${calls.length} calls, ${(calls.length / prompts).toFixed(2)} a prompt; ` +
  `${Math.round(tokensOf(calls) / prompts)} input tokens a prompt`;

/** One round: prints the files of requests that are still open or, once there are none, the figures. */
export async function relay(given: Prompt[], flags: RelayFlags): Promise<void> {
  const { dir, cli, against } = flags;
  const prompts = [...new Map(given.map((prompt) => [prompt.text, prompt])).values()];
  mkdirSync(dir, { recursive: true });
  const filesLike = (pattern: RegExp) =>
    readdirSync(dir)
      .sort()
      .filter((name) => pattern.test(name))
      .map((name) => join(dir, name));
  const replies = filesLike(/^replies.*\.jsonl$/).flatMap((path) => readJsonl(path, Reply));
  const report = resolve(dir, 'spans.jsonl');
  const calls = await callsOf(cli, prompts, new Map(replies.map(({ id, reply }) => [id, reply])), '--report', report);

  for (const path of filesLike(/^requests-.*\.md$/)) rmSync(path);
  const open = calls.filter(({ answered }) => !answered);
  if (open.length > 0) {
    rmSync(report);
    console.log(
      `${open.length} requests are open. Answer them in ${join(dir, 'replies-NAME.jsonl')}, and run this again.`,
    );
    return console.log(writeRequests(open, flags).join('\n'));
  }

  console.log(`${prompts.length} prompts: ${describe(calls, prompts.length)}`);
  const { calls: estimate } = JSON.parse(await runBatch(cli, prompts, {}, '--dry-run', '--json')) as { calls: number };
  console.log(`--dry-run: ${estimate} calls, ${(estimate / calls.length).toFixed(2)} of those made`);
  if (against) {
    const others = await callsOf(against, prompts);
    console.log(`${against}, with directives made to pass at once: ${describe(others, prompts.length)}`);
    console.log(`Input tokens against that: ${(tokensOf(calls) / tokensOf(others)).toFixed(2)}`);
  }
  const rows = readJsonl(report, Row);
  const items = prompts.flatMap((prompt, index) =>
    rewritesIn(
      prompt,
      rows.filter(({ line }) => line === index + 1),
    ),
  );
  console.log(`${rows.length} spans`);
  for (const tier of ['applied', 'proposed']) {
    const own = [
      ...new Map(items.filter(({ key }) => key.tier === tier).map((item) => [item.identity, item])).values(),
    ];
    console.log(`${own.length} ${tier}: ${writeSample(shuffled(own, 1, 'sheet'), join(dir, tier)).join(', ')}`);
  }
}
