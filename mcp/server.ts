import { McpServer } from '@modelcontextprotocol/server';
import { serveStdio, StdioServerTransport } from '@modelcontextprotocol/server/stdio';
import { type ToolServices, toolsOf } from './tools.js';

const INSTRUCTIONS =
  'sayso rewrites the negative and vague constraints in a prompt as positive, measurable directives. Call refine ' +
  'with provider "agent", then answer each task until the result comes. No tool changes a file: copy the applied ' +
  "directives in yourself, and leave the proposals to the prompt's author.";

interface ServeOptions {
  version: string;
  stop: AbortSignal;
  warn: (message: string) => void;
}

/** Serves the tools on standard input and output until the client leaves or `stop` fires, and the calls have ended. */
export async function serveTools(services: ToolServices, { version, stop, warn }: ServeOptions): Promise<void> {
  const underWay = new Set<Promise<unknown>>();
  const build = (): McpServer => {
    const server = new McpServer({ name: 'sayso', version }, { instructions: INSTRUCTIONS });
    for (const [name, add] of Object.entries(toolsOf(services))) add(server, name, underWay);
    return server;
  };
  await new Promise<void>((resolve) => {
    // `serveStdio` takes the transport's `onclose` for itself, and tells nobody.
    const transport = new (class extends StdioServerTransport {
      override close = (): Promise<void> => super.close().finally(resolve);
    })();
    const connection = serveStdio(build, { transport, onerror: ({ message }) => warn(message) });
    stop.addEventListener('abort', () => void connection.close());
  });
  await Promise.allSettled(underWay);
}
