import multipart from '@fastify/multipart';
import { z } from 'zod';
import { Batch, Caps } from '../../schemas/batch.js';
import * as Http from '../../schemas/http.js';
import type { App, AppContext } from '../context.js';
import { download, withForm } from '../files.js';
import { callerOf, visibleTo } from '../teams.js';

const REPORT_TYPES = { jsonl: 'application/jsonl; charset=utf-8', csv: 'text/csv; charset=utf-8' };
const OUTPUT_TYPE = 'application/octet-stream';

const file = (...types: string[]) => ({
  content: Object.fromEntries(types.map((type) => [type, { schema: z.unknown() }])),
});

export async function batchRoutes(app: App, context: AppContext): Promise<void> {
  const { batches } = context.services;
  const params = Http.IdParams;

  // In a scope of its own, so that no other route takes a form.
  await app.register((scope) => uploadRoute(scope.withTypeProvider(), context));

  app.get(
    '/v1/batches',
    {
      config: { role: 'any' },
      schema: {
        summary: 'List batches, newest first',
        querystring: Http.PageQuery,
        response: { 200: Http.pageOf(Batch) },
      },
    },
    (request) => batches.list(visibleTo(request)),
  );

  app.get(
    '/v1/batches/:id',
    { config: { role: 'any' }, schema: { summary: "Get a batch's progress", params, response: { 200: Batch } } },
    ({ params: { id } }) => batches.get(id),
  );

  app.get(
    '/v1/batches/:id/output',
    {
      config: { role: 'any' },
      schema: { summary: 'Download the refined corpus', params, response: { 200: file(OUTPUT_TYPE) } },
    },
    async ({ params: { id } }, reply) => download(reply, { ...(await batches.output(id)), type: OUTPUT_TYPE }),
  );

  app.get(
    '/v1/batches/:id/report',
    {
      config: { role: 'any' },
      schema: {
        summary: 'Download a row for each span',
        params,
        querystring: Http.ReportQuery,
        response: { 200: file(...Object.values(REPORT_TYPES)) },
      },
    },
    async ({ params: { id }, query: { format } }, reply) => {
      const bytes = await batches.report(id, format);
      return download(reply, { name: `${id}-report.${format}`, bytes, type: REPORT_TYPES[format] });
    },
  );

  app.post(
    '/v1/batches/:id/retry',
    {
      config: { role: 'submit' },
      schema: {
        summary: 'Retry failed prompts, or resume with higher caps',
        params,
        body: Caps.nullish(),
        response: { 200: Batch },
      },
    },
    ({ params: { id }, body, caller }) => batches.retry(id, body ?? {}, caller.name, caller),
  );

  app.post(
    '/v1/batches/:id/cancel',
    { config: { role: 'submit' }, schema: { summary: 'Cancel a batch', params, response: { 200: Batch } } },
    ({ params: { id }, caller }) => batches.cancel(id, caller.name),
  );
}

async function uploadRoute(app: App, { services: { batches }, traffic }: AppContext): Promise<void> {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _payload, done) => done(null));
  await app.register(multipart);
  app.post(
    '/v1/batches',
    {
      config: { role: 'submit', documentedBody: Http.BatchFields.extend({ file: z.file() }) },
      schema: {
        summary: 'Refine a corpus',
        consumes: ['multipart/form-data'],
        headers: Http.IdempotencyHeaders,
        response: { 202: Batch },
      },
    },
    async (request, reply) => {
      const id = await withForm(reply, traffic.maxUploadBytes, (source, fields) => {
        const { options = {}, economy = false, maxCalls, maxCost, ...corpus } = fields;
        return batches.submit({ source, corpus, options, caps: { maxCalls, maxCost }, economy }, callerOf(request));
      });
      reply.code(202).header('location', `/v1/batches/${id}`);
      return batches.get(id);
    },
  );
}
