import { Me, Purged, PurgeRequest, ScanRequest } from '../../schemas/http.js';
import { Scan } from '../../schemas/span.js';
import type { App, AppContext } from '../context.js';

export function generalRoutes(app: App, { services }: AppContext): void {
  app.get(
    '/v1/me',
    { config: { role: 'any' }, schema: { summary: 'Who the key names, and its limits', response: { 200: Me } } },
    async ({ caller: { name, role, keysRequired, limits } }) => {
      const me: Me = { name, role, keysRequired };
      const all = { ...limits.service, ...limits.key };
      if (Object.keys(all).length > 0) me.limits = limits;
      if (all.dailySpend !== undefined) me.spentToday = (await services.spend.byPayer()).get(name) ?? 0;
      return me;
    },
  );

  app.post(
    '/v1/scan',
    {
      config: { role: 'any' },
      schema: { summary: "Find a prompt's spans, storing nothing", body: ScanRequest, response: { 200: Scan } },
    },
    ({ body: { prompt } }) => services.scan(prompt),
  );

  app.post(
    '/v1/purge',
    {
      config: { role: 'admin' },
      schema: {
        summary: 'Delete the runs and batches that ended long ago',
        body: PurgeRequest,
        response: { 200: Purged },
      },
    },
    ({ body }) => services.purge(body),
  );
}
