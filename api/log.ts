import { type DestinationStream, type Logger, pino } from 'pino';

export type { Logger };

/** An error's message may quote a prompt, as those of JSON.parse and of databases do, so only its origin is kept. */
function withoutMessage(error: unknown): object {
  const { name, code, message = '', stack = '' } = Object(error) as NodeJS.ErrnoException;
  const frames = stack.slice(stack.indexOf(message) + message.length).match(/(?<=^ {4}at ).*/gm) ?? [];
  return { type: name, code, frames };
}

/** JSON lines that hold no prompt text and no key. */
export function createLogger(level: string, destination: DestinationStream = process.stderr): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // Fastify hands these to its own log lines. A URL or a header is the client's text.
      serializers: { err: withoutMessage, req: () => undefined, res: () => undefined },
      hooks: {
        logMethod(args, write) {
          const [first, message] = args as unknown[];
          const { err = first } = Object(first) as { err?: unknown };
          const quotes = err instanceof Error && (message === undefined || message === err.message);
          write.apply(this, quotes ? [{ err }, 'an error occurred'] : args);
        },
      },
    },
    destination,
  );
}
