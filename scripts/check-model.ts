// Runs a whole `sayso refine` on the Chat Completions server that OPENAI_BASE_URL names, with the model in SAYSO_MODEL.
// It passes with a model of any quality, as long as nothing doubtful reaches the output unasked.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { AuditEvent } from '../schemas/audit.js';
import { DEFAULT_OPTIONS } from '../schemas/defaults.js';
import { Result } from '../schemas/span.js';

const BAN = 'Never promise a refund.';
const PROMPT = `You answer questions for {{shop}}. Don't ramble. ${BAN}\n`;
const BIN = resolve('dist/sayso.js');

const { OPENAI_BASE_URL: server, SAYSO_MODEL: model, SAYSO_MODEL_TIMEOUT, SAYSO_TEMPORAL_BIN } = process.env;
if (!server || !model) {
  console.error('Set OPENAI_BASE_URL (with its /v1) and SAYSO_MODEL, and OPENAI_API_KEY if the server needs one.');
  process.exit(2);
}

// A folder and settings of its own, so that no stored reply, rule or gate of the user's has a say.
const home = mkdtempSync(join(tmpdir(), 'sayso-model-'));
const others = Object.entries(process.env).filter(([name]) => !/^(SAYSO|TEMPORAL)_/.test(name));
const env = { ...Object.fromEntries(others), SAYSO_HOME: home, SAYSO_MODEL_TIMEOUT, SAYSO_TEMPORAL_BIN };

function sayso(...args: string[]): unknown {
  const options = { cwd: home, env, encoding: 'utf8', maxBuffer: Infinity } as const;
  return JSON.parse(
    execFileSync(process.execPath, [BIN, ...args, '--json'], { ...options, stdio: ['ignore', 'pipe', 'inherit'] }),
  );
}

function checkOutput({ output, spans }: Result, events: AuditEvent[]): void {
  const applied = spans.filter(({ status }) => status === 'applied');
  const written = events.flatMap(({ type, data }) => (type === 'transformed' ? data.proposals : []));
  const verdicts = events.flatMap(({ type, data }) => (type === 'judged' ? data.verdicts : []));
  const points = [...PROMPT];
  for (const { start, end, text, directive, confidence } of applied.toSorted((a, b) => b.start - a.start)) {
    const id = written.findLast((proposal) => proposal.directive === directive)?.id;
    const verdict = verdicts.findLast((one) => one.id === id);
    assert(verdict?.pass && verdict.certain, `"${text}" was rewritten, and the judge was not sure of it`);
    assert(confidence !== null && confidence >= DEFAULT_OPTIONS.minConfidence, `"${text}" has too low a confidence`);
    assert.match(
      directive ?? '',
      /\b(\d+|one|two|three|four|five|ten|single|only|each|every)\b/i,
      `"${text}" was given no measure`,
    );
    points.splice(start, end - start, directive ?? '');
  }
  assert.equal(output, points.join(''), 'the output differs from the prompt outside the applied spans');
  assert(output.includes(BAN), 'a hard prohibition was rewritten unasked');
  assert(output.includes('{{shop}}'), 'a variable was lost');
}

const startedAt = Date.now();
const result = Result.parse(sayso('refine', PROMPT, '--provider', 'openai', '--model', model));
const { items: events } = sayso('audit', result.runId ?? '') as { items: AuditEvent[] };
const calls = events.flatMap(({ type, data }) => (type === 'model_call' ? [data] : []));

for (const { request, attempt, usage, problem } of calls) {
  const tokens = `${usage.inputTokens} tokens in and ${usage.outputTokens} out`;
  console.log(`${request.role}, attempt ${attempt}: ${tokens}${problem ? `; ${problem}` : ''}`);
}
for (const { text, status, directive, reason } of result.spans) {
  console.log(`${status}: ${JSON.stringify(text)} → ${JSON.stringify(directive)}${reason ? ` (${reason})` : ''}`);
}
console.log(`\n${result.output}\nIf a check fails, the run stays in ${home}.`);

assert(
  calls.some(({ reply }) => reply?.text && reply.tokens.output > 0),
  'the server gave no reply',
);
checkOutput(result, events);
rmSync(home, { recursive: true, force: true });
console.log(`Passed on ${model}: ${calls.length} calls in ${Math.round((Date.now() - startedAt) / 1000)} s.`);
