import { EnvHttpProxyAgent } from 'undici';
import { ModelError } from '../errors.js';
import type { ClientSettings } from '../provider.js';
import { fetchThrough } from './fetch.js';

type Env = ClientSettings['env'];

/** The variables that a provider's address and key are in. */
export interface EndpointVariables {
  urlVariable: string;
  /** Null for a server that needs no key. */
  keyVariable: string | null;
}

/** Where a provider's calls go, and how they get there. */
export interface Endpoint extends EndpointVariables {
  baseUrl: string;
  key: string;
  /** The variable that names a proxy for this address, if one does. */
  proxyVariable: string | null;
  fetch: typeof fetch;
  /** Takes the key out of text that came from the server. */
  scrub: (text: string) => string;
}

/** Local servers take stand-in keys such as "x". Those are no secret, and scrubbing one would mangle replies. */
const SHORTEST_SECRET = 8;

const isHttp = (url: string): boolean => URL.canParse(url) && /^https?:$/.test(new URL(url).protocol);
const badSetting = (message: string): ModelError => new ModelError('bad_request', message, { scope: 'account' });

function keyIn(env: Env, variable: string): string {
  const key = env[variable]?.trim() ?? '';
  if (/^[!-~]+$/.test(key)) return key;
  const cause = key ? 'holds a space or a character that no key has' : 'is empty';
  throw new ModelError('auth', `${variable} ${cause}. Set it to a valid key.`, { scope: 'account' });
}

/** The lower-case spelling wins, and the scheme may be left off, as in curl. The address can hold a password. */
function proxyIn(env: Env, variables: string[]): { variable: string; url: string } | null {
  const variable = variables.flatMap((name) => [name.toLowerCase(), name]).find((name) => env[name]);
  if (!variable) return null;
  const given = env[variable]!.trim();
  const url = given.includes('://') ? given : `http://${given}`;
  if (isHttp(url)) return { variable, url };
  throw badSetting(`${variable} must be the http or https address of a proxy. Fix or unset it.`);
}

/** Throws a `ModelError` when the key, the address or the proxy cannot be right. */
export function endpointOf(env: Env, variables: EndpointVariables, defaultUrl: string): Endpoint {
  const { urlVariable, keyVariable } = variables;
  const key = keyVariable ? keyIn(env, keyVariable) : '';
  const baseUrl = env[urlVariable]?.trim() || defaultUrl;
  const url = isHttp(baseUrl) ? new URL(baseUrl) : null;
  if (!url || url.username || url.password) {
    throw badSetting(`${urlVariable} must be an http or https address with no user name or password. Fix or unset it.`);
  }
  const proxy = proxyIn(env, url.protocol === 'https:' ? ['HTTPS_PROXY', 'HTTP_PROXY'] : ['HTTP_PROXY']);
  // Node's own fetch ignores proxies, and gives up after 5 minutes of silence. The clients keep their own time.
  const dispatcher = new EnvHttpProxyAgent({
    httpProxy: proxy?.url ?? '',
    httpsProxy: '',
    noProxy: env.no_proxy || env.NO_PROXY || '',
    // Most proxies open a tunnel to port 443 only.
    proxyTunnel: false,
    headersTimeout: 0,
    bodyTimeout: 0,
  });
  return {
    ...variables,
    baseUrl,
    key,
    proxyVariable: proxy?.variable ?? null,
    fetch: fetchThrough(dispatcher),
    scrub: (text) => (key.length < SHORTEST_SECRET ? text : text.replaceAll(key, '[redacted]')),
  };
}
