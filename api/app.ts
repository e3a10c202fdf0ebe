import { guardAccess } from './access.js';
import { createBase } from './base.js';
import type { App, AppContext, Monitoring } from './context.js';
import { documentRoutes } from './openapi.js';
import { batchRoutes } from './routes/batches.js';
import { consoleRoutes } from './routes/console.js';
import { generalRoutes } from './routes/general.js';
import { monitoringRoutes } from './routes/monitoring.js';
import { reviewRoutes } from './routes/reviews.js';
import { runRoutes } from './routes/runs.js';
import { trialRoutes } from './routes/trials.js';
import { guardTeams } from './teams.js';

/** The whole API, ready to listen. */
export async function buildApp(context: AppContext): Promise<App> {
  const app = createBase(context);
  await guardAccess(app, context);
  await documentRoutes(app);
  guardTeams(app, context);
  app.addHook('onRoute', (route) => {
    if (!route.url.startsWith('/v1/')) return;
    if (!route.config?.role) throw new Error(`${route.url} names no role, so it would need no key`);
    const { handler } = route;
    route.handler = (request, reply) => context.health.unlessStoreHangs(handler.call(app, request, reply));
  });

  generalRoutes(app, context);
  runRoutes(app, context);
  reviewRoutes(app, context);
  await batchRoutes(app, context);
  trialRoutes(app, context);
  monitoringRoutes(app, context, { totals: context.services.totals, forAdmins: context.limits.ownRuns === true });
  await consoleRoutes(app);
  return app;
}

/** What a worker serves: its health, and the times of its own stages. */
export function buildWorkerApp(monitoring: Monitoring): App {
  const app = createBase(monitoring);
  monitoringRoutes(app, monitoring);
  return app;
}
