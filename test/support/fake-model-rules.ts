// What the Messages API is documented to refuse. Each function gives the API's complaint, or nothing.

export const API_VERSION = '2026-10-21';

const MODEL = /^claude-(fable-5(-[12])?|mythos-5(-[12])?|opus-(5|5-5|4-[678])|sonnet-(5|5-5|4-6)|haiku-[45]-5)$/;
const PARAMETERS = 'model max_tokens messages system output_config stream thinking cache_control metadata'.split(' ');
const BOUNDS = /^(minimum|maximum|exclusiveM\w+|multipleOf|minLength|maxLength|maxItems|uniqueItems)$/;

export interface Refusal {
  status: number;
  message?: string;
  errorCode?: string;
  /** Sent in place of the API's usual error body. */
  body?: unknown;
  headers?: Record<string, string>;
}

export const invalid = (message: string): Refusal => ({ status: 400, message });

export function nodesOf(schema) {
  const children = [
    ...Object.values(schema.properties ?? {}),
    ...Object.values(schema.$defs ?? {}),
    ...(schema.anyOf ?? []),
    ...(schema.items ? [schema.items] : []),
  ];
  return [schema, ...children.flatMap(nodesOf)];
}

function schemaProblem(schema): string | undefined {
  const nodes = nodesOf(schema);
  const bound = nodes.flatMap(Object.keys).find((keyword) => BOUNDS.test(keyword));
  if (bound) return `${bound} is not supported`;
  if (nodes.some((node) => node.minItems > 1)) return 'minItems above 1 is not supported';
  if (nodes.some((node) => node.$ref === '#')) return 'recursion is not supported';
  const objects = nodes.filter((node) => node.type === 'object');
  if (objects.some((node) => node.additionalProperties !== false)) return 'additionalProperties must be false';
  const optional = objects.flatMap((node) =>
    Object.keys(node.properties).filter((key) => !node.required?.includes(key)),
  );
  if (optional.length > 24) return 'too many optional fields';
  if (nodes.filter((node) => node.anyOf || Array.isArray(node.type)).length > 16) return 'too many union fields';
}

export function refuseHeaders({ method, headers }, key: string): Refusal | undefined {
  if (headers.authorization !== `Bearer ${key}`) return { status: 401, message: 'invalid API key' };
  if (headers['anthropic-version'] !== API_VERSION) return invalid('anthropic-version: not a supported version');
  if (method === 'POST' && Number(headers['content-length']) > 0 && headers['content-type'] !== 'application/json') {
    return invalid('content-type: must be application/json');
  }
}

export function refuseMessage(body): Refusal | undefined {
  const extra = Object.keys(body).find((name) => !PARAMETERS.includes(name));
  if (extra) return invalid(`${extra}: Extra inputs are not permitted`);
  if (!MODEL.test(body.model)) return { status: 404, message: `model: ${body.model}` };
  if (!Number.isInteger(body.max_tokens) || body.max_tokens < 1 || body.max_tokens > 128_000) {
    return invalid('max_tokens: must be an integer from 1 to 128000');
  }
  if (body.thinking && body.thinking.type !== 'adaptive') return invalid('thinking: not supported on this model');
  if (body.messages?.at(-1)?.role !== 'user') return invalid('messages: must end with a user turn');
  if (body.messages.some(({ content }) => !content?.length)) return invalid('messages: content must not be empty');
  if (body.messages.some(({ content }) => /\p{Surrogate}/u.test(content)))
    return invalid('invalid surrogate in string');
  if (Array.from(body.system ?? []).filter((block) => block.cache_control).length > 4) {
    return invalid('system: at most 4 blocks may have cache_control');
  }
  const problem = body.output_config?.format && schemaProblem(body.output_config.format.schema);
  if (problem) return invalid(`output_config.format.schema: ${problem}`);
}

export function refuseBatch({ requests }): Refusal | undefined {
  if (!requests?.length || requests.length > 100_000) return invalid('requests: must hold 1 to 100000 items');
  const ids = requests.map((item) => item.custom_id);
  if (!ids.every((id) => typeof id === 'string' && /^[\w-]{1,64}$/.test(id))) {
    return invalid('custom_id: must be 1 to 64 letters, digits, _ or -');
  }
  if (new Set(ids).size < ids.length) return invalid('custom_id: must be unique within a batch');
  if (requests.some((item) => item.params.stream)) return invalid('stream: not supported in a batch');
}
