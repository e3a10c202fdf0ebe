import { z } from 'zod';
import { Readiness } from '../../schemas/http.js';
import type { Services } from '../../services/index.js';
import type { App, Monitoring } from '../context.js';

/** The figures of the whole deployment, and whether only an admin key gets them. */
interface Figures {
  totals: Services['totals'];
  forAdmins: boolean;
}

export function monitoringRoutes(app: App, { health, metrics }: Monitoring, figures?: Figures): void {
  const config = { isHealthCheck: true };
  const Alive = z.object({ status: z.literal('ok') });
  app.get('/healthz', { config, schema: { summary: 'The process is alive', response: { 200: Alive } } }, () => ({
    status: 'ok' as const,
  }));

  app.get(
    '/readyz',
    { config, schema: { summary: 'The store and Temporal answer', response: { 200: Readiness } } },
    () => {
      const refusal = health.refusal();
      if (refusal) throw refusal;
      return { status: 'ready' as const, ...health.dependencies };
    },
  );

  const text = { content: { 'text/plain': { schema: z.string() } } };
  app.get(
    '/metrics',
    { config: { takesKey: figures?.forAdmins }, schema: { summary: 'Prometheus metrics', response: { 200: text } } },
    ({ caller }, reply) => {
      reply.type(metrics.registry.contentType);
      return metrics.text(health, figures?.forAdmins && caller?.role !== 'admin' ? undefined : figures?.totals);
    },
  );
}
