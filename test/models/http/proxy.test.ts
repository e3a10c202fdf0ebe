import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { anthropic } from '../../../models/anthropic/index.js';
import { openai } from '../../../models/openai/index.js';
import { connect, failureOf, request, writerCall } from '../support.js';

/** Passes plain requests on, and refuses tunnels. */
async function startProxy() {
  const seen = [];
  const server = createServer((incoming, response) => {
    seen.push(`${incoming.method} ${incoming.url}`);
    const { method, headers } = incoming;
    incoming.pipe(
      forward(incoming.url, { method, headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      ),
    );
  });
  server.on('connect', ({ url, headers }, socket) => {
    seen.push(`CONNECT ${url} ${headers['proxy-authorization']}`);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { seen, host: `127.0.0.1:${server.address().port}` };
}

describe.each([
  ['ANTHROPIC_BASE_URL', anthropic],
  ['OPENAI_BASE_URL', openai],
])('a call to %s', (variable, provider) => {
  it('goes through http_proxy', async () => {
    const { seen, host } = await startProxy();
    const { model, client } = await connect({}, { provider, env: { http_proxy: host } });
    expect(writerCall.read(await client.send(request)).ok).toBe(true);
    expect(seen).toEqual([expect.stringContaining(`POST ${model.url}/v1/`)]);
  });

  it("asks HTTPS_PROXY for a tunnel, and names the proxy's refusal without its password", async () => {
    const { seen, host } = await startProxy();
    const env = { HTTPS_PROXY: `http://me:secret@${host}`, [variable]: `https://${host}` };
    const { client } = await connect({}, { provider, env });
    expect(await failureOf(client.send(request))).toMatchObject({
      message: `The model API at https://${host} could not be reached (proxy status 403). Check the network, ${variable}, HTTPS_PROXY and NO_PROXY.`,
      mayBeBilled: false,
    });
    expect(seen).toEqual([`CONNECT ${host} Basic ${btoa('me:secret')}`]);
  });

  it.each([
    (host) => ({ HTTP_PROXY: host, NO_PROXY: 'example.com, 127.0.0.1' }),
    (host) => ({ HTTP_PROXY: host, no_proxy: '*' }),
    (host) => ({ HTTPS_PROXY: host }),
  ])('goes straight there when the proxy is not for it (%#)', async (envOf) => {
    const { seen, host } = await startProxy();
    const { model, client } = await connect({}, { provider, env: envOf(host) });
    await client.send(request);
    expect([seen, model.calls.length]).toEqual([[], 1]);
  });

  it('refuses a proxy that it cannot use', async () => {
    await expect(connect({}, { provider, env: { HTTP_PROXY: 'ftp://me:secret@127.0.0.1' } })).rejects.toThrow(
      /^HTTP_PROXY must be the http or https address of a proxy\. Fix or unset it\.$/,
    );
  });
});
