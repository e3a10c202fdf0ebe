import { Me, Purged, PurgeRequest, ScanRequest } from '../../schemas/http.js';
import { Scan } from '../../schemas/span.js';
import type { App, AppContext } from '../context.js';

export function generalRoutes(app: App, { services }: AppContext): void {
  app.get(
    '/v1/me',
    { config: { role: 'any' }, schema: { summary: 'Who the key names', response: { 200: Me } } },
    ({ caller }) => caller,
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
