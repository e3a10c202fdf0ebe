import { scan } from '../../compiler/spans.js';
import { Me, Purged, PurgeRequest, ScanRequest } from '../../schemas/http.js';
import { durationMs } from '../../schemas/options.js';
import { Scan } from '../../schemas/span.js';
import type { App, AppContext } from '../context.js';
import { requirePrompt } from '../../services/errors.js';

export function generalRoutes(app: App, { store, catalog }: AppContext): void {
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
    ({ body: { prompt } }) => {
      requirePrompt(prompt);
      return scan(prompt, catalog);
    },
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
    ({ body: { olderThan, dryRun } }) => store.purge(Date.now() - durationMs(olderThan), { dryRun }),
  );
}
