import { InputError } from '../schemas/errors.js';
import { type KeyedReceiver, type Receiver, SECRET_VARIABLE } from '../schemas/webhook.js';

const SECRET = /^whsec_([A-Za-z0-9+/]+={0,2})$/;
const KEY_BYTES = { least: 24, most: 64 };

function keysIn(variable: string, env: NodeJS.ProcessEnv): Uint8Array[] {
  const secrets = (env[variable] ?? '').trim().split(/\s+/);
  const keys = secrets.map((secret) => Buffer.from(SECRET.exec(secret)?.[1] ?? '', 'base64'));
  if (keys.every(({ length }) => length >= KEY_BYTES.least && length <= KEY_BYTES.most)) return keys;
  throw new InputError(
    `${variable}: the config's webhooks need a secret here, as whsec_ and ${KEY_BYTES.least} to ${KEY_BYTES.most} bytes in base64; ` +
      'make one with: echo "whsec_$(openssl rand -base64 32)"',
  );
}

/** Throws if a receiver's secret is missing or malformed. */
export const withKeys = (receivers: Receiver[], env: NodeJS.ProcessEnv): KeyedReceiver[] =>
  receivers.map((receiver) => ({ ...receiver, keys: keysIn(receiver.secretVariable ?? SECRET_VARIABLE, env) }));
