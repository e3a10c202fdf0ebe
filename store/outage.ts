const SQLITE = /^SQLITE_(FULL|BUSY|LOCKED|IOERR|CANTOPEN|READONLY)/;
/** The SQLSTATE classes for a lost connection, exhausted resources, a server that is stopping or starting, and one that is read-only. */
const POSTGRES = /^((08|53|57)\w{3}|25006)$/;
const SYSTEM = /^(ECONNREFUSED|ECONNRESET|ETIMEDOUT|EPIPE|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENOSPC)$/;
/** pg gives these no code. */
const DRIVER = /^(Connection terminated|timeout exceeded when trying to connect|Client has encountered a connection)/;

/** Whether an error says that the store is away, busy or full, so that the same call may work later. */
export function isOutage(error: unknown): boolean {
  const { code = '', message = '' } = Object(error) as { code?: string; message?: string };
  return [SQLITE, POSTGRES, SYSTEM].some((codes) => codes.test(code)) || DRIVER.test(message);
}
