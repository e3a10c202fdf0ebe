import { once } from 'node:events';
import { request } from 'node:http';
import { connect, createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, vi } from 'vitest';
import { preview } from '../../compiler/preview.js';
import { createClient } from '../../api/client.js';
import { openStore } from '../../store/index.js';
import { startFakeModel } from '../support/fake-model.js';
import { startService } from '../support/service.js';

export const PROMPT = 'Summarise the ticket. Do not use emojis.';
export const REFINED = preview(PROMPT).output;
/** Options under which every directive waits for a person. */
export const HELD = { minConfidence: 1 };
export const EDIT = 'Write with only letters, digits and 2 kinds of punctuation';

export const eventually = (check) => vi.waitFor(check, { timeout: 90_000, interval: 100 });

/** One service for a whole file, with a fake model behind it. Its members are there once the tests begin. */
export function sharedService({ respond, ...options } = {}) {
  const service = {};
  beforeAll(async () => {
    const model = await startFakeModel({ respond });
    Object.assign(service, { model }, await startService({ ...options, env: { ...model.env, ...options.env } }));
  });
  afterAll(async () => {
    await service.stop?.();
    await service.model?.close();
  });
  return service;
}

/** Makes keys from `{ name: [role, limits] }` with no process of their own. Gives a client for each, with its `key`. */
export async function clientsOf({ home, url }, wanted) {
  const store = await openStore({ home });
  const clients = {};
  for (const [name, [role, limits]] of Object.entries(wanted)) {
    const { key } = await store.keys.create(name, role, limits);
    clients[name] = { ...createClient({ url, key }), key };
  }
  await store.close();
  return clients;
}

/** Uploads prompts as a batch, and gives it once it has stopped running. */
export async function batchOf(client, prompts, fields = {}) {
  const file = new Blob(prompts.map((prompt) => `${JSON.stringify({ prompt })}\n`));
  return atRest(client.batches, (await client.batches.submit({ file, name: 'a.jsonl', ...fields })).id);
}

export const atRest = (collection, id) =>
  eventually(async () => {
    const found = await collection.get(id);
    if (found.status === 'running') throw new Error(`${id} is still running`);
    return found;
  });

/** A request exactly as given, which fetch would tidy up or refuse. An object body is sent as JSON. */
export async function call({ url }, method, path, { body, headers = {} } = {}) {
  const isJson = body !== undefined && typeof body !== 'string' && !Buffer.isBuffer(body);
  const type = body === undefined ? {} : { 'content-type': 'application/json' };
  const sent = request(url, { method, path, headers: { ...type, ...headers }, agent: false });
  // A server that refuses early may hang up while the body is still going out.
  sent.on('error', () => {});
  const [response] = await once(sent.end(isJson ? JSON.stringify(body) : body), 'response');
  const raw = await text(response);
  const isJsonReply = raw && /json(;|$)/.test(response.headers['content-type']);
  return { status: response.statusCode, headers: response.headers, body: isJsonReply ? JSON.parse(raw) : raw };
}

export const outcome = ({ status, body }) => [status, body.code];

/** The problem document that a client's call is refused with. */
export const refusal = (promise) =>
  promise.then(
    (answer) => Promise.reject(new Error(`expected a refusal, got ${JSON.stringify(answer)}`)),
    (error) => error.problem ?? Promise.reject(error),
  );

/** Submits a prompt whose directives wait for review. */
export async function hold(client, prompt = PROMPT, options = {}) {
  const { id } = await client.runs.submit({ prompt, options: { ...HELD, ...options } });
  const run = await client.runs.wait(id);
  const { items: reviews } = await client.reviews.list({ runId: id });
  return { run, reviews, review: reviews[0] };
}

export const eventsOf = async (client, runId, type) =>
  (await client.runs.audit(runId)).items.filter((event) => event.type === type).map(({ data }) => data);

/** `/metrics` as an object, by each line's name and labels. */
export async function metricsOf(service) {
  const lines = (await call(service, 'GET', '/metrics')).body.split('\n').filter((line) => /^\w/.test(line));
  return Object.fromEntries(lines.map((line) => line.split(/ (?=\S+$)/)).map(([name, value]) => [name, Number(value)]));
}

export const logOf = ({ seen }) =>
  seen.stderr
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));

/** Stands between a process and a server on loopback. In the mode `hang` it swallows every byte. */
export async function startRelay(targetPort) {
  const sockets = new Set();
  let mode = 'pass';
  const server = createServer((near) => {
    if (mode === 'refuse') return near.resetAndDestroy();
    const far = connect(targetPort, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from.setNoDelay());
      from.on('data', (bytes) => mode === 'pass' && to.write(bytes));
      from.on('error', () => {}).on('close', () => (sockets.delete(from), to.destroy()));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const setMode = (next) => {
    mode = next;
    if (mode !== 'hang') for (const socket of sockets) socket.destroy();
  };
  return { port: server.address().port, setMode, close: () => (setMode('refuse'), server.close()) };
}

/** A gate that a fake model's answers wait at. */
export function latch() {
  const gate = { reached: false };
  const opened = new Promise((resolve) => (gate.open = resolve));
  gate.pass = () => ((gate.reached = true), opened.then(() => undefined));
  return gate;
}
