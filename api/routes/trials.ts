import { Readable } from 'node:stream';
import { z } from 'zod';
import { Caps } from '../../schemas/batch.js';
import * as Http from '../../schemas/http.js';
import { Trial, TrialAuditPage, TrialEstimate, TrialRequest, TrialSummary } from '../../schemas/trial.js';
import { ServiceError } from '../../services/errors.js';
import { reportOf } from '../../services/trials/report.js';
import type { App, AppContext } from '../context.js';
import { download } from '../files.js';
import { callerOf, visibleTo } from '../teams.js';

const REPORT_TYPE = 'text/html; charset=utf-8';

export function trialRoutes(app: App, { services: { trials } }: AppContext): void {
  const params = Http.IdParams;

  app.post(
    '/v1/trials',
    {
      config: { role: 'submit' },
      schema: {
        summary: 'Try a prompt against a changed one',
        headers: Http.IdempotencyHeaders,
        body: TrialRequest,
        response: { 202: Trial.describe('The trial is stored, and survives any crash') },
      },
    },
    async ({ body, headers, caller }, reply) => {
      // Otherwise a key that may only submit could settle reviews through a trial.
      if (body.decide && caller.role !== 'admin')
        throw new ServiceError(
          403,
          'forbidden',
          `a trial that decides needs a key with the role admin; yours has ${caller.role}`,
        );
      const id = await trials.submit(body, callerOf({ caller, headers }));
      reply.code(202).header('location', `/v1/trials/${id}`);
      return trials.get(id);
    },
  );

  app.post(
    '/v1/trials/estimate',
    {
      config: { role: 'submit' },
      schema: {
        summary: "Count a trial's calls and cost, with no model call",
        body: TrialRequest,
        response: { 200: TrialEstimate },
      },
    },
    ({ body, caller }) => trials.estimate(body, caller),
  );

  app.get(
    '/v1/trials',
    {
      config: { role: 'any' },
      schema: {
        summary: 'List trials, newest first',
        querystring: Http.PageQuery,
        response: { 200: Http.pageOf(TrialSummary) },
      },
    },
    (request) => trials.list(visibleTo(request)),
  );

  app.get(
    '/v1/trials/:id',
    {
      config: { role: 'any' },
      schema: { summary: "Get a trial's progress, or its verdicts", params, response: { 200: Trial } },
    },
    ({ params: { id } }) => trials.get(id),
  );

  app.get(
    '/v1/trials/:id/report',
    {
      config: { role: 'any' },
      schema: {
        summary: 'Download a trial as one HTML page',
        params,
        response: { 200: { content: { [REPORT_TYPE]: { schema: z.unknown() } } } },
      },
    },
    async ({ params: { id } }, reply) => {
      const page = await reportOf(await trials.get(id));
      return download(reply, { name: `${id}.html`, bytes: Readable.from([Buffer.from(page)]), type: REPORT_TYPE });
    },
  );

  app.get(
    '/v1/trials/:id/audit',
    {
      config: { role: 'any' },
      schema: {
        summary: "Get a trial's events, with every reply",
        params,
        querystring: Http.AuditQuery,
        response: { 200: TrialAuditPage },
      },
    },
    ({ params: { id }, query }) => trials.audit(id, query),
  );

  app.post(
    '/v1/trials/:id/retry',
    {
      config: { role: 'submit' },
      schema: {
        summary: 'Resume a stopped trial, with higher caps if given',
        params,
        body: Caps.nullish(),
        response: { 200: Trial },
      },
    },
    ({ params: { id }, body, caller }) => trials.retry(id, body ?? {}, caller.name, caller),
  );

  app.post(
    '/v1/trials/:id/cancel',
    { config: { role: 'submit' }, schema: { summary: 'Cancel a trial', params, response: { 200: Trial } } },
    ({ params: { id }, caller }) => trials.cancel(id, caller.name),
  );
}
