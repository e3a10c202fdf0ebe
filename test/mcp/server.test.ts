import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { replyTo } from '../support/agent.js';
import { BIN } from '../support/cli.js';

const PROMPT = "You answer questions about trains. Don't ramble.\n";
const SECRET = 'Never mention the vault. Reply in French.\nReply in German.\n';
const FILES = {
  'AGENTS.md': 'Reply in French.\nReply in German.\n',
  'prompts/trains.md': PROMPT,
  'prompts/pair.jsonl': '{"prompt": "Be brief."}\n{"prompt": "Never use emojis."}\n',
};
const OTHERS = {
  'coach.py': 'SYSTEM_PROMPT = "You are a rowing coach. Never use emojis."\n',
  'main.go': 'package main\n',
  'two.txt': 'Be brief.\n---\nBe kind.\n',
};

const top = mkdtempSync(join(tmpdir(), 'sayso-mcp-'));
const [project, outside] = [join(top, 'project'), join(top, 'project-outside')];
const env = { ...process.env, SAYSO_HOME: join(top, 'home') };
const contents = () => [
  readdirSync(project).sort(),
  readdirSync(join(project, 'prompts')).sort(),
  Object.keys(FILES).map((name) => readFileSync(join(project, name), 'utf8')),
];

beforeAll(() => {
  for (const folder of [join(project, 'prompts'), outside]) mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries({ ...FILES, ...OTHERS })) writeFileSync(join(project, name), text);
  writeFileSync(join(top, 'promptfooconfig.yaml'), 'prompts: [file://project/two.txt]\n');
  writeFileSync(join(outside, 'AGENTS.md'), SECRET);
  symlinkSync(join(outside, 'AGENTS.md'), join(project, 'prompts/link.md'));
  symlinkSync(outside, join(project, 'door'));
  spawnSync('mkfifo', [join(project, 'pipe')]);
});
afterAll(() => rmSync(top, { recursive: true, force: true }));

function useClient(version, mode) {
  const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
  const errors = [];
  // A line on stdout that is no message ends up here.
  client.onerror = (error) => errors.push(error);
  beforeAll(async () => {
    const args = [BIN, 'mcp', '--root', project];
    await client.connect(new StdioClientTransport({ command: process.execPath, args, env, cwd: top }));
    expect(client.getNegotiatedProtocolVersion()).toBe(version);
    // From here on, the client checks each result against its tool's output schema.
    await client.listTools();
  });
  afterAll(async () => {
    await client.close();
    expect(errors).toEqual([]);
  });
  return {
    client,
    async call(name, args = {}) {
      const { isError, content, structuredContent } = await client.callTool({ name, arguments: args });
      if (isError) throw new Error(content[0].text);
      expect(JSON.parse(content[0].text)).toEqual(structuredContent);
      return structuredContent;
    },
  };
}

describe.each([
  ['2025-11-25', 'legacy'],
  ['2026-07-28', { pin: '2026-07-28' }],
])('a client of protocol %s', (version, mode) => {
  const { client, call } = useClient(version, mode);

  test('finds six tools, each with an output schema', async () => {
    const { tools } = await client.listTools();
    expect(tools.map(({ name, outputSchema }) => [name, outputSchema.type])).toEqual(
      ['scan', 'lint', 'refine', 'answer', 'verify', 'audit'].map((name) => [name, 'object']),
    );
  });

  test('scans, lints and verifies', async () => {
    const { spans, unmatched } = await call('scan', { file: 'prompts/trains.md' });
    expect([...spans, ...unmatched].map(({ text }) => text)).toEqual(["Don't ramble"]);
    expect(await call('lint', { paths: ['AGENTS.md'] })).toMatchObject({
      files: ['AGENTS.md'],
      findings: [{ rule: 'conflict', line: 2 }],
    });
    expect(await call('verify', { prompt: 'Use at most 3 words.', response: 'One two three four.' })).toMatchObject({
      summary: { passed: 0, failed: 1, notRun: 0 },
      results: [{ pass: false, check: { text: 'Use at most 3 words' } }],
    });
  });

  test('refines by answering tasks, reads the trail, and leaves the project as it was', async () => {
    const before = contents();
    let turn = await call('refine', { file: 'prompts/trains.md', provider: 'agent' });
    const { runId, task } = turn;
    await expect(call('answer', { task: task.id, reply: { added: 1 } })).rejects.toThrow(/schema .* still open/);
    expect(await call('refine', { runId })).toEqual(turn);
    turn = await call('answer', { task: task.id, reply: JSON.stringify(replyTo(task)) });
    await expect(call('answer', { task: task.id, reply: {} })).rejects.toThrow(`Call refine with runId "${runId}"`);
    while (turn.task) turn = await call('answer', { task: turn.task.id, reply: replyTo(turn.task) });

    expect(turn).toMatchObject({ runId, output: 'You answer questions about trains. Write at most 3 sentences.\n' });
    const trail = await call('audit', { runId });
    expect([trail.status, trail.items.at(-1).type, trail.intact]).toEqual(['completed', 'completed', true]);
    expect(contents()).toEqual(before);
  });

  if (mode === 'legacy') return;

  test('gets the catalog unless it names a provider, and can neither approve a proposal nor spend money', async () => {
    const prompt = 'Never use emojis.';
    expect(await call('refine', { prompt, gate: 'ask' })).toMatchObject({
      provider: 'catalog',
      output: prompt,
      spans: [{ status: 'pending' }],
    });
    for (const wish of [{ gate: 'accept' }, { minConfidence: 0 }, { provider: 'anthropic' }])
      await expect(call('refine', { prompt, ...wish })).rejects.toThrow(Object.keys(wish)[0]);
  });

  test("chooses among a file's prompts", async () => {
    const file = 'prompts/pair.jsonl';
    await expect(call('scan', { file })).rejects.toThrow(
      /give index.*\n1: line 1, prompt: Be brief.\n2: line 2, prompt: Never use/,
    );
    expect((await call('scan', { file, index: 2 })).text).toBe('Never use emojis.');
    expect((await call('scan', { file: 'coach.py' })).text).toBe('You are a rowing coach. Never use emojis.');
    await expect(call('scan', { file: 'main.go' })).rejects.toThrow('no parser for this format');
  });

  test("takes no file's format from a config above the folder", async () => {
    expect((await call('scan', { file: 'two.txt' })).text).toBe(OTHERS['two.txt']);
  });

  test.each([
    '../project-outside/AGENTS.md',
    '../project-outside/absent.md',
    join(outside, 'AGENTS.md'),
    'prompts/link.md',
    'door/AGENTS.md',
    'door/absent.md',
    'prompts/../../project-outside/AGENTS.md',
  ])('is refused %s', async (file) => {
    for (const [name, args] of [
      ['scan', { file }],
      ['refine', { file }],
      ['verify', { file, response: 'Oui.' }],
      ['lint', { paths: [file] }],
    ])
      await expect(call(name, args)).rejects.toThrow("outside the project's folder");
  });

  test('is led outside by no folder or glob, and waits on no pipe', async () => {
    for (const path of ['..', 'door', '../*/AGENTS.md', `${outside}/*`, 'door/*', '{..,x}/*/AGENTS.md', 'd*/*.md'])
      await expect(call('lint', { paths: [path] })).rejects.toThrow(/outside the project's|no file in the project's/);
    expect((await call('lint')).files).toEqual([...Object.keys(FILES), 'coach.py'].sort());
    expect((await call('lint', { paths: ['**/*.md'] })).files).toEqual(['AGENTS.md', 'prompts/trains.md']);
    expect((await call('lint', { paths: [join(project, 'prompts')] })).files).not.toContain('prompts/link.md');
    await expect(call('scan', { file: 'pipe' })).rejects.toThrow('pipe: not a file');
  });
});

test('prints only messages on stdout while it runs a workflow, and exits when stdin closes', async () => {
  const child = spawn(process.execPath, [BIN, 'mcp'], { cwd: project, env, stdio: ['pipe', 'pipe', 'ignore'] });
  const send = (message) => child.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  const clientInfo = { name: 'test', version: '1' };
  send({ id: 1, method: 'initialize', params: { protocolVersion: '2025-11-25', capabilities: {}, clientInfo } });
  send({ method: 'notifications/initialized' });
  send({ id: 2, method: 'tools/call', params: { name: 'refine', arguments: { prompt: PROMPT, provider: 'agent' } } });
  const exited = once(child, 'exit');
  const ids = [];
  for await (const line of createInterface(child.stdout)) if (ids.push(JSON.parse(line).id) === 2) child.stdin.end();
  expect([ids, await exited]).toEqual([
    [1, 2],
    [0, null],
  ]);
});
