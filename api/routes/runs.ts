import type { FastifyReply } from 'fastify';
import { Replay } from '../../schemas/audit.js';
import * as Http from '../../schemas/http.js';
import { Run } from '../../schemas/run.js';
import type { App, AppContext } from '../context.js';
import { callerOf, visibleTo } from '../teams.js';

export function runRoutes(app: App, { services: { runs }, health }: AppContext): void {
  const params = Http.IdParams;

  function runAfter(id: string, waitSeconds: number | undefined, reply: FastifyReply): Promise<Run> {
    if (!waitSeconds) return runs.get(id);
    const interruption = new AbortController();
    reply.raw.once('close', () => reply.raw.writableEnded || interruption.abort());
    const timeoutMs = Math.min(waitSeconds, Http.MAX_WAIT_SECONDS) * 1000;
    return health.interrupting(interruption, () => runs.wait(id, timeoutMs, interruption.signal));
  }

  app.post(
    '/v1/runs',
    {
      config: { role: 'submit' },
      schema: {
        summary: 'Refine a prompt',
        headers: Http.IdempotencyHeaders,
        querystring: Http.WaitQuery,
        body: Http.RunRequest,
        response: {
          200: Run.describe('With `wait`: the run has ended or awaits review'),
          202: Run.describe('The run is stored, and survives any crash'),
        },
      },
    },
    async ({ body, query: { wait }, headers, caller }, reply) => {
      const id = await runs.submit(body, callerOf({ caller, headers }));
      reply.header('location', `/v1/runs/${id}`);
      const run = await runAfter(id, wait, reply);
      reply.code(wait === undefined || run.status === 'running' ? 202 : 200);
      return run;
    },
  );

  app.get(
    '/v1/runs',
    {
      config: { role: 'any' },
      schema: { summary: 'List runs, newest first', querystring: Http.RunsQuery, response: { 200: Http.pageOf(Run) } },
    },
    (request) => runs.list(visibleTo(request)),
  );

  app.get(
    '/v1/runs/:id',
    {
      config: { role: 'any' },
      schema: { summary: 'Get a run', params, querystring: Http.WaitQuery, response: { 200: Run } },
    },
    async ({ params: { id }, query }, reply) => runs.checked(await runAfter(id, query.wait, reply)),
  );

  app.post(
    '/v1/runs/:id/cancel',
    { config: { role: 'submit' }, schema: { summary: 'Cancel a run', params, response: { 200: Run } } },
    ({ params: { id }, caller }) => runs.cancel(id, caller.name),
  );

  app.get(
    '/v1/runs/:id/audit',
    {
      config: { role: 'any' },
      schema: {
        summary: "List a run's events",
        params,
        querystring: Http.AuditQuery,
        response: { 200: Http.AuditPage },
      },
    },
    ({ params: { id }, query }) => runs.audit(id, query),
  );

  app.post(
    '/v1/runs/:id/replay',
    {
      config: { role: 'review' },
      schema: { summary: 'Verify the trail, and rebuild the output from it', params, response: { 200: Replay } },
    },
    ({ params: { id } }) => runs.replay(id),
  );
}
