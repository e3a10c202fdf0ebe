import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { onTestFinished } from 'vitest';

export const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;

/** A webhook receiver on loopback. `answer` gives a status and headers for the nth post, or nothing to leave it hanging. */
export async function startReceiver(answer = (_nth) => [204]) {
  const secret = newSecret();
  const posts = [];
  const server = createServer(async (request, response) => {
    posts.push({ path: request.url, headers: request.headers, body: await text(request) });
    const reply = answer(posts.length - 1);
    if (reply) response.writeHead(...reply).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  /** Every post so far, as the standard's own verifier reads it. */
  const events = (key = secret) => posts.map(({ body, headers }) => new Webhook(key).verify(body, headers));
  return {
    url: `http://127.0.0.1:${server.address().port}/hook/token`,
    secret,
    posts,
    events,
    typesOf: (id) => events().flatMap(({ type, data }) => (data.id === id ? type : [])),
  };
}
