// Runs in Node and in browsers: it needs only fetch, and imports only types.
import type { Replay } from '../schemas/audit.js';
import type { Batch, Caps } from '../schemas/batch.js';
import type * as Http from '../schemas/http.js';
import type { Memory } from '../schemas/review.js';
import type { Page, Run } from '../schemas/run.js';
import type { Scan } from '../schemas/span.js';
import type { Trial, TrialAuditPage, TrialEstimate, TrialRequest, TrialSummary } from '../schemas/trial.js';

export interface ClientOptions {
  /** Where the service is, such as `http://127.0.0.1:8787`. */
  url: string;
  /** From `sayso keys create`. A service that has no keys needs none. */
  key?: string | undefined;
}

/** A corpus to refine. The extension of `name` tells its format. */
export type BatchUpload = Http.BatchFields & { file: Blob; name: string };

/** A refusal by the service. With `status` 0 and the code `unreachable`, no answer came. */
export class ApiError extends Error {
  override name = 'ApiError';
  readonly status: number;
  readonly code: string;

  constructor(
    readonly problem: Http.Problem,
    options?: ErrorOptions,
  ) {
    super(problem.detail, options);
    this.status = problem.status;
    this.code = problem.code;
  }
}

interface Call {
  query?: Record<string, string | number | boolean | undefined> | undefined;
  body?: object | undefined;
  idempotencyKey?: string | undefined;
  signal?: AbortSignal | undefined;
}

/** Short enough for the idle timeouts of common proxies. */
const LONGEST_POLL_MS = 25_000;

type Once = Pick<Call, 'idempotencyKey'>;

export interface Client {
  me: () => Promise<Http.Me>;
  scan: (prompt: string) => Promise<Scan>;
  purge: (request: Http.PurgeRequest) => Promise<Http.Purged>;
  runs: {
    /** `wait` is in seconds. */
    submit: (request: Http.RunRequest, how?: Once & { wait?: number | undefined }) => Promise<Run>;
    get: (id: string) => Promise<Run>;
    /** The run once it has ended or awaits review, or as it is when the time is up or `signal` fires. */
    wait: (id: string, timeoutMs?: number, signal?: AbortSignal) => Promise<Run>;
    list: (query?: Http.RunsQuery) => Promise<Page<Run>>;
    cancel: (id: string) => Promise<Run>;
    audit: (id: string, query?: Http.PageQuery) => Promise<Http.AuditPage>;
    replay: (id: string) => Promise<Replay>;
  };
  reviews: {
    get: (id: string) => Promise<Http.CheckedReview>;
    list: (query?: Http.ReviewsQuery) => Promise<Http.ReviewPage>;
    /** What the mechanical rules would say to an edit. */
    check: (id: string, directive: string) => Promise<Http.EditCheck>;
    decide: (id: string, decision: Http.DecisionRequest) => Promise<Http.SettledReview>;
    /** One decision for up to 1,000 reviews. */
    decideMany: (decision: Http.BulkDecision) => Promise<Http.BulkOutcome>;
  };
  trials: {
    submit: (request: TrialRequest, how?: Once) => Promise<Trial>;
    /** What the trial would take, with no model call. */
    estimate: (request: TrialRequest) => Promise<TrialEstimate>;
    get: (id: string) => Promise<Trial>;
    list: (query?: Http.PageQuery) => Promise<Page<TrialSummary>>;
    retry: (id: string, caps?: Caps) => Promise<Trial>;
    cancel: (id: string) => Promise<Trial>;
    audit: (id: string, query?: Http.PageQuery) => Promise<TrialAuditPage>;
    /** One HTML page. */
    report: (id: string) => Promise<string>;
  };
  memories: {
    list: (query?: Http.PageQuery) => Promise<Page<Memory>>;
    forget: (id: string) => Promise<void>;
  };
  batches: {
    submit: (upload: BatchUpload, how?: Once) => Promise<Batch>;
    get: (id: string) => Promise<Batch>;
    list: (query?: Http.PageQuery) => Promise<Page<Batch>>;
    retry: (id: string, caps?: Caps) => Promise<Batch>;
    cancel: (id: string) => Promise<Batch>;
    output: (id: string) => Promise<{ name: string; bytes: ReadableStream<Uint8Array> }>;
    report: (id: string, format?: Http.ReportFormat) => Promise<ReadableStream<Uint8Array>>;
  };
}

/** A typed client for a running service. Every method rejects with an `ApiError`. */
export function createClient(options: ClientOptions): Client {
  const json = async <Reply>(method: string, path: string, call?: Call): Promise<Reply> => {
    const response = await send(options, method, path, call);
    return (await response.json().catch((cause: unknown) => {
      throw call?.signal?.aborted ? cause : unexpected(response, options.url);
    })) as Reply;
  };
  const get = <Reply>(path: string, query?: Call['query']) => json<Reply>('GET', path, { query });
  const post = <Reply>(path: string, body?: object) => json<Reply>('POST', path, { body });
  const at = (kind: string, id: string): string => `${kind}/${encodeURIComponent(id)}`;

  async function wait(id: string, timeoutMs = Infinity, signal?: AbortSignal): Promise<Run> {
    const deadline = Date.now() + timeoutMs;
    for (;;) {
      const query = { wait: Math.max(0, Math.min(LONGEST_POLL_MS, deadline - Date.now())) / 1000 };
      try {
        const run = await json<Run>('GET', at('runs', id), { query, signal });
        if (run.status !== 'running' || Date.now() >= deadline) return run;
      } catch (error) {
        if (signal?.aborted) return get(at('runs', id));
        throw error;
      }
    }
  }

  return {
    me: () => get('me'),
    scan: (prompt) => post('scan', { prompt }),
    purge: (request) => post('purge', request),
    runs: {
      submit: (body, { wait, idempotencyKey } = {}) => json('POST', 'runs', { body, idempotencyKey, query: { wait } }),
      get: (id) => get(at('runs', id)),
      wait,
      list: (query) => get('runs', query),
      cancel: (id) => post(`${at('runs', id)}/cancel`),
      audit: (id, query) => get(`${at('runs', id)}/audit`, query),
      replay: (id) => post(`${at('runs', id)}/replay`),
    },
    reviews: {
      get: (id) => get(at('reviews', id)),
      list: (query) => get('reviews', query),
      check: (id, directive) => post(`${at('reviews', id)}/check`, { directive }),
      decide: (id, decision) => post(at('reviews', id), decision),
      decideMany: (decision) => post('reviews', decision),
    },
    trials: {
      submit: (body, { idempotencyKey } = {}) => json('POST', 'trials', { body, idempotencyKey }),
      estimate: (request) => post('trials/estimate', request),
      get: (id) => get(at('trials', id)),
      list: (query) => get('trials', query),
      retry: (id, caps = {}) => post(`${at('trials', id)}/retry`, caps),
      cancel: (id) => post(`${at('trials', id)}/cancel`),
      audit: (id, query) => get(`${at('trials', id)}/audit`, query),
      report: async (id) => (await send(options, 'GET', `${at('trials', id)}/report`)).text(),
    },
    memories: {
      list: (query) => get('memories', query),
      forget: async (id) => void (await send(options, 'DELETE', at('memories', id))),
    },
    batches: {
      submit: (upload, { idempotencyKey } = {}) => json('POST', 'batches', { body: formOf(upload), idempotencyKey }),
      get: (id) => get(at('batches', id)),
      list: (query) => get('batches', query),
      retry: (id, caps = {}) => post(`${at('batches', id)}/retry`, caps),
      cancel: (id) => post(`${at('batches', id)}/cancel`),
      async output(id) {
        const { headers, body } = await send(options, 'GET', `${at('batches', id)}/output`);
        const [, name = id] = /filename\*=UTF-8''([^;]+)/.exec(headers.get('content-disposition') ?? '') ?? [];
        return { name: decodeURIComponent(name), bytes: body! };
      },
      report: async (id, format) =>
        (await send(options, 'GET', `${at('batches', id)}/report`, { query: { format } })).body!,
    },
  };
}

async function send({ url, key }: ClientOptions, method: string, path: string, call: Call = {}): Promise<Response> {
  const { query = {}, body, idempotencyKey, signal } = call;
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) if (value !== undefined) search.set(name, String(value));
  const target = `${url.replace(/\/$/, '')}/v1/${path}?${search.toString()}`.replace(/\?$/, '');

  const headers: Record<string, string> = {};
  // fetch would quote a header that it can't send, key and all, in its error.
  if (key) headers.authorization = `Bearer ${key.trim().replace(/[^!-~]/g, '?')}`;
  if (idempotencyKey !== undefined) headers['idempotency-key'] = idempotencyKey;
  const isForm = body instanceof FormData;
  if (body && !isForm) headers['content-type'] = 'application/json';

  let response: Response;
  try {
    response = await fetch(target, { method, headers, signal, body: isForm ? body : JSON.stringify(body) });
  } catch (cause) {
    const { message } = ((cause as Error).cause ?? cause) as Error;
    const detail = `can't reach the service at ${url}${message ? `: ${message}` : ''}`;
    throw new ApiError(problemOf(0, 'unreachable', detail), { cause });
  }
  if (response.ok) return response;
  const problem = (await response.json().catch(() => null)) as Http.Problem | null;
  throw typeof problem?.code === 'string' && problem.detail ? new ApiError(problem) : unexpected(response, url);
}

function formOf({ file, name, options, ...fields }: BatchUpload): FormData {
  const form = new FormData();
  for (const [field, value] of Object.entries({ ...fields, options: JSON.stringify(options) })) {
    if (value !== undefined) form.set(field, String(value));
  }
  form.set('file', file, name);
  return form;
}

function problemOf(status: number, code: string, detail: string): Http.Problem {
  return { type: 'about:blank', title: 'No usable answer', status, code, detail };
}

const unexpected = ({ status }: Response, url: string): ApiError =>
  new ApiError(problemOf(status, 'unexpected_response', `${url} answered ${status}, but not as sayso does`));
