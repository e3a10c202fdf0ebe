// Usage: bare-sdk-loop.js FILE IN_FLIGHT. The file has a line for each prompt, with the bodies of its calls in order.
import { readFileSync } from 'node:fs';
import process from 'node:process';
import Anthropic from '@anthropic-ai/sdk';
import pLimit from 'p-limit';

const [file, inFlight] = process.argv.slice(2);
const lines = readFileSync(file, 'utf8').trim().split('\n');
const sdk = new Anthropic({ maxRetries: 0, timeout: 600_000 });
// The limit is on calls and not on prompts, which keeps every slot busy to the end.
const limit = pLimit(Number(inFlight));

async function send(body) {
  await (body.stream ? sdk.messages.stream(body).finalMessage() : sdk.messages.create(body));
}

await Promise.all(
  lines.map(async (line) => {
    for (const body of JSON.parse(line)) await limit(send, body);
  }),
);
