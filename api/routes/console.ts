import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import staticFiles from '@fastify/static';
import type { App } from '../context.js';
import { ServiceError } from '../../services/errors.js';

/** The review console's files. They hold no data, so they need no key. */
export async function consoleRoutes(app: App): Promise<void> {
  const root = join(fileURLToPath(import.meta.resolve('#dist/console/index.html')), '..');
  const options = { schema: { hide: true } };
  if (!existsSync(join(root, 'index.html'))) {
    app.get('/', options, () => {
      throw new ServiceError(404, 'not_found', 'the console is not built; run npm run build');
    });
    return;
  }
  await app.register(staticFiles, { root: join(root, 'assets'), prefix: '/assets/', index: false });
  app.get('/', options, (_request, reply) => reply.sendFile('index.html', root));
}
