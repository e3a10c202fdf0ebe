import { createRequire } from 'node:module';
import swagger from '@fastify/swagger';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { Problem } from '../schemas/http.js';
import type { App } from './context.js';
import { PROBLEM_TYPE } from './problems.js';
import { type ApiDocument, referenceOf } from './reference/page.js';

const PROBLEM_RESPONSE = {
  description: 'An RFC 9457 problem document',
  content: { [PROBLEM_TYPE]: { schema: { $ref: '#/components/schemas/Problem' } } },
};

/** Serves `/openapi.json` and `/docs`, made from the schemas of the routes that are added after this. */
export async function documentRoutes(app: App): Promise<void> {
  const { version } = createRequire(import.meta.url)('sayso/package.json') as { version: string };
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'sayso', version },
      components: {
        securitySchemes: { key: { type: 'http', scheme: 'bearer', description: 'From `sayso keys create`' } },
        schemas: { Problem: z.toJSONSchema(Problem) as object },
      },
    },
    transform(input) {
      const { role, documentedBody } = input.route.config ?? {};
      const body = documentedBody ? { body: documentedBody } : {};
      const { schema, url } = jsonSchemaTransform({ ...input, schema: { ...input.schema, ...body } });
      const security = role ? [{ key: role === 'any' ? [] : [role] }] : [];
      const response = { ...(schema.response as object), default: PROBLEM_RESPONSE };
      return { url, schema: { ...schema, security, response } };
    },
  });
  app.get('/openapi.json', { schema: { hide: true } }, () => app.swagger());
  let reference: string | undefined;
  app.get('/docs', { schema: { hide: true } }, (_request, reply) => {
    reply.type('text/html; charset=utf-8');
    return (reference ??= referenceOf(app.swagger() as unknown as ApiDocument));
  });
}

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The body of a route that reads and validates it by itself. */
    documentedBody?: z.ZodType;
  }
}
