import type OpenAI from 'openai';
import { z } from 'zod';
import { REPLY_CONTRACTS, type ModelRequest, type Role, type TextRequest } from '../../schemas/model.js';
import type { Refusal } from '../http/failures.js';

/** How a server wants to be asked. Servers differ, and say so only by refusing. */
export interface Dialect {
  /** Ollama ignores `max_completion_tokens`, and OpenAI's reasoning models refuse `max_tokens`. */
  limitName: 'max_tokens' | 'max_completion_tokens' | null;
  responseFormat: boolean;
  schemaInPrompt: boolean;
  stream: boolean;
  /** Has OpenRouter choose a provider that keeps to the schema. Other servers refuse the parameter. */
  requireParameters: boolean;
}

export function firstDialectOf(baseUrl: string): Dialect {
  const { hostname } = new URL(baseUrl);
  return {
    limitName: /(^|\.)api\.openai\.com$/.test(hostname) ? 'max_completion_tokens' : 'max_tokens',
    responseFormat: true,
    schemaInPrompt: false,
    stream: true,
    requireParameters: /(^|\.)openrouter\.ai$/.test(hostname),
  };
}

const LIMIT_TOO_HIGH =
  /max_(completion_|new_)?tokens.{0,40}(too large|must be|less than)|in the (completion|output)|output tokens/i;
const NO_SCHEMAS = /response[_ ]format|json[_ ]?schema|structured output|grammar|guided|requested parameters/i;
const NO_STREAMS = /\bstream(ing|_options)?\b/i;

const WITHOUT_SCHEMAS = { responseFormat: false, schemaInPrompt: true };

/** What to change after a server refused a request. Null if no other way of asking would help. */
export function concessionTo({ status, said, midway }: Refusal, dialect: Dialect): Partial<Dialect> | null {
  const noSchemas = dialect.responseFormat && NO_SCHEMAS.test(said) ? WITHOUT_SCHEMAS : null;
  // OpenRouter says 404 when no provider takes the schema, and some local servers say 500.
  if (status === 404 || (status >= 500 && !midway)) return noSchemas;
  if (status !== 400 && status !== 422) return null;
  // With no limit the server applies its own, which is the lower one.
  if (dialect.limitName && LIMIT_TOO_HIGH.test(said)) return { limitName: null };
  if (dialect.limitName === 'max_tokens' && said.includes('max_completion_tokens')) {
    return { limitName: 'max_completion_tokens' };
  }
  return noSchemas ?? (dialect.stream && NO_STREAMS.test(said) ? { stream: false } : null);
}

/** Bounds and patterns are left to the contract: servers refuse some, and llama.cpp makes huge grammars of others. */
const UNPORTABLE = ['pattern', 'minimum', 'maximum', 'minLength', 'maxLength', 'default'];

/** A role's contract as `strict` wants it: every field required, and no others. */
function strictSchemaOf(role: Role): Record<string, unknown> {
  const schema = z.toJSONSchema(REPLY_CONTRACTS[role], {
    override({ jsonSchema }) {
      for (const keyword of UNPORTABLE) delete jsonSchema[keyword];
      if (jsonSchema.properties) jsonSchema.required = Object.keys(jsonSchema.properties);
    },
  });
  delete schema.$schema;
  return schema;
}

const SCHEMAS = new Map((Object.keys(REPLY_CONTRACTS) as Role[]).map((role) => [role, strictSchemaOf(role)]));

const SCHEMA_NOTE = 'Reply with one JSON object and nothing else. It must keep to this JSON Schema:';

export function paramsOf(request: ModelRequest | TextRequest, dialect: Dialect): OpenAI.ChatCompletionCreateParams {
  const format = 'role' in request && { name: request.role, strict: true, schema: SCHEMAS.get(request.role)! };
  const note = format && dialect.schemaInPrompt ? `\n\n${SCHEMA_NOTE}\n${JSON.stringify(format.schema)}` : '';
  return {
    model: request.model,
    messages: [
      ...(request.system ? [{ role: 'system' as const, content: request.system + note }] : []),
      { role: 'user', content: request.user },
    ],
    ...(dialect.limitName && { [dialect.limitName]: request.maxTokens }),
    ...(format &&
      dialect.responseFormat && {
        response_format: { type: 'json_schema', json_schema: format },
        ...(dialect.requireParameters && { provider: { require_parameters: true } }),
      }),
    ...(dialect.stream && { stream: true, stream_options: { include_usage: true } }),
  };
}
