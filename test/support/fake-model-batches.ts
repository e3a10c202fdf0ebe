import { createHash } from 'node:crypto';
import { refuseBatch } from './fake-model-rules.js';
import { sendError, sendJson } from './fake-model-wire.js';

export interface FakeBatch {
  id: string;
  createdAt: Date;
  status: 'in_progress' | 'canceling' | 'ended';
  requests: { custom_id: string; params }[];
  /** By `custom_id`. The batch ends once every request has one and it has been polled. */
  results: Map<string, { type: string }>;
  polls: number;
}

interface BatchHost {
  url: string;
  batches: FakeBatch[];
  batchPolls: number;
  resultOf(params): Promise<{ type: string }>;
  onBatch?(batch: FakeBatch): unknown;
}

function describe(batch: FakeBatch, url: string) {
  const ended = batch.status === 'ended';
  const counts = { processing: ended ? 0 : batch.requests.length, succeeded: 0, errored: 0, canceled: 0, expired: 0 };
  if (ended) for (const { type } of batch.results.values()) counts[type]++;
  return {
    id: batch.id,
    type: 'message_batch',
    processing_status: batch.status,
    request_counts: counts,
    created_at: batch.createdAt.toISOString(),
    expires_at: new Date(batch.createdAt.getTime() + 86_400_000).toISOString(),
    results_url: ended ? `${url}/v1/messages/batches/${batch.id}/results` : null,
  };
}

async function create(host: BatchHost, body, response) {
  const refusal = refuseBatch(body);
  if (refusal) return sendError(response, refusal);
  const id = `msgbatch_${host.batches.length + 1}`;
  const { requests } = body;
  const batch: FakeBatch = { id, createdAt: new Date(), status: 'in_progress', requests, results: new Map(), polls: 0 };
  host.batches.push(batch);
  for (const { custom_id, params } of requests) {
    host.resultOf(params).then((result) => batch.results.has(custom_id) || batch.results.set(custom_id, result));
  }
  const mishap = await host.onBatch?.(batch);
  if (mishap === 'drop') response.destroy();
  else if (mishap !== 'hang') sendJson(response, describe(batch, host.url));
}

function list(host: BatchHost, query: URLSearchParams, response) {
  const newest = host.batches.toReversed();
  const rest = newest.slice(newest.findIndex(({ id }) => id === query.get('after_id')) + 1);
  const data = rest.slice(0, Number(query.get('limit') ?? 20)).map((batch) => describe(batch, host.url));
  const ends = { first_id: data[0]?.id ?? null, last_id: data.at(-1)?.id ?? null };
  sendJson(response, { data, has_more: rest.length > data.length, ...ends });
}

function cancel(batch: FakeBatch) {
  batch.status = 'canceling';
  for (const { custom_id } of batch.requests) {
    if (!batch.results.has(custom_id)) batch.results.set(custom_id, { type: 'canceled' });
  }
}

/** Shuffled, but in the same way on every run. */
function resultLines(batch: FakeBatch): string {
  return [...batch.results]
    .map(([custom_id, result]) => ({ rank: createHash('sha256').update(custom_id).digest('hex'), custom_id, result }))
    .sort((a, b) => a.rank.localeCompare(b.rank))
    .map(({ rank, ...line }) => `${JSON.stringify(line)}\n`)
    .join('');
}

/** Serves everything under /v1/messages/batches. */
export async function serveBatches(host: BatchHost, method: string, url: URL, body, response) {
  const [id, action] = url.pathname.split('/').slice(4);
  if (!id) return method === 'POST' ? create(host, body, response) : list(host, url.searchParams, response);
  const batch = host.batches.find((candidate) => candidate.id === id);
  if (!batch) return sendError(response, { status: 404, message: `no batch ${id}` });
  if (action === 'results') {
    if (batch.status !== 'ended') return sendError(response, { status: 400, message: 'the batch has not ended' });
    return response.writeHead(200, { 'content-type': 'application/binary' }).end(resultLines(batch));
  }
  if (action === 'cancel') {
    if (batch.status === 'ended') return sendError(response, { status: 400, message: 'the batch has ended' });
    cancel(batch);
  } else if (++batch.polls > host.batchPolls && batch.results.size === batch.requests.length) {
    batch.status = 'ended';
  }
  sendJson(response, describe(batch, host.url));
}
