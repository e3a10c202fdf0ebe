import type { FastifyRequest } from 'fastify';
import type { Kind } from '../services/access.js';
import type { Caller } from '../services/context.js';
import type { App, AppContext } from './context.js';

const KINDS: Record<string, Kind> = {
  runs: 'run',
  reviews: 'review',
  memories: 'remembered decision',
  batches: 'batch',
  trials: 'trial',
};

/** Before any route that names an id does its work, checks that the thing is the caller's to see, or to change. */
export function guardTeams(app: App, { services: { access } }: AppContext): void {
  app.addHook('onRoute', (route) => {
    if (!route.url.startsWith('/v1/') || !route.url.includes(':')) return;
    const kind = KINDS[/^\/v1\/(\w+)\/:id(\/\w+)?$/.exec(route.url)?.[1] ?? ''];
    if (!kind) throw new Error(`${route.url} names something whose team is unknown, so any key would reach it`);
    const { handler } = route;
    const changes = route.config?.role === 'submit' && (kind === 'run' || kind === 'batch' || kind === 'trial');
    route.handler = async (request, reply) => {
      const { id } = request.params as { id: string };
      await access.requireVisible(request.caller, kind, id);
      if (changes) await access.requireChangeable(request.caller, kind, id);
      return handler.call(app, request, reply);
    };
  });
}

/** A list's query, narrowed to what the caller's team submitted. */
export const visibleTo = <Query>({
  query,
  caller,
}: {
  query: Query;
  caller: FastifyRequest['caller'];
}): Query & { submitters: string[] | undefined } => ({
  ...query,
  submitters: caller.team?.members,
});

export const callerOf = ({
  caller,
  headers,
}: Pick<FastifyRequest, 'caller'> & { headers: { 'idempotency-key'?: string | undefined } }): Caller => ({
  by: caller.name,
  idempotencyKey: headers['idempotency-key'],
  access: caller,
});
