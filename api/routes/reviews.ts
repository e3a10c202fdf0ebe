import { z } from 'zod';
import * as Http from '../../schemas/http.js';
import { Memory } from '../../schemas/review.js';
import type { App, AppContext } from '../context.js';
import { visibleTo } from '../teams.js';

export function reviewRoutes(app: App, { services: { reviews, memories } }: AppContext): void {
  const params = Http.IdParams;

  app.get(
    '/v1/reviews',
    {
      config: { role: 'any' },
      schema: {
        summary: 'List reviews, oldest first',
        querystring: Http.ReviewsQuery,
        response: { 200: Http.ReviewPage },
      },
    },
    (request) => reviews.list(visibleTo(request)),
  );

  app.post(
    '/v1/reviews',
    {
      config: { role: 'review' },
      schema: { summary: 'Decide many reviews alike', body: Http.BulkDecision, response: { 200: Http.BulkOutcome } },
    },
    ({ body, caller }) => reviews.decideMany(body, caller.name, caller),
  );

  app.get(
    '/v1/reviews/:id',
    { config: { role: 'any' }, schema: { summary: 'Get a review', params, response: { 200: Http.CheckedReview } } },
    ({ params: { id } }) => reviews.get(id),
  );

  app.post(
    '/v1/reviews/:id',
    {
      config: { role: 'review' },
      schema: {
        summary: 'Approve, edit or reject',
        params,
        body: Http.DecisionRequest,
        response: { 200: Http.SettledReview },
      },
    },
    ({ params: { id }, body: { identical, ...decision }, caller }) =>
      reviews.decide(id, decision, caller.name, identical, caller),
  );

  app.post(
    '/v1/reviews/:id/check',
    {
      config: { role: 'review' },
      schema: {
        summary: 'Try an edit against the mechanical rules',
        params,
        body: Http.EditRequest,
        response: { 200: Http.EditCheck },
      },
    },
    ({ params: { id }, body }) => reviews.check(id, body.directive),
  );

  app.get(
    '/v1/memories',
    {
      config: { role: 'review' },
      schema: {
        summary: 'List remembered decisions',
        querystring: Http.PageQuery,
        response: { 200: Http.pageOf(Memory) },
      },
    },
    ({ query, caller }) => memories.list({ ...query, team: caller.team?.id }),
  );

  app.delete(
    '/v1/memories/:id',
    {
      config: { role: 'review' },
      schema: { summary: 'Forget a decision', params, response: { 204: z.undefined().describe('Forgotten') } },
    },
    async ({ params: { id } }, reply) => {
      await memories.forget(id);
      reply.code(204);
    },
  );
}
