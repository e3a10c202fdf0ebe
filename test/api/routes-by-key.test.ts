// Every route of the OpenAPI document against every kind of key. A new route fails here until it has a line.
import Fastify from 'fastify';
import { beforeAll, expect, test } from 'vitest';
import { guardTeams } from '../../api/teams.js';
import * as Trials from '../support/trials.js';
import { atRest, batchOf, call, clientsOf, hold, PROMPT, sharedService } from './support.js';

const service = sharedService({ args: ['--sign-in-limit', '1000'], respond: Trials.briefButIndiscreet });

/** `owner` submits everything that the routes are asked about. */
const KEYS = {
  owner: ['submit', { team: 'red' }],
  teammate: ['submit', { team: 'red' }],
  unlimited: ['submit'],
  rival: ['submit', { team: 'blue' }],
  loner: ['submit', { ownRuns: true }],
  teamReviewer: ['review', { team: 'red' }],
  unlimitedReviewer: ['review'],
  rivalReviewer: ['review', { team: 'blue' }],
  admin: ['admin'],
};
const OUTSIDERS = ['rival', 'loner', 'rivalReviewer'];
const KINDS = ['none', 'revoked', ...Object.keys(KEYS)];

/** A route's answers. `ok` is its status for a key that may use it; what has ended answers a change with 409. */
const expected = ({ role = 'any', ok = 200, teams = false, starter = false }) =>
  Object.fromEntries(
    KINDS.map((kind) => {
      if (role === 'public' || kind === 'admin') return [kind, ok];
      if (!KEYS[kind]) return [kind, 401];
      if (role !== 'any' && KEYS[kind][0] !== role) return [kind, 403];
      if (teams && OUTSIDERS.includes(kind)) return [kind, teams === 'list' ? '200 empty' : 404];
      return [kind, starter && kind !== 'owner' ? 403 : ok];
    }),
  );

const TRIAL = { inputs: Trials.questions(1), samples: 1, provider: 'anthropic' };
const PAIR = { ...TRIAL, prompt: Trials.PROMPT, against: Trials.CHANGED };
const READ = { teams: true };
const LIST = { teams: 'list' };
const REJECT = { decision: 'reject', remember: true };

/** In this order, so that the lists are read before other keys have submitted anything. */
const ROUTES = {
  'GET /healthz': { role: 'public' },
  'GET /readyz': { role: 'public' },
  'GET /metrics': { role: 'public' },
  'GET /v1/me': {},
  'POST /v1/scan': { body: { prompt: PROMPT } },
  'POST /v1/purge': { role: 'admin', body: { olderThan: '1d', dryRun: true } },
  'GET /v1/runs': LIST,
  'GET /v1/runs/{id}': READ,
  'GET /v1/runs/{id}/audit': READ,
  'POST /v1/runs/{id}/replay': { ...READ, role: 'review' },
  'POST /v1/runs/{id}/cancel': { ...READ, role: 'submit', ok: 409 },
  'GET /v1/reviews': LIST,
  'POST /v1/reviews': { role: 'review', body: { ...REJECT, ids: ['unknown'] } },
  'GET /v1/reviews/{id}': READ,
  'POST /v1/reviews/{id}': { ...READ, role: 'review', body: REJECT },
  'POST /v1/reviews/{id}/check': { ...READ, role: 'review', body: { directive: 'Write 2 lines' } },
  'GET /v1/memories': { ...LIST, role: 'review' },
  'DELETE /v1/memories/{id}': { ...READ, role: 'review', ok: 204, afterOk: () => remember() },
  'GET /v1/batches': LIST,
  'GET /v1/batches/{id}': READ,
  'GET /v1/batches/{id}/output': READ,
  'GET /v1/batches/{id}/report': READ,
  'POST /v1/batches/{id}/cancel': { ...READ, role: 'submit', starter: true, ok: 409 },
  'POST /v1/batches/{id}/retry': { ...READ, role: 'submit', starter: true },
  'GET /v1/trials': LIST,
  'GET /v1/trials/{id}': READ,
  'GET /v1/trials/{id}/report': READ,
  'GET /v1/trials/{id}/audit': READ,
  'POST /v1/trials/{id}/retry': { ...READ, role: 'submit', starter: true, ok: 409 },
  'POST /v1/trials/{id}/cancel': { ...READ, role: 'submit', starter: true, ok: 409 },
  'POST /v1/trials/estimate': { role: 'submit', body: PAIR },
  'POST /v1/trials': { role: 'submit', ok: 202, body: { ...PAIR, maxCalls: 0 } },
  'POST /v1/runs': { role: 'submit', ok: 202, body: { prompt: PROMPT } },
  'POST /v1/batches': {
    role: 'submit',
    ok: 202,
    type: 'multipart/form-data; boundary=b',
    body: '--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nHello.\r\n--b--\r\n',
  },
};

let clients;
const ids = {};

async function remember() {
  const { run, review } = await hold(clients.owner);
  await clients.teamReviewer.reviews.decide(review.id, REJECT);
  await clients.owner.runs.wait(run.id);
  const [memory] = (await clients.teamReviewer.memories.list()).items;
  Object.assign(ids, { runs: run.id, reviews: review.id, memories: memory.id });
}

beforeAll(async () => {
  clients = await clientsOf(service, { ...KEYS, revoked: ['admin'] });
  await service.run('keys', 'revoke', 'revoked');
  const { owner } = clients;
  ids.batches = (await batchOf(owner, [PROMPT])).id;
  ids.trials = (await atRest(owner.trials, (await owner.trials.submit(PAIR)).trialId)).trialId;
  await remember();
});

async function answersTo(route, { body, type, afterOk } = {}) {
  const [method, path] = route.split(' ');
  const answers = {};
  for (const kind of KINDS) {
    const headers = {
      ...(clients[kind] && { authorization: `Bearer ${clients[kind].key}` }),
      ...(type && { 'content-type': type }),
    };
    const answer = await call(service, method, path.replace('{id}', ids[path.split('/')[2]]), { body, headers });
    const isEmpty = answer.body.items?.length === 0 && !answer.body.total;
    answers[kind] = isEmpty ? `${answer.status} empty` : answer.status;
    if (answer.status < 300) await afterOk?.();
  }
  return answers;
}

test('every route in the OpenAPI document has its expectation', async () => {
  const { paths } = (await call(service, 'GET', '/openapi.json')).body;
  const routes = Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect(routes.sort()).toEqual(Object.keys(ROUTES).sort());
});

test("a filter reaches no further than the key's team", async () => {
  for (const path of [
    `runs?batchId=${ids.batches}`,
    `reviews?runId=${ids.runs}`,
    'reviews?grouped',
    'runs?all',
    'reviews?search=e&rules',
  ])
    expect(await answersTo(`GET /v1/${path}`)).toEqual(expected(LIST));
});

test.each(Object.entries(ROUTES))('%s', async (route, rule) => {
  expect(await answersTo(route, rule)).toEqual(expected(rule));
});

test("a bulk decision skips another team's reviews, and no count of rules includes them", async () => {
  const { review } = await hold(clients.owner, 'Avoid jargon.');
  const decision = { decision: 'reject', ids: [review.id] };
  expect((await clients.rivalReviewer.reviews.list({ rules: true })).rules).toEqual([]);
  expect(await clients.rivalReviewer.reviews.decideMany(decision)).toEqual({ settled: 0, skipped: [review.id] });
  expect(await clients.teamReviewer.reviews.decideMany(decision)).toEqual({ settled: 1, skipped: [] });
});

test("a batch's run is cancelled only by the batch's key", async () => {
  const [run] = (await clients.owner.runs.list({ batchId: ids.batches })).items;
  expect(await answersTo(`POST /v1/runs/${run.id}/cancel`)).toEqual(
    expected({ ...READ, role: 'submit', starter: true, ok: 409 }),
  );
});

test("a trial can't be made of a run of another key's batch", async () => {
  const [run] = (await clients.owner.runs.list({ batchId: ids.batches })).items;
  const body = { ...TRIAL, runId: run.id, maxCalls: 0 };
  expect(await answersTo('POST /v1/trials/estimate', { body })).toEqual(
    expected({ ...READ, role: 'submit', starter: true }),
  );
  expect(await answersTo('POST /v1/trials', { body })).toEqual(
    expected({ ...READ, role: 'submit', starter: true, ok: 202 }),
  );
});

test('a route that names a new kind of thing by its id keeps the service from starting', () => {
  const app = Fastify();
  guardTeams(app, { services: {} });
  expect(() => app.get('/v1/drafts/:id', () => '')).toThrow('whose team is unknown');
});
